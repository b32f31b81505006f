#include "core/puzzles/tiles/generator.h"

#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::tiles {
namespace {

/// A walk from the goal that always knows its exact distance. Each move changes that by one, so it is enough to ask
/// whether the new board can be solved in one move fewer than the old.
class Walk {
public:
    Walk(const Rules& rules, generator::Context& context)
        : context_(context), tiles_(rules.level().goal), blank_(tiles_.size() - 1), beside_(tiles_.size()) {
        for (std::size_t cell = 0; cell < tiles_.size(); ++cell) {
            for (const Direction direction : directions) {
                const Cell next = ahead(rules.cell(cell), direction);
                if (rules.contains(next)) beside_[cell].push_back(rules.index(next));
            }
            for (std::size_t tile = 0; tile < tiles_.size(); ++tile) {
                from_home_.push_back(manhattan_distance(rules.cell(cell), rules.home(tile)));
            }
        }
    }

    [[nodiscard]] const std::vector<int>& tiles() const { return tiles_; }
    [[nodiscard]] int distance() const { return distance_; }

    /// A random move that does not undo the last.
    void step() {
        std::size_t cell = came_from_;
        while (cell == came_from_) cell = context_.any_of(beside_[blank_]);
        came_from_ = blank_;
        slide(cell);
        distance_ += is_within(distance_ - 1, came_from_) ? -1 : 1;
    }

private:
    /// Moves the blank there.
    void slide(std::size_t cell) {
        const auto tile = static_cast<std::size_t>(tiles_[cell]);
        manhattan_ += from_home_[blank_ * tiles_.size() + tile] - from_home_[cell * tiles_.size() + tile];
        std::swap(tiles_[cell], tiles_[blank_]);
        blank_ = cell;
    }

    /// One round of IDA*.
    bool is_within(int moves, std::size_t barred) {
        if (manhattan_ > moves) return false;
        if (manhattan_ == 0) return true;
        context_.spend();
        const std::size_t blank = blank_;
        for (const std::size_t cell : beside_[blank]) {
            if (cell == barred) continue;
            slide(cell);
            const bool found = is_within(moves - 1, blank);
            slide(blank);
            if (found) return true;
        }
        return false;
    }

    generator::Context& context_;
    std::vector<int> tiles_;
    std::size_t blank_;
    std::size_t came_from_ = blank_;
    std::vector<std::vector<std::size_t>> beside_;
    std::vector<int> from_home_;  ///< By cell, then tile.
    int manhattan_ = 0;
    int distance_ = 0;
};

}  // namespace

model::Level generate(generator::Context& context) {
    constexpr int most_work = 60'000'000;
    const int size = context.size();
    const int wanted = size == 3 ? context.graded({10, 15, 20, 24, 28}) : context.graded({12, 20, 30, 38, 46});
    const std::vector<int> goal = blank_last(static_cast<std::size_t>(size) * static_cast<std::size_t>(size));
    Level level{size, goal, goal};
    Walk walk(Rules(level), context);
    int par = 0;
    while (par < wanted && context.spent() < most_work) {
        walk.step();
        if (walk.distance() <= par) continue;
        par = walk.distance();
        level.tiles = walk.tiles();
    }
    return {.puzzle = std::make_shared<Puzzle>(std::move(level)), .par = par};
}

}  // namespace puzzlescope::tiles
