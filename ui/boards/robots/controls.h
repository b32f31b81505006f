// The keys and the mouse for several robots: Sokoban's, for whichever is chosen.
#pragma once

#include "core/puzzles/robots/puzzle.h"
#include "ui/boards/push_controls.h"

namespace puzzlescope::ui {

/// PushControls moves the first robot, so it is shown the position with the chosen one in that place.
class RobotsControls final : public PushControls {
public:
    explicit RobotsControls(const std::shared_ptr<const robots::Puzzle>& puzzle)
        : PushControls(puzzle), rules_(puzzle->rules()) {
        if (rules_.robot_count() > 1) selection_.chosen = 0;
    }

    std::optional<Gesture> key(const model::Position& position, const KeyPress& press) override {
        const auto letter = static_cast<std::size_t>(press.key - Qt::Key_A);
        if (!uses_tab() || (press.tab_step() == 0 && letter >= rules_.robot_count())) {
            const std::optional<Gesture> step = PushControls::key(position, press);
            return step ? std::optional(by_chosen(*step)) : std::nullopt;
        }
        let_go();
        if (press.tab_step() != 0) {
            choose_next(press.tab_step(), rules_.robot_count());
        } else {
            choose(letter);
        }
        return Gesture{};
    }

    /// A click on a robot chooses it. One on a box that the chosen robot cannot move passes to the next that can.
    void press(const model::Position& position, QPointF point) override {
        const std::span<const Square> robots = rules_.robots_of(position);
        const auto met =
            std::ranges::find(robots, cell_under(point), [&](Square at) { return rules_.grid().cell(at); });
        if (met != robots.end()) {
            let_go();
            return choose(static_cast<std::size_t>(met - robots.begin()));
        }
        PushControls::press(chosen_first(position), point);
        for (std::size_t tried = 0; tried < robots.size() && selection_.picked && selection_.targets.empty(); ++tried) {
            let_go();
            choose((chosen() + 1) % robots.size());
            PushControls::press(chosen_first(position), point);
        }
    }

    Gesture release(const model::Position& position, QPointF point) override {
        return by_chosen(PushControls::release(chosen_first(position), point));
    }

    void choose_for(Action action) override {
        if (robots::Move::of(action).robot == chosen()) return;
        let_go();
        choose(robots::Move::of(action).robot);
    }

private:
    [[nodiscard]] std::size_t chosen() const { return selection_.chosen.value_or(0); }
    void choose(std::size_t robot) {
        if (uses_tab()) selection_.chosen = robot;
    }

    [[nodiscard]] model::Position chosen_first(model::Position position) const {
        std::swap(position.front(), position[chosen()]);
        return position;
    }

    [[nodiscard]] Gesture by_chosen(Gesture gesture) const {
        for (Action& step : gesture.actions) step = robots::Move{chosen(), direction_of(step)}.action();
        return gesture;
    }

    const robots::Rules& rules_;
};

}  // namespace puzzlescope::ui
