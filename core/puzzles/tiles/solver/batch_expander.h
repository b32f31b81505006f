// The inner loop of the search on pattern databases.
#pragma once

#include <span>

#include "core/puzzles/tiles/tables/pattern_database.h"

namespace puzzlescope::tiles {

/// A look-up is nearly always a cache miss, and whether a child survives it is a coin toss. So this works out the
/// entries of a whole batch's children and prefetches them all, then sifts the children without a branch.
template <std::size_t Cells, std::size_t Patterns>
class BatchExpander {
public:
    using Placement = PatternDatabase::Placement;

    static constexpr std::size_t batch = 32;
    static constexpr std::size_t most_children = 3 * batch;

    struct Node {
        std::array<Place, Cells> tiles;
        std::array<std::array<Placement, Patterns>, 2> placements;  ///< By view.
        std::array<std::uint16_t, 2> sums;
        Place blank;
        std::uint8_t arrival;  ///< The blank's last Direction, or 4 at the root.
        std::uint8_t parent;   ///< Its number among the children of an earlier batch.
    };

    explicit BatchExpander(const PatternDatabase& database) : database_(database) {
        const Shape shape = database.shape();
        for (std::size_t at = 0; at < shape.size(); ++at) {
            for (const Direction direction : directions) {
                if (shape.contains(ahead(shape.cell(at), direction))) add_step(static_cast<Place>(at), direction);
            }
            for (std::size_t view = 0; view < 2; ++view) add_order_changes(view, at);
        }
    }

    [[nodiscard]] Node root(const Board& board) const {
        Node node{{}, {}, {}, board.blank, 4, 0};
        std::copy_n(board.tiles.begin(), Cells, node.tiles.begin());
        for (std::size_t view = 0; view < 2; ++view) {
            const PatternDatabase::Placements placements =
                database_.locate(board.tiles.data(), database_.views()[view]);
            std::copy_n(placements.begin(), Patterns, node.placements[view].begin());
            node.sums[view] = static_cast<std::uint16_t>(PatternDatabase::sum(placements));
        }
        return node;
    }

    struct Counts {
        std::size_t generated;
        std::size_t kept;
    };

    /// Expands nodes[first, last), and writes the children whose estimate is at most `most`.
    Counts expand(const Node* nodes, std::size_t first, std::size_t last, Cost most, Node* children) const {
        std::array<std::uint16_t, most_children + 4> moves;  // The parent's number, then a byte for the step's.
        std::size_t count = 0;
        for (std::size_t parent = first; parent < last; ++parent) {
            const Choices& choices = choices_[nodes[parent].blank][nodes[parent].arrival];
            for (std::size_t i = 0; i < 4; ++i)
                moves[count + i] = static_cast<std::uint16_t>(parent << 8 | choices.steps[i]);
            count += choices.count;
        }
        std::array<Change, most_children> changes;
        for (std::size_t i = 0; i < count; ++i) prepare(nodes[moves[i] >> 8], steps_[moves[i] & 0xff], changes[i]);

        std::array<std::uint8_t, most_children> survivors;
        std::size_t kept = 0;
        for (std::size_t i = 0; i < count; ++i) {
            survivors[kept] = static_cast<std::uint8_t>(i);
            kept += std::max(changes[i][0].look_up(), changes[i][1].look_up()) <= most ? 1 : 0;
        }
        for (std::size_t i = 0; i < kept; ++i) {
            const std::uint16_t move = moves[survivors[i]];
            make_child(nodes[move >> 8], steps_[move & 0xff], changes[survivors[i]], children[i]);
            children[i].parent = static_cast<std::uint8_t>(move >> 8);
        }
        return {count, kept};
    }

private:
    /// A turned board of this many cells is at most one wider than this.
    static constexpr std::size_t most_passed = Cells <= 16 ? 3 : 4;

