// libFuzzer's entry point. The build chooses the check.
#include "tests/support/fuzz_checks.h"

#ifndef CHECK
#define CHECK check_levels
#endif

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    puzzlescope::test::CHECK(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
