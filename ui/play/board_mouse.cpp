#include "ui/play/board_mouse.h"

#include "ui/boards/board_view.h"

namespace puzzlescope::ui {

BoardMouse::BoardMouse(BoardView& board, Controls& controls, const Session& session) {
    connect(&board, &BoardView::pressed, this, [this, &board, &controls, &session](QPointF point) {
        emit pressing();
        board.show_position(session.game().position());
        controls.press(session.game().position(), point);
        emit gestured({});
    });
    connect(&board, &BoardView::dragged, this, [&board, &controls, &session](QPointF point) {
        controls.drag(session.game().position(), point);
        board.set_selection(controls.selection());
    });
    connect(&board, &BoardView::released, this, [this, &controls, &session](QPointF point) {
        emit gestured(controls.release(session.game().position(), point));
    });
    connect(&board, &BoardView::right_clicked, this, [this, &controls] {
        const bool has_piece_in_hand = controls.selection().picked || controls.selection().lifted;
        if (!has_piece_in_hand) return emit undo_wanted();
        controls.let_go();
        emit gestured({});
    });
}

}  // namespace puzzlescope::ui
