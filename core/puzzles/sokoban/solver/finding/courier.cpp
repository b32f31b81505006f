#include "core/puzzles/sokoban/solver/finding/courier.h"

#include "core/puzzles/common/spread.h"
#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// A trip is first looked for within this many squares of the rectangle between its ends.
constexpr int trip_margin = 2;
/// How many of the nearest boxes are tried for one cell, before it is put off.
constexpr std::size_t boxes_a_cell = 8;
/// It gives up when trips have failed this often, and twice more for each box that it has delivered.
constexpr std::size_t first_failures = 64;

struct Delivery {
    std::size_t group;
    Square target;
};

/// For each square, the steps to it from the nearest of these.
std::vector<Cost> steps_from(const Board& board, LayoutView squares, Meter& meter) {
    std::vector<Cost> steps(board.size(), infinite_cost);
    std::vector<Square> queue(squares.begin(), squares.end());
    for (const Square square : squares) steps[square] = 0;
    spread(board, queue, [&](Square from, Square to, Direction /*direction*/) {
        const bool is_new = board.is_floor(to) && steps[to] == infinite_cost;
        if (is_new) steps[to] = steps[from] + 1;
        return is_new;
    });
    meter.spend(cost::weigh(queue.size()));
    return steps;
}

/// A cell for each box, from those nearest to the boxes outwards. Groups with little to choose from choose first. Empty
/// if that leaves some group short.
std::vector<Delivery> choose_targets(const Board& board, Meter& meter) {
    const std::vector<Cost> steps = steps_from(board, board.start(), meter);
    const auto nearness = [&](Square square) { return steps[square]; };
    std::vector<Group> groups = board.groups();
    std::ranges::stable_sort(groups, {}, [](const Group& group) { return group.storage.size() - group.box_count; });
    std::vector<bool> is_chosen(board.size());
    std::vector<Delivery> chosen;
    for (Group& group : groups) {
        meter.spend(cost::sort(group.storage.size()));
        std::erase_if(group.storage, [&](Square square) { return is_chosen[square]; });
        if (group.storage.size() < group.box_count) return {};
        std::ranges::stable_sort(group.storage, {}, nearness);
        for (const Square square : std::span(group.storage).first(group.box_count)) {
            is_chosen[square] = true;
            chosen.push_back({board.group_of(group.first_box), square});
        }
    }
    std::ranges::stable_sort(chosen, {}, [&](const Delivery& each) { return nearness(each.target); });
    return chosen;
}

/// The reverse of an order in which boxes could be pulled off the cells, as far as one pull shows.
std::vector<Delivery> in_packing_order(std::vector<Delivery> packed, const Board& board, Meter& meter) {
    Scene scene(board);
    for (std::size_t box = 0; box < packed.size(); ++box) scene.move(box, packed[box].target);
    std::vector<Delivery> order;
    const auto unpack = [&](const Delivery& each) {
        const auto has_room = [&](Direction way) { return scene.has_room(Motion::pull, each.target, way); };
        if (std::ranges::none_of(directions, has_room)) return false;
        scene.move(scene.box_at(each.target), off_board);
        order.push_back(each);
        return true;
    };
    do {
        meter.spend(cost::weigh(packed.size()));
    } while (std::erase_if(packed, unpack) > 0);
    order.insert(order.end(), packed.begin(), packed.end());
    std::ranges::reverse(order);
    return order;
}

class Courier {
public:
    Courier(const Board& board, Meter& meter)
        : board_(&board),
          meter_(&meter),
          scene_(board),
          walk_(board),
          trips_(board, meter),
          near_sides_(board.size()),
          is_delivered_(board.box_count()) {
        scene_.set(board.start());
        for (const Square square : board.start()) cells_.push_back(board.cell_in_floor(square));
        walk_from(board.player());
    }

    std::optional<Route> run(std::vector<Delivery> deliveries) {
        const auto is_made = [&](const Delivery& each) { return failures_left_ > 0 && deliver(each); };
        while (!deliveries.empty()) {
            if (std::erase_if(deliveries, is_made) == 0) return std::nullopt;
        }
        return walk_.finish() ? std::optional(std::move(route_)) : std::nullopt;
    }

private:
    bool deliver(const Delivery& delivery) {
        if (scene_.has_box(delivery.target)) {
            const std::size_t box = scene_.box_at(delivery.target);
            return is_delivered_[box] = board_->group_of(box) == delivery.group;
        }
        for (const std::size_t box : nearest_boxes(delivery)) {
            if (take(box, delivery.target)) return true;
            if (--failures_left_ == 0) break;
        }
        return false;
    }

