// libFuzzer's entry point. The build chooses the check, or the format whose reader is checked alone.
#include "tests/support/fuzz_checks.h"

#ifndef CHECK
#define CHECK check_levels
#endif

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
#ifdef FORMAT
    puzzlescope::test::check_reader(puzzlescope::formats::FORMAT, bytes);
#else
    puzzlescope::test::CHECK(bytes);
#endif
    return 0;
}
