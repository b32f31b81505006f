// Each of the solver's deadlock tests against exhaustive search, and its geometry against flood fills.
#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"

#include <map>
#include <set>

#include <QTest>

#include "tests/support/levels.h"
#include "tests/support/warehouses.h"

using namespace puzzlescope;
using namespace sokoban::solver;

namespace {

bool is_solvable(const model::PuzzlePtr& puzzle, const model::Position& from) {
    const model::SolveRequest request{.settings = {.algorithm = search::Algorithm::bfs},
                                      .limits = {},
                                      .heuristic = "zero",
                                      .metric = model::Metric::pushes,
                                      .from = from};
    return model::solve(puzzle, request).plan.has_value();
}

/// Every test of one direction, each to be asked by itself.
struct Judge {
    Judge(const Problem& judged, Meter& meter)
        : problem(&judged), freeze(judged, {.matching = false}, meter), deadlocks(judged, {}, meter) {}

    /// The names of the tests that call a position dead.
    std::set<std::string> objections(const model::Position& position) {
        const Board& board = problem->board();
        Layout layout;
        std::ranges::copy_if(sokoban::boxes_of(position), std::back_inserter(layout),
                             [&](Square square) { return board.is_floor(square); });
        Scene scene(board);
        scene.set(layout);
        Walk walk(board);
        walk.explore(scene, sokoban::player_of(position));
        std::set<std::string> names;
        for (std::size_t box = 0; box < layout.size(); ++box) {
            if (problem->distance(box, layout[box]) == never) return {"dead square"};
        }
        if (freeze.is_dead(scene)) return {"freeze"};
        if (deadlocks.box_tests().is_dead(scene)) names.insert("matching");
        for (std::size_t box = 0; box < layout.size(); ++box) {
            if (deadlocks.has_dead_corral(scene, walk, layout[box], 100)) names.insert("corral");
        }
        return names;
    }

    const Problem* problem;
    BoxTests freeze;
    Deadlocks deadlocks;
};

std::vector<Cell> culprits(const std::vector<std::string>& board) {
    const model::PuzzlePtr puzzle = test::make(sokoban::Level{board});
    std::vector<Cell> cells = puzzle->find_deadlock(puzzle->start()).value_or(model::Deadlock{}).pieces;
    std::sort(cells.begin(), cells.end());
    return cells;
}

}  // namespace

class DeadlocksTest : public QObject {
    Q_OBJECT

private slots:
    void what_a_test_calls_dead_has_no_solution() {
        std::map<std::string, int> verdicts;
        for (unsigned seed = 0; seed < 80; ++seed) {
            const test::Warehouse puzzle = test::warehouse(6, 4, seed);
            const Board board(puzzle->rules(), puzzle->start());
            if (board.box_count() < 3) continue;
            const Problem problem = Problem::forward(board, meter_);
            Judge judge(problem, meter_);
            for (unsigned trip = 0; trip < 6; ++trip) {
                // Whatever follows a dead position is dead, so it is enough to hold the first against the truth.
                bool is_dead = false;
                for (const model::Position& position : test::wander(*puzzle, 60, 6 * seed + trip)) {
                    std::set<std::string> names = judge.objections(position);
                    if (!is_dead && puzzle->find_deadlock(position)) names.insert("diagnosis");
                    for (const std::string& name : names) ++verdicts[name];
                    if (names.empty() || std::exchange(is_dead, true)) continue;
                    QVERIFY2(!is_solvable(puzzle, position),
                             (*names.begin() + test::describe(*puzzle->starting_at(position))).c_str());
                }
            }
        }
        for (const char* name : {"dead square", "freeze", "matching", "corral", "diagnosis"}) {
            QVERIFY2(verdicts[name] >= 20, name);
        }
    }

