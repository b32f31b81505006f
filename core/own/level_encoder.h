// A level and its positions as the protocol puts them. docs/protocol.md lists each puzzle's lines.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope::own {

class LevelEncoder {
public:
    /// Throws BadRequest for a kind of puzzle that has none.
    explicit LevelEncoder(const model::Puzzle& puzzle);

    /// A line for each fact of the level, with its name first. The last is its start.
    [[nodiscard]] const std::string& facts() const { return facts_; }
    /// Numbers with spaces between them.
    void append_position(const model::Position& position, std::string& text) const;
    /// The reverse. Nothing if the text has too few numbers or too many, or a cell that is off the board.
    [[nodiscard]] std::optional<model::Position> read_position(std::string_view text) const;
    /// The same for positions that differ only in the order of their robots, or of their boxes.
    [[nodiscard]] model::Position canonical(model::Position position) const;

private:
    std::size_t fields_;
    std::size_t walkers_ = 0;  ///< The fields before the boxes, in a puzzle that has boxes.
    std::string facts_;
    std::vector<int> number_of_;  ///< What each value of a position's fields is written as. Empty for itself.
};

void append_number(int number, std::string& text);
/// With a space in place of each control character, so that it cannot end its line.
std::string on_one_line(std::string text);

}  // namespace puzzlescope::own
