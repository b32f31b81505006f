// The red car's drive in a win. It ends where it began, so that the picture is true again.
#pragma once

#include "core/puzzles/rushhour/rules.h"
#include "ui/boards/canvas.h"

namespace puzzlescope::ui::traffic {

/// From a walled board the car drives out and away, and later backs in to park at the line. On a board that wraps it
/// drives a lap. It leaps over whatever is in its way. Time runs from 0 to 1.
class VictoryDrive {
public:
    /// None if no vehicle is at the goal. The rules outlive the result.
    static std::optional<VictoryDrive> of(const rushhour::Rules& rules, const model::Position& position);

    [[nodiscard]] std::size_t vehicle() const { return target_.vehicle; }
    /// In cells past the line.
    [[nodiscard]] double distance_at(double time) const;
    /// From 0 on the road to 1.
    [[nodiscard]] double leap_at(double time) const;
    void paint(Canvas& canvas, double time) const;

private:
    VictoryDrive(const rushhour::Rules& rules, rushhour::Rules::Target target, const model::Position& position);

    [[nodiscard]] int length() const { return rules_->vehicle(vehicle()).length; }
    void paint_exhaust(Canvas& canvas, double time) const;

    const rushhour::Rules* rules_;
    rushhour::Rules::Target target_;
    int road_ = 0;                       ///< The cells ahead: up to the edge, or round to its own tail.
    std::optional<int> first_obstacle_;  ///< Counted from 0 for the cell just past the line.
    int last_obstacle_ = 0;
};

}  // namespace puzzlescope::ui::traffic
