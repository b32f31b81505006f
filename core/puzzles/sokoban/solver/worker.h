// One thread of the solver. It shares its time between finding a plan, shortening one and proving the optimum.
#pragma once

#include "core/puzzles/sokoban/solver/finding/finder.h"
#include "core/puzzles/sokoban/solver/paths/optimal_search.h"
#include "core/puzzles/sokoban/solver/paths/shortener.h"
#include "core/puzzles/sokoban/solver/proving/detour_proof.h"

namespace puzzlescope::sokoban::solver {

/// The first worker proves forward and counts detours, and the second, or else the first too, proves backward.
class Worker {
public:
    Worker(const Context& context, std::size_t number, std::size_t count, search::Monitor& monitor);

    /// A short optimal search, which is all that a small level needs. Returns whether that settled it.
    bool try_quick_proof();
    /// Goes on until the level is settled, or nothing is left to try.
    void run();

private:
    enum class Job : std::uint8_t { find, shorten, prove_forward, prove_backward, count_detours };
    static constexpr std::size_t job_count = 5;

    struct Prover {
        bool is_wanted;
        std::optional<OptimalSearch> search{};
    };

    [[nodiscard]] bool is_settled() const { return monitor_->lower_bound() >= monitor_->best_cost(); }
    [[nodiscard]] bool proof_is_in_reach() const;
    [[nodiscard]] double share_of(Job job) const;

    void take_turn(Job job, Work turn);
    void find(Work turn);
    void take_new_route(Route route);
    void shorten(Work turn);
    void prove(Motion motion, Work turn);
    void count_detours(Work turn);
    void mind_memory();
    void give_up(Job job);

    const Context* context_;
    search::Monitor* monitor_;
    std::size_t number_;
    std::size_t count_;
    Meter meter_;
    Toolkit toolkit_;
    Rota<job_count> rota_;
    int setbacks_ = 0;

    std::optional<Finder> finder_;
    std::unique_ptr<Shortener> newcomer_;  ///< For a plan just found, until it is polished.
    std::unique_ptr<Shortener> champion_;  ///< For the best plan.
    std::array<Prover, 2> provers_;        ///< By motion.
    bool has_detours_;                     ///< Whether some worker counts them.
    bool counts_detours_;
    std::optional<DetourProof> detour_proof_;
};

}  // namespace puzzlescope::sokoban::solver
