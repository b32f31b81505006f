#include "core/puzzles/sokoban/frozen_boxes.h"

namespace puzzlescope::sokoban {

/// Starts with all the boxes, and thaws those that are free until none is.
void FrozenBoxes::find(std::span<const Square> boxes) {
    for (const Square square : boxes_) frozen_[square] = 0;
    boxes_.assign(boxes.begin(), boxes.end());
    for (const Square square : boxes_) frozen_[square] = 1;
    const auto is_open = [&](Square square) { return grid_->is_floor(square) && !has(square); };
    for (unsettled_ = boxes_; !unsettled_.empty();) {
        const Square square = unsettled_.back();
        unsettled_.pop_back();
        const auto slides = [&](Direction side) {
            return is_open(grid_->next(square, side)) && is_open(grid_->next(square, opposite(side)));
        };
        if (!has(square) || !(slides(Direction::left) || slides(Direction::up))) continue;
        frozen_[square] = 0;
        for (const Direction side : directions) {
            if (has(grid_->next(square, side))) unsettled_.push_back(grid_->next(square, side));
        }
    }
}

}  // namespace puzzlescope::sokoban
