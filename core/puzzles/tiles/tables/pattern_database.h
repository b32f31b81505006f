// Additive disjoint pattern databases (Korf and Felner, 2002) for one Shape.
#pragma once

#include "core/puzzles/tiles/board.h"
#include "core/puzzles/tiles/tables/numbering.h"

namespace puzzlescope::tiles {

/// The tiles are split into patterns. Each has a table of the fewest moves of its own tiles that bring them home,
/// so the patterns' values add up. Immutable once its tables are in place.
class PatternDatabase {
public:
    static constexpr std::size_t most_patterns = 8;

    /// Where one pattern's tiles are, and what that costs.
    struct Placement {
        CellSet cells = 0;
        std::uint16_t order = 0;
        std::uint8_t manhattan = 0;
        std::uint8_t value = 0;
    };
    using Placements = std::array<Placement, most_patterns>;

    /// The board as the tables are asked about it, in terms of its own cells and tiles. The second view mirrors it in
    /// the diagonal, where that leaves the goal as it is, and otherwise repeats the first.
    struct View {
        std::array<Place, most_table_cells> place{};
        std::array<std::uint8_t, most_table_cells> pattern{};  ///< By tile; `most_patterns` for the blank.
        std::array<std::uint8_t, most_table_cells> member{};   ///< By tile, its number within its pattern.
    };

    /// Each pattern is the set of its tiles' homes. The shape is one that Turn gives.
    PatternDatabase(Shape shape, const std::vector<CellSet>& patterns);

    /// All tables together.
    [[nodiscard]] std::size_t bytes() const { return bytes_; }
    /// Computes the tables into that many zeroed bytes. `progress` gets the share done, on any thread, and may be null.
    void build(std::uint8_t* tables, search::Monitor& monitor, const std::function<void(double)>& progress) const;
    void adopt(std::shared_ptr<const std::uint8_t> tables) { tables_ = std::move(tables); }

    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] const std::array<View, 2>& views() const { return views_; }
    [[nodiscard]] std::uint8_t distance(std::size_t tile, std::size_t place) const { return distances_[tile][place]; }

    [[nodiscard]] const std::uint8_t* entry(std::size_t pattern, Placement placement) const {
        const Table& table = patterns_[pattern];
        return tables_.get() + table.start + table.numbering.rank(placement.cells) * table.numbering.set_bytes() +
               placement.order / 2;
    }
    /// A value is at least the Manhattan distance and has its parity, so four bits of it give the rest. Were it ever 32
    /// or more above that, this would be too low, and still a bound.
    static std::uint8_t value(std::uint8_t entry, Placement placement) {
        const int half = entry >> (placement.order % 2 * 4);
        return static_cast<std::uint8_t>(placement.manhattan + 2 * ((half - placement.manhattan / 2) & 15));
    }

    /// `tiles` is as in a Board. Patterns that do not exist have the value 0.
    [[nodiscard]] Placements locate(const Place* tiles, const View& view) const;
    static Cost sum(const Placements& placements);
    /// The greater of the two views' sums.
    [[nodiscard]] Cost estimate(const Place* tiles) const;

private:
    struct Table {
        CellSet homes;
        Numbering numbering;
        std::size_t start;
    };

    Shape shape_;
    std::vector<Table> patterns_;
    std::size_t bytes_ = 0;
    std::array<View, 2> views_{};
    std::array<std::array<std::uint8_t, most_table_cells>, most_table_cells> distances_{};
    std::shared_ptr<const std::uint8_t> tables_;
};

using PatternDatabasePtr = std::shared_ptr<const PatternDatabase>;

/// Zeroed memory for tables, which may outlive the search that fills it.
std::shared_ptr<std::uint8_t> allocate_tables(std::size_t bytes);

}  // namespace puzzlescope::tiles
