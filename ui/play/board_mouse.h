// Hands the mouse on the board to the puzzle's controls, and says what came of it.
#pragma once

#include "ui/boards/controls.h"
#include "ui/play/session.h"

namespace puzzlescope::ui {

class BoardView;

/// It lasts for one level, and no longer than the controls and the session.
class BoardMouse final : public QObject {
    Q_OBJECT

public:
    BoardMouse(BoardView& board, Controls& controls, const Session& session);

signals:
    /// Before the controls hear of it.
    void pressing();
    /// Without actions, only the selection has changed.
    void gestured(const puzzlescope::ui::Gesture& gesture);
    void undo_wanted();
};

}  // namespace puzzlescope::ui
