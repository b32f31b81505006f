// A request run as one search or as several in turn, which look like one to whoever follows them.
#pragma once

#include <mutex>
#include <stop_token>

#include "core/model/solve.h"

namespace puzzlescope::ui {

/// A solver that is given a plan spends its time near that plan, where it may be stuck though a plan found afresh would
/// end up shorter. So shortening tries both. Safe to read from any thread.
class SearchRounds {
public:
    enum class Aim : std::uint8_t {
        solve,    ///< One search.
        shorten,  ///< The request has a `known_plan`, and its listener hears only of plans that beat it.
    };

    SearchRounds(model::PuzzlePtr puzzle, model::SolveRequest request, Aim aim);

    /// Searches on the calling thread, within the request's time limit in all. Call it once.
    model::SolveResult run(const std::stop_token& stop);

    /// Of all rounds so far.
    [[nodiscard]] search::Statistics statistics() const;
    [[nodiscard]] std::optional<Plan> best_plan() const;

private:
    model::SolveResult shorten(const std::stop_token& stop);
    /// The result is that of all rounds so far.
    model::SolveResult run_round(model::SolveRequest request, const std::stop_token& stop);

    const model::PuzzlePtr puzzle_;
    const model::SolveRequest request_;
    const Aim aim_;

    mutable std::mutex mutex_;
    std::shared_ptr<model::SolveJob> job_;  ///< Of the round under way, or of one that has failed.
    search::Statistics past_;
    std::optional<Plan> past_plan_;
};

}  // namespace puzzlescope::ui
