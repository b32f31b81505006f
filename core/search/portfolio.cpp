#include "core/search/portfolio.h"

#include <array>

namespace puzzlescope::search {
namespace {

class Scheduler {
public:
    Scheduler(Monitor& monitor, std::optional<std::uint64_t> turns) : monitor_(monitor), turns_left_(turns) {}

    bool give_turn(Strategy& strategy) {
        if (!strategy || monitor_.proved() || turns_left_ == 0U) return false;
        if (turns_left_) --*turns_left_;
        monitor_.check();
        try {
            return strategy();
        } catch (const std::bad_alloc&) {
            strategy = nullptr;
            out_of_memory_ = true;
            return true;
        }
    }

    /// Returns whether any of them had work.
    bool give_turns(std::vector<Strategy>& strategies) {
        bool busy = false;
        for (Strategy& strategy : strategies) busy |= give_turn(strategy);
        return busy;
    }

    void finish(std::vector<Strategy>& strategies) {
        while (give_turns(strategies)) {
        }
    }

    [[nodiscard]] bool ran_out_of_memory() const { return out_of_memory_; }

private:
    Monitor& monitor_;
    std::optional<std::uint64_t> turns_left_;
    std::atomic<bool> out_of_memory_ = false;
};

}  // namespace

void run_portfolio(Portfolio portfolio, Monitor& monitor) {
    constexpr std::uint64_t rounds_on_one_thread = 8;
    monitor.stop_when_proved();
    Scheduler scheduler(monitor, portfolio.most_turns);
    const bool one_thread = monitor.limits().threads < 2 || portfolio.most_turns;
    for (int turn = 0; turn < portfolio.head_start; ++turn) scheduler.give_turn(portfolio.provers.front());

    bool busy = true;
    for (std::uint64_t round = 0; busy && (round < rounds_on_one_thread || one_thread); ++round) {
        busy = scheduler.give_turns(portfolio.provers);
        busy |= scheduler.give_turns(portfolio.finders);
    }
    if (busy && !monitor.proved()) {
        const std::array<std::function<void()>, 2> teams{[&] { scheduler.finish(portfolio.provers); },
                                                         [&] { scheduler.finish(portfolio.finders); }};
        monitor.run_together(teams);
    }
    if (scheduler.ran_out_of_memory() && !monitor.proved() && !portfolio.most_turns) throw std::bad_alloc();
}

}  // namespace puzzlescope::search
