// The `auto` of Snowman, Rush Hour and jugs, and each of its parts alone, against breadth-first search.
#include <QTest>

#include "core/model/errors.h"
#include "core/model/replay.h"
#include "core/puzzles/rushhour/solver/explorer.h"
#include "core/puzzles/rushhour/solver/refinement.h"
#include "core/puzzles/rushhour/solver/sweep.h"
#include "core/puzzles/snowman/heuristics/pattern_table.h"
#include "core/puzzles/snowman/solver/round_trips.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using model::Metric;
using search::Algorithm;

namespace {

/// Vehicles dropped at random wherever they fit, with the goal in the first one's lane.
model::PuzzlePtr traffic(int columns, int rows, bool wrap, std::size_t vehicles, unsigned seed) {
    std::mt19937 random(seed);
    const auto below = [&](int count) { return static_cast<int>(random() % static_cast<unsigned>(count)); };
    rushhour::Level level{rows, columns, wrap, {{wrap ? columns / 2 + 1 : columns - 1, rows / 2}}};
    level.vehicles.push_back({"goal", {0, rows / 2}, 2, true, true});
    for (int attempt = 0; attempt < 200 && level.vehicles.size() < vehicles; ++attempt) {
        level.vehicles.push_back(
            {std::to_string(attempt), {below(columns), below(rows)}, 2 + below(5) / 4, below(2) == 0});
        const bool in_lane = level.vehicles.back().horizontal && level.vehicles.back().at.y == rows / 2;
        if (in_lane || !test::message_of<model::BadLevel>([&] { test::make(level); }).empty())
            level.vehicles.pop_back();
    }
    return test::make(level);
}

model::PuzzlePtr open_field(int side) {
    std::vector<std::string> board(side, std::string(side, ' '));
    board[0][0] = '?';
    board[side / 4][side / 3] = 's';
    board[side - 3][2] = 'b';
    board[2][side - 4] = 'm';
    board[side / 2][side - 3] = 'X';
    return test::make(snowman::Level{board});
}

Cost optimum(const model::PuzzlePtr& puzzle, Metric metric = Metric::moves) {
    return test::solve(puzzle, Algorithm::bfs, "zero", metric).statistics.best_cost;
}

struct PortableSweep : rushhour::Sweep {
    PortableSweep(const rushhour::Rules& rules, const model::Position& from, Metric metric, search::Monitor& monitor)
        : Sweep(rules, from, metric, monitor) {
        stay_portable();
    }
};

/// One Rush Hour strategy, alone and to its end.
template <class Strategy>
search::Statistics alone(const model::PuzzlePtr& puzzle, Metric metric) {
    search::Monitor monitor({}, {}, [&](const Plan& plan, Cost cost) {
        const model::Replay played = model::replay(*puzzle, puzzle->start(), plan);
        QVERIFY(played.solves);
        QCOMPARE(played.score.in(metric), cost);
    });
    Strategy strategy(dynamic_cast<const rushhour::Puzzle&>(*puzzle).rules(), puzzle->start(), metric, monitor);
    while (strategy.take_turn()) {
    }
    return monitor.statistics();
}

}  // namespace

class SolversTest : public QObject {
    Q_OBJECT

private slots:
    void auto_agrees_with_breadth_first_search() {
        for (const char* kind : {"snowman", "rushhour", "jugs"}) {
            for (unsigned seed = 100; seed < 200; ++seed) {
                const model::PuzzlePtr puzzle = test::random_puzzle(kind, seed);
                const search::Statistics found =
                    test::solve(puzzle, Algorithm::automatic, "", Metric::moves).statistics;
                QVERIFY2(found.best_cost == optimum(puzzle) && found.lower_bound == found.best_cost,
                         test::describe(*puzzle).c_str());
            }
        }
    }

    void each_rush_hour_strategy_agrees_with_breadth_first_search() {
        std::vector<model::PuzzlePtr> puzzles;
        for (unsigned seed = 0; seed < 200; ++seed) puzzles.push_back(test::random_puzzle("rushhour", seed));
        for (unsigned seed = 0; seed < 12; ++seed) {
            puzzles.push_back(traffic(6, 6, false, 13, seed));
            puzzles.push_back(traffic(5, 6, true, 10, seed));
            puzzles.push_back(traffic(8, 3, false, 7, seed));
        }
        Cost longest = 0;
        for (const model::PuzzlePtr& puzzle : puzzles) {
            if (puzzle->is_goal(puzzle->start())) continue;
            for (const Metric metric : {Metric::moves, Metric::slides}) {
                const Cost truth = optimum(puzzle, metric);
                if (truth < infinite_cost) longest = std::max(longest, truth);
                for (const search::Statistics& found :
                     {alone<rushhour::Sweep>(puzzle, metric), alone<rushhour::Refinement>(puzzle, metric)}) {
                    QVERIFY2(found.best_cost == truth && found.lower_bound == truth, test::describe(*puzzle).c_str());
                }
                QCOMPARE(alone<PortableSweep>(puzzle, metric).generated,
                         alone<rushhour::Sweep>(puzzle, metric).generated);
                QCOMPARE(alone<rushhour::Explorer>(puzzle, metric).best_cost < infinite_cost, truth < infinite_cost);
            }
        }
        QVERIFY(longest > 10);
    }

