#include "tests/support/levels.h"

#include "core/model/errors.h"
#include "core/model/replay.h"

namespace puzzlescope::test {
namespace {

struct Dice {
    std::mt19937 engine;

    int between(int low, int high) { return low + static_cast<int>(engine() % static_cast<unsigned>(high - low + 1)); }
    bool one_in(int count) { return between(1, count) == 1; }
    Cell cell(int width, int height) { return {between(0, width - 1), between(0, height - 1)}; }
    template <class T>
    void shuffle(std::vector<T>& items) {
        for (int i = static_cast<int>(items.size()) - 1; i > 0; --i) std::swap(items[i], items[between(0, i)]);
    }
};

/// An open board with a few walls, and its free cells in random order, those off the rim mostly first.
std::pair<std::vector<std::string>, std::vector<Cell>> random_room(Dice& dice) {
    const int width = dice.between(4, 5);
    const int height = dice.between(4, 5);
    std::vector<std::string> board(height, std::string(width, ' '));
    for (int walls = dice.between(0, 3); walls > 0; --walls) letter_at(board, dice.cell(width, height)) = '#';
    std::vector<Cell> cells = find_letters(board, " ");
    dice.shuffle(cells);
    if (!dice.one_in(5)) {
        std::stable_partition(cells.begin(), cells.end(),
                              [&](Cell cell) { return cell.x % (width - 1) != 0 && cell.y % (height - 1) != 0; });
    }
    return {board, cells};
}

model::PuzzlePtr random_snowman(Dice& dice) {
    auto [board, cells] = random_room(dice);
    const std::array<std::string_view, 6> layouts{"bms", "smb", "msb", "As", "Bb", "Cm"};
    std::size_t used = 0;
    for (const char letter : layouts[dice.between(0, 5)]) letter_at(board, cells[used++]) = letter;
    letter_at(board, cells.back()) = '?';
    return make(snowman::Level{board, cells[dice.between(0, 5)]});
}

model::PuzzlePtr random_sokoban(Dice& dice) {
    auto [board, cells] = random_room(dice);
    const std::vector<Cell> boxes(cells.begin(), cells.begin() + dice.between(1, 3));
    const Cell player = cells.back();
    dice.shuffle(cells);
    const std::vector<Cell> storage(cells.begin(), cells.begin() + static_cast<int>(boxes.size()) + dice.between(0, 2));
    for (const Cell cell : storage) letter_at(board, cell) = '.';
    for (const Cell cell : boxes) letter_at(board, cell) = letter_at(board, cell) == '.' ? '*' : '$';
    letter_at(board, player) = letter_at(board, player) == '.' ? '+' : '@';
    sokoban::Level level{board};
    for (const Cell box : boxes) {
        if (!dice.one_in(3)) continue;
        level.restrictions.push_back({{box}, storage});
        std::erase_if(level.restrictions.back().storage, [&](Cell) { return dice.one_in(3); });
    }
    if (dice.one_in(4)) level.finish = sokoban::Finish::on_storage;
    return make(level);
}

model::PuzzlePtr random_robots(Dice& dice) {
    auto [board, cells] = random_room(dice);
    const int count = dice.between(1, 3);
    const std::vector<Cell> boxes(cells.begin(), cells.begin() + dice.between(1, count == 3 ? 1 : 2));
    const std::vector<Cell> order(cells.end() - count, cells.end());
    dice.shuffle(cells);
    for (int left = static_cast<int>(boxes.size()) + dice.between(0, 1); left > 0; --left)
        letter_at(board, cells[left]) = '.';
    for (const Cell cell : boxes) letter_at(board, cell) = letter_at(board, cell) == '.' ? '*' : '$';
    for (const Cell cell : order) letter_at(board, cell) = letter_at(board, cell) == '.' ? '+' : '@';
    return make(robots::Level{board, order});
}

model::PuzzlePtr random_rush_hour(Dice& dice) {
    rushhour::Level level{dice.between(3, 5), dice.between(3, 5), dice.one_in(2)};
    level.goal = {dice.cell(level.columns, level.rows), directions[dice.between(0, 3)]};
    if (dice.one_in(3)) level.walls.push_back(dice.cell(level.columns, level.rows));
    const std::size_t wanted = dice.between(3, 6);
    for (int attempt = 0; level.vehicles.empty() || (attempt < 40 && level.vehicles.size() < wanted); ++attempt) {
        rushhour::Vehicle vehicle{std::string(1, static_cast<char>('A' + level.vehicles.size())),
                                  dice.cell(level.columns, level.rows), dice.between(1, 3), dice.one_in(2),
                                  level.vehicles.empty() || dice.one_in(6)};
        if (vehicle.goal) {
            vehicle.horizontal = is_horizontal(level.goal.direction);
            (vehicle.horizontal ? vehicle.at.y : vehicle.at.x) = vehicle.horizontal ? level.goal.at.y : level.goal.at.x;
        }
        level.vehicles.push_back(vehicle);
        if (!message_of<model::BadLevel>([&] { make(level); }).empty()) level.vehicles.pop_back();
    }
    return make(level);
}

model::PuzzlePtr random_tiles(Dice& dice) {
    const std::array<Cell, 5> shapes{{{2, 2}, {2, 3}, {3, 2}, {4, 2}, {2, 4}}};
    const Cell shape = shapes[dice.between(0, 4)];
    tiles::Level level{shape.x, tiles::blank_first(shape.x * shape.y), tiles::blank_first(shape.x * shape.y)};
    dice.shuffle(level.tiles);
    if (dice.one_in(2)) dice.shuffle(level.goal);
    return make(level);
}

model::PuzzlePtr random_jugs(Dice& dice) {
    jugs::Level level;
    for (int count = dice.between(2, 4); count > 0; --count) {
        const int capacity = dice.between(1, 9);
        level.capacities.push_back(capacity);
        level.start.push_back(dice.one_in(3) ? dice.between(0, capacity) : 0);
        level.goal.push_back(dice.one_in(3) ? std::nullopt : std::optional(dice.between(0, capacity)));
    }
    if (dice.one_in(3)) {
        level.goal.assign(level.goal.size(), std::nullopt);
        level.goal_in_any = dice.between(1, std::ranges::max(level.capacities));
    }
    return make(level);
}

}  // namespace

model::PuzzlePtr make(snowman::Level level) {
    return std::make_shared<snowman::Puzzle>(std::move(level));
}
model::PuzzlePtr make(sokoban::Level level) {
    return std::make_shared<sokoban::Puzzle>(std::move(level));
}
model::PuzzlePtr make(rushhour::Level level) {
    return std::make_shared<rushhour::Puzzle>(std::move(level));
}
model::PuzzlePtr make(tiles::Level level) {
    return std::make_shared<tiles::Puzzle>(std::move(level));
}
model::PuzzlePtr make(jugs::Level level) {
    return std::make_shared<jugs::Puzzle>(std::move(level));
}
model::PuzzlePtr make(robots::Level level) {
    return std::make_shared<robots::Puzzle>(std::move(level));
}

model::PuzzlePtr random_puzzle(std::string_view kind, unsigned seed) {
    Dice dice{std::mt19937(seed)};
    if (kind == "snowman") return random_snowman(dice);
    if (kind == "sokoban") return random_sokoban(dice);
    if (kind == "rushhour") return random_rush_hour(dice);
    if (kind == "tiles") return random_tiles(dice);
    if (kind == "jugs") return random_jugs(dice);
    if (kind == "robots") return random_robots(dice);
    throw std::invalid_argument("no random levels of this kind");
}

model::PuzzlePtr hard_tiles() {
    std::vector<int> board = tiles::blank_first(36);
    std::reverse(board.begin() + 3, board.end());
    return make(tiles::Level{6, board});
}

std::string describe(const model::Puzzle& puzzle) {
    std::string text;
    for (const std::string& line : puzzle.picture(puzzle.start())) text += "\n|" + line + "|";
    return text;
}

model::SolveResult solve(const model::PuzzlePtr& puzzle, search::Algorithm algorithm, std::string heuristic,
                         std::optional<model::Metric> metric) {
    return model::solve(
        puzzle,
        {.settings = {.algorithm = algorithm}, .limits = {}, .heuristic = std::move(heuristic), .metric = metric});
}

model::Position play(const model::Puzzle& puzzle, std::string_view plan) {
    const model::Replay played = model::replay(puzzle, puzzle.start(), puzzle.read_plan(plan));
    if (played.illegal_step) throw std::invalid_argument("illegal step in " + std::string(plan));
    return played.end;
}

Cost estimate(const model::Puzzle& puzzle, std::string_view heuristic, model::Metric metric) {
    search::Monitor monitor;
    return puzzle.search_space(puzzle.start(), metric, heuristic, monitor)->estimate(puzzle.start());
}

std::string legal_actions(const model::Puzzle& puzzle) {
    std::string names;
    for (const Action action : puzzle.actions(puzzle.start()))
        names += (names.empty() ? "" : "; ") + puzzle.action_name(action);
    return names;
}

}  // namespace puzzlescope::test
