#include "app/cli/own_heuristics.h"

#include <set>

#include "app/cli/console.h"
#include "core/own/conventions.h"
#include "core/own/printout.h"

namespace puzzlescope::cli {
namespace {

/// One limit for the whole run.
own::Printout printout;

void pass_on(std::string_view printed) {
    printout.add(printed);
    write(stderr, printout.take());
}

}  // namespace

model::OwnHeuristicPtr own_heuristic(const std::string& name) {
    if (!own::names_a_file(name)) return nullptr;
    return own::course_heuristic(own::HeuristicName::parse(name), name, {.print = pass_on});
}

void refuse_solution_as_levels(const QString& path) {
    const std::optional<own::Outline> outline = own::outline_if_solution(path);
    if (!outline) return;
    const std::string file = path.toStdString();
    if (outline->heuristics.empty()) {
        throw UsageError(file + ": this is a solution, not levels; to use it with --heuristic, " +
                         advice_for(*outline));
    }
    throw UsageError(file + ": this is a solution, not levels. It has " +
                     listed(outline->heuristics, &own::Function::name) +
                     "; name a file of levels, and add --heuristic " + file + "#" + outline->main);
}

void mention_fval_function(const std::string& name) {
    if (!own::names_a_file(name)) return;
    own::HeuristicName ordered = own::HeuristicName::parse(name);
    if (!ordered.order.empty() || !own::outline_file(ordered.path).has_fval_function) return;
    ordered.order = "fval_function";
    tell("note: nodes are ordered by g + w*h; to use the file's fval_function, name " + ordered.text());
}

void report_fault(const NumberedLevel& level, const model::EvaluatorFault& fault) {
    static std::set<std::string> said;
    write(stderr, printout.take(true));
    if (!fault.position) {
        if (said.insert(fault.text()).second) tell(fault.text());
        return;
    }
    tell(fault.text() + "\n  It was given this board of " + level.heading() + ":");
    write(stderr, painted(level.puzzle->picture(*fault.position), stderr));
}

Exit fail_level(const NumberedLevel& level, const model::EvaluatorFault& fault) {
    if (!fault.position) throw model::EvaluatorError(fault);
    report_fault(level, fault);
    return Exit::bad_input;
}

model::JsonObject fault_json(const model::Puzzle& puzzle, const model::EvaluatorFault& fault) {
    model::JsonObject json;
    json.add("file", fault.file).add("line", fault.line > 0 ? std::optional(fault.line) : std::nullopt);
    json.add("cause", fault.cause);
    if (fault.position) json.add("board", puzzle.picture(*fault.position));
    return json;
}

}  // namespace puzzlescope::cli
