// A level and its positions as the protocol puts them. docs/protocol.md lists each puzzle's lines.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope::own {

class Portrait {
public:
    /// Throws BadRequest for a kind of puzzle that has none.
    explicit Portrait(const model::Puzzle& puzzle);

    /// What never changes: a line for each fact, with its name first.
    [[nodiscard]] const std::string& facts() const { return facts_; }
    /// Numbers with spaces between them.
    void append_position(const model::Position& position, std::string& text) const;

private:
    std::string facts_;
    std::vector<int> number_of_;  ///< What each value of a position's fields is written as. Empty for itself.
};

void append_number(int number, std::string& text);
/// With a space in place of each control character, so that it cannot end its line.
std::string on_one_line(std::string text);

}  // namespace puzzlescope::own
