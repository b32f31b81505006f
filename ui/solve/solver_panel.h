// The panel beside the board: Solve, Hint, what the search is doing and has found, and its Options.
#pragma once

#include <QWidget>

#include "ui/command.h"
#include "ui/solve/solve_options.h"

class QFormLayout;
class QLabel;
class QPushButton;

namespace puzzlescope::ui {

class GapChart;

class SolverPanel : public QWidget {
    Q_OBJECT

public:
    explicit SolverPanel(OwnHeuristics& own);

    [[nodiscard]] SolveOptions& options() const { return *options_; }

    void show_idle();
    void show_started();
    void show_progress(const search::Statistics& statistics, model::Metric metric);
    void show_result(const model::SolveResult& result);
    void show_failure(const QString& message);
    /// Shows the buttons whose commands can be done.
    void offer(const std::function<bool(Command)>& can);

signals:
    void commanded(puzzlescope::ui::Command command);

private:
    QPushButton* add_button(const QString& text, Command command);
    QWidget* make_figures();
    QWidget* make_options_toggle();

    QPushButton* solve_;
    QPushButton* hint_;
    QPushButton* watch_;
    QPushButton* shorten_;
    bool running_ = false;
    QLabel* headline_;
    QLabel* invitation_;
    QWidget* figures_ = nullptr;
    QFormLayout* form_ = nullptr;
    std::array<QLabel*, 7> values_{};
    GapChart* chart_;
    SolveOptions* options_;
};

}  // namespace puzzlescope::ui
