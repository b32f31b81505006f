// The shared engine: published counts, the order of each frontier, cycle checking, bounds and limits.
#include <QTest>

#include "core/model/errors.h"
#include "core/search/search.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using namespace puzzlescope::search;

namespace {

/// From node 0 to node `goal`, along weighted edges. An action is the node that it leads to.
struct Graph {
    using State = std::uint32_t;
    struct Edge {
        State from;
        State to;
        Cost cost;
    };

    std::vector<Edge> edges;
    State goal;

    static State start() { return 0; }
    [[nodiscard]] bool is_goal(State state) const { return state == goal; }
    template <class Visit>
    void successors(State state, Visit visit) const {
        for (const Edge& edge : edges) {
            if (edge.from == state) visit(edge.to, edge.to, edge.cost);
        }
    }
};

struct Table {
    std::vector<Cost> values;
    Cost operator()(Graph::State state) const { return values[state]; }
};

/// The cheap way to node 2 is through node 1, which an admissible but inconsistent heuristic makes look bad.
const Graph detour{{{0, 1, 1}, {0, 2, 3}, {1, 2, 1}, {2, 0, 1}, {2, 3, 5}}, 3};
const Table misleading{{0, 6, 0, 0}};

model::PuzzlePtr eight(std::vector<int> board) {
    return test::make(tiles::Level{3, std::move(board)});
}

const std::vector<int> twenty_moves{6, 1, 8, 4, 0, 2, 7, 3, 5};

}  // namespace

class EngineTest : public QObject {
    Q_OBJECT

private slots:
    void columbia_counts() {
        struct Row {
            std::vector<int> board;
            Algorithm algorithm;
            Cost cost;
            std::uint64_t expanded;
            std::uint32_t depth;
        };
        const std::vector<Row> rows{{{1, 2, 5, 3, 4, 0, 6, 7, 8}, Algorithm::bfs, 3, 10, 4},
                                    {{1, 2, 5, 3, 4, 0, 6, 7, 8}, Algorithm::dfs, 3, 181437, 66125},
                                    {twenty_moves, Algorithm::bfs, 20, 54094, 21},
                                    {twenty_moves, Algorithm::dfs, 46142, 51015, 46142},
                                    {{8, 6, 4, 2, 1, 3, 5, 7, 0}, Algorithm::bfs, 26, 166786, 27},
                                    {{8, 6, 4, 2, 1, 3, 5, 7, 0}, Algorithm::dfs, 9612, 9869, 9612}};
        for (const Row& row : rows) {
            const Result result = test::solve(eight(row.board), row.algorithm, "zero");
            QCOMPARE(result.statistics.best_cost, row.cost);
            QCOMPARE(result.statistics.expanded, row.expanded);
            QCOMPARE(result.statistics.max_depth, row.depth);
            QCOMPARE(result.optimal(), row.algorithm == Algorithm::bfs);
        }
    }

    void a_cheaper_path_reopens_a_state() {
        const Result result = run(detour, misleading, {.admissible = true});
        QVERIFY((result.plan == Plan{1, 2, 3}));
        QCOMPARE(result.statistics.expanded, 4);
        QVERIFY(result.optimal());
    }

    void proofs_need_unit_costs_or_an_admissible_heuristic() {
        const Result shallow = run(detour, misleading, {.algorithm = Algorithm::bfs});
        QCOMPARE(shallow.statistics.best_cost, 8);
        QVERIFY(!shallow.optimal());
        const Table overestimating{{0, 50, 0, 0}};
        for (const Algorithm algorithm : {Algorithm::astar, Algorithm::anytime_wastar, Algorithm::idastar}) {
            const Result result = run(detour, overestimating, {.algorithm = algorithm});
            QCOMPARE(result.statistics.best_cost, 8);
            QVERIFY(!result.optimal());
        }
        const Result patient = run(detour, overestimating, {.algorithm = Algorithm::anytime_greedy});
        QCOMPARE(patient.improvements.size(), 2);
        QVERIFY(patient.optimal());
        QVERIFY(run(detour, Table{{0, 0, infinite_cost, 0}}, {}).status == Status::not_found);
    }

    void weights_and_any_evaluation() {
        QCOMPARE(evaluation_of({.algorithm = Algorithm::wastar, .weight = 0})(6, 10), 6);
        QCOMPARE(evaluation_of({.algorithm = Algorithm::wastar, .weight = 0.5})(6, 10), 11);
        QCOMPARE(evaluation_of({.algorithm = Algorithm::wastar, .weight = 1})(6, 10), 16);
        QCOMPARE(run(detour, misleading, {.evaluation = [](Cost g, Cost) { return -g; }}).statistics.best_cost, 8);
        QVERIFY_THROWS_EXCEPTION(model::BadRequest, model::solve(eight(twenty_moves), {.settings = {.weight = -1}}));
    }

