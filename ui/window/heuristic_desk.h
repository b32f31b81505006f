// What the window does with a user's own heuristic: opening its file with the course's problems, starting one from a
// template, and sending it to Compare or Inspect.
#pragma once

#include "ui/own/heuristic_pane.h"

namespace puzzlescope::ui {

class LevelRows;
class Library;
class PlayView;
class Preferences;
class SideBar;

class HeuristicDesk final : public QObject {
    Q_OBJECT

public:
    struct Parts {
        OwnHeuristics& own;
        SideBar& side_bar;
        Library& library;
        const LevelRows& rows;
        Preferences& preferences;
        const PlayView& play;
    };

    /// New heuristics are kept in `folder`.
    HeuristicDesk(const Parts& parts, QString folder);

    /// Opens the file if it is a solution, and says whether it is.
    bool open(const QString& path);
    /// Opens the user's own file for the current puzzle, which the first time is a template.
    void write();
    void start(HeuristicPane::Job job);
    void choose_python();
    /// Tells the pane of the board in Play.
    void follow_board();
    bool may_close();

    /// A level that starts from some position of another, in Play.
    void open_board(const model::PuzzlePtr& puzzle);

signals:
    // The window answers each of these by showing a view, and handing it the work.
    void race_wanted(const puzzlescope::model::OwnHeuristicPtr& heuristic, bool whole_collection);
    void audit_wanted(const puzzlescope::model::OwnHeuristicPtr& heuristic);
    void play_wanted();

    /// The keyboard should go back to the view.
    void finished();
    /// Empty once it no longer matters.
    void trouble(const QString& message);

private:
    /// It is made when it is first needed, which keeps start-up short.
    HeuristicPane& pane();
    void show_pane();
    void turn_to_puzzle_of(const own::Outline& outline);
    void run(HeuristicPane::Job job, const model::OwnHeuristicPtr& heuristic);

    OwnHeuristics& own_;
    SideBar& side_bar_;
    Library& library_;
    const LevelRows& rows_;
    Preferences& preferences_;
    const PlayView& play_;
    const QString folder_;
    HeuristicPane* pane_ = nullptr;
    Errand finding_problems_;
};

}  // namespace puzzlescope::ui
