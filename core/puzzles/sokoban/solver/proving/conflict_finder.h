// Finds new conflicts in a remnant, by clearing parts of it.
#pragma once

#include "core/puzzles/common/key_table.h"
#include "core/puzzles/sokoban/solver/proving/clearing_search.h"

namespace puzzlescope::sokoban::solver {

template <class Set>
class ConflictFinder {
public:
    ConflictFinder(Clearing<Set>& clearing, Conflicts<Set>& conflicts, Meter& meter)
        : clearing_(&clearing), conflicts_(&conflicts), search_(clearing, conflicts, meter), tried_(meter.monitor()) {}

    /// Tries the boxes that are in no chosen conflict: alone, with each conflict, and with each two. Stops at the first
    /// part that takes more than is known.
    void examine(const Remnant<Set>& remnant) {
        conflicts_->estimate(remnant);
        std::vector<Set> known;
        Set rest = remnant.boxes;
        for (const auto* conflict : conflicts_->chosen()) {
            known.push_back(conflict->remnant.boxes);
            rest -= conflict->remnant.boxes;
        }
        if (learn_from(remnant, rest)) return;
        for (const Set& one : known) {
            if (learn_from(remnant, rest | one)) return;
        }
        for (std::size_t first = 0; first < known.size(); ++first) {
            for (std::size_t second = 0; second < first; ++second) {
                if (learn_from(remnant, rest | known[first] | known[second])) return;
            }
        }
    }

private:
    /// Small conflicts are the useful ones, and show within this.
    static constexpr std::size_t nodes_for_a_part = 100;

    bool learn_from(const Remnant<Set>& whole, const Set& boxes) {
        Remnant<Set> part = clearing_->part(whole, boxes);
        // A part that is taken for another by its hash only goes untried.
        if (part.boxes.none() || !tried_.insert(part.boxes.hash() + scramble(part.reach.first())).second) return false;
        const Cost known = conflicts_->estimate(part);
        if (known == infinite_cost) return false;
        const Cost penalty = bound_of(part, infinite_cost, nodes_for_a_part);
        if (penalty <= known) return false;

        // The fewer boxes that a conflict has, the more remnants it fits, and the more others it can be added to.
        const Set all = part.boxes;
        all.for_each([&](std::size_t bit) {
            if (!part.boxes.has(bit)) return;
            const Remnant<Set> fewer =
                clearing_->part(part, part.boxes - clearing_->bits().single(clearing_->bits().square(bit)));
            if (fewer.boxes.any() && bound_of(fewer, penalty, 2 * nodes_for_a_part) >= penalty) part = fewer;
        });
        conflicts_->add(part, penalty);
        return true;
    }

    Cost bound_of(const Remnant<Set>& remnant, Cost enough, std::size_t most_nodes) {
        search_.start({&remnant, 1});
        while (!search_.is_finished() && search_.bound() < enough && search_.size() <= most_nodes) {
            if (search_.advance() != nullptr) search_.expand();
        }
        return search_.bound();
    }

    Clearing<Set>* clearing_;
    Conflicts<Set>* conflicts_;
    ClearingSearch<Set> search_;
    KeyTable tried_;
};

}  // namespace puzzlescope::sokoban::solver
