#include "core/formats/tile_goal.h"

#include "core/formats/text/scan.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::formats {
namespace {

constexpr std::string_view assumption = "no goal is stated, so the blank is assumed first (0, 1, 2, ...)";

const tiles::Level* board_without_goal(const model::Level& level) {
    const auto* puzzle = dynamic_cast<const tiles::Puzzle*>(level.puzzle.get());
    return puzzle != nullptr && puzzle->level().goal.empty() ? &puzzle->level() : nullptr;
}

model::PuzzlePtr with_goal(tiles::Level board, const TileGoal& goal) {
    if (const Blank* blank = std::get_if<Blank>(&goal)) {
        board.goal = (*blank == Blank::first ? tiles::blank_first : tiles::blank_last)(board.tiles.size());
    } else {
        board.goal = std::get<std::vector<int>>(goal);
    }
    return std::make_shared<tiles::Puzzle>(std::move(board));
}

bool is_solvable(const model::Puzzle& puzzle) {
    return !puzzle.is_impossible(puzzle.start());
}

}  // namespace

std::optional<TileGoal> parse_tile_goal(std::string_view text) {
    if (text == "blank-first") return Blank::first;
    if (text == "blank-last") return Blank::last;
    std::vector<int> listed;
    for (const std::string_view word : split(text, ", \t[]()")) {
        const std::optional<int> tile = to_int(word);
        if (!tile) return std::nullopt;
        listed.push_back(*tile);
    }
    if (listed.empty()) return std::nullopt;
    return listed;
}

void settle_tile_goal(model::Level& level, std::size_t line, const std::optional<TileGoal>& chosen) {
    const tiles::Level* board = board_without_goal(level);
    if (board == nullptr) return;
    if (chosen) {
        level.puzzle = with_goal(*board, *chosen);
        return;
    }
    const bool other_fits = with_blank_last_goal(level).has_value();
    level.warnings.push_back(
        {line, std::string(assumption) +
                   (other_fits ? "; this board is unsolvable that way, but solvable with the blank last" : "")});
}

bool is_goal_note(const model::Remark& warning) {
    return warning.text.starts_with(assumption);
}

std::optional<model::Level> with_blank_last_goal(const model::Level& level) {
    const tiles::Level* board = board_without_goal(level);
    if (board == nullptr || is_solvable(*level.puzzle)) return std::nullopt;
    model::Level other = level;
    other.puzzle = with_goal(*board, Blank::last);
    if (!is_solvable(*other.puzzle)) return std::nullopt;
    std::erase_if(other.warnings, is_goal_note);
    return other;
}

}  // namespace puzzlescope::formats
