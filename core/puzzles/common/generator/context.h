// What every generator works with: the order, seeded chance, and a count of the work done.
#pragma once

#include <array>
#include <cstdint>
#include <random>
#include <stop_token>

#include "core/model/puzzle.h"
#include "core/search/monitor.h"

namespace puzzlescope::generator {

/// Thrown out of a generator that was asked to stop.
struct Stopped {};

/// A level must depend on its recipe alone. So effort is counted and never timed, and chance comes straight from the
/// Mersenne Twister, whose output the standard fixes, as it does not fix the distributions'. For the same reason no
/// expression may draw twice where C++ leaves the order open.
class Context {
public:
    Context(int size, int difficulty, std::uint64_t seed, std::stop_token stop)
        : size_(size), difficulty_(difficulty), random_(seed), stop_(std::move(stop)) {}

    [[nodiscard]] int size() const { return size_; }
    /// The value for this difficulty, from those for the easiest to the hardest.
    [[nodiscard]] int graded(const std::array<int, 5>& values) const {
        return values.at(static_cast<std::size_t>(difficulty_ - 1));
    }

    template <class Whole>
    Whole below(Whole limit) {
        return static_cast<Whole>(random_() % static_cast<std::uint64_t>(limit));
    }
    /// Both ends included.
    int between(int least, int most) { return least + below(most - least + 1); }
    bool one_in(int times) { return below(times) == 0; }
    template <class Items>
    auto& any_of(Items& items) {
        return items[below(items.size())];
    }

    /// Throws Stopped.
    void spend(std::int64_t work = 1) {
        spent_ += work;
        if (stop_.stop_requested()) throw Stopped{};
    }
    [[nodiscard]] std::int64_t spent() const { return spent_; }

    /// For containers to count their memory against. It sets no other limit.
    search::Monitor& monitor() { return monitor_; }

    /// From the puzzle's own solver with no time limit, so only for levels that are known to be small. An optimum is
    /// the same however it was found, so the solver's work is not counted. Throws Stopped.
    std::optional<Cost> optimum(const model::PuzzlePtr& puzzle, model::Metric metric);

private:
    int size_;
    int difficulty_;
    std::mt19937_64 random_;
    std::stop_token stop_;
    std::int64_t spent_ = 0;
    search::Monitor monitor_;
};

}  // namespace puzzlescope::generator