    void a_wide_board_of_loose_traffic_is_proved() {
        for (const Metric metric : {Metric::moves, Metric::slides}) {
            QVERIFY(test::solve(traffic(60, 60, true, 80, 1), Algorithm::automatic, "", metric).optimal());
        }
    }

    /// A knock moves a ball without the robot, which is where a bound on the robot's steps could go wrong.
    void the_snowman_bounds_hold_along_optimal_plans() {
        int checked = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            const model::PuzzlePtr puzzle = test::random_puzzle("snowman", seed);
            const Plan plan = test::solve(puzzle, Algorithm::astar).plan.value_or(Plan{});
            const snowman::Rules& rules = dynamic_cast<const snowman::Puzzle&>(*puzzle).rules();
            search::Monitor monitor;
            const snowman::PushDistance distance(rules);
            const snowman::RoundTrips bound(rules, distance, monitor);
            const std::array<snowman::PatternTable, 3> pairs{{{rules, distance, snowman::ball_pairs[0], monitor},
                                                              {rules, distance, snowman::ball_pairs[1], monitor},
                                                              {rules, distance, snowman::ball_pairs[2], monitor}}};
            model::Position position = puzzle->start();
            for (std::size_t step = 0; step < plan.size(); puzzle->apply(position, plan[step++]), ++checked) {
                const snowman::Layout layout = snowman::layout_of(position);
                const Cost greatest = std::max({bound(layout), pairs[0](layout), pairs[1](layout), pairs[2](layout)});
                QVERIFY2(greatest <= static_cast<Cost>(plan.size() - step), test::describe(*puzzle).c_str());
            }
        }
        QVERIFY(checked > 1000);
    }

    /// A long tail takes the floor past what fits in a bitboard.
    void snowman_walks_alike_on_large_boards() {
        for (unsigned seed = 0; seed < 10; ++seed) {
            const model::PuzzlePtr small = test::random_puzzle("snowman", seed);
            snowman::Level level = dynamic_cast<const snowman::Puzzle&>(*small).level();
            level.board.back() += std::string(30, ' ');
            const model::PuzzlePtr puzzle = test::make(level);
            QCOMPARE(test::solve(puzzle, Algorithm::automatic).statistics.best_cost,
                     test::solve(puzzle, Algorithm::astar).statistics.best_cost);
        }
    }

    void a_given_plan_is_shortened_to_the_optimum() {
        for (const model::PuzzlePtr& puzzle :
             {open_field(6), traffic(6, 6, true, 6, 2), test::make(jugs::Level{{7, 11, 13}, {0, 0, 0}, {{}, 5, 0}})}) {
            const model::SolveResult wandering = test::solve(puzzle, Algorithm::dfs);
            const model::SolveResult result = model::solve(puzzle, {.limits = {}, .known_plan = wandering.plan});
            QVERIFY(result.optimal());
            QVERIFY(result.statistics.best_cost < wandering.statistics.best_cost);
            QCOMPARE(result.statistics.best_cost, test::solve(puzzle, Algorithm::astar).statistics.best_cost);
        }
    }

    void levels_past_proving_still_get_a_plan() {
        for (const model::PuzzlePtr& puzzle :
             {open_field(128),
              test::make(jugs::Level{{7919, 9973, 6007, 4001, 2003}, {0, 0, 0, 0, 0}, {{}, {}, {}, {}, {}}, 9001}),
              test::make(jugs::Level{{9973, 7919, 6007, 4001, 2003}, {0, 0, 0, 0, 0}, {0, 17, 1234, {}, 2003}})}) {
            QVERIFY(model::solve(puzzle, {.limits = {.first_plan_only = true}}).plan);
        }
    }

    void the_memory_limit_ends_the_search() {
        const model::SolveResult result = model::solve(open_field(20), {.limits = {.memory_bytes = 1 << 20}});
        QCOMPARE(result.ending, search::Ending::memory);
        QVERIFY(result.statistics.peak_memory_bytes <= 1 << 20);
        QVERIFY(!result.optimal());
    }
};

QTEST_APPLESS_MAIN(SolversTest)
#include "solvers_test.moc"
