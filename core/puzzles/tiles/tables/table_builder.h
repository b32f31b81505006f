// Fills one pattern's table by breadth-first search from the goal.
#pragma once

#include "core/puzzles/tiles/tables/region_graph.h"

namespace puzzlescope::tiles {

/// The search runs on the RegionGraph, with a bit for each order of the tiles at each node. A move along a row keeps
/// the order, so it carries 64 placements an instruction; any other move permutes the bits by a fixed table.
class TableBuilder {
public:
    /// Told of each batch of entries written, on any thread.
    using Progress = std::function<void(std::size_t entries)>;

    /// For any pattern with as many tiles as `numbering` has.
    TableBuilder(Shape shape, const Numbering& numbering, search::Monitor& monitor);

    /// `table` is numbering.bytes() of zeros. An entry is half the least number of moves, modulo 16.
    void fill(CellSet homes, std::uint8_t* table, const Progress& progress);

private:
    using Word = std::uint64_t;

    struct Layers {
        search::Block seen;
        /// Neighbours differ in colour, so the nodes of one colour hold this layer and the others the one before.
        search::Block front;
        search::Vector<std::uint8_t> has_front;
        std::uint8_t* table;
    };

    void make_shuffles();
    /// Returns whether the layer has any placement.
    bool add_layer(Layers& layers, int depth, bool colour, const Progress& progress);
    /// Returns how many entries it wrote. `scratch` has room for two nodes' bits.
    std::size_t advance_set(Layers& layers, std::size_t rank, int depth, Word* scratch) const;
    void gather(const Layers& layers, std::size_t node, Word* orders) const;

    Shape shape_;
    const Numbering& numbering_;
    search::Monitor& monitor_;
    RegionGraph graph_;
    std::size_t words_;
    /// By where a tile was and where it goes in reading order, what becomes of each order's number.
    std::vector<search::Vector<std::uint16_t>> shuffles_;
};

}  // namespace puzzlescope::tiles
