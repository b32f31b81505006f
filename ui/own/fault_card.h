// How a user's heuristic failed: the line, the cause, and the board that it was given.
#pragma once

#include "core/model/evaluator.h"
#include "ui/boards/board_view.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class FaultCard final : public QWidget {
    Q_OBJECT

public:
    FaultCard();

    void show_fault(const model::EvaluatorFault& fault, const model::PuzzlePtr& puzzle);

signals:
    /// A level that starts from that board.
    void board_wanted(const puzzlescope::model::PuzzlePtr& puzzle);

private:
    model::PuzzlePtr puzzle_;
    ElidedLabel* place_;
    QLabel* cause_;
    BoardView* board_;
    QPushButton* open_;
};

}  // namespace puzzlescope::ui
