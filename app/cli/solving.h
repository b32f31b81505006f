// What `solve` and `improve` share: their options, and searching one level and printing the result.
#pragma once

#include "app/cli/input.h"
#include "app/cli/watch.h"

namespace puzzlescope::cli {

class Solving {
public:
    void declare(Options& options);
    /// Once the options are known. Throws BadRequest for a heuristic's file that cannot be used.
    void prepare();

    /// The metric that a level will be solved in.
    [[nodiscard]] model::Metric metric_for(const model::Puzzle& puzzle) const;
    Exit solve(const NumberedLevel& level, std::optional<Plan> known_plan = {});
    /// After several levels, how many were solved. Nothing under --json.
    void print_summary() const;

private:
    /// Prints the result, and counts it for the summary.
    Exit report(const NumberedLevel& level, const model::SolveResult& result);
    model::SolveResult search(const NumberedLevel& level, std::optional<Plan> known_plan);

    model::SolveRequest request_;
    bool json_ = false;
    std::int64_t trace_ = 0;
    std::optional<double> frame_seconds_;

    std::optional<Watch> watch_;
    std::size_t tried_ = 0;
    std::size_t solved_ = 0;
    std::size_t optimal_ = 0;
    double seconds_ = 0;
};

}  // namespace puzzlescope::cli
