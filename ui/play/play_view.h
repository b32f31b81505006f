// The Play view: one board and one timeline, moved by the player and by the solver alike. It lays out its parts, and
// turns keys, clicks and commands into requests to them.
#pragma once

#include "ui/boards/skins.h"
#include "ui/play/board_marks.h"
#include "ui/play/board_mouse.h"
#include "ui/play/coach.h"
#include "ui/play/motion.h"
#include "ui/play/plan_clipboard.h"
#include "ui/play/play_solver.h"
#include "ui/play/replayer.h"
#include "ui/view.h"

namespace puzzlescope::ui {

class Announcer;
class AssumptionsBar;
class Banner;
class BoardView;
class PlayHeader;
class Settings;
class SidePanel;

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
    void set_shows_dead_squares(bool shows) { marks_.set_shows_dead_squares(shows); }
    /// Plays the text as far as it is a plan for this level. If it is none, calls `otherwise`.
    void paste_plan(const QString& text, std::function<void()> otherwise);
    /// Plays a plan that a student's code returned, as soon as the level's progress has been read.
    void replay_checked(const model::StoredSolution& returned) { replayer_->replay_checked(returned); }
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
    void make_controls();

    void play(const Gesture& gesture);
    void take_hint();
    /// For undo, redo and restart.
    void step(void (Session::*change)());
    /// To a push, a slide or a move, whichever the puzzle goes by.
    void go_to(Landmark landmark);

    /// Makes a quick change. The board glides if that is a single step.
    void show_change(const std::function<void()>& change, int milliseconds = 0);
    void show_new_timeline(Session::Then then);
    void show_game(int milliseconds);
    /// It ends at the game's position.
    void show_motion(Motion motion);
    void show_marks();
    void show_remark();
    void refresh();

    ProgressStore& store_;
    OwnHeuristics& heuristics_;
    PlanClipboard clipboard_;
    BoardMarks marks_;
    bool arrows_move_blank_ = false;
    bool warns_of_dead_ends_ = true;

    // These are made anew for each level.
    std::unique_ptr<Session> session_;
    std::unique_ptr<Coach> coach_;
    std::unique_ptr<PlaySolver> solver_;
    std::unique_ptr<Replayer> replayer_;
    std::unique_ptr<Controls> controls_;
    std::unique_ptr<BoardMouse> mouse_;
    const Skin* skin_ = nullptr;

    PlayHeader* header_;
    AssumptionsBar* assumptions_;
    BoardView* board_;
    Banner* banner_;
    TransportBar* transport_;
    SidePanel* side_;
    Announcer* announcer_;
};

}  // namespace puzzlescope::ui
