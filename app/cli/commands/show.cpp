// `show`: a level's board, its legal actions and every heuristic's value.
#include "app/cli/console.h"
#include "app/cli/own_heuristics.h"
#include "app/cli/report.h"
#include "app/cli/search_options.h"
#include "core/model/inspect/findings.h"
#include "core/model/own/space.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::cli {
namespace {

/// A heuristic's name, and its value at the start in moves.
using Values = std::vector<std::pair<std::string, double>>;

void print_level_json(const NumberedLevel& level, const Values& values) {
    const model::Puzzle& puzzle = *level.puzzle;
    model::JsonObject heuristics;
    for (const auto& [name, h] : values) heuristics.add(name, model::Exact{h});
    model::JsonObject json = level.json();
    json.add("is_goal", puzzle.is_goal(puzzle.start()));
    json.add("actions", action_names(puzzle, puzzle.actions(puzzle.start())));
    print_json(json.add("heuristics", heuristics).add("board", puzzle.picture(puzzle.start())));
}

void print_level_text(const NumberedLevel& level, const Values& values) {
    const model::Puzzle& puzzle = *level.puzzle;
    print(level.heading() + " (" + std::string(puzzle.kind().title) + ")" +
          (level.author.empty() ? "" : ", by " + level.author) + level.assumptions_text());
    write(stdout, painted(puzzle.picture(puzzle.start()), stdout));
    if (!level.comment.empty()) print(level.comment);
    if (puzzle.is_goal(puzzle.start())) print("This is a goal.");
    const std::string actions =
        listed(puzzle.actions(puzzle.start()), [&](Action action) { return puzzle.action_name(action); });
    print("Actions: " + (actions.empty() ? "none" : actions));
    print("Heuristics: " + listed(values, [](const auto& value) {
              return value.first + " " +
                     (search::is_dead_end(value.second) ? "infinite" : model::h_words(value.second));
          }));
}

class Show final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        options
            .add("--heuristic", "FILE#FUNCTION", "Add the value of a heuristic of your own; give several if you like",
                 [this](const std::string& text) { names_.push_back(text); })
            .repeats = true;
        options.add("--time", "SECONDS", "How long to wait for each of those (default: 10)",
                    [this](const std::string& text) { seconds_ = non_negative_number(text); });
        options.flag("--json", "Print one JSON object for each level", json_);
    }

    Exit run() override {
        input_.collection();
        for (const std::string& name : names_) own_.push_back(own_heuristic(name));
        bool is_first = true;
        return input_.for_each_level([&](const NumberedLevel& level) {
            Values values;
            const Exit status = evaluate(level, values);
            if (!std::exchange(is_first, false) && !json_) print("");
            (json_ ? print_level_json : print_level_text)(level, values);
            return status;
        });
    }

private:
    Exit evaluate(const NumberedLevel& level, Values& values) const {
        const model::Kind& kind = level.puzzle->kind();
        for (const model::HeuristicInfo& heuristic : kind.heuristics) {
            values.emplace_back(heuristic.name, value_of(*level.puzzle, std::string(heuristic.name), nullptr));
        }
        Exit status = Exit::success;
        for (std::size_t i = 0; i < names_.size(); ++i) {
            const std::string name = own_[i] ? names_[i] : std::string(kind.heuristic(names_[i]).name);
            if (std::ranges::count(values, name, &Values::value_type::first) > 0) continue;
            try {
                values.emplace_back(name, value_of(*level.puzzle, name, own_[i]));
            } catch (const model::EvaluatorError& error) {
                status = fail_level(level, error.fault());
            } catch (const search::Interrupted&) {
                status = fail_level(level, {name, 0, "no answer in the time allowed", level.puzzle->start()});
            }
        }
        return status;
    }

    [[nodiscard]] double value_of(const model::Puzzle& puzzle, const std::string& name,
                                  const model::OwnHeuristicPtr& own) const {
        if (own) own->check_level(puzzle);
        model::SolveRequest request;
        request.heuristic = name;
        request.own = own;
        request.metric = model::Metric::moves;
        search::Monitor monitor(own ? search::Limits{.seconds = seconds_} : search::Limits{});
        const auto space = open_space(puzzle, complete(puzzle, request), monitor, model::Purpose::watching);
        return space->real_estimate(space->start(), {});
    }

    Input input_;
    std::vector<std::string> names_;
    std::vector<model::OwnHeuristicPtr> own_;  ///< For each name; null for one of the puzzle's.
    double seconds_ = 10;
    bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> make_show() {
    return std::make_unique<Show>();
}

}  // namespace puzzlescope::cli
