#include "core/puzzles/snowman/rules.h"

#include <bit>

#include "core/model/errors.h"
#include "core/puzzles/common/plan_text.h"

namespace puzzlescope::snowman {
namespace {

Cell only_cell(const Level& level, std::string_view letters, const std::string& what) {
    const std::vector<Cell> cells = find_letters(level.board, letters);
    if (cells.empty()) throw model::BadLevel("the board has no " + what);
    if (cells.size() > 1) {
        throw model::BadLevel("there is a second " + what + " at " + to_string(cells[1]), cells[1].y);
    }
    return cells.front();
}

Square find_destination(const Level& level, const Grid& grid) {
    const std::vector<Cell> marked = find_letters(level.board, "X");
    if (!level.destination && marked.empty()) {
        throw model::BadLevel(
            "the board shows no destination (X); if something stands on it, state it as \"destination\": [x, y], "
            "counted from 0 at the top left");
    }
    const Cell cell = marked.empty() ? *level.destination : only_cell(level, "X", "destination (X)");
    if (level.destination && *level.destination != cell) {
        throw model::BadLevel(
            "the destination is stated as " + to_string(*level.destination) + ", but the X is at " + to_string(cell),
            cell.y);
    }
    if (!grid.contains(cell) || !grid.is_floor(grid.square(cell))) {
        throw model::BadLevel("the destination " + to_string(cell) + " is not on the floor");
    }
    return grid.square(cell);
}

}  // namespace

Rules::Rules(Level level)
    : level_(std::move(level)), grid_(level_.board, "# ?XbmsABCG"), destination_(find_destination(level_, grid_)) {
    // The course's handout and its code swap B and C, so the rest of the board decides what the small ball is on.
    const bool big_elsewhere = !find_letters(level_.board, "bAG").empty();
    start_ = {
        grid_.square(only_cell(level_, "?", "robot (?), the player")),
        grid_.square(only_cell(level_, big_elsewhere ? "bAG" : "BC", "big ball (b)")),
        grid_.square(only_cell(level_, big_elsewhere ? "mAGBC" : "mAG", "medium ball (m)")),
        grid_.square(only_cell(level_, "sBCG", "small ball (s)")),
    };
    level_ = level_at(start_);
}

Level Rules::level_at(const model::Position& position) const {
    Level level{walls_only(level_.board), grid_.cell(destination_)};
    letter_at(level.board, *level.destination) = 'X';
    letter_at(level.board, grid_.cell(position[robot])) = '?';
    for (const Square square : balls_of(position)) {
        letter_at(level.board, grid_.cell(square)) = pile_letters[pile(position, square)];
    }
    return level;
}

std::string Rules::action_name(Action action) {
    return std::string(name_of(direction_of(action % 4)));
}

std::optional<Piece> Rules::movable_ball(const model::Position& position, Square square, Direction direction) const {
    const unsigned here = pile(position, square);
    if (here == 0 || here == 7) return std::nullopt;
    const Square beyond = grid_.next(square, direction);
    const unsigned there = pile(position, beyond);
    // A lone ball may land on bigger ones, which have lower bits. A knocked ball needs empty floor.
    const bool fits = (here & (here - 1)) == 0 ? there < here : there == 0;
    if (!fits || !grid_.is_floor(beyond)) return std::nullopt;
    return static_cast<Piece>(std::bit_width(here));
}

model::Effect Rules::apply(model::Position& position, Action action) const {
    if (action >= directions.size()) return model::Effect::illegal;
    const Direction direction = direction_of(action);
    const Square near = grid_.next(position[robot], direction);
    if (!grid_.is_floor(near)) return model::Effect::illegal;
    if (pile(position, near) == 0) {
        position[robot] = near;
        return model::Effect::move;
    }
    const std::optional<Piece> ball = movable_ball(position, near, direction);
    if (!ball) return model::Effect::illegal;
    position[*ball] = grid_.next(near, direction);
    if (pile(position, near) == 0) position[robot] = near;
    return model::Effect::push;
}

}  // namespace puzzlescope::snowman
