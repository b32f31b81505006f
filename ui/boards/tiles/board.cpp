#include "ui/boards/tiles/board.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ui/boards/confetti.h"
#include "ui/boards/narration.h"
#include "ui/boards/tiles/art.h"
#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

QRectF TilesBoard::bounds() const {
    return {-0.3, -0.3, rules().width() * (1 + goal_scale) + gap + 0.45, rules().height() + 0.65};
}

void TilesBoard::paint_scenery(Canvas& canvas) const {
    tray::paint_tray(canvas, rules().width(), rules().height());
    paint_goal(canvas);
}

void TilesBoard::paint_goal(Canvas& canvas) const {
    const QRectF area(QPointF(rules().width() + gap, rules().height() * (1 - goal_scale) / 2),
                      QSizeF(rules().width(), rules().height()) * goal_scale);
    const double caption = 0.045 * std::max({rules().width(), rules().height(), 3});
    // Where the goal is above or below the tray, there is room for its caption only at its side.
    const bool is_sideways = canvas.orientation().is_sideways();
    const QPointF away = step_of(canvas.orientation().on_board(is_sideways ? Direction::left : Direction::up));
    const double distance = area.height() / 2 + 0.1 + caption * (is_sideways ? 1.6 : 1);
    canvas.text(area.center() + away * distance, tr("Goal"), caption, theme().muted, false);

    const Scoped scoped(canvas, area.topLeft());
    scoped->scale(goal_scale, goal_scale);
    const std::vector<int> goal(rules().goal().begin(), rules().goal().end());
    tray::paint_arrangement(canvas, rules().width(), goal, goal);
}

void TilesBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    constexpr quint64 back_key = 0;  // The blank's, which has no picture.
    const Cell gap_cell = blank(frame.to);
    std::vector<Cell> before(frame.from.size());
    for (std::size_t at = 0; at < before.size(); ++at) before[frame.from[at]] = rules().cell(at);
    for (std::size_t at = 0; at < before.size(); ++at) {
        const model::Field tile = frame.to[at];
        if (tile == 0) continue;
        const Cell after = rules().cell(at);
        const bool home = (frame.progress < 0.7 ? before[tile] : after) == rules().home(tile);
        const auto paint_front = [&](Canvas& cell) {
            tray::paint_tile(cell, tile, rules().home(tile).y / (rules().height() - 1.0), home);
        };
        const QPointF corner = between(corner_of(before[tile]), corner_of(after), frame.progress);
        const double width = std::cos(2 * std::numbers::pi * spin_of(after, gap_cell, frame.win));
        if (width > 0) {
            canvas.stamp(tile * 2U + (home ? 1 : 0), corner, paint_front, {1, 1}, QTransform::fromScale(width, 1));
        } else {
            canvas.stamp(back_key, corner, tray::paint_tile_back, {1, 1}, QTransform::fromScale(-width, 1));
        }
    }
    const std::optional<double> win = win_in(frame);
    if (!win) return;
    const Upright upright(canvas, rect_of(gap_cell));
    paint_confetti(canvas, {0.5, 0.5}, timing::part(*win, 0.5, 1), 0.3 * std::max(rules().width(), rules().height()));
    tray::paint_prize(canvas, timing::part(*win, 0.48, 0.72));
}

/// A wave runs from the farthest tiles to the gap, where the star then appears.
double TilesBoard::spin_of(Cell cell, Cell gap_cell, double win) const {
    const double distance = manhattan_distance(cell, gap_cell) / (rules().width() + rules().height() - 2.0);
    const double start = 0.3 * (1 - distance);
    return timing::eased_part(win, start, start + 0.38);
}

void TilesBoard::paint_emblem(Canvas& canvas) const {
    tray::paint_tile(canvas, 15, 0.5, true);
}

std::optional<QRectF> TilesBoard::number_area() const {
    const double width = rules().size() <= 10 ? 0.4 : rules().size() <= 100 ? 0.62 : 0.72;  // By the most digits.
    return QRectF((1 - width) / 2, 0.29, width, 0.38);
}

std::vector<Cell> TilesBoard::piece_cells(const model::Position& position) const {
    return {blank(position)};
}

std::optional<QPointF> TilesBoard::centre_of_play(const Frame& frame) const {
    return between(centre_of(blank(frame.from)), centre_of(blank(frame.to)), frame.progress);
}

QString TilesBoard::describe(const model::Position& position) const {
    const auto rows = [&](const model::Position& board) {
        QString text;
        for (std::size_t at = 0; at < board.size(); ++at) {
            text += board[at] == 0 ? tr("blank") : QString::number(board[at]);
            text += rules().cell(at).x + 1 == rules().width() ? ". " : ", ";
        }
        return text.trimmed();
    };
    return tr("Sliding tiles, %1 Row by row: %2 The goal: %3")
        .arg(Narration::size(rules().width(), rules().height()), rows(position), rows(rules().goal()));
}

/// Shows the tile's way, which is against the blank's.
QLineF TilesBoard::arrow_for(const model::Position& position, Action action) const {
    const QPointF hole = centre_of(blank(position));
    const QPointF step = step_of(static_cast<Direction>(action));
    return {hole + step * 0.7, hole - step * 0.05};
}

Cell TilesBoard::blank(const model::Position& position) const {
    return rules().cell(tiles::Rules::blank_of(position));
}

}  // namespace puzzlescope::ui
