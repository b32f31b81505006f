// Where the templates end: a puzzle's search domain and heuristics behind the run-time SearchSpace.
#pragma once

#include "core/model/search_space.h"
#include "core/search/search.h"

namespace puzzlescope {

/// `Domain` is a search::Domain of Positions that derives from PositionPacker and has step_name().
template <class Domain, class Heuristics>
class DomainSpace : public model::SearchSpace {
public:
    DomainSpace(Domain domain, Heuristics heuristic, search::Monitor& monitor)
        : domain_(std::move(domain)), heuristic_(std::move(heuristic)), monitor_(monitor) {}

    model::Position start() override { return domain_.start(); }
    bool is_goal(const model::Position& position) override { return domain_.is_goal(position); }
    void for_each_successor(const model::Position& position, const Visitor& visit) override {
        domain_.successors(position, [&](Action step, const model::Position& next, Cost) { visit(step, next); });
    }
    [[nodiscard]] std::string step_name(Action step) const override { return domain_.step_name(step); }
    [[nodiscard]] const model::PositionPacker& packer() const override { return domain_; }
    Plan spell_out(const Plan& path) override { return search::spell_out(domain_, path); }
    std::optional<Cost> cost_of([[maybe_unused]] const Plan& plan) override {
        if constexpr (requires { domain_.cost_of(plan); }) return domain_.cost_of(plan);
        return std::nullopt;
    }
    [[nodiscard]] bool has_long_cycles() const override { return search::LongCycles<Domain>; }

    Cost estimate(const model::Position& position) override { return heuristic_(position); }
    model::Explanation explain(const model::Position& position) override { return heuristic_.explain(position); }

    std::unique_ptr<model::Search> search(const search::Settings& settings, model::Observer* observer) override {
        return search::make_search(domain_, heuristic_, settings, monitor_, observer);
    }

protected:
    Heuristics& heuristic() { return heuristic_; }
    search::Monitor& monitor() { return monitor_; }

private:
    Domain domain_;
    Heuristics heuristic_;
    search::Monitor& monitor_;
};

template <class Domain, class Heuristics>
std::unique_ptr<model::SearchSpace> make_space(Domain domain, Heuristics heuristic, search::Monitor& monitor) {
    return std::make_unique<DomainSpace<Domain, Heuristics>>(std::move(domain), std::move(heuristic), monitor);
}

}  // namespace puzzlescope
