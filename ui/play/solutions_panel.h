// What is kept of a level, beside the board: its solutions, its snapshots and its unfinished games.
#pragma once

#include <QWidget>

#include "ui/play/session.h"

class QLabel;
class QPushButton;

namespace puzzlescope::ui {

class FigureTable;

class SolutionsPanel final : public QWidget {
    Q_OBJECT

public:
    SolutionsPanel();

    /// The session lasts until the next one is set.
    void set_session(Session& session);
    /// Lists the solutions, the cheapest in this metric first.
    void show_lists(model::Metric metric);
    /// Asks for a name, and keeps the game under it.
    void take_snapshot();

signals:
    void replay_wanted(const puzzlescope::ui::KnownSolution& solution);
    void copy_wanted(const puzzlescope::ui::KnownSolution& solution);
    void shortening_wanted(const puzzlescope::ui::KnownSolution& solution);

private:
    QWidget* make_solution_buttons();
    QWidget* make_snapshot_buttons();
    QWidget* make_games_section();
    void show_solutions(model::Metric metric);
    void show_snapshots();
    void show_games();
    void offer_undoing(formats::ProgressUpdate update, const QString& text);
    void delete_solution();
    void delete_snapshot();
    void delete_game();

    Session* session_ = nullptr;
    KnownSolutions solutions_;
    std::vector<SavedGamePtr> games_;
    formats::ProgressUpdate undoing_;  ///< Brings back what was deleted last.

    QLabel* no_solutions_;
    FigureTable* solution_table_;
    QWidget* solution_buttons_ = nullptr;
    QPushButton* delete_ = nullptr;
    FigureTable* snapshot_table_;
    QWidgetList snapshot_buttons_;  ///< Those that need one to be chosen.
    FigureTable* game_table_;
    QWidget* games_section_ = nullptr;  ///< Hidden while there is none.
    QPushButton* undo_;
};

}  // namespace puzzlescope::ui
