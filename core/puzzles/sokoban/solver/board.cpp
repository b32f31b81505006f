#include "core/puzzles/sokoban/solver/board.h"

#include <algorithm>

#include "core/puzzles/common/spread.h"
#include "core/puzzles/sokoban/frozen_boxes.h"

namespace puzzlescope::sokoban::solver {

Board::Board(const Rules& rules, const model::Position& from)
    : rules_(&rules), islands_(rules.grid().size(), unnumbered), player_(player_of(from)) {
    const int stride = rules.grid().next(player_, Direction::down) - player_;
    ring_ = {-stride, 1 - stride, 1, stride + 1, stride, stride - 1, -1, -stride - 1};
    find_floor(rules.grid(), boxes_of(from));
    number_islands();
    keep_movable_boxes(rules, boxes_of(from));
    if (is_lost() || finishes_anywhere()) return;
    const auto storage = std::ranges::count_if(rules.storage(), [this](Square square) { return is_floor(square); });
    if (static_cast<std::size_t>(storage) <= box_count()) doomed_ = {player_};
}

void Board::find_floor(const Grid& grid, LayoutView boxes) {
    FrozenBoxes frozen(grid);
    frozen.find(boxes);
    floor_ = {player_};
    islands_[player_] = no_island;
    spread(grid, floor_, [&](Square /*from*/, Square to, Direction /*direction*/) {
        if (!grid.is_floor(to) || frozen.has(to) || is_floor(to)) return false;
        islands_[to] = no_island;
        return true;
    });
    std::ranges::sort(floor_);
    const auto [leftmost, rightmost] =
        std::ranges::minmax(floor_, {}, [&](Square square) { return grid.cell(square).x; });
    floor_corner_ = {grid.cell(leftmost).x, grid.cell(floor_.front()).y};
    floor_size_ = {cell_in_floor(rightmost).x + 1, cell_in_floor(floor_.back()).y + 1};
}

/// A step that wraps round from one row to the next joins two squares of the rim, which is one island anyway.
void Board::number_islands() {
    std::vector<std::size_t> pending;
    for (std::size_t first = 0; first < size(); ++first) {
        if (islands_[first] != unnumbered) continue;
        islands_[first] = static_cast<std::uint16_t>(island_count_++);
        for (pending = {first}; !pending.empty();) {
            const std::size_t wall = pending.back();
            pending.pop_back();
            for (const int step : ring_) {
                const std::size_t beside = wall + static_cast<std::size_t>(step);
                if (beside >= size() || islands_[beside] != unnumbered) continue;
                islands_[beside] = islands_[first];
                pending.push_back(beside);
            }
        }
    }
}

void Board::keep_movable_boxes(const Rules& rules, LayoutView boxes) {
    for (const Group& group : rules.groups()) {
        Group kept{start_.size(), 0, group.storage};
        std::erase_if(kept.storage, [&](Square square) { return !is_floor(square); });
        for (std::size_t box = group.first_box; box < group.first_box + group.box_count; ++box) {
            if (!is_floor(boxes[box])) {
                if (!rules.allows(box, boxes[box])) doomed_.push_back(boxes[box]);
                continue;
            }
            ++kept.box_count;
            start_.push_back(boxes[box]);
            group_of_.push_back(static_cast<std::uint16_t>(groups_.size()));
            first_place_.push_back(static_cast<Place>(place_count()));
        }
        if (kept.storage.size() < kept.box_count) {
            doomed_.insert(doomed_.end(), start_.end() - static_cast<std::ptrdiff_t>(kept.box_count), start_.end());
        }
        if (kept.box_count > 0) groups_.push_back(std::move(kept));
    }
    sort(start_);
}

bool Board::has_one_solved_layout() const {
    std::vector<bool> is_taken(size());
    for (const Group& group : groups_) {
        if (group.storage.size() != group.box_count) return false;
        for (const Square square : group.storage) {
            if (is_taken[square]) return false;
            is_taken[square] = true;
        }
    }
    return true;
}

std::uint64_t Board::hash(LayoutView layout) const {
    std::uint64_t sum = 0;
    for (std::size_t box = 0; box < layout.size(); ++box) sum += key(box, layout[box]);
    return sum;
}

void Board::sort(Layout& layout) const {
    for (const Group& group : groups_) std::ranges::sort(std::span(layout).subspan(group.first_box, group.box_count));
}

}  // namespace puzzlescope::sokoban::solver
