// Assertions: what the code relies on, stated and checked.
#pragma once

#include <stdexcept>

namespace puzzlescope::search {

/// What a failed assertion throws. The work that relied on it ends, and what was found before is kept.
struct BrokenInvariant : std::logic_error {
    using logic_error::logic_error;
};

[[noreturn, gnu::cold]] void fail_assertion(const char* why, const char* file, int line);

}  // namespace puzzlescope::search

/// Checked in every build, so the condition must cost little beside the work around it. Not for a destructor.
#define PUZZLESCOPE_ASSERT(condition, why) \
    ((condition) ? void() : ::puzzlescope::search::fail_assertion(why, __FILE_NAME__, __LINE__))

/// For the inner loop of a search template. Checked only where PUZZLESCOPE_HOT_ASSERTIONS is defined: in the test
/// programs, and everywhere under the sanitizers.
#ifdef PUZZLESCOPE_HOT_ASSERTIONS
#define PUZZLESCOPE_HOT_ASSERT(condition, why) PUZZLESCOPE_ASSERT(condition, why)
#else
#define PUZZLESCOPE_HOT_ASSERT(condition, why) static_cast<void>(false && (condition))
#endif
