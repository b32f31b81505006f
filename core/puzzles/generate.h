// New levels to order. Each is solvable, is not solved at the start, and depends on nothing but its recipe.
#pragma once

#include <span>
#include <stop_token>

#include "core/model/level.h"

namespace puzzlescope::generator {
class Workshop;
}

namespace puzzlescope::catalog {

inline constexpr int least_difficulty = 1;
inline constexpr int default_difficulty = 3;
inline constexpr int most_difficulty = 5;

/// A family of levels. Each kind's name is also the name of its plainest style.
struct Style {
    std::string_view name;  ///< As on the command line: "wrapping".
    std::string_view title;
    const model::Kind* kind;
    int least_size;
    int default_size;
    int most_size;
    std::string_view size_meaning;                 ///< What a size counts, to follow the number: "cells a side".
    model::Level (*design)(generator::Workshop&);  ///< For generate() to call.
};

std::span<const Style> styles();

/// Null if there is none of that name.
const Style* find_style(std::string_view name);

struct Recipe {
    std::string style;
    std::optional<int> size{};  ///< By default, the style's.
    int difficulty = default_difficulty;
    std::uint64_t seed = 0;
};

/// A titled level, with its optimum as par where that was proved. Runs on the calling thread, for about a second at
/// the defaults. If it is stopped, the level has no puzzle. Throws BadRequest for a style, size or difficulty that is
/// not on offer.
model::Level generate(const Recipe& recipe, const std::stop_token& stop = {});

}  // namespace puzzlescope::catalog
