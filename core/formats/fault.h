// What a reader throws: a cause, and the line that it is on.
#pragma once

#include <stdexcept>

#include "core/model/level.h"

namespace puzzlescope::formats {

/// Thrown while a level is built, it breaks that level, and line 0 means its first. Thrown before, it refuses the file.
class Fault : public std::runtime_error {
public:
    Fault(std::size_t line, const std::string& cause) : runtime_error(cause), line_(line) {}

    [[nodiscard]] model::Remark remark() const { return {line_, what()}; }

private:
    std::size_t line_;
};

/// A fault so deep that the level may be in some other notation. Among sound levels it is a fault like any other.
class Doubt : public Fault {
public:
    using Fault::Fault;
};

[[noreturn]] inline void fail_file_too_large() {
    throw Fault(0, "the file is past the limit of 256 MB; split it");
}

[[noreturn]] inline void fail_too_many_levels(std::size_t line) {
    throw Fault(line, "there are more levels than the limit of 3 million; split them up");
}

[[noreturn]] inline void fail_too_deep(std::size_t line) {
    throw Fault(line, "the nesting is past the limit of 64; look for brackets that are never closed");
}

}  // namespace puzzlescope::formats
