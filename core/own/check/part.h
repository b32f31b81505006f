// How an assignment is described to the checker: a list of parts, each with boards and a probe to try on them.
#pragma once

#include <set>

#include "core/own/check/student.h"

namespace puzzlescope::check {

struct Assignment;

/// One part, tried on one level. The student has been shown that level.
struct Attempt {
    Student& student;
    const Assignment& assignment;
    const Report& report;  ///< With the verdicts on the parts before this one.
    const std::string& name;
    model::PuzzlePtr level;
    std::size_t depth = any_depth;  ///< No walk need go further from the start.

    // What the probe leaves.
    std::uint64_t tried = 0;
    Plan path{};                   ///< To the position that it is at, so that a call that fails has its board.
    std::set<std::string> used{};  ///< Other parts that it called on its way.
    std::vector<std::string> notes{};
    Run run{};  ///< On a problem.
};

/// Looks for a fault. It may also let through whatever Student throws.
using Probe = std::function<std::optional<Fault>(Attempt&)>;
using Boards = std::vector<model::PuzzlePtr>;

/// How a part is run on the problems.
struct Scoring {
    std::string words{};     ///< See PartReport::scoring.
    std::string baseline{};  ///< See PartReport::baseline.
    Probe probe{};
    std::size_t most_misses = any_depth;  ///< It ends once this many are unsolved.
};

struct Part {
    std::string name;
    Boards boards;
    Probe probe;
    /// The parts that it cannot be tried without. Boards on which one of them is wrong do not count against it.
    std::vector<std::string> needs{};
    std::string obstacle{};  ///< Why it cannot be tried at all, if so.
    std::string function{};  ///< Where the student writes it, if that has another name.
    Scoring scoring{};
    /// A search meets boards without number, so any of its faults may be that of a wrong part which it uses.
    bool is_search = false;
    bool may_be_constant = false;  ///< Otherwise a function that only returns a constant is the skeleton's stub.
    double seconds = 1;            ///< Of the student's processor time, after which no more boards are begun.

    [[nodiscard]] const std::string& function_name() const { return function.empty() ? name : function; }
};

struct Assignment {
    std::string name;
    std::string title;
    std::vector<Part> parts{};
    std::vector<std::string> assumptions{};

    std::string successors{};     ///< The part that gives a state's successors, if the student writes one.
    std::size_t walk_length = 1;  ///< How many positions are tried on each board.
    bool has_outer_wall = false;  ///< Its boards keep one as they shrink.
    /// Whether the handout settles what happens on a board.
    std::function<bool(const model::Puzzle&)> is_settled = [](const model::Puzzle& /*level*/) { return true; };

    /// A level as one of this assignment's problems, or null if it cannot be one.
    std::function<model::PuzzlePtr(const model::Level&)> as_problem{};
    model::CollectionPtr (*our_problems)() = nullptr;  ///< Null if no part is scored.
    bool numbers_from_zero = false;
    bool wants_optima = false;
    bool is_ranked_by_time = false;

    [[nodiscard]] std::string facts() const { return "assignment " + name + '\n'; }
};

}  // namespace puzzlescope::check
