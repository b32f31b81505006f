// The corral search and corral pruning, for searches that keep layouts and not sets of squares.
#pragma once

#include <memory>

#include "core/puzzles/sokoban/solver/deadlocks/corral_pruning.h"
#include "core/puzzles/sokoban/solver/deadlocks/corral_search.h"

namespace puzzlescope::sokoban::solver {

class Corrals {
public:
    /// A CorralsOn the type that with_bits_for() chooses, or null for a floor that fits none.
    static std::unique_ptr<Corrals> make(const Problem& problem, bool learns, Meter& meter);
    virtual ~Corrals() = default;

    virtual bool is_dead(LayoutView layout, Square player, Square moved, std::uint32_t most_states) = 0;
    [[nodiscard]] virtual std::vector<Square> culprits() const = 0;
    virtual void list_boxes_to_move(LayoutView layout, Square player, std::vector<std::size_t>& list) = 0;
};

template <class Set>
class CorralsOn final : public Corrals {
public:
    CorralsOn(const Problem& problem, bool learns, Meter& meter)
        : bits(problem), search(bits, learns, meter), pruning(bits, meter) {}

    bool is_dead(LayoutView layout, Square player, Square moved, std::uint32_t most_states) override {
        const Set boxes = bits.set_of(layout);
        return search.is_dead(boxes, bits.reach(boxes, player), moved, most_states);
    }

    [[nodiscard]] std::vector<Square> culprits() const override {
        std::vector<Square> squares;
        search.culprits().for_each([&](std::size_t bit) { squares.push_back(bits.square(bit)); });
        std::ranges::sort(squares);
        return squares;
    }

    void list_boxes_to_move(LayoutView layout, Square player, std::vector<std::size_t>& list) override {
        const Set boxes = bits.set_of(layout);
        const Set movers = pruning.boxes_to_move(boxes, bits.reach(boxes, player));
        list.clear();
        for (std::size_t box = 0; box < layout.size(); ++box) {
            if (movers.has(bits.index(layout[box]))) list.push_back(box);
        }
    }

    BitBoard<Set> bits;
    CorralSearch<Set> search;
    CorralPruning<Set> pruning;
};

}  // namespace puzzlescope::sokoban::solver
