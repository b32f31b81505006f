#include "core/formats/sokoban/reverse.h"

#include "core/model/errors.h"
#include "core/puzzles/common/plan_text.h"
#include "core/puzzles/common/walker.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {

Plan forward_plan(const model::Puzzle& puzzle, std::string_view reverse_moves) {
    const auto* warehouse = dynamic_cast<const sokoban::Puzzle*>(&puzzle);
    if (warehouse == nullptr) throw model::BadPlan("only Sokoban is played in reverse");
    const Grid& grid = warehouse->rules().grid();
    const model::Position start = puzzle.start();

    // The player sets out from its usual cell, jumps and all, so the steps add up to where it ends.
    Cell end = grid.cell(sokoban::player_of(start));
    for (const Action step : read_directions(reverse_moves)) end = ahead(end, direction_of(step));
    Walker walker(grid);
    const auto is_end = [&](Square square) { return grid.cell(square) == end; };
    const std::optional<Square> found = walker.explore(sokoban::player_of(start), sokoban::boxes_of(start), is_end);
    if (!found) throw model::BadPlan("it is played in reverse, and ends where the player cannot walk to");
    Plan plan;
    walker.append_walk(*found, plan);

    // A pull undone is a push. Jumps come before the first pull, so forwards they come after the level is solved.
    const Plan pulls = read_directions(reverse_moves.substr(reverse_moves.rfind(']') + 1));
    for (auto step = pulls.rbegin(); step != pulls.rend(); ++step) {
        plan.push_back(action_of(opposite(direction_of(*step))));
    }
    model::Position position = start;
    std::size_t needed = 0;
    for (std::size_t step = 0; step < plan.size(); ++step) {
        const model::Effect effect = puzzle.apply(position, plan[step]);
        if (effect == model::Effect::illegal) throw model::BadPlan("it is played in reverse, and has an illegal step");
        if (effect == model::Effect::push) needed = step + 1;
    }
    plan.resize(needed);
    return plan;
}

}  // namespace puzzlescope::formats
