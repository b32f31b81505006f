#include "core/model/compare/profile.h"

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

}  // namespace

Profile profile(const PuzzlePtr& puzzle, ProfileRequest request, const std::stop_token& stop) {
    if (!request.optimal) seek_optimum(puzzle, request, stop);
    Profile profile;
    profile.cost = replay(*puzzle, puzzle->start(), request.plan).score.in(request.metric);
    profile.exact = request.optimal;
    const std::vector<Position> positions = sample(*puzzle, request, profile);
    for (const std::string& heuristic : request.heuristics) {
        search::Monitor monitor(request.limits, stop);
        monitor.run([&] {
            const auto space = puzzle->search_space(puzzle->start(), request.metric, heuristic, monitor);
            Profile::Curve curve{heuristic, {}};
            for (const Position& position : positions) {
                monitor.check();
                curve.values.push_back(space->estimate(position));
            }
            profile.curves.push_back(std::move(curve));
        });
    }
    return profile;
}

}  // namespace puzzlescope::model
