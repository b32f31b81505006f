#include "core/formats/write.h"

#include "core/formats/native.h"
#include "core/formats/read_back.h"
#include "core/formats/sokoban/writer.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::formats {
namespace {

std::string joined(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += line + '\n';
    return text;
}

std::optional<std::string> if_read_back_as(const std::string& text, model::PuzzlePtr puzzle) {
    const model::CollectionPtr back = read_back(text);
    const bool same = back && level_to_json({back->level(0).puzzle}) == level_to_json({std::move(puzzle)});
    return same ? std::optional(text) : std::nullopt;
}

std::optional<std::string> snowman_text(const snowman::Level& level) {
    std::string text = joined(level.board);
    if (level.destination && find_letters(level.board, "X").empty()) {
        text += "destination: " + to_string(*level.destination) + '\n';
    }
    return if_read_back_as(text, std::make_shared<snowman::Puzzle>(level));
}

/// Letters keep no order of vehicles or walls, which a position does not need.
std::optional<std::string> rushhour_text(rushhour::Level level) {
    std::ranges::sort(level.vehicles, {}, &rushhour::Vehicle::name);
    std::sort(level.walls.begin(), level.walls.end());
    const auto puzzle = std::make_shared<rushhour::Puzzle>(level);
    std::vector<std::string> rows = puzzle->picture(puzzle->start());
    rows.resize(static_cast<std::size_t>(level.rows));
    std::string text = joined(rows);
    std::ranges::replace(text, '#', 'x');
    if (level.rows == level.columns) {
        std::erase(text, '\n');
        std::ranges::replace(text, '.', 'o');
        text += '\n';
    }
    return if_read_back_as(text, puzzle);
}

std::optional<std::string> tiles_text(tiles::Level level) {
    const auto width = static_cast<std::size_t>(level.width);
    const auto list = [&](const std::vector<int>& tiles) {
        const std::size_t per_line = width * width == tiles.size() ? tiles.size() : width;
        std::string text;
        for (std::size_t at = 0; at < tiles.size(); ++at) {
            text += std::to_string(tiles[at]) + ((at + 1) % per_line == 0 ? '\n' : ',');
        }
        return text;
    };
    if (level.goal == tiles::blank_first(level.tiles.size())) level.goal.clear();
    const std::string text = list(level.tiles) + (level.goal.empty() ? "" : "goal:\n" + list(level.goal));
    return if_read_back_as(text, std::make_shared<tiles::Puzzle>(level));
}

std::optional<std::string> sokoban_text(const model::Level& level) {
    try {
        return sok_text(level);
    } catch (const WriteError&) {
        return std::nullopt;
    }
}

std::optional<std::string> notation_of(const model::Level& level) {
    const model::Puzzle* puzzle = level.puzzle.get();
    if (&puzzle->kind() == &sokoban::kind()) return sokoban_text(level);
    if (const auto* each = dynamic_cast<const snowman::Puzzle*>(puzzle)) return snowman_text(each->level());
    if (const auto* each = dynamic_cast<const rushhour::Puzzle*>(puzzle)) return rushhour_text(each->level());
    if (const auto* each = dynamic_cast<const tiles::Puzzle*>(puzzle)) return tiles_text(each->level());
    return std::nullopt;
}

}  // namespace

std::string position_text(const model::Puzzle& puzzle, const model::Position& position, const std::string& title) {
    model::LevelList list;
    list.levels.push_back({.puzzle = puzzle.starting_at(position), .title = title});
    const std::optional<std::string> text = notation_of(list.levels.front());
    return text ? *text : write_native(list).toStdString();
}

}  // namespace puzzlescope::formats
