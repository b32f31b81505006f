// A heuristic that is met at run time, such as a student's: it has real values, may be slow, and may fail.
#pragma once

#include <span>
#include <stdexcept>

#include "core/model/puzzle.h"

namespace puzzlescope::model {

/// Why such a heuristic gave no value.
struct EvaluatorFault {
    std::string file{};
    std::size_t line = 0;  ///< From 1; 0 where there is none.
    std::string cause{};
    std::optional<Position> position{};  ///< What it was given. There is none if it failed to load.

    /// "file:line: cause"
    [[nodiscard]] std::string text() const;
};

class EvaluatorError : public std::runtime_error {
public:
    explicit EvaluatorError(EvaluatorFault fault) : runtime_error(fault.text()), fault_(std::move(fault)) {}

    [[nodiscard]] const EvaluatorFault& fault() const { return fault_; }

private:
    EvaluatorFault fault_;
};

/// One heuristic at work on one level. For one thread at a time.
class Evaluator {
public:
    /// The start has no parent, and every other position has one.
    struct Question {
        const Position* position = nullptr;
        Arrival arrival{};
    };
    struct Answer {
        double h = 0;                                   ///< Never NaN.
        std::optional<double> f{};                      ///< Only from a heuristic that also sets the order.
        std::shared_ptr<const EvaluatorFault> fault{};  ///< In place of a value.
    };
    struct Reply {
        std::vector<Answer> answers{};
        double seconds = 0;  ///< Inside the heuristic itself.
        // What the values depended on besides their positions. Until one of these is set, values are reused.
        bool read_g = false;
        bool read_parent = false;
    };

    virtual ~Evaluator() = default;

    /// Answers each question, in order. The first that it ever gets is about the start. Some may be about positions
    /// that the search is only likely to come to. Throws EvaluatorError if it cannot go on.
    virtual Reply evaluate(std::span<const Question> questions) = 0;
};

/// What an Evaluator is set up for. The puzzle outlives it.
struct EvaluatorTask {
    const Puzzle* puzzle = nullptr;
    Metric metric = Metric::moves;
    std::optional<double> weight{};  ///< Of a weighted search, whose order the heuristic may set.
    std::function<std::string(Action)> step_name{};
    /// To be called every few milliseconds while waiting. It throws once the answer is no longer wanted.
    std::function<void()> check{};
    /// The search's limit, for an evaluator that can keep to it too.
    std::size_t memory_bytes = std::numeric_limits<std::size_t>::max();
    bool is_quiet = false;  ///< What the heuristic prints is not wanted.
};

/// What the course that a heuristic was written for asks of it, and how that course names a cell.
struct Conventions {
    enum class Cells : std::uint8_t { as_shown, x_y, x_y_inside_wall, row_column };

    search::Algorithm marked_search = search::Algorithm::astar;
    bool rewards_admissibility = true;  ///< If not, only what that search solves counts.
    Cells cells = Cells::as_shown;
};

/// Immutable, so any number of threads may share one.
class OwnHeuristic {
public:
    virtual ~OwnHeuristic() = default;

    [[nodiscard]] virtual std::string name() const = 0;
    /// Loads it afresh, so that nothing is left over from another level. Throws EvaluatorError.
    [[nodiscard]] virtual std::unique_ptr<Evaluator> open(EvaluatorTask task) const = 0;

    [[nodiscard]] virtual Conventions conventions() const { return {}; }
    /// Throws BadRequest for a level on which its values would mean nothing, such as one with another goal than it
    /// takes for granted. This runs none of its code.
    virtual void check_level(const Puzzle& /*puzzle*/) const {}
};

using OwnHeuristicPtr = std::shared_ptr<const OwnHeuristic>;

}  // namespace puzzlescope::model
