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

Warehouse small_warehouse(unsigned seed) {
    std::mt19937 dice(seed);
    std::vector<std::string> board{"#######", "#     #", "#     #", "#     #", "#     #", "#######"};
    const auto any_floor = [&] {
        const std::vector<Cell> floor = find_letters(board, " ");
        return floor[dice() % floor.size()];
    };
    for (int walls = 0; walls < 3; ++walls) letter_at(board, any_floor()) = '#';
    const std::vector<std::string> walls = board;

    const bool ends_on_storage = (seed & 4U) != 0;
    const std::size_t count = 2 + seed / 8 % 4;
    std::vector<Cell> storage;
    while (storage.size() < count + (seed & 2U) / 2 + (ends_on_storage ? 1 : 0)) {
        letter_at(board, storage.emplace_back(any_floor())) = '.';
    }
    std::vector<Cell> boxes(storage.begin(), storage.begin() + static_cast<std::ptrdiff_t>(count));
    Cell player = ends_on_storage ? storage.back() : any_floor();
    for (int step = 0; step < 100; ++step) {
        const Direction direction = directions[dice() % 4];
        const Cell next = ahead(player, direction);
        if (letter_at(walls, next) == '#' || std::ranges::count(boxes, next) > 0) continue;
        std::ranges::replace(boxes, ahead(player, opposite(direction)), player);
        player = next;
    }
    for (const Cell box : boxes) letter_at(board, box) = letter_at(board, box) == '.' ? '*' : '$';
    letter_at(board, player) = letter_at(board, player) == '.' ? '+' : '@';

    sokoban::Level level{board, {}, ends_on_storage ? sokoban::Finish::on_storage : sokoban::Finish::anywhere};
    if ((seed & 1U) != 0) {
        level.restrictions.push_back({{boxes[0], boxes[1]}, {storage[0], storage[1]}});
        if (count > 2) level.restrictions.push_back({{boxes[2]}, {storage[1], storage[2], storage.back()}});
    }
    return std::make_shared<sokoban::Puzzle>(level);
}

Warehouse finishing_on_storage(const model::Puzzle& puzzle, unsigned seed) {
    sokoban::Level level = dynamic_cast<const sokoban::Puzzle&>(puzzle).level();
    const std::vector<Cell> floor = find_letters(level.board, " ");
    letter_at(level.board, floor[seed % floor.size()]) = '.';
    level.finish = sokoban::Finish::on_storage;
    return std::make_shared<sokoban::Puzzle>(level);
}

Warehouse in_corner_of(const sokoban::Puzzle& puzzle, Cell size) {
    sokoban::Level level = puzzle.level();
    const std::vector<std::string> room = level.board;
    const Grid& grid = puzzle.rules().grid();
    std::vector<Cell> floor;
    for (const Square square : grid.region(sokoban::player_of(puzzle.start()))) floor.push_back(grid.cell(square));
    const Cell shift{size.x - 1 - std::ranges::max(floor, {}, &Cell::x).x,
                     size.y - 1 - std::ranges::max(floor, {}, &Cell::y).y};
    const auto shifted = [&](Cell cell) { return Cell{cell.x + shift.x, cell.y + shift.y}; };

    const Cell door = shifted(std::ranges::min(floor, {}, &Cell::y));
    level.board.assign(size.y + room.size(), std::string(size.x + room.front().size(), '#'));
    for (const Cell cell : find_letters(room, " .$*@+")) letter_at(level.board, shifted(cell)) = letter_at(room, cell);
    const int bend = door.y - 2;  // A box gets no further than this.
    letter_at(level.board, {door.x, door.y - 1}) = ' ';
    for (int x = 0; x <= door.x; ++x) letter_at(level.board, {x, bend}) = ' ';
    for (int y = 0; y < bend; ++y) letter_at(level.board, {0, y}) = ' ';
    for (sokoban::Restriction& restriction : level.restrictions) {
        std::ranges::transform(restriction.boxes, restriction.boxes.begin(), shifted);
        std::ranges::transform(restriction.storage, restriction.storage.begin(), shifted);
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