    /// Each walk is held against what the earlier ones have taught. Whatever follows a dead position is dead too.
    void what_a_learned_pattern_calls_dead_has_no_solution() {
        int recognised = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const test::Warehouse puzzle = test::warehouse(7, 5, seed);
            const Board board(puzzle->rules(), puzzle->start());
            if (board.box_count() < puzzle->rules().box_count()) continue;
            const Problem problem = Problem::forward(board, meter_);
            CorralsOn<Bits<std::uint16_t, 2>> corrals(problem, true, meter_);
            for (unsigned trip = 0; trip < 40; ++trip) {
                bool is_dead = false;
                for (const model::Position& position : test::wander(*puzzle, 60, 40 * seed + trip)) {
                    const LayoutView layout = sokoban::boxes_of(position);
                    const auto boxes = corrals.bits.set_of(layout);
                    const auto reach = corrals.bits.reach(boxes, sokoban::player_of(position));
                    if (!is_dead && corrals.search.fits_new_pattern(boxes, reach, 0)) {
                        is_dead = true;
                        ++recognised;
                        QVERIFY2(!test::solve(puzzle->starting_at(position), search::Algorithm::greedy, "matching",
                                              model::Metric::pushes)
                                      .plan,
                                 test::describe(*puzzle->starting_at(position)).c_str());
                    }
                    for (const Square box : layout) corrals.search.is_dead(boxes, reach, box, 100);
                }
            }
        }
        QVERIFY2(recognised > 200, std::to_string(recognised).c_str());
    }

    /// Such a position can be pushed to the end, and pulled to the start.
    void every_position_of_a_solution_is_alive_in_both_directions() {
        int judged = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const test::Warehouse puzzle = test::warehouse(7, 4, seed);
            const Board board(puzzle->rules(), puzzle->start());
            if (board.box_count() < 3) continue;
            const Plan plan = test::solve(puzzle, search::Algorithm::greedy).plan.value_or(Plan());
            const Problem forward = Problem::forward(board, meter_);
            const Problem backward = Problem::backward(board, board.start(), meter_);
            Judge pushing(forward, meter_);
            Judge pulling(backward, meter_);
            model::Position position = puzzle->start();
            for (const Action action : plan) {
                if (puzzle->apply(position, action) != model::Effect::push) continue;
                const std::string where = test::describe(*puzzle->starting_at(position));
                QVERIFY2(pushing.objections(position).empty(), where.c_str());
                QVERIFY2(pulling.objections(position).empty(), where.c_str());
                QVERIFY2(!puzzle->find_deadlock(position), where.c_str());
                ++judged;
            }
        }
        QVERIFY(judged > 200);
    }

    void a_cut_is_what_a_flood_fill_finds() {
        int partings = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const test::Warehouse puzzle = test::warehouse(9, 12, seed);
            const Board board(puzzle->rules(), puzzle->start());
            if (board.box_count() == 0 || board.floor().size() < board.box_count() + 2) continue;
            Scene without(board);
            without.set(board.start());
            without.move(0, off_board);
            Topology topology(board);
            topology.survey(without);
            Walk walk(board);
            for (const Square square : board.floor()) {
                if (!without.is_open(square)) continue;
                Scene with = without;
                with.move(0, square);
                const Cut cut = topology.cut(square);
                QCOMPARE(std::ssize(regions_of(with)), std::ssize(regions_of(without)) + cut.regions);
                partings += cut.regions > 0 ? 1 : 0;
                for (const Direction side : directions) {
                    if (!with.is_open(board.next(square, side))) continue;
                    walk.explore(with, board.next(square, side));
                    QCOMPARE(cut.joined[index_of(side)], walk.sides_of(square));
                }
            }
        }
        QVERIFY(partings > 200);
    }

    /// Neither box is frozen or on a dead square, but they can only be pushed into the corner that they close.
    void a_dead_corral_is_named_by_its_fence() {
        const std::vector<Cell> fence{{2, 1}, {1, 2}};
        QCOMPARE(culprits({"  #    ", "  $    ", "#$     ", "    $  ", " ... @ ", "       "}), fence);
        QCOMPARE(culprits({"       ", "  $    ", "#$     ", "    $  ", " ... @ ", "       "}), std::vector<Cell>());
    }

private:
    search::Monitor monitor_;
    Meter meter_{monitor_};
};

QTEST_APPLESS_MAIN(DeadlocksTest)
#include "deadlocks_test.moc"
