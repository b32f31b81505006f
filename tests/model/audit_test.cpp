// The audit finds what is there and claims no more; and every heuristic is what it declares itself to be.
#include "core/model/inspect/audit.h"

#include <QTest>

#include "core/model/inspect/audit_report.h"
#include "core/model/inspect/state_graph.h"
#include "core/puzzles/catalog.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using model::Position;

namespace {

/// States 0, 1, 2... with these steps out of each and these estimates. The last state is the goal.
class Diagram final : public model::SearchSpace {
public:
    Diagram(std::vector<std::vector<model::Field>> steps, std::vector<Cost> estimates)
        : steps_(std::move(steps)), estimates_(std::move(estimates)) {}

    Position start() override { return {0}; }
    bool is_goal(const Position& position) override { return position[0] + 1U == steps_.size(); }
    void for_each_successor(const Position& position, const Visitor& visit) override {
        if (position[0] == last_straw) throw std::bad_alloc();
        for (const model::Field next : steps_[position[0]]) visit(next, {next});
    }
    [[nodiscard]] std::string step_name(Action step) const override { return "to " + std::to_string(step); }
    [[nodiscard]] const model::PositionPacker& packer() const override { return packer_; }
    Cost estimate(const Position& position) override { return estimates_[position[0]]; }
    model::Explanation explain(const Position& /*position*/) override { return {}; }
    std::unique_ptr<model::Search> search(const search::Settings& /*settings*/,
                                          model::Observer* /*observer*/) override {
        return nullptr;
    }

    int last_straw = -1;  ///< Memory runs out on expanding this state.

private:
    std::vector<std::vector<model::Field>> steps_;
    std::vector<Cost> estimates_;
    model::PositionPacker packer_{1, 256};
};

model::Audit audit(Diagram diagram, int last_straw = -1) {
    search::Monitor monitor;
    diagram.last_straw = last_straw;
    return model::audit([&] { return std::make_unique<Diagram>(diagram); }, monitor);
}

std::vector<std::string> summary(const model::Audit& found) {
    model::AuditTotals totals;
    totals.add(found);
    return summary_of(totals);
}

model::PuzzlePtr fifteen_puzzle() {
    return test::make(tiles::Level{4, {1, 2, 3, 0, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}});
}

}  // namespace

class AuditTest : public QObject {
    Q_OBJECT

private slots:
    void heuristics_are_as_declared_data() {
        QTest::addColumn<std::string>("kind");
        for (const model::Kind* kind : catalog::kinds()) QTest::newRow(kind->name.data()) << std::string(kind->name);
    }

    void heuristics_are_as_declared() {
        QFETCH(std::string, kind);
        for (unsigned seed = 0; seed < 30 && !QTest::currentTestFailed(); ++seed) {
            const model::PuzzlePtr puzzle = test::random_puzzle(kind, seed);
            for (const model::Metric metric : puzzle->kind().metrics.list()) hold_to_declarations(puzzle, metric);
        }
    }

