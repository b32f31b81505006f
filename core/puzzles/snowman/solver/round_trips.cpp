#include "core/puzzles/snowman/solver/round_trips.h"

#include <queue>

namespace puzzlescope::snowman {
namespace {

/// How far a tariff takes a displacement to be uphill.
Cost climb(std::size_t tariff, Cell from, Cell to) {
    return (tariff % 2 == 0 ? 1 : -1) * (to.x - from.x) + (tariff / 2 == 0 ? 1 : -1) * (to.y - from.y);
}

}  // namespace

RoundTrips::RoundTrips(const Rules& rules, const PushDistance& distance, search::Monitor& monitor)
    : rules_(&rules), distance_(&distance), entries_(rules.grid().size(), monitor) {
    for (std::size_t tariff = 0; tariff < tariffs; ++tariff) fill(tariff, monitor);
}

/// Dijkstra's algorithm, backward from the destination.
void RoundTrips::fill(std::size_t tariff, search::Monitor& monitor) {
    const Grid& grid = rules_->grid();
    const Cell destination = grid.cell(rules_->destination());
    for (std::size_t square = 0; square < entries_.size(); ++square) {
        entries_[square].robot[tariff] = -1 - climb(tariff, grid.cell(static_cast<Square>(square)), destination);
        for (Fares& fares : entries_[square].ball) fares[tariff] = infinite_cost;
    }
    using Label = std::tuple<Cost, Square, Stance>;
    std::priority_queue<Label, std::vector<Label>, std::greater<>> labels;
    const auto lower = [&](Square square, Stance stance, Cost fare) {
        Cost& known = entries_[square].ball[stance][tariff];
        if (fare < known) labels.emplace(known = fare, square, stance);
    };
    for (const Stance stance : {heavy, lone, on_top}) lower(rules_->destination(), stance, 0);
    for (search::Pacer pacer(monitor); !labels.empty(); pacer.tick()) {
        const auto [fare, square, stance] = labels.top();
        labels.pop();
        if (fare > entries_[square].ball[stance][tariff]) continue;
        if (stance == lone) lower(square, on_top, fare);  // A push need not have put it on top of anything.
        for (const Direction back : directions) {
            const Square from = grid.next(square, back);
            if (!grid.is_floor(from) || !grid.is_floor(grid.next(from, back))) continue;
            const Cost pushed = fare + 1 + climb(tariff, ahead({}, back), {});
            if (stance == lone) {
                lower(from, on_top, fare + 1);
            } else {
                lower(from, stance == heavy ? heavy : lone, pushed);
            }
        }
    }
}

Cost RoundTrips::operator()(const Layout& layout) const {
    Cost bound = 0;
    for (const Piece ball : balls) bound = add_costs(bound, distance_->pushes(layout, ball));
    if (bound == 0 || bound == infinite_cost) return bound;
    const bool small_on_top = layout[small] == layout[big] || layout[small] == layout[medium];
    const Fares& first = entries_[layout[big]].ball[heavy];
    const Fares& second = entries_[layout[medium]].ball[layout[medium] == layout[big] ? on_top : lone];
    const Fares& third = entries_[layout[small]].ball[small_on_top ? on_top : lone];
    for (std::size_t i = 0; i < tariffs; ++i) {
        bound = std::max(bound, first[i] + second[i] + third[i] + entries_[layout[robot]].robot[i]);
    }
    return bound;
}

}  // namespace puzzlescope::snowman
