// Every position from which a small pushing puzzle can be won, found by taking pushes back from its endings.
#pragma once

#include <span>

#include "core/puzzles/common/generator/context.h"
#include "core/puzzles/common/generator/room.h"
#include "core/puzzles/common/key_table.h"

namespace puzzlescope::generator {

inline constexpr std::size_t most_pieces = 6;
using Pieces = std::array<Spot, most_pieces>;

/// A position, but for where within reach the player stands.
struct Arrangement {
    Area reach = 0;
    Area open = 0;  ///< The floor that has no piece on it.
    Pieces pieces{};
    /// The fewest stints that win from here, where a stint moves one piece any distance. Pieces that never get in each
    /// other's way need one each.
    std::uint16_t stints = 0;
    std::uint16_t pushes = 0;  ///< In one plan with that many stints.
};

/// Where the player stood, if the last push can have brought this piece from the cell on that side of it; else 0.
using TakeBack = Area (*)(const Arrangement& arrangement, std::size_t piece, Direction side);

/// The player walks backwards and the piece follows.
inline Area pull(const Arrangement& arrangement, std::size_t piece, Direction side) {
    return shifted(shifted(area_of(arrangement.pieces[piece]), side) & arrangement.reach, side) & arrangement.open;
}

/// Starting from the goal, to end far from it, follows Taylor and Parberry, "Procedural generation of Sokoban levels".
class BackwardSearch {
public:
    /// `groups` has each piece's group, in rising order. Pieces of one group are interchangeable.
    BackwardSearch(std::vector<unsigned> groups, TakeBack take_back, Context& context)
        : groups_(std::move(groups)), take_back_(take_back), context_(&context), index_(context.monitor()) {}

    /// Arrangements by rising stints, up to that many or until there are too many arrangements. Valid until the next
    /// run. In each ending, the pieces of a group are in rising order.
    std::span<const Arrangement> run(Area floor, const std::vector<Pieces>& endings, int most_stints);

private:
    struct Stint {
        std::uint32_t arrangement;
        std::uint32_t piece;
    };

    [[nodiscard]] Area open_floor(const Pieces& pieces) const;
    std::uint32_t add(const Arrangement& arrangement);
    void enqueue(Stint stint);
    void extend(Stint stint, std::uint16_t stints);

    std::vector<unsigned> groups_;
    TakeBack take_back_;
    Context* context_;
    Area floor_ = 0;
    KeyTable index_;
    std::vector<Arrangement> arrangements_;
    std::vector<std::uint8_t> tried_;  ///< For each arrangement, a bit for each piece that has been queued.
    std::vector<Stint> queue_;
};

}  // namespace puzzlescope::generator