    void buckets_leave_by_f_then_greater_g() {
        Monitor monitor;
        BucketQueue queue(monitor, evaluation_of({}));
        std::mt19937 dice(1);
        std::vector<FrontierEntry> entries;
        for (NodeId node = 0; node < 3000; ++node) {
            entries.push_back({node, static_cast<Cost>(dice() % 9), static_cast<Cost>(dice() % 9)});
            queue.push(entries.back());
        }
        std::ranges::sort(entries, {}, [](const FrontierEntry& entry) {
            return std::tuple(entry.g + entry.h, -entry.g, ~entry.node);
        });
        QCOMPARE(queue.head(100).back().node, entries[99].node);
        for (const FrontierEntry& entry : entries) QCOMPARE(queue.pop().node, entry.node);
        QVERIFY(queue.empty());
    }

    void anytime_greedy_starts_as_greedy() {
        const Result greedy = test::solve(eight(twenty_moves), Algorithm::greedy, "manhattan");
        const Result first = model::solve(eight(twenty_moves), {.settings = {.algorithm = Algorithm::anytime_greedy},
                                                                .limits = {.first_plan_only = true},
                                                                .heuristic = "manhattan"});
        QVERIFY(first.plan == greedy.plan);
        QVERIFY(greedy.statistics.best_cost > 20);
    }

    /// A ring of three with no goal, searched to depth 5.
    void cycle_checking() {
        const Graph ring{{{0, 1, 1}, {0, 2, 1}, {1, 0, 1}, {1, 2, 1}, {2, 0, 1}, {2, 1, 1}}, 9};
        const auto search = [&](CycleCheck check) {
            return run(ring, Table{{0, 0, 0}}, {.algorithm = Algorithm::bfs, .cycle_check = check, .bounds = {.g = 5}});
        };
        QCOMPARE(search(CycleCheck::none).statistics.expanded, 63);
        QVERIFY(search(CycleCheck::none).status == Status::not_found);
        QCOMPARE(search(CycleCheck::parent).statistics.expanded, 11);
        QCOMPARE(search(CycleCheck::path).statistics.expanded, 5);
        QCOMPARE(search(CycleCheck::full).statistics.expanded, 3);
        QCOMPARE(search(CycleCheck::full).statistics.generated, 6);
        QVERIFY(search(CycleCheck::path).status == Status::unsolvable);
    }

    void cost_bounds_are_strict() {
        for (const Algorithm algorithm :
             {Algorithm::automatic, Algorithm::bfs, Algorithm::astar, Algorithm::idastar, Algorithm::beam}) {
            const auto status = [&](CostBounds bounds) {
                return model::solve(eight(twenty_moves), {.settings = {.algorithm = algorithm, .bounds = bounds},
                                                          .limits = {},
                                                          .heuristic = "manhattan"})
                    .status;
            };
            QVERIFY(status({.f = 19}) == Status::not_found);
            QVERIFY(status({.f = 20}) == Status::solved);
            QVERIFY(status({.h = 3}) == Status::not_found);
        }
        QVERIFY(run(detour, misleading, {.bounds = {.g = 6}}).status == Status::not_found);
        QVERIFY(run(detour, misleading, {.bounds = {.g = 7}}).status == Status::solved);
    }

    void limits_end_every_algorithm() {
        const model::PuzzlePtr hard = test::hard_tiles();
        for (const AlgorithmInfo& info : algorithms) {
            model::SolveRequest request{.settings = {.algorithm = info.algorithm}, .limits = {.seconds = 0.01}};
            if (info.anytime) QVERIFY(model::solve(hard, request).ending == Ending::time);
            request.limits = {};
            model::SolveJob job(hard, request);
            job.stop();
            QVERIFY(job.run().ending == Ending::cancelled);
        }
        const Result full =
            model::solve(hard, {.settings = {.algorithm = Algorithm::bfs}, .limits = {.memory_bytes = 2 << 20}});
        QVERIFY(full.status == Status::memory);
        QVERIFY(full.statistics.peak_memory_bytes <= 2 << 20 && full.statistics.peak_memory_bytes > 1 << 20);
        QCOMPARE(full.statistics.memory_bytes, 0);
    }

    void running_out_of_memory_keeps_the_best_plan() {
        Monitor monitor;
        const Result result = monitor.run([&] {
            monitor.offer({1, 2}, 2);
            throw std::bad_alloc();
        });
        QVERIFY(result.status == Status::solved && result.ending == Ending::memory);
        QVERIFY((result.plan == Plan{1, 2}));
    }
};

QTEST_APPLESS_MAIN(EngineTest)
#include "engine_test.moc"
