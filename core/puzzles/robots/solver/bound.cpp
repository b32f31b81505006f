#include "core/puzzles/robots/solver/bound.h"

#include <cstring>

#include "core/puzzles/common/move_sorted.h"
#include "core/puzzles/common/spread.h"

namespace puzzlescope::robots {

Bound::Bound(const Rules& rules, const sokoban::Matching& matching, Parts parts, search::Monitor& monitor)
    : rules_(&rules),
      matching_(matching),
      parts_(parts),
      monitor_(&monitor),
      packing_{(rules.warehouse().box_count() / 2 + 1) * 4},
      layouts_(packing_, monitor),
      walks_(monitor, rules.grid().size()),
      packed_(packing_.size),
      alone_(rules.warehouse().start()) {}

Bound::OfLayout Bound::of_layout(std::span<const Square> boxes) {
    const search::NodeId layout = layout_of(boxes);
    const Cost pushes = layouts_.g(layout);
    if (parts_ == Parts::pushes || pushes == 0 || pushes == infinite_cost) return {pushes, nullptr};
    if (layouts_.parent(layout) == search::no_node) {
        const std::uint32_t row = walks_.add();
        measure_walks(boxes, reinterpret_cast<std::uint8_t*>(walks_[row]));
        layouts_.link(layout, row, pushes);
    }
    return {pushes, reinterpret_cast<const std::uint8_t*>(walks_[layouts_.parent(layout)])};
}

Bound::OfLayout Bound::after_push(std::span<const Square> boxes, std::size_t box, Square to) {
    asked_.assign(boxes.begin(), boxes.end());
    move_sorted(std::span(asked_), box, to, [](std::size_t /*other*/) { return true; });
    return of_layout(asked_);
}

search::NodeId Bound::layout_of(std::span<const Square> boxes) {
    if (last_ != search::no_node && std::memcmp(layouts_.state(last_), boxes.data(), boxes.size_bytes()) == 0) {
        return last_;
    }
    std::ranges::copy(std::as_bytes(boxes), packed_.begin());
    const std::uint64_t hash = layouts_.codec().hash(packed_.data());
    last_ = layouts_.find(packed_.data(), hash);
    if (last_ != search::no_node) return last_;
    std::ranges::copy(boxes, alone_.begin() + 1);
    return last_ = layouts_.add(packed_.data(), hash, search::no_node, matching_.pushes(alone_));
}

/// Breadth-first, round the boxes, from every square where a push can be made.
void Bound::measure_walks(std::span<const Square> boxes, std::uint8_t* walks) {
    const Grid& grid = rules_->grid();
    std::fill_n(walks, grid.size(), no_push);
    for (const Square box : boxes) walks[box] = box_here;
    queue_.clear();
    const auto reach = [&](Square square, int steps) {
        if (walks[square] != no_push || !grid.is_floor(square)) return false;
        walks[square] = static_cast<std::uint8_t>(std::min<int>(steps, longest_walk));
        return true;
    };
    for (const Square box : boxes) {
        for (const Direction direction : directions) {
            const Square far = grid.next(box, direction);
            const Square stand = grid.next(box, opposite(direction));
            if (walks[far] != box_here && !is_dead(far) && reach(stand, 0)) queue_.push_back(stand);
        }
    }
    spread(grid, queue_, [&](Square from, Square to, Direction /*direction*/) { return reach(to, walks[from] + 1); });
}

}  // namespace puzzlescope::robots
