// The options that shape a search, in groups for the subcommands that need only some.
#pragma once

#include "app/cli/options.h"
#include "core/model/solve.h"

namespace puzzlescope::cli {

/// --time, --memory and --threads. The limits' present values are the defaults.
void declare_limits(Options& options, search::Limits& limits);
/// --max-expanded
void declare_budget(Options& options, search::Limits& limits);
/// --metric
void declare_metric(Options& options, std::optional<model::Metric>& metric);
/// --heuristic
Option& declare_heuristic(Options& options, std::string& heuristic);
/// --weight
void declare_weight(Options& options, search::Settings& settings);
/// --weight, --cycle-check, --max-g, --max-h and --max-f.
void declare_tuning(Options& options, search::Settings& settings);
/// All of these, with --algorithm and --first.
void declare_request(Options& options, model::SolveRequest& request);

/// Throws UsageError, naming the choices.
search::Algorithm algorithm_named(const std::string& name);

}  // namespace puzzlescope::cli
