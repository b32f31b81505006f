// Measured figures as charts and tables put them, in the user's locale.
#pragma once

#include <QString>

#include "core/model/search_space.h"

namespace puzzlescope::ui {

/// "1,234,567", or "∞".
QString whole_text(double number);
inline QString whole_text(std::integral auto number) {
    return whole_text(static_cast<double>(number));
}
/// An h or an f, with as much of its fraction as shows what it is: "12", "3.25", "0.0137", "∞".
QString estimate_text(double estimate);
/// To three digits: "950", "12.3k", "4M".
QString compact_text(double number);
/// To three digits: "80 µs", "1.25 ms", "10 s".
QString duration_text(double seconds);
/// With as many decimals as it needs, up to two: "1.5".
QString decimal_text(double number);
/// A node's f, which is infinite whenever it takes in an infinite h.
QString f_text(const model::NodeView& node);

}  // namespace puzzlescope::ui
