// What an audit found, one finding at a time, each on its board.
#pragma once

#include "core/model/inspect/audit_report.h"
#include "ui/boards/board_view.h"
#include "ui/charts/figure_table.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class FindingsPanel final : public QWidget {
    Q_OBJECT

public:
    FindingsPanel();

    /// With nothing to show yet, it shows the position that is audited.
    void show_start(const model::PuzzlePtr& puzzle, const model::Position& start, const QString& title,
                    const QString& words);
    void show_findings(const model::LevelAudit& level, const QString& title);

signals:
    /// A level that starts from the board in sight.
    void board_wanted(const puzzlescope::model::PuzzlePtr& puzzle);

private:
    void show_finding(const model::Finding& finding);

    model::PuzzlePtr puzzle_;
    std::vector<model::Finding> findings_;

    ElidedLabel* title_;
    FigureTable* list_;
    BoardView* board_;
    BoardView* after_;
    QLabel* words_;
    QPushButton* open_;
};

}  // namespace puzzlescope::ui
