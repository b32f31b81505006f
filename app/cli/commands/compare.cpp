// `compare`: several searches side by side, on each chosen level and over all of them.
#include <cmath>
#include <sstream>

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/own_heuristics.h"
#include "app/cli/search_options.h"
#include "app/cli/watch.h"
#include "core/model/compare/comparison.h"
#include "core/model/compare/report.h"
#include "core/model/errors.h"
#include "core/model/inspect/findings.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::cli {
namespace {

using model::Figure;
using Table = std::vector<std::vector<std::string>>;

constexpr std::array<std::string_view, 5> preset_names{"heuristics", "uninformed", "weights", "anytime", "algorithms"};

/// The first column to the left, the others to the right.
void print_table(const Table& table) {
    std::vector<std::size_t> widths(table.front().size());
    for (const auto& row : table) {
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
    }
    for (const auto& row : table) {
        std::string line = "  " + padded(row[0], widths[0]);
        for (std::size_t i = 1; i < row.size(); ++i) line += std::string(widths[i] - row[i].size() + 2, ' ') + row[i];
        print(line);
    }
}

std::string figure_text(Figure figure, std::optional<double> value) {
    if (!value || std::isinf(*value)) return !value ? "-" : *value > 0 ? "inf" : "-inf";
    switch (figure) {
        case Figure::seconds: return model::fixed(*value, 4);
        case Figure::peak_memory: return model::fixed(*value / (1 << 20), 2);
        case Figure::start_h: return model::h_words(*value);
        case Figure::branching: return model::fixed(*value, 3);
        default: return model::grouped(static_cast<std::uint64_t>(*value));
    }
}

bool has_own(const std::vector<model::Contender>& contenders) {
    return std::ranges::any_of(contenders, [](const model::Contender& each) { return each.own != nullptr; });
}

void print_trials(const std::vector<model::Contender>& contenders, const std::vector<model::Trial>& trials) {
    Table table{{"run", "status", "optimal", "cost", "expanded", "generated", "depth", "seconds", "MB", "h", "b*"}};
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const model::Trial& trial = trials[i];
        table.push_back({contenders[i].name(), std::string(trial.status_name()), trial.optimal() ? "yes" : "-"});
        for (const Figure figure : model::all_figures) {
            table.back().push_back((is_best(figure, trial, trials) ? "*" : "") +
                                   figure_text(figure, value_of(figure, trial)));
        }
        if (has_own(contenders))
            table.back().push_back(contenders[i].own ? model::fixed(trial.statistics.evaluator.seconds, 4) : "-");
    }
    if (has_own(contenders)) table.front().emplace_back("seconds in h");
    print_table(table);
}

void print_standings(const std::vector<model::Contender>& contenders, const model::Standings& standings) {
    const bool leaves_one_out = std::ranges::count(standings.contenders, 0U, &model::Standing::solved) > 0;
    const std::string totals = "with totals over the " + model::grouped(standings.common_levels) +
                               " that every run solved" + (leaves_one_out ? ", apart from those that solved none" : "");
    print("All " + model::grouped(standings.levels) + " levels, " +
          (standings.common_levels > 0 ? totals : "with no totals, as none was solved by every run"));
    Table table{{"run", "solved", "optimal", "unsolvable", "cost", "expanded", "seconds"}};
    for (std::size_t i = 0; i < contenders.size(); ++i) {
        const model::Standing& standing = standings.contenders[i];
        const auto total = [&](const std::string& text) { return standings.has_totals(standing) ? text : "-"; };
        table.push_back({contenders[i].name(), model::grouped(standing.solved), model::grouped(standing.optimal),
                         model::grouped(standing.unsolvable), total(model::grouped(standing.common_cost)),
                         total(model::grouped(standing.common_expanded)),
                         total(model::fixed(standing.common_seconds, 3))});
    }
    print_table(table);
}

