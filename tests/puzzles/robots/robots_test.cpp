// The robots' rules and notation, and their solver and each of its parts against a plain breadth-first search.
#include <deque>
#include <set>

#include <QTest>

#include "core/model/errors.h"
#include "core/model/replay.h"
#include "core/puzzles/robots/solver/scout.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using model::Metric;

namespace {

model::PuzzlePtr make(std::vector<std::string> board, std::vector<Cell> order = {}) {
    return test::make(robots::Level{std::move(board), std::move(order)});
}

/// On the rules alone, with no canonical form, so it shares nothing with the solver.
Cost plain_optimum(const model::Puzzle& puzzle) {
    std::set<model::Position> seen{puzzle.start()};
    for (std::deque<std::pair<model::Position, Cost>> queue{{puzzle.start(), 0}}; !queue.empty(); queue.pop_front()) {
        const auto& [position, cost] = queue.front();
        if (puzzle.is_goal(position)) return cost;
        for (const Action action : puzzle.actions(position)) {
            model::Position next = position;
            puzzle.apply(next, action);
            if (seen.insert(next).second) queue.emplace_back(std::move(next), cost + 1);
        }
    }
    return infinite_cost;
}

/// Tight enough for robots to be in each other's way, and for a box to close a door.
model::PuzzlePtr cramped(unsigned seed) {
    std::mt19937 random(seed);
    std::vector<std::string> board(4, std::string(6, ' '));
    const auto drop = [&](char letter, unsigned rim) {
        for (;;) {
            char& there = board[rim + random() % (4 - 2 * rim)][rim + random() % (6 - 2 * rim)];
            if (there == ' ') return there = letter;
        }
    };
    for (unsigned box = 0; box < 2 + seed % 2; ++box) drop('$', 1);
    for (unsigned box = 0; box < 2 + seed % 2; ++box) drop('.', 0);
    for (unsigned robot = 0; robot < (seed % 2 == 0 ? 3 : 2); ++robot) drop('@', 0);
    for (unsigned wall = 0; wall < 2 + seed % 5; ++wall) drop('#', 0);
    return make(board);
}

struct Case {
    model::PuzzlePtr puzzle;
    Cost optimum;
};

/// One strategy to its end, under a monitor that replays every plan.
template <class Make>
search::Statistics alone(const model::PuzzlePtr& puzzle, robots::PushDomain::Reach reach, Make make_strategy) {
    search::Monitor monitor({}, {}, [&](const Plan& plan, Cost cost) {
        const model::Replay played = model::replay(*puzzle, puzzle->start(), plan);
        if (!played.solves || played.score.in(Metric::moves) != cost) throw std::logic_error(test::describe(*puzzle));
    });
    const robots::Rules& rules = dynamic_cast<const robots::Puzzle&>(*puzzle).rules();
    const sokoban::Matching matching(rules.warehouse(), Metric::moves, monitor);
    const robots::Bound bound(rules, matching, robots::Bound::Parts::pushes_and_walk, monitor);
    const robots::PushDomain domain(rules, rules.start(), bound, reach);
    for (auto strategy = make_strategy(rules, domain, bound, monitor); strategy.take_turn();) {
    }
    return monitor.statistics();
}

}  // namespace

class RobotsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            const model::PuzzlePtr puzzle = test::random_puzzle("robots", seed);
            cases_.push_back({puzzle, plain_optimum(*puzzle)});
            QCOMPARE(test::solve(puzzle, search::Algorithm::bfs).statistics.best_cost, cases_.back().optimum);
        }
        for (unsigned seed = 0; seed < 400; ++seed) {
            const model::PuzzlePtr puzzle = cramped(seed);
            if (test::estimate(*puzzle, "matching") == infinite_cost && seed % 10 != 0) continue;
            cases_.push_back({puzzle, test::solve(puzzle, search::Algorithm::bfs).statistics.best_cost});
        }
        QVERIFY(std::ranges::count(cases_, infinite_cost, &Case::optimum) > 30);
        QVERIFY(std::ranges::count_if(cases_,
                                      [](const Case& each) { return each.optimum > 12 && each.optimum < 999; }) > 30);
    }

    void robots_block_each_other_and_boxes() {
        const auto puzzle = make({"#######", "#@$@ .#", "# @   #", "#######"}, {{3, 1}, {1, 1}, {2, 2}});
        QCOMPARE(test::legal_actions(*puzzle), "0 right; 0 down; 1 down; 2 right; 2 left");
        QCOMPARE(puzzle->picture(test::play(*puzzle, "a:rr b:R"))[1], "# b$ A#");
        QCOMPARE(test::estimate(*puzzle, "displaced"), 1);
        QCOMPARE(test::estimate(*puzzle, "manhattan"), 3);
        QCOMPARE(model::solve(puzzle).statistics.best_cost, 4);
    }

    void plans_name_their_robots() {
        const auto puzzle = make({"@$ .", "@   "});
        const Plan plan = puzzle->read_plan("b:r a:2r");
        QCOMPARE(puzzle->write_plan(puzzle->start(), plan), "b:r a:RR");
        QCOMPARE(puzzle->read_plan("1 right, 0 right, 0 right"), plan);
        QVERIFY(!test::message_of<model::BadPlan>([&] { (void)puzzle->read_plan("k:r"); }).empty());
        const auto lone = make({"@$ ."});
        QCOMPARE(lone->write_plan(lone->start(), lone->read_plan("rr")), "RR");
    }

    void bad_levels_are_refused() {
        const auto refusal = [](std::vector<std::string> board, std::vector<Cell> order = {}) {
            return test::message_of<model::BadLevel>([&] { make(board, order); });
        };
        QCOMPARE(refusal({" $."}), "the board has no robot (@)");
        QCOMPARE(refusal({"@@@@@@@@@$."}), "9 robots are past the limit of 8");
        QCOMPARE(refusal({"@$.@"}, {{0, 0}, {1, 0}}), "robots names [1, 0], where there is no robot");
        QCOMPARE(refusal({"@$.@"}, {{0, 0}, {0, 0}}), "robots must name each of the board's 2 robots once");
    }

    /// A player alone could never get behind the box, and one walled off from another has work of its own.
    void what_one_player_could_not_do_is_not_called_lost() {
        for (const auto& [board, cost] : {std::pair{"@ .$ @", 2}, {"@$.#.$@", 2}}) {
            const auto puzzle = make({board});
            QVERIFY(!puzzle->find_deadlock(puzzle->start()));
            QCOMPARE(model::solve(puzzle).statistics.best_cost, cost);
        }
        const auto cornered = make({"$ @", " .@"});
        QCOMPARE(cornered->find_deadlock(cornered->start()).value_or(model::Deadlock()).pieces,
                 (std::vector<Cell>{{0, 0}}));
    }

    void auto_agrees_with_breadth_first_search() {
        for (const auto& [puzzle, optimum] : cases_) {
            const search::Statistics found = model::solve(puzzle, {.limits = {}}).statistics;
            QVERIFY2(found.best_cost == optimum && found.lower_bound == optimum, test::describe(*puzzle).c_str());
        }
    }

    /// Small levels are proved before this search has had a turn, so it is held against them by itself.
    void the_bound_by_pushes_never_passes_the_optimum() {
        int proved = 0;
        int short_of_it = 0;
        for (const auto& [puzzle, optimum] : cases_) {
            if (optimum == 0) continue;
            const search::Statistics found =
                alone(puzzle, robots::PushDomain::Reach::relaxed, [](auto&, auto& domain, auto& bound, auto& monitor) {
                    return robots::PushProver(domain, bound, 5, monitor);
                });
            QVERIFY2(found.lower_bound <= optimum && found.best_cost >= optimum, test::describe(*puzzle).c_str());
            if (optimum < infinite_cost) ++(found.lower_bound == found.best_cost ? proved : short_of_it);
        }
        QVERIFY(proved > 5 * short_of_it);
    }

    void pruning_against_a_known_plan_keeps_the_bound() {
        for (const auto& [puzzle, optimum] : cases_) {
            if (optimum == 0 || optimum == infinite_cost) continue;
            Plan longer = test::solve(puzzle, search::Algorithm::astar).plan.value_or(Plan());
            // The last robot steps back from its push, and in again.
            longer.insert(longer.end(), {longer.back() ^ 2U, longer.back()});
            if (!model::replay(*puzzle, puzzle->start(), longer).solves) continue;
            const search::Statistics found =
                alone(puzzle, robots::PushDomain::Reach::relaxed, [&](auto&, auto& domain, auto& bound, auto& monitor) {
                    monitor.offer(longer, static_cast<Cost>(longer.size()));
                    return robots::PushProver(domain, bound, 5, monitor);
                });
            QVERIFY2(found.lower_bound <= optimum, test::describe(*puzzle).c_str());
        }
    }

    void the_finders_find_plans_and_prove_nothing() {
        int solvable = 0;
        int scouted = 0;
        for (const auto& [puzzle, optimum] : cases_) {
            if (optimum == 0) continue;
            const search::Statistics scout = alone(puzzle, robots::PushDomain::Reach::practical,
                                                   [](auto& rules, auto& domain, auto& bound, auto& monitor) {
                                                       return robots::Scout(rules, domain, bound, 50, monitor);
                                                   });
            const search::Statistics beam = alone(puzzle, robots::PushDomain::Reach::practical,
                                                  [](auto&, auto& domain, auto& bound, auto& monitor) {
                                                      return robots::PushBeam(domain, bound, 50, monitor);
                                                  });
            QVERIFY2(scout.lower_bound == 0 && beam.lower_bound == 0 && beam.best_cost <= scout.best_cost,
                     test::describe(*puzzle).c_str());
            solvable += optimum < infinite_cost ? 1 : 0;
            scouted += scout.best_cost < infinite_cost ? 1 : 0;
        }
        QVERIFY(scouted * 10 > solvable * 9);
    }

    void a_crowded_hall_gets_a_plan() {
        std::vector<std::string> board(20, std::string(20, ' '));
        for (int box = 0; box < 16; ++box) board[2 + box / 4 * 4].replace(2 + box % 4 * 4, 3, "$ .");
        board[0].replace(0, 8, 8, '@');
        const model::SolveResult result = model::solve(make(board), {.limits = {.first_plan_only = true}});
        QVERIFY(result.plan && result.statistics.lower_bound >= 32 - 12);
    }

private:
    std::vector<Case> cases_;
};

QTEST_APPLESS_MAIN(RobotsTest)
#include "robots_test.moc"
