#include "core/puzzles/robots/rules.h"

#include <algorithm>

#include "core/model/errors.h"
#include "core/puzzles/common/plan_text.h"

namespace puzzlescope::robots {
namespace {

Level with_order(Level level) {
    const std::vector<Cell> drawn = find_letters(level.board, "@+");
    if (drawn.empty()) throw model::BadLevel("the board has no robot (@)");
    if (drawn.size() > most_robots) {
        throw model::BadLevel(std::to_string(drawn.size()) + " robots are past the limit of 8", drawn[most_robots].y);
    }
    if (level.robots.empty()) level.robots = drawn;
    for (const Cell cell : level.robots) {
        if (!std::ranges::binary_search(drawn, cell)) {
            throw model::BadLevel("robots names " + to_string(cell) + ", where there is no robot");
        }
    }
    if (!std::ranges::is_permutation(level.robots, drawn)) {
        throw model::BadLevel("robots must name each of the board's " + std::to_string(drawn.size()) + " robots once");
    }
    return level;
}

sokoban::Level with_first_robot_alone(Level level) {
    for (const Cell cell : std::span(level.robots).subspan(1)) {
        letter_at(level.board, cell) = letter_at(level.board, cell) == '+' ? '.' : ' ';
    }
    return {std::move(level.board)};
}

}  // namespace

Rules::Rules(Level level) : level_(with_order(std::move(level))), warehouse_(with_first_robot_alone(level_)) {
    for (const Cell cell : level_.robots) start_.push_back(grid().square(cell));
    std::ranges::copy(sokoban::boxes_of(warehouse_.start()), std::back_inserter(start_));
    for (Action action = 0; action < robot_count() * directions.size(); ++action) actions_.push_back(action);
    level_ = level_at(start_);
}

void Rules::single_out(const model::Position& position, std::size_t robot, model::Position& alone) const {
    alone.assign(position.begin() + static_cast<std::ptrdiff_t>(robot_count()) - 1, position.end());
    alone.front() = position[robot];
}

Level Rules::level_at(const model::Position& position) const {
    model::Position alone;
    single_out(position, 0, alone);
    Level level{warehouse_.level_at(alone).board};
    for (const Square square : robots_of(position)) {
        level.robots.push_back(grid().cell(square));
        letter_at(level.board, level.robots.back()) = warehouse_.is_storage(square) ? '+' : '@';
    }
    return level;
}

bool Rules::is_goal(const model::Position& position) const {
    return std::ranges::all_of(boxes_of(position), [this](Square box) { return warehouse_.is_storage(box); });
}

std::string Rules::action_name(Action action) {
    const Move move = Move::of(action);
    return std::to_string(move.robot) + " " + std::string(name_of(move.direction));
}

model::Effect Rules::apply(model::Position& position, Action action) const {
    const auto [robot, direction] = Move::of(action);
    if (robot >= robot_count()) return model::Effect::illegal;
    const Square near = grid().next(position[robot], direction);
    if (!grid().is_floor(near)) return model::Effect::illegal;
    const auto met = std::ranges::find(position, near);
    if (met != position.end()) {
        const Square far = grid().next(near, direction);
        const bool is_box = static_cast<std::size_t>(met - position.begin()) >= robot_count();
        if (!is_box || !grid().is_floor(far) || std::ranges::count(position, far) > 0) return model::Effect::illegal;
        *met = far;
    }
    position[robot] = near;
    return met != position.end() ? model::Effect::push : model::Effect::move;
}

}  // namespace puzzlescope::robots
