// Sokoban's `manhattan` heuristic.
#pragma once

#include "core/puzzles/common/spread.h"
#include "core/puzzles/sokoban/rules.h"
#include "core/search/memory.h"

namespace puzzlescope::sokoban {

class Manhattan {
public:
    static constexpr model::HeuristicInfo info{
        .name = "manhattan",
        .summary = "Each box's Manhattan distance to the nearest cell that it is allowed",
        .admissible = {model::Metric::moves, model::Metric::pushes},
        .consistent = {model::Metric::moves, model::Metric::pushes},
    };

    Manhattan(const Rules& rules, model::Metric /*metric*/, search::Monitor& monitor) : rules_(&rules) {
        auto nearest = std::make_shared<search::Vector<Nearest>>(monitor);
        nearest->reserve(rules.groups().size() * rules.grid().size());
        for (const Group& group : rules.groups()) {
            monitor.check();
            nearest->resize(nearest->size() + rules.grid().size());
            fill_table(group, std::span(*nearest).last(rules.grid().size()));
        }
        nearest_ = std::move(nearest);
    }

    Cost operator()(const model::Position& position) const {
        Cost sum = 0;
        for (std::size_t box = 0; box < rules_->box_count(); ++box)
            sum = add_costs(sum, nearest(position, box).distance);
        return sum;
    }

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms;
        for (std::size_t box = 0; box < rules_->box_count(); ++box) {
            const Cell cell = rules_->grid().cell(boxes_of(position)[box]);
            const auto [distance, storage] = nearest(position, box);
            terms.push_back({cell, distance < infinite_cost ? rules_->grid().cell(storage) : cell, distance});
        }
        return terms;
    }

private:
    struct Nearest {
        Cost distance = infinite_cost;
        Square storage = 0;
    };

    [[nodiscard]] Nearest nearest(const model::Position& position, std::size_t box) const {
        return (*nearest_)[rules_->group_of(box) * rules_->grid().size() + boxes_of(position)[box]];
    }

    /// Breadth-first from the group's storage, straight through walls.
    void fill_table(const Group& group, std::span<Nearest> table) const {
        const Grid& grid = rules_->grid();
        std::vector<Square> queue = group.storage;
        for (const Square square : queue) table[square] = {0, square};
        spread(grid, queue, [&](Square from, Square to, Direction /*direction*/) {
            if (table[to].distance < infinite_cost || !grid.contains(grid.cell(to))) return false;
            table[to] = {table[from].distance + 1, table[from].storage};
            return true;
        });
    }

    const Rules* rules_;
    std::shared_ptr<const search::Vector<Nearest>> nearest_;  ///< By group, then square.
};

}  // namespace puzzlescope::sokoban
