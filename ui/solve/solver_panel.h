// The top of the panel beside the board: Solve, Hint, and what the search is doing or has found. Nothing in it moves,
// and its height never changes.
#pragma once

#include <QWidget>

#include "ui/command.h"
#include "ui/solve/search_figures.h"
#include "ui/solve/solve_options.h"
#include "ui/solve/verdict.h"

class QLabel;
class QPushButton;
class QScrollArea;

namespace puzzlescope::ui {

class SolverPanel : public QWidget {
    Q_OBJECT

public:
    /// It fills in the options and the figures, but they are laid out elsewhere.
    SolverPanel(SolveOptions& options, SearchFigures& figures);

    [[nodiscard]] SolveOptions& options() const { return options_; }

    void show_idle();
    void show_started(const SearchTask& task);
    void show_progress(const search::Statistics& statistics, model::Metric metric);
    void show_result(const model::SolveResult& result);
    void show_failure(const QString& message);
    /// Enables the buttons whose commands can be done.
    void offer(const std::function<bool(Command)>& can);

signals:
    void commanded(puzzlescope::ui::Command command);
    void options_toggled(bool are_wanted);
    /// The search is over, with this said of it.
    void concluded(const QString& words);

protected:
    void changeEvent(QEvent* event) override;

private:
    QPushButton* add_button(const QString& text, Command command, const char* role = "");
    QScrollArea* make_report();
    void fit_report();
    void show_verdict(const Verdict& verdict);
    void conclude(const Verdict& verdict);
    void show_choices();

    SolveOptions& options_;
    SearchFigures& figures_;
    std::optional<SearchTask> task_;  ///< Of the search on show.
    bool running_ = false;

    QPushButton* solve_;
    QPushButton* hint_;
    QPushButton* watch_;
    QPushButton* keep_going_;
    QLabel* headline_;
    QLabel* detail_;
    QLabel* choices_;
    QPushButton* reset_;
    QScrollArea* report_;
};

}  // namespace puzzlescope::ui
