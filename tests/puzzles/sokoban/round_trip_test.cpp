// Levels that start with every box stored, against a breadth-first search that remembers whether it has pushed.
#include <deque>
#include <map>

#include <QTest>

#include "core/model/errors.h"
#include "core/model/replay.h"
#include "tests/support/levels.h"

using namespace puzzlescope;

namespace {

Cost fewest_moves_with_a_push(const model::Puzzle& puzzle) {
    using State = std::pair<model::Position, bool>;
    std::map<State, Cost> costs{{{puzzle.start(), false}, 0}};
    for (std::deque<State> queue{{puzzle.start(), false}}; !queue.empty(); queue.pop_front()) {
        if (queue.front().second && puzzle.is_goal(queue.front().first)) return costs[queue.front()];
        for (const Action action : puzzle.actions(queue.front().first)) {
            State next = queue.front();
            next.second = puzzle.apply(next.first, action) == model::Effect::push || next.second;
            if (costs.emplace(next, costs[queue.front()] + 1).second) queue.push_back(next);
        }
    }
    return infinite_cost;
}

}  // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void the_best_plan_with_a_push_is_found_or_proved_not_to_exist() {
        int solvable = 0;
        int unsolvable = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            const model::PuzzlePtr ordinary = test::random_puzzle("sokoban", seed);
            const std::optional<Plan> plan = model::solve(ordinary).plan;
            if (!plan) continue;
            const model::PuzzlePtr stored =
                ordinary->starting_at(model::replay(*ordinary, ordinary->start(), *plan).end);
            if (stored->least_pushes() == 0) continue;
            const model::SolveResult result = model::solve(stored, {.played = Plan()});
            const Cost fewest = fewest_moves_with_a_push(*stored);
            QVERIFY2(result.statistics.best_cost == fewest && result.statistics.lower_bound == fewest,
                     test::describe(*stored).c_str());
            ++(result.plan ? solvable : unsolvable);
        }
        QVERIFY2(solvable >= 10, std::to_string(solvable).c_str());
        QVERIFY2(unsolvable >= 10, std::to_string(unsolvable).c_str());
    }

    void a_known_plan_is_shortened() {
        const model::PuzzlePtr puzzle = test::make(sokoban::Level{{"     ", "@*   ", "     "}});
        const model::SolveRequest request{.known_plan = puzzle->read_plan("udRurrdL"), .played = Plan()};
        QCOMPARE(model::solve(puzzle, request).statistics.best_cost, 6);
        QVERIFY_THROWS_EXCEPTION(model::BadRequest, model::solve(puzzle, {.known_plan = Plan(), .played = Plan()}));
    }

    void only_a_game_that_has_had_no_push_is_asked_for_one() {
        const model::PuzzlePtr puzzle = test::make(sokoban::Level{{"     ", "@*   ", "     "}});
        const auto cost_after = [&](const char* moves) {
            const model::SolveRequest request{.settings = {.algorithm = search::Algorithm::bfs},
                                              .played = puzzle->read_plan(moves)};
            return model::solve(puzzle, request).statistics.best_cost;
        };
        QCOMPARE(cost_after("ud"), 6);
        QCOMPARE(cost_after("RurrdL"), 0);
        QCOMPARE(model::solve(puzzle).statistics.best_cost, 0);
        QCOMPARE(test::make(sokoban::Level{{"@$."}})->least_pushes(), 0);
    }
};

QTEST_APPLESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
