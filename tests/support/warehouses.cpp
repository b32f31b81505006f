#include "tests/support/warehouses.h"

#include <algorithm>

namespace puzzlescope::test {
namespace {

/// Walks the player at random, mostly pulling whatever box is behind it. Returns the number of pulls.
int scatter(const Grid& grid, model::Position& position, std::mt19937& random) {
    const std::span<Square> boxes = sokoban::boxes_of(position);
    Square& player = position.front();
    int pulls = 0;
    for (std::size_t step = 0; step < 4 * grid.size(); ++step) {
        const Direction direction = directions[random() % 4];
        const Square to = grid.next(player, direction);
        if (!grid.is_floor(to) || std::ranges::count(boxes, to) > 0) continue;
        const auto behind = std::ranges::find(boxes, grid.next(player, opposite(direction)));
        if (behind != boxes.end() && random() % 4 != 0) {
            *behind = player;
            ++pulls;
        }
        player = to;
    }
    return pulls;
}

}  // namespace

Warehouse warehouse(int side, int box_count, unsigned seed) {
    std::mt19937 random(seed);
    std::vector<std::string> board(side, std::string(side, ' '));
    for (int walls = side * side / 5; walls > 0; --walls) {
        std::string& row = board[random() % side];
        row[random() % side] = '#';
    }
    const Grid grid(board, "# ");
    std::vector<Cell> cells = find_letters(board, " ");

    // Most walks soon leave the boxes where none can be pulled, so the liveliest of several is kept.
    std::vector<Cell> storage;
    model::Position start;
    for (int attempt = 0, most_pulls = -1; attempt < 8; ++attempt) {
        for (std::size_t last = cells.size() - 1; last > 0; --last)
            std::swap(cells[last], cells[random() % (last + 1)]);
        model::Position position{grid.square(cells.back())};
        for (int box = 0; box < box_count; ++box) position.push_back(grid.square(cells[box]));
        const int pulls = scatter(grid, position, random);
        if (pulls <= most_pulls) continue;
        most_pulls = pulls;
        start = position;
        storage.assign(cells.begin(), cells.begin() + box_count + (seed % 4 == 1 ? 2 : 0));
    }
    const std::span<Square> boxes = sokoban::boxes_of(start);

    sokoban::Level level{board};
    const auto draw = [&](Square square, char on_floor, char on_storage) {
        char& letter = letter_at(level.board, grid.cell(square));
        letter = letter == '.' ? on_storage : on_floor;
    };
    for (const Cell cell : storage) letter_at(level.board, cell) = '.';
    for (const Square box : boxes) draw(box, '$', '*');
    draw(sokoban::player_of(start), '@', '+');
    for (int box = 0; box < box_count && seed % 3 == 2; ++box) {
        level.restrictions.push_back({{grid.cell(boxes[box])}, {storage[box]}});
        if (seed % 2 == 0) level.restrictions.back().storage.push_back(storage[random() % storage.size()]);
    }
    return std::make_shared<sokoban::Puzzle>(level);
}

std::vector<model::Position> wander(const sokoban::Puzzle& puzzle, int steps, unsigned seed) {
    std::mt19937 random(seed);
    std::vector<model::Position> positions;
    for (model::Position position = puzzle.start(); steps > 0; --steps) {
        if (puzzle.apply(position, random() % 4) == model::Effect::push) positions.push_back(position);
    }
    return positions;
}

}  // namespace puzzlescope::test
