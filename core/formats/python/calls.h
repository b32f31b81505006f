// Finds the calls in Python source and works out their literal arguments. Nothing is executed.
#pragma once

#include "core/formats/format.h"
#include "core/formats/python/value.h"

namespace puzzlescope::formats::python {

struct Call {
    std::string_view function;
    std::size_t line = 0;
    std::string_view title;  ///< The comment above it, or else the name that it is given to.
    std::vector<Value> arguments;
    std::vector<std::pair<std::string_view, Value>> keywords;
    bool closed = false;
    bool is_in_function = false;
    bool uses_parameter = false;  ///< Of a function that it is in.
    std::string_view target{};    ///< The name that the latest assignment is to.
};

/// In the order in which they end. Throws Fault past the limit on nesting.
void for_each_call(Source& source, const std::function<void(const Call&)>& visit);

}  // namespace puzzlescope::formats::python
