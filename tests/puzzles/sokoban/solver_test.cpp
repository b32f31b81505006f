// Sokoban's `auto`, and each of its searches alone, against breadth-first search; and how it keeps to its limits.
#include "core/puzzles/sokoban/solver/solver.h"

#include <thread>

#include <QTest>

#include "core/model/replay.h"
#include "core/puzzles/sokoban/solver/finding/feature_search.h"
#include "core/puzzles/sokoban/solver/finding/greedy_search.h"
#include "core/puzzles/sokoban/solver/finding/planner.h"
#include "core/puzzles/sokoban/solver/paths/optimal_search.h"
#include "core/puzzles/sokoban/solver/paths/shortener.h"
#include "core/puzzles/sokoban/solver/worker.h"
#include "tests/support/levels.h"
#include "tests/support/warehouses.h"

using namespace puzzlescope;
using namespace sokoban::solver;
using model::Metric;

namespace {

constexpr Work endless = ~Work{0} / 2;

struct Case {
    test::Warehouse puzzle;
    Metric metric;
    Cost optimum;

    [[nodiscard]] std::string description() const { return std::string(name_of(metric)) + test::describe(*puzzle); }
};

/// Runs some work under a monitor that replays every plan.
search::Result refereed(const test::Warehouse& puzzle, Metric metric, search::Limits limits,
                        const std::function<void(search::Monitor&)>& work) {
    search::Monitor monitor(limits, {}, [&](const Plan& plan, Cost cost) {
        const model::Replay played = model::replay(*puzzle, puzzle->start(), plan);
        if (!played.solves || played.score.in(metric) != cost) throw std::logic_error(test::describe(*puzzle));
    });
    return monitor.run([&] { work(monitor); });
}

search::Result solve_with(const Case& level, const Techniques& techniques, search::Limits limits) {
    return refereed(level.puzzle, level.metric, limits, [&](search::Monitor& monitor) {
        if (solve(level.puzzle->rules(), level.puzzle->start(), level.metric, monitor, techniques)) return;
        level.puzzle->solve(level.puzzle->start(), level.metric, monitor);
    });
}

/// Gives a search the tests of both directions, if the level has one solved layout and no box that is plainly lost.
std::optional<search::Statistics> alone(const Case& level,
                                        const std::function<void(Deadlocks&, Deadlocks&, Meter&)>& work) {
    const Board board(level.puzzle->rules(), level.puzzle->start());
    Layout solved;
    for (const sokoban::Group& group : board.groups())
        solved.insert(solved.end(), group.storage.begin(), group.storage.end());
    if (!board.finishes_anywhere()) return std::nullopt;
    if (board.is_lost() || level.optimum == 0 || solved.size() != board.box_count()) return std::nullopt;
    bool has_run = false;
    const search::Result result = refereed(level.puzzle, level.metric, {}, [&](search::Monitor& monitor) {
        Meter meter(monitor);
        const Problem forward = Problem::forward(board, meter);
        if (forward.targets().size() != solved.size() || forward.distance(board.start()) >= never) return;
        const Problem backward = Problem::backward(board, solved, meter);
        Deadlocks pushing(forward, {}, meter);
        Deadlocks pulling(backward, {}, meter);
        work(pushing, pulling, meter);
        has_run = true;
    });
    return has_run ? std::optional(result.statistics) : std::nullopt;
}

/// Whether the solver gets as far as starting its other threads. That goes by counted work, and not by the clock.
bool outlasts_quick_proof(const Case& level) {
    const Board board(level.puzzle->rules(), level.puzzle->start());
    const bool is_plain = level.optimum == infinite_cost || level.puzzle->is_goal(level.puzzle->start());
    if (is_plain || board.box_count() == 0) return false;
    bool is_settled = true;
    refereed(level.puzzle, level.metric, {}, [&](search::Monitor& monitor) {
        Meter meter(monitor);
        Context context{&board, level.metric, {}, Problem::forward(board, meter)};
        monitor.prove_bound(context.forward.distance(board.start()));
        is_settled = Worker(context, 0, 2, monitor).try_quick_proof();
    });
    return !is_settled;
}

/// A room of storage behind a door, which has to be filled from the back.
test::Warehouse storeroom() {
    return std::make_shared<sokoban::Puzzle>(sokoban::Level{{
        "....  #           ",
        "....  # $ $ # $ $ ",
        "....     $  #  $  ",
        "....  # $ $   $ $ ",
        "#######  $  #  $  ",
        "####### $ $ # $ $ ",
        "#######     #    @",
    }});
}

/// The most that the solver's searches take: no outer wall, and 1,024 boxes, each a step from storage.
test::Warehouse largest() {
    std::vector<std::string> board(128, std::string(128, ' '));
    for (int box = 0; box < 1024; ++box) board[box / 32 * 4 + 1].replace(box % 32 * 4 + 1, 2, "$.");
    board[0][0] = '@';
    return std::make_shared<sokoban::Puzzle>(sokoban::Level{board});
}

}  // namespace

