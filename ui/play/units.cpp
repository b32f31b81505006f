#include "ui/play/units.h"

#include <algorithm>

#include <QScopeGuard>

namespace puzzlescope::ui {
namespace {

Cost count_at(model::Game& game, std::size_t step, model::Metric unit) {
    game.seek(step);
    return game.score().in(unit);
}

/// The first step at which the count is this much; one past the end if it never is. A count never falls, so this is a
/// binary search.
std::size_t first_step_counting(model::Game& game, Cost count, model::Metric unit) {
    std::size_t low = 0;
    std::size_t high = game.length() + 1;
    while (low < high) {
        const std::size_t middle = low + (high - low) / 2;
        if (count_at(game, middle, unit) >= count) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

}  // namespace

/// A push is counted at the last step of its unit, but a slide at the first.
std::size_t step_at(model::Game& game, Landmark landmark, model::Metric unit) {
    const std::size_t cursor = game.cursor();
    const auto go_back = qScopeGuard([&] { game.seek(cursor); });
    const auto reaching = [&](Cost count) { return first_step_counting(game, count, unit); };
    const bool counts_at_end = unit == model::Metric::pushes;
    const Cost now = game.score().in(unit);

    if (landmark == Landmark::next_end) {
        if (counts_at_end) return std::min(reaching(now + 1), game.length());
        return reaching(count_at(game, cursor + 1, unit) + 1) - 1;
    }
    if (now == 0) return 0;
    if (landmark == Landmark::previous_end && counts_at_end) return reaching(count_at(game, cursor - 1, unit));
    return reaching(now) - 1;
}

Stride first_stride(const model::Puzzle& puzzle, model::Position position, std::span<const Action> plan,
                    model::Metric unit) {
    PUZZLESCOPE_ASSERT(!plan.empty(), "a stride has an action");
    // A walk that is longer than the largest board has cells goes in circles, and is not worth the window's time.
    constexpr auto most_actions = static_cast<std::size_t>(model::limits::board_side) * model::limits::board_side;
    Stride stride{.actions = {}, .before_last = position, .after = {}};
    stride.after = std::move(position);
    for (const Action action : plan.first(std::min(plan.size(), most_actions))) {
        const bool goes_on =
            unit == model::Metric::pushes ? !stride.pushes : unit == model::Metric::slides && action == plan.front();
        if (!stride.actions.empty() && !goes_on) break;
        // This stays one action behind, which on a large board is far cheaper than a copy for each.
        if (!stride.actions.empty()) puzzle.apply(stride.before_last, stride.actions.back());
        stride.pushes = puzzle.apply(stride.after, action) == model::Effect::push;
        stride.actions.push_back(action);
    }
    return stride;
}

}  // namespace puzzlescope::ui
