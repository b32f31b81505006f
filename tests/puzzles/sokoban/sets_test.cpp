// The aimed searches' quick ways of working things out, against slow and plain ones.
#include <random>

#include <QTest>

#include "core/puzzles/sokoban/solver/bit_board.h"
#include "core/puzzles/sokoban/solver/finding/aim.h"
#include "core/puzzles/sokoban/solver/finding/trails.h"
#include "core/puzzles/sokoban/solver/rota.h"
#include "tests/support/warehouses.h"

using namespace puzzlescope;
using namespace sokoban::solver;

namespace {

/// An open floor that fills the whole rectangle, with pillars and stored boxes that cut it up.
sokoban::Puzzle cluttered(Cell size, unsigned seed) {
    std::mt19937 random(seed);
    std::vector<std::string> rows(size.y, std::string(size.x, ' '));
    for (int y = 1; y + 1 < size.y; ++y) {
        for (int x = 1; x + 1 < size.x; ++x) rows[y][x] = "#**     "[random() % 8];
    }
    rows[0][0] = '@';
    return sokoban::Puzzle(sokoban::Level{rows});
}

template <class Set>
void compare_with_walks(const Problem& problem) {
    const Board& board = problem.board();
    const BitBoard<Set> bits(problem);
    const Set boxes = bits.set_of(board.start());
    Scene scene(board);
    scene.set(board.start());
    const std::vector<Square> regions = regions_of(scene);
    QCOMPARE(bits.count_regions(bits.floor() - boxes), std::ssize(regions));
    Walk walk(board);
    for (const Square player : regions) {
        walk.explore(scene, player);
        const Set reach = bits.reach(boxes, player);
        for (const Square square : board.floor()) QCOMPARE(reach.has(bits.index(square)), walk.reaches(square));
        for (const Direction way : directions) {
            const Set movable = bits.movable(boxes, reach, way);
            for (std::size_t box = 0; box < board.box_count(); ++box) {
                QCOMPARE(movable.has(bits.index(board.start()[box])), problem.can_move(scene, walk, box, way));
            }
        }
    }
}

}  // namespace

class SetsTest : public QObject {
    Q_OBJECT

private slots:
    /// Each type of set, filled to its edges, and the sizes just past them.
    void sets_agree_with_walks() {
        std::vector<std::size_t> sizes;
        for (const Cell size :
             {Cell{16, 16}, {17, 16}, {32, 16}, {32, 17}, {32, 24}, {33, 5}, {64, 32}, {5, 33}, {64, 64}, {65, 5}}) {
            const sokoban::Puzzle puzzle = cluttered(size, 1);
            const Board board(puzzle.rules(), puzzle.start());
            with_bits_for(board, [&]<class Set>(const Set& /*empty*/) {
                sizes.push_back(Set::size);
                compare_with_walks<Set>(Problem::forward(board, meter_));
                compare_with_walks<Set>(Problem::backward(board, board.start(), meter_));
            });
        }
        QCOMPARE(sizes, (std::vector<std::size_t>{256, 512, 512, 768, 768, 2048, 2048, 4096, 4096}));
    }

    /// Enough jumps that the prices have to be raised many times. Some of the levels have several groups.
    void an_assignment_kept_up_is_as_cheap_as_a_fresh_one() {
        std::mt19937 random(1);
        for (unsigned seed = 0; seed < 12; ++seed) {
            const test::Warehouse puzzle = test::warehouse(9, 10, seed);
            const Board board(puzzle->rules(), puzzle->start());
            Aim aim(Problem::forward(board, meter_), board.start(), {}, seed, meter_);
            Layout boxes = board.start();
            std::vector<Aim::Price> prices(aim.width());
            int distance = aim.assign(boxes.data(), prices.data());
            QCOMPARE(distance, 0);
            for (int jump = 0; jump < 3000; ++jump) {
                const std::size_t box = random() % boxes.size();
                const Square to = board.floor()[random() % board.floor().size()];
                const int least = aim.least_change(boxes.data(), prices.data(), box, to);
                const int change = aim.reassign(boxes.data(), prices.data(), box, to);
                QVERIFY(least <= change);
                distance += change;
                Layout fresh = boxes;
                std::vector<Aim::Price> fresh_prices(aim.width());
                QCOMPARE(distance, aim.assign(fresh.data(), fresh_prices.data()));
            }
        }
    }

    void trails_that_only_share_a_hash_do_not_meet() {
        const sokoban::Puzzle puzzle(sokoban::Level{{"@$ . "}});
        const Board board(puzzle.rules(), puzzle.start());
        const Problem forward = Problem::forward(board, meter_);
        const Problem backward = Problem::backward(board, forward.targets(), meter_);
        const std::vector<Square>& floor = board.floor();
        Trails trails(forward, &backward, meter_);
        const TrailId start = trails.add(Motion::push, 1, {.to = floor[0]});
        const TrailId end = trails.add(Motion::pull, 1, {.to = floor[2]});
        QVERIFY(!trails.meet(1, meter_));
        trails.add(Motion::push, 2, {start, floor[1], floor[2], Direction::left});
        trails.add(Motion::pull, 2, {end, floor[3], floor[2], Direction::left});
        QCOMPARE(trails.meet(2, meter_), (Route{{floor[1], Direction::right}, {floor[2], Direction::right}}));
    }

    void a_rota_keeps_to_its_shares() {
        const std::array<double, 3> shares{3, 0, 1};
        std::array<int, 3> turns{};
        Rota<3> rota;
        for (int turn = 0; turn < 400; ++turn) {
            const Turn next = rota.next([&](std::size_t job) { return shares[job]; }).value_or(Turn{1, 1});
            rota.charge(next, 3);
            ++turns[next.job];
        }
        QCOMPARE(turns, (std::array{300, 0, 100}));
    }

private:
    search::Monitor monitor_;
    Meter meter_{monitor_};
};

QTEST_APPLESS_MAIN(SetsTest)
#include "sets_test.moc"
