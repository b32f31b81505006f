// What a reader throws: a cause, and the line that it is on.
#pragma once

#include <stdexcept>

#include "core/model/level.h"

namespace puzzlescope::formats {

/// Thrown while a level is built, it breaks that level. Thrown before, it refuses the file.
class Fault : public std::runtime_error {
public:
    Fault(std::size_t line, const std::string& cause) : runtime_error(cause), line_(line) {}

    [[nodiscard]] model::Remark remark() const { return {line_, what()}; }

private:
    std::size_t line_;
};

}  // namespace puzzlescope::formats
