#include "core/puzzles/rushhour/solver/small_board.h"

#include <bit>

namespace puzzlescope::rushhour {
namespace {

constexpr std::size_t most_vehicles = 21;

int offset_count(const Rules& rules, std::size_t vehicle) {
    return rules.lane_length(vehicle) - (rules.level().wrap ? 0 : rules.vehicle(vehicle).length - 1);
}

/// Where each vehicle's bits start among the Moves, and where the last one's end. None straddles two words.
std::vector<std::size_t> first_bits(const Rules& rules) {
    std::vector<std::size_t> bits{0};
    for (std::size_t vehicle = 0; vehicle < rules.vehicle_count(); ++vehicle) {
        const auto count = static_cast<std::size_t>(offset_count(rules, vehicle));
        if (bits.back() < 64 && bits.back() + count > 64) bits.back() = 64;
        bits.push_back(bits.back() + count);
    }
    return bits;
}

}  // namespace

bool SmallBoard::fits(const Rules& rules) {
    return rules.field_range() <= 8 && rules.vehicle_count() <= most_vehicles && first_bits(rules).back() <= 128;
}

SmallBoard::SmallBoard(const Rules& rules, bool by_slides) : rules_(&rules), by_slides_(by_slides) {
    for (const Cell wall : rules.level().walls) mark(walls_, wall);
    const std::vector<std::size_t> bits = first_bits(rules);
    for (std::size_t vehicle = 0; vehicle < rules.vehicle_count(); ++vehicle) add_car(vehicle, bits[vehicle]);
    for (const auto [vehicle, offset] : rules.targets()) {
        if (offset < 0 || offset >= offset_count(rules, vehicle)) continue;
        winning_[bits[vehicle] / 64] |= std::uint64_t{1} << offset << bits[vehicle] % 64;
    }
}

void SmallBoard::mark(Cells& cells, Cell cell) {
    cells[0] |= std::uint64_t{1} << (cell.y * 8 + cell.x);
    cells[1] |= std::uint64_t{1} << (cell.x * 8 + cell.y);
}

void SmallBoard::add_car(std::size_t vehicle, std::size_t first_bit) {
    const Vehicle& shape = rules_->vehicle(vehicle);
    const int count = offset_count(*rules_, vehicle);
    Car car{.reach = reach_table(vehicle),
            .lane = static_cast<std::size_t>(shape.horizontal ? shape.at.y : 8 + shape.at.x),
            .first_bit = first_bit % 64};
    Destination common{.kept = ~(Key{7} << 3 * vehicle), .shift = static_cast<std::uint8_t>(3 * vehicle)};
    if (first_bit >= 64) common.earlier[0] = ~std::uint64_t{0};
    common.earlier[first_bit / 64] = (std::uint64_t{1} << car.first_bit) - 1;
    if (by_slides_) common.own[first_bit / 64] = ((std::uint64_t{1} << count) - 1) << car.first_bit;

    for (int offset = 0; offset < count; ++offset) {
        const auto at = static_cast<std::size_t>(offset);
        for (int part = 0; part < shape.length; ++part) mark(car.cells[at], rules_->lane_cell(vehicle, offset + part));
        Destination& destination = destinations_[first_bit + at] = common;
        destination.offset = Key{at} << common.shift;
        for (int from = 0; from < count; ++from) {
            if (by_slides_ && std::abs(from - offset) > shape.length) continue;
            destination.short_from |= static_cast<std::uint8_t>(1 << from);
        }
    }
    cars_.push_back(car);
    if (first_bit < 64) cars_in_first_word_ = cars_.size();
}

std::size_t SmallBoard::reach_table(std::size_t vehicle) {
    const int lane = rules_->lane_length(vehicle);
    const int length = rules_->vehicle(vehicle).length;
    for (std::size_t other = 0; other < vehicle; ++other) {
        if (rules_->lane_length(other) == lane && rules_->vehicle(other).length == length) return cars_[other].reach;
    }
    const std::size_t start = reaches_.size();
    const int count = offset_count(*rules_, vehicle);
    reaches_.resize(start + static_cast<std::size_t>(count) * 256);
    const auto cells_at = [&](int offset) {
        const unsigned cells = ((1U << length) - 1) << offset;
        return (cells | cells >> lane) & ((1U << lane) - 1);
    };
    for (int offset = 0; offset < count; ++offset) {
        std::uint8_t* reach = &reaches_[start + static_cast<std::size_t>(offset) * 256];
        for (const int sign : {1, -1}) {
            unsigned entered = 0;
            for (int step = 1; step < (by_slides_ ? lane : std::min(lane, 2)); ++step) {
                const int to = rules_->wrapped(vehicle, offset + sign * step);
                if (to < 0 || to >= count) break;
                entered |= cells_at(to) & ~cells_at(offset);
                for (unsigned taken = 0; taken < 1U << lane; ++taken) {
                    reach[taken] |= static_cast<std::uint8_t>((taken & entered) == 0 ? 1 << to : 0);
                }
            }
        }
    }
    return start;
}

SmallBoard::Key SmallBoard::key_of(const model::Position& position) {
    Key key = 0;
    for (std::size_t vehicle = 0; vehicle < position.size(); ++vehicle) key |= Key{position[vehicle]} << 3 * vehicle;
    return key;
}

void SmallBoard::spell_out(Key from, Key to, Plan& plan) const {
    const auto vehicle = static_cast<std::size_t>(std::countr_zero(from ^ to)) / 3;
    const auto offset_in = [](Key key, std::size_t index) { return static_cast<int>(key >> 3 * index & 7); };
    std::uint64_t others = walls_[0];
    for (std::size_t other = 0; other < cars_.size(); ++other) {
        if (other != vehicle) others |= cars_[other].cells[from >> 3 * other & 7][0];
    }
    // On a wrapping board there are two ways round: the shorter one, unless it is blocked.
    const int origin = offset_in(from, vehicle);
    const auto cells_towards = [&](int sign) {
        const int cells = rules_->wrapped(vehicle, sign * (offset_in(to, vehicle) - origin));
        for (int step = 1; step < cells; ++step) {
            const auto passed = static_cast<std::size_t>(rules_->wrapped(vehicle, origin + sign * step));
            if ((cars_[vehicle].cells[passed][0] & others) != 0) return infinite_cost;
        }
        return cells > 0 ? cells : infinite_cost;
    };
    const int forth = cells_towards(1);
    const int back = cells_towards(-1);
    const Direction forward = rules_->vehicle(vehicle).horizontal ? Direction::right : Direction::down;
    plan.insert(plan.end(), static_cast<std::size_t>(std::min(forth, back)),
                Move{vehicle, forth <= back ? forward : opposite(forward)}.action());
}

}  // namespace puzzlescope::rushhour
