#include "core/puzzles/tiles/tables/pattern_database.h"

#include "core/puzzles/tiles/tables/table_builder.h"
#include "core/search/platform.h"

namespace puzzlescope::tiles {
namespace {

/// Not every x86-64 processor counts bits, and the library's routine is slower than this.
constexpr std::array<std::uint8_t, 256> bit_counts = [] {
    std::array<std::uint8_t, 256> counts{};
    for (unsigned bits = 0; bits < counts.size(); ++bits) counts[bits] = static_cast<std::uint8_t>(std::popcount(bits));
    return counts;
}();

}  // namespace

PatternDatabase::PatternDatabase(Shape shape, const std::vector<CellSet>& patterns) : shape_(shape) {
    View& plain = views_[0];
    plain.pattern[shape.blank_home] = most_patterns;
    for (const CellSet homes : patterns) {
        std::uint8_t members = 0;
        for (std::size_t tile = 0; tile < shape.size(); ++tile) {
            if ((homes >> tile & 1) == 0) continue;
            plain.pattern[tile] = static_cast<std::uint8_t>(patterns_.size());
            plain.member[tile] = members++;
        }
        patterns_.push_back({homes, Numbering(shape.size(), members), bytes_});
        bytes_ += patterns_.back().numbering.bytes();
    }
    const Cell home = shape.cell(shape.blank_home);
    const bool symmetric = shape.width == shape.height && home.x == home.y;
    for (std::size_t at = 0; at < shape.size(); ++at) {
        const Cell cell = shape.cell(at);
        plain.place[at] = static_cast<Place>(at);
        const Place image = views_[1].place[at] = shape.place(symmetric ? Cell{cell.y, cell.x} : cell);
        views_[1].pattern[at] = plain.pattern[image];
        views_[1].member[at] = plain.member[image];
        for (std::size_t tile = 0; tile < shape.size(); ++tile) {
            distances_[tile][at] = static_cast<std::uint8_t>(manhattan_distance(shape.cell(tile), cell));
        }
    }
}

void PatternDatabase::build(std::uint8_t* tables, search::Monitor& monitor,
                            const std::function<void(double)>& progress) const {
    std::atomic<std::size_t> written = 0;
    const TableBuilder::Progress count = [&](std::size_t entries) {
        if (progress) progress(static_cast<double>(written += entries) / static_cast<double>(2 * bytes_));
    };
    std::optional<TableBuilder> builder;
    std::size_t builder_tiles = 0;
    for (const Table& table : patterns_) {
        if (std::exchange(builder_tiles, table.numbering.tiles()) != table.numbering.tiles()) {
            builder.emplace(shape_, table.numbering, monitor);
        }
        builder->fill(table.homes, tables + table.start, count);
    }
}

PatternDatabase::Placements PatternDatabase::locate(const Place* tiles, const View& view) const {
    Placements placements{};
    std::array<unsigned, most_patterns> met{};
    for (std::size_t place = 0; place < shape_.size(); ++place) {
        const Place at = view.place[place];  // Mirroring twice changes nothing, so this goes in the view's own order.
        const Place tile = tiles[at];
        if (tile == shape_.blank_home) continue;
        const std::size_t member = view.member[tile];
        Placement& placement = placements[view.pattern[tile]];
        unsigned& earlier = met[view.pattern[tile]];
        const int lower_to_come = bit_counts[~earlier & ((1U << member) - 1)];
        earlier |= 1U << member;
        placement.cells |= CellSet{1} << place;
        placement.order = static_cast<std::uint16_t>(placement.order + lower_to_come * factorials[member]);
        placement.manhattan = static_cast<std::uint8_t>(placement.manhattan + distances_[tile][at]);
    }
    for (std::size_t i = 0; i < patterns_.size(); ++i)
        placements[i].value = value(*entry(i, placements[i]), placements[i]);
    return placements;
}

Cost PatternDatabase::sum(const Placements& placements) {
    Cost total = 0;
    for (const Placement& placement : placements) total += placement.value;
    return total;
}

Cost PatternDatabase::estimate(const Place* tiles) const {
    const Cost plain = sum(locate(tiles, views_[0]));
    return views_[1].place[1] == 1 ? plain : std::max(plain, sum(locate(tiles, views_[1])));
}

std::shared_ptr<std::uint8_t> allocate_tables(std::size_t bytes) {
    return {reinterpret_cast<std::uint8_t*>(platform::allocate_pages(bytes)),
            [bytes](std::uint8_t* tables) { platform::release_pages(reinterpret_cast<std::byte*>(tables), bytes); }};
}

}  // namespace puzzlescope::tiles
