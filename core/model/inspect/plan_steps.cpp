#include "core/model/inspect/plan_steps.h"

#include <algorithm>

#include "core/model/replay.h"

namespace puzzlescope::model {
namespace {

struct StepTaken {
    Action step = 0;
    Position end;
};

/// The step that leads to `wanted`. A space may have put pieces that are alike in another order.
std::optional<StepTaken> find_step(SearchSpace& space, const Position& parent, const Position& wanted) {
    std::vector<StepTaken> steps;
    space.for_each_successor(parent, [&](Action step, const Position& end) { steps.push_back({step, end}); });
    auto found = std::ranges::find(steps, wanted, &StepTaken::end);
    if (found == steps.end()) {
        const auto has_same_cells = [&](const StepTaken& each) {
            return std::ranges::is_permutation(each.end, wanted);
        };
        found = std::ranges::find_if(steps, has_same_cells);
    }
    return found != steps.end() ? std::optional(std::move(*found)) : std::nullopt;
}

}  // namespace

void follow_plan(const Puzzle& puzzle, Metric metric, SearchSpace& space, Position from, std::span<const Action> plan,
                 search::Monitor& monitor, const StepVisitor& visit) {
    const auto canonical = [&](const Position& position) {
        return puzzle.search_space(position, metric, "zero", monitor)->start();
    };
    Position parent = canonical(from);
    visit(parent, {});
    const auto end_step = [&](const Position& position, Cost g) {
        monitor.check();
        const Position wanted = canonical(position);
        StepTaken taken = find_step(space, parent, wanted).value_or(StepTaken{0, wanted});
        visit(taken.end, {&parent, taken.step, g});
        parent = std::move(taken.end);
    };

    // A step is over when the next action makes the cost rise.
    Position position = std::move(from);
    Score score;
    for (std::size_t i = 0; i < plan.size(); ++i) {
        const Position before = position;
        const Cost spent = score.in(metric);
        const bool repeats = i > 0 && plan[i] == plan[i - 1];
        score.add(puzzle.apply(position, plan[i]), repeats);
        if (spent > 0 && score.in(metric) > spent) end_step(before, spent);
    }
    if (score.in(metric) > 0) end_step(position, score.in(metric));
}

}  // namespace puzzlescope::model
