#include "ui/own/live_value.h"

#include <variant>

#include <QThreadPool>

#include "core/model/own/space.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// Long enough for a slow machine to import numpy and scipy.
constexpr int patience_seconds = 10;

}  // namespace

/// Used by one worker at a time.
struct LiveValue::Probe {
    Probe(model::PuzzlePtr level, const model::OwnHeuristicPtr& heuristic) : puzzle(std::move(level)) {
        request.metric = model::Metric::moves;
        ours = complete(*puzzle, request);
        request.own = heuristic;
        request = complete(*puzzle, request);
    }

    std::pair<double, double> values(const Question& question) {
        if (!own_space) own_space = open_space(*puzzle, request, monitor, model::Purpose::watching);
        const double h = own_space->real_estimate(question.position, {.g = question.g});
        if (!our_space) our_space = open_space(*puzzle, ours, monitor, model::Purpose::watching);
        return {h, our_space->real_estimate(question.position, {})};
    }

    const model::PuzzlePtr puzzle;
    model::SolveRequest request;
    model::SolveRequest ours;
    std::stop_source stop;
    search::Monitor monitor{{}, stop.get_token()};
    std::unique_ptr<model::SearchSpace> own_space;
    std::unique_ptr<model::SearchSpace> our_space;
};

LiveValue::LiveValue() {
    patience_.setSingleShot(true);
    patience_.setInterval(patience_seconds * 1000);
    connect(&patience_, &QTimer::timeout, this, [this] {
        const QString cause = tr("%1 gave no answer in %2 s; is there a loop that never ends?");
        fail({.cause = cause.arg(qt(heuristic_->name())).arg(patience_seconds).toStdString(),
              .position = latest_->position});
    });
}

void LiveValue::ask(const model::OwnHeuristicPtr& heuristic, const model::PuzzlePtr& puzzle,
                    const model::Position& position, Cost g) {
    if (heuristic != heuristic_ || puzzle != puzzle_) close();
    if (latest_ == Question{position, g}) return;
    heuristic_ = heuristic;
    puzzle_ = puzzle;
    latest_ = {position, g};
    is_sent_ = false;
    dispatch();
}

/// Ending a process takes a moment, so a worker lets go of it.
void LiveValue::close() {
    errand_.cancel();
    patience_.stop();
    latest_.reset();
    if (!probe_) return;
    probe_->stop.request_stop();
    worker_pool().start([probe = std::move(probe_)]() mutable { probe.reset(); });
}

void LiveValue::dispatch() {
    using Outcome = std::variant<std::pair<double, double>, model::EvaluatorFault>;
    if (errand_.busy() || std::exchange(is_sent_, true)) return;
    if (!probe_) probe_ = std::make_shared<Probe>(puzzle_, heuristic_);
    patience_.start();
    errand_.start(
        [probe = probe_, question = *latest_](const std::stop_token& /*stop*/) -> Outcome {
            try {
                return probe->values(question);
            } catch (const model::EvaluatorError& error) {
                return error.fault();
            }
        },
        [this](const Outcome& outcome) {
            patience_.stop();
            if (const auto* fault = std::get_if<model::EvaluatorFault>(&outcome)) return fail(*fault);
            emit answered(std::get<0>(outcome).first, qt(probe_->ours.heuristic), std::get<0>(outcome).second);
            dispatch();
        },
        [this](const QString& message) { fail({.cause = message.toStdString()}); });
}

/// The question stays the latest, so the same board is not asked about again and again.
void LiveValue::fail(const model::EvaluatorFault& fault) {
    const std::optional<Question> asked = latest_;
    close();
    if (is_sent_) latest_ = asked;
    emit failed(fault);
}

}  // namespace puzzlescope::ui
