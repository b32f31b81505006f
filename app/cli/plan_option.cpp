#include "app/cli/plan_option.h"

#include "core/formats/text/decode.h"
#include "core/model/errors.h"

namespace puzzlescope::cli {

void PlanOption::declare(Options& options) {
    options.add("--plan", "TEXT", "The plan, or - for standard input (default: the solutions stored in the file)",
                [this](const std::string& text) { text_ = text; });
}

void PlanOption::prepare(Input& input) {
    if (!text_) return;
    const bool piped = *text_ == "-";
    if (piped && input.is_standard_input()) throw UsageError("FILE and --plan cannot both be standard input");
    if (input.count() > 1) throw UsageError("a plan is for one level; choose it with --level N");
    if (piped) text_ = formats::decode(read_standard_input());
}

std::vector<model::StoredSolution> PlanOption::plans_for(const model::Level& level) const {
    if (text_) return {{"", level.puzzle->read_plan(*text_)}};
    if (level.solutions.empty()) throw model::BadPlan("the file stores no solution; give one with --plan");
    return level.solutions;
}

}  // namespace puzzlescope::cli
