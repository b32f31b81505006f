#include "core/own/check/columbia_probes.h"

#include <map>

#include <QRegularExpression>

#include "core/formats/text/scan.h"
#include "core/model/compare/contender.h"
#include "core/model/replay.h"
#include "core/model/text/numbers.h"
#include "core/own/check/columbia_search.h"
#include "core/own/check/steps.h"
#include "core/puzzles/tiles/rules.h"

namespace puzzlescope::check {
namespace {

constexpr std::uint64_t all_positions = 181'440;
constexpr std::size_t longest_quote = 70;

/// The lines of output.txt, by their names. What follows a name goes on until the next one.
class OutputFile {
public:
    explicit OutputFile(const std::string& content) : text_(QString::fromStdString(content)) {
        static const QRegularExpression name(R"(([A-Za-z]+(?:[_ ][A-Za-z]+)+)\s*[:=])");
        QRegularExpressionMatchIterator matches = name.globalMatch(text_);
        while (matches.hasNext()) {
            const QRegularExpressionMatch match = matches.next();
            const qsizetype end = matches.hasNext() ? matches.peekNext().capturedStart() : text_.size();
            values_[match.captured(1).toStdString()] =
                text_.sliced(match.capturedEnd(), end - match.capturedEnd()).trimmed();
        }
    }

