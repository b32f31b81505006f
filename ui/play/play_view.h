// The Play view: one board and one timeline, moved by the player and by the solver alike. It lays out its parts, and
// turns keys, clicks and commands into requests to them.
#pragma once

#include "ui/boards/skins.h"
#include "ui/play/coach.h"
#include "ui/play/plan_clipboard.h"
#include "ui/play/play_solver.h"
#include "ui/view.h"

namespace puzzlescope::ui {

class AssumptionsBar;
class Banner;
class BoardView;
class GameButtons;
class PlayHeader;
class Settings;
class SolutionsPanel;

class PlayView : public View {
    Q_OBJECT

public:
    PlayView(ProgressStore& store, OwnHeuristics& heuristics, Settings& state);

    void set_level(const LevelContext& context) override;
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;
    [[nodiscard]] QWidgetList panes() const override;

    [[nodiscard]] const model::Game& game() const { return session_->game(); }
    [[nodiscard]] KeptSearch& search() const { return solver_->search(); }
    void set_arrows_move_blank(bool blank) { arrows_move_blank_ = blank; }
    void set_warns_of_dead_ends(bool warns);
    void set_shows_dead_squares(bool shows);
    /// Plays the text as far as it is a plan for this level. If it is none, calls `otherwise`.
    void paste_plan(const QString& text, std::function<void()> otherwise);
    /// Plays the level's first stored solution, as soon as its progress has been read.
    void replay_when_loaded();
    /// Whether something that was asked for is still being worked out, other than a search.
    [[nodiscard]] bool is_busy() const;

signals:
    void next_level_wanted();
    void unsolved_level_wanted();
    void new_puzzle_wanted();
    void plan_pasted();
    void plan_faulted(const QString& message);
    /// The player has done something else, so the last thing that went wrong no longer matters.
    void moved_on();
    /// The user wants the level's file read in another way; see Library::choose().
    void reading_chosen(const QString& option, const QString& value);
    void legend_wanted();
    void trouble(const QString& message);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void lay_out();
    void connect_board();
    void connect_panels();
    void connect_clipboard();
    void open_session(const model::Level& level);

    void play(const Gesture& gesture);
    void take_hint();
    /// For undo, redo and restart.
    void step(void (Session::*change)());
    void replay(const PlanPtr& solution, bool assisted);
    void replay_best();
    void replay_stored();

    /// Makes a quick change. The board glides if that is a single step.
    void show_change(const std::function<void()>& change, int milliseconds = 0);
    void show_new_timeline(Session::Then then);
    void show_game(int milliseconds);
    void show_lists();
    void refresh();

    ProgressStore& store_;
    OwnHeuristics& heuristics_;
    PlanClipboard clipboard_;
    bool arrows_move_blank_ = false;
    bool shows_dead_squares_ = false;
    bool warns_of_dead_ends_ = true;

    // These are made anew for each level.
    std::unique_ptr<Session> session_;
    std::unique_ptr<Coach> coach_;
    std::unique_ptr<PlaySolver> solver_;
    std::unique_ptr<Controls> controls_;
    const Skin* skin_ = nullptr;
    std::size_t next_stored_ = 0;

    PlayHeader* header_;
    AssumptionsBar* assumptions_;
    BoardView* board_;
    Banner* banner_;
    TransportBar* transport_;
    SolverPanel* panel_;
    SolutionsPanel* solutions_;
    GameButtons* buttons_;
};

}  // namespace puzzlescope::ui
