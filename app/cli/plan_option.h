// --plan, for the subcommands that start from one. Without it they use the solutions stored with each level.
#pragma once

#include "app/cli/input.h"

namespace puzzlescope::cli {

class PlanOption {
public:
    void declare(Options& options);

    /// Reads the plan if it is on standard input. Throws UsageError unless a given plan has exactly one level.
    void prepare(Input& input);
    /// The given plan, or else the level's stored ones. Throws BadPlan, also when there is neither.
    [[nodiscard]] std::vector<model::StoredSolution> plans_for(const model::Level& level) const;

private:
    std::optional<std::string> text_;
};

}  // namespace puzzlescope::cli
