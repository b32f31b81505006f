// The cells of a feature-space search, each with the moves that wait to be tried in it.
#pragma once

#include <map>

#include "core/puzzles/sokoban/solver/finding/features.h"
#include "core/puzzles/sokoban/solver/layout_table.h"

namespace puzzlescope::sokoban::solver {

struct WaitingMove {
    static constexpr std::uint16_t resume_from_start = 0xffff;

    std::uint64_t rank;
    std::uint32_t weight;
    NodeId parent;
    BoxMove move;
    /// Only a node's best few moves wait at first. The last of them has their number here, and calls up more.
    /// If the node's list was hasty, the rest are called up by a move that has `resume_from_start`.
    std::uint16_t resume_at = 0;
    std::uint8_t staleness = 0;  ///< The part of the weight that is for having been tried from other nodes.
    bool is_advised = false;

    /// "Less" is "later", as the standard heap keeps its greatest on top.
    bool operator<(const WaitingMove& other) const {
        return weight != other.weight ? weight > other.weight : rank > other.rank;
    }
};

class FeatureSpace {
public:
    using CellId = std::uint32_t;

    explicit FeatureSpace(search::Monitor& monitor) : monitor_(&monitor) {}

    CellId cell_with(std::uint64_t key) {
        const auto [entry, is_new] = ids_.try_emplace(key, static_cast<CellId>(cells_.size()));
        if (is_new) cells_.push_back({key, search::Vector<WaitingMove>(*monitor_)});
        return entry->second;
    }
    [[nodiscard]] std::uint64_t key(CellId cell) const { return cells_[cell].key; }

    [[nodiscard]] bool empty() const { return waiting_ == 0; }
    [[nodiscard]] bool empty(CellId cell) const { return cells_[cell].heap.empty(); }

    /// Of the cells that have a move waiting, the one that is furthest behind with its turns. The nth best is due about
    /// an nth as many as the best, and a new cell has all of its own to catch up on. So a search that is doing well
    /// goes straight on, where equal turns would make a plan of n moves take n rounds of ever more cells.
    CellId next_turn() {
        constexpr double slope = 0.8;  // From 0.3 to 1 did equally well.
        CellId next = 0;
        double least = std::numeric_limits<double>::infinity();
        double price = 1;
        for (auto entry = ids_.begin(); entry != ids_.end() && price < least; ++entry) {
            const FeatureCell& cell = cells_[entry->second];
            if (cell.heap.empty()) continue;
            if (const double due_at = price * (cell.turns + 1); due_at < least) {
                least = due_at;
                next = entry->second;
            }
            price += slope;
        }
        ++cells_[next].turns;
        return next;
    }

    void push(CellId cell, const WaitingMove& move) {
        search::Vector<WaitingMove>& heap = cells_[cell].heap;
        heap.push_back(move);
        std::push_heap(heap.begin(), heap.end());
        ++waiting_;
    }
    WaitingMove pop(CellId cell) {
        search::Vector<WaitingMove>& heap = cells_[cell].heap;
        std::pop_heap(heap.begin(), heap.end());
        const WaitingMove move = heap.back();
        heap.pop_back();
        --waiting_;
        return move;
    }

private:
    struct FeatureCell {
        std::uint64_t key;
        search::Vector<WaitingMove> heap;
        std::uint32_t turns = 0;
    };

    search::Monitor* monitor_;
    std::vector<FeatureCell> cells_;
    std::map<std::uint64_t, CellId> ids_;
    std::size_t waiting_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
