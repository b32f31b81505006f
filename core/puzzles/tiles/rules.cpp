#include "core/puzzles/tiles/rules.h"

#include <algorithm>
#include <numeric>

#include "core/model/errors.h"

namespace puzzlescope::tiles {
namespace {

void validate_shape(const Level& level) {
    const auto width = static_cast<std::size_t>(std::max(level.width, 0));
    const std::string count = std::to_string(level.tiles.size());
    if (width < 2 || level.tiles.size() < 2 * width) {
        throw model::BadLevel(count + " cells, " + std::to_string(level.width) +
                              " wide, is less than the smallest board, 2x2");
    }
    if (level.tiles.size() % width != 0) {
        throw model::BadLevel(count + " cells do not fill rows of " + std::to_string(width));
    }
    if (std::max(width, level.tiles.size() / width) > model::limits::tiles_side) {
        throw model::BadLevel("the board is " + std::to_string(width) + "x" +
                              std::to_string(level.tiles.size() / width) + ", past the limit of 16x16");
    }
    if (!level.goal.empty() && level.goal.size() != level.tiles.size()) {
        throw model::BadLevel("the goal has " + std::to_string(level.goal.size()) + " cells, but the board has " +
                              count);
    }
}

void validate_tiles(const std::vector<int>& tiles, int width, const std::string& where) {
    const int count = static_cast<int>(tiles.size());
    std::vector<bool> seen(tiles.size());
    for (int at = 0; at < count; ++at) {
        const int tile = tiles[static_cast<std::size_t>(at)];
        const auto fail = [&](const std::string& cause) {
            throw model::BadLevel((where + " has tile ").append(std::to_string(tile)).append(cause), at / width);
        };
        if (tile < 0 || tile >= count)
            fail(", but its tiles are 1 to " + std::to_string(count - 1) + " and the blank, 0");
        if (seen[static_cast<std::size_t>(tile)]) {
            int missing = 0;
            while (std::ranges::count(tiles, missing) > 0) ++missing;
            fail(" twice, and no " + (missing == 0 ? "blank (0)" : std::to_string(missing)));
        }
        seen[static_cast<std::size_t>(tile)] = true;
    }
}

model::Position position_of(const std::vector<int>& tiles) {
    model::Position position;
    for (const int tile : tiles) position.push_back(static_cast<model::Field>(tile));
    return position;
}

}  // namespace

std::vector<int> blank_first(std::size_t cells) {
    std::vector<int> tiles(cells);
    std::iota(tiles.begin(), tiles.end(), 0);
    return tiles;
}

std::vector<int> blank_last(std::size_t cells) {
    std::vector<int> tiles(cells);
    for (std::size_t at = 0; at + 1 < cells; ++at) tiles[at] = static_cast<int>(at) + 1;
    return tiles;
}

Rules::Rules(Level level) : level_(std::move(level)) {
    validate_shape(level_);
    validate_tiles(level_.tiles, width(), "the board");
    validate_tiles(level_.goal, width(), "the goal");
    goal_ = position_of(level_.goal.empty() ? blank_first(size()) : level_.goal);
    homes_.resize(size());
    for (const model::Field tile : goal_) {
        const int at = static_cast<int>(cells_.size());
        cells_.push_back({at % width(), at / width()});
        homes_[tile] = cells_.back();
    }
}

Level Rules::level_at(const model::Position& position) const {
    return {width(), {position.begin(), position.end()}, level_.goal};
}

std::size_t Rules::blank_of(const model::Position& position) {
    return static_cast<std::size_t>(std::ranges::find(position, 0) - position.begin());
}

model::Position Rules::start() const {
    return position_of(level_.tiles);
}

std::string Rules::action_name(Action action) {
    constexpr std::array<const char*, 4> names{"Up", "Right", "Down", "Left"};
    return names[action % 4];
}

model::Effect Rules::apply(model::Position& position, Action action) const {
    if (action >= directions.size()) return model::Effect::illegal;
    const std::size_t blank = blank_of(position);
    const Cell to = ahead(cell(blank), static_cast<Direction>(action));
    if (!contains(to)) return model::Effect::illegal;
    std::swap(position[blank], position[index(to)]);
    return model::Effect::move;
}

/// A move swaps two cells and takes the blank one step, so it flips the parity of both the permutation and the blank's
/// distance from home. On a board of 2x2 or more, every position in which they agree can be solved.
bool Rules::is_solvable(const model::Position& position) const {
    int swaps = 0;
    std::vector<bool> seen(size());
    for (std::size_t first = 0; first < size(); ++first) {
        for (std::size_t at = first; !seen[at]; at = index(home(position[at]))) {
            seen[at] = true;
            swaps += at != first ? 1 : 0;
        }
    }
    return swaps % 2 == manhattan_distance(cell(blank_of(position)), home(0)) % 2;
}

}  // namespace puzzlescope::tiles
