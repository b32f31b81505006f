#include "ui/boards/overlay.h"

#include <algorithm>
#include <map>

#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

/// For stamps. The boards count their keys up from 0.
constexpr quint64 target_key = ~quint64{0};
constexpr quint64 dead_square_key = target_key - 1;

/// Everything within these cells but their numbers.
QPainterPath around_numbers(const QRect& cells, const QRectF& number) {
    QPainterPath path;
    path.addRect(inset(cells, -1));
    for (int y = cells.top(); y <= cells.bottom(); ++y) {
        for (int x = cells.left(); x <= cells.right(); ++x) path.addRect(number.translated(x, y));
    }
    return path;
}

/// Arrows run between the centres of cells. Where those hold numbers, they run between lower left corners instead, and
/// a slanting one passes behind each number that it meets. Numbers stay upright, so this works as the board is seen.
void paint_term_arrows(Canvas& canvas, const Board& board, const model::Explanation& terms, double width) {
    const std::optional<QRectF> number = board.number_area();
    const QTransform turn = canvas.orientation().transform();
    const auto end_in = [&](Cell cell) {
        const QRectF area = turn.mapRect(board.area_of(cell));
        return number ? area.bottomLeft() + QPointF(0.15, -0.2) : area.center();
    };
    const Scoped scoped(canvas);
    scoped->setTransform(turn.transposed(), true);
    if (number && !terms.empty())
        scoped->setClipPath(around_numbers(turn.mapRect(board.bounds()).toAlignedRect(), *number), Qt::IntersectClip);
    for (const model::Term& term : terms) {
        const QLineF line(end_in(term.from), end_in(term.to));
        canvas.line({line.p1(), line.p2()}, with_alpha(theme().panel, 0.6), width * 1.8);
        canvas.arrow(line, theme().accent, width);
        if (number) canvas.disc(line.p1(), width * 1.2, theme().accent);
    }
}

void paint_term_badges(Canvas& canvas, const Board& board, const model::Explanation& terms, bool is_crowded) {
    std::map<Cell, Cost> totals;
    for (const model::Term& term : terms) totals[term.from] = add_costs(totals[term.from], term.cost);
    // A badge does not shrink with its cell below what can be read, until it would cover half of the cell.
    const std::optional<QRectF> number = board.number_area();
    const double height = std::clamp(canvas.cells_for(12), number ? 0.28 : 0.4, 0.52);
    const double size = std::min(height * 0.8, std::max(0.24, canvas.cells_for(10)));
    constexpr double outline = 0.03;
    double rise = is_crowded ? height * 0.3 : 0;
    if (number) rise = height + outline - number->top();

    for (const auto& [cell, cost] : totals) {
        if ((is_crowded && cost == 0) || !canvas.shows(board.area_of(cell))) continue;
        const bool dead_end = cost >= infinite_cost;
        const QString text = dead_end ? QStringLiteral("∞") : QString::number(cost);
        const double width = std::max(height, size * (0.68 * static_cast<double>(text.size()) + 0.25));
        const Upright upright(canvas, board.area_of(cell));
        const QRectF badge(board.area_of(cell).width() - width, -rise, width, height);
        canvas.box(badge, height / 2, dead_end ? theme().bad : theme().accent, stroke(theme().panel, outline));
        canvas.text(badge.center(), text, size, theme().panel);
    }
}

/// Each piece has a badge with what it adds to h, and an arrow to where it is sent. More than a couple of dozen arrows
/// are a tangle, so then only the piece under the mouse has one, and the pieces that add nothing go unmarked.
void paint_explanation(Canvas& canvas, const Board& board, const model::Explanation& terms,
                       std::optional<QPointF> pointer) {
    constexpr std::size_t most_arrows = 24;
    if (terms.empty()) return;
    model::Explanation arrows = terms;
    std::erase_if(arrows, [](const model::Term& term) { return term.from == term.to; });
    const bool is_crowded = arrows.size() > most_arrows;
    const auto is_pointed_at = [&](Cell cell) { return pointer && board.area_of(cell).contains(*pointer); };
    if (is_crowded) std::erase_if(arrows, [&](const model::Term& term) { return !is_pointed_at(term.from); });

    const double usual_width = board.number_area() ? 0.035 : 0.055;
    paint_term_arrows(canvas, board, arrows, std::max(usual_width, canvas.cells_for(is_crowded ? 3 : 1)));
    paint_term_badges(canvas, board, terms, is_crowded);
}