    /// Of those that the player can get to.
    std::vector<std::size_t> nearest_boxes(const Delivery& delivery) {
        const Group& group = board_->groups()[delivery.group];
        const Cell target = board_->cell_in_floor(delivery.target);
        std::vector<std::pair<int, std::size_t>> nearest;
        meter_->spend(cost::visit(group.box_count));
        for (std::size_t box = group.first_box; box < group.first_box + group.box_count; ++box) {
            const std::pair entry(manhattan_distance(cells_[box], target), box);
            const bool is_near = nearest.size() < boxes_a_cell || entry < nearest.back();
            if (!is_near || is_delivered_[box] || walk_.sides_of(scene_.boxes()[box]) == 0) continue;
            nearest.insert(std::ranges::upper_bound(nearest, entry), entry);
            nearest.resize(std::min(nearest.size(), boxes_a_cell));
        }
        std::vector<std::size_t> boxes;
        boxes.reserve(nearest.size());
        for (const auto& entry : nearest) boxes.push_back(entry.second);
        return boxes;
    }

    bool take(std::size_t box, Square target) {
        const Square from = scene_.boxes()[box];
        scene_.move(box, off_board);
        trips_.survey(scene_);
        mark_between(from, target, all_sides);
        const Trips::Stop* stop = find_trip(from, target, near_sides_.data());
        mark_between(from, target, 0);
        if (stop == nullptr) stop = find_trip(from, target, nullptr);
        scene_.move(box, stop != nullptr ? target : from);
        if (stop == nullptr) return false;

        trips_.append_steps(Motion::push, *stop, route_);
        is_delivered_[box] = true;
        failures_left_ += 2;
        walk_from(route_.back().from);
        return true;
    }

    /// Where trips end on different sides of the box, the one that leaves the player the most ways to go.
    const Trips::Stop* find_trip(Square from, Square target, const Sides* live) {
        const Trips::Stop* best = nullptr;
        for (const Trips::Stop& stop : trips_.explore(Motion::push, from, walk_.sides_of(from), live)) {
            if (stop.square != target) continue;
            if (best == nullptr || std::popcount(stop.sides) > std::popcount(best->sides)) best = &stop;
        }
        return best;
    }

    void mark_between(Square first, Square second, Sides sides) {
        const Cell from = board_->cell_in_floor(first);
        const Cell to = board_->cell_in_floor(second);
        const Cell size = board_->floor_size();
        const int left = std::max(0, std::min(from.x, to.x) - trip_margin);
        const int right = std::min(size.x - 1, std::max(from.x, to.x) + trip_margin);
        const int top = std::max(0, std::min(from.y, to.y) - trip_margin);
        const int bottom = std::min(size.y - 1, std::max(from.y, to.y) + trip_margin);
        for (int y = top; y <= bottom; ++y) {
            const int start = first + (y - from.y) * board_->step(Direction::down) + left - from.x;
            std::fill_n(near_sides_.begin() + start, right - left + 1, sides);
        }
    }

    void walk_from(Square player) {
        walk_.explore(scene_, player);
        meter_->spend(cost::walk(walk_.reached().size(), board_->size()));
    }

    const Board* board_;
    Meter* meter_;
    Scene scene_;
    Walk walk_;
    Trips trips_;
    std::vector<Sides> near_sides_;  ///< By square: all sides near the trip that is looked for, and otherwise none.
    std::vector<Cell> cells_;        ///< By box, until it is delivered.
    std::vector<bool> is_delivered_;
    std::size_t failures_left_ = first_failures;
    Route route_;
};

}  // namespace

std::optional<Route> deliver_one_by_one(const Board& board, Meter& meter) {
    std::vector<Delivery> deliveries = choose_targets(board, meter);
    if (deliveries.empty()) return std::nullopt;
    return Courier(board, meter).run(in_packing_order(std::move(deliveries), board, meter));
}

}  // namespace puzzlescope::sokoban::solver
