// The robots push by push. A robot walks only when it has to, so the idle ones do not multiply the states.
//
// Robots are interchangeable, so they never lengthen each other's walks: where one stands in another's way, it goes on
// in the other's stead. A walk can therefore be put off until after the next push, unless it is the pusher's, or
// touches the cell that the box goes to. So an edge is a push, with the pusher's walk to it, and for any other robot
// perhaps a walk through that cell to one beside it.
#pragma once

#include "core/puzzles/common/walker.h"
#include "core/puzzles/robots/domain.h"
#include "core/puzzles/robots/solver/bound.h"

namespace puzzlescope::robots {

class PushDomain : public Domain {
public:
    static constexpr bool unit_costs = false;

    enum class Reach : std::uint8_t {
        /// Robots may share a cell. No real plan is cheaper than the best path, though that may be no real plan.
        relaxed,
        /// A robot moves aside only from the box's very cell, and to a free one. Every path is a plan; some are missed.
        practical,
    };

    PushDomain(const Rules& rules, const State& from, const Bound& bound, Reach reach);

    [[nodiscard]] Reach reach() const { return reach_; }
    /// Empty for a path on which robots share a cell.
    Plan spell_out(const Plan& path);

    /// An edge's action is its place among all the successors.
    template <class Visit>
    void successors(const State& state, Visit visit) {
        successors_below(state, infinite_cost, visit);
    }
    template <class Visit>
    void successors_below(const State& state, Cost limit, Visit visit) {
        Action edge = 0;
        for_each_edge(state, limit, [&](const State& moved, Cost cost) {
            next_ = moved;
            make_canonical(next_);
            visit(edge++, next_, cost);
        });
    }

private:
    struct Push {
        std::size_t box;  ///< Its field in the state.
        Square stand;
        Square to;
        Bound::OfLayout after;
        Cost slack;  ///< The other robots must take fewer steps than this.
    };
    /// Where a robot may be as a push is made, and its steps to there.
    struct Stop {
        Square square;
        Cost steps;
    };
    struct Stops {
        std::array<Stop, 4> all;
        std::size_t count = 0;
    };

    /// Visits the end of each edge, with every piece in the field that it has in `state`, and the edge's cost.
    template <class Visit>
    void for_each_edge(const State& state, Cost limit, Visit visit) {
        find_pushes(state, limit);
        moved_ = state;
        limit_ = limit;
        for (const Push& push : pushes_) {
            for (std::size_t robot = 0; robot < walkers_.size(); ++robot) stops_[robot] = stops_for(state, robot, push);
            moved_[push.box] = push.to;
            for (std::size_t pusher = 0; pusher < walkers_.size(); ++pusher) {
                if (!walkers_[pusher].reaches(push.stand)) continue;
                if (reach_ == Reach::practical && !is_free(state, push.stand, pusher)) continue;
                const Stops aside = std::exchange(stops_[pusher], {{{{state[push.box], 0}}}, 1});
                place_robots(push, 0, walkers_[pusher].steps_to(push.stand) + 1, visit);
                stops_[pusher] = aside;
            }
            moved_[push.box] = state[push.box];
        }
    }

    template <class Visit>
    void place_robots(const Push& push, std::size_t robot, Cost cost, Visit& visit) {
        if (cost + push.after.pushes >= limit_) return;
        if (robot == walkers_.size()) {
            if (add_costs(cost, push.after.with(rules().robots_of(moved_))) < limit_) visit(moved_, cost);
            return;
        }
        for (const Stop stop : std::span(stops_[robot].all).first(stops_[robot].count)) {
            moved_[robot] = stop.square;
            place_robots(push, robot + 1, cost + stop.steps, visit);
        }
    }

    void find_pushes(const State& state, Cost limit);
    [[nodiscard]] Stops stops_for(const State& state, std::size_t robot, const Push& push) const;
    /// Whether no robot but this one is on the square.
    [[nodiscard]] bool is_free(const State& state, Square square, std::size_t robot) const;
    /// Plays on a real position the edge from `state` to `moved`. Returns false if robots are in each other's way.
    bool play_edge(const State& state, const State& moved, State& position, Plan& plan);
    void play_walk(Square from, Square to, State& position, Plan& plan);

    Bound bound_;
    Reach reach_;
    std::vector<Walker> walkers_;  ///< Each robot's walks round the boxes.
    std::vector<Push> pushes_;
    std::array<Stops, most_robots> stops_{};
    Cost limit_ = infinite_cost;
    State moved_;
    State next_;
};

}  // namespace puzzlescope::robots
