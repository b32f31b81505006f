// The moves of a pattern's tiles with their names left off, which is all that the table builder has to search.
#pragma once

#include <span>

#include "core/puzzles/tiles/board.h"
#include "core/puzzles/tiles/tables/numbering.h"
#include "core/search/memory.h"

namespace puzzlescope::tiles {

/// A node is a set of covered cells and one region of the rest, in which the blank roams for free. An edge moves one
/// covered cell into the region. A set's nodes have consecutive numbers.
class RegionGraph {
public:
    /// A move into a node. The tile that was `from`th in reading order becomes `to`th.
    struct Edge {
        std::uint32_t source;
        std::uint8_t from;
        std::uint8_t to;
    };

    RegionGraph(Shape shape, const Numbering& numbering, search::Monitor& monitor);

    [[nodiscard]] std::size_t size() const { return regions_.size(); }
    /// The nodes of the set with this rank end where those of the next begin.
    [[nodiscard]] std::size_t first_node(std::size_t rank) const { return first_nodes_[rank]; }
    [[nodiscard]] std::uint32_t node(std::size_t rank, int blank) const;
    [[nodiscard]] std::span<const Edge> edges_into(std::size_t node) const {
        return {edges_.data() + first_edges_[node], edges_.data() + first_edges_[node + 1]};
    }
    /// Every move changes it, as on a chess board.
    [[nodiscard]] bool colour(std::size_t rank) const { return std::popcount(sets_[rank] & dark_) % 2 != 0; }

private:
    [[nodiscard]] CellSet beside(CellSet cells) const;
    void add_regions(CellSet set);
    void add_edges(CellSet set, CellSet region, const Numbering& numbering);

    int width_;
    CellSet all_ = 0;
    CellSet dark_ = 0;
    CellSet left_edge_ = 0;
    search::Vector<CellSet> sets_;
    search::Vector<std::uint32_t> first_nodes_;
    search::Vector<CellSet> regions_;
    search::Vector<std::uint32_t> first_edges_;
    search::Vector<Edge> edges_;
};

}  // namespace puzzlescope::tiles
