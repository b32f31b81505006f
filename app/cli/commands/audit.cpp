// `audit`: holds a heuristic against the exact distances of each chosen level.
#include "app/cli/console.h"
#include "app/cli/own_heuristics.h"
#include "app/cli/report.h"
#include "app/cli/search_options.h"
#include "app/cli/watch.h"
#include "core/model/inspect/audit_report.h"
#include "core/model/text/numbers.h"
#include "core/own/conventions.h"

namespace puzzlescope::cli {
namespace {

model::JsonObject overestimate_json(const model::Puzzle& puzzle, const model::Overestimate& found) {
    model::JsonObject json;
    json.add("board", puzzle.picture(found.position)).add("h", model::Exact{found.real_h});
    return json.add("distance", found.distance).add("exact", found.exact);
}

model::JsonObject counterexample_json(const model::Puzzle& puzzle, const model::Audit& audit) {
    model::JsonObject json;
    if (audit.overestimate) json.add("admissible", overestimate_json(puzzle, *audit.overestimate));
    if (const auto& found = audit.inconsistency) {
        model::JsonObject step;
        step.add("board", puzzle.picture(found->position)).add("h", model::Exact{found->real_h});
        if (!found->step.empty()) {
            step.add("step", found->step).add("successor", puzzle.picture(found->successor));
            step.add("successor_h", model::Exact{found->real_successor_h});
        }
        json.add("consistent", step);
    }
    if (audit.false_dead_end) json.add("false_dead_end", overestimate_json(puzzle, *audit.false_dead_end));
    if (audit.goal_not_zero) json.add("goal_not_zero", overestimate_json(puzzle, *audit.goal_not_zero));
    return json;
}

model::JsonObject waste_json(const model::Puzzle& puzzle, const model::Waste& waste) {
    std::vector<model::JsonObject> traps;
    for (const model::Trap& trap : waste.traps) {
        std::vector<std::vector<int>> pieces;
        for (const Cell cell : trap.pieces) pieces.push_back({cell.x, cell.y});
        traps.emplace_back()
            .add("board", puzzle.picture(trap.position))
            .add("step", trap.step)
            .add("h", model::Exact{trap.h});
        traps.back().add("expansions", trap.expansions).add("pieces", pieces);
    }
    model::JsonObject json;
    json.add("algorithm", info_of(waste.algorithm).name).add("expanded", waste.expanded).add("lost", waste.lost);
    return json.add("finished", waste.finished).add("traps", traps);
}

void print_audit_json(const NumberedLevel& level, const model::SolveRequest& request, const model::Audit& audit) {
    const model::Puzzle& puzzle = *level.puzzle;
    model::JsonObject json = level.json();
    json.add("heuristic", request.heuristic).add("metric", name_of(*request.metric));
    json.add("states", audit.states).add("expanded", audit.expanded).add("settled", audit.settled);
    json.add("complete", audit.complete).add("admissible", audit.admissible()).add("consistent", audit.consistent());
    json.add("overestimates", audit.overestimates).add("inconsistencies", audit.inconsistencies);
    json.add("mean_share", audit.mean_share);
    json.add("dead_ends", audit.dead_ends).add("dead_ends_spotted", audit.dead_ends_spotted);
    json.add("false_dead_ends", audit.false_dead_ends);
    json.add("marker", audit.marker ? std::optional(model::Exact{*audit.marker}) : std::nullopt);
    json.add("dead_ends_marked", audit.dead_ends_marked).add("false_markers", audit.false_markers);
    json.add("goals", audit.goals).add("goals_not_zero", audit.goals_not_zero);
    json.add("waste", audit.waste ? std::optional(waste_json(puzzle, *audit.waste)) : std::nullopt);
    json.add("seconds", audit.seconds);
    if (request.own) json.add("heuristic_seconds", audit.evaluator.seconds);
    if (audit.overestimate || audit.inconsistency) json.add("counterexample", counterexample_json(puzzle, audit));
    if (audit.fault) json.add("error", fault_json(puzzle, *audit.fault));
    print_json(json);
}

void print_guarantees(const model::Audit& audit) {
    const auto verdict = [&](std::uint64_t faults, const std::string& what) -> std::string {
        if (faults > 0) return "no; " + what + ": " + model::grouped(faults);
        return audit.complete ? "yes, on this level" : "unknown; no fault in the part covered";
    };
    const bool is_untested = audit.goals == 0;
    print("  admissible: " + (is_untested ? "not put to the test. " + no_estimate_words(audit)
                                          : verdict(audit.overestimates, "states overestimated")));
    print("  consistent: " + verdict(audit.inconsistencies, "faults"));
    if (!audit.mean_share) return;
    print("  mean share of the true distance" + std::string(audit.complete ? "" : ", where that is known") + ": " +
          model::percent_words(*audit.mean_share, 1));
}

void print_audit_text(const NumberedLevel& level, const model::SolveRequest& request, const model::Audit& audit) {
    print(level.heading() + ": " + request.heuristic + " in " + std::string(name_of(*request.metric)) +
          level.assumptions_text());
    print("  " + coverage_words(audit));
    if (audit.checked_nothing()) return;
    if (audit.conventions.rewards_admissibility) print_guarantees(audit);
    for (const std::string& words : {dead_end_words(audit), waste_words(audit)}) {
        if (!words.empty()) print("  " + words);
    }
    if (!audit.conventions.rewards_admissibility) {
        print("  The rest is not marked: " + marking_words(audit.conventions));
        print_guarantees(audit);
    }
    const model::Terms terms = own::terms_for(*level.puzzle, request.own);
    for (const model::Finding& finding : findings_of(audit, *request.metric, terms)) {
        print("\n  " + finding.title + ". " + finding.words);
        write(stdout, painted(picture_of(*level.puzzle, finding), stdout));
    }
}

class Audit final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        declare_heuristic(options, request_.heuristic);
        declare_metric(options, request_.metric);
        declare_limits(options, request_.limits);
        options.add(
            "--algorithm", "NAME",
            "The search whose wasted work is measured (default: astar, or the one that the file's course marks)",
            [this](const std::string& text) { request_.settings.algorithm = algorithm_named(text); });
        declare_weight(options, request_.settings);
        options.flag("--json", "Print one JSON object for each level", json_);
        options.flag("--markdown", "Print a report on all the levels, once they are done", markdown_);
    }

