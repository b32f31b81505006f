// The searches that look for a plan, and how they share the time. No one search suits every level, and each either
// succeeds soon or is led astray by an early choice. So each starts afresh when its budget is spent, with a larger one.
#pragma once

#include <array>

#include "core/puzzles/sokoban/solver/finding/planner.h"

namespace puzzlescope::sokoban::solver {

enum class Method : std::uint8_t {
    rally,     ///< An aimed search in a Rally.
    wide,      ///< An aimed search for the far end that noses into everything. Greedy search if the board is too large.
    features,  ///< Feature-space search.
};

/// Each phase has its own shares.
enum class Phase : std::uint8_t {
    usual,
    /// A level with few boxes has held out. No distance measures progress on such a level, but it has few enough
    /// positions for the wide searches to meet.
    stalled,
    /// The wide searches seldom meet within seconds. A level with many boxes starts so, and one with a large floor ends
    /// so.
    crowded,
    with_plan,  ///< More plans are wanted only to be shortened. Feature-space search makes the best ones.
};
/// About a quarter of a second. Most levels fall sooner, to searches whose plans are shorter.
inline constexpr Work work_before_stalled = 30'000'000;
inline constexpr std::size_t most_boxes_uncrowded = 22;
/// Of Problem::layout_bits. Tuning levels with more were nearly all solved sooner as crowded than as stalled.
inline constexpr double most_bits_to_meet = 54;

struct Lane {
    Method method;
    Motion motion;
    std::array<double, 4> shares;        ///< By Phase.
    Work first_budget;                   ///< The rally gets twice this among many boxes, where its steps are dearer.
    Work growth;                         ///< Of the budget at each fresh start, in percent.
    Supply supply = Supply::main_basin;  ///< For the packing plan of a feature-space search.
};

inline constexpr std::array<Lane, 7> lanes{{
    // The rally solves the most, and above all levels with scattered storage. It lives on frequent exchanges.
    {Method::rally, Motion::push, {10, 6, 9, 1}, 300'000, 12},
    {Method::rally, Motion::pull, {7, 4, 7, 1}, 300'000, 12},
    // Small, dense levels, where no measure of progress means much and the two ends simply have to meet.
    {Method::wide, Motion::push, {4, 9, 1.5, 0}, 300'000'000, 50},
    {Method::wide, Motion::pull, {2, 7, 0.7, 0}, 300'000'000, 50},
    // Rooms of storage that must be filled in order, from one store of boxes or from many.
    {Method::features, Motion::push, {4, 2, 6, 5}, 5'000'000, 33, Supply::main_basin},
    {Method::features, Motion::push, {2, 1, 3.5, 3}, 5'000'000, 33, Supply::each_start},
    // Starts that must be taken apart in order.
    {Method::features, Motion::pull, {2, 1, 1.5, 2}, 5'000'000, 33, Supply::each_start},
}};

/// Several threads form two teams until there is a plan. One runs the rally and the other the wide searches.
/// Feature-space search goes to the team whose shares are the smaller, so that each has about half.
constexpr std::size_t team_of(const Lane& lane, Phase phase) {
    if (lane.method == Method::features) return phase == Phase::stalled ? 0 : 1;
    return lane.method == Method::rally ? 0 : 1;
}

}  // namespace puzzlescope::sokoban::solver
