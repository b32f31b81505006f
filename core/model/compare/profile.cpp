#include "core/model/compare/profile.h"

#include "core/model/inspect/plan_steps.h"
#include "core/model/own/marker.h"
#include "core/model/own/space.h"
#include "core/model/replay.h"

namespace puzzlescope::model {
namespace {

constexpr Cost most_points = 400;

void seek_optimum(const PuzzlePtr& puzzle, ProfileRequest& request, const std::stop_token& stop) {
    SolveRequest search;
    search.limits = request.limits;
    search.metric = request.metric;
    search.known_plan = request.plan;
    SolveJob job(puzzle, std::move(search));
    const std::stop_callback forward(stop, [&] { job.stop(); });
    SolveResult result = job.run();
    request.optimal = result.optimal();
    if (result.plan) request.plan = std::move(*result.plan);
}

/// The positions just before the cost rises, when a whole step of the metric is behind, and the last one.
std::vector<Position> sample(const Puzzle& puzzle, const ProfileRequest& request, Profile& profile) {
    const Cost stride = profile.cost / most_points + 1;
    std::vector<Position> positions;
    Position position = puzzle.start();
    Score score;
    for (std::size_t step = 0; step < request.plan.size(); ++step) {
        const Position before = position;
        const Cost spent = score.in(request.metric);
        score.add(puzzle.apply(position, request.plan[step]), step > 0 && request.plan[step] == request.plan[step - 1]);
        if (score.in(request.metric) == spent || spent % stride != 0) continue;
        positions.push_back(before);
        profile.spent.push_back(spent);
    }
    positions.push_back(position);
    profile.spent.push_back(profile.cost);
    return positions;
}

/// Throws what the monitor does, and EvaluatorError.
Profile::Curve trace_curve(const Puzzle& puzzle, const SolveRequest& request, const Plan& plan, const Profile& profile,
                           const std::vector<Position>& positions, search::Monitor& monitor) {
    const auto space = open_space(puzzle, request, monitor, Purpose::watching);
    Profile::Curve curve{request.heuristic, {}};
    MarkerFinder markers;
    const auto add_point = [&](double h) {
        monitor.check();
        curve.values.push_back(search::as_cost(h));
        curve.real_values.push_back(h);
        if (curve.values.size() < positions.size()) markers.add(h);
    };
    if (request.own) {
        // It may work from its parent's value, so it is asked about the positions between the points too.
        const auto ask = [&](const Position& position, const Arrival& arrival) {
            const double h = space->real_estimate(position, arrival);
            if (std::ranges::binary_search(profile.spent, arrival.g)) add_point(h);
        };
        follow_plan(puzzle, request.metric.value_or(Metric::moves), *space, puzzle.start(), plan, monitor, ask);
    } else {
        for (const Position& position : positions) add_point(space->real_estimate(position, {}));
    }
    if (const std::optional<double> marker = markers.least_marker(profile.cost)) {
        std::ranges::replace_if(
            curve.real_values, [&](double h) { return h >= *marker; }, search::infinite_real);
    }
    return curve;
}

}  // namespace

Profile profile(const PuzzlePtr& puzzle, ProfileRequest request, const std::stop_token& stop) {
    if (!request.optimal) seek_optimum(puzzle, request, stop);
    Profile profile;
    profile.cost = replay(*puzzle, puzzle->start(), request.plan).score.in(request.metric);
    profile.exact = request.optimal;
    const std::vector<Position> positions = sample(*puzzle, request, profile);
    for (const std::string& heuristic : request.heuristics) {
        SolveRequest one;
        one.heuristic = heuristic;
        one.metric = request.metric;
        const auto own = std::ranges::find(request.own, heuristic, &OwnHeuristic::name);
        if (own != request.own.end()) one.own = *own;
        search::Monitor monitor(request.limits, stop);
        monitor.run([&] {
            try {
                one = complete(*puzzle, std::move(one));
                profile.curves.push_back(trace_curve(*puzzle, one, request.plan, profile, positions, monitor));
            } catch (const EvaluatorError&) {
                // A search with the heuristic is where its faults are reported.
            }
        });
    }
    return profile;
}

}  // namespace puzzlescope::model
