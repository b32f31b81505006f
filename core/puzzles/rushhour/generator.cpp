#include "core/puzzles/rushhour/generator.h"

#include "core/puzzles/common/generator/climb.h"
#include "core/puzzles/rushhour/generator/cluster.h"
#include "core/puzzles/rushhour/puzzle.h"

namespace puzzlescope::rushhour {
namespace {

/// A board with more positions than this is too loose to be hard.
constexpr std::size_t most_positions = 5'000;
constexpr std::size_t most_positions_when_pruning = 60'000;
constexpr int most_easy_slides = 12;
constexpr int too_loose = -100;  ///< As a score: a climb never goes there.
constexpr int rating_work = 60;  ///< What a rating costs besides its search.

/// Until it is turned at the end, the goal is to the right. The goal cars come first.
struct Draft {
    Level level;
    int score = 0;  ///< The fewest slides that solve it.
};

/// Letters go to the goal cars first, then in reading order.
Level named(Level level) {
    std::ranges::sort(level.vehicles, {}, [](const Vehicle& vehicle) { return std::pair(!vehicle.goal, vehicle.at); });
    char letter = 'A';
    for (Vehicle& vehicle : level.vehicles) vehicle.name = letter++;
    return level;
}

class Designer {
public:
    Designer(bool wrap, int slides, generator::Context& context)
        : context_(context),
          cluster_(context),
          size_(context.size()),
          wrap_(wrap),
          slides_(slides),
          goal_cars_(wrap && size_ > 5 && context.one_in(5) ? 2 : 1),
          most_walls_(static_cast<std::size_t>(wrap ? context.below(4) + 2 * std::max(size_ - 6, 0)
                                                    : context.below(size_ - 3))) {}

    /// Solved, and crowded enough to be rated.
    Draft fresh() {
        for (;;) {
            const Level level = crowded_board();
            if (cluster_.explore(level, most_positions)) return {level};
        }
    }

    void change(Draft& draft) {
        Level& level = draft.level;
        do {
            const int choice = context_.below(8);
            if (choice < 5 && level.vehicles.size() > goal_cars_) remove_any(level.vehicles, goal_cars_);
            if (choice > 0 && choice < 7) add_vehicle(level);
            if (choice == 7) change_walls(level);
        } while (context_.one_in(2));
    }

    /// Also moves the vehicles to the hardest start, up to the slides that are wanted.
    void rate(Draft& draft) {
        context_.spend(rating_work);
        draft.score = too_loose;
        if (!cluster_.explore(draft.level, most_positions)) return;
        draft.score = 0;
        std::size_t hardest = 0;
        for (std::size_t position = 0; position < cluster_.size(); ++position) {
            const int slides = cluster_.slides(position);
            if (slides < draft.score || slides > slides_) continue;
            draft.score = slides;
            hardest = position;
        }
        cluster_.arrange(draft.level, hardest);
    }

    /// Removes each vehicle and wall without which the level is just as long.
    void prune(Draft& draft) {
        prune(draft, &Level::vehicles, goal_cars_);
        prune(draft, &Level::walls, 0);
    }

private:
    Level crowded_board() {
        const Cell goal{wrap_ ? context_.below(size_) : size_ - 1, context_.between(1, size_ - 2)};
        Level level{.rows = size_, .columns = size_, .wrap = wrap_, .goal = {goal}};
        for (std::size_t car = 0; car < goal_cars_; ++car) {
            const int x = (goal.x + size_ - 1 + static_cast<int>(car) * 3) % size_;
            level.vehicles.push_back({.name = {}, .at = {x, goal.y}, .goal = true});
        }
        while (level.walls.size() < most_walls_) change_walls(level);
        for (int tries = 0; tries < size_ * size_; ++tries) add_vehicle(level);
        return level;
    }

    static std::uint64_t taken_cells(const Level& level) {
        std::uint64_t taken = 0;
        for (const Vehicle& vehicle : level.vehicles) taken |= Cluster::footprint(level, vehicle);
        for (const Cell wall : level.walls) taken |= Cluster::bit_of(wall);
        return taken;
    }

