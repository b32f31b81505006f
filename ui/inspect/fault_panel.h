// The boards on which an audited heuristic goes wrong.
#pragma once

#include "core/model/inspect/audit.h"
#include "ui/boards/board_view.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class FaultPanel final : public QWidget {
    Q_OBJECT

public:
    FaultPanel();

    /// With no fault to show, it shows the position that is audited.
    void show_start(const model::PuzzlePtr& puzzle, const model::Position& start, const QString& title,
                    const QString& words);
    /// For an audit that found a fault.
    void show_faults(const model::Audit& audit, model::Metric metric);

private:
    void show_overestimate();
    void show_inconsistency();
    void show_position(const model::Position& position, const model::Explanation& explanation, const QString& words);

    ElidedLabel* title_;
    QPushButton* switch_;
    BoardView* board_;
    BoardView* after_;
    QLabel* words_;

    std::optional<model::Overestimate> overestimate_;
    std::optional<model::Inconsistency> inconsistency_;
    model::Metric metric_ = model::Metric::moves;
    bool shows_overestimate_ = false;
};

}  // namespace puzzlescope::ui
