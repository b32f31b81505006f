// The tile solver, its tables and their file.
#include <QTest>

#include "core/model/replay.h"
#include "core/puzzles/tiles/large_tables.h"
#include "core/puzzles/tiles/solver/conflict_search.h"
#include "core/puzzles/tiles/solver/construction.h"
#include "core/puzzles/tiles/solver/table_search.h"
#include "core/puzzles/tiles/solver/windows.h"
#include "core/puzzles/tiles/tables/small_tables.h"
#include "core/puzzles/tiles/tables/table_file.h"
#include "tests/support/levels.h"
#include "tests/support/scratch_folder.h"

using namespace puzzlescope;
using search::Algorithm;
namespace fs = std::filesystem;

namespace {

/// A random walk from a goal that is in random order, with its blank at `blank_home` or else anywhere.
model::PuzzlePtr scrambled(int width, int height, int moves, unsigned seed, std::optional<int> blank_home = {}) {
    std::mt19937 random(seed);
    std::vector<int> goal = tiles::blank_first(width * height);
    for (std::size_t i = goal.size() - 1; i > 0; --i) std::swap(goal[i], goal[random() % (i + 1)]);
    if (blank_home) std::swap(*std::ranges::find(goal, 0), goal[*blank_home]);
    const model::PuzzlePtr solved = test::make(tiles::Level{width, goal, goal});
    model::Position position = solved->start();
    for (Action undo = 4; moves > 0;) {
        const Action action = random() % 4;
        if (action == undo || solved->apply(position, action) == model::Effect::illegal) continue;
        undo = action ^ 2;
        --moves;
    }
    return solved->starting_at(position);
}

tiles::Board board_of(const model::PuzzlePtr& puzzle) {
    return tiles::Board::of(dynamic_cast<const tiles::Puzzle&>(*puzzle).rules(), puzzle->start());
}

bool solves(const model::PuzzlePtr& puzzle, const Plan& plan) {
    return model::replay(*puzzle, puzzle->start(), plan).solves;
}

/// The cost that one of the two provers finds by itself, or -1 if its plan is no solution.
Cost proved_cost(const model::PuzzlePtr& puzzle, bool with_tables, int threads = 1) {
    search::Monitor monitor({.threads = threads});
    const tiles::Board board = board_of(puzzle);
    const std::unique_ptr<tiles::Deepening> prover =
        with_tables
            ? make_table_search(board, tiles::small_tables::get(tiles::Turn(board.shape).shape(), monitor), monitor)
            : std::make_unique<tiles::ConflictSearch>(board, monitor);
    while (!monitor.proved()) prover->round(tiles::Deepening::no_budget);
    return solves(puzzle, *monitor.best_plan()) ? monitor.best_cost() : -1;
}

void change_byte(const fs::path& path, std::streamoff at) {
    std::fstream file(path, std::ios::in | std::ios::out | std::ios::binary);
    const int byte = file.seekg(at).get();
    file.seekp(at).put(static_cast<char>(byte ^ 1));
}

}  // namespace

class TileSolverTest : public QObject {
    Q_OBJECT

private slots:
    void every_prover_agrees_with_breadth_first_search() {
        for (const Cell shape : {Cell{2, 2}, {3, 2}, {2, 4}, {3, 3}, {5, 2}, {3, 4}}) {
            for (unsigned seed = 0; seed < 12; ++seed) {
                const model::PuzzlePtr puzzle = scrambled(shape.x, shape.y, shape.x * shape.y > 9 ? 19 : 41, seed);
                const Cost truth = test::solve(puzzle, Algorithm::bfs).statistics.best_cost;
                QCOMPARE(proved_cost(puzzle, false), truth);
                QCOMPARE(proved_cost(puzzle, true), truth);
                const model::SolveResult result = test::solve(puzzle, Algorithm::automatic);
                QVERIFY(result.optimal());
                QCOMPARE(result.statistics.best_cost, truth);
            }
        }
    }

