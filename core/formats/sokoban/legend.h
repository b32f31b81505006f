// Which letters a Sokoban file draws its boards in. One legend serves every dialect.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace puzzlescope::formats {

struct Legend {
    enum Part : std::uint8_t { wall, floor, player, box, storage, box_on_storage, player_on_storage };

    static constexpr std::array<std::string_view, 7> part_names{"wall",    "floor",          "player",           "box",
                                                                "storage", "box-on-storage", "player-on-storage"};
    /// Each part's letter in XSB.
    static constexpr std::string_view xsb_letters = "# @$.*+";

    /// Each part's letters. One that has none keeps XSB's, unless another part has taken that.
    std::array<std::u32string, part_names.size()> letters{};

    /// Reads "wall=X,floor=.,player=M". Throws BadRequest.
    static Legend parse(std::string_view text);
    /// What parse() reads.
    [[nodiscard]] std::string text() const;

    /// XSB's letter for the same part. A space is floor unless it is given to something else.
    [[nodiscard]] std::optional<char> to_xsb(char32_t letter) const;
};

/// A file's letters may be any in Unicode.
std::u32string code_points(std::string_view text);
std::string quoted_letter(char32_t letter);

}  // namespace puzzlescope::formats
