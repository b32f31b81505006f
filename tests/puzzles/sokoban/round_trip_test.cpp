// Levels that start with every box stored, against a breadth-first search that remembers whether it has pushed.
#include "core/puzzles/sokoban/round_trip.h"

#include <deque>
#include <map>

#include <QTest>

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
            model::PuzzlePtr searched = stored;
            model::SolveRequest request;
            if (!sokoban::require_a_push(searched, request)) continue;
            const model::SolveResult result = model::solve(searched, request);
            const Cost fewest = fewest_moves_with_a_push(*stored);
            QVERIFY2(result.statistics.best_cost == fewest && result.statistics.lower_bound == fewest,
                     test::describe(*stored).c_str());
            ++(result.plan ? solvable : unsolvable);
        }
        QVERIFY2(solvable >= 10, std::to_string(solvable).c_str());
        QVERIFY2(unsolvable >= 10, std::to_string(unsolvable).c_str());
    }

    void a_known_plan_is_shortened_and_other_levels_are_left_alone() {
        model::PuzzlePtr puzzle = test::make(sokoban::Level{{"     ", "@*   ", "     "}});
        model::SolveRequest request{.known_plan = puzzle->read_plan("udRurrdL")};
        QVERIFY(sokoban::require_a_push(puzzle, request));
        QCOMPARE(model::solve(puzzle, request).statistics.best_cost, 6);
        puzzle = test::make(sokoban::Level{{"@$."}});
        QVERIFY(!sokoban::require_a_push(puzzle, request));
    }
};

QTEST_APPLESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
