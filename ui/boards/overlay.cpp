#include "ui/boards/overlay.h"

#include <map>

#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

void paint_explanation(Canvas& canvas, const Board& board, const model::Explanation& terms) {
    std::map<Cell, Cost> totals;
    for (const model::Term& term : terms) {
        totals[term.from] = add_costs(totals[term.from], term.cost);
        const QLineF line(board.area_of(term.from).center(), board.area_of(term.to).center());
        canvas.line({line.p1(), line.p2()}, with_alpha(theme().panel, term.from == term.to ? 0 : 0.6), 0.1);
        canvas.arrow(line, theme().accent, 0.055);
    }
    for (const auto& [cell, cost] : totals) {
        const bool dead_end = cost >= infinite_cost;
        const QPointF centre = board.area_of(cell).topRight() + QPointF(-0.2, 0.2);
        canvas.disc(centre, 0.2, dead_end ? theme().bad : theme().accent, stroke(theme().panel, 0.03));
        canvas.text(centre, dead_end ? QStringLiteral("∞") : QString::number(cost),
                    cost > 99 && !dead_end ? 0.16 : 0.24, theme().panel);
    }
}

}  // namespace

void paint_floor_marks(Canvas& canvas, const Board& board, const Overlay& overlay) {
    for (const Cell cell : overlay.dead) {
        const QRectF cross = inset(board.area_of(cell), 0.36);
        canvas.painter().fillRect(board.area_of(cell), with_alpha(theme().bad, 0.16));
        canvas.line({cross.topLeft(), cross.bottomRight()}, with_alpha(theme().bad, 0.7), 0.05);
        canvas.line({cross.topRight(), cross.bottomLeft()}, with_alpha(theme().bad, 0.7), 0.05);
    }
}

void paint_top_marks(Canvas& canvas, const Board& board, const Overlay& overlay, const Selection& selection) {
    for (const auto& [cell, heat] : overlay.heat) {
        canvas.box(inset(board.area_of(cell), 0.04), 0.12,
                   with_alpha(mix(0xffc93c, 0xe8411c, heat), 0.12 + 0.5 * heat));
    }
    paint_explanation(canvas, board, overlay.explanation);
    for (const Cell cell : overlay.at_fault) {
        canvas.box(inset(board.area_of(cell), 0.02), 0.16, with_alpha(theme().bad, 0.2), stroke(theme().bad, 0.06));
    }
    if (selection.picked)
        canvas.box(inset(board.area_of(*selection.picked), 0.02), 0.16, Qt::NoBrush, stroke(theme().accent, 0.07));
    for (const Cell cell : selection.targets) {
        canvas.disc(board.area_of(cell).center(), 0.11, theme().accent, stroke(theme().panel, 0.03));
    }
    if (overlay.hint) {
        canvas.arrow(*overlay.hint, QColor(0x2a2200), 0.13);
        canvas.arrow({overlay.hint->p1(), overlay.hint->pointAt(1 - 0.05 / overlay.hint->length())}, QColor(0xffd93c),
                     0.095);
    }
}

}  // namespace puzzlescope::ui