    void the_eight_puzzle_has_its_known_shape() {
        const model::Audit found =
            model::AuditJob(test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}}), {.heuristic = "manhattan"}).run();
        QVERIFY(found.complete);
        QCOMPARE(found.states, 181'440U);
        QCOMPARE(found.optimum, 20);
        QCOMPARE(found.dead_ends, 0U);
        QCOMPARE(found.density.columns, 32);  // The two hardest boards take 31 moves.
        QCOMPARE(found.density.at(0, 0), 1U);
        QCOMPARE(found.density.at(1, 1), 2U);
    }

    void counts_shares_and_dead_ends() {
        const model::Audit found = audit({{{1, 2, 3}, {4}, {}, {}, {}}, {1, 1, 5, infinite_cost, 0}});
        QCOMPARE(found.admissible(), true);
        QCOMPARE(found.consistent(), true);
        QCOMPARE(found.mean_share, 0.75);
        QCOMPARE(found.dead_ends, 2U);
        QCOMPARE(found.dead_ends_spotted, 1U);
    }

    void tells_inconsistent_from_inadmissible() {
        const model::Audit found = audit({{{1}, {2}, {3}, {}}, {3, 1, 1, 0}});
        QCOMPARE(found.admissible(), true);
        QCOMPARE(found.consistent(), false);
        QCOMPARE(found.inconsistency->position, Position{0});
        QCOMPARE(found.inconsistency->step, "to 1");
        QCOMPARE(found.inconsistency->successor_h, 1);
    }

    void shows_the_overestimate_nearest_the_goal() {
        const model::Audit found = audit({{{1}, {2}, {3}, {}}, {infinite_cost, 3, 1, 0}});
        QCOMPARE(found.overestimates, 2U);
        QCOMPARE(found.overestimate->position, Position{1});
        QCOMPARE(found.overestimate->distance, 2);
    }

    void a_goal_above_zero_is_neither() {
        const model::Audit found = audit({{{1}, {}}, {1, 1}});
        QCOMPARE(found.admissible(), false);
        QCOMPARE(found.consistent(), false);
    }

    void an_unexpanded_state_is_no_dead_end() {
        const model::Audit found = audit({{{1, 2}, {}, {3}, {}}, {2, 9, 1, 0}}, 2);
        QVERIFY(!found.complete);
        QCOMPARE(found.ending, search::Ending::memory);
        QCOMPARE(found.dead_ends, 1U);
        QCOMPARE(found.optimum, std::nullopt);
        QCOMPARE(found.admissible(), std::nullopt);
        QCOMPARE(found.consistent(), std::nullopt);
    }

    void a_known_plan_refutes_without_being_the_shortest() {
        // State 1 is 3 steps from the goal by 0 and 2. State 4 is never expanded, so it might lead there sooner.
        const model::Audit found = audit({{{1, 2}, {0, 4}, {5}, {}, {5}, {}}, {2, 4, 1, 0, 1, 0}}, 4);
        QCOMPARE(found.admissible(), false);
        QCOMPARE(found.overestimate->distance, 3);
        QVERIFY(!found.overestimate->exact);
    }

    void a_partial_or_empty_audit_does_not_read_as_a_clean_one() {
        const Diagram diagram{{{1, 2}, {}, {3}, {}}, {2, infinite_cost, 1, 0}};
        model::Audit partial = audit(diagram, 2);
        QVERIFY(!partial.checked_nothing());
        QCOMPARE(summary(partial).at(0), "This audit is partial: every state was checked on 0 of 1 level.");
        QCOMPARE(summary(partial).at(1), "Nothing shows whether it overestimates, as no goal was reached.");
        QCOMPARE(summary(partial).at(2), "Whether it is inconsistent is unknown: no case was found.");

        // The one dead end that the listing proved is spotted, but the search went further.
        QVERIFY(!misses_dead_ends(partial));
        partial.waste = model::Waste{.expanded = 10'000, .lost = 13, .traps = {{{9}, "to 9", 4, 13}}};
        QVERIFY(misses_dead_ends(partial));
        QVERIFY(dead_end_words(partial).ends_with("It misses others, which the search went into."));
        QVERIFY(waste_words(partial).starts_with("A* spent at least 0.1% of its first 10,000 expansions"));

        const model::Audit empty = audit(diagram, 0);
        QVERIFY(empty.checked_nothing());
        QCOMPARE(summary(empty), std::vector<std::string>{"No state was checked, so this audit shows nothing."});
    }

    void an_h_that_is_always_infinite_is_blamed_and_not_the_level() {
        const model::Audit found = audit({{{1, 2}, {}, {3}, {}}, std::vector<Cost>(4, infinite_cost)});
        QCOMPARE(no_estimate_words(found), "h calls solvable states dead, and estimates none whose distance is known.");
        QCOMPARE(dead_end_words(found),
                 "h is infinite on 1 of the 1 state that cannot be won, but also on 3 solvable states.");
        QCOMPARE(no_estimate_words(audit({{{1}, {}, {}}, {1, 1, 0}})), "No state can reach a goal.");
    }

    /// Some of these limits are met just as the table of states grows, which loses that table.
    void a_graph_can_be_asked_after_memory_ran_out() {
        const model::PuzzlePtr puzzle = fifteen_puzzle();
        int lost = 0;
        for (std::size_t kilobytes = 100; kilobytes < 400; ++kilobytes) {
            search::Monitor monitor({.memory_bytes = kilobytes << 10});
            const auto space = puzzle->search_space(puzzle->start(), model::Metric::moves, "zero", monitor);
            model::StateGraph graph(*space, monitor);
            const search::Result result = monitor.run([&] {
                graph.intern(space->start());
                for (;;) graph.expand_next([](Action /*step*/, search::NodeId /*to*/) {});
            });
            QCOMPARE(result.ending, search::Ending::memory);
            const search::NodeId start = graph.find(space->start());
            QVERIFY(start == 0 || start == search::no_node);
            lost += start == search::no_node ? 1 : 0;
        }
        QVERIFY(lost > 0);
    }

    void limits_leave_a_partial_report() {
        for (const search::Limits limits : {search::Limits{.memory_bytes = 4 << 20}, search::Limits{.seconds = 0.1}}) {
            model::AuditJob job(fifteen_puzzle(), {.limits = limits, .heuristic = "manhattan"});
            const model::Audit found = job.run();
            QVERIFY(!found.complete);
            QCOMPARE(found.admissible(), std::nullopt);
            QVERIFY(job.monitor().statistics().peak_memory_bytes <= limits.memory_bytes);
            QCOMPARE(found.ending, limits.seconds < 1 ? search::Ending::time : search::Ending::memory);
            if (found.ending == search::Ending::time) continue;
            QCOMPARE(found.optimum, 3);
            QVERIFY(found.settled > 100 && found.settled < found.states);
        }
    }

private:
    static void hold_to_declarations(const model::PuzzlePtr& puzzle, model::Metric metric) {
        const Cost optimum = test::solve(puzzle, search::Algorithm::bfs, "zero", metric).statistics.best_cost;
        for (const model::HeuristicInfo& info : puzzle->kind().heuristics) {
            const std::string name(info.name);
            const model::Audit found =
                model::AuditJob(puzzle, {.limits = {.seconds = 300}, .heuristic = name, .metric = metric}).run();
            const std::string context = name + " in " + std::string(name_of(metric)) + test::describe(*puzzle);
            QVERIFY2(found.complete && found.optimum == optimum, context.c_str());
            QVERIFY2(!info.admissible.contains(metric) || found.admissible() == true, context.c_str());
            QVERIFY2(!info.consistent.contains(metric) || found.consistent() == true, context.c_str());
        }
    }
};

QTEST_APPLESS_MAIN(AuditTest)
#include "audit_test.moc"
