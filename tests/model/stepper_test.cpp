// Stepping is the same search as a plain run, and going back shows just what was there.
#include "core/model/inspect/stepper.h"

#include <QTest>

#include "core/puzzles/catalog.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using search::Algorithm;

namespace {

model::PuzzlePtr eight_puzzle() {
    return test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}});
}

std::vector<Cell> blank_cell(const model::Position& position) {
    const auto at = static_cast<int>(std::ranges::find(position, 0) - position.begin());
    return {{at % 3, at / 3}};
}

const model::Frame& go_to(model::Stepper& stepper, std::uint64_t visit) {
    stepper.aim_at_visit(visit);
    stepper.pursue();
    return stepper.frame();
}

}  // namespace

class StepperTest : public QObject {
    Q_OBJECT

private slots:
    void counts_match_a_plain_run() {
        for (const model::Kind* kind : catalog::kinds()) {
            for (unsigned seed = 0; seed < 6; ++seed) {
                const model::PuzzlePtr puzzle = test::random_puzzle(kind->name, seed);
                for (const search::AlgorithmInfo& info : search::algorithms) {
                    if (info.algorithm != Algorithm::automatic) step_to_the_end(puzzle, info);
                }
            }
        }
    }

    void it_can_be_aimed_before_its_first_step() {
        const model::SolveRequest request{.settings = {.algorithm = Algorithm::astar}, .heuristic = "manhattan"};
        model::Stepper to_plan(eight_puzzle(), request);
        to_plan.aim_at_next_plan();
        to_plan.pursue();
        QVERIFY(to_plan.frame().visit.is_goal);
        QCOMPARE(to_plan.frame().visit.node.g, 20);

        model::Stepper to_layer(eight_puzzle(), request);
        to_layer.aim_at_next_layer();
        to_layer.pursue();
        QCOMPARE(to_layer.frame().visit.node.f, test::estimate(*eight_puzzle(), "manhattan") + 2.0);
    }

    void shows_each_successor_with_its_verdict() {
        model::Stepper stepper(test::make(tiles::Level{3, {1, 2, 5, 3, 4, 0, 6, 7, 8}}),
                               {.settings = {.algorithm = Algorithm::astar}, .heuristic = "manhattan"});
        QCOMPARE(go_to(stepper, 0).visit.node.h, 3);
        const model::Frame& frame = go_to(stepper, 2);
        QCOMPARE(frame.visit.node.g, 1);
        QCOMPARE(frame.visit.node.f, 3.0);
        QCOMPARE(frame.visit.successors.size(), 2U);
        QCOMPARE(frame.visit.successors[0].step_name, "Down");
        QCOMPARE(frame.visit.successors[0].verdict, search::Verdict::duplicate);
        QCOMPARE(frame.visit.successors[1].verdict, search::Verdict::kept);
        QCOMPARE(frame.frontier_size, 3U);
        QCOMPARE(frame.frontier_head.front().state, frame.visit.successors[1].node.state);
        QCOMPARE(stepper.tree().size(), 5U);
        QCOMPARE(stepper.tree().back().parent, 1U);
    }

    void going_back_restores_everything() {
        for (const Algorithm algorithm : {Algorithm::bfs, Algorithm::idastar, Algorithm::beam}) {
            model::Stepper stepper(eight_puzzle(), {.settings = {algorithm}, .heuristic = "displaced"}, blank_cell);
            const model::Frame before = go_to(stepper, 40);
            const std::size_t tree_size = stepper.tree().size();
            for (const std::uint64_t ahead : {41U, 150U, 900U}) {
                QCOMPARE(go_to(stepper, ahead).visit.number, ahead);
                const model::Frame& after = go_to(stepper, 40);
                QCOMPARE(after.visit.node.state, before.visit.node.state);
                QCOMPARE(after.statistics.generated, before.statistics.generated);
                QCOMPARE(after.frontier_size, before.frontier_size);
                QVERIFY(after.heat == before.heat);
                QCOMPARE(stepper.tree().size(), tree_size);
            }
            std::uint64_t heat = 0;
            for (const auto& [cell, count] : before.heat) heat += count;
            QCOMPARE(heat, 40U);
        }
    }

    void layers_rise_by_two_on_tiles() {
        for (const Algorithm algorithm : {Algorithm::astar, Algorithm::idastar}) {
            model::Stepper stepper(eight_puzzle(), {.settings = {algorithm}, .heuristic = "manhattan"});
            for (double f = go_to(stepper, 0).visit.node.f + 2; f <= 20; f += 2) {
                stepper.aim_at_next_layer();
                stepper.pursue();
                const model::Visit& visit = stepper.frame().visit;
                QCOMPARE(algorithm == Algorithm::astar ? visit.node.f : visit.round_limit, f);
            }
        }
    }

    void stops_at_each_plan_of_an_anytime_search() {
        const model::SolveRequest request{.settings = {Algorithm::anytime_wastar, 9}, .heuristic = "manhattan"};
        const model::SolveResult plain = model::solve(eight_puzzle(), request);
        QVERIFY(plain.improvements.size() > 1);
        model::Stepper stepper(eight_puzzle(), request);
        stepper.pursue();
        for (const search::Improvement& improvement : plain.improvements) {
            stepper.aim_at_next_plan();
            stepper.pursue();
            QCOMPARE(stepper.frame().statistics.best_cost, improvement.cost);
        }
    }

    void the_tree_and_the_memory_are_bounded() {
        model::Stepper stepper(eight_puzzle(), {.settings = {Algorithm::dfs}, .limits = {.memory_bytes = 400'000}});
        QCOMPARE(go_to(stepper, 1'000'000).outcome, search::Status::memory);
        QCOMPARE(stepper.tree().size(), model::Recorder::most_tree_nodes);
        QCOMPARE(go_to(stepper, 5).outcome, std::nullopt);
    }

private:
    static void step_to_the_end(const model::PuzzlePtr& puzzle, const search::AlgorithmInfo& info) {
        const model::SolveRequest request{.settings = {info.algorithm, 2, search::CycleCheck::full, {.g = 24}},
                                          .limits = {.seconds = 120}};
        const model::SolveResult plain = model::solve(puzzle, request);
        model::Stepper stepper(puzzle, request);
        for (std::uint64_t visit = 0; !go_to(stepper, visit).outcome;) visit += visit < 50 ? 1 : visit;
        const std::string context = std::string(info.name) + test::describe(*puzzle);
        const search::Statistics& stepped = stepper.frame().statistics;
        QVERIFY2(stepper.frame().outcome == plain.status, context.c_str());
        QVERIFY2(stepped.expanded == plain.statistics.expanded, context.c_str());
        QVERIFY2(stepped.generated == plain.statistics.generated, context.c_str());
        QVERIFY2(stepped.max_depth == plain.statistics.max_depth, context.c_str());
        QVERIFY2(stepped.best_cost == plain.statistics.best_cost, context.c_str());
    }
};

QTEST_APPLESS_MAIN(StepperTest)
#include "stepper_test.moc"
