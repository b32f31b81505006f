// Small, cached searches that prove a corral, an area fenced off from the player, can never be put right.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/jams.h"

namespace puzzlescope::sokoban::solver {

/// The search is of an easier level, in which a box vanishes as soon as it can move and fences nothing off. That level
/// is won when the boxes that are left are on targets, and each target in the corral has been reached or filled.
class CorralSearch {
public:
    CorralSearch(const Problem& problem, Jams& jams, Meter& meter);

    /// Tests the corrals that the box on this square is close to. Gives up on each after `most_states`.
    bool is_dead(const Scene& scene, const Walk& walk, Square moved, std::size_t most_states);
    /// The boxes of the easier level that was last tested; the others are off the board.
    [[nodiscard]] LayoutView culprits() const { return root_; }

private:
    /// Two independent hashes of a state, so that a proof does not rest on 64 bits.
    struct Signature {
        std::uint64_t low = 0;
        std::uint64_t high = 0;
        bool operator==(const Signature&) const = default;
    };
    enum class Verdict : std::uint8_t { unknown, dead, not_proved };
    struct CacheEntry {
        Signature signature;
        Verdict verdict;
    };
    struct State {
        Signature signature;
        std::uint64_t owed;  ///< A bit for each of owed_targets_ that has been neither reached nor filled.
        std::uint32_t size;  ///< Smaller states are likelier to be won soon, and are expanded first.
        Square player;
    };

    void mark_corral(const Scene& scene, const Walk& walk, Square seed, bool through_boxes);
    bool is_marked_corral_dead(const Scene& scene, const Walk& walk);
    template <class InCorral>
    void take_away_loose_boxes(InCorral in_corral);
    Verdict search();
    Verdict expand(std::size_t index);
    /// Judges the state in scene_ and walk_, and keeps it for expansion if that is undecided.
    Verdict admit(std::uint64_t owed);
    CacheEntry& cached(const Signature& signature);
    void remember(const Signature& signature, Verdict verdict);

    const Problem* problem_;
    const Board* board_;
    Jams* jams_;
    Meter* meter_;
    Scene scene_;
    Walk walk_;
    std::size_t most_states_ = 0;

    std::vector<std::uint64_t> marks_;  ///< By square: the number of the last corral that it was in.
    std::uint64_t corral_number_ = 0;
    std::vector<Square> corral_;
    std::vector<Square> owed_targets_;
    Layout root_;
    Layout parent_;
    std::vector<Push> moves_;

    std::vector<State> states_;
    std::vector<Square> layouts_;  ///< Those of states_, one after another.
    std::vector<std::size_t> open_;

    std::size_t cache_size_ = 256;
    search::Block cache_;
    std::size_t cache_writes_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