void paint_targets(Canvas& canvas, const Board& board, const Overlay& overlay, const Selection& selection) {
    for (const Cell cell : selection.targets) {
        if (std::ranges::binary_search(overlay.occupied, cell)) {
            QPen dotted = stroke(theme().accent, 0.05);
            dotted.setDashPattern({0.1, 2.2});
            canvas.box(inset(board.area_of(cell), 0.03), 0.16, Qt::NoBrush, dotted);
            continue;
        }
        canvas.stamp(target_key, board.area_of(cell).topLeft(), [](Canvas& square) {
            square.disc({0.5, 0.5}, 0.11, theme().accent, stroke(theme().panel, 0.03));
        });
    }
}

/// Yellow with a dark edge, which shows on any floor in either theme.
void paint_hint(Canvas& canvas, const Board& board, const Overlay& overlay) {
    const QColor edge(0x2a2200);
    const QColor yellow(0xffd93c);
    for (const Cell cell : overlay.hint_cells) {
        const QRectF frame = inset(board.area_of(cell), 0.04);
        canvas.box(frame, 0.16, with_alpha(yellow, 0.22), stroke(edge, 0.1));
        canvas.box(frame, 0.16, Qt::NoBrush, stroke(yellow, 0.065));
    }
    for (const QLineF& arrow : overlay.hint) {
        canvas.arrow(arrow, edge, 0.13);
        canvas.arrow({arrow.p1(), arrow.pointAt(1 - 0.05 / arrow.length())}, yellow, 0.095);
    }
}

}  // namespace

QColor trail_colour() {
    return theme().pick(0x6a2fd8, 0xa879ff);
}

void paint_floor_marks(Canvas& canvas, const Board& board, const Overlay& overlay) {
    const QColor trail = trail_colour();
    for (const auto& [cell, depth] : overlay.trail) {
        canvas.painter().fillRect(board.area_of(cell), with_alpha(trail, 0.1 + 0.62 * depth));
    }
    for (const Cell cell : overlay.dead) {
        canvas.stamp(dead_square_key, board.area_of(cell).topLeft(), [](Canvas& square) {
            const QRectF cross = inset(rect_of({}), 0.36);
            square.painter().fillRect(rect_of({}), with_alpha(theme().bad, 0.16));
            square.line({cross.topLeft(), cross.bottomRight()}, with_alpha(theme().bad, 0.7), 0.05);
            square.line({cross.topRight(), cross.bottomLeft()}, with_alpha(theme().bad, 0.7), 0.05);
        });
    }
}

void paint_top_marks(Canvas& canvas, const Board& board, const Overlay& overlay, const Selection& selection,
                     std::optional<QPointF> pointer) {
    for (const auto& [cell, heat] : overlay.heat) {
        canvas.box(inset(board.area_of(cell), 0.04), 0.12,
                   with_alpha(mix(0xffc93c, 0xe8411c, heat), 0.12 + 0.5 * heat));
    }
    paint_explanation(canvas, board, overlay.explanation, pointer);
    for (const Cell cell : overlay.at_fault) {
        canvas.box(inset(board.area_of(cell), 0.02), 0.16, with_alpha(theme().bad, 0.2), stroke(theme().bad, 0.06));
    }
    if (selection.picked)
        canvas.box(inset(board.area_of(*selection.picked), 0.02), 0.16, Qt::NoBrush, stroke(theme().accent, 0.07));
    paint_targets(canvas, board, overlay, selection);
    paint_hint(canvas, board, overlay);
}

}  // namespace puzzlescope::ui
