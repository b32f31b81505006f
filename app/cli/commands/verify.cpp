// `verify`: replays a plan on the plain rules.
#include "app/cli/console.h"
#include "app/cli/plan_option.h"
#include "app/cli/report.h"

namespace puzzlescope::cli {
namespace {

model::JsonObject replay_json(const NumberedLevel& level, const model::Replay& played) {
    model::JsonObject json = level.json();
    json.add("valid", played.solves);
    json.add("illegal_step", played.illegal_step ? std::optional(*played.illegal_step + 1) : std::nullopt);
    for (const model::Metric metric : level.puzzle->kind().metrics.list()) {
        json.add(name_of(metric), played.score.in(metric));
    }
    return json;
}

class Verify final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        plan_.declare(options);
        options.flag("--json", "Print one JSON object for each plan", json_);
    }

    Exit run() override {
        plan_.prepare(input_);
        return input_.for_each_level([this](const NumberedLevel& level) {
            Exit worst = Exit::success;
            for (const model::StoredSolution& each : plan_.plans_for(level))
                worst = std::max(worst, verify(level, each));
            return worst;
        });
    }

private:
    [[nodiscard]] Exit verify(const NumberedLevel& level, const model::StoredSolution& solution) const {
        const model::Puzzle& puzzle = *level.puzzle;
        const model::Replay played = model::replay(puzzle, puzzle.start(), solution.plan);
        if (json_) {
            print_json(replay_json(level, played));
        } else {
            print(level.heading() + (solution.name.empty() ? "" : " (" + solution.name + ")") + ": " +
                  replay_text(puzzle, solution.plan, played) + level.assumptions_text());
            if (!played.solves) write(stdout, painted(puzzle.picture(played.end), stdout));
        }
        return played.solves ? Exit::success : Exit::failure;
    }

    Input input_;
    PlanOption plan_;
    bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> make_verify() {
    return std::make_unique<Verify>();
}

}  // namespace puzzlescope::cli
