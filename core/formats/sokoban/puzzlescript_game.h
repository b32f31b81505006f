// A PuzzleScript game, as far as it takes to tell that it is Sokoban and what its letters stand for.
#pragma once

#include <map>

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

/// The lines of each section that are not only comment or rule, by its heading in small letters. Those above the first
/// heading are under "".
using ScriptSections = std::map<std::string, std::vector<Passage>>;

/// With spaces in place of its comments, which are in round brackets and may nest.
std::string without_script_comments(std::string_view text);
/// For a text without comments.
ScriptSections script_sections(std::string_view text);

struct ScriptGame {
    /// Throws Fault if its rules are not just Sokoban's.
    explicit ScriptGame(const ScriptSections& sections);

    /// XSB's letter for one of the game's.
    [[nodiscard]] std::optional<char> to_xsb(char32_t letter) const;

    std::map<char32_t, char> letters;
    bool is_case_sensitive = false;
    bool wants_every_crate = false;   ///< On a target.
    bool wants_every_target = false;  ///< Under a crate.
};

}  // namespace puzzlescope::formats
