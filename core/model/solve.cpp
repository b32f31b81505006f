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

/// Starts the request where its game stands. Returns whether a plan from there needs a push.
bool take_up_game(const Puzzle& puzzle, SolveRequest& request) {
    if (!request.played) return false;
    Replay game = replay(puzzle, puzzle.start(), *request.played);
    if (game.illegal_step) throw BadRequest("the game to go on from has an illegal step");
    request.from = std::move(game.end);
    if (game.score.pushes >= puzzle.least_pushes()) return false;

    // Only the puzzle's own solver can be told so.
    request.settings = {.algorithm = search::Algorithm::automatic};
    request.limits.max_expanded = search::no_budget;
    request.heuristic.clear();
    request.own.reset();
    return true;
}

/// As complete(), and says whether a plan needs a push.
SolveRequest fill_in(const Puzzle& puzzle, SolveRequest request, bool& needs_push) {
    needs_push = take_up_game(puzzle, request);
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
    if (request.known_plan) {
        const Replay known = replay(puzzle, *request.from, *request.known_plan);
        const bool lacks_push = needs_push && known.score.pushes == 0;
        if (!known.solves || lacks_push) throw BadRequest("the plan to improve does not solve the level");
    }
    return request;
}

search::Monitor::Referee referee_for(const Puzzle& puzzle, const SolveRequest& request, bool needs_push) {
    const Position from = request.from.value_or(Position());
    search::Monitor::Referee plain = referee(puzzle, from, request.metric.value_or(Metric::moves));
    if (!needs_push) return plain;
    return [&puzzle, from, plain](const Plan& plan, Cost cost) {
        plain(plan, cost);
        PUZZLESCOPE_ASSERT(replay(puzzle, from, plan).score.pushes > 0, "a plan has a push if the game needs one");
    };
}

}  // namespace

SolveRequest complete(const Puzzle& puzzle, SolveRequest request) {
    bool needs_push = false;
    return fill_in(puzzle, std::move(request), needs_push);
}

SolveJob::SolveJob(PuzzlePtr puzzle, SolveRequest request)
    : puzzle_(std::move(puzzle)),
      request_(fill_in(*puzzle_, std::move(request), needs_push_)),
      monitor_(request_.limits, stop_.get_token(), referee_for(*puzzle_, request_, needs_push_)) {}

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
    monitor_.prove_bound(request_.known_bound);
    if (const std::optional<Plan>& plan = request_.known_plan) {
        monitor_.offer(*plan, replay(*puzzle_, from, *plan).score.in(metric));
    }
    monitor_.listen(request_.on_plan);

    if (puzzle_->is_impossible(from)) {
        monitor_.prove_bound(infinite_cost);
    } else if (needs_push_) {
        if (observer != nullptr) throw BadRequest("a search for a plan with a push cannot be watched");
        monitor_.stop_when_proved();
        puzzle_->solve_with_a_push(from, metric, monitor_);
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
