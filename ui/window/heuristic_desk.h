// What the window does with a user's own heuristic: opening its file with the course's problems, starting one from a
// template, and sending it to Check, Compare or Inspect.
#pragma once

#include "core/own/check/report.h"
#include "ui/own/heuristic_pane.h"

namespace puzzlescope::ui {

class LevelRows;
class Library;
class PlayView;
class Preferences;
class SideBar;
struct Showing;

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

    /// Opens the file if it is a solution, with the problems beside it, and says whether it is.
    bool open(const QString& path);
    /// The same, but the level in Play stays.
    bool open_alone(const QString& path);
    /// Looks for solutions in and under a folder. Several are a class, one is opened, and with none it holds levels.
    void open_folder(const QString& folder);
    /// Asks for a solution, and offers to check it.
    void choose_solution();
    /// Asks for a folder of submissions.
    void choose_class();
    /// Opens a solution, and shows this line of it.
    void show_line(const QString& path, std::size_t line);
    void mark_line(const QString& path, std::size_t line);
    /// Opens the user's own file for the current puzzle, which the first time is a template.
    void write();
    /// A new file with that template.
    void write_new();
    void start(HeuristicPane::Job job);

    /// What a solution's main heuristic left unsolved in its course's engine.
    struct Unsolved {
        QString solution;                 ///< An open file, which may be run.
        QString problems;                 ///< A file of levels, as the library knows it.
        std::vector<std::size_t> levels;  ///< Places in that, from 0.
    };
    static Unsolved unsolved_in(const check::Report& report);
    /// Race and Audit will start from these, if that file is among the library's.
    void note_unsolved(const Unsolved& unsolved);
    /// The same, and starts: on the first of them, or for all levels with those first. It opens the problems if need
    /// be.
    void start_on(HeuristicPane::Job job, const Unsolved& unsolved);

    void choose_python();
    /// Tells the pane of the board in Play.
    void follow_board();
    bool may_close();
    /// Stores the unsaved code for next time, without the usual moment's wait.
    void keep_edits();

    /// A level that starts from some position of another, in Play.
    void open_board(const model::PuzzlePtr& puzzle);
    void open_level(const Showing& showing);

signals:
    // The window answers each of these by showing a view, and handing it the work.
    /// With an empty path if no file is open.
    void check_wanted(const QString& path);
    void class_wanted(const QString& folder, const QStringList& files);
    void race_wanted(const puzzlescope::model::OwnHeuristicPtr& heuristic, bool whole_collection);
    void audit_wanted(const puzzlescope::model::OwnHeuristicPtr& heuristic);
    void play_wanted();
    void replay_wanted(const puzzlescope::model::StoredSolution& returned);

    /// The keyboard should go back to the view.
    void finished();
    /// Empty once it no longer matters.
    void trouble(const QString& message);

private:
    /// It is made when it is first needed, which keeps start-up short.
    HeuristicPane& pane();
    void show_pane();
    void turn_to_puzzle_of(const own::Outline& outline);
    void turn_to_failing_problem(const model::OwnHeuristicPtr& heuristic);
    [[nodiscard]] QString template_path() const;
    void open_template(const QString& path);
    void start_waiting_job();
    void look_for_submissions(const QString& folder, std::function<void(const QStringList&)> take);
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
    Errand finding_submissions_;
    /// The user has gone to a level since it was last found which ones fail, so Race and Audit stay there.
    bool is_level_chosen_ = false;
    std::optional<std::pair<HeuristicPane::Job, Unsolved>> waiting_job_;  ///< For its problems to be read.
};

}  // namespace puzzlescope::ui
