#include "core/puzzles/tiles/board.h"

namespace puzzlescope::tiles {

Board Board::of(const Rules& rules, const model::Position& position) {
    Board board{{rules.width(), rules.height(), static_cast<Place>(rules.index(rules.home(0)))},
                static_cast<Place>(Rules::blank_of(position))};
    for (std::size_t at = 0; at < position.size(); ++at) board.tiles[at] = board.shape.place(rules.home(position[at]));
    return board;
}

Turn::Turn(Shape shape)
    : original_(shape),
      flips_x_(shape.cell(shape.blank_home).x * 2 >= shape.width),
      flips_y_(shape.cell(shape.blank_home).y * 2 >= shape.height) {
    const Cell home = turn(shape.cell(shape.blank_home));
    transposes_ = shape.width > shape.height || (shape.width == shape.height && home.y > home.x);
    turned_ = transposes_ ? Shape{shape.height, shape.width} : shape;
    turned_.blank_home = place(shape.blank_home);
}

Cell Turn::turn(Cell cell) const {
    if (flips_x_) cell.x = original_.width - 1 - cell.x;
    if (flips_y_) cell.y = original_.height - 1 - cell.y;
    return transposes_ ? Cell{cell.y, cell.x} : cell;
}

Board Turn::board(const Board& original) const {
    Board board{turned_, place(original.blank)};
    for (std::size_t at = 0; at < turned_.size(); ++at) board.tiles[place(at)] = place(original.tiles[at]);
    return board;
}

Plan Turn::undo(Plan plan) const {
    for (Action& action : plan) {
        auto direction = static_cast<Direction>(transposes_ ? 3 - action : action);
        if (is_horizontal(direction) ? flips_x_ : flips_y_) direction = opposite(direction);
        action = static_cast<Action>(direction);
    }
    return plan;
}

}  // namespace puzzlescope::tiles
