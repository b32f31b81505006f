// `audit`: holds a heuristic against the exact distances of each chosen level.
#include "core/model/inspect/audit.h"

#include "app/cli/console.h"
#include "app/cli/report.h"
#include "app/cli/search_options.h"
#include "app/cli/watch.h"

namespace puzzlescope::cli {
namespace {

std::string h_text(Cost h) {
    return h < infinite_cost ? std::to_string(h) : "infinity";
}

JsonLine counterexample_json(const model::Puzzle& puzzle, const model::Audit& audit) {
    JsonLine json;
    if (const auto& found = audit.overestimate) {
        JsonLine state;
        state.add("board", puzzle.picture(found->position)).add("h", finite(found->h));
        json.add("admissible", state.add("distance", found->distance).add("exact", found->exact));
    }
    if (const auto& found = audit.inconsistency) {
        JsonLine step;
        step.add("board", puzzle.picture(found->position)).add("h", finite(found->h));
        if (!found->step.empty()) {
            step.add("step", found->step).add("successor", puzzle.picture(found->successor));
            step.add("successor_h", found->successor_h);
        }
        json.add("consistent", step);
    }
    return json;
}

void print_audit_json(const NumberedLevel& level, const model::SolveRequest& request, const model::Audit& audit) {
    JsonLine json = level.json();
    json.add("heuristic", request.heuristic).add("metric", name_of(*request.metric));
    json.add("states", audit.states).add("expanded", audit.expanded).add("settled", audit.settled);
    json.add("complete", audit.complete).add("admissible", audit.admissible()).add("consistent", audit.consistent());
    json.add("overestimates", audit.overestimates).add("inconsistencies", audit.inconsistencies);
    json.add("mean_share", audit.mean_share);
    json.add("dead_ends", audit.dead_ends).add("dead_ends_spotted", audit.dead_ends_spotted);
    json.add("seconds", audit.seconds);
    if (audit.overestimate || audit.inconsistency)
        json.add("counterexample", counterexample_json(*level.puzzle, audit));
    json.print();
}

std::string coverage_text(const model::Audit& audit) {
    if (audit.complete) return "all " + grouped(audit.states) + " reachable states";
    const char* cause = audit.ending == search::Ending::memory ? "out of memory"
                        : audit.ending == search::Ending::time ? "out of time"
                                                               : "cancelled";
    return std::string("incomplete, ") + cause + ": " + grouped(audit.states) + " states found, " +
           grouped(audit.expanded) + " expanded, " + grouped(audit.settled) + " with an exact distance";
}

void print_verdicts(const model::Puzzle& puzzle, const model::Audit& audit, model::Metric metric) {
    const std::string passed = audit.complete ? "yes, on this level" : "unknown; no fault in the part covered";
    if (const auto& found = audit.overestimate) {
        print("  admissible: no; states overestimated: " + grouped(audit.overestimates) + ". Here h is " +
              h_text(found->h) + ", but a plan takes " + cost_text(found->distance, metric) + ":");
        write(stdout, painted(puzzle.picture(found->position), stdout));
    } else {
        print("  admissible: " + passed);
    }
    if (const auto& found = audit.inconsistency) {
        print("  consistent: no; faults: " + grouped(audit.inconsistencies) + ". Here h is " + h_text(found->h) +
              (found->step.empty() ? " at a goal:"
                                   : ", and " + h_text(found->successor_h) + " after " + found->step + ":"));
        write(stdout, painted(puzzle.picture(found->position), stdout));
    } else {
        print("  consistent: " + passed);
    }
}

void print_audit_text(const NumberedLevel& level, const model::SolveRequest& request, const model::Audit& audit) {
    print(level.heading() + ": " + request.heuristic + " in " + std::string(name_of(*request.metric)));
    print("  " + coverage_text(audit));
    print_verdicts(*level.puzzle, audit, *request.metric);
    if (audit.mean_share) print("  mean share of the true distance: " + fixed(*audit.mean_share * 100, 1) + "%");
    if (audit.dead_ends == 0) return;
    print("  dead ends spotted: " + grouped(audit.dead_ends_spotted) + " of " + grouped(audit.dead_ends));
}

class Audit final : public Command {
public:
    void declare(Options& options) override {
        input_.declare(options);
        declare_heuristic(options, request_.heuristic);
        declare_metric(options, request_.metric);
        declare_limits(options, request_.limits);
        options.flag("--json", "Print one JSON object for each level", json_);
    }

    Exit run() override {
        input_.collection();
        Watch watch;
        return input_.for_each_level([&](const NumberedLevel& level) {
            model::AuditJob job(level.puzzle, request_);
            const auto progress = [&] {
                return level.heading() + ": " + grouped(job.monitor().statistics().generated) + " states";
            };
            model::Audit audit;
            watch.during({[&] { job.stop(); }, progress}, [&] { audit = job.run(); });
            (json_ ? print_audit_json : print_audit_text)(level, job.request(), audit);
            return audit.overestimate || audit.inconsistency ? Exit::failure : Exit::success;
        });
    }

private:
    Input input_;
    model::SolveRequest request_;
    bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> make_audit() {
    return std::make_unique<Audit>();
}

}  // namespace puzzlescope::cli
