// One level with its rules: all that the window and the command line know of any puzzle.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/model/kind.h"
#include "core/model/search_space.h"
#include "core/search/monitor.h"

namespace puzzlescope::model {

/// What an action did.
enum class Effect : std::uint8_t { illegal, move, push };

/// A proof that a position cannot be won.
struct Deadlock {
    std::vector<Cell> pieces;  ///< Those at fault, where some can be named.
};

class Puzzle;
using PuzzlePtr = std::shared_ptr<const Puzzle>;

/// Immutable, so any number of threads may share one.
class Puzzle {
public:
    virtual ~Puzzle() = default;

    [[nodiscard]] virtual const Kind& kind() const = 0;
    [[nodiscard]] virtual Metric default_metric() const { return Metric::moves; }
    /// Oddities of the level that were put right, for the reader to pass on.
    [[nodiscard]] virtual std::vector<std::string> warnings() const { return {}; }

    // The rules.

    [[nodiscard]] virtual Position start() const = 0;
    [[nodiscard]] virtual bool is_goal(const Position& position) const = 0;
    /// The legal actions, in successor order.
    [[nodiscard]] virtual std::vector<Action> actions(const Position& position) const = 0;
    /// Leaves the position as it was if the action is illegal, or not an action of this puzzle.
    virtual Effect apply(Position& position, Action action) const = 0;
    /// The same level, starting from this position.
    [[nodiscard]] virtual PuzzlePtr starting_at(const Position& position) const = 0;
    /// How many pushes a player has to make before a goal wins the game: 1 for a level that starts at its goal and
    /// means its pieces to be moved and brought back, and otherwise 0. is_goal() takes no notice of it.
    [[nodiscard]] virtual Cost least_pushes() const { return 0; }

    // Text.

    [[nodiscard]] virtual std::string action_name(Action action) const = 0;
    /// A plan as this puzzle's players write it.
    [[nodiscard]] virtual std::string write_plan(const Position& from, const Plan& plan) const = 0;
    /// Reads that notation, or action names. Throws BadPlan; whether the actions are legal is for replay() to say.
    [[nodiscard]] virtual Plan read_plan(std::string_view text) const = 0;
    /// The board as lines of text.
    [[nodiscard]] virtual std::vector<std::string> picture(const Position& position) const = 0;

    // Search.

    /// A quick and sound test: without a result, the position may still be lost.
    [[nodiscard]] virtual std::optional<Deadlock> find_deadlock(const Position& position) const = 0;
    /// Cells from which no piece can reach its goal.
    [[nodiscard]] virtual std::vector<Cell> dead_cells() const { return {}; }
    /// A proof of no plan that even the course algorithms accept without searching, such as the parity of tiles.
    [[nodiscard]] virtual bool is_impossible(const Position& /*position*/) const { return false; }

    /// Builds the heuristic's tables, within the monitor's limits. This puzzle and the monitor outlive the result.
    [[nodiscard]] virtual std::unique_ptr<SearchSpace> search_space(const Position& from, Metric metric,
                                                                    std::string_view heuristic,
                                                                    search::Monitor& monitor) const = 0;
    /// The `auto` algorithm: a plan soon, then cheaper ones, then a proof, all reported to the monitor, which may hold
    /// a plan already. Unless a puzzle has something better, this is anytime weighted A* on the shared engine.
    virtual void solve(const Position& from, Metric metric, search::Monitor& monitor) const;
    /// The same, among the plans that have a push. Only a puzzle with least_pushes() is asked.
    virtual void solve_with_a_push(const Position& from, Metric metric, search::Monitor& monitor) const;
};

}  // namespace puzzlescope::model
