// Curves for laying out an animation. Time runs from 0 to 1.
#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace puzzlescope::ui::timing {

/// The time within one part of an animation: 0 until `start`, and 1 from `end`.
inline double part(double time, double start, double end) {
    return std::clamp((time - start) / (end - start), 0.0, 1.0);
}

/// The same, starting and stopping gently.
inline double eased_part(double time, double start, double end) {
    const double within = part(time, start, end);
    return within * within * (3 - 2 * within);
}

/// The height of something thrown: 0 at both ends, and 1 in the middle.
inline double arch(double time) {
    return 4 * time * (1 - time);
}

/// Between -1 and 1 and back, this many times.
inline double swing(double time, double times) {
    return std::sin(time * times * 2 * std::numbers::pi);
}

/// From 0 to a little past 1, and back to 1.
inline double pop(double time) {
    const double left = 1 - time;
    return 1 - left * left * (1 - 3.5 * time);
}

}  // namespace puzzlescope::ui::timing
