#include "tests/bench/levels.h"

#include <random>

#include "core/model/errors.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::bench {
namespace {

struct Dice {
    std::mt19937 engine{1};

    int below(int count) { return static_cast<int>(engine() % static_cast<unsigned>(count)); }
    Cell cell(int side, int margin = 0) {
        return {margin + below(side - 2 * margin), margin + below(side - 2 * margin)};
    }
};

}  // namespace

Puzzles scrambled_tiles(int side, int moves, unsigned count) {
    const tiles::Puzzle solved(
        {side, tiles::blank_first(static_cast<std::size_t>(side) * static_cast<std::size_t>(side))});
    Puzzles puzzles;
    for (Dice dice; puzzles.size() < count;) {
        model::Position position = solved.start();
        Action undo = 4;
        for (int made = 0; made < moves;) {
            const auto action = static_cast<Action>(dice.below(4));
            if (action == undo || solved.apply(position, action) == model::Effect::illegal) continue;
            undo = static_cast<Action>(opposite(static_cast<Direction>(action)));
            ++made;
        }
        puzzles.push_back(solved.starting_at(position));
    }
    return puzzles;
}

Puzzles traffic(int side, bool wrap, std::size_t vehicles, unsigned count) {
    const int lane = (side - 1) / 2;
    Puzzles puzzles;
    for (Dice dice; puzzles.size() < count;) {
        rushhour::Level level{
            side, side, wrap, {{wrap ? side / 2 + 1 : side - 1, lane}}, {{"goal", {0, lane}, 2, true, true}}};
        model::PuzzlePtr puzzle;
        for (int attempt = 0; attempt < 1000 && level.vehicles.size() < vehicles; ++attempt) {
            const rushhour::Vehicle vehicle{std::to_string(attempt), dice.cell(side), 2 + dice.below(4) / 3,
                                            dice.below(2) == 0};
            if (vehicle.horizontal && vehicle.at.y == lane) continue;
            level.vehicles.push_back(vehicle);
            try {
                puzzle = std::make_shared<rushhour::Puzzle>(level);
            } catch (const model::BadLevel&) {
                level.vehicles.pop_back();
            }
        }
        puzzles.push_back(puzzle);
    }
    return puzzles;
}

Puzzles snow_fields(int side, unsigned count) {
    const auto size = static_cast<std::size_t>(side);
    Puzzles puzzles;
    for (Dice dice; puzzles.size() < count;) {
        std::vector<std::string> board(size, std::string(size, ' '));
        for (const char letter : "bmsX?" + std::string(size * size / 10, '#')) {
            Cell cell;
            do {
                cell = dice.cell(side, letter == '#' ? 0 : 1);
            } while (letter_at(board, cell) != ' ');
            letter_at(board, cell) = letter;
        }
        puzzles.push_back(std::make_shared<snowman::Puzzle>(snowman::Level{board}));
    }
    return puzzles;
}

}  // namespace puzzlescope::bench
