#include "core/formats/rushhour/classic.h"

#include <algorithm>

#include "core/model/errors.h"

namespace puzzlescope::formats {

model::PuzzlePtr classic_rush_hour(rushhour::Level level) {
    for (const std::string name : {"X", "x", "A", "a"}) {
        const auto car = std::ranges::find(level.vehicles, name, &rushhour::Vehicle::name);
        if (car == level.vehicles.end()) continue;
        if (!car->horizontal) {
            throw model::BadLevel("the goal car, " + name + ", is vertical, so it cannot leave to the right");
        }
        car->goal = true;
        level.goal = {{level.columns - 1, car->at.y}, Direction::right};
        return std::make_shared<rushhour::Puzzle>(std::move(level));
    }
    throw model::BadLevel("there is no goal car; name it X or A");
}

}  // namespace puzzlescope::formats