class SolverTest : public QObject {
    Q_OBJECT

private slots:
    /// A corridor that winds through the lower half of 250x250 cells.
    void the_longest_walks_are_counted() {
        constexpr std::size_t top = 112;
        std::vector<std::string> board(250, std::string(250, '#'));
        for (std::size_t y = top; y < 249; y += 2) board[y].assign(250, ' ');
        for (std::size_t y = top + 1; y < 249; y += 2) board[y][y % 4 == 1 ? 249 : 0] = ' ';
        board[top][0] = '@';
        board[248].replace(248, 2, "$.");
        const auto puzzle = std::make_shared<sokoban::Puzzle>(sokoban::Level{board});
        const model::SolveResult result = model::solve(puzzle, {.limits = {}});
        QVERIFY(result.optimal());
        QCOMPARE(result.statistics.best_cost, 68 * 251 + 248);
    }

    /// Small levels of every sort, larger solvable ones, and positions in mid-game, many of them lost.
    void initTestCase() {
        const auto add = [&](const model::PuzzlePtr& puzzle) {
            for (const Metric metric : {Metric::moves, Metric::pushes}) {
                const Cost optimum = test::solve(puzzle, search::Algorithm::bfs, "zero", metric).statistics.best_cost;
                cases_.push_back({std::dynamic_pointer_cast<const sokoban::Puzzle>(puzzle), metric, optimum});
            }
        };
        for (unsigned seed = 0; seed < 100; ++seed) add(test::random_puzzle("sokoban", seed));
        for (unsigned seed = 0; seed < 100; ++seed) {
            const test::Warehouse puzzle = test::warehouse(6, seed % 3 == 2 ? 3 : 4, seed);
            add(puzzle);
            add(test::finishing_on_storage(*puzzle, seed));
            // With every box stored, the player may have only a walk left, or may have to push one away and back.
            const Plan plan = model::solve(puzzle, {.limits = {}}).plan.value_or(Plan());
            add(test::finishing_on_storage(*puzzle->starting_at(model::replay(*puzzle, puzzle->start(), plan).end),
                                           seed));
            const std::vector<model::Position> positions = test::wander(*puzzle, 25, seed);
            if (!positions.empty()) add(puzzle->starting_at(positions.back()));
        }
        QVERIFY(std::ranges::count(cases_, infinite_cost, &Case::optimum) > 50);
        QVERIFY(std::ranges::count_if(cases_,
                                      [](const Case& each) { return each.optimum > 20 && each.optimum < 999; }) > 20);
    }

    void auto_agrees_with_breadth_first_search() {
        const std::array<Techniques, 3> settings{
            {{}, {.corral_search = false}, {.freeze = false, .matching = false, .corral_pruning = false}}};
        for (const Case& level : cases_) {
            for (const Techniques& techniques : settings) {
                const search::Statistics found = solve_with(level, techniques, {.threads = 2}).statistics;
                QVERIFY2(found.best_cost == level.optimum && found.lower_bound == level.optimum,
                         level.description().c_str());
            }
        }
        const auto shared = std::ranges::count_if(cases_, outlasts_quick_proof);
        QVERIFY2(shared >= 3, std::to_string(shared).c_str());
    }

