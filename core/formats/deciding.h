// "Unsolvable" and "solved at the start" are what a misread file gives, so such a result says what it rests on.
#pragma once

#include "core/model/level.h"
#include "core/model/solve.h"

namespace puzzlescope::formats {

inline bool may_be_misread(const model::SolveResult& result) {
    return result.status == search::Status::unsolvable || (result.plan && result.plan->empty());
}

/// The level's guesses at its goal car, goal, legend or finish, to follow "assuming that": "the goal car is X". Empty
/// if there are none.
std::string deciding_assumptions(const model::Level& level);

}  // namespace puzzlescope::formats
