#include "ui/charts/axis.h"

#include <algorithm>
#include <cmath>

#include "ui/theme/numbers.h"

namespace puzzlescope::ui {
namespace {

/// The least of 1, 2, 5, 10, 20... that is at least this.
double round_step(double least) {
    const double power = std::pow(10, std::floor(std::log10(std::max(least, 1.0))));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= least) return factor * power;
    }
    return 10 * power;
}

void tick_linear(Axis& axis, int most_ticks) {
    const double step = round_step((axis.high - axis.low) / (most_ticks - 1));
    axis.low = std::floor(axis.low / step) * step;
    axis.high = std::max(std::ceil(axis.high / step) * step, axis.low + step);
    for (int tick = 0; axis.low + tick * step <= axis.high; ++tick) {
        axis.ticks.push_back({axis.low + tick * step, compact_text(axis.low + tick * step)});
    }
}

void tick_decades(Axis& axis, int most_ticks) {
    const bool seconds = axis.scale == Axis::Scale::log_seconds;
    const double least = seconds ? 1e-6 : 1;
    const int first = static_cast<int>(std::floor(std::log10(std::max(axis.low, least)) + 1e-9));
    const int last = std::max(first + 1, static_cast<int>(std::ceil(std::log10(std::max(axis.high, least)) - 1e-9)));
    const int stride = (last - first) / most_ticks + 1;
    axis.low = std::pow(10.0, first);
    axis.high = std::pow(10.0, last);
    for (int power = first; power <= last; power += stride) {
        const double value = std::pow(10.0, power);
        axis.ticks.push_back({value, seconds ? duration_text(value) : compact_text(value)});
    }
}

}  // namespace

Axis Axis::rounded(int most_ticks) const {
    Axis axis = *this;
    axis.ticks.clear();
    if (scale == Scale::names) {
        axis.low = static_cast<double>(names.size()) - 0.5;
        axis.high = -0.5;
        for (const QString& name : names) axis.ticks.push_back({static_cast<double>(axis.ticks.size()), name});
    } else {
        (is_log() ? tick_decades : tick_linear)(axis, std::max(most_ticks, 3));
    }
    return axis;
}

double Axis::share_of(double value) const {
    return is_log() ? std::log(std::max(value, low) / low) / std::log(high / low) : (value - low) / (high - low);
}

double Axis::value_at(double share) const {
    return is_log() ? low * std::pow(high / low, share) : low + share * (high - low);
}

QString Axis::text_of(double value) const {
    return scale == Scale::log_seconds ? duration_text(value) : estimate_text(value);
}

}  // namespace puzzlescope::ui
