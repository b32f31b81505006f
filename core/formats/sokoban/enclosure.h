// Whether a drawn board's walls keep the player in. One that is open may have lost a row, and other programs refuse it.
#pragma once

#include <string>
#include <vector>

namespace puzzlescope::formats {

/// The letters for the player in any kind of picture.
inline constexpr std::string_view player_letters = "@+pP?";

/// Where the player could walk off the picture.
struct Openings {
    bool above = false;
    bool below = false;
    bool beside = false;  ///< Past either end of a row, or into what a short row leaves out.
};

/// None if there is no player. Throws BadLevel past the limit on a board's size.
Openings openings_of(const std::vector<std::string>& rows);

inline bool is_enclosed(const std::vector<std::string>& rows) {
    const Openings open = openings_of(rows);
    return !open.above && !open.below && !open.beside;
}

}  // namespace puzzlescope::formats
