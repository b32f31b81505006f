// The exact cost of storing a few of Sokoban's boxes, with the others taken off the board.
#pragma once

#include "core/puzzles/common/floor_numbers.h"
#include "core/puzzles/sokoban/rules.h"
#include "core/search/memory.h"

namespace puzzlescope::sokoban {

/// A table of five would fit the usual budget only on floors so small that any search of them is quick.
inline constexpr std::size_t most_pattern_boxes = 4;

/// The number of ways to choose so many things among so many. A real number, as it may be far too great for an integer.
double count_subsets(std::size_t among, std::size_t chosen);

/// Pushing a box that was taken off is a plain step here, so every plan is still a plan, and the cost is a lower bound.
/// The boxes may end on any cells that they are allowed, and the player wherever the level lets it finish. One table
/// serves any boxes of the same groups.
class PatternTable {
public:
    /// The group of each box, in rising order.
    using Groups = std::vector<std::size_t>;
    /// Their squares, which are live, and in rising order within a group. The places left over are 0, which is a wall.
    using Boxes = std::array<Square, most_pattern_boxes>;

    /// How many entries the table has.
    static double size_for(const FloorNumbers& floor, const Groups& groups);

    /// The floor outlives the table.
    PatternTable(const Rules& rules, const FloorNumbers& floor, Groups groups, model::Metric metric,
                 search::Monitor& monitor);

    [[nodiscard]] std::size_t box_count() const { return groups_.size(); }

    Cost operator()(Square player, const Boxes& boxes) const {
        const Entry entry = entries_[first_index(boxes) + (*floor_)[player]];
        return entry == no_way ? infinite_cost : entry;
    }

    /// With the box at `from` moved to `to`, and in order again.
    [[nodiscard]] Boxes moved(Boxes boxes, Square from, Square to) const;

private:
    class Builder;

    using Entry = std::uint16_t;
    static constexpr Entry no_way = 0xffff;
    static constexpr Entry dearest = no_way - 1;  ///< Stands for any greater cost too.

    /// Where the entries of these boxes begin. There is one for each square of the player.
    [[nodiscard]] std::size_t first_index(const Boxes& boxes) const {
        std::size_t index = 0;
        for (std::size_t box = 0; box < box_count(); ++box) {
            index += offsets_[box * floor_->live_count() + (*floor_)[boxes[box]]];
        }
        return index;
    }
    void fill_offsets();

    const FloorNumbers* floor_;
    Groups groups_;
    search::Vector<std::uint32_t> offsets_;  ///< What a box adds to the index: by box, then the number of its square.
    search::Vector<Entry> entries_;
};

}  // namespace puzzlescope::sokoban
