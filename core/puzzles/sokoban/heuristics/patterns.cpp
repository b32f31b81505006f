#include "core/puzzles/sokoban/heuristics/patterns.h"

#include <set>

#include "core/puzzles/common/move_sorted.h"

namespace puzzlescope::sokoban {
namespace {

/// Each is looked up for every push that a position has. This allows fours of 9 boxes, threes of 10 and pairs of 16.
constexpr double most_box_sets = 128;

FloorNumbers number_floor(const Rules& rules) {
    std::vector<PushCount> pushes(rules.grid().size());
    fill_push_distances(rules.grid(), rules.storage(), pushes.data());
    return {rules.grid(), player_of(rules.start()), [&](Square square) { return pushes[square] != never; }};
}

}  // namespace

Patterns::Patterns(const Rules& rules, model::Metric metric, std::size_t most_entries, search::Monitor& monitor)
    : floor_(number_floor(rules)) {
    for (std::size_t box = 0; box < rules.box_count(); ++box) {
        if (floor_.has(boxes_of(rules.start())[box])) groups_.push_back(rules.group_of(box));
    }
    const auto add = [&](const std::vector<Members>& sets, std::vector<Pattern>& patterns) {
        for (const Members& members : sets) {
            const PatternTable::Groups groups = groups_of(members);
            const auto table = tables_.try_emplace(groups, rules, floor_, groups, metric, monitor).first;
            patterns.push_back({&table->second, members});
        }
    };

    // A table of all the boxes would be the solved level and no estimate of it, so one is left out unless it is alone.
    const std::size_t count = groups_.size();
    const std::size_t largest = count <= 1 ? count : std::min(count - 1, most_pattern_boxes);
    for (std::size_t size = largest; size > 0; --size) {
        if (count_subsets(count, size) > most_box_sets) continue;
        const std::vector<Members> sets = subsets(size);
        const std::vector<Members> singles = metric == model::Metric::pushes ? subsets(1) : std::vector<Members>();
        const double entries = entries_for(sets) + (size > 1 ? entries_for(singles) : 0);
        if (entries > static_cast<double>(most_entries)) continue;
        add(sets, sets_);
        add(singles, singles_);
        break;
    }
}

std::vector<Patterns::Members> Patterns::subsets(std::size_t size) const {
    std::vector<std::uint8_t> is_member(groups_.size());
    std::fill_n(is_member.begin(), size, 1);
    std::vector<Members> sets;
    do {
        Members& members = sets.emplace_back();
        for (std::size_t box = 0; box < is_member.size(); ++box) {
            if (is_member[box] != 0) members.push_back(box);
        }
    } while (std::prev_permutation(is_member.begin(), is_member.end()));
    return sets;
}

PatternTable::Groups Patterns::groups_of(const Members& members) const {
    PatternTable::Groups groups;
    for (const std::size_t box : members) groups.push_back(groups_[box]);
    return groups;
}

double Patterns::entries_for(const std::vector<Members>& sets) const {
    std::set<PatternTable::Groups> tables;
    for (const Members& members : sets) tables.insert(groups_of(members));
    double entries = 0;
    for (const PatternTable::Groups& groups : tables) entries += PatternTable::size_for(floor_, groups);
    return entries;
}

void Patterns::arrange(const model::Position& position, std::vector<Square>& boxes) const {
    boxes.clear();
    for (const Square square : boxes_of(position)) {
        if (floor_.has(square)) boxes.push_back(square);
    }
    const bool is_of_this_level = floor_.has(player_of(position)) && boxes.size() == groups_.size();
    PUZZLESCOPE_ASSERT(is_of_this_level, "nothing ever crosses a wall");
    // An insertion sort, as a search keeps them in order already.
    for (std::size_t box = 1; box < boxes.size(); ++box) move(std::span(boxes).first(box + 1), boxes[box], boxes[box]);
}

std::size_t Patterns::move(std::span<Square> boxes, Square from, Square to) const {
    const auto box = static_cast<std::size_t>(std::ranges::find(boxes, from) - boxes.begin());
    return move_sorted(boxes, box, to, [&](std::size_t other) { return groups_[other] == groups_[box]; });
}

Patterns::Bound Patterns::bound(Square player, std::span<const Square> boxes, Cost enough) const {
    Cost all_alone = 0;
    for (const Pattern& single : singles_) {
        const Cost alone = single.cost(player, boxes);
        if (alone == infinite_cost) return {infinite_cost, &single};
        all_alone += alone;
    }
    Bound greatest{-1};
    for (const Pattern& set : sets_) {
        Cost others = all_alone;
        if (!singles_.empty()) {
            for (const std::size_t box : set.members) others -= singles_[box].cost(player, boxes);
        }
        const Cost cost = add_costs(set.cost(player, boxes), others);
        if (cost > greatest.cost) greatest = {cost, &set};
        if (cost >= enough) break;
    }
    return greatest;
}

std::vector<const Patterns::Pattern*> Patterns::summands(const Pattern& set) const {
    std::vector<const Pattern*> patterns{&set};
    for (const Pattern& single : singles_) {
        if (std::ranges::count(set.members, single.members.front()) == 0) patterns.push_back(&single);
    }
    return patterns;
}

}  // namespace puzzlescope::sokoban
