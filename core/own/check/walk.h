// Goes breadth-first through a level's positions, with a state of the student's for each.
#pragma once

#include <deque>

#include "core/own/check/part.h"
#include "core/own/check/steps.h"

namespace puzzlescope::check {

struct Visit {
    StateId state = 0;
    model::Position position;
    Plan path{};
};

class Walk {
public:
    /// The first visit is to the start.
    Walk(Attempt& attempt, std::size_t most_visits);

    /// Also moves the attempt's path there. Nothing once the walk is over.
    std::optional<Visit> next();

    /// Goes on with those of the student's successors that our rules have too. Gives each of them, new or not.
    std::vector<Visit> follow(const Visit& from, const std::vector<Successor>& successors);
    /// Goes on with the student's successors if `uses_their_successors`, and else with states made afresh.
    std::vector<Visit> go_on(const Visit& from, bool uses_their_successors);

    /// The move that leads to a successor of the student's, or null.
    [[nodiscard]] const Move* move_to(const std::vector<Move>& moves, const Answer& successor) const;
    [[nodiscard]] bool is_at(const Answer& state, const model::Position& position) const;

private:
    Visit arrive(const Visit& from, const Move& move, StateId state);

    Attempt& attempt_;
    const own::LevelEncoder encoder_;
    std::size_t visits_left_;
    std::deque<Visit> waiting_;
    std::set<model::Position> seen_;
};

/// Calls `visit` at each position of a walk until it gives a fault. The states are those that the student's own
/// successors make, if that part is right: some faults show only on them.
std::optional<Fault> at_each_position(Attempt& attempt, const std::function<std::optional<Fault>(const Visit&)>& visit);

}  // namespace puzzlescope::check
