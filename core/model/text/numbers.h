// Numbers as text, the same in every locale: for files, for the command line, and for an audit's sentences.
// The window writes its own figures in the user's locale, which takes Qt: see ui/theme/numbers.h.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace puzzlescope::model {

/// "1,234,567"
std::string grouped(std::uint64_t number);
/// With this many decimals, at most 60. A half is rounded away from zero.
std::string fixed(double number, int decimals);
/// The shortest text without an exponent that reads back as this number.
std::string shortest(double number);
/// A heuristic's value: "12", "3.25", "infinity".
std::string h_words(double h);
/// "62%", or with as many decimals as it takes not to be nothing: "0.1%". It is rounded down, so it never overstates.
std::string percent_words(double share, int decimals = 0);

/// A finite number such as "-1.5" or "2e3", if the whole text is one.
std::optional<double> parse_number(std::string_view text);

}  // namespace puzzlescope::model
