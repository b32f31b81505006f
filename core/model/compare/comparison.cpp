#include "core/model/compare/comparison.h"

#include <algorithm>
#include <future>

namespace puzzlescope::model {
namespace {

using Stage = Trial::Stage;

int count_workers(const ComparisonRequest& request) {
    const int cores = std::clamp(request.limits.threads, 1, search::default_thread_count());
    const std::size_t trials = std::max<std::size_t>(1, request.level_count * request.contenders.size());
    return static_cast<int>(std::min(static_cast<std::size_t>(cores), trials));
}

std::optional<Cost> estimate_start(const Puzzle& puzzle, const SolveRequest& request, std::stop_token stop) {
    std::optional<Cost> h;
    search::Monitor monitor(request.limits, std::move(stop));
    monitor.run([&] {
        const auto space = puzzle.search_space(*request.from, *request.metric, request.heuristic, monitor);
        h = space->estimate(space->start());
    });
    return h;
}

}  // namespace

Comparison::Comparison(ComparisonRequest request)
    : request_(std::move(request)),
      workers_(count_workers(request_)),
      stopped_(request_.contenders.size()),
      rows_wanted_(request_.contenders.empty() ? 0 : request_.level_count),
      standings_(request_.contenders.size()) {
    if (rows_wanted_ > 0) open_row();
}

void Comparison::open_row() {
    const std::size_t index = request_.level_at(rows_.size());
    const Level level = request_.collection->level(index);
    last_puzzle_ = level.puzzle;
    rows_.push_back({.index = index, .title = level.title, .trials = std::vector<Trial>(stopped_.size())});
    if (level.puzzle) {
        rows_.back().kind = &level.puzzle->kind();
        rows_.back().metric = request_.metric.value_or(level.puzzle->default_metric());
    }
    for (std::size_t contender = 0; contender < stopped_.size(); ++contender) {
        if (level.fault) {
            settle(rows_.size() - 1, contender, {.stage = Stage::refused, .refusal = level.fault->text});
        } else if (stopped_[contender]) {
            settle(rows_.size() - 1, contender, {.stage = Stage::done});
        }
    }
}

bool Comparison::take_next(Slot& slot) {
    for (; !rows_.empty(); open_row()) {
        std::vector<Trial>& trials = rows_.back().trials;
        const auto queued = std::ranges::find(trials, Stage::queued, &Trial::stage);
        if (queued != trials.end()) {
            queued->stage = Stage::running;
            slot = {rows_.size() - 1, static_cast<std::size_t>(queued - trials.begin()), last_puzzle_};
            return true;
        }
        if (rows_.size() == rows_wanted_) break;
    }
    return false;
}

void Comparison::settle(std::size_t row, std::size_t contender, Trial trial) {
    rows_[row].trials[contender] = std::move(trial);
    ++trials_over_;
    if (std::ranges::all_of(rows_[row].trials, &Trial::is_over)) standings_.add(rows_[row]);
}

bool Comparison::work(const std::stop_token& hold) {
    std::unique_lock lock(mutex_);
    for (Slot slot; !hold.stop_requested();) {
        if (!take_next(slot)) return true;
        running_.push_back(&slot);
        lock.unlock();
        Trial trial;
        try {
            trial = attempt(slot);
        } catch (const std::exception& error) {
            trial = {.stage = Stage::refused, .refusal = error.what()};
        } catch (...) {
            trial = {.stage = Stage::refused, .refusal = "it failed, and the cause is unknown"};
        }
        lock.lock();
        std::erase(running_, &slot);
        settle(slot.row, slot.contender, std::move(trial));
    }
    return false;
}

SolveRequest Comparison::request_for(const Slot& slot) const {
    const Contender& contender = request_.contenders[slot.contender];
    SolveRequest request;
    request.settings.algorithm = contender.algorithm;
    request.settings.weight = contender.weight;
    request.heuristic = info_of(contender.algorithm).informed ? contender.heuristic : "zero";
    if (info_of(contender.algorithm).informed) request.own = contender.own;
    if (request.own) request.own->check_level(*slot.puzzle);
    request.metric = request_.metric;
    request.limits = request_.limits;
    request.limits.threads = 1;
    request.on_plan = request_.on_plan;
    request.limits.memory_bytes /= static_cast<std::size_t>(workers_);
    return complete(*slot.puzzle, std::move(request));
}

Trial Comparison::attempt(Slot& slot) {
    const SolveRequest request = request_for(slot);
    Trial trial{.stage = Stage::running, .admissible = request.settings.admissible};
    // An own heuristic is loaded once for a trial, so its value at the start comes with the result.
    if (info_of(request.settings.algorithm).informed && !request.own) {
        trial.start_h = estimate_start(*slot.puzzle, request, slot.stop.get_token());
    }

    const auto job = std::make_shared<SolveJob>(slot.puzzle, request);
    const std::stop_callback forward(slot.stop.get_token(), [&] { job->stop(); });
    {
        const std::lock_guard lock(mutex_);
        rows_[slot.row].trials[slot.contender] = trial;
        slot.job = job;
    }
    SolveResult result = job->run();

    trial.stage = Stage::done;
    trial.status = result.status;
    trial.ending = result.ending;
    trial.statistics = result.statistics;
    trial.improvements = std::move(result.improvements);
    trial.fault = std::move(result.fault);
    trial.real_start_h = result.own_start_h;
    if (result.own_start_h) trial.start_h = search::as_cost(*result.own_start_h);
    if (result.plan && request_.level_count == 1) trial.plan = std::make_shared<Plan>(std::move(*result.plan));
    return trial;
}

void Comparison::run() {
    const auto work_or_stop = [this] {
        try {
            work();
        } catch (...) {
            stop();
            throw;
        }
    };
    // Futures carry a helper's exception to this thread, and wait for their helpers if this one throws.
    std::vector<std::future<void>> helpers(static_cast<std::size_t>(workers_ - 1));
    for (std::future<void>& helper : helpers) helper = std::async(std::launch::async, work_or_stop);
    work_or_stop();
    for (std::future<void>& helper : helpers) helper.get();
}

void Comparison::stop() {
    for (std::size_t contender = 0; contender < request_.contenders.size(); ++contender) stop_contender(contender);
}

void Comparison::stop_contender(std::size_t contender) {
    const std::lock_guard lock(mutex_);
    stopped_.at(contender) = true;
    if (std::ranges::find(stopped_, false) == stopped_.end()) rows_wanted_ = rows_.size();
    for (Slot* slot : running_) {
        if (slot->contender == contender) slot->stop.request_stop();
    }
    if (!rows_.empty() && rows_.back().trials[contender].stage == Stage::queued) {
        settle(rows_.size() - 1, contender, {.stage = Stage::done});
    }
}

LevelTrials Comparison::row(std::size_t row) const {
    const std::lock_guard lock(mutex_);
    if (row >= rows_.size()) {
        const std::size_t index = request_.level_at(row);
        return {.index = index,
                .title = request_.collection->title_of(index),
                .trials = std::vector<Trial>(stopped_.size())};
    }
    LevelTrials copy = rows_[row];
    for (const Slot* slot : running_) {
        if (slot->row != row || !slot->job) continue;
        copy.trials[slot->contender].improvements = slot->job->monitor().improvements();
        copy.trials[slot->contender].statistics = slot->job->monitor().statistics();
    }
    return copy;
}

Standings Comparison::standings() const {
    const std::lock_guard lock(mutex_);
    return standings_;
}

std::size_t Comparison::trials_over() const {
    const std::lock_guard lock(mutex_);
    return trials_over_;
}

bool Comparison::is_over() const {
    const std::lock_guard lock(mutex_);
    return standings_.levels == rows_wanted_;
}

}  // namespace puzzlescope::model
