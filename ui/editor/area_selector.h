// The editor's Select tool: a frame around some cells, which the mouse or the keys then move with all that is on them.
#pragma once

#include <QCoreApplication>

#include "ui/editor/draft_history.h"

class QKeyEvent;

namespace puzzlescope::ui {

/// All the moves of one selection are one edit, so what it passes over on the way is unharmed, and one undo takes it
/// back. Whoever else changes the history has to clear() it.
class AreaSelector {
    Q_DECLARE_TR_FUNCTIONS(AreaSelector)

public:
    explicit AreaSelector(DraftHistory& history) : history_(history) {}

    static Tool tool();
    /// Whether take_key() has a use for it.
    static bool is_own_key(const QKeyEvent& event);

    /// Where the selected cells are now. Empty if there are none.
    [[nodiscard]] QRect area() const { return origin_.translated(shift_); }
    /// The current draft, with the frame drawn on it.
    [[nodiscard]] BoardPtr framed_draft() const;

    void clear() { select({}); }
    /// Within the frame this takes hold of it, and elsewhere it begins another.
    void press(QPointF point);
    void drag_to(QPointF point);
    void take_key(const QKeyEvent& event);

private:
    enum class Drag : std::uint8_t { none, framing, carrying };

    [[nodiscard]] QRect grid() const { return {{}, history_.current()->grid_size()}; }
    /// As near to this corner as the area can be while it stays on the grid.
    [[nodiscard]] QRect area_at(QPoint corner) const;
    void select(QRect area);
    void carry_to(QPoint corner);

    DraftHistory& history_;
    QRect origin_;  ///< Where the cells were when they were selected.
    QPoint shift_;  ///< Unless it is zero, the history's last edit is this move.
    Drag drag_ = Drag::none;
    QPoint grip_;  ///< The cell at which framing began, or the held cell's place within the frame.
};

}  // namespace puzzlescope::ui
