#include "core/puzzles/sokoban/solver/proving/detours.h"

#include "core/puzzles/sokoban/assignment.h"

namespace puzzlescope::sokoban::solver {
namespace {

constexpr std::array<Cost, 4> no_way{infinite_cost, infinite_cost, infinite_cost, infinite_cost};

/// The fewest pushes that take a lone box to the target.
std::vector<std::array<Cost, 4>> distances_to(Square target, const Board& board, Trips& trips) {
    std::vector<std::array<Cost, 4>> distances(board.size(), no_way);
    for (const Trips::Stop& stop : trips.explore(Motion::pull, target, all_sides)) {
        for (const Direction side : directions) {
            if ((stop.sides & only(side)) != 0) distances[stop.square][index_of(side)] = stop.length;
        }
    }
    return distances;
}

/// For each box, a side of it that the player could get to at the start if it were the only one.
std::vector<Direction> starting_sides(const Board& board, Meter& meter) {
    std::vector<Direction> sides;
    Scene scene(board);
    Walk walk(board);
    for (const Square box : board.start()) {
        scene.move(0, box);
        walk.explore(scene, board.player());
        meter.spend(cost::walk(walk.reached().size(), board.size()));
        PUZZLESCOPE_ASSERT(walk.sides_of(box) != 0, "the floor is all of a piece");
        sides.push_back(static_cast<Direction>(std::countr_zero(walk.sides_of(box))));
    }
    return sides;
}

}  // namespace

bool Detours::can_measure(const Problem& forward) {
    constexpr std::size_t most_distances = 200'000;
    const Board& board = forward.board();
    return board.groups().size() == 1 && forward.targets().size() * board.size() <= most_distances;
}

Detours::Detours(const Problem& forward, Meter& meter)
    : board_(&forward.board()), has_parity_(!forward.has_spare_targets()), detours_(4 * board_->size(), infinite_cost) {
    const Scene empty(*board_);
    Trips trips(*board_, meter);
    trips.survey(empty);
    std::vector<BySide> distances;
    for (const Square target : forward.targets()) distances.push_back(distances_to(target, *board_, trips));
    const std::optional<std::vector<Cost>> prices = assign(distances, meter);
    if (!prices) return;

    BySide heights(board_->size(), no_way);
    for (std::size_t target = 0; target < distances.size(); ++target) {
        meter.spend(cost::weigh(board_->floor().size()));
        for (const Square square : board_->floor()) {
            for (std::size_t side = 0; side < 4; ++side) {
                const Cost height = add_costs(distances[target][square][side], -(*prices)[target]);
                heights[square][side] = std::min(heights[square][side], height);
            }
        }
    }
    measure(heights);
}

/// Sets the base, and returns the targets' prices.
std::optional<std::vector<Cost>> Detours::assign(const std::vector<BySide>& distances, Meter& meter) {
    const std::vector<Direction> sides = starting_sides(*board_, meter);
    const auto distance = [&](std::size_t box, std::size_t target) {
        return distances[target][board_->start()[box]][index_of(sides[box])];
    };
    Assignment assignment;
    assignment.reset(board_->box_count(), distances.size());
    for (std::size_t box = 0; box < board_->box_count(); ++box) {
        meter.spend(cost::visit(box * distances.size()));
        if (!assignment.add_row(box, distance)) return std::nullopt;
    }
    base_ = 0;
    assignment.for_each_pair([&](std::size_t box, std::size_t target) { base_ += distance(box, target); });

    std::vector<Cost> prices;
    for (std::size_t target = 0; target < distances.size(); ++target) prices.push_back(assignment.price(target));
    PUZZLESCOPE_ASSERT(std::ranges::max(prices) <= 0, "a target that stays empty takes nothing from the bound");
    return prices;
}

void Detours::measure(const BySide& heights) {
    for (const Square from : board_->floor()) {
        for (const Direction way : directions) {
            const Square to = board_->next(from, way);
            if (!board_->is_floor(to) || !board_->is_floor(board_->next(from, opposite(way)))) continue;
            const std::size_t side = index_of(opposite(way));
            if (heights[to][side] == infinite_cost) continue;
            const Cost detour = 1 + heights[to][side] - heights[from][side];
            PUZZLESCOPE_ASSERT(detour >= 0, "a push lowers a box by 1 at most");
            detours_[slot_of(Motion::push, {from, way})] = detour;
        }
    }
}

Cost Detours::pushes_with(Cost detours) const {
    return add_costs(base_, has_parity_ ? add_costs(detours, detours % 2) : detours);
}

void Detours::waive(Motion motion, Push step) {
    Cost& detour = detours_[slot_of(motion, step)];
    if (detour < infinite_cost) detour = 0;
}

}  // namespace puzzlescope::sokoban::solver
