// A level being played: one timeline of moves, whether played or solved, and a cursor on it.
#pragma once

#include "core/model/errors.h"
#include "core/model/replay.h"

namespace puzzlescope::model {

/// A game's moves as plain data, which can be stored.
struct Timeline {
    struct Step {
        Action action = 0;
        bool continues = false;  ///< Part of the same gesture as the step before.
        bool assisted = false;   ///< It came from the solver or a hint.

        bool operator==(const Step&) const = default;
    };

    std::vector<Step> steps;
    std::size_t cursor = 0;  ///< How many steps have been taken; the rest can be redone.

    [[nodiscard]] Plan plan(std::size_t length) const;
    bool operator==(const Timeline&) const = default;
};

/// A timeline never grows past limits::plan_steps, as no longer one could be read back.
class Game {
public:
    explicit Game(PuzzlePtr puzzle);
    /// A game that is not won before this many pushes, for a level that starts at its goal.
    Game(PuzzlePtr puzzle, Cost least_pushes);

    [[nodiscard]] const PuzzlePtr& puzzle() const { return puzzle_; }
    [[nodiscard]] const Timeline& timeline() const { return timeline_; }
    [[nodiscard]] std::size_t cursor() const { return timeline_.cursor; }
    [[nodiscard]] std::size_t length() const { return timeline_.steps.size(); }
    /// The actions up to the cursor.
    [[nodiscard]] Plan history() const { return timeline_.plan(cursor()); }

    [[nodiscard]] const Position& position() const { return now_.position; }
    [[nodiscard]] const Score& score() const { return now_.score; }
    [[nodiscard]] bool is_solved() const { return wins(now_); }
    /// Whether a goal would not win yet, for want of a push.
    [[nodiscard]] bool needs_push() const { return score().pushes < least_pushes_; }
    /// Whether the timeline's last step reaches a goal.
    [[nodiscard]] bool ends_solved() const { return ends_solved_; }
    /// Whether any step up to the cursor came from the solver.
    [[nodiscard]] bool is_assisted() const;

    /// Plays these actions as one gesture, or none of them if one is illegal or past the limit. If they are what the
    /// timeline holds next, the rest of it stays.
    bool play(const Plan& gesture, bool assisted = false);
    /// Replaces all that lies beyond the cursor, up to the plan's first illegal action.
    void set_future(const Plan& plan, bool assisted);
    /// Takes up a stored timeline, up to its first illegal action.
    void resume(Timeline timeline);

    /// Takes the same short time on a timeline of any length.
    void seek(std::size_t step);
    [[nodiscard]] bool can_undo() const { return cursor() > 0 || !restarted_.empty(); }
    /// Goes back one gesture or, at the start, takes back the last restart.
    void undo();
    void redo();
    void restart();

private:
    struct Moment {
        Position position;
        Score score;
    };

    [[nodiscard]] bool wins(const Moment& moment) const {
        return moment.score.pushes >= least_pushes_ && puzzle_->is_goal(moment.position);
    }
    bool advance(Moment& moment, std::size_t step) const;
    /// Replays the steps beyond the cursor, cutting them off at an illegal one.
    void index_future();

    PuzzlePtr puzzle_;
    Timeline timeline_;
    Moment now_;
    std::vector<Moment> checkpoints_;
    bool ends_solved_ = false;
    std::vector<Timeline> restarted_;
    std::size_t checkpoint_interval_;
    Cost least_pushes_;
};

}  // namespace puzzlescope::model
