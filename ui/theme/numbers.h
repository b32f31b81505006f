// Numbers as the window shows them, in the user's locale. For text that is the same everywhere, see core/model/text.
#pragma once

#include <QString>

#include "core/model/search_space.h"

namespace puzzlescope::ui {

/// "1,234,567", or "∞".
QString whole_text(double number);
inline QString whole_text(std::integral auto number) {
    return whole_text(static_cast<double>(number));
}
/// For a count that is still growing: "12,345", and from ten million on "12.3 M".
QString count_text(std::uint64_t count);
/// An h or an f, with as much of its fraction as shows what it is: "12", "3.25", "0.0137", "∞".
QString estimate_text(double estimate);
/// To three digits: "950", "12.3k", "4M".
QString compact_text(double number);
/// For tables and charts, to three digits: "80 µs", "1.25 ms", "10 s".
QString duration_text(double seconds);
/// For sentences: "under 1 ms", "3 ms", "10.2 s".
QString rough_duration_text(double seconds);
/// "640 kB", "1.2 GB".
QString bytes_text(std::size_t bytes);
/// With just this many decimals.
QString fixed_text(double number, int decimals);
/// With as many decimals as it needs, up to two: "1.5".
QString decimal_text(double number);
/// A node's f, which is infinite whenever it takes in an infinite h.
QString f_text(const model::NodeView& node);

}  // namespace puzzlescope::ui
