#include "ui/boards/tiles/board.h"

#include <algorithm>

#include "ui/boards/narration.h"
#include "ui/boards/tiles/art.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

QRectF TilesBoard::bounds() const {
    return {-0.3, -0.3, rules().width() * (1 + goal_scale) + gap + 0.45, rules().height() + 0.65};
}

void TilesBoard::paint_scenery(Canvas& canvas) const {
    tray::paint_tray(canvas, rules().width(), rules().height());
    const double caption = 0.045 * std::max({rules().width(), rules().height(), 3});
    const Scoped scoped(canvas, {rules().width() + gap, rules().height() * (1 - goal_scale) / 2});
    canvas.text({rules().width() * goal_scale / 2, -0.1 - caption}, tr("Goal"), caption, theme().muted, false);
    scoped->scale(goal_scale, goal_scale);
    const std::vector<int> goal(rules().goal().begin(), rules().goal().end());
    tray::paint_arrangement(canvas, rules().width(), goal, goal);
}

void TilesBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    std::vector<Cell> before(frame.from.size());
    for (std::size_t at = 0; at < before.size(); ++at) before[frame.from[at]] = rules().cell(at);
    for (std::size_t at = 0; at < before.size(); ++at) {
        const model::Field tile = frame.to[at];
        if (tile == 0) continue;
        const bool home = (frame.progress < 0.7 ? before[tile] : rules().cell(at)) == rules().home(tile);
        canvas.stamp(
            tile * 2U + (home ? 1 : 0), between(corner_of(before[tile]), corner_of(rules().cell(at)), frame.progress),
            [&](Canvas& cell) { tray::paint_tile(cell, tile, rules().home(tile).y / (rules().height() - 1.0), home); });
    }
}

void TilesBoard::paint_emblem(Canvas& canvas) const {
    tray::paint_tile(canvas, 15, 0.5, true);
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
