// The `matching` heuristic, remembered for each layout of the boxes, as far more states are met than layouts.
#pragma once

#include "core/puzzles/robots/rules.h"
#include "core/puzzles/sokoban/heuristics/matching.h"
#include "core/search/node_store.h"

namespace puzzlescope::robots {

/// For canonical states, whose boxes are sorted. A copy starts with nothing remembered.
class Bound {
public:
    enum class Parts : std::uint8_t { pushes, pushes_and_walk };

    Bound(const Rules& rules, const sokoban::Matching& matching, Parts parts, search::Monitor& monitor);
    Bound(const Bound& other) : Bound(*other.rules_, other.matching_, other.parts_, *other.monitor_) {}
    Bound& operator=(const Bound&) = delete;

    /// What is known of a layout, wherever the robots are.
    struct OfLayout {
        Cost pushes;
        const std::uint8_t* walks;  ///< By square: the steps to a push that is not fatal at once. Null for no walk.

        [[nodiscard]] Cost with(std::span<const Square> robots) const {
            if (walks == nullptr) return pushes;
            std::uint8_t least = no_push;
            for (const Square robot : robots) least = std::min(least, walks[robot]);
            return least == no_push ? infinite_cost : pushes + least;
        }
    };

    OfLayout of_layout(std::span<const Square> boxes);
    /// The layout in which one box is elsewhere.
    OfLayout after_push(std::span<const Square> boxes, std::size_t box, Square to);
    Cost operator()(const model::Position& position) {
        return of_layout(rules_->boxes_of(position)).with(rules_->robots_of(position));
    }
    /// Layouts are numbered from 0 as they are met.
    [[nodiscard]] search::NodeId last_layout() const { return last_; }
    [[nodiscard]] bool is_dead(Square square) const { return matching_.is_dead(0, square); }

private:
    // A walk is kept in a byte. One that is longer counts as this long, which is still a lower bound.
    static constexpr std::uint8_t longest_walk = 252;
    static constexpr std::uint8_t box_here = 254;
    static constexpr std::uint8_t no_push = 255;

    /// A layout's bytes are its boxes' squares, padded to whole words.
    struct Layouts {
        using State = model::Position;
        static constexpr bool unit_costs = true;

        [[nodiscard]] std::size_t packed_size() const { return size; }
        void pack(const State& /*state*/, std::byte* /*bytes*/) const {}
        void unpack(const std::byte* /*bytes*/, State& /*state*/) const {}

        std::size_t size;
    };

    search::NodeId layout_of(std::span<const Square> boxes);
    void measure_walks(std::span<const Square> boxes, std::uint8_t* walks);

    const Rules* rules_;
    sokoban::Matching matching_;
    Parts parts_;
    search::Monitor* monitor_;
    Layouts packing_;
    search::NodeStore<Layouts> layouts_;  ///< Each one's g is its pushes, and its "parent" the number of its walks.
    search::Arena walks_;
    search::NodeId last_ = search::no_node;
    std::vector<std::byte> packed_;
    model::Position alone_;
    std::vector<Square> asked_;
    std::vector<Square> queue_;
};

}  // namespace puzzlescope::robots
