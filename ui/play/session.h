// The game on the board, kept saved as it goes, with the level's solutions, snapshots and other games.
#pragma once

#include <QTimer>

#include "ui/play/units.h"
#include "ui/store/game_keeper.h"
#include "ui/store/known_solutions.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

/// Only this changes the game, so every change passes its GameKeeper. Whatever replays a whole timeline is done on a
/// worker, as a timeline may have millions of steps.
class Session : public QObject {
    Q_OBJECT

public:
    /// What should follow when a timeline has been replaced.
    enum class Then : std::uint8_t { wait, play };

    Session(model::Level level, ProgressStore& store);
    ~Session() override;

    /// Takes up the level's latest game, and ends in loaded(). Until then the game is at its start, and takes no
    /// change.
    void load();
    [[nodiscard]] bool is_loading() const { return is_loading_; }
    [[nodiscard]] bool is_busy() const { return working_.busy(); }

    [[nodiscard]] const model::Level& level() const { return level_; }
    [[nodiscard]] const model::PuzzlePtr& puzzle() const { return level_.puzzle; }
    [[nodiscard]] const model::Game& game() const { return *game_; }
    /// Whether the steps up to the cursor are how this plan begins.
    [[nodiscard]] bool has_followed(const Plan& plan) const;
    /// Why this many more steps cannot all be taken from the cursor. Empty if they can.
    [[nodiscard]] QString lack_of_room(std::size_t steps) const;

    // Quick changes, which are made before these return. They are saved within a moment; a win, at once.

    /// The actions are legal, and there is room for them.
    void play(const Plan& actions, bool assisted);
    /// At the start, this brings back a whole game, which is a slow change.
    void undo();
    /// As if by undoing.
    void take_back_to(std::size_t step);
    void redo();
    void seek(std::size_t step);
    void restart();
    /// For seek() or take_back_to(). Like those, it drops a slow change that is under way.
    std::size_t find_step(Landmark landmark, model::Metric unit) { return step_at(edit_quickly(), landmark, unit); }
    /// Leaves the game for good, to make way for a plan from the start. Ends in replaced().
    void start_afresh();

    // Slow changes. Each ends in replaced(), or is dropped if another change comes first.

    void play_slowly(const Plan& actions, bool assisted);
    /// In place of all that lies beyond the cursor.
    void lay_plan(const PlanPtr& plan, Then then);
    /// The same, after going back to the end of an earlier timeline.
    void lay_plan_after(const model::Timeline& earlier, const PlanPtr& plan);
    void replay(const PlanPtr& solution, bool assisted);
    /// A plan that a student's code returned. If it wins, it is among the solutions for as long as this session lasts.
    void replay_checked(const model::StoredSolution& returned);
    /// A plan that the player has pasted. If it wins, it is saved as a solution at once: as the player's own, unless it
    /// is a copy of one that is not.
    void paste(const PlanPtr& plan, bool from_start);
    void go_to_snapshot(std::size_t index);
    void go_to_game(const SavedGamePtr& other);

    [[nodiscard]] const formats::Progress& progress() const { return *reading_.progress; }
    [[nodiscard]] KnownSolutions solutions(model::Metric metric) const {
        return ranked_solutions(reading_.progress, given_, metric);
    }
    /// Of the solutions that came with the level.
    [[nodiscard]] std::vector<model::Score> scores_in_file() const;
    [[nodiscard]] std::vector<SavedGamePtr> other_games() const { return keeper_.other_games(); }
    /// For solutions, snapshots and other games. progress() shows it a moment later.
    void update(formats::ProgressUpdate update);
    [[nodiscard]] const ProgressStore& store() const { return store_; }

signals:
    void loaded();
    /// A slow change is about to begin.
    void reworking();
    /// It was not over at once.
    void became_busy();
    void replaced(puzzlescope::ui::Session::Then then);
    /// An unfinished game has left the board, for other_games().
    void game_set_aside();
    void progress_changed();
    void trouble(const QString& message);

private:
    using Edit = std::function<void(model::Game&)>;

    /// Is shown the game that is to come, and warns the keeper. Says whether that set the present one aside.
    using Warning = std::function<bool(const model::Game&)>;

    struct Rework {
        Edit edit;  ///< It is made to a copy, on a worker.
        Warning before;
        std::function<void()> after{};  ///< Tells the keeper what the new steps are.
        Then then = Then::wait;
    };

    void take_reading(const Archive::Reading& reading);
    model::Game& edit_quickly();
    void rework(Rework change);
    /// For a change that leaves only this many steps as they are.
    Warning keeping(std::size_t steps);
    void undo_restart();
    void keep_pasted_plan();
    void save_soon();
    void save_now();

    model::Level level_;
    ProgressStore& store_;
    Archive::Reading reading_{std::make_shared<formats::Progress>()};
    KnownSolutions given_;  ///< By the level's file, or by Check.
    bool is_loading_ = true;

    std::shared_ptr<model::Game> game_;
    bool is_lent_ = false;  ///< A worker may still be reading the game.
    Errand working_;
    Errand scoring_;

    GameKeeper keeper_;
    QTimer unsaved_;  ///< Runs while the game has a change that the keeper has not saved.
};

}  // namespace puzzlescope::ui
