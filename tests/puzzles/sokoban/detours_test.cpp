// The bound from detours: known values, and every state of seeded levels against its true number of pushes.
#include <deque>
#include <map>

#include <QTest>

#include "core/puzzles/sokoban/solver/proving/detour_proof.h"
#include "core/puzzles/sokoban/solver/solver.h"
#include "tests/support/levels.h"
#include "tests/support/warehouses.h"

using namespace puzzlescope;
using namespace sokoban::solver;
using model::Metric;

namespace {

constexpr Work endless = ~Work{0} / 2;

struct Bounds {
    Cost assignment;
    Cost with_detours;
    bool operator==(const Bounds&) const = default;
};

/// Nothing where the solver would not count detours.
std::optional<Bounds> bounds_at(const sokoban::Rules& rules, const model::Position& position) {
    const Board board(rules, position);
    if (board.is_lost() || board.box_count() == 0) return std::nullopt;
    search::Monitor monitor;
    Meter meter(monitor);
    Context context{&board, Metric::pushes, {}, Problem::forward(board, meter)};
    if (context.forward.distance(board.start()) >= never || !DetourProof::can_run(context)) return std::nullopt;
    if (board.has_one_solved_layout())
        context.backward.emplace(Problem::backward(board, board.groups().front().storage, meter));
    DetourProof proof(context, meter);
    const Cost assignment = monitor.lower_bound();
    proof.run(endless);
    return Bounds{assignment, monitor.lower_bound()};
}

Bounds bounds_of(const std::vector<std::string>& board) {
    const sokoban::Rules rules(sokoban::Level{board});
    return bounds_at(rules, rules.start()).value_or(Bounds{-1, -1});
}

/// Every position that a level can come to by pushes onto squares that are not dead, and its start, each with the
/// fewest pushes that solve it. Only the rules are used.
std::map<model::Position, Cost> true_pushes(const sokoban::Rules& rules) {
    struct Node {
        std::vector<std::pair<Node*, Cost>> sources;
        Cost pushes = infinite_cost;
        bool follows_push = false;
    };
    std::vector<bool> is_dead(rules.grid().size());
    for (const Cell cell : rules.dead_cells(std::span(rules.start()).first(1)))
        is_dead[rules.grid().square(cell)] = true;
    const auto is_on_dead_square = [&](Square box) { return is_dead[box] && !rules.is_storage(box); };
    std::map<model::Position, Node> nodes;
    nodes[rules.start()].follows_push = true;
    std::deque<Node*> queue;
    for (std::vector<model::Position> open{rules.start()}; !open.empty();) {
        const model::Position from = open.back();
        open.pop_back();
        Node& source = nodes[from];
        if (rules.is_goal(from)) queue.emplace_back(&source)->pushes = 0;
        for (const Action action : sokoban::Rules::all_actions()) {
            model::Position to = from;
            const model::Effect effect = rules.apply(to, action);
            if (effect == model::Effect::illegal || std::ranges::any_of(sokoban::boxes_of(to), is_on_dead_square))
                continue;
            if (rules.groups().size() == 1) std::ranges::sort(sokoban::boxes_of(to));
            const auto [entry, is_new] = nodes.try_emplace(to);
            entry->second.sources.emplace_back(&source, effect == model::Effect::push ? 1 : 0);
            entry->second.follows_push |= effect == model::Effect::push;
            if (is_new) open.push_back(to);
        }
    }
    for (; !queue.empty(); queue.pop_front()) {
        for (const auto& [source, cost] : queue.front()->sources) {
            if (source->pushes <= queue.front()->pushes + cost) continue;
            source->pushes = queue.front()->pushes + cost;
            queue.push_back(source);
        }
    }
    std::map<model::Position, Cost> pushes;
    for (const auto& [position, node] : nodes) {
        if (node.follows_push) pushes.emplace(position, node.pushes);
    }
    return pushes;
}

/// What the levels of a test had in them, so that it cannot pass by having nothing to say.
struct Coverage {
    int solvable = 0;
    int raised = 0;  ///< Solvable, and with a bound above the assignment's.
    int refuted = 0;
};

/// The first position whose bound is too high, or "".
std::string fault_in(const sokoban::Puzzle& puzzle, Coverage& coverage) {
    for (const auto& [position, pushes] : true_pushes(puzzle.rules())) {
        const std::optional<Bounds> bounds = bounds_at(puzzle.rules(), position);
        if (!bounds) continue;
        if (bounds->with_detours > pushes) return test::describe(*puzzle.starting_at(position));
        const bool has_risen = bounds->with_detours > bounds->assignment;
        coverage.solvable += pushes < infinite_cost ? 1 : 0;
        coverage.raised += pushes < infinite_cost && has_risen ? 1 : 0;
        coverage.refuted += bounds->with_detours == infinite_cost && has_risen ? 1 : 0;
    }
    return "";
}

}  // namespace

