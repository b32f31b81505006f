// The board that shows a fault, with what the student's code gave beside what is right.
#pragma once

#include "core/own/check/report.h"
#include "ui/boards/board_view.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class FaultBoards final : public QWidget {
    Q_OBJECT

public:
    FaultBoards();

    void show_fault(const check::Fault& fault);

private:
    struct Column {
        QWidget* whole = nullptr;
        BoardView* board = nullptr;
        QLabel* text = nullptr;
    };

    Column add_column(const QString& title, const char* role);
    static void show_answer(const Column& column, const model::PuzzlePtr& level, const check::Answer& answer);

    Column given_;
    Column yours_;
    Column right_;
};

}  // namespace puzzlescope::ui
