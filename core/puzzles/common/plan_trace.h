// The positions along a plan, in the form that search::Shortener asks for.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope {

/// A function that plays a plan from `from`, and visits the first position and each one after.
inline auto plan_trace(const model::Puzzle& puzzle, const model::Position& from) {
    return [&puzzle, from](const Plan& plan, const auto& visit) {
        model::Position position = from;
        visit(position);
        for (const Action action : plan) {
            puzzle.apply(position, action);
            visit(position);
        }
    };
}

}  // namespace puzzlescope
