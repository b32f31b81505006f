// A puzzle's heuristics as one type, chosen by name at run time and called with no virtual call.
//
// A heuristic is a class with
//   static constexpr model::HeuristicInfo info
//   a constructor from (const Rules&, model::Metric, search::Monitor&), or from the rules alone
//   Cost operator()(const model::Position&)
//   optionally, model::Explanation explain(const model::Position&)
// Each search works on its own copy, so it may keep scratch memory in its members.
#pragma once

#include <variant>

#include "core/model/errors.h"
#include "core/model/puzzle.h"

namespace puzzlescope {

struct Zero {
    static constexpr model::HeuristicInfo info{
        .name = "zero",
        .summary = "Always 0: no guidance at all",
        .admissible = {model::Metric::moves, model::Metric::pushes, model::Metric::slides},
        .consistent = {model::Metric::moves, model::Metric::pushes, model::Metric::slides},
    };

    template <class Rules>
    explicit Zero(const Rules& /*rules*/) {}

    template <class State>
    Cost operator()(const State& /*state*/) const {
        return 0;
    }
};

/// List them weakest first: the default is the last admissible one that is not `only_by_name`.
template <class... Heuristics>
class HeuristicList {
public:
    static std::vector<model::HeuristicInfo> infos() { return {Heuristics::info...}; }

    template <class Rules>
    HeuristicList(std::string_view name, const Rules& rules, model::Metric metric, search::Monitor& monitor)
        : chosen_(choose<Rules, Heuristics...>(name, rules, metric, monitor)) {}

    template <class State>
    Cost operator()(const State& state) {
        return std::visit([&](auto& heuristic) -> Cost { return heuristic(state); }, chosen_);
    }

    model::Explanation explain(const model::Position& position) {
        return std::visit([&](auto& heuristic) { return explain_with(heuristic, position); }, chosen_);
    }

    /// The chosen heuristic if it is an H, or null.
    template <class H>
    H* get_if() {
        return std::get_if<H>(&chosen_);
    }

private:
    using Choice = std::variant<Heuristics...>;

    template <class Rules, class First, class... Others>
    static Choice choose(std::string_view name, const Rules& rules, model::Metric metric, search::Monitor& monitor) {
        if (name == First::info.name) {
            if constexpr (std::is_constructible_v<First, const Rules&, model::Metric, search::Monitor&>) {
                return Choice(std::in_place_type<First>, rules, metric, monitor);
            } else {
                return Choice(std::in_place_type<First>, rules);
            }
        }
        if constexpr (sizeof...(Others) > 0) {
            return choose<Rules, Others...>(name, rules, metric, monitor);
        } else {
            throw model::BadRequest("there is no heuristic '" + std::string(name) + "'");
        }
    }

    template <class H>
    static model::Explanation explain_with(H& heuristic, const model::Position& position) {
        if constexpr (requires { heuristic.explain(position); }) {
            return heuristic.explain(position);
        } else {
            return {};
        }
    }

    Choice chosen_;
};

}  // namespace puzzlescope
