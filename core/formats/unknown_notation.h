// What is said of a file that is not clearly in any format: once, that its notation is not known, and what to try.
#pragma once

#include "core/formats/fault.h"
#include "core/formats/read.h"

namespace puzzlescope::formats {

class UnknownNotation final : public Fault {
public:
    /// For the decoded text of the file.
    static UnknownNotation of(std::string_view text);
    /// The same for one that is known to have a grid, whether or not that can be told from the rest.
    static UnknownNotation of_grid(std::string_view text);

    /// Set if the file has a grid that a legend might make sense of.
    [[nodiscard]] const std::optional<UnknownGrid>& grid() const { return grid_; }

private:
    UnknownNotation(std::size_t line, const std::string& cause, std::optional<UnknownGrid> grid = {})
        : Fault(line, cause), grid_(std::move(grid)) {}

    std::optional<UnknownGrid> grid_;
};

}  // namespace puzzlescope::formats
