#include "core/formats/sokoban/legend_candidates.h"

#include <numeric>
#include <set>
#include <utility>

#include "core/puzzles/common/grid.h"

namespace puzzlescope::formats {
namespace {

/// A part that no letter stands for.
constexpr char32_t unused = 0;

std::size_t count_of(const Tally& tally, char32_t letter) {
    const auto found = tally.find(letter);
    return found == tally.end() ? 0 : found->second;
}

/// The letters that can be reached from around the grid without crossing the wall.
Tally tally_outside(const LetterGrid& grid, char32_t wall) {
    // Whatever is around the grid, or beyond the end of a short row, is outside.
    const auto is_cell = [&](Cell cell) {
        return cell.y >= 0 && cell.y < std::ssize(grid.rows) && cell.x >= 0 &&
               cell.x < std::ssize(grid.rows[static_cast<std::size_t>(cell.y)]);
    };
    std::vector<Cell> pending;
    for (Cell cell; cell.y < std::ssize(grid.rows); ++cell.y) {
        for (cell.x = 0; is_cell(cell); ++cell.x) {
            const auto leads_off = [&](Direction direction) { return !is_cell(ahead(cell, direction)); };
            if (std::ranges::any_of(directions, leads_off)) pending.push_back(cell);
        }
    }
    Tally outside;
    std::vector<std::u32string> rows = grid.rows;
    while (!pending.empty()) {
        const Cell cell = pending.back();
        pending.pop_back();
        if (!is_cell(cell)) continue;
        char32_t& letter = rows[static_cast<std::size_t>(cell.y)][static_cast<std::size_t>(cell.x)];
        if (letter == wall) continue;
        ++outside[std::exchange(letter, wall)];
        for (const Direction direction : directions) pending.push_back(ahead(cell, direction));
    }
    return outside;
}

/// What is within the walls of some grids, if one letter is taken for the wall.
struct Rooms {
    Rooms(const std::vector<LetterGrid>& grids, char32_t wall_letter) : wall(wall_letter) {
        for (const LetterGrid& grid : grids) add(grid);
        for (const Tally& room : tallies) {
            for (const auto& [letter, count] : room) total[letter] += count;
        }
    }

