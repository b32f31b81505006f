#include "core/model/own/space.h"

#include "core/model/own/lookahead.h"
#include "core/search/graph_search.h"
#include "core/search/idastar.h"

namespace puzzlescope::model {
namespace {

/// Any puzzle's steps as one search::Domain. A virtual call for each node is nothing beside an own heuristic.
class SpaceDomain : public PositionPacker {
public:
    using State = Position;
    static constexpr bool unit_costs = true;

    explicit SpaceDomain(SearchSpace& space) : PositionPacker(space.packer()), space_(&space) {}

    [[nodiscard]] State start() const { return space_->start(); }
    [[nodiscard]] bool is_goal(const State& state) const { return space_->is_goal(state); }
    [[nodiscard]] Plan spell_out(const Plan& path) {
        steps_spelt_ = static_cast<Cost>(path.size());
        return space_->spell_out(path);
    }
    /// Of the plan that was spelt out last.
    [[nodiscard]] Cost cost_of(const Plan& plan) const { return space_->cost_of(plan).value_or(steps_spelt_); }

    template <class Visit>
    void successors(const State& state, Visit visit) const {
        space_->for_each_successor(state, [&](Action step, const State& successor) { visit(step, successor, 1); });
    }

private:
    SearchSpace* space_;
    Cost steps_spelt_ = 0;
};

/// A search keeps a copy of its heuristic, and all must share one Lookahead.
struct SharedLookahead {
    Lookahead* lookahead;

    [[nodiscard]] search::RealEstimate real_estimate(const Position& position, const Arrival& arrival) const {
        return lookahead->real_estimate(position, arrival);
    }
};

class OwnSpace final : public SearchSpace {
public:
    OwnSpace(const Puzzle& puzzle, const SolveRequest& request, search::Monitor& monitor, Purpose purpose,
             std::function<void()> check)
        : monitor_(monitor),
          purpose_(purpose),
          steps_(puzzle.search_space(*request.from, *request.metric, "zero", monitor)),
          steps_ahead_(puzzle.search_space(*request.from, *request.metric, "zero", monitor)),
          evaluator_(request.own->open({.puzzle = &puzzle,
                                        .metric = *request.metric,
                                        .weight = weight_of(request.settings),
                                        .step_name = [this](Action step) { return step_name(step); },
                                        .check = std::move(check),
                                        .memory_bytes = monitor.limits().memory_bytes})),
          lookahead_(*steps_ahead_, *evaluator_, monitor) {
        const bool audits = purpose == Purpose::auditing;
        lookahead_.aim(audits ? Lookahead::Reach::everything : Lookahead::Reach::none, request.settings);
    }

    Position start() override { return steps_->start(); }
    bool is_goal(const Position& position) override { return steps_->is_goal(position); }
    void for_each_successor(const Position& position, const Visitor& visit) override {
        steps_->for_each_successor(position, visit);
    }
    [[nodiscard]] std::string step_name(Action step) const override { return steps_->step_name(step); }
    [[nodiscard]] const PositionPacker& packer() const override { return steps_->packer(); }
    Plan spell_out(const Plan& path) override { return steps_->spell_out(path); }
    std::optional<Cost> cost_of(const Plan& plan) override { return steps_->cost_of(plan); }
    [[nodiscard]] bool has_long_cycles() const override { return steps_->has_long_cycles(); }

    Cost estimate(const Position& position) override { return search::as_cost(real_estimate(position, {})); }
    double real_estimate(const Position& position, const Arrival& arrival) override {
        return lookahead_.real_estimate(position, arrival).h;
    }
    [[nodiscard]] bool has_real_values() const override { return true; }
    Explanation explain(const Position& /*position*/) override { return {}; }

    std::unique_ptr<Search> search(const search::Settings& given, Observer* observer) override {
        search::Settings settings = given;
        settings.admissible = settings.sound_dead_ends = false;
        lookahead_.aim(purpose_ == Purpose::watching ? Lookahead::Reach::none : Lookahead::Reach::search, settings);
        switch (settings.algorithm) {
            case search::Algorithm::bfs: return make<Graph<search::QueueFrontier>>(settings, observer);
            case search::Algorithm::dfs: return make<Graph<search::StackFrontier>>(settings, observer);
            case search::Algorithm::beam: return make<Graph<search::BeamOf<HeapFrontier>>>(settings, observer);
            case search::Algorithm::idastar: break;
            default: return make<Graph<HeapFrontier>>(settings, observer);
        }
        if (!settings.cycle_check && has_long_cycles()) settings.cycle_check = search::CycleCheck::parent;
        return make<search::IdaStar<SpaceDomain, SharedLookahead>>(settings, observer);
    }

private:
    template <class Frontier>
    using Graph = search::GraphSearch<SpaceDomain, SharedLookahead, Frontier>;

    template <class Loop>
    std::unique_ptr<Search> make(const search::Settings& settings, Observer* observer) {
        return std::make_unique<Loop>(SpaceDomain(*steps_), SharedLookahead{&lookahead_}, settings, monitor_, observer);
    }

    /// With an own heuristic, `auto` is anytime weighted A*.
    static std::optional<double> weight_of(const search::Settings& settings) {
        const bool weighted =
            info_of(settings.algorithm).weighted || settings.algorithm == search::Algorithm::automatic;
        return weighted ? std::optional(settings.weight) : std::nullopt;
    }

    search::Monitor& monitor_;
    const Purpose purpose_;
    // A space has scratch memory for the successor that it is visiting, so looking ahead needs a second one.
    const std::unique_ptr<SearchSpace> steps_;
    const std::unique_ptr<SearchSpace> steps_ahead_;
    const std::unique_ptr<Evaluator> evaluator_;
    Lookahead lookahead_;
};

}  // namespace

std::unique_ptr<SearchSpace> open_space(const Puzzle& puzzle, const SolveRequest& request, search::Monitor& monitor,
                                        Purpose purpose, std::function<void()> also_check) {
    if (!request.own) return puzzle.search_space(*request.from, *request.metric, request.heuristic, monitor);
    return std::make_unique<OwnSpace>(puzzle, request, monitor, purpose,
                                      [&monitor, also_check = std::move(also_check)] {
                                          monitor.check();
                                          if (also_check) also_check();
                                      });
}

}  // namespace puzzlescope::model
