// Whether a position shows anything that none in its group has shown (Lipovetzky and Geffner's best-first width
// search, 2017). A search that is stuck on a plateau then tries each idea once before it tries their combinations.
#pragma once

#include "core/puzzles/sokoban/solver/bit_board.h"

namespace puzzlescope::sokoban::solver {

enum class Sighting : std::uint8_t {
    new_square,  ///< A box is on a square, or the player can reach one, for the first time.
    new_pair,    ///< No square is new, but one is new together with some box.
    nothing_new,
};

template <class Set>
class Sightings {
public:
    Sightings(const BitBoard<Set>& bits, bool notes_pairs, Meter& meter)
        : bits_(&bits),
          notes_pairs_(notes_pairs),
          tables_(meter.monitor()),
          lines_(1, 0, meter.monitor()),
          seen_(meter.monitor()) {
        seen_.push_back({});
    }

    Sighting note(std::size_t group, LayoutView layout, const Set& boxes, const Set& reach) {
        if (group >= tables_.size()) tables_.resize(group + 1);
        if (tables_[group] == 0) {
            const std::size_t first = lines_.size();
            lines_.resize(first + 1 + (notes_pairs_ ? Set::size : 0));
            tables_[group] = static_cast<std::uint32_t>(first);
        }
        const auto add = [&](std::size_t line) {
            std::uint32_t& id = lines_[tables_[group] + line];
            if (id == 0) id = seen_.push_back({});
            Seen& seen = seen_[id];
            const Set fresh = (boxes - seen.boxes) | (reach - seen.reach);
            seen.boxes |= boxes;
            seen.reach |= reach;
            return fresh;
        };
        const bool has_new_square = add(0).any();
        Set paired;
        if (notes_pairs_) {
            for (const Square square : layout) paired |= add(1 + bits_->index(square));
        }
        if (has_new_square) return Sighting::new_square;
        return paired.any() ? Sighting::new_pair : Sighting::nothing_new;
    }

private:
    struct Seen {
        Set boxes;
        Set reach;
    };

    const BitBoard<Set>* bits_;
    bool notes_pairs_;
    // Both hold 0 for what is not made yet. A table is a line for all positions, then one for those with a box on each
    // square.
    search::Vector<std::uint32_t> tables_;  ///< By group: where its lines start.
    search::Vector<std::uint32_t> lines_;   ///< Numbers in seen_.
    search::Pool<Seen> seen_;
};

}  // namespace puzzlescope::sokoban::solver
