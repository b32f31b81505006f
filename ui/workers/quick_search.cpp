#include "ui/workers/quick_search.h"

#include "core/model/replay.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

model::SolveResult search_briefly(const model::PuzzlePtr& puzzle, model::SolveRequest request,
                                  const std::stop_token& stop) {
    request.limits.memory_bytes = std::size_t{512} << 20;
    request.limits.threads = 1;
    model::SolveJob job(puzzle, std::move(request));
    return run_until(job, stop);
}

std::optional<model::Deadlock> prove_lost(const model::PuzzlePtr& puzzle, const model::Position& position,
                                          const std::stop_token& stop) {
    constexpr double seconds = 0.3;
    if (std::optional<model::Deadlock> deadlock = puzzle->find_deadlock(position)) return deadlock;
    const model::SolveRequest request{.limits = {.seconds = seconds, .first_plan_only = true}, .from = position};
    if (search_briefly(puzzle, request, stop).status != search::Status::unsolvable) return std::nullopt;
    return model::Deadlock{};
}

/// Whatever follows a lost position is lost too, so this is a binary search.
std::optional<std::size_t> last_solvable_step(const model::PuzzlePtr& puzzle, const Plan& plan,
                                              const std::stop_token& stop) {
    std::size_t low = 0;
    std::size_t first_lost = plan.size();
    while (low < first_lost && !stop.stop_requested()) {
        const std::size_t middle = low + (first_lost - low) / 2;
        if (prove_lost(puzzle, model::replay(*puzzle, puzzle->start(), std::span(plan).first(middle)).end, stop)) {
            first_lost = middle;
        } else {
            low = middle + 1;
        }
    }
    return first_lost > 0 ? std::optional(first_lost - 1) : std::nullopt;
}

}  // namespace puzzlescope::ui
