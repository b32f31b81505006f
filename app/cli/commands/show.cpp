// `show`: a level's board, its legal actions and every heuristic's value.
#include "app/cli/console.h"
#include "app/cli/report.h"

namespace puzzlescope::cli {
namespace {

/// At the start and in moves; without a value where it is infinite.
std::optional<Cost> estimate(const model::Puzzle& puzzle, const model::HeuristicInfo& heuristic) {
    search::Monitor monitor;
    const auto space = puzzle.search_space(puzzle.start(), model::Metric::moves, heuristic.name, monitor);
    return finite(space->estimate(space->start()));
}

void print_level_json(const NumberedLevel& level) {
    const model::Puzzle& puzzle = *level.puzzle;
    JsonLine heuristics;
    for (const model::HeuristicInfo& heuristic : puzzle.kind().heuristics) {
        heuristics.add(heuristic.name, estimate(puzzle, heuristic));
    }
    JsonLine json = level.json();
    json.add("is_goal", puzzle.is_goal(puzzle.start()));
    json.add("actions", action_names(puzzle, puzzle.actions(puzzle.start())));
    json.add("heuristics", heuristics).add("board", puzzle.picture(puzzle.start())).print();
}

void print_level_text(const NumberedLevel& level) {
    const model::Puzzle& puzzle = *level.puzzle;
    print(level.heading() + " (" + std::string(puzzle.kind().title) + ")" +
          (level.author.empty() ? "" : ", by " + level.author));
    write(stdout, painted(puzzle.picture(puzzle.start()), stdout));
    if (!level.comment.empty()) print(level.comment);
    if (puzzle.is_goal(puzzle.start())) print("This is a goal.");
    const std::string actions =
        listed(puzzle.actions(puzzle.start()), [&](Action action) { return puzzle.action_name(action); });
    print("Actions: " + (actions.empty() ? "none" : actions));
    print("Heuristics: " + listed(puzzle.kind().heuristics, [&](const model::HeuristicInfo& heuristic) {
              const std::optional<Cost> value = estimate(puzzle, heuristic);
              return std::string(heuristic.name) + " " + (value ? std::to_string(*value) : "infinite");
          }));
}

class Show final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        options.flag("--json", "Print one JSON object for each level", json_);
    }

    Exit run() override {
        bool is_first = true;
        return input_.for_each_level([&](const NumberedLevel& level) {
            if (!std::exchange(is_first, false) && !json_) print("");
            (json_ ? print_level_json : print_level_text)(level);
            return Exit::success;
        });
    }

private:
    Input input_;
    bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> make_show() {
    return std::make_unique<Show>();
}

}  // namespace puzzlescope::cli
