// Every position that a thread's finders have come to, in either direction, with the way there. When a forward and a
// backward search come to the same one, the two ways make a plan, though one search may have ended long before.
#pragma once

#include <array>
#include <optional>

#include "core/puzzles/common/key_table.h"
#include "core/puzzles/sokoban/solver/problem.h"
#include "core/puzzles/sokoban/solver/route.h"
#include "core/search/observer.h"

namespace puzzlescope::sokoban::solver {

using TrailId = std::uint32_t;
using search::no_node;

/// A position is kept as a hash and a step, in some 50 bytes. Two may share a hash, so a way is retraced on the board
/// before it is believed.
class Trails {
public:
    /// One box's trip. The first step of a trail has no parent and no trip, and `to` is where the player starts.
    struct Step {
        TrailId parent = no_node;
        Square from = off_board;
        Square to = off_board;
        Direction side = Direction::up;  ///< Where the player is left.
    };

    /// `backward` may be null.
    Trails(const Problem& forward, const Problem* backward, Meter& meter);

    /// Tells positions apart by their boxes and the player's region, which is named by its first bit as a set.
    static std::uint64_t key_of(std::uint64_t layout_hash, std::size_t region) {
        return layout_hash + scramble(~std::uint64_t{region});
    }
    [[nodiscard]] std::uint64_t key_of(const Scene& scene, const Walk& walk) const;

    [[nodiscard]] bool knows(Motion motion, std::uint64_t key) const { return side(motion).ids.find(key).has_value(); }
    void prefetch(Motion motion, std::uint64_t key) const { side(motion).ids.prefetch(key); }
    /// If the position is known in this direction, its earlier way is kept.
    TrailId add(Motion motion, std::uint64_t key, const Step& step);

    /// A whole plan, if the position has been reached in both directions.
    [[nodiscard]] std::optional<Route> meet(std::uint64_t key, Meter& meter) const;
    /// A whole plan, if the trail solves its problem.
    [[nodiscard]] std::optional<Route> finish(Motion motion, TrailId trail, Meter& meter) const;

private:
    struct Side {
        const Problem* problem;
        KeyTable ids;
        search::Pool<Step> steps;
    };
    struct Way {
        Route pushes;   ///< From the start to a forward trail's end, or from a backward trail's end to the goal.
        Layout layout;  ///< At the trail's end, sorted.
        Walk walk;
    };

    [[nodiscard]] const Side& side(Motion motion) const { return sides_[static_cast<std::size_t>(motion)]; }
    [[nodiscard]] std::optional<Way> retrace(Motion motion, TrailId trail, Meter& meter) const;

    std::array<Side, 2> sides_;
    std::vector<std::uint16_t> bits_;  ///< By square: its number in a set, or the square itself if no set fits.
};

}  // namespace puzzlescope::sokoban::solver