    /// One move of the blank, from one cell.
    struct Step {
        Place from;  ///< Where the tile that moves is.
        Place to;
        std::uint8_t direction;
        std::int8_t sign;  ///< +1 when the tile goes forward in reading order.
        std::array<CellSet, 2> cells;
        /// By view, the cells that the tile passes in reading order, padded with the blank's.
        std::array<std::array<Place, most_passed>, 2> passed;
    };
    struct Choices {
        std::array<std::uint8_t, 4> steps;
        std::uint8_t count;
    };
    /// What a move does to the moved tile's pattern in one view.
    struct ViewChange {
        const std::uint8_t* entry;
        CellSet cells;
        std::uint16_t order;
        std::uint8_t manhattan;
        std::uint16_t others;  ///< The sum of the other patterns.

        [[nodiscard]] Cost look_up() const {
            return others + PatternDatabase::value(*entry, {cells, order, manhattan});
        }
    };
    using Change = std::array<ViewChange, 2>;

    void prepare(const Node& node, const Step& step, Change& change) const {
        const Place tile = node.tiles[step.from];
        const int closer = database_.distance(tile, step.from) - database_.distance(tile, step.to);
        for (std::size_t view = 0; view < 2; ++view) {
            const std::size_t pattern = database_.views()[view].pattern[tile];
            const Placement before = node.placements[view][pattern];
            int reordered = 0;
            for (const Place passed : step.passed[view]) reordered += order_changes_[view][tile][node.tiles[passed]];
            const Placement after{before.cells ^ step.cells[view],
                                  static_cast<std::uint16_t>(before.order + step.sign * reordered),
                                  static_cast<std::uint8_t>(before.manhattan - closer)};
            change[view] = {database_.entry(pattern, after), after.cells, after.order, after.manhattan,
                            static_cast<std::uint16_t>(node.sums[view] - before.value)};
            __builtin_prefetch(change[view].entry);
        }
    }

    void make_child(const Node& node, const Step& step, const Change& change, Node& child) const {
        const Place tile = node.tiles[step.from];
        child = node;
        child.tiles[step.from] = node.tiles[step.to];
        child.tiles[step.to] = tile;
        child.blank = step.from;
        child.arrival = step.direction;
        for (std::size_t view = 0; view < 2; ++view) {
            const ViewChange& changed = change[view];
            const Cost sum = changed.look_up();
            child.sums[view] = static_cast<std::uint16_t>(sum);
            child.placements[view][database_.views()[view].pattern[tile]] = {
                changed.cells, changed.order, changed.manhattan, static_cast<std::uint8_t>(sum - changed.others)};
        }
    }

    void add_step(Place blank, Direction direction) {
        const Shape shape = database_.shape();
        const std::size_t number = blank * directions.size() + index_of(direction);
        Step& step = steps_[number];
        step.from = shape.place(ahead(shape.cell(blank), direction));
        step.to = blank;
        step.direction = static_cast<std::uint8_t>(direction);
        step.sign = static_cast<std::int8_t>(-sign_of(direction));
        for (std::size_t view = 0; view < 2; ++view) {
            const auto& place = database_.views()[view].place;
            const auto [low, high] = std::minmax(place[step.from], place[step.to]);
            step.cells[view] = CellSet{1} << low | CellSet{1} << high;
            for (std::size_t i = 0; i < most_passed; ++i)
                step.passed[view][i] = low + i + 1 < high ? place[low + i + 1] : blank;
        }
        for (std::size_t arrival = 0; arrival <= directions.size(); ++arrival) {
            Choices& choices = choices_[blank][arrival];
            if (arrival != index_of(opposite(direction)))
                choices.steps[choices.count++] = static_cast<std::uint8_t>(number);
        }
    }

    void add_order_changes(std::size_t view, std::size_t tile) {
        const PatternDatabase::View& seen = database_.views()[view];
        for (std::size_t other = 0; other < database_.shape().size(); ++other) {
            if (seen.pattern[other] != seen.pattern[tile]) continue;
            order_changes_[view][tile][other] =
                static_cast<std::int16_t>(order_change(seen.member[tile], seen.member[other]));
        }
    }

    const PatternDatabase& database_;
    std::array<Step, Cells * 4> steps_{};
    std::array<std::array<Choices, 5>, Cells> choices_{};
    std::array<std::array<std::array<std::int16_t, Cells>, Cells>, 2> order_changes_{};
};

}  // namespace puzzlescope::tiles
