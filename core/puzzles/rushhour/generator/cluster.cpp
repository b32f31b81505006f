#include "core/puzzles/rushhour/generator/cluster.h"

namespace puzzlescope::rushhour {
namespace {

std::size_t offset_in(std::uint64_t state, std::size_t vehicle) {
    return state >> (3 * vehicle) & 7;
}

int& offset_of(Vehicle& vehicle) {
    return vehicle.horizontal ? vehicle.at.x : vehicle.at.y;
}

}  // namespace

std::uint64_t Cluster::footprint(const Level& level, const Vehicle& vehicle) {
    std::uint64_t cells = 0;
    for (int part = 0; part < vehicle.length; ++part) {
        const Cell cell = ahead(vehicle.at, vehicle.horizontal ? Direction::right : Direction::down, part);
        cells |= bit_of({cell.x < level.columns ? cell.x : cell.x - level.columns,
                         cell.y < level.rows ? cell.y : cell.y - level.rows});
    }
    return cells;
}

Cluster::Lane Cluster::lane_of(const Level& level, Vehicle vehicle) {
    const int length = vehicle.horizontal ? level.columns : level.rows;
    const int last = level.wrap ? length - 1 : length - vehicle.length;
    Lane lane;
    for (int offset = 0; offset <= last; ++offset) {
        offset_of(vehicle) = offset;
        const auto index = static_cast<std::size_t>(offset);
        lane.footprints[index] = footprint(level, vehicle);
        lane.beside[index] = {offset - 1, offset < last ? offset + 1 : -1};
    }
    if (level.wrap) {
        lane.beside.front().front() = last;
        lane.beside[static_cast<std::size_t>(last)].back() = 0;
    }
    if (vehicle.goal) lane.winning_offset = (level.goal.at.x - vehicle.length + 1 + length) % length;
    return lane;
}

bool Cluster::explore(const Level& level, std::size_t most_positions) {
    lanes_.clear();
    std::uint64_t start = 0;
    for (const Vehicle& vehicle : level.vehicles) {
        start |= static_cast<std::uint64_t>(vehicle.horizontal ? vehicle.at.x : vehicle.at.y) << (3 * lanes_.size());
        lanes_.push_back(lane_of(level, vehicle));
    }
    walls_ = 0;
    for (const Cell wall : level.walls) walls_ |= bit_of(wall);

    index_.clear();
    states_.clear();
    neighbours_.clear();
    for (std::size_t position = add(start); position < size(); ++position) {
        if (size() > most_positions) return false;
        expand(static_cast<Number>(position));
    }
    measure();
    return true;
}

void Cluster::arrange(Level& level, std::size_t position) const {
    for (std::size_t vehicle = 0; vehicle < lanes_.size(); ++vehicle) {
        offset_of(level.vehicles[vehicle]) = static_cast<int>(offset_in(states_[position], vehicle));
    }
}

Cluster::Number Cluster::add(std::uint64_t state) {
    const auto [number, is_new] = index_.insert(state);
    if (is_new) {
        states_.push_back(state);
        neighbours_.resize(neighbours_.size() + lanes_.size() * 2, none);
    }
    return static_cast<Number>(number);
}

/// Every step can be undone, so each is looked up from one end only.
void Cluster::expand(Number position) {
    context_->spend();
    const std::uint64_t state = states_[position];
    std::uint64_t taken = walls_;
    for (std::size_t vehicle = 0; vehicle < lanes_.size(); ++vehicle) {
        taken |= lanes_[vehicle].footprints[offset_in(state, vehicle)];
    }
    for (std::size_t way = 0; way < lanes_.size() * 2; ++way) {
        const std::size_t vehicle = way / 2;
        const Lane& lane = lanes_[vehicle];
        const std::size_t from = offset_in(state, vehicle);
        const int beside = lane.beside[from][way % 2];
        if (beside < 0 || neighbour(position, way) != none) continue;
        const auto to = static_cast<std::size_t>(beside);
        if ((lane.footprints[to] & ~lane.footprints[from] & taken) != 0) continue;
        const Number next = add(state ^ std::uint64_t{from ^ to} << (3 * vehicle));
        neighbour(position, way) = next;
        neighbour(next, way ^ 1) = position;
    }
}

/// Breadth-first from all the goals at once.
void Cluster::measure() {
    slides_.assign(size(), unsolvable);
    queue_.clear();
    const auto reach = [&](Number position, int slides) {
        if (slides_[position] != unsolvable) return;
        slides_[position] = slides;
        queue_.push_back(position);
    };
    for (std::size_t vehicle = 0; vehicle < lanes_.size(); ++vehicle) {
        const int winning = lanes_[vehicle].winning_offset;
        for (std::size_t position = 0; winning >= 0 && position < size(); ++position) {
            const auto offset = static_cast<int>(offset_in(states_[position], vehicle));
            if (offset == winning) reach(static_cast<Number>(position), 0);
        }
    }
    for (std::size_t head = 0; head < queue_.size(); ++head) {
        context_->spend();
        const Number from = queue_[head];
        for (std::size_t way = 0; way < lanes_.size() * 2; ++way) {
            for (Number to = neighbour(from, way); to != none && to != from; to = neighbour(to, way)) {
                reach(to, slides_[from] + 1);
            }
        }
    }
}

}  // namespace puzzlescope::rushhour
