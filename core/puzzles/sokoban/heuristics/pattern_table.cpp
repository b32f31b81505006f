#include "core/puzzles/sokoban/heuristics/pattern_table.h"

#include "core/puzzles/common/move_sorted.h"

namespace puzzlescope::sokoban {
namespace {

/// Calls `visit(first, count)` for each run of boxes of one group.
template <class Visit>
void for_each_run(const PatternTable::Groups& groups, Visit visit) {
    for (std::size_t first = 0; first < groups.size();) {
        const auto count = static_cast<std::size_t>(std::ranges::count(groups, groups[first]));
        visit(first, count);
        first += count;
    }
}

bool has_box(const PatternTable::Boxes& boxes, Square square) {
    return std::ranges::count(boxes, square) > 0;
}

}  // namespace

double count_subsets(std::size_t among, std::size_t chosen) {
    if (chosen > among) return 0;
    double ways = 1;
    for (std::size_t i = 0; i < chosen; ++i) ways = ways * static_cast<double>(among - i) / static_cast<double>(i + 1);
    return ways;
}

/// Fills a table backward from its goals, one cost at a time. A step back is a walk or a pull. Under `pushes` a walk is
/// free, and so stays in the layer that it started from.
class PatternTable::Builder {
public:
    Builder(PatternTable& table, const Rules& rules, model::Metric metric, search::Monitor& monitor)
        : table_(table),
          floor_(*table.floor_),
          rules_(rules),
          counts_walk_(metric == model::Metric::moves),
          pacer_(monitor),
          layer_(monitor),
          next_layer_(monitor) {}

    void run() {
        add_goals({}, 0);
        while (!layer_.empty()) {
            next_cost_ = cost_ == dearest ? dearest : static_cast<Entry>(cost_ + 1);
            while (!layer_.empty()) step_back(layer_.pop_back());
            std::swap(layer_, next_layer_);
            cost_ = next_cost_;
        }
    }

private:
    struct State {
        Square player;
        Boxes boxes;
    };

    /// Tries every way to store the boxes after the first `stored`.
    void add_goals(Boxes boxes, std::size_t stored) {
        if (stored == table_.box_count()) return add_finishes(boxes);
        PUZZLESCOPE_ASSERT(stored < most_pattern_boxes, "there is a place for each box");
        const std::size_t group = table_.groups_[stored];
        const bool follows_its_like = stored > 0 && table_.groups_[stored - 1] == group;
        for (const Square storage : rules_.groups()[group].storage) {
            const bool is_in_order = !follows_its_like || boxes[stored - 1] < storage;
            if (!is_in_order || !floor_.has(storage) || has_box(boxes, storage)) continue;
            Boxes more = boxes;
            more[stored] = storage;
            add_goals(more, stored + 1);
        }
    }

    void add_finishes(const Boxes& boxes) {
        const std::size_t first = table_.first_index(boxes);
        for (const Square player : floor_.squares()) {
            pacer_.tick();
            if (rules_.may_finish_on(player) && !has_box(boxes, player)) reach({player, boxes}, first, 0, layer_);
        }
    }

    void step_back(const State state) {
        pacer_.tick();
        const Grid& grid = rules_.grid();
        const std::size_t first = table_.first_index(state.boxes);
        // A free walk may have got here after a pull did.
        if (table_.entries_[first + floor_[state.player]] < cost_) return;
        for (const Direction direction : directions) {
            const Square behind = grid.next(state.player, opposite(direction));
            if (!grid.is_floor(behind) || has_box(state.boxes, behind)) continue;
            if (counts_walk_) {
                reach({behind, state.boxes}, first, next_cost_, next_layer_);
            } else {
                reach({behind, state.boxes}, first, cost_, layer_);
            }
            const Square ahead = grid.next(state.player, direction);
            if (!has_box(state.boxes, ahead)) continue;
            PUZZLESCOPE_HOT_ASSERT(floor_.is_live(state.player), "a box is pulled only to live squares");
            const Boxes pulled = table_.moved(state.boxes, ahead, state.player);
            reach({behind, pulled}, table_.first_index(pulled), next_cost_, next_layer_);
        }
    }

    /// `first` is the first index of the state's boxes.
    void reach(const State& state, std::size_t first, Entry cost, search::Pool<State>& queue) {
        Entry& known = table_.entries_[first + floor_[state.player]];
        if (known <= cost) return;
        known = cost;
        queue.push_back(state);
    }

    PatternTable& table_;
    const FloorNumbers& floor_;
    const Rules& rules_;
    bool counts_walk_;
    search::Pacer pacer_;
    search::Pool<State> layer_;
    search::Pool<State> next_layer_;
    Entry cost_ = 0;  ///< Of the states in layer_.
    Entry next_cost_ = 0;
};

double PatternTable::size_for(const FloorNumbers& floor, const Groups& groups) {
    auto size = static_cast<double>(floor.size());
    for_each_run(groups,
                 [&](std::size_t /*first*/, std::size_t count) { size *= count_subsets(floor.live_count(), count); });
    return size;
}

PatternTable::PatternTable(const Rules& rules, const FloorNumbers& floor, Groups groups, model::Metric metric,
                           search::Monitor& monitor)
    : floor_(&floor), groups_(std::move(groups)), offsets_(monitor), entries_(monitor) {
    PUZZLESCOPE_ASSERT(box_count() <= most_pattern_boxes && std::ranges::is_sorted(groups_), "a few boxes, by group");
    const double size = size_for(floor, groups_);
    PUZZLESCOPE_ASSERT(size <= std::numeric_limits<std::uint32_t>::max(), "an offset has 32 bits");
    entries_.assign(static_cast<std::size_t>(size), no_way);
    fill_offsets();
    Builder(*this, rules, metric, monitor).run();
}

/// The boxes of a group are interchangeable, so their squares are numbered as a set, by the combinatorial number
/// system: a < b < c is C(a, 1) + C(b, 2) + C(c, 3). The player and the groups are then the digits of one number.
void PatternTable::fill_offsets() {
    const std::size_t live = floor_->live_count();
    offsets_.resize(box_count() * live);
    auto digit = static_cast<double>(floor_->size());
    for_each_run(groups_, [&](std::size_t first, std::size_t count) {
        for (std::size_t rank = 0; rank < count; ++rank) {
            // The boxes after this one need squares after its square.
            const std::size_t later = count - 1 - rank;
            for (std::size_t number = 0; number + later < live; ++number) {
                const double offset = digit * count_subsets(number, rank + 1);
                offsets_[(first + rank) * live + number] = static_cast<std::uint32_t>(offset);
            }
        }
        digit *= count_subsets(live, count);
    });
}

PatternTable::Boxes PatternTable::moved(Boxes boxes, Square from, Square to) const {
    const auto box = static_cast<std::size_t>(std::ranges::find(boxes, from) - boxes.begin());
    const auto is_in_group = [&](std::size_t other) { return groups_[other] == groups_[box]; };
    move_sorted(std::span<Square>(boxes.data(), box_count()), box, to, is_in_group);
    return boxes;
}

}  // namespace puzzlescope::sokoban
