#include "core/formats/goal_file.h"

#include "core/formats/read.h"
#include "core/model/errors.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::formats {

std::string tile_goal_in_file(const QString& path) {
    model::CollectionPtr levels;
    try {
        levels = read_path(path);
    } catch (const ReadError& error) {
        throw model::BadRequest(error.what());
    }
    const auto refusal = [&](const std::string& cause) { return model::BadRequest(locate(path, {0, cause})); };
    if (levels->size() > 1)
        throw refusal("it has " + std::to_string(levels->size()) + " levels, but a goal is one board");
    const model::Level level = levels->level(0);
    const auto puzzle = std::dynamic_pointer_cast<const tiles::Puzzle>(level.puzzle);
    if (!puzzle) throw refusal("it is not a board of sliding tiles");
    const tiles::Level& board = puzzle->level();
    const bool states_goal = std::ranges::count(level.assumptions, "goal", &model::Assumption::option) == 0;
    if (states_goal && board.goal != board.tiles)
        throw refusal("it has both a start and a goal, but a goal is one board");

    std::string list;
    for (std::size_t at = 0; at < board.tiles.size(); ++at) {
        if (at > 0) list += at % static_cast<std::size_t>(board.width) == 0 ? '/' : ',';
        list += std::to_string(board.tiles[at]);
    }
    return list;
}

}  // namespace puzzlescope::formats
