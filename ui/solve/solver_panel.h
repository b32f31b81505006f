// The top of the panel beside the board: Solve, Hint, what the search is doing and has found, and its Options.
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
    SolverPanel(OwnHeuristics& own, Settings& state);

    [[nodiscard]] SolveOptions& options() const { return *options_; }

    void show_idle();
    /// `choices` are those of this search that are not the default.
    void show_started(const QStringList& choices, std::size_t moves_before);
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
    QWidget* make_choices();
    void show_choices();

    QPushButton* solve_;
    QPushButton* hint_;
    QPushButton* watch_;
    QPushButton* keep_going_;
    QPushButton* shorten_;
    QWidget* choices_ = nullptr;
    QLabel* choice_words_;
    QPushButton* reset_;
    std::optional<QStringList> choices_used_;  ///< By the search on show.
    std::size_t moves_before_ = 0;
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