    char32_t wall;
    std::vector<Tally> tallies;
    Tally total;
    std::set<char32_t> ground{U' '};  ///< Letters that are seen outside a closed room, and so can only be floor.
    std::size_t open = 0;             ///< How many have no wall around them. All of such a grid counts as its room.

private:
    void add(const LetterGrid& grid) {
        Tally whole = tally_of(grid);
        whole.erase(wall);
        const Tally outside = tally_outside(grid, wall);
        Tally inside = whole;
        for (const auto& [letter, count] : outside) inside[letter] -= count;
        std::erase_if(inside, [](const auto& entry) { return entry.second == 0; });
        // The least that a room holds is a player, a box and one thing more.
        const bool is_closed = inside.size() >= 3;
        tallies.push_back(is_closed ? inside : whole);
        open += is_closed ? 0 : 1;
        if (!is_closed) return;
        for (const auto& entry : outside) ground.insert(entry.first);
    }
};

/// The letter of each part, by Legend::Part. The floor may have the rooms' ground besides.
using Casting = std::array<char32_t, Legend::part_names.size()>;

/// How unlike published levels a casting makes the rooms. The least is the best.
struct Misfit {
    std::size_t broken = 0;  ///< Rooms without exactly one player, or with too little storage.
    std::ptrdiff_t rarities = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 that the compiler compares with for a pointer
    auto operator<=>(const Misfit&) const = default;
};

/// Without a value if more than one room in four is broken.
std::optional<Misfit> misfit_of(const Casting& casting, const Rooms& rooms) {
    if (casting[Legend::box] == unused) return std::nullopt;
    Misfit misfit;
    std::size_t with_spare_storage = 0;
    for (const Tally& room : rooms.tallies) {
        const auto count = [&](Legend::Part part) { return count_of(room, casting[part]); };
        const std::size_t players = count(Legend::player) + count(Legend::player_on_storage);
        const std::size_t storage = count(Legend::storage) + count(Legend::player_on_storage);
        misfit.broken += players != 1 || storage < count(Legend::box) ? 1 : 0;
        with_spare_storage += storage > count(Legend::box) ? 1 : 0;
        if (misfit.broken * 4 > rooms.tallies.size()) return std::nullopt;
    }

    const auto total = [&](Legend::Part part) { return count_of(rooms.total, casting[part]); };
    std::size_t ground = 0;
    for (const char32_t letter : rooms.ground) ground += count_of(rooms.total, letter);
    const std::size_t floor = ground + total(Legend::floor);
    const std::size_t commonest_piece =
        std::max({total(Legend::box), total(Legend::storage), total(Legend::box_on_storage)});
    const bool lacks_floor = floor < commonest_piece;
    const bool has_two_floors = ground > 0 && casting[Legend::floor] != unused;
    const std::array rarities{
        with_spare_storage * 2 > rooms.tallies.size(),
        casting[Legend::player] == unused,
        lacks_floor,
        has_two_floors,
        // Stored boxes that cannot move would do for a wall.
        total(Legend::box_on_storage) > 2 * total(Legend::box) + 2 * rooms.tallies.size(),
    };
    // Any letter at all can be the wall of an open room, so that counts double.
    const bool is_open = rooms.open * 2 > rooms.tallies.size();
    misfit.rarities = std::ranges::count(rarities, true) + (is_open ? 2 : 0);
    return misfit;
}

/// Calls `visit` with each way to give the rooms' letters a part each.
void for_each_casting(const Rooms& rooms, const std::function<void(const Casting&)>& visit) {
    std::u32string letters;
    for (const auto& entry : rooms.total) {
        if (!rooms.ground.contains(entry.first)) letters += entry.first;
    }
    Casting casting{rooms.wall};
    if (letters.size() >= casting.size()) return;
    std::ranges::copy(letters, casting.begin() + 1);
    std::sort(casting.begin() + 1, casting.end());
    do {
        visit(casting);
    } while (std::next_permutation(casting.begin() + 1, casting.end()));
}

/// It names only what differs from XSB.
Legend legend_of(const Casting& casting, const std::set<char32_t>& ground) {
    Legend legend;
    for (std::size_t part = 0; part < casting.size(); ++part) {
        const bool is_as_in_xsb = casting[part] == static_cast<char32_t>(Legend::xsb_letters[part]);
        if (casting[part] != unused && !is_as_in_xsb) legend.letters[part] += casting[part];
    }
    std::u32string& floor = legend.letters[Legend::floor];
    for (const char32_t letter : ground) floor.append(letter == ' ' ? 0 : 1, letter);
    // Anywhere but first, a comma would end the part.
    std::stable_partition(floor.begin(), floor.end(), [](char32_t letter) { return letter == ','; });
    return legend;
}

int oddity_of(const Casting& casting) {
    // The letters of .sok files that are seldom put to another use, by the parts that they may have.
    constexpr std::array<std::u32string_view, Legend::part_names.size()> at_home{U"#", U".",   U"@Pp", U"$Bb",
                                                                                 U".", U"$Bb", U"@Pp"};
    int oddity = 0;
    for (std::size_t part = 0; part < casting.size(); ++part) {
        const auto has_it = [&](std::u32string_view letters) { return letters.find(casting[part]) != letters.npos; };
        oddity += std::ranges::any_of(at_home, has_it) && !has_it(at_home[part]) ? 1 : 0;
    }
    return oddity;
}

/// How many of the pieces have a letter that other dialects give them. It only orders the candidates.
int count_usual_letters(const Legend& legend) {
    const auto is_usual = [&](Legend::Part part, std::u32string_view usual) {
        return legend.letters[part].empty() || usual.find(legend.letters[part]) != usual.npos ? 1 : 0;
    };
    return is_usual(Legend::player, U"&PpSsMmRrAa3") + is_usual(Legend::box, U"BbCcJXx*2") +
           is_usual(Legend::storage, U"GgTtDdOo4");
}

}  // namespace

std::vector<CandidateLegend> candidate_legends(const std::vector<LetterGrid>& grids) {
    std::set<char32_t> walls{unused};
    for (const auto& entry : tally_of(grids.at(0))) walls.insert(entry.first);
    walls.erase(U' ');

    std::vector<CandidateLegend> candidates;
    std::optional<Misfit> least;
    for (const char32_t wall : walls) {
        const Rooms rooms(grids, wall);
        for_each_casting(rooms, [&](const Casting& casting) {
            const std::optional<Misfit> misfit = misfit_of(casting, rooms);
            if (!misfit || (least && *least < *misfit)) return;
            if (std::exchange(least, misfit) != misfit) candidates.clear();
            candidates.push_back({legend_of(casting, rooms.ground), oddity_of(casting)});
        });
    }
    std::ranges::stable_sort(candidates, {}, [](const CandidateLegend& candidate) {
        return std::pair(candidate.oddity, -count_usual_letters(candidate.legend));
    });
    return candidates;
}

Legend wall_and_floor(const LetterGrid& grid) {
    // The wall is the letter that closes in the fewest cells, as what is outside it closes in the wall too.
    std::optional<Rooms> tightest;
    const auto size_of = [](const Rooms& rooms) {
        const auto add = [](std::size_t sum, const auto& entry) { return sum + entry.second; };
        return std::pair(rooms.open, std::accumulate(rooms.total.begin(), rooms.total.end(), std::size_t{0}, add));
    };
    for (const auto& entry : tally_of(grid)) {
        const Rooms rooms({grid}, entry.first);
        if (entry.first != ' ' && (!tightest || size_of(rooms) < size_of(*tightest))) tightest = rooms;
    }
    if (!tightest || tightest->total.empty()) return {};
    const char32_t floor = std::ranges::max_element(tightest->total, {}, &Tally::value_type::second)->first;
    tightest->ground.insert(floor);
    return legend_of({tightest->wall}, tightest->ground);
}

}  // namespace puzzlescope::formats
