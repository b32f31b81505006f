// A plan for jugs that are too many and too large to search at once.
#pragma once

#include "core/puzzles/common/heuristic_list.h"
#include "core/puzzles/common/plain_domain.h"
#include "core/puzzles/jugs/rules.h"
#include "core/search/strategies.h"

namespace puzzlescope::jugs {

/// Measures out one jug at a time with the help of a few others, and then leaves it alone. Two jugs have few states but
/// need a long plan, so the first pass takes one helper and each later pass one more.
class OneByOne {
public:
    OneByOne(const Rules& rules, const model::Position& from, search::Monitor& monitor);

    bool take_turn();

private:
    void begin_pass();
    /// Tries the next set of helpers for the jug in hand, and returns false if there is none.
    bool begin_attempt();
    void take(const Plan& steps);
    /// Fills and empties the jugs that need no measuring, and offers the plan.
    void finish_pass();

    const Rules& rules_;
    model::Position from_;
    search::Monitor& monitor_;

    std::size_t helpers_ = 0;
    model::Position position_;
    Plan plan_;
    std::vector<std::size_t> unmeasured_;  ///< Jugs that must end part full. The last is in hand.
    unsigned available_ = 0;               ///< A bit for each jug that may still change.
    unsigned untried_ = 0;                 ///< Sets of jugs below this are still to be tried.

    std::vector<std::size_t> members_;
    std::optional<Rules> few_;
    std::optional<search::Monitor> part_;
    std::optional<search::BestFirstSearch<PlainDomain<Rules>, Zero>> search_;
};

}  // namespace puzzlescope::jugs
