#include "core/puzzles/sokoban/solver/finding/rally.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// Corrals and boxes off the aim weigh about as much as a short trip. The searches are too short for pairs to pay.
constexpr Style usual_style{.per_corral = 4,
                            .per_box_off_aim = 4,
                            .per_stray = 2,
                            .for_idle_move = 3,
                            .for_new_pair = 0,
                            .for_nothing_new = 8,
                            .peers = Peers::same_score,
                            .corral_states = 10,
                            .positions_per_hard_look = 40};

/// A level that has held out this long is full of traps, so it pays to look harder for them.
constexpr Work hard_budget = 1'500'000;
constexpr std::uint32_t corral_states_when_hard = 25;

constexpr std::uint8_t toll_step = 3;
/// Chances, in percent. A search that always did the same would fall into the same trap each time.
constexpr std::uint64_t chance_of_tolls = 60;
constexpr std::uint64_t chance_of_lead = 60;

}  // namespace

AimSettings Rally::next_settings(Motion motion, std::uint64_t seed, Work budget) {
    auto draw = [state = seed]() mutable { return scramble(++state) % 100; };
    End& end = ends_[static_cast<std::size_t>(motion)];
    for (std::vector<std::uint8_t>* tolls : {&end.tolls.to_fill, &end.tolls.to_leave}) {
        tolls->resize(context_->board->size());
        for (std::uint8_t& toll : *tolls) toll = static_cast<std::uint8_t>(toll * 3 / 4);
    }
    if (draw() < chance_of_tolls) raise_tolls(end);

    const Layout& met = ends_[static_cast<std::size_t>(reverse(motion))].best.layout;
    end.aim = met.empty() ? context_->problem(reverse(motion)).origin() : met;
    // Going back along the last search's best way, to a random point, keeps most of its gains and may undo its mistake.
    Lead lead = draw() < chance_of_lead ? end.best.lead : Lead();
    lead.steps.resize(lead.steps.size() * draw() / 100);
    Style style = usual_style;
    if (budget > hard_budget) style.corral_states = corral_states_when_hard;
    return {style, end.aim, end.tolls, std::move(lead), seed};
}

void Rally::report(Motion motion, BestPosition best) {
    if (!best.layout.empty()) ends_[static_cast<std::size_t>(motion)].best = std::move(best);
}

/// Guided local search (Voudouris and Tsang, 1999): the squares that the last search failed to fill or to clear count
/// for more in the next, which so sees to them earlier, while there is room. Tolls fade by a quarter a search.
void Rally::raise_tolls(End& end) {
    const Layout& reached = end.best.layout;
    if (reached.empty()) return;
    for (const Square square : end.aim) {
        if (std::ranges::count(reached, square) == 0) end.tolls.to_fill[square] += toll_step;
    }
    for (const Square square : reached) {
        if (std::ranges::count(end.aim, square) == 0) end.tolls.to_leave[square] += toll_step;
    }
}

}  // namespace puzzlescope::sokoban::solver
