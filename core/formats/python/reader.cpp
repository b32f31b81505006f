// Reads the problems in the Python files of Toronto's CSC384: Snowman, Sokoban and wrapping Rush Hour.
#include "core/formats/python/calls.h"
#include "core/formats/python/problems.h"
#include "core/formats/text/scan.h"

namespace puzzlescope::formats {
namespace {

using python::Arguments;
using python::Value;

struct Constructor {
    std::string_view name;
    std::string_view parameters;
    void (*read)(model::Level&, const Arguments&);
};

constexpr std::array<Constructor, 3> constructors{{
    {"SnowmanState", "action gval parent width height robot snowballs obstacles destination", python::read_snowman},
    {"SokobanState",
     "action gval parent width height robot boxes storage obstacles restrictions box_colours storage_colours",
     python::read_sokoban},
    {"make_init_state", "board_size vehicle_list goal_entrance goal_direction", python::read_rush_hour},
}};

/// Without a value unless every argument is a literal. The course's tests also make a state with None for its board.
std::optional<Arguments> literal_arguments(const python::Call& call, const Constructor& constructor) {
    const std::vector<std::string_view> names = split(constructor.parameters, " ");
    Arguments arguments;
    for (std::size_t index = 0; index < std::min(call.arguments.size(), names.size()); ++index) {
        arguments.values.emplace(names[index], call.arguments[index]);
    }
    arguments.values.insert(call.keywords.begin(), call.keywords.end());
    const auto is_unknown = [](const auto& entry) { return entry.second.kind() == Value::Kind::unknown; };
    if (std::ranges::any_of(arguments.values, is_unknown)) return std::nullopt;
    return arguments.has("width") || arguments.has("board_size") ? std::optional(arguments) : std::nullopt;
}

bool recognises(std::string_view text) {
    return contains(text, "(") &&
           std::ranges::any_of(constructors, [&](const Constructor& each) { return contains(text, each.name); });
}

void read(Source& source, LazyCollection& collection) {
    std::size_t first_skipped = 0;
    python::for_each_call(source, [&](const python::Call& call) {
        const auto* constructor = std::ranges::find(constructors, call.function, &Constructor::name);
        if (constructor == constructors.end()) return;
        if (!call.closed) {
            collection.add(call.title, call.line, [](model::Level& /*level*/) {
                throw model::BadLevel("the call's brackets do not match; look for a missing one");
            });
        } else if (std::optional<Arguments> arguments = literal_arguments(call, *constructor)) {
            collection.add(call.title, call.line, [constructor, given = std::move(*arguments)](model::Level& level) {
                constructor->read(level, given);
            });
        } else if (first_skipped == 0) {
            first_skipped = call.line;
        }
    });
    if (collection.size() > 0 || first_skipped == 0) return;
    throw Fault(first_skipped,
                "no level was found: Python is never run, so a problem's arguments must be written out; open the file "
                "that lists the problems, such as test_problems.py");
}

}  // namespace

const Format python_format{recognises, read};

}  // namespace puzzlescope::formats