class DetoursTest : public QObject {
    Q_OBJECT

private slots:
    void a_box_that_must_step_aside_adds_two() {
        QCOMPARE(bounds_of({"       ", "@$  $..", "       "}), (Bounds{6, 6}));
        QCOMPARE(bounds_of({"#   ####", "#   ####", "@ $$  ..", "#   ####", "#   ####"}), (Bounds{8, 10}));
    }

    void boxes_that_shut_each_other_in_have_no_plan() { QCOMPARE(bounds_of({"@$ $  .."}), (Bounds{9, infinite_cost})); }

    void no_state_has_too_high_a_bound() {
        Coverage plain;
        Coverage spare;
        Coverage coloured;
        Coverage finishing;
        for (unsigned seed = 0; seed < 128; ++seed) {
            const test::Warehouse puzzle = test::warehouse(5, 4, seed);
            QCOMPARE(fault_in(*puzzle, seed % 3 == 2 ? coloured : seed % 4 == 1 ? spare : plain), "");
            if (seed % 2 == 0) QCOMPARE(fault_in(*test::finishing_on_storage(*puzzle, seed), finishing), "");
        }
        for (const Coverage& coverage : {plain, spare, finishing}) {
            QVERIFY2(coverage.raised > 20, std::to_string(coverage.raised).c_str());
            QVERIFY(coverage.refuted > 20);
        }
        // Colours are left to A*, unless all boxes that can still move have the same.
        QVERIFY(coloured.solvable > 0);
    }

    void nor_in_a_set_of_any_width_data() {
        QTest::addColumn<int>("columns");
        QTest::addColumn<int>("rows");
        for (const Cell size : {Cell{16, 16}, {32, 16}, {32, 24}, {64, 32}, {64, 64}})
            QTest::addRow("%dx%d", size.x, size.y) << size.x << size.y;
    }
    void nor_in_a_set_of_any_width() {
        QFETCH(int, columns);
        QFETCH(int, rows);
        Coverage coverage;
        for (const unsigned seed : {0U, 36U}) {
            const test::Warehouse puzzle = test::in_corner_of(*test::warehouse(5, 4, seed), {columns, rows});
            QCOMPARE(Board(puzzle->rules(), puzzle->start()).floor_size(), (Cell{columns, rows}));
            QCOMPARE(fault_in(*puzzle, coverage), "");
        }
        QVERIFY2(coverage.raised > 10, std::to_string(coverage.raised).c_str());
    }

    /// Too large to exhaust, but with enough boxes for conflicts to be added up, and for both directions to count.
    void larger_levels_agree_with_a_star() {
        int raised = 0;
        for (unsigned seed = 0; seed < 1500; ++seed) {
            const test::Warehouse puzzle = test::warehouse(8, 8, seed);
            const std::optional<Bounds> bounds = bounds_at(puzzle->rules(), puzzle->start());
            if (!bounds || bounds->with_detours == bounds->assignment) continue;
            search::Monitor monitor({.threads = 1});
            monitor.run([&] { solve(puzzle->rules(), puzzle->start(), Metric::pushes, monitor, {.detours = false}); });
            QVERIFY(monitor.proved());
            QVERIFY2(bounds->with_detours <= monitor.best_cost(), test::describe(*puzzle).c_str());
            ++raised;
        }
        QVERIFY2(raised > 10, std::to_string(raised).c_str());
    }
};

QTEST_APPLESS_MAIN(DetoursTest)
#include "detours_test.moc"
