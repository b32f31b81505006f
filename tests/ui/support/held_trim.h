// A stand-in for a Sokoban level, whose search can be stopped at an exact moment on any machine.
#pragma once

#include <atomic>
#include <thread>

#include "core/puzzles/sokoban/solver/solver.h"
#include "tests/support/levels.h"

namespace puzzlescope::test {

/// Its first plan is soon found, wanders, and is then trimmed.
inline sokoban::Level storeroom() {
    return {{
        "...  #         ",
        "...  # $ $ # $ ",
        "...     $  #   ",
        "...  # $ $   $ ",
        "######  $  # $ ",
        "###### $ $ # $ ",
        "######     #  @",
    }};
}

/// Sokoban's own solver, interrupted as it begins to trim its first plan: a budget of the nodes that finding takes runs
/// out just there. The plan that it then hands over is held up until the search has been told to stop.
class HeldInItsTrim final : public RulesPuzzle<sokoban::Rules> {
public:
    HeldInItsTrim() : RulesPuzzle(storeroom()) {}

    void solve(const model::Position& from, model::Metric metric, search::Monitor& monitor) const override {
        search::Limits limits{.threads = 1, .first_plan_only = true};
        search::Monitor untrimmed(limits);
        untrimmed.run([&] { sokoban::solver::solve(rules(), from, metric, untrimmed, {.shortening = false}); });
        limits.max_expanded = untrimmed.statistics().expanded;

        search::Monitor trimming(limits);
        trimming.listen([&](const Plan& plan, Cost cost) {
            held_moves = trimming.cut_short() ? cost : -1;
            try {
                for (;; std::this_thread::yield()) monitor.check();
            } catch (const search::Interrupted&) {
                monitor.offer(plan, cost);
            }
        });
        sokoban::solver::solve(rules(), from, metric, trimming);
    }

    [[nodiscard]] const model::Kind& kind() const override { return real->kind(); }
    [[nodiscard]] model::PuzzlePtr starting_at(const model::Position& at) const override {
        return real->starting_at(at);
    }
    [[nodiscard]] std::string write_plan(const model::Position& from, const Plan& plan) const override {
        return real->write_plan(from, plan);
    }
    [[nodiscard]] Plan read_plan(std::string_view text) const override { return real->read_plan(text); }
    [[nodiscard]] std::vector<std::string> picture(const model::Position& at) const override {
        return real->picture(at);
    }
    [[nodiscard]] std::optional<model::Deadlock> find_deadlock(const model::Position& at) const override {
        return real->find_deadlock(at);
    }
    [[nodiscard]] std::unique_ptr<model::SearchSpace> search_space(const model::Position& from, model::Metric metric,
                                                                   std::string_view heuristic,
                                                                   search::Monitor& monitor) const override {
        return real->search_space(from, metric, heuristic, monitor);
    }

    const model::PuzzlePtr real = make(storeroom());
    /// Of the plan that is held up; 0 until then, and -1 if its trim was not interrupted.
    mutable std::atomic<Cost> held_moves = 0;
};

}  // namespace puzzlescope::test