    /// The quick proof settles nearly all of those before a second thread starts. These levels outlast it.
    void two_threads_agree_with_a_star() {
        int shared = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            Case level{test::warehouse(9, 5, seed), seed % 2 == 0 ? Metric::moves : Metric::pushes, 0};
            if (!outlasts_quick_proof(level)) continue;
            ++shared;
            level.optimum =
                test::solve(level.puzzle, search::Algorithm::astar, "matching", level.metric).statistics.best_cost;
            const search::Statistics found = solve_with(level, {}, {.threads = 2}).statistics;
            QVERIFY2(found.best_cost == level.optimum && found.lower_bound == level.optimum,
                     level.description().c_str());
        }
        QVERIFY2(shared >= 8, std::to_string(shared).c_str());
    }

    void feature_space_search_settles_whether_there_is_a_plan() {
        for (const Case& level : cases_) {
            const search::Result result =
                solve_with(level, {.rally = false, .wide_search = false, .optimal_search = false},
                           {.threads = 1, .first_plan_only = true});
            QVERIFY2(
                result.status == (level.optimum < infinite_cost ? search::Status::solved : search::Status::unsolvable),
                level.description().c_str());
        }
    }

    /// Each level is there twice, so one copy goes to the rally and the other to the wide searches.
    void aimed_searches_find_a_plan_if_there_is_one() {
        for (const Case& level : cases_) {
            const bool by_rally = level.metric == Metric::moves;
            const search::Result result = solve_with(
                level, {.feature_search = false, .rally = by_rally, .wide_search = !by_rally, .optimal_search = false},
                {.threads = 1, .first_plan_only = true});
            QVERIFY2(result.plan.has_value() == (level.optimum < infinite_cost), level.description().c_str());
        }
    }

    void greedy_search_settles_whether_there_is_a_plan() {
        int solved = 0;
        int refuted = 0;
        for (const Case& level : cases_) {
            alone(level, [&](Deadlocks& pushing, Deadlocks&, Meter& meter) {
                const bool has_plan = GreedySearch(pushing, meter).run(endless).has_value();
                QVERIFY2(has_plan == (level.optimum < infinite_cost), level.description().c_str());
                ++(has_plan ? solved : refuted);
            });
        }
        QVERIFY(solved > 100);
        QVERIFY(refuted >= 5);
    }

    void backward_searches_agree_with_breadth_first_search() {
        int searched = 0;
        for (const Case& level : cases_) {
            const auto proved = alone(level, [&](Deadlocks&, Deadlocks& pulling, Meter& meter) {
                OptimalSearch(pulling, level.metric, meter).run(endless);
            });
            if (!proved) continue;
            QVERIFY2(proved->best_cost == level.optimum && proved->lower_bound == level.optimum,
                     level.description().c_str());
            const auto found = alone(level, [&](Deadlocks& pushing, Deadlocks& pulling, Meter& meter) {
                PackingPlan plan = plan_packing(pushing, Supply::each_start, 0, 100'000, meter);
                Trails trails(pushing.problem(), &pulling.problem(), meter);
                if (const auto route = FeatureSearch(pulling, trails, std::move(plan), {}, 0, meter).run(endless)) {
                    offer(pulling.problem().board(), *route, level.metric, meter);
                }
            });
            QVERIFY2(found && (found->best_cost < infinite_cost) == (level.optimum < infinite_cost),
                     level.description().c_str());
            ++searched;
        }
        QVERIFY(searched > 80);
    }

    /// With no more boxes than the widest vicinity lets stray, shortening alone must get to the optimum.
    void a_wandering_plan_is_shortened_to_the_optimum() {
        int shortened = 0;
        for (const Case& level : cases_) {
            if (level.optimum == infinite_cost) continue;
            const model::SolveResult wandering =
                test::solve(level.puzzle, search::Algorithm::dfs, "matching", level.metric);
            const auto found = alone(level, [&](Deadlocks& pushing, Deadlocks&, Meter& meter) {
                Shortener shortener(pushing,
                                    route_of(pushing.problem().board(), wandering.plan.value_or(Plan()), meter),
                                    level.metric, meter);
                while (!shortener.is_finished()) shortener.run(endless);
            });
            if (!found) continue;
            QVERIFY2(found->best_cost == level.optimum, level.description().c_str());
            shortened += found->best_cost < wandering.statistics.best_cost ? 1 : 0;
        }
        QVERIFY(shortened > 30);
    }

    void shortening_counts_the_last_walk() {
        int shortened = 0;
        for (const Case& level : cases_) {
            const Board board(level.puzzle->rules(), level.puzzle->start());
            if (board.finishes_anywhere() || level.optimum == infinite_cost || board.box_count() == 0) continue;
            const model::SolveResult wandering =
                test::solve(level.puzzle, search::Algorithm::dfs, "matching", level.metric);
            const search::Result found = refereed(level.puzzle, level.metric, {}, [&](search::Monitor& monitor) {
                Meter meter(monitor);
                const Problem forward = Problem::forward(board, meter);
                Deadlocks pushing(forward, {}, meter);
                Shortener shortener(pushing, route_of(board, wandering.plan.value_or(Plan()), meter), level.metric,
                                    meter);
                while (!shortener.is_finished()) shortener.run(endless);
            });
            QVERIFY2(found.statistics.best_cost == level.optimum, level.description().c_str());
            shortened += level.optimum < wandering.statistics.best_cost ? 1 : 0;
        }
        QVERIFY(shortened > 30);
    }

    void a_player_that_must_end_on_storage() {
        const auto make = [](const char* row) {
            return test::make(sokoban::Level{{row}, {}, sokoban::Finish::on_storage});
        };
        const model::SolveResult result = model::solve(make(". @$."), {.metric = Metric::pushes});
        QCOMPARE(result.plan, make(". @$.")->read_plan("Rlll"));
        QCOMPARE(result.statistics.best_cost, 1);
        QCOMPARE(model::solve(make(".@$. .")).statistics.best_cost, 3);
        QCOMPARE(model::solve(make("@$. .")).statistics.best_cost, 4);
        QCOMPARE(test::estimate(*make(".  @*"), "matching"), 3);
        const auto no_room = make("@$.#.");
        QCOMPARE(model::solve(no_room).status, search::Status::unsolvable);
        QCOMPARE(no_room->find_deadlock(no_room->start()).value_or(model::Deadlock()).pieces,
                 (std::vector<Cell>{{0, 0}}));
    }

    void a_corridor_is_packed_from_its_end() {
        const auto puzzle = std::make_shared<sokoban::Puzzle>(sokoban::Level{{"####     ", "...  $$$ ", "####    @"}});
        std::vector<Cell> order;
        alone({puzzle, Metric::moves, 1}, [&](Deadlocks&, Deadlocks& pulling, Meter& meter) {
            for (const PackingPlan::Step& step : plan_packing(pulling, Supply::main_basin, 0, endless, meter).steps) {
                order.push_back(puzzle->rules().grid().cell(step.to));
            }
        });
        QCOMPARE(order, (std::vector<Cell>{{0, 1}, {1, 1}, {2, 1}}));
    }

    void a_level_past_proving_gets_the_same_plan_each_time() {
        const auto first_plan = [] {
            return model::solve(storeroom(), {.limits = {.threads = 1, .first_plan_only = true}});
        };
        const model::SolveResult result = first_plan();
        QVERIFY(result.plan && !result.optimal());
        QVERIFY(result.statistics.lower_bound >= 16);
        QCOMPARE(first_plan().plan, result.plan);
    }

    /// A budget of the nodes that finding takes runs out as the trim begins.
    void a_first_plan_outlasts_a_stop_during_its_trim() {
        const Case level{storeroom(), Metric::moves, 0};
        search::Limits limits{.threads = 1, .first_plan_only = true};
        const search::Result untrimmed = solve_with(level, {.shortening = false}, limits);
        const search::Result trimmed = solve_with(level, {}, limits);
        QVERIFY(trimmed.statistics.expanded > untrimmed.statistics.expanded);

        limits.max_expanded = untrimmed.statistics.expanded;
        const search::Result stopped = solve_with(level, {}, limits);
        QCOMPARE(stopped.ending, search::Ending::budget);
        QVERIFY(stopped.plan);
        QVERIFY(stopped.statistics.best_cost <= untrimmed.statistics.best_cost);
    }

    void a_given_plan_is_improved() {
        const model::PuzzlePtr puzzle = storeroom();
        Plan plan = puzzle->read_plan("udud");
        const Plan found = model::solve(puzzle, {.limits = {.first_plan_only = true}}).plan.value_or(Plan());
        plan.insert(plan.end(), found.begin(), found.end());
        model::SolveJob job(puzzle, {.limits = {}, .known_plan = plan});
        std::jthread watcher([&](const std::stop_token& done) {
            while (!done.stop_requested() && job.monitor().best_cost() >= std::ssize(found)) std::this_thread::yield();
            job.stop();
        });
        const model::SolveResult result = job.run();
        QCOMPARE(result.improvements.front().cost, std::ssize(plan));
        QVERIFY(result.statistics.best_cost < std::ssize(found));
        QCOMPARE(result.ending, search::Ending::cancelled);
    }

    void limits_end_the_search() {
        for (const test::Warehouse& puzzle : {largest(), storeroom()}) {
            QCOMPARE(model::solve(puzzle, {.limits = {.seconds = 0.05}}).ending, search::Ending::time);
            const model::SolveResult result = model::solve(puzzle, {.limits = {.memory_bytes = 1 << 17}});
            QCOMPARE(result.ending, search::Ending::memory);
            QVERIFY(result.statistics.peak_memory_bytes <= 1 << 17);
        }
    }

    void walled_off_boxes_are_scenery_if_stored() {
        QCOMPARE(model::solve(test::make(sokoban::Level{{"@$ .# * ."}})).statistics.best_cost, 2);
        QCOMPARE(model::solve(test::make(sokoban::Level{{"@$ .# $ ."}})).status, search::Status::unsolvable);
    }

private:
    std::vector<Case> cases_;
};

QTEST_APPLESS_MAIN(SolverTest)
#include "solver_test.moc"
