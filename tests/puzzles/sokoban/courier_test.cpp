// Easy levels get a plan on boards of any size.
#include "core/puzzles/sokoban/solver/finding/courier.h"

#include <QTest>

#include "core/model/replay.h"
#include "tests/support/levels.h"
#include "tests/support/warehouses.h"

using namespace puzzlescope;
using namespace sokoban::solver;

namespace {

/// Boxes on every third square of the left half, and storage in their mirror image.
sokoban::Level hall(std::size_t side, std::size_t boxes) {
    std::vector<std::string> board(side, std::string(side, ' '));
    for (std::size_t x = 2; x + 2 < side / 2; x += 3) {
        for (std::size_t y = 2; y + 2 < side && boxes > 0; y += 3, --boxes) {
            board[y][x] = '$';
            board[y][side - 1 - x] = '.';
        }
    }
    board[0][0] = '@';
    return {board};
}

/// The pushes of the courier's plan, which has been replayed; or nothing if it gave up.
std::optional<Cost> pushes_delivered(const sokoban::Puzzle& puzzle) {
    const Board board(puzzle.rules(), puzzle.start());
    if (board.is_lost()) return std::nullopt;
    search::Monitor monitor;
    Meter meter(monitor);
    const std::optional<Route> route = deliver_one_by_one(board, meter);
    if (!route) return std::nullopt;
    if (!model::replay(puzzle, puzzle.start(), spell_out(board, *route, meter)).solves)
        throw std::logic_error(test::describe(puzzle));
    return std::ssize(*route);
}

}  // namespace

class CourierTest : public QObject {
    Q_OBJECT

private slots:
    void a_corridor_is_filled_from_its_end() {
        QCOMPARE(pushes_delivered(sokoban::Puzzle({{"####      ", "...  $ $ $ ", "####     @ "}})), 18);
    }

    void it_gives_up_where_a_box_must_be_parked() {
        QCOMPARE(pushes_delivered(sokoban::Puzzle({{"#   ####", "#   ####", "@ $$  ..", "#   ####", "#   ####"}})),
                 std::nullopt);
    }

    void its_plans_keep_to_colours_and_to_the_finish() {
        std::array<int, 8> by_sort{};
        for (unsigned seed = 0; seed < 800; ++seed)
            by_sort[seed % 8] += pushes_delivered(*test::small_warehouse(seed)) > 0;
        QVERIFY2(std::ranges::min(by_sort) > 10, std::to_string(std::ranges::min(by_sort)).c_str());
    }

    void a_hall_of_any_size_needs_no_search_data() {
        QTest::addColumn<int>("side");
        QTest::addColumn<int>("boxes");
        QTest::newRow("just large") << 33 << 40;
        QTest::newRow("too wide for sets of squares") << 65 << 100;
        QTest::newRow("the largest") << 250 << 3;
        QTest::newRow("more boxes than the searches take") << 140 << 1025;
    }
    void a_hall_of_any_size_needs_no_search() {
        QFETCH(int, side);
        QFETCH(int, boxes);
        const model::SolveResult result =
            model::solve(test::make(hall(side, boxes)), {.limits = {.threads = 1, .first_plan_only = true}});
        QVERIFY(result.plan);
        QCOMPARE(result.statistics.expanded, 0U);
    }
};

QTEST_APPLESS_MAIN(CourierTest)
#include "courier_test.moc"
