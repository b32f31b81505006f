// A user's own heuristic on the command line: finding it by name, and saying what went wrong with it.
#pragma once

#include "app/cli/input.h"
#include "core/model/evaluator.h"

namespace puzzlescope::cli {

/// Null for the name of a puzzle's heuristic. What it prints goes to standard error. Throws BadRequest.
model::OwnHeuristicPtr own_heuristic(const std::string& name);

/// For a file in which no level was found: throws UsageError, naming its functions, if it is a solution.
void refuse_solution_as_levels(const QString& path);

/// For a weighted search: notes that the file has an fval_function, unless the name asks for it.
void mention_fval_function(const std::string& name);

/// The file, the line, the cause and the board, to standard error. A file that does not load is reported once.
void report_fault(const NumberedLevel& level, const model::EvaluatorFault& fault);
/// The same, but throws for a file that does not load, as no other level would fare better.
Exit fail_level(const NumberedLevel& level, const model::EvaluatorFault& fault);

model::JsonObject fault_json(const model::Puzzle& puzzle, const model::EvaluatorFault& fault);

}  // namespace puzzlescope::cli
