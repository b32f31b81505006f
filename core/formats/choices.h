// What the user may say about a file that the file does not: the options of the command line, and of the window.
#pragma once

#include "core/formats/sokoban/legend.h"
#include "core/formats/tile_goal.h"
#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::formats {

struct Choices {
    std::optional<TileGoal> tile_goal{};      ///< For tile boards that state no goal.
    std::string goal_car{};                   ///< For Rush Hour boards that mark none.
    std::optional<Legend> legend{};           ///< For Sokoban in letters of its own.
    std::optional<sokoban::Finish> finish{};  ///< For every Sokoban level, whatever its file says.
    /// Not the user's to say: how many levels the file has, which share the work of trying guesses. See trial.h.
    std::size_t levels_in_file = 1;

    /// Takes an option as an Assumption names it: "goal", "goal-car", "legend" or "finish". A goal may be a file's
    /// name, which is then read. Throws BadRequest, saying what the value should be.
    void set(std::string_view option, std::string_view value);
    /// How many of a file's boards make one level.
    [[nodiscard]] std::size_t boards_in_a_level() const;
};

/// As it is typed in this system's shell: "--goal snail", "--legend 'box=$'".
std::string as_typed(std::string_view option, std::string_view value);

}  // namespace puzzlescope::formats