    void tables_agree_with_manhattan_on_larger_boards_data() {
        QTest::addColumn<int>("width");
        QTest::addColumn<int>("height");
        QTest::addColumn<int>("blank_home");
        QTest::addRow("blank last") << 4 << 4 << 15;
        QTest::addRow("blank within") << 4 << 4 << 9;
        QTest::addRow("a strip") << 9 << 2 << 12;
        QTest::addRow("five wide") << 5 << 5 << 4;
    }

    void tables_agree_with_manhattan_on_larger_boards() {
        QFETCH(int, width);
        QFETCH(int, height);
        QFETCH(int, blank_home);
        Cost gain = 0;
        for (unsigned seed = 0; seed < 8; ++seed) {
            const model::PuzzlePtr puzzle = scrambled(width, height, 31, seed, blank_home);
            const Cost truth = test::solve(puzzle, Algorithm::idastar, "manhattan").statistics.best_cost;
            QCOMPARE(proved_cost(puzzle, true), truth);
            QCOMPARE(test::solve(puzzle, Algorithm::astar, "pattern-database").statistics.best_cost, truth);
            QVERIFY(test::estimate(*puzzle, "pattern-database") <= truth);
            gain += test::estimate(*puzzle, "pattern-database") - test::estimate(*puzzle, "manhattan");
        }
        QVERIFY(gain >= 8);
    }

    /// Unwatched, the shared engine has a packed domain and a loop of its own.
    void the_fast_idastar_counts_as_the_stepped_one_does() {
        for (unsigned seed = 0; seed < 24; ++seed) {
            const model::PuzzlePtr puzzle = scrambled(2 + seed % 3, 2 + seed % 2 * 2, 25, seed);
            const std::string heuristic = seed < 16 ? "manhattan" : "linear-conflict";
            const model::SolveResult fast = test::solve(puzzle, Algorithm::idastar, heuristic);
            search::Monitor monitor;
            const auto space = puzzle->search_space(puzzle->start(), model::Metric::moves, heuristic, monitor);
            space->search({.algorithm = Algorithm::idastar, .admissible = true}, nullptr)->finish();
            QVERIFY(fast.optimal());
            QCOMPARE(fast.plan, monitor.best_plan());
            QCOMPARE(fast.statistics.expanded, monitor.statistics().expanded);
            QCOMPARE(fast.statistics.generated, monitor.statistics().generated);
            QCOMPARE(fast.statistics.max_depth, monitor.statistics().max_depth);
        }
    }

    void threads_share_a_search_without_losing_any_of_it() {
        for (unsigned seed = 0; seed < 8; ++seed) {
            const model::PuzzlePtr puzzle = scrambled(4, 4, 1001, seed, 0);
            QCOMPARE(proved_cost(puzzle, true, 3), proved_cost(puzzle, true, 1));
        }
    }

    /// The first of Korf's hundred boards takes 57 moves.
    void a_hard_fifteen_puzzle_is_proved() {
        const model::SolveResult result = test::solve(
            test::make(tiles::Level{4, {14, 13, 15, 7, 11, 12, 9, 5, 6, 0, 2, 1, 4, 8, 10, 3}}), Algorithm::automatic);
        QVERIFY(result.optimal());
        QCOMPARE(result.statistics.best_cost, 57);
    }

    void construction_solves_every_shape_and_goal() {
        search::Monitor monitor;
        unsigned seed = 0;
        for (const int width : {2, 3, 4, 7, 16}) {
            for (const int height : {2, 3, 5, 16}) {
                for (const std::size_t beam : {1, 1, 1, 3}) {
                    const model::PuzzlePtr puzzle = scrambled(width, height, width * height * 20, ++seed);
                    QVERIFY2(solves(puzzle, construct(board_of(puzzle), beam, seed, monitor)),
                             test::describe(*puzzle).c_str());
                }
            }
        }
    }