    /// A lane that is full from end to end would be a wall in disguise.
    [[nodiscard]] bool has_room_in_lane(const Level& level, const Vehicle& added) const {
        int length = added.length;
        for (const Vehicle& other : level.vehicles) {
            const bool same_line = added.horizontal ? other.at.y == added.at.y : other.at.x == added.at.x;
            if (other.horizontal == added.horizontal && same_line) length += other.length;
        }
        return length < size_;
    }

    /// Does nothing if a few tries find no room.
    void add_vehicle(Level& level) {
        const std::uint64_t taken = taken_cells(level);
        for (int tries = 0; tries < 30 && level.vehicles.size() < Cluster::most_vehicles; ++tries) {
            const int length = size_ < 7 ? 2 + context_.below(3) / 2 : 2 + context_.below(size_ - 3) / 2;
            const int along = context_.below(wrap_ ? size_ : size_ - length + 1);
            const int lane = context_.below(size_);
            const bool horizontal = context_.one_in(2);
            const Vehicle vehicle{{}, horizontal ? Cell{along, lane} : Cell{lane, along}, length, horizontal};
            if ((Cluster::footprint(level, vehicle) & taken) != 0 || !has_room_in_lane(level, vehicle)) continue;
            return level.vehicles.push_back(vehicle);
        }
    }

    void change_walls(Level& level) {
        if (!level.walls.empty() && context_.one_in(2)) remove_any(level.walls, 0);
        const Cell cell{context_.below(size_), context_.below(size_)};
        const bool is_free = (Cluster::bit_of(cell) & taken_cells(level)) == 0;
        if (is_free && level.walls.size() < most_walls_) level.walls.push_back(cell);
    }

    template <class Item>
    void remove_any(std::vector<Item>& items, std::size_t kept) {
        items.erase(items.begin() + static_cast<std::ptrdiff_t>(kept + context_.below(items.size() - kept)));
    }

    template <class Item>
    void prune(Draft& draft, std::vector<Item> Level::*items, std::size_t kept) {
        for (std::size_t index = (draft.level.*items).size(); index-- > kept;) {
            Level without = draft.level;
            (without.*items).erase((without.*items).begin() + static_cast<std::ptrdiff_t>(index));
            if (is_known_to_need(without, draft.score)) draft.level = without;
        }
    }

    /// An easy level has many positions once it is pruned, but a short search.
    bool is_known_to_need(const Level& level, int slides) {
        if (slides <= most_easy_slides) {
            return context_.optimum(std::make_shared<Puzzle>(named(level)), model::Metric::slides) == slides;
        }
        return cluster_.explore(level, most_positions_when_pruning) && cluster_.slides(0) == slides;
    }

    generator::Context& context_;
    Cluster cluster_;
    int size_;
    bool wrap_;
    int slides_;
    std::size_t goal_cars_;
    std::size_t most_walls_;
};

/// A quarter turn clockwise, of a square board.
void turn(Level& level) {
    const auto turned = [&](Cell cell) { return Cell{level.rows - 1 - cell.y, cell.x}; };
    level.goal = {turned(level.goal.at), clockwise(level.goal.direction)};
    for (Cell& wall : level.walls) wall = turned(wall);
    for (Vehicle& vehicle : level.vehicles) {
        if (!vehicle.horizontal) vehicle.at.y = (vehicle.at.y + vehicle.length - 1) % level.rows;
        vehicle.at = turned(vehicle.at);
        vehicle.horizontal = !vehicle.horizontal;
    }
}

model::Level design(bool wrap, int slides, generator::Context& context) {
    Designer designer(wrap, slides, context);
    const int work = context.graded({2, 3, 6, 10, 20}) * 1'000'000;
    Draft draft = climb(designer, context, {.score = slides, .work = work, .slack = 2, .patience = 1500});
    designer.prune(draft);
    // On a walled board, players expect the way out to be on the right more often than not.
    if (wrap || context.one_in(2)) {
        for (int turns = context.below(4); turns > 0; --turns) turn(draft.level);
    }
    return {.puzzle = std::make_shared<Puzzle>(named(draft.level))};
}

}  // namespace

model::Level generate(generator::Context& context) {
    return design(false, context.graded({6, 12, 20, 28, 45}) * std::min(context.size() - 2, 4) / 4, context);
}

model::Level generate_wrapping(generator::Context& context) {
    return design(true, context.graded({5, 10, 16, 24, 40}) * std::min(context.size() - 2, 4) / 4, context);
}

}  // namespace puzzlescope::rushhour
