// The Play view: one board and one timeline, moved by the player and by the solver alike.
#pragma once

#include "ui/boards/skins.h"
#include "ui/play/coach.h"
#include "ui/play/session.h"
#include "ui/view.h"
#include "ui/workers/solve_run.h"

class QLabel;

namespace puzzlescope::ui {

class AssumptionsBar;
class Banner;
class BoardView;
class GameButtons;
class OwnHeuristics;
class Settings;
class SolutionsPanel;
class SolverPanel;
class TransportBar;

class PlayView : public View {
    Q_OBJECT

public:
    PlayView(ProgressStore& store, OwnHeuristics& own, Settings& state);
    ~PlayView() override;

    void set_level(const LevelContext& context) override;
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;
    [[nodiscard]] QWidgetList panes() const override;

    [[nodiscard]] const model::Game& game() const { return session_->game(); }
    [[nodiscard]] SolveRun& solve_run() { return run_; }
    void set_arrows_move_blank(bool blank) { arrows_move_blank_ = blank; }
    void set_warns_of_dead_ends(bool warns);
    /// Plays the text as far as it is a plan for this level. If it is none, calls `otherwise`.
    void paste_plan(const QString& text, std::function<void()> otherwise);
    /// Whether something that was asked for is still being worked out, other than a search.
    [[nodiscard]] bool is_busy() const;
    /// Hands all that is not saved yet to the store.
    void save_now();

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
    /// The search that is running, or was run last.
    struct Attempt {
        model::SolveRequest request{};
        model::Timeline before{};  ///< The moves that led to the position being solved.
        Plan prefix{};             ///< Their actions.
        bool needs_push = false;
        QStringList choices{};
        QString mark{};
        bool can_go_on = false;
    };

    void lay_out();
    void connect_board();
    void connect_solutions();
    void connect_solver();
    void show_heading(const LevelContext& context);
    void show_loaded_game();

    /// Every quick change to the game goes through here. The board glides if the change is a single step.
    void change_game(const Session::Edit& edit, int milliseconds = 0);
    /// And every one that replays a timeline. `then` follows unless another change comes first.
    void rework_game(Session::Edit edit, std::function<void()> then = {});
    void show_game(int milliseconds);
    void play(const Gesture& gesture);
    void replay(const PlanPtr& plan, bool from_start, bool assisted);
    void begin_playback();
    void replay_stored();
    void copy_plan(const PlanPtr& plan, const QString& message);
    void take_hint();
    void refresh();

    void solve(const PlanPtr& to_shorten);
    void keep_going();
    void launch();
    void keep_best_plan();
    void take_better_plan();
    [[nodiscard]] bool waits_for_solver() const;
    void watch_best();
    [[nodiscard]] PlanPtr own_solution() const;

    ProgressStore& store_;
    OwnHeuristics& own_;
    std::unique_ptr<Session> session_;
    std::unique_ptr<Coach> coach_;
    std::unique_ptr<Controls> controls_;
    const Skin* skin_ = nullptr;
    bool arrows_move_blank_ = false;
    bool warns_of_dead_ends_ = true;
    std::size_t next_stored_ = 0;
    Errand pasting_;
    Errand copying_;

    SolveRun run_;
    Attempt attempt_;

    QLabel* title_;
    QLabel* credit_;
    QLabel* counters_;
    AssumptionsBar* assumptions_;
    BoardView* board_;
    Banner* banner_;
    TransportBar* transport_;
    SolverPanel* panel_;
    SolutionsPanel* solutions_;
    GameButtons* buttons_;
};

}  // namespace puzzlescope::ui
