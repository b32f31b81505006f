// Short forward and backward searches in turns, each aimed at the best position that the other has come to.
#pragma once

#include "core/puzzles/sokoban/solver/context.h"
#include "core/puzzles/sokoban/solver/finding/aimed_search.h"

namespace puzzlescope::sokoban::solver {

/// What is hard from one end is often easy from the other: pulling finds the order in which storage must be filled, and
/// pushing finds the way out of a crowded start. Aiming at the other side's best position takes both over, and leaves
/// only the gap between them to be searched. This keeps what passes from one search to the next.
class Rally {
public:
    explicit Rally(const Context& context) : context_(&context) {}

    /// For the next search in this direction.
    AimSettings next_settings(Motion motion, std::uint64_t seed, Work budget);
    void report(Motion motion, BestPosition best);

private:
    struct End {
        BestPosition best;
        Layout aim;  ///< That of the search which came to `best`.
        Tolls tolls;
    };

    void raise_tolls(End& end);

    const Context* context_;
    std::array<End, 2> ends_;  ///< By motion.
};

}  // namespace puzzlescope::sokoban::solver
