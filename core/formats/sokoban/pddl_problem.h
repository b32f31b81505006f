// A planning problem in PDDL, as far as it is a list of facts: what holds at the start, and what must at the end.
#pragma once

#include <map>

#include "core/formats/sokoban/list_tokens.h"

namespace puzzlescope::formats {

/// PDDL takes no notice of case, so all its names are in small letters here.
struct PddlProblem {
    /// "(at stone-01 pos-3-3)", with the predicate first.
    struct Fact {
        std::vector<std::string> words;
        std::size_t line = 0;
    };

    /// From just inside the bracket of its "(define". Throws Fault.
    explicit PddlProblem(ListTokens tokens);

    std::map<std::string, std::string> types;  ///< Of the objects that have one.
    std::vector<Fact> start;
    std::vector<Fact> goal;
    bool counts_costs = false;  ///< It asks for the least total cost, and not for the fewest actions.
};

}  // namespace puzzlescope::formats
