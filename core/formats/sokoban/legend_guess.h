// Spotting grids that may be Sokoban in letters of their own, and guessing what those stand for. A guess is only ever
// offered to the user, and never acted on.
#pragma once

#include <mutex>

#include "core/formats/sokoban/legend.h"
#include "core/model/level.h"

namespace puzzlescope::formats {

struct LegendGuess {
    std::vector<Legend> passed;  ///< Those that pass the trial. Only a lone one is to be suggested.
    Legend likeliest;            ///< For the user to start from, whether or not any has passed.
    std::u32string letters;      ///< The grids', in the order in which they first come.
    std::size_t line = 0;        ///< Of the first letter that XSB lacks, or else of the first grid.
    std::string_view excerpt;    ///< The text up to a little way past the first grid.
};

/// Whether there is such a grid near the start of the text.
bool has_letter_grid(std::string_view text);
/// For the grids near the start of the text, if there are any.
std::optional<LegendGuess> guess_legend(std::string_view text);

/// What --legend makes of a decoded text, or null if it finds no board.
model::CollectionPtr read_by_legend(std::string_view text, const Legend& legend);

/// For a file that is read by an assumed legend: whether another fits it better. That is found out once, when first
/// asked. Safe to share between threads.
class LegendOffer {
public:
    /// The text outlives it.
    LegendOffer(std::string_view text, Legend assumed) : text_(text), assumed_(std::move(assumed)) {}

    [[nodiscard]] bool has_other() const { return !others().empty(); }
    /// `name` is the assumed legend's, such as "XSB's".
    [[nodiscard]] model::Assumption assumption(std::string sentence, std::string name) const;

private:
    const std::vector<Legend>& others() const;

    std::string_view text_;
    Legend assumed_;
    mutable std::mutex mutex_;
    mutable std::optional<std::vector<Legend>> others_;
};

}  // namespace puzzlescope::formats
