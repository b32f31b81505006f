// From the arguments of the course's constructors to puzzles.
#pragma once

#include <map>

#include "core/formats/python/value.h"
#include "core/model/errors.h"
#include "core/model/level.h"

namespace puzzlescope::formats::python {

/// By the parameter's name. One that the call leaves out is absent.
class Arguments {
public:
    std::map<std::string_view, Value> values;

    [[nodiscard]] const Value& operator[](std::string_view name) const {
        const auto found = values.find(name);
        if (found == values.end()) throw model::BadLevel("the call gives no " + std::string(name));
        return found->second;
    }
    [[nodiscard]] bool has(std::string_view name) const {
        return values.contains(name) && values.at(name).kind() != Value::Kind::none;
    }
};

// Each sets the level's puzzle, or throws BadLevel.
void read_snowman(model::Level& level, const Arguments& arguments);
void read_sokoban(model::Level& level, const Arguments& arguments);
/// 0 for a call that gives its one robot's cell, and not a tuple of cells.
std::size_t count_listed_robots(const Arguments& arguments);
void read_robots(model::Level& level, const Arguments& arguments);
void read_rush_hour(model::Level& level, const Arguments& arguments);

}  // namespace puzzlescope::formats::python
