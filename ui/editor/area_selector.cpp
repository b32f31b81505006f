#include "ui/editor/area_selector.h"

#include <algorithm>

#include <QKeyEvent>

#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

/// Dashes on white, which show on any ground.
void paint_selection_frame(Canvas& canvas, const QRectF& area, double width) {
    canvas.box(area, 0, with_alpha(theme().accent, 0.18), stroke(Qt::white, width));
    QPen dashes(theme().accent, width, Qt::CustomDashLine, Qt::FlatCap);
    dashes.setDashPattern({2.5, 1.5});
    canvas.box(area, 0, Qt::NoBrush, dashes);
}

class FramedDraft final : public Board {
public:
    FramedDraft(BoardPtr draft, QRect area) : draft_(std::move(draft)), area_(area) {}

    [[nodiscard]] QRectF bounds() const override { return draft_->bounds(); }
    [[nodiscard]] QRectF area_of(Cell cell) const override { return draft_->area_of(cell); }
    void paint_scenery(Canvas& canvas) const override { draft_->paint_scenery(canvas); }
    void paint_pieces(Canvas& canvas, const Frame& frame) const override {
        constexpr double line_pixels = 3;
        draft_->paint_pieces(canvas, frame);
        paint_selection_frame(canvas, area_, canvas.cells_for(line_pixels));
    }

private:
    BoardPtr draft_;
    QRect area_;
};

QPoint point_of_cell_under(QPointF point) {
    return corner_of(cell_under(point)).toPoint();
}

/// Zero for any other key.
QPoint step_of_arrow(int key) {
    switch (key) {
        case Qt::Key_Left: return {-1, 0};
        case Qt::Key_Right: return {1, 0};
        case Qt::Key_Up: return {0, -1};
        case Qt::Key_Down: return {0, 1};
        default: return {};
    }
}

}  // namespace

Tool AreaSelector::tool() {
    const QString control = QKeySequence(Qt::ControlModifier).toString(QKeySequence::NativeText);
    return {tr("Select"),
            tr("Drag a frame around some cells. Then drag it, or press the arrows, to move them. "
               "Shift+arrows size the frame, and %1arrows place it.")
                .arg(control),
            [](Canvas& canvas) { paint_selection_frame(canvas, inset(rect_of({}), 0.14), 0.06); }, false};
}

bool AreaSelector::is_own_key(const QKeyEvent& event) {
    return !step_of_arrow(event.key()).isNull() || event.key() == Qt::Key_Escape ||
           event.matches(QKeySequence::SelectAll);
}

BoardPtr AreaSelector::framed_draft() const {
    if (area().isEmpty()) return history_.current();
    return std::make_shared<FramedDraft>(history_.current(), area());
}

void AreaSelector::press(QPointF point) {
    const QPoint cell = point_of_cell_under(point);
    if (area().contains(cell)) {
        drag_ = Drag::carrying;
        grip_ = cell - area().topLeft();
        return;
    }
    clear();
    drag_ = Drag::framing;
    grip_ = cell;
    drag_to(point);
}

void AreaSelector::drag_to(QPointF point) {
    const QPoint cell = point_of_cell_under(point);
    if (drag_ == Drag::carrying) carry_to(cell - grip_);
    if (drag_ == Drag::framing) origin_ = QRect::span(grip_, cell) & grid();
}

void AreaSelector::take_key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape) return clear();
    if (event.matches(QKeySequence::SelectAll)) return select(grid());
    if (area().isEmpty()) return select({0, 0, 1, 1});

    const QPoint step = step_of_arrow(event.key());
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        const QRect resized = area().adjusted(0, 0, step.x(), step.y());
        if (resized.isValid()) select(resized & grid());
    } else if (event.modifiers().testFlag(Qt::ControlModifier)) {
        select(area_at(area().topLeft() + step));
    } else {
        carry_to(area().topLeft() + step);
    }
}

QRect AreaSelector::area_at(QPoint corner) const {
    const QSize room = grid().size() - origin_.size();
    return {QPoint(std::clamp(corner.x(), 0, room.width()), std::clamp(corner.y(), 0, room.height())), origin_.size()};
}

void AreaSelector::select(QRect area) {
    origin_ = area;
    shift_ = {};
    drag_ = Drag::none;
}

void AreaSelector::carry_to(QPoint corner) {
    const QPoint shift = area_at(corner).topLeft() - origin_.topLeft();
    if (shift == shift_) return;
    if (!shift_.isNull()) history_.retract();
    shift_ = shift;
    if (!shift_.isNull()) history_.add({.kind = DraftEdit::Kind::move, .area = origin_, .shift = shift_});
}

}  // namespace puzzlescope::ui