class Compare final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        options
            .add("--run", "ALGORITHM[:HEURISTIC[:WEIGHT]]", "A search to compare; give several",
                 [this](const std::string& text) { add_contender(text); })
            .repeats = true;
        options.add("--preset", "NAME",
                    "The runs where none is given: heuristics (default), uninformed, weights, anytime, algorithms",
                    [this](const std::string& text) { choose_preset(text); });
        declare_metric(options, request_.metric);
        declare_limits(options, request_.limits);
        declare_budget(options, request_.limits);
        options.flag("--csv", "Print a line for each level and run", csv_);
        options.flag("--json", "Print one JSON object for each level", json_);
        options.flag("--markdown", "Print Markdown tables", markdown_);
    }

    Exit run() override {
        if (csv_ + json_ + markdown_ > 1) throw UsageError("choose one of --csv, --json and --markdown");
        input_.collection();
        for (model::Contender& contender : request_.contenders) {
            contender.own = own_heuristic(contender.heuristic);
            if (info_of(contender.algorithm).weighted) mention_fval_function(contender.heuristic);
        }
        Watch watch;
        const Exit status = input_.for_each_level([&](const NumberedLevel& level) { return compare(level, watch); });
        if (report_) {
            report_->finish();
            flush();
        } else if (standings_.levels > 1) {
            print_standings(request_.contenders, standings_);
        }
        return status;
    }

private:
    void add_contender(const std::string& text) {
        try {
            request_.contenders.push_back(model::parse_contender(text));
        } catch (const model::BadRequest& error) {
            throw UsageError(error.what());
        }
    }

    void choose_preset(const std::string& text) {
        const auto* found = std::ranges::find(preset_names, text);
        if (found == preset_names.end()) fail_choice(text, listed(preset_names, std::identity()));
        preset_ = static_cast<model::Preset>(found - preset_names.begin());
    }

    /// Throws BadRequest unless every run fits the level. The first level fills in the preset.
    void prepare(const model::Puzzle& puzzle) {
        std::vector<model::Contender>& contenders = request_.contenders;
        model::SolveRequest probe;
        probe.metric = request_.metric;
        if (contenders.empty()) contenders = line_up(preset_, puzzle.kind(), *complete(puzzle, probe).metric);
        for (const model::Contender& contender : contenders) {
            probe.heuristic = contender.heuristic;
            probe.own = contender.own;
            complete(puzzle, probe);
            if (contender.own) contender.own->check_level(puzzle);
        }
        if (standings_.levels > 0) return;
        standings_ = model::Standings(contenders.size());
        using enum model::ReportFormat;
        if (csv_ || json_ || markdown_)
            report_.emplace(pending_, csv_ ? csv : json_ ? json_lines : markdown, contenders);
    }

    Exit compare(const NumberedLevel& level, Watch& watch) {
        prepare(*level.puzzle);
        auto alone = std::make_shared<model::LevelList>();
        alone->levels.push_back(level);
        request_.collection = alone;
        model::Comparison comparison(request_);
        const auto progress = [&] {
            return level.heading() + ": " + std::to_string(comparison.trials_over()) + " of " +
                   std::to_string(request_.contenders.size()) + " runs done";
        };
        watch.during({[&] { comparison.stop(); }, progress}, [&] { comparison.run(); });

        model::LevelTrials row = comparison.row(0);
        row.index = level.number - 1;
        standings_.add(row);
        if (report_) {
            report_->add(row);
            flush();
        } else {
            print(level.heading() + ", in " + std::string(name_of(row.metric)) + level.assumptions_text());
            print_trials(request_.contenders, row.trials);
        }
        for (std::size_t run = 0; run < row.trials.size(); ++run) {
            const model::Trial& trial = row.trials[run];
            if (trial.fault) report_fault(level, *trial.fault);
            if (trial.stage == model::Trial::Stage::refused)
                tell(level.heading() + ": " + request_.contenders[run].name() + ": " + trial.refusal);
        }
        if (std::ranges::any_of(row.trials, [](const model::Trial& trial) { return trial.fault.has_value(); }))
            return Exit::bad_input;
        return std::ranges::all_of(row.trials, &model::Trial::has_plan) ? Exit::success : Exit::failure;
    }

    void flush() {
        write(stdout, pending_.str());
        pending_.str("");
    }

    Input input_;
    model::ComparisonRequest request_;
    model::Preset preset_ = model::Preset::heuristics;
    bool csv_ = false;
    bool json_ = false;
    bool markdown_ = false;

    model::Standings standings_;
    std::ostringstream pending_;
    std::optional<model::Report> report_;
};

}  // namespace

std::unique_ptr<Command> make_compare() {
    return std::make_unique<Compare>();
}

}  // namespace puzzlescope::cli
