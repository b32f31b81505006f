#include "core/formats/deciding.h"

#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::formats {
namespace {

std::string as_clause(const model::Assumption& assumption) {
    if (assumption.option == "goal-car") return "the goal car is " + assumption.value;
    if (assumption.option == "goal") return "the goal is " + assumption.value;
    if (assumption.option == "legend") return "the legend is " + assumption.readings.at(0).name;
    const bool ends_on_storage = sokoban::finish_named(assumption.value) == sokoban::Finish::on_storage;
    return ends_on_storage ? "the player must end on storage" : "";
}

}  // namespace

std::string deciding_assumptions(const model::Level& level) {
    std::string clauses;
    for (const model::Assumption& assumption : level.assumptions) {
        const std::string clause = assumption.is_chosen ? "" : as_clause(assumption);
        if (!clause.empty()) clauses += (clauses.empty() ? "" : " and ") + clause;
    }
    return clauses;
}

}  // namespace puzzlescope::formats
