// Measured figures as charts and tables put them, in the user's locale.
#pragma once

#include <QString>

#include "core/search/types.h"

namespace puzzlescope::ui {

/// "1,234,567", or "∞".
QString whole_text(double number);
inline QString whole_text(std::integral auto number) {
    return whole_text(static_cast<double>(number));
}
/// The same for a cost or an estimate, which may be infinite_cost.
QString estimate_text(Cost cost);
/// To three digits: "950", "12.3k", "4M".
QString compact_text(double number);
/// To three digits: "80 µs", "1.25 ms", "10 s".
QString duration_text(double seconds);
/// With as many decimals as it needs, up to two: "1.5".
QString decimal_text(double number);
/// A node's f, which is infinite whenever it takes in an infinite h.
QString f_text(Cost g, Cost h, double f);

}  // namespace puzzlescope::ui
