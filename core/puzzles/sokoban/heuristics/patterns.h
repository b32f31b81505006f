// Every set of a few of a level's boxes, with the tables that serve them, and the bound that they give together.
#pragma once

#include <map>

#include "core/puzzles/sokoban/heuristics/pattern_table.h"

namespace puzzlescope::sokoban {

/// Under `moves` every table counts the player's steps, and a step may be the push of another box, so nothing can be
/// added to a table's cost. Under `pushes` a table counts only its own boxes' pushes, so each other box adds what it
/// needs alone. Either way the bound is that of the hardest set. As all sets of one size are tried, it does not depend
/// on how interchangeable boxes are numbered.
///
/// Boxes that are walled off from the player never move, and are left out. `boxes` below are the squares of the rest,
/// which are live, by group and in rising order within it.
class Patterns {
public:
    struct Pattern {
        const PatternTable* table = nullptr;
        std::vector<std::size_t> members;  ///< Places in `boxes`, in rising order.

        [[nodiscard]] PatternTable::Boxes pick(std::span<const Square> boxes) const {
            PatternTable::Boxes picked{};
            for (std::size_t i = 0; i < members.size(); ++i) picked[i] = boxes[members[i]];
            return picked;
        }
        [[nodiscard]] Cost cost(Square player, std::span<const Square> boxes) const {
            return (*table)(player, pick(boxes));
        }
    };

    struct Bound {
        Cost cost = 0;
        const Pattern* hardest = nullptr;
    };

    /// Takes the largest sets whose tables have no more than `most_entries` in all.
    Patterns(const Rules& rules, model::Metric metric, std::size_t most_entries, search::Monitor& monitor);
    Patterns(const Patterns&) = delete;
    Patterns& operator=(const Patterns&) = delete;

    /// How many boxes each set has. It is 0 if no tables fit, and then there is no bound.
    [[nodiscard]] std::size_t pattern_size() const { return sets_.empty() ? 0 : sets_.front().members.size(); }
    [[nodiscard]] const FloorNumbers& floor() const { return floor_; }

    /// Puts the position's boxes into the form that the rest of this class takes.
    void arrange(const model::Position& position, std::vector<Square>& boxes) const;
    /// Moves the box at `from` to `to`, and returns its new place.
    std::size_t move(std::span<Square> boxes, Square from, Square to) const;

    /// It may stop at any set that costs `enough` or more.
    [[nodiscard]] Bound bound(Square player, std::span<const Square> boxes, Cost enough = infinite_cost) const;
    /// The patterns whose costs add up to the bound of this set: itself, and under `pushes` each other box.
    [[nodiscard]] std::vector<const Pattern*> summands(const Pattern& set) const;

private:
    using Members = std::vector<std::size_t>;

    [[nodiscard]] std::vector<Members> subsets(std::size_t size) const;
    [[nodiscard]] PatternTable::Groups groups_of(const Members& members) const;
    [[nodiscard]] double entries_for(const std::vector<Members>& sets) const;

    FloorNumbers floor_;
    std::vector<std::size_t> groups_;  ///< Of each of `boxes`.
    std::map<PatternTable::Groups, PatternTable> tables_;
    std::vector<Pattern> sets_;
    std::vector<Pattern> singles_;  ///< Each of `boxes` alone, if other boxes add to a set's cost.
};

}  // namespace puzzlescope::sokoban
