#include "ui/play/motion.h"

#include <algorithm>

namespace puzzlescope::ui {
namespace {

/// Steps after the first go faster, and a long way takes no longer than a player will wait.
int milliseconds_for(std::size_t steps, int pace) {
    constexpr int further_step_milliseconds = 45;
    constexpr int longest_milliseconds = 1200;
    const int further = further_step_milliseconds * (static_cast<int>(steps) - 1);
    return std::min(walk_milliseconds * pace + further, longest_milliseconds);
}

}  // namespace

bool Motion::can_show(std::size_t steps, const model::Position& position) {
    return steps <= std::min<std::size_t>(2000, 2'000'000 / position.size());
}

std::optional<Motion> Motion::of_gesture(const model::Game& game, const Gesture& gesture, int pace) {
    Motion motion;
    model::Position position = game.position();
    for (const Action action : gesture.actions) {
        if (game.puzzle()->apply(position, action) == model::Effect::illegal) return std::nullopt;
        if (gesture.motion != Gesture::Motion::stepwise) motion.path.clear();
        motion.path.push_back(position);
    }
    if (gesture.motion != Gesture::Motion::done) motion.milliseconds = milliseconds_for(motion.path.size(), pace);
    return motion;
}

Motion Motion::along_timeline(const model::Game& game, std::size_t from, const model::Position& position, int pace) {
    const std::size_t first = std::min(from, game.cursor());
    const std::size_t steps = std::max(from, game.cursor()) - first;
    if (steps == 0 || !can_show(steps, position)) return {{game.position()}};

    // Steps can only be made forwards, so the way back is the way there in reverse.
    const bool goes_back = game.cursor() < from;
    std::vector<model::Position> path{goes_back ? game.position() : position};
    for (const model::Timeline::Step& step : std::span(game.timeline().steps).subspan(first, steps)) {
        path.push_back(path.back());
        game.puzzle()->apply(path.back(), step.action);
    }
    if (goes_back) std::ranges::reverse(path);
    path.erase(path.begin());
    return {std::move(path), milliseconds_for(steps, pace)};
}

}  // namespace puzzlescope::ui
