// The `manhattan` heuristic for sliding tiles.
#pragma once

#include "core/puzzles/tiles/packed_domain.h"

namespace puzzlescope::tiles {

class Manhattan {
public:
    static constexpr model::HeuristicInfo info{
        .name = "manhattan",
        .summary = "Each tile's Manhattan distance from its place",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    explicit Manhattan(const Rules& rules) : rules_(&rules), size_(rules.size()), distances_(size_ * size_) {
        for (std::size_t tile = 1; tile < size_; ++tile) {
            for (std::size_t at = 0; at < size_; ++at) {
                distances_[tile * size_ + at] = manhattan_distance(rules.cell(at), rules.home(tile));
            }
        }
        for (std::size_t tile = 1; tile < size_ && size_ <= PackedBoard::most_cells; ++tile) {
            for (std::size_t at = 0; at < size_; ++at)
                packed_[at][tile] = static_cast<std::uint8_t>(distance(tile, at));
        }
    }

    /// 0 for the blank.
    [[nodiscard]] Cost distance(std::size_t tile, std::size_t at) const { return distances_[tile * size_ + at]; }

    template <class Board>
    Cost operator()(const Board& board) const {
        Cost sum = 0;
        for (std::size_t at = 0; at < size_; ++at) sum += distance(board[at], at);
        return sum;
    }

    /// Only the tile that swapped with the blank has moved.
    [[nodiscard]] Cost after(PackedBoard parent, Cost parent_value, Action move, PackedBoard /*successor*/) const {
        const std::size_t left = PackedDomain::Move::to(move);
        return parent_value - packed_[left][parent[left]] + packed_[PackedDomain::Move::from(move)][parent[left]];
    }

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms;
        for (std::size_t at = 0; at < size_; ++at) {
            const Cost cost = distance(position[at], at);
            if (cost > 0) terms.push_back({rules_->cell(at), rules_->home(position[at]), cost});
        }
        return terms;
    }

private:
    const Rules* rules_;
    std::size_t size_;
    std::vector<Cost> distances_;
    /// The same for a PackedBoard, by cell and tile, with no pointer to follow.
    std::array<std::array<std::uint8_t, PackedBoard::most_cells>, PackedBoard::most_cells> packed_{};
};

}  // namespace puzzlescope::tiles
