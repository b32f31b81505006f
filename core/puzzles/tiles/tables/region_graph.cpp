#include "core/puzzles/tiles/tables/region_graph.h"

namespace puzzlescope::tiles {
namespace {

CellSet lowest(CellSet cells) {
    return cells & -cells;
}

/// The next greater number with as many bits set.
CellSet next_set(CellSet set) {
    const CellSet carried = set + lowest(set);
    return carried | ((set ^ carried) >> 2 >> std::countr_zero(set));
}

std::uint8_t count_before(CellSet set, CellSet cell) {
    return static_cast<std::uint8_t>(std::popcount(set & (cell - 1)));
}

}  // namespace

RegionGraph::RegionGraph(Shape shape, const Numbering& numbering, search::Monitor& monitor)
    : width_(shape.width),
      sets_(monitor),
      first_nodes_(1, 0, monitor),
      regions_(monitor),
      first_edges_(1, 0, monitor),
      edges_(monitor) {
    for (std::size_t place = 0; place < shape.size(); ++place) {
        const Cell cell = shape.cell(place);
        all_ |= CellSet{1} << place;
        if ((cell.x + cell.y) % 2 != 0) dark_ |= CellSet{1} << place;
        if (cell.x == 0) left_edge_ |= CellSet{1} << place;
    }
    search::Pacer pacer(monitor);
    for (CellSet set = (CellSet{1} << numbering.tiles()) - 1; sets_.size() < numbering.sets(); set = next_set(set)) {
        pacer.tick();
        add_regions(set);
    }
    edges_.reserve(sets_.size() * numbering.tiles() * 3);
    for (std::size_t rank = 0; rank < sets_.size(); ++rank) {
        pacer.tick();
        for (std::size_t node = first_node(rank); node < first_node(rank + 1); ++node) {
            add_edges(sets_[rank], regions_[node], numbering);
        }
    }
}

std::uint32_t RegionGraph::node(std::size_t rank, int blank) const {
    std::uint32_t node = first_nodes_[rank];
    while ((regions_[node] >> blank & 1) == 0) ++node;
    return node;
}

CellSet RegionGraph::beside(CellSet cells) const {
    return ((cells << 1 & ~left_edge_) | (cells & ~left_edge_) >> 1 | cells << width_ | cells >> width_) & all_;
}

void RegionGraph::add_regions(CellSet set) {
    for (CellSet free = all_ & ~set; free != 0; free &= ~regions_.back()) {
        CellSet region = lowest(free);
        for (CellSet before = 0; region != before;) region |= beside(before = region) & free;
        regions_.push_back(region);
    }
    sets_.push_back(set);
    first_nodes_.push_back(static_cast<std::uint32_t>(regions_.size()));
}

/// Moves can be undone, so those into a node are found by making the ones out of it.
void RegionGraph::add_edges(CellSet set, CellSet region, const Numbering& numbering) {
    for (CellSet tiles = set & beside(region); tiles != 0; tiles &= tiles - 1) {
        const CellSet tile = lowest(tiles);
        for (CellSet targets = beside(tile) & region; targets != 0; targets &= targets - 1) {
            const CellSet moved = set ^ tile ^ lowest(targets);
            edges_.push_back({node(numbering.rank(moved), std::countr_zero(tile)), count_before(moved, lowest(targets)),
                              count_before(set, tile)});
        }
    }
    first_edges_.push_back(static_cast<std::uint32_t>(edges_.size()));
}

}  // namespace puzzlescope::tiles
