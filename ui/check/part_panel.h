// All that a check found in one part: its fault, or how it did on the problems.
#pragma once

#include "ui/charts/figure_table.h"
#include "ui/check/fault_boards.h"

namespace puzzlescope::ui {

class PartPanel final : public QWidget {
    Q_OBJECT

public:
    PartPanel();

    /// `offers_advice` is for a student's own file, whose heuristic can be raced and audited.
    void show_part(const check::Report& report, const check::PartReport& part, bool offers_advice);

signals:
    /// With a plan as its stored solution, if that is to be watched.
    void level_wanted(const puzzlescope::model::Level& level);
    void line_wanted();
    void race_wanted();
    void audit_wanted();

private:
    void show_runs(const check::Report& report);
    [[nodiscard]] std::optional<model::Level> level_to_watch() const;

    check::PartReport part_;
    std::vector<check::Problem> problems_;
    QLabel* title_;
    QLabel* words_;
    FaultBoards* boards_;
    QLabel* given_;
    FigureTable* runs_;
    QPushButton* open_;
    QPushButton* watch_;
    QPushButton* line_;
    QPushButton* race_;
    QPushButton* audit_;
};

/// A reason as a sentence.
QString as_sentence(const std::string& reason);
/// The line of the report's own file that a part's verdict points to, or 0.
std::size_t line_of(const check::Report& report, const check::PartReport& part);

}  // namespace puzzlescope::ui
