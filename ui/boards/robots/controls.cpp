#include "ui/boards/robots/controls.h"

#include <algorithm>

namespace puzzlescope::ui {

RobotsControls::RobotsControls(const std::shared_ptr<const robots::Puzzle>& puzzle)
    : PushControls(puzzle, puzzle->rules().robot_count()), rules_(puzzle->rules()) {
    if (rules_.robot_count() > 1) selection_.chosen = 0;
}

std::optional<Gesture> RobotsControls::key(const model::Position& position, const KeyPress& press) {
    const auto letter = static_cast<std::size_t>(press.key - Qt::Key_A);
    if (!uses_tab() || (press.tab_step() == 0 && letter >= rules_.robot_count()))
        return PushControls::key(position, press);
    let_go();
    if (press.tab_step() != 0) {
        choose_next(press.tab_step(), rules_.robot_count());
    } else {
        choose(letter);
    }
    return Gesture{};
}

/// A click on a robot chooses it.
void RobotsControls::press(const model::Position& position, QPointF point) {
    const std::span<const Square> robots = rules_.robots_of(position);
    const auto met = std::ranges::find(robots, cell_under(point), [&](Square at) { return rules_.grid().cell(at); });
    if (met != robots.end()) {
        let_go();
        return choose(static_cast<std::size_t>(met - robots.begin()));
    }
    PushControls::press(position, point);
}

void RobotsControls::choose_for(Action action) {
    if (robots::Move::of(action).robot == chosen()) return;
    let_go();
    choose(robots::Move::of(action).robot);
}

Action RobotsControls::step_action(Direction direction) const {
    return robots::Move{chosen(), direction}.action();
}

void RobotsControls::choose(std::size_t robot) {
    if (uses_tab()) selection_.chosen = robot;
}

}  // namespace puzzlescope::ui
