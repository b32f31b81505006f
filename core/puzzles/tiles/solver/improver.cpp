#include "core/puzzles/tiles/solver/improver.h"

#include <algorithm>

#include "core/puzzles/tiles/solver/construction.h"

namespace puzzlescope::tiles {
namespace {

std::size_t width_for(std::uint64_t effort, std::size_t moves) {
    return 1 + effort / (moves + 1);
}

}  // namespace

Improver::Improver(const Board& board, search::Monitor& monitor) : board_(board), monitor_(monitor) {
    offer(construct(board, 1, 1, monitor));
}

void Improver::improve(std::uint64_t effort) {
    if (out_of_memory_) return;
    ++round_;
    try {
        const Cost before = monitor_.best_cost();
        const bool is_large = board_.shape.size() > 36;
        search_whole(is_large ? effort / 4 : effort);
        if (is_large && monitor_.best_cost() == before) rebuild(effort);
        polish(effort / 4);
    } catch (const std::bad_alloc&) {
        out_of_memory_ = true;
    }
}

void Improver::search_whole(std::uint64_t effort) {
    const Plan plan = *monitor_.best_plan();
    const std::array<Window, 2> both_ways{{{0, plan.size(), false}, {0, plan.size(), true}}};
    offer(shorten(board_, plan, both_ways, width_for(effort, plan.size()), monitor_));
}

void Improver::rebuild(std::uint64_t effort) {
    constexpr std::size_t widest = 1 << 14;
    const auto moves = static_cast<std::size_t>(monitor_.best_cost());
    std::vector<Plan> plans(static_cast<std::size_t>(monitor_.limits().threads));
    std::vector<std::function<void()>> tasks;
    for (std::uint32_t i = 0; i < plans.size(); ++i) {
        tasks.emplace_back([&, i] {
            plans[i] = construct(board_, std::min(widest, 1 + width_for(effort / 8, moves)), round_ << 8 | i, monitor_);
            offer(plans[i]);
        });
    }
    monitor_.run_together(tasks);
    Plan plan = std::ranges::min(plans, {}, &Plan::size);
    for (std::size_t length = 100, before = plan.size() + 1; plan.size() < before && length < 2 * plan.size();
         length = length * 3 / 2) {
        before = plan.size();
        const std::size_t first = before - std::min(before, length);
        const std::array<Window, 2> ending{{{first, before, false}, {first, before, true}}};
        plan = shorten(board_, plan, ending, width_for(effort / 8, length), monitor_);
        offer(plan);
    }
    offer(shorten(board_, plan, windows_over(plan.size(), 40, false), width_for(effort / 4, plan.size()), monitor_));
}

/// Each round cuts the plan in other places, and a wider beam can take on longer stretches.
void Improver::polish(std::uint64_t effort) {
    const Plan plan = *monitor_.best_plan();
    const std::size_t width = width_for(effort, plan.size());
    const std::size_t length = 24 + 4 * static_cast<std::size_t>(std::bit_width(width)) + round_ % 3;
    offer(shorten(board_, plan, windows_over(plan.size(), length, round_ % 2 == 0), width, monitor_));
}

}  // namespace puzzlescope::tiles
