#include "ui/boards/overlay.h"

#include <algorithm>
#include <map>

#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

/// Each piece has a badge with what it adds to h, and an arrow to where it is sent. More than a couple of dozen arrows
/// are a tangle, so then only the piece under the mouse has one, and the pieces that add nothing go unmarked.
void paint_explanation(Canvas& canvas, const Board& board, const model::Explanation& terms,
                       std::optional<QPointF> pointer) {
    constexpr std::ptrdiff_t most_arrows = 24;
    const bool is_crowded =
        std::ranges::count_if(terms, [](const model::Term& term) { return term.from != term.to; }) > most_arrows;
    std::map<Cell, Cost> totals;
    for (const model::Term& term : terms) {
        totals[term.from] = add_costs(totals[term.from], term.cost);
        if (is_crowded && !(pointer && board.area_of(term.from).contains(*pointer))) continue;
        const QLineF line(board.area_of(term.from).center(), board.area_of(term.to).center());
        const double width = std::max(0.055, canvas.cells_for(is_crowded ? 3 : 1));
        canvas.line({line.p1(), line.p2()}, with_alpha(theme().panel, term.from == term.to ? 0 : 0.6), width * 1.8);
        canvas.arrow(line, theme().accent, width);
    }
    // A badge does not shrink with its cell below what can be read, until it would cover half of the cell.
    const double height = std::clamp(canvas.cells_for(12), 0.4, 0.52);
    for (const auto& [cell, cost] : totals) {
        if ((is_crowded && cost == 0) || !canvas.shows(board.area_of(cell))) continue;
        const bool dead_end = cost >= infinite_cost;
        const QString text = dead_end ? QStringLiteral("∞") : QString::number(cost);
        const double size = std::min(height * 0.8, std::max(0.24, canvas.cells_for(10)));
        const double width = std::max(height, size * (0.68 * static_cast<double>(text.size()) + 0.25));
        const QRectF badge(board.area_of(cell).topRight() - QPointF(width, is_crowded ? height * 0.3 : 0),
                           QSizeF(width, height));
        canvas.box(badge, height / 2, dead_end ? theme().bad : theme().accent, stroke(theme().panel, 0.03));
        canvas.text(badge.center(), text, size, theme().panel);
    }
}

}  // namespace

void paint_floor_marks(Canvas& canvas, const Board& board, const Overlay& overlay) {
    const QColor trail = theme().pick(0x6a2fd8, 0xa879ff);
    for (const auto& [cell, depth] : overlay.trail) {
        canvas.painter().fillRect(board.area_of(cell), with_alpha(trail, 0.1 + 0.62 * depth));
    }
    for (const Cell cell : overlay.dead) {
        if (!canvas.shows(board.area_of(cell))) continue;
        const QRectF cross = inset(board.area_of(cell), 0.36);
        canvas.painter().fillRect(board.area_of(cell), with_alpha(theme().bad, 0.16));
        canvas.line({cross.topLeft(), cross.bottomRight()}, with_alpha(theme().bad, 0.7), 0.05);
        canvas.line({cross.topRight(), cross.bottomLeft()}, with_alpha(theme().bad, 0.7), 0.05);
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
    for (const Cell cell : selection.targets) {
        constexpr quint64 target_key = ~quint64{0};  // The boards count their keys up from 0.
        canvas.stamp(target_key, board.area_of(cell).topLeft(), [](Canvas& square) {
            square.disc({0.5, 0.5}, 0.11, theme().accent, stroke(theme().panel, 0.03));
        });
    }
    if (overlay.hint) {
        canvas.arrow(*overlay.hint, QColor(0x2a2200), 0.13);
        canvas.arrow({overlay.hint->p1(), overlay.hint->pointAt(1 - 0.05 / overlay.hint->length())}, QColor(0xffd93c),
                     0.095);
    }
}

}  // namespace puzzlescope::ui
