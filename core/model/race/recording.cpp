#include "core/model/race/recording.h"

#include <algorithm>
#include <utility>

#include "core/model/own/space.h"

namespace puzzlescope::model {
namespace {

/// 512 draw a smooth picture. With large positions there are fewer, so that a doubling's stay within 32 kB.
std::uint64_t samples_per_doubling(std::size_t fields) {
    constexpr std::uint64_t fields_per_doubling = 16'384;
    return std::clamp<std::uint64_t>(fields_per_doubling / std::max<std::size_t>(fields, 1), 4, 512);
}

/// What the heuristic prints has been shown once already.
class QuietHeuristic final : public OwnHeuristic {
public:
    explicit QuietHeuristic(OwnHeuristicPtr heuristic) : heuristic_(std::move(heuristic)) {}

    [[nodiscard]] std::string name() const override { return heuristic_->name(); }
    [[nodiscard]] std::unique_ptr<Evaluator> open(EvaluatorTask task) const override {
        task.is_quiet = true;
        return heuristic_->open(std::move(task));
    }

private:
    OwnHeuristicPtr heuristic_;
};

SolveRequest request_to_record(const Puzzle& puzzle, SolveRequest request) {
    if (request.own) request.own = std::make_shared<QuietHeuristic>(request.own);
    request.limits.max_expanded = search::no_budget;
    return complete(puzzle, std::move(request));
}

}  // namespace

Sampler::Sampler(std::size_t fields) : per_doubling_(samples_per_doubling(fields)) {}

std::uint64_t Sampler::weigh(std::uint64_t number) {
    PUZZLESCOPE_ASSERT(number <= stretch_end_ + 1, "no expansion is passed over");
    if (number > stretch_end_) {
        if (stretch_end_ == 2 * per_doubling_ * stretch_length_) stretch_length_ *= 2;
        chosen_ = number + random_() % stretch_length_;
        stretch_end_ += stretch_length_;
    }
    return number == chosen_ ? stretch_length_ : 0;
}

struct Recording::Run {
    Run(const search::Limits& limits, std::stop_token stop) : monitor(limits, std::move(stop)) {}

    search::Monitor monitor;
    std::unique_ptr<SearchSpace> space;
    std::unique_ptr<Search> search;
};

Recording::Recording(PuzzlePtr puzzle, SolveRequest request, std::uint64_t expansions)
    : puzzle_(std::move(puzzle)),
      request_(request_to_record(*puzzle_, std::move(request))),
      wanted_(std::min(expansions, most_expansions)),
      sampler_(request_.from->size()) {}

Recording::~Recording() = default;

void Recording::record_together(std::span<const std::shared_ptr<Recording>> recordings, const std::stop_token& stop) {
    std::vector<std::shared_ptr<Recording>> unfinished(recordings.begin(), recordings.end());
    while (!unfinished.empty()) {
        std::erase_if(unfinished, [&](const std::shared_ptr<Recording>& each) { return !each->take_turn(stop); });
    }
}

bool Recording::take_turn(const std::stop_token& stop) {
    if (!run_) run_ = std::make_unique<Run>(request_.limits, stop);
    bool goes_on = false;
    bool went_another_way = false;
    try {
        goes_on = wanted_ > 0 && advance();
        went_another_way = !goes_on && expanded_ < wanted_;
    } catch (const EvaluatorError&) {
        went_another_way = expanded_ < wanted_;
    } catch (const search::Interrupted&) {
        // A limit ends the recording. What it has is still true.
    } catch (const std::bad_alloc&) {
        // So does the limit on memory.
    }
    if (!goes_on) run_.reset();
    publish(!goes_on, went_another_way);
    return goes_on;
}

bool Recording::advance() {
    constexpr double turn_seconds = 0.004;
    // Few enough that a slow search still ends its turn in time, and enough that the clock costs nothing.
    constexpr std::uint64_t visits_between_clocks = 64;
    Run& run = *run_;
    if (!run.search) {
        run.space = open_space(*puzzle_, request_, run.monitor, Purpose::searching);
        run.search = run.space->search(request_.settings, this);
    }
    const double end_of_turn = run.monitor.seconds() + turn_seconds;
    do {
        run.monitor.check();
        const bool goes_on = run.search->advance(std::min(visits_between_clocks, wanted_ - expanded_));
        if (!goes_on || expanded_ == wanted_) return false;
    } while (run.monitor.seconds() < end_of_turn);
    return true;
}

void Recording::visited(const NodeView& node, bool is_goal) {
    ++visits_;
    if (is_goal) return;
    const std::uint64_t weight = sampler_.weigh(++expanded_);
    if (weight == 0) return;
    run_->monitor.check();  // On a large board, the test for a dead end is slow.
    fresh_.push_back({.number = expanded_,
                      .visit = visits_,
                      .weight = weight,
                      .g = node.g,
                      .h = node.exact_h(),
                      .is_dead_end = puzzle_->find_deadlock(node.state).has_value(),
                      .best_cost = run_->monitor.best_cost(),
                      .position = node.state});
}

void Recording::publish(bool is_over, bool went_another_way) {
    const std::lock_guard lock(mutex_);
    std::move(fresh_.begin(), fresh_.end(), std::back_inserter(news_.samples));
    fresh_.clear();
    news_.expanded = expanded_;
    news_.is_over = is_over;
    news_.went_another_way = went_another_way;
}

Recording::News Recording::take_news() {
    const std::lock_guard lock(mutex_);
    std::vector<Sample> samples = std::exchange(news_.samples, {});
    News news = news_;
    news.samples = std::move(samples);
    return news;
}

}  // namespace puzzlescope::model
