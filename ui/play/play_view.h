// The Play view: one board and one timeline, moved by the player and by the solver alike.
#pragma once

#include "ui/boards/skins.h"
#include "ui/play/coach.h"
#include "ui/play/session.h"
#include "ui/solve/solve_run.h"
#include "ui/view.h"

class QLabel;

namespace puzzlescope::ui {

class AssumptionsBar;
class Banner;
class BoardView;
class OwnHeuristics;
class SolverPanel;
class TransportBar;

class PlayView : public View {
    Q_OBJECT

public:
    PlayView(ProgressStore& store, OwnHeuristics& own);

    void set_level(const LevelContext& context) override;
    [[nodiscard]] bool can(Command command) const override;
    void perform(Command command) override;
    [[nodiscard]] QString help_line() const override;

    [[nodiscard]] const model::Game& game() const { return session_->game(); }
    void set_arrows_move_blank(bool blank) { arrows_move_blank_ = blank; }
    /// Plays the text if it is a plan for this level, and says whether it is.
    bool paste_plan(const QString& text);

signals:
    void next_level_wanted();
    /// The user wants the level's file read in another way; see Library::choose().
    void reading_chosen(const QString& option, const QString& value);
    void legend_wanted();
    void trouble(const QString& message);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void lay_out();
    void connect_board();
    void connect_solver();

    /// Every change to the game goes through here. The board glides if the change is a single step.
    void change_game(const std::function<void(model::Game&)>& edit, int milliseconds = 0);
    void play(const Gesture& gesture);
    void replay(const Plan& plan, bool from_start, bool assisted);
    void replay_stored();
    void take_hint();
    void refresh();

    void solve(std::optional<Plan> to_shorten);
    [[nodiscard]] bool waits_for_solver() const;
    void watch_best();
    [[nodiscard]] std::optional<Plan> own_solution() const;

    ProgressStore& store_;
    OwnHeuristics& own_;
    std::unique_ptr<Session> session_;
    std::unique_ptr<Coach> coach_;
    std::unique_ptr<Controls> controls_;
    const Skin* skin_ = nullptr;
    bool arrows_move_blank_ = false;
    std::size_t next_stored_ = 0;

    SolveRun run_;
    model::Timeline before_solve_;  ///< The moves that led to the position being solved.

    QLabel* title_;
    QLabel* credit_;
    QLabel* counters_;
    AssumptionsBar* assumptions_;
    BoardView* board_;
    Banner* banner_;
    TransportBar* transport_;
    SolverPanel* panel_;
};

}  // namespace puzzlescope::ui
