// Columbia COMS 4701's 8-puzzle.
#include "core/own/check/assignments.h"
#include "core/own/check/columbia_probes.h"
#include "core/own/check/columbia_search.h"
#include "core/own/starting_points.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::check {

Assignment columbia_tiles(const Submission& file) {
    const double seconds = file.seconds.value_or(columbia_seconds);
    const auto method = [&](std::string name, Boards boards) {
        return Part{.name = std::move(name),
                    .boards = std::move(boards),
                    .probe = columbia_method(file.file_name, columbia_seconds),
                    .scoring = {.words = seconds_each(seconds), .probe = columbia_method(file.file_name, seconds)},
                    .is_search = true,
                    .seconds = 8};
    };
    return {.name = "columbia-tiles",
            .title = "Columbia's 8-puzzle",
            .parts = {method("bfs", breadth_first_boards(file.seed)), method("dfs", depth_first_boards()),
                      method("ast", a_star_boards(file.seed))},
            .as_problem = [](const model::Level& level) -> model::PuzzlePtr {
                const tiles::Level* board = level_if<tiles::Puzzle>(*level.puzzle);
                if (board == nullptr || board->width != 3 || board->tiles.size() != 9) return nullptr;
                const auto blank_first = std::make_shared<tiles::Puzzle>(tiles::Level{3, board->tiles});
                return blank_first->rules().is_solvable(blank_first->start()) ? blank_first : nullptr;
            },
            .our_problems = own::columbia_boards};
}

}  // namespace puzzlescope::check