    Exit run() override {
        if (json_ && markdown_) throw UsageError("choose one of --json and --markdown");
        input_.collection();
        request_.own = own_heuristic(request_.heuristic);
        Watch watch;
        const Exit status = input_.for_each_level([&](const NumberedLevel& level) { return audit(level, watch); });
        if (markdown_ && !kept_.empty()) write(stdout, audit_markdown(name_, kept_));
        if (!markdown_ && !json_ && totals_.levels > 1) {
            print("\nAll " + model::grouped(totals_.levels) + " levels");
            for (const std::string& sentence : summary_of(totals_)) print("  " + sentence);
        }
        return status;
    }

private:
    Exit audit(const NumberedLevel& level, Watch& watch) {
        model::AuditJob job(level.puzzle, request_);
        const auto progress = [&] {
            return level.heading() + ": " + model::grouped(job.monitor().statistics().generated) + " states";
        };
        model::Audit audit;
        watch.during({[&] { job.stop(); }, progress}, [&] { audit = job.run(); });
        const bool passes = !audit.overestimate && !audit.inconsistency && !audit.checked_nothing();
        Exit status = passes ? Exit::success : Exit::failure;
        if (audit.fault) status = fail_level(level, *audit.fault);
        totals_.add(audit);
        name_ = job.request().heuristic;
        if (markdown_) {
            kept_.push_back({level.number - 1, level.title, level.puzzle, *job.request().metric, std::move(audit),
                             own::terms_for(*level.puzzle, request_.own)});
        } else {
            if (!json_ && totals_.levels > 1) print("");
            (json_ ? print_audit_json : print_audit_text)(level, job.request(), audit);
        }
        return status;
    }

    Input input_;
    model::SolveRequest request_;
    bool json_ = false;
    bool markdown_ = false;

    std::string name_;  ///< Of the heuristic, with the default filled in.
    model::AuditTotals totals_;
    std::vector<model::LevelAudit> kept_;
};

}  // namespace

std::unique_ptr<Command> make_audit() {
    return std::make_unique<Audit>();
}

}  // namespace puzzlescope::cli
