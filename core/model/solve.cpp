#include "core/model/solve.h"

#include <cmath>

#include "core/model/errors.h"
#include "core/model/own/space.h"
#include "core/model/replay.h"

namespace puzzlescope::model {
namespace {

bool needs_shared_engine(const Kind& kind, const SolveRequest& request) {
    const search::Settings& settings = request.settings;
    return settings.algorithm != search::Algorithm::automatic || settings.bounds.any() || settings.cycle_check ||
           settings.evaluation || request.limits.max_expanded != search::no_budget ||
           request.heuristic != kind.strongest_admissible(*request.metric).name;
}

}  // namespace

SolveRequest complete(const Puzzle& puzzle, SolveRequest request) {
    const Kind& kind = puzzle.kind();
    const Metric metric = request.metric.value_or(puzzle.default_metric());
    if (!kind.metrics.contains(metric)) {
        throw BadRequest(std::string(kind.title) + " is not counted in " + std::string(name_of(metric)));
    }
    if (!std::isfinite(request.settings.weight) || request.settings.weight < 0) {
        throw BadRequest("the weight must be a number of 0 or more");
    }
    request.metric = metric;
    if (request.own) {
        request.heuristic = request.own->name();
        request.settings.admissible = request.settings.sound_dead_ends = false;
    } else {
        const HeuristicInfo& heuristic =
            request.heuristic.empty() ? kind.strongest_admissible(metric) : kind.heuristic(request.heuristic);
        request.heuristic = heuristic.name;
        request.settings.admissible = heuristic.admissible.contains(metric);
    }
    if (!request.from) request.from = puzzle.start();
    if (request.known_plan && !replay(puzzle, *request.from, *request.known_plan).solves) {
        throw BadRequest("the plan to improve does not solve the level");
    }
    return request;
}

SolveJob::SolveJob(PuzzlePtr puzzle, SolveRequest request)
    : puzzle_(std::move(puzzle)),
      request_(complete(*puzzle_, std::move(request))),
      monitor_(request_.limits, stop_.get_token(), referee(*puzzle_, *request_.from, *request_.metric)) {}

SolveResult SolveJob::run(Observer* observer) {
    std::optional<EvaluatorFault> fault;
    search::Result result = monitor_.run([&] {
        try {
            search(observer);
        } catch (const EvaluatorError& error) {
            fault = error.fault();
        }
    });
    return {std::move(result), *request_.metric, own_start_h_, std::move(fault)};
}

void SolveJob::search(Observer* observer) {
    const Position& from = *request_.from;
    const Metric metric = *request_.metric;
    if (const std::optional<Plan>& plan = request_.known_plan) {
        monitor_.offer(*plan, replay(*puzzle_, from, *plan).score.in(metric));
    }
    if (puzzle_->is_impossible(from)) {
        monitor_.prove_bound(infinite_cost);
    } else if (request_.own && (observer != nullptr || request_.settings.uses_heuristic())) {
        const Purpose purpose = observer != nullptr ? Purpose::watching : Purpose::searching;
        const std::unique_ptr<SearchSpace> space = open_space(*puzzle_, request_, monitor_, purpose);
        own_start_h_ = space->real_estimate(space->start(), {});
        space->search(request_.settings, observer)->finish();
    } else if (observer != nullptr) {
        puzzle_->search_space(from, metric, request_.heuristic, monitor_)
            ->search(request_.settings, observer)
            ->finish();
    } else if (needs_shared_engine(puzzle_->kind(), request_)) {
        // A blind search should not wait for the tables of a heuristic that it never asks.
        const std::string heuristic = request_.settings.uses_heuristic() ? request_.heuristic : "zero";
        puzzle_->search_space(from, metric, heuristic, monitor_)->run(request_.settings);
    } else if (puzzle_->is_goal(from)) {
        monitor_.offer({}, 0);
    } else {
        monitor_.stop_when_proved();
        puzzle_->solve(from, metric, monitor_);
    }
}

}  // namespace puzzlescope::model