    void windows_shorten_a_plan() {
        search::Monitor monitor;
        const model::PuzzlePtr puzzle = scrambled(9, 7, 5000, 1);
        const Plan first = construct(board_of(puzzle), 1, 1, monitor);
        for (const bool backward : {false, true}) {
            const Plan plan =
                shorten(board_of(puzzle), first, tiles::windows_over(first.size(), 40, backward), 50, monitor);
            QVERIFY(solves(puzzle, plan));
            QVERIFY(plan.size() < first.size());
        }
    }

    void a_large_board_near_its_goal_is_proved() {
        const model::PuzzlePtr puzzle = scrambled(16, 16, 20, 1);
        QCOMPARE(test::estimate(*puzzle, "pattern-database"), test::estimate(*puzzle, "linear-conflict"));
        const model::SolveResult result = test::solve(puzzle, Algorithm::automatic);
        QVERIFY(result.optimal());
        QCOMPARE(result.statistics.best_cost, test::solve(puzzle, Algorithm::astar, "manhattan").statistics.best_cost);
    }

    void without_memory_for_tables_the_proof_goes_on() {
        const model::PuzzlePtr puzzle = scrambled(4, 4, 61, 3, 0);
        const model::SolveResult result = model::solve(puzzle, {.limits = {.memory_bytes = 1 << 20}});
        QVERIFY(result.optimal());
        QCOMPARE(result.statistics.best_cost, proved_cost(puzzle, true));
    }

    void a_table_file_is_used_only_when_sound() {
        const test::ScratchFolder folder;
        const fs::path path = folder.path() / "cache" / "tables";
        const tiles::TableFile file(path, {3, 3, 0}, {0x01e, 0x1e0});
        search::Monitor monitor;
        QVERIFY(!file.open(monitor));
        file.create(monitor, nullptr);
        const std::array<tiles::Place, 9> last_two_moves{1, 2, 0, 3, 4, 5, 6, 7, 8};
        QCOMPARE(file.open(monitor)->estimate(last_two_moves.data()), 2);
        QVERIFY(!tiles::TableFile(path, {3, 3, 0}, {0x1e0, 0x01e}).open(monitor));

        const auto size = static_cast<std::streamoff>(fs::file_size(path));
        for (const std::streamoff at : {std::streamoff{0}, std::streamoff{8}, size / 2, size - 1}) {
            change_byte(path, at);
            QVERIFY(!file.open(monitor));
            change_byte(path, at);
            QVERIFY(file.open(monitor));
        }
        fs::resize_file(path, size - 1);
        QVERIFY(!file.open(monitor));
        file.remove();
        QVERIFY(fs::is_empty(path.parent_path()));
    }

    void the_large_tables_fail_cleanly() {
        namespace large = tiles::large_tables;
        const test::ScratchFolder folder;
        test::set_cache_folder(folder.path());
        QCOMPARE(large::status(), large::Status::missing);

        std::stop_source stop;
        QVERIFY(!large::build([&](double) { stop.request_stop(); }, stop.get_token()));
        QVERIFY(test::message_of<std::runtime_error>([] {
                    large::build({}, {}, {.memory_bytes = 1 << 20});
                }).ends_with("of memory"));
        QVERIFY(fs::is_empty(large::file().parent_path()));

        std::ofstream(large::file()) << "not tables";
        QCOMPARE(large::status(), large::Status::damaged);
        QVERIFY(test::solve(scrambled(4, 4, 1001, 1, 0), Algorithm::automatic).optimal());

        test::set_cache_folder(large::file());
        QVERIFY(test::message_of<std::runtime_error>([] { large::build(); }).starts_with("cannot make the folder"));
        test::set_cache_folder(folder.path());
        large::clear();
        QCOMPARE(large::status(), large::Status::missing);
    }
};

QTEST_APPLESS_MAIN(TileSolverTest)
#include "solver_test.moc"
