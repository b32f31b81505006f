// The parts that every puzzle's plan notation is read with, and the notation of plans made of directions.
#pragma once

#include <span>

#include "core/model/puzzle.h"

namespace puzzlescope {

/// A cursor over the text of a plan. Words are matched in any letter case.
class PlanScanner {
public:
    explicit PlanScanner(std::string_view text) : text_(text) {}

    /// Skips what may stand between steps: white space, commas, semicolons, brackets, and `also`. False at the end.
    bool more(std::string_view also = "'\"");
    void skip_spaces();
    /// Moves past `word` if that comes next.
    bool take(std::string_view word);
    /// A number, if one comes next. Throws BadPlan if it is past the limit on a plan's length.
    std::optional<std::size_t> take_number();
    [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
    void advance(std::size_t count) { at_ += count; }

    /// Throws BadPlan, saying where the text departs from what was `expected`.
    [[noreturn]] void fail(std::string_view expected) const;

private:
    std::string_view text_;
    std::size_t at_ = 0;
};

/// Throws BadPlan if the plan would pass the limit on its length.
void append_steps(Plan& plan, std::span<const Action> steps, std::size_t times);

/// "up", "right", "down" or "left".
std::string_view name_of(Direction direction);

/// Reads the letters u, r, d and l in either case, or the directions' names. A count repeats the letter or the
/// parenthesised group after it.
Plan read_directions(std::string_view text);

/// LURD: a letter for each action, in capitals where it pushes.
std::string write_lurd(const model::Puzzle& puzzle, model::Position from, const Plan& plan);

}  // namespace puzzlescope
