// `improve`: searches for a plan that is cheaper than a known one.
#include "app/cli/console.h"
#include "app/cli/plan_option.h"
#include "app/cli/report.h"
#include "app/cli/solving.h"

namespace puzzlescope::cli {
namespace {

class Improve final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        plan_.declare(options);
        solving_.declare(options);
    }

    Exit run() override {
        plan_.prepare(input_);
        solving_.prepare();
        const Exit status = input_.for_each_level([this](const NumberedLevel& level) { return improve(level); });
        solving_.print_summary();
        return status;
    }

private:
    Exit improve(const NumberedLevel& level) {
        const model::Puzzle& puzzle = *level.puzzle;
        const auto replay = [&](const Plan& plan) { return model::replay(puzzle, puzzle.start(), plan); };
        const auto cost = [&](const model::StoredSolution& solution) {
            return replay(solution.plan).score.in(solving_.metric_for(puzzle));
        };
        const Plan plan = std::ranges::min(plan_.plans_for(level), {}, cost).plan;
        const model::Replay played = replay(plan);
        if (played.solves) return solving_.solve(level, plan);
        tell(level.heading() + ": only a solution can be improved: " + replay_text(puzzle, plan, played));
        return Exit::failure;
    }

    Input input_;
    PlanOption plan_;
    Solving solving_;
};

}  // namespace

std::unique_ptr<Command> make_improve() {
    return std::make_unique<Improve>();
}

}  // namespace puzzlescope::cli
