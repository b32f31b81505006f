#include "ui/own/live_value.h"

#include <variant>

#include <QThreadPool>

#include "core/model/inspect/game_evaluator.h"
#include "core/model/replay.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// Long enough for a slow machine to import numpy and scipy.
constexpr int patience_seconds = 10;
constexpr int prompt_milliseconds = 400;

struct Values {
    double theirs = 0;
    double ours = 0;
};

}  // namespace

/// Used by one worker at a time.
struct LiveValue::Probe {
    Probe(model::PuzzlePtr level, model::OwnHeuristicPtr chosen)
        : puzzle(std::move(level)),
          heuristic(std::move(chosen)),
          our_name(puzzle->kind().strongest_admissible(model::Metric::moves).name) {}

    /// Nothing while it is still on its way through the game, so that only one slow answer uses up the patience.
    std::optional<Values> values(const Plan& moves) {
        constexpr double slice_seconds = 0.1;
        if (!theirs) theirs.emplace(*puzzle, *heuristic, monitor);
        const std::optional<double> h = theirs->value_after(moves, slice_seconds);
        if (!h) return std::nullopt;
        if (!ours) ours = puzzle->search_space(puzzle->start(), model::Metric::moves, our_name, monitor);
        return Values{*h, ours->real_estimate(replay(*puzzle, puzzle->start(), moves).end, {})};
    }

    const model::PuzzlePtr puzzle;
    const model::OwnHeuristicPtr heuristic;
    const std::string_view our_name;
    std::stop_source stop;
    search::Monitor monitor{{}, stop.get_token()};
    std::optional<model::GameEvaluator> theirs;
    std::unique_ptr<model::SearchSpace> ours;
};

LiveValue::LiveValue() {
    promptness_.setSingleShot(true);
    promptness_.setInterval(prompt_milliseconds);
    connect(&promptness_, &QTimer::timeout, this, &LiveValue::became_late);
    patience_.setSingleShot(true);
    patience_.setInterval(patience_seconds * 1000);
    connect(&patience_, &QTimer::timeout, this, [this] {
        const QString cause =
            tr("%1 gave no answer in %2 s, on this board or on the way to it; is there a loop that never ends?");
        const model::Position board = replay(*puzzle_, puzzle_->start(), latest_.value_or(Plan())).end;
        give_up();
        emit failed(
            {.cause = cause.arg(qt(heuristic_->name())).arg(patience_seconds).toStdString(), .position = board});
    });
}

void LiveValue::ask(const model::OwnHeuristicPtr& heuristic, const model::PuzzlePtr& puzzle, const Plan& moves) {
    if (heuristic != heuristic_ || puzzle != puzzle_) close();
    if (latest_ == moves) return;
    heuristic_ = heuristic;
    puzzle_ = puzzle;
    latest_ = moves;
    is_sent_ = false;
    if (!errand_.busy()) promptness_.start();
    dispatch();
}

void LiveValue::close() {
    give_up();
    latest_.reset();
}

/// Ending a process takes a moment, so a worker lets go of it.
void LiveValue::give_up() {
    errand_.cancel();
    promptness_.stop();
    patience_.stop();
    if (!probe_) return;
    probe_->stop.request_stop();
    worker_pool().start([probe = std::move(probe_)]() mutable { probe.reset(); });
}

void LiveValue::dispatch() {
    using Outcome = std::variant<std::optional<Values>, model::EvaluatorFault>;
    if (errand_.busy() || !latest_ || std::exchange(is_sent_, true)) return;
    if (!probe_) probe_ = std::make_shared<Probe>(puzzle_, heuristic_);
    patience_.start();
    errand_.start(
        [probe = probe_, moves = *latest_](const std::stop_token& /*stop*/) -> Outcome {
            try {
                return probe->values(moves);
            } catch (const model::EvaluatorError& error) {
                return error.fault();
            }
        },
        [this](const Outcome& outcome) {
            patience_.stop();
            if (const auto* fault = std::get_if<model::EvaluatorFault>(&outcome)) return fail(*fault);
            const std::optional<Values>& values = std::get<0>(outcome);
            if (values && is_sent_) {
                promptness_.stop();
                return emit answered(values->theirs, qt(probe_->our_name), values->ours);
            }
            is_sent_ = false;
            dispatch();
        },
        [this](const QString& message) { fail({.cause = message.toStdString()}); });
}

/// A later board may have a value, and if one is waiting, it gets a new process.
void LiveValue::fail(const model::EvaluatorFault& fault) {
    give_up();
    emit failed(fault);
    dispatch();
}

}  // namespace puzzlescope::ui
