// All that a check found in one part: its fault, or how it did on the problems.
#pragma once

#include "ui/charts/figure_table.h"
#include "ui/check/fault_boards.h"

namespace puzzlescope::ui {

/// A level to be shown in Play. Its stored solution, if it has one, is to be watched.
struct Showing {
    model::Level level;
    // For one of the problems, which is shown in its place among the others.
    model::CollectionPtr collection{};
    QString path{};
    std::size_t index = 0;
    std::optional<model::StoredSolution> returned{};  ///< The plan to watch there.
};

class PartPanel final : public QWidget {
    Q_OBJECT

public:
    PartPanel();

    /// `offers_advice` is for a student's own file, whose heuristic can be raced and audited.
    void show_part(const check::Report& report, const check::PartReport& part, bool offers_advice);

signals:
    void level_wanted(const puzzlescope::ui::Showing& showing);
    void line_wanted();
    void race_wanted();
    void audit_wanted();

private:
    void show_runs(const check::Report& report);
    [[nodiscard]] std::optional<Showing> level_to_watch() const;

    check::PartReport part_;
    std::vector<check::Problem> problems_;
    model::CollectionPtr levels_;
    QString levels_path_;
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
