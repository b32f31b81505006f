#include "core/puzzles/common/generator/context.h"

#include "core/model/solve.h"

namespace puzzlescope::generator {

std::optional<Cost> Context::optimum(const model::PuzzlePtr& puzzle, model::Metric metric) {
    model::SolveJob job(puzzle, {.limits = {.threads = 1}, .metric = metric});
    const std::stop_callback forward(stop_, [&job] { job.stop(); });
    const model::SolveResult result = job.run();
    spend();
    return result.optimal() ? std::optional(result.statistics.best_cost) : std::nullopt;
}

}  // namespace puzzlescope::generator
