#include "core/puzzles/snowman/puzzle.h"

#include "core/puzzles/common/plan_text.h"
#include "core/puzzles/snowman/heuristics/push_distance.h"

namespace puzzlescope::snowman {

std::string Puzzle::write_plan(const model::Position& from, const Plan& plan) const {
    return write_lurd(*this, from, plan);
}

Plan Puzzle::read_plan(std::string_view text) const {
    return read_directions(text);
}

std::vector<std::string> Puzzle::picture(const model::Position& position) const {
    return rules().level_at(position).board;
}

std::optional<model::Deadlock> Puzzle::find_deadlock(const model::Position& position) const {
    PushDistance distance(rules());
    if (distance(position) < infinite_cost) return std::nullopt;
    model::Deadlock deadlock;
    for (const Piece ball : balls) {
        if (distance.pushes(position, ball) == infinite_cost)
            deadlock.pieces.push_back(rules().grid().cell(position[ball]));
    }
    return deadlock;
}

std::vector<Cell> Puzzle::dead_cells() const {
    const PushDistance distance(rules());
    std::vector<Cell> cells;
    for (const Square square : rules().grid().region(rules().start()[robot])) {
        if (distance.is_dead(square)) cells.push_back(rules().grid().cell(square));
    }
    return cells;
}

}  // namespace puzzlescope::snowman