    [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
    [[nodiscard]] std::string quote(const std::string& name) const {
        return own::shown_text(values_.at(name).simplified().toStdString(), longest_quote);
    }
    [[nodiscard]] std::optional<double> number(const std::string& name) const {
        return model::parse_number(values_.at(name).section('\n', 0, 0).trimmed().toStdString());
    }

    /// Nothing if a word of it is not a move.
    [[nodiscard]] std::optional<Plan> path() const {
        static const QRegularExpression not_a_letter("[^A-Za-z]+");
        Plan plan;
        for (const QString& word : values_.at("path_to_goal").split(not_a_letter, Qt::SkipEmptyParts)) {
            const auto is_named = [&](Action action) {
                return formats::equal_in_any_case(tiles::Rules::action_name(action), word.toStdString());
            };
            const std::array<Action, 4> actions = tiles::Rules::all_actions();
            const auto action = std::ranges::find_if(actions, is_named);
            if (action == actions.end()) return std::nullopt;
            plan.push_back(*action);
        }
        return plan;
    }

    [[nodiscard]] bool has_handouts_layout() const {
        static const QRegularExpression layout(
            R"(^path_to_goal: \[[UDLRpowneftigh', ]*\]\r?\ncost_of_path: \d+\r?\nnodes_expanded: \d+\r?\n)"
            R"(search_depth: \d+\r?\nmax_search_depth: \d+\r?\nrunning_time: \d+\.\d{8}\r?\nmax_ram_usage: \d+\.\d{8}\s*$)");
        return layout.match(text_).hasMatch();
    }

private:
    QString text_;
    std::map<std::string, QString> values_;
};

std::string path_text(const Plan& plan) {
    std::string text;
    for (const Action action : plan) {
        if (text.size() > longest_quote) break;
        text += (text.empty() ? "'" : ", '") + tiles::Rules::action_name(action) + "'";
    }
    return own::shown_text("[" + text + "]", longest_quote);
}

/// The first line that is not as it should be. `expanded` and `max_depth` are left out for A*, whose ties are free.
std::optional<Fault> first_wrong_line(const OutputFile& output, const BlindResult& right, bool has_counts) {
    const auto fault = [&](const std::string& name, const std::string& value) {
        return Fault{.reason = "it writes " + name + ": " + output.quote(name) + ", and should write " + value,
                     .yours = {name + ": " + output.quote(name)},
                     .right = {name + ": " + value}};
    };
    if (output.path() != right.plan) return fault("path_to_goal", path_text(right.plan));
    std::vector<std::pair<std::string, std::uint64_t>> figures{{"cost_of_path", right.plan.size()}};
    if (has_counts) figures.emplace_back("nodes_expanded", right.expanded);
    figures.emplace_back("search_depth", right.plan.size());
    if (has_counts) figures.emplace_back("max_search_depth", right.max_depth);
    for (const auto& [name, figure] : figures) {
        if (output.number(name) != static_cast<double>(figure)) return fault(name, std::to_string(figure));
    }
    return std::nullopt;
}

/// A usual mistake that gives just these figures, as the end of a sentence. Or empty.
std::string usual_cause(const model::Puzzle& level, bool is_depth_first, const OutputFile& output) {
    static constexpr std::array<std::pair<Mistake, std::string_view>, 4> causes{{
        {Mistake::depth_on_removal, "takes a node's depth as it leaves the frontier, and not as it is put there"},
        {Mistake::goal_on_generation, "tests for the goal as a node is made, and not as it leaves the frontier"},
        {Mistake::goal_counted, "counts the goal as expanded"},
        {Mistake::children_not_reversed, "does not put the children on the stack in reverse order"},
    }};
    for (const auto& [mistake, words] : causes) {
        const std::optional<BlindResult> mistaken = blind_search(level, is_depth_first, mistake, all_positions);
        if (mistaken && !first_wrong_line(output, *mistaken, true)) {
            return "; these are the figures of a search that " + std::string(words);
        }
    }
    return "";
}

std::optional<Fault> a_star_fault(const model::Puzzle& level, const OutputFile& output, const Plan& shortest) {
    const std::optional<Plan> path = output.path();
    const std::string yours = "path_to_goal: " + output.quote("path_to_goal");
    const std::string right = "path_to_goal: " + path_text(shortest);
    if (!path || !model::replay(level, level.start(), *path).solves) {
        return Fault{Fault::Kind::plan, "it writes " + yours + ", which does not solve the board", {yours}, {right}};
    }
    if (path->size() > shortest.size()) {
        return Fault{Fault::Kind::result,
                     "its path has " + count_of_moves(path->size()) + ", and the shortest has " +
                         std::to_string(shortest.size()),
                     {yours},
                     {right}};
    }
    return first_wrong_line(output, {*path}, false);
}

Fault missing_file_fault(Attempt& attempt, const ScriptRun& run) {
    const std::string function = attempt.name == "ast" ? "A_star_search" : attempt.name + "_search";
    for (const std::string& name : {function, std::string("writeOutput")}) {
        const bool is_stub = run.printed.empty() && attempt.student.look(name).is_empty;
        if (is_stub) throw CannotTry{Verdict::missing, name + " has not been written yet"};
    }
    std::string reason = "it writes no output.txt";
    if (!run.other_files.empty()) {
        reason += ", but " + own::shown_text(run.other_files.join(", ").toStdString(), longest_quote);
    } else if (formats::contains(run.printed, "search_depth")) {
        reason += ", and only prints the lines";
    }
    return {Fault::Kind::result, reason, {"no output.txt"}, {"output.txt, in the working folder"}};
}

std::optional<Fault> output_fault(Attempt& attempt, const ScriptRun& run, const BlindResult& right) {
    const model::Puzzle& level = *attempt.level;
    const OutputFile output(run.output.value_or(""));
    for (const std::string name :
         {"path_to_goal", "cost_of_path", "nodes_expanded", "search_depth", "max_search_depth"}) {
        if (output.has(name)) continue;
        if (run.failure) return run.failure;
        if (!run.output) return missing_file_fault(attempt, run);
        return Fault{Fault::Kind::result, "its output.txt has no line " + name, {"no such line"}, {name + ": ..."}};
    }
    std::optional<Fault> fault =
        attempt.name == "ast" ? a_star_fault(level, output, right.plan) : first_wrong_line(output, right, true);
    const Plan path = output.path().value_or(Plan());
    if (fault) {
        if (attempt.name != "ast") fault->reason += usual_cause(level, attempt.name == "dfs", output);
        fault->plan = path;
        fault->plan.resize(model::replay(level, level.start(), path).illegal_step.value_or(path.size()));
        return fault;
    }
    if (run.failure) attempt.notes.push_back("After writing the five lines, " + run.failure->reason + ".");
    if (!output.has_handouts_layout()) {
        attempt.notes.emplace_back(
            "Its output.txt is not laid out as the handout's: seven lines, a space after each "
            "colon, and eight decimals in the last two.");
    }
    attempt.run = Run::of(path, run.seconds);
    return std::nullopt;
}

}  // namespace

Probe columbia_method(std::string file_name, double seconds) {
    return [file_name = std::move(file_name), seconds](Attempt& attempt) -> std::optional<Fault> {
        const bool is_a_star = attempt.name == "ast";
        const std::optional<BlindResult> right =
            blind_search(*attempt.level, attempt.name == "dfs", Mistake::none, all_positions);
        if (!right || right->plan.empty()) return std::nullopt;
        std::string arguments = attempt.name;
        for (const model::Field tile : attempt.level->start()) {
            arguments += (arguments == attempt.name ? " " : ",") + std::to_string(tile);
        }

        const ScriptRun run = attempt.student.run_script(arguments, seconds);
        // With the weakest heuristic A* is breadth-first search, so that is the measure of its boards too.
        constexpr std::uint64_t quick_for_anyone = 300;
        const bool ran_out = run.failure && run.failure->has_run_out();
        if (ran_out && (right->expanded > quick_for_anyone || seconds < columbia_seconds)) {
            attempt.notes.push_back("On some boards " + run.failure->reason + ".");
            return std::nullopt;
        }
        if (run.failure && !run.output && file_name == "driver.py") {
            throw CannotTry{Verdict::unknown,
                            "driver.py is the course's name for Python 2, and here " + run.failure->reason};
        }
        ++attempt.tried;
        std::optional<Fault> fault = output_fault(attempt, run, *right);
        if (fault && ran_out && !is_a_star) {
            fault->reason += ", where the handout's search expands " + model::grouped(right->expanded) +
                             (right->expanded == 1 ? " node" : " nodes");
        }
        if (fault) fault->given = std::string(own::python_command()) + ' ' + file_name + ' ' + arguments;
        return fault;
    };
}

}  // namespace puzzlescope::check
