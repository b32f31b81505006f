#include "ui/compare/race.h"

#include <algorithm>
#include <cmath>

#include "ui/picker/search_picker.h"

namespace puzzlescope::ui {
namespace {

constexpr std::chrono::milliseconds race_poll_interval(25);

/// A blind search has no h to be drawn by, so it borrows the first that another run uses, or else the default.
std::string borrowed_heuristic(const std::vector<model::Contender>& runs, const model::Kind& kind,
                               model::Metric metric) {
    for (const model::Contender& run : runs) {
        const bool has_built_in = info_of(run.algorithm).informed && !run.own && !run.heuristic.empty();
        if (has_built_in && run.heuristic != "zero") return run.heuristic;
    }
    return std::string(kind.strongest_admissible(metric).name);
}

/// The same search, in a form that can be watched.
std::optional<model::Contender> search_to_record(model::Contender run, const std::string& borrowed) {
    if (!info_of(run.algorithm).informed) return model::Contender{run.algorithm, borrowed};
    if (run.algorithm != search::Algorithm::automatic) return run;
    if (!run.own) return std::nullopt;
    run.algorithm = search::Algorithm::anytime_wastar;
    return run;
}

/// A user's code is not run again once they have stopped the comparison. Nor is it taken into the expansion in which it
/// ran out of time, from which it may never return.
std::uint64_t expansions_to_record(const model::Trial& trial, bool is_own, bool was_stopped) {
    const std::uint64_t expanded = trial.statistics.expanded;
    if (!is_own) return expanded;
    if (was_stopped) return 0;
    return trial.ending == search::Ending::time && expanded > 0 ? expanded - 1 : expanded;
}

/// Up to the next of 1, 2 ... 10, 12, 14 ... 20, 25 ... 50, 60 ... 100, 120 and so on, so that an axis seldom changes.
Cost round_up(Cost number) {
    Cost power = 1;
    while (number > 10 * power) power *= 10;
    const Cost tenths = number <= 2 * power ? 2 : number <= 5 * power ? 5 : 10;
    const Cost unit = std::max(1, power * tenths / 10);
    return (number + unit - 1) / unit * unit;
}

}  // namespace

Race::Race(const model::PuzzlePtr& puzzle, const model::Comparison& comparison, const model::PieceCells& piece_cells,
           int pace)
    : pace_(pace),
      metric_(comparison.row(0).metric),
      poller_([this] { return !is_ready_ || is_recording(); }, [this] { poll(); }, race_poll_interval) {
    add_lanes(puzzle, comparison, piece_cells);
    std::vector<std::uint64_t> lengths;
    for (const Lane& lane : lanes_) {
        lengths.push_back(lane.length());
        best_cost_ = std::min(best_cost_, lane.trial().statistics.best_cost);
    }
    clock_ = RaceClock(lengths);
    record();
    set_up_games(puzzle);
    poller_.start();
}

void Race::add_lanes(const model::PuzzlePtr& puzzle, const model::Comparison& comparison,
                     const model::PieceCells& piece_cells) {
    // A watched search is slower, and shares its thread.
    constexpr double slowdown = 3;
    constexpr double least_seconds = 30;

    const std::vector<model::Contender>& runs = comparison.request().contenders;
    const std::vector<model::Trial> trials = comparison.row(0).trials;
    const std::string borrowed = borrowed_heuristic(runs, puzzle->kind(), metric_);
    search::Limits limits = comparison.request().limits;
    limits.seconds = std::max(least_seconds, limits.seconds * slowdown);
    limits.memory_bytes /= runs.size();
    const bool was_stopped = std::ranges::any_of(trials, [](const model::Trial& trial) {
        return !trial.is_over() || trial.ending == search::Ending::cancelled;
    });

    for (std::size_t run = 0; run < runs.size(); ++run) {
        const bool has_run = trials[run].stage == model::Trial::Stage::done;
        const std::optional<model::Contender> search = has_run ? search_to_record(runs[run], borrowed) : std::nullopt;
        lanes_.emplace_back(trials[run], search, piece_cells);
        recordings_.emplace_back();
        if (!search) continue;
        model::SolveRequest request = request_for(*search);
        request.metric = metric_;
        request.limits = limits;
        const std::uint64_t expansions = expansions_to_record(trials[run], search->own != nullptr, was_stopped);
        recordings_.back() = std::make_shared<model::Recording>(puzzle, request, expansions);
    }
}

/// Our heuristics share one thread, which leaves a core to the window. A user's has its own, as it may be slow to
/// answer.
void Race::record() {
    using Recordings = std::vector<std::shared_ptr<model::Recording>>;
    std::vector<Recordings> threads(1);
    for (std::size_t run = 0; run < lanes_.size(); ++run) {
        if (!recordings_[run]) continue;
        Recordings& thread = lanes_[run].search()->own ? threads.emplace_back() : threads.front();
        thread.push_back(recordings_[run]);
    }
    const auto fail = [this](const QString& cause) {
        report_failure(tr("The searches could not be recorded: %1"), cause);
        for (Lane& lane : lanes_) lane.take({.expanded = lane.recorded(), .is_over = true});
    };
    for (Recordings& thread : threads) {
        const auto work = [recordings = std::move(thread)](const std::stop_token& stop) {
            model::Recording::record_together(recordings, stop);
            return true;
        };
        errands_.idle().start(
            work, [](bool /*done*/) {}, fail);
    }
}

/// A depth-first plan can have millions of steps, so the games are set up on a worker.
void Race::set_up_games(const model::PuzzlePtr& puzzle) {
    std::vector<std::shared_ptr<const Plan>> plans;
    for (const Lane& lane : lanes_) plans.push_back(lane.trial().plan);
    errands_.idle().start(
        [puzzle, plans](const std::stop_token& /*stop*/) {
            std::vector<model::Game> games;
            for (const std::shared_ptr<const Plan>& plan : plans) {
                games.emplace_back(puzzle);
                if (plan) games.back().set_future(*plan, true);
            }
            return games;
        },
        [this](std::vector<model::Game> games) { games_ = std::move(games); },
        [this, puzzle](const QString& cause) {
            report_failure(tr("The plans cannot be played: %1"), cause);
            games_ = std::vector<model::Game>(lanes_.size(), model::Game(puzzle));
        });
}

bool Race::is_recording() const {
    return std::ranges::any_of(lanes_, &Lane::is_recording);
}

/// The race waits half a second at most for its recordings. The clock is slow at first, so they stay ahead of it.
void Race::poll() {
    constexpr int polls_of_head_start = 20;
    for (std::size_t run = 0; run < lanes_.size(); ++run) {
        if (lanes_[run].is_recording()) lanes_[run].take(recordings_[run]->take_news());
    }
    choose_scales();
    if (games_.empty()) return;
    seek(tick_);
    if (is_ready_) return emit grew();
    is_ready_ = !is_recording() || ++polls_ >= polls_of_head_start;
    if (is_ready_) emit ready();
}

/// The pictures are there to be compared, so they share their axes. But a search that goes far deeper than the others,
/// as depth-first does, gets an axis of g to itself; and an h that is far above the cost, such as a marker, is cut off.
void Race::choose_scales() {
    constexpr Cost farthest_shared = 2;
    constexpr Cost highest_shown = 3;

    Cost depth = best_cost_;
    for (const Lane& lane : lanes_) {
        if (best_cost_ == infinite_cost && lane.recorded() > 0) depth = std::min(depth, lane.reach().g);
    }
    if (depth == infinite_cost) return;

    NodePiles::Scale shared{std::max(depth, 1), best_cost_ < infinite_cost ? std::max(best_cost_, 1) : 1};
    Cost height = shared.g;
    for (const Lane& lane : lanes_) {
        if (lane.reach().g <= farthest_shared * depth) shared.g = std::max(shared.g, lane.reach().g);
        shared.h = std::max(shared.h, lane.reach().h);
        const Cost start_h = lane.trial().start_h.value_or(0);
        if (start_h < infinite_cost / highest_shown) height = std::max(height, start_h);
    }
    shared.h = std::min(shared.h, highest_shown * height);
    for (Lane& lane : lanes_) lane.set_scale({round_up(std::max(shared.g, lane.reach().g)), round_up(shared.h)});
}

/// At the usual pace, unless the plan would then take more than a quarter of a minute.
double Race::ticks_per_move(std::size_t run) const {
    constexpr double longest_plan_ticks = 15 * RaceClock::ticks_per_second;
    const auto moves = static_cast<double>(std::max<std::size_t>(game_of(run).length(), 1));
    return std::min<double>(RaceClock::ticks_per_step * pace_, longest_plan_ticks / moves);
}

int Race::length() const {
    int ticks = 0;
    for (std::size_t run = 0; run < games_.size(); ++run) {
        const double playing = static_cast<double>(games_[run].length()) * ticks_per_move(run);
        ticks = std::max(ticks, clock_.tick_of(lanes_[run].length()) + static_cast<int>(std::ceil(playing)));
    }
    return ticks;
}

void Race::seek(int tick) {
    tick_ = tick;
    for (std::size_t run = 0; run < games_.size(); ++run) {
        constexpr double rounding = 1e-6;  // So that the last tick has the last move.
        lanes_[run].seek(expansions());
        const int ticks_of_plan = std::max(0, tick - clock_.tick_of(lanes_[run].length()));
        const auto moves = static_cast<std::size_t>(ticks_of_plan / ticks_per_move(run) + rounding);
        games_[run].seek(std::min(moves, games_[run].length()));
    }
}

std::optional<int> Race::place_of(std::size_t run) const {
    if (!lanes_[run].trial().answered()) return std::nullopt;
    const auto is_ahead = [&](const Lane& other) {
        return other.trial().answered() && other.length() < lanes_[run].length();
    };
    return 1 + static_cast<int>(std::ranges::count_if(lanes_, is_ahead));
}

std::optional<double> Race::work_of(std::size_t run) const {
    std::uint64_t least = lanes_[run].length();
    for (const Lane& lane : lanes_) {
        if (lane.trial().answered()) least = std::min(least, lane.length());
    }
    if (least == 0) return std::nullopt;
    return static_cast<double>(lanes_[run].length()) / static_cast<double>(least);
}

}  // namespace puzzlescope::ui
