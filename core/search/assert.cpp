#include "core/search/assert.h"

#include <string>

namespace puzzlescope::search {

void fail_assertion(const char* why, const char* file, int line) {
    const std::string place = std::string(file) + ':' + std::to_string(line);
    throw BrokenInvariant("an assertion failed at " + place + ": " + why);
}

}  // namespace puzzlescope::search
