// How a level's cells and steps are named for one reader, such as a student whose course leaves out the outer wall.
#pragma once

#include "core/model/evaluator.h"

namespace puzzlescope::model {

struct Terms {
    Conventions::Cells cells = Conventions::Cells::as_shown;
    Cell origin{};                   ///< The cell that the reader counts from.
    bool has_robot_letters = false;  ///< A step's name starts with a robot's number, where the board shows a letter.

    /// "[3, 2]", "(2, 1)", or "row 2, column 3".
    [[nodiscard]] std::string cell(Cell shown) const;
    /// From the name that a SearchSpace gives: "robot b up" for "1 up", "push (2, 1) up" for "push [3, 2] up".
    [[nodiscard]] std::string step(std::string name) const;
};

}  // namespace puzzlescope::model
