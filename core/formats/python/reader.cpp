// Reads the problems in the Python files of Toronto's CSC384: Snowman, Sokoban and wrapping Rush Hour.
#include "core/formats/python/calls.h"
#include "core/formats/python/problems.h"
#include "core/formats/sokoban/marks.h"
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

Arguments arguments_of(const python::Call& call, const Constructor& constructor) {
    const std::vector<std::string_view> names = split(constructor.parameters, " ");
    Arguments arguments;
    for (std::size_t index = 0; index < std::min(call.arguments.size(), names.size()); ++index) {
        arguments.values.emplace(names[index], call.arguments[index]);
    }
    arguments.values.insert(call.keywords.begin(), call.keywords.end());
    if (const auto plural = arguments.values.find("robots"); plural != arguments.values.end()) {
        arguments.values.emplace("robot", plural->second);
    }
    return arguments;
}

/// The first argument that the board depends on and that is not a literal. The others are dropped if they are not.
std::string_view first_unknown(Arguments& arguments, const Constructor& constructor) {
    for (const std::string_view name : split(constructor.parameters, " ")) {
        const auto found = arguments.values.find(name);
        if (found == arguments.values.end() || found->second.is_known()) continue;
        const bool is_only_for_search = name == "action" || name == "gval" || name == "parent";
        // An unknown first argument with none after it may be `*arguments`.
        if (!(is_only_for_search || name.ends_with("_colours")) || arguments.values.size() == 1) return name;
        arguments.values.erase(found);
    }
    return {};
}

/// A call that a function makes from its parameters, as in successors(), is code rather than a problem. So is one with
/// None for its board, which the course's tests make.
bool is_problem(const python::Call& call, const Arguments& arguments, bool is_literal) {
    const std::string_view size = arguments.has("width") ? "width" : "board_size";
    if (is_literal) return arguments.has(size);
    return !call.is_in_function || (!call.uses_parameter && arguments.has(size) && arguments[size].is_known());
}

/// The courses count the entries of PROBLEMS from 0. `problems` is how many of those have come so far.
std::string title_of_call(const python::Call& call, std::size_t& problems) {
    // A comment such as "# Problem 0," was left waiting for more.
    std::string title(call.title.substr(0, call.title.find_last_not_of(",;: ") + 1));
    if (call.target != "PROBLEMS" || call.is_in_function) return title;
    std::string number = "Problem " + std::to_string(problems++);
    if (title.empty() || title == call.target) return number;
    return title.starts_with("Problem ") ? title : number + ": " + title;
}

bool recognises_python(const Source& source) {
    const std::string_view text = source.text();
    return contains(text, "(") && !has_collection_keys(text) &&
           std::ranges::any_of(constructors, [&](const Constructor& each) { return contains(text, each.name); });
}

void read_python_text(Source& source, LazyCollection& collection) {
    std::optional<model::Remark> first_unread;
    bool has_problem = false;
    std::size_t problems = 0;
    // Where one problem has several robots, those with a tuple of one are of that kind too, so the file has one kind.
    const auto has_several_robots = std::make_shared<bool>(false);
    python::for_each_call(source, [&](const python::Call& call) {
        const auto* constructor = std::ranges::find(constructors, call.function, &Constructor::name);
        if (constructor == constructors.end()) return;
        Arguments arguments = arguments_of(call, *constructor);
        const std::string_view unknown = first_unknown(arguments, *constructor);
        std::string cause;
        if (!unknown.empty()) {
            cause = "Python is never run, and the value of " + in_quotes(unknown) +
                    " is not sure without that; write it out";
        }
        if (!call.closed) cause = "the call's brackets do not match; look for a missing one";
        if (call.closed && !is_problem(call, arguments, cause.empty())) {
            if (!first_unread)
                first_unread = {call.line,
                                "Python is never run, so a problem's arguments must be written out; open the file that "
                                "lists the problems, such as test_problems.py"};
            return;
        }
        if (!cause.empty() && collection.size() == 0) first_unread = {call.line, cause};
        has_problem |= unknown.empty() || !call.closed;
        const std::size_t robots = cause.empty() ? python::count_listed_robots(arguments) : 0;
        *has_several_robots |= robots > 1;
        collection.add(title_of_call(call, problems), {{}, call.line},
                       [=, given = std::move(arguments)](model::Level& level, const Choices&) {
                           if (!cause.empty()) throw model::BadLevel(cause);
                           (robots > 0 && *has_several_robots ? python::read_robots : constructor->read)(level, given);
                       });
    });
    // The rest is a program, which is not ours to judge.
    collection.account_for({source.text()});
    if (!has_problem && first_unread) throw Fault(first_unread->line, "no level was found: " + first_unread->text);
}

}  // namespace

const Format python_format{recognises_python, read_python_text};

}  // namespace puzzlescope::formats
