#include "core/puzzles/sokoban/generator.h"

#include <algorithm>

#include "core/puzzles/common/generator/push_designer.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::sokoban {
namespace {

constexpr int most_tries = 8;
constexpr std::array<std::string_view, 4> colour_names{"red", "blue", "green", "purple"};

/// Each box has a storage cell of its own colour.
generator::RoomSpec spec_for(int boxes, int colours, const generator::Context& context) {
    generator::RoomSpec spec{.groups = {},
                             .goals = {},
                             .stints = context.graded({3, 6, 10, 15, 26}),
                             .work = context.graded({3, 5, 10, 16, 32}) * 1'000'000};
    for (int box = 0; box < boxes; ++box) spec.groups.push_back(1U << (box * colours / boxes));
    spec.goals = spec.groups;
    return spec;
}

std::vector<std::string> board_of(const generator::PushDesign& design) {
    std::vector<std::string> board = design.board;
    for (const Cell goal : design.goals) letter_at(board, goal) = '.';
    for (const Cell box : design.pieces) letter_at(board, box) = letter_at(board, box) == '.' ? '*' : '$';
    letter_at(board, design.player) = '@';
    return board;
}

std::vector<Cell> cells_of_colour(const std::vector<Cell>& cells, const std::vector<unsigned>& colours, int colour) {
    std::vector<Cell> found;
    for (std::size_t index = 0; index < cells.size(); ++index) {
        if ((colours[index] >> colour & 1U) != 0) found.push_back(cells[index]);
    }
    std::ranges::sort(found);
    return found;
}

Level coloured_level(generator::Context& context) {
    const int boxes = context.graded({2, 3, 3, 4, 4});
    const int colours = context.between(2, boxes);
    generator::RoomSpec spec = spec_for(boxes, colours, context);
    if (context.one_in(3)) spec.goals.front() |= spec.groups.back();
    if (context.one_in(4)) spec.goals.push_back(context.any_of(spec.groups));

    const generator::PushDesign design = design_room(spec, context);
    Level level{board_of(design)};
    for (int colour = 0; colour < colours; ++colour) {
        level.restrictions.push_back({cells_of_colour(design.pieces, spec.groups, colour),
                                      cells_of_colour(design.goals, spec.goals, colour),
                                      std::string(colour_names.at(static_cast<std::size_t>(colour)))});
    }
    return level;
}

}  // namespace

model::Level generate(generator::Context& context) {
    const generator::RoomSpec spec = spec_for(context.graded({2, 3, 4, 4, 5}), 1, context);
    return {.puzzle = std::make_shared<Puzzle>(Level{board_of(design_room(spec, context))})};
}

/// A level that is as short without its colours has no need of them, so another is tried.
model::Level generate_coloured(generator::Context& context) {
    for (int tries = 1;; ++tries) {
        const Level level = coloured_level(context);
        const auto puzzle = std::make_shared<Puzzle>(level);
        const std::optional<Cost> par = context.optimum(puzzle, model::Metric::moves);
        const auto plain = std::make_shared<Puzzle>(Level{level.board});
        if (tries == most_tries || context.optimum(plain, model::Metric::moves) < par) {
            return {.puzzle = puzzle, .par = par};
        }
    }
}

}  // namespace puzzlescope::sokoban
