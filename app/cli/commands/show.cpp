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

/// A built-in heuristic answers within a second, unless the level is so huge that nobody would wait for it.
constexpr double built_in_seconds = 3;
/// An interpreter has to start, and the file to load.
constexpr double own_seconds = 10;

struct Wanted {
    std::string name;
    model::OwnHeuristicPtr own{};  ///< Null for one of the puzzle's.
    double seconds = 0;
};

/// A heuristic's value at the start in moves, or else the limit that it met.
struct Answer {
    Wanted asked;
    std::optional<double> value{};
    bool lacked_memory = false;
};

void print_level_json(const NumberedLevel& level, const std::vector<Answer>& answers) {
    const model::Puzzle& puzzle = *level.puzzle;
    model::JsonObject heuristics;
    model::JsonObject no_value;
    for (const Answer& answer : answers) {
        if (answer.value) {
            heuristics.add(answer.asked.name, model::Exact{*answer.value});
        } else {
            no_value.add(answer.asked.name, std::string_view(answer.lacked_memory ? "memory" : "timeout"));
        }
    }
    model::JsonObject json = level.json();
    json.add("is_goal", puzzle.is_goal(puzzle.start()));
    json.add("actions", action_names(puzzle, puzzle.actions(puzzle.start())));
    json.add("heuristics", heuristics).add("no_value", no_value);
    print_json(json.add("board", puzzle.picture(puzzle.start())));
}

void print_board_text(const NumberedLevel& level) {
    const model::Puzzle& puzzle = *level.puzzle;
    print(level.heading() + " (" + std::string(puzzle.kind().title) + ")" +
          (level.author.empty() ? "" : ", by " + level.author) + level.assumptions_text());
    write(stdout, painted(puzzle.picture(puzzle.start()), stdout));
    if (!level.comment.empty()) print(level.comment);
    if (puzzle.is_goal(puzzle.start())) print("This is a goal.");
    const std::string actions =
        listed(puzzle.actions(puzzle.start()), [&](Action action) { return puzzle.action_name(action); });
    print("Actions: " + (actions.empty() ? "none" : actions));
}

std::string answer_text(const Answer& answer) {
    const std::string& name = answer.asked.name;
    if (answer.lacked_memory) return name + " (no value: out of memory)";
    if (!answer.value) return name + " (no value in " + model::shortest(answer.asked.seconds) + " s)";
    return name + " " + (search::is_dead_end(*answer.value) ? "infinite" : model::h_words(*answer.value));
}

/// Throws EvaluatorError.
Answer ask_heuristic(const model::Puzzle& puzzle, const Wanted& wanted) {
    model::SolveRequest request;
    request.heuristic = wanted.name;
    request.own = wanted.own;
    request.metric = model::Metric::moves;
    search::Monitor monitor(search::Limits{.seconds = wanted.seconds});
    try {
        const auto space = open_space(puzzle, complete(puzzle, request), monitor, model::Purpose::watching);
        return {wanted, space->real_estimate(space->start(), {})};
    } catch (const search::Interrupted&) {
        return {wanted};
    } catch (const std::bad_alloc&) {
        if (wanted.own) throw;
        return {.asked = wanted, .lacked_memory = true};
    }
}

class Show final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        options
            .add("--heuristic", "FILE#FUNCTION", "Add the value of a heuristic of your own; give several if you like",
                 [this](const std::string& text) { names_.push_back(text); })
            .repeats = true;
        options.add("--time", "SECONDS", "How long to wait for each heuristic (default: 3, or 10 for your own)",
                    [this](const std::string& text) { seconds_ = non_negative_number(text); });
        options.flag("--json", "Print one JSON object for each level", json_);
    }

    Exit run() override {
        input_.collection();
        for (const std::string& name : names_) own_.push_back(own_heuristic(name));
        bool is_first = true;
        return input_.for_each_level([&](const NumberedLevel& level) {
            const std::vector<Wanted> wanted = heuristics_for(*level.puzzle);
            if (!json_) {
                if (!std::exchange(is_first, false)) print("");
                print_board_text(level);
            }
            std::vector<Answer> answers;
            const Exit status = evaluate(level, wanted, answers);
            if (json_) {
                print_level_json(level, answers);
            } else {
                print("Heuristics: " + listed(answers, answer_text));
            }
            return status;
        });
    }

private:
    /// The puzzle's and then the user's, each once. Throws if one that was named does not fit the level.
    [[nodiscard]] std::vector<Wanted> heuristics_for(const model::Puzzle& puzzle) const {
        std::vector<Wanted> wanted;
        for (const model::HeuristicInfo& heuristic : puzzle.kind().heuristics) {
            wanted.push_back({std::string(heuristic.name), nullptr, seconds_.value_or(built_in_seconds)});
        }
        for (std::size_t i = 0; i < names_.size(); ++i) {
            const std::string name = own_[i] ? names_[i] : std::string(puzzle.kind().heuristic(names_[i]).name);
            if (std::ranges::count(wanted, name, &Wanted::name) > 0) continue;
            own_[i]->check_level(puzzle);
            wanted.push_back({name, own_[i], seconds_.value_or(own_seconds)});
        }
        return wanted;
    }

    /// Only a user's heuristic can fail the level.
    static Exit evaluate(const NumberedLevel& level, const std::vector<Wanted>& wanted, std::vector<Answer>& answers) {
        Exit status = Exit::success;
        for (const Wanted& each : wanted) {
            try {
                answers.push_back(ask_heuristic(*level.puzzle, each));
                if (answers.back().value || !each.own) continue;
                status = fail_level(level, {each.name, 0, "no answer in the time allowed", level.puzzle->start()});
            } catch (const model::EvaluatorError& error) {
                status = fail_level(level, error.fault());
            }
        }
        return status;
    }

    Input input_;
    std::vector<std::string> names_;
    std::vector<model::OwnHeuristicPtr> own_;  ///< For each name; null for one of the puzzle's.
    std::optional<double> seconds_;
    bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> make_show() {
    return std::make_unique<Show>();
}

}  // namespace puzzlescope::cli
