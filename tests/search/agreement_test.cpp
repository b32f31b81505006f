// On seeded random levels, every algorithm agrees with breadth-first search and claims nothing false.
#include <QTest>

#include "core/puzzles/catalog.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using search::Algorithm;

class AgreementTest : public QObject {
    Q_OBJECT

private slots:
    void algorithms_agree_data() {
        QTest::addColumn<std::string>("kind");
        QTest::addColumn<int>("metric");
        for (const model::Kind* kind : catalog::kinds()) {
            for (const model::Metric metric : kind->metrics.list()) {
                QTest::addRow("%s %s", kind->name.data(), name_of(metric).data())
                    << std::string(kind->name) << static_cast<int>(metric);
            }
        }
    }

    void algorithms_agree() {
        QFETCH(std::string, kind);
        QFETCH(int, metric);
        int solvable = 0;
        std::uint64_t states = 0;
        for (unsigned seed = 0; seed < 40 && !QTest::currentTestFailed(); ++seed) {
            if (solvable >= 8 && states > 200'000) break;  // Each level is searched some forty times.
            const model::PuzzlePtr puzzle = test::random_puzzle(kind, seed);
            const auto in = static_cast<model::Metric>(metric);
            const model::SolveResult truth = test::solve(puzzle, Algorithm::bfs, "zero", in);
            QVERIFY(truth.optimal() || truth.status == search::Status::unsolvable);
            states += truth.statistics.expanded;
            solvable += truth.plan ? 1 : 0;
            for (const model::HeuristicInfo& heuristic : puzzle->kind().heuristics) {
                for (const search::AlgorithmInfo& algorithm : search::algorithms) {
                    check(puzzle, algorithm, heuristic, in, truth.statistics.best_cost);
                }
            }
        }
        QVERIFY2(solvable >= 8, "too few of the random levels are solvable to show anything");
    }

private:
    static void check(const model::PuzzlePtr& puzzle, const search::AlgorithmInfo& algorithm,
                      const model::HeuristicInfo& heuristic, model::Metric metric, Cost optimum) {
        model::SolveRequest request{.settings = {.algorithm = algorithm.algorithm},
                                    .limits = {},
                                    .heuristic = std::string(heuristic.name),
                                    .metric = metric};
        const bool strongest = heuristic.only_by_name || heuristic.name == puzzle->kind().strongest().name;
        if (algorithm.algorithm == Algorithm::idastar) {
            if (optimum == infinite_cost || (!strongest && optimum > 12)) return;
            request.settings.cycle_check = search::CycleCheck::full;
        }
        const model::SolveResult result = model::solve(puzzle, request);
        const std::string context =
            std::string(algorithm.name) + " with " + request.heuristic + test::describe(*puzzle);

        QVERIFY2(result.statistics.lower_bound <= optimum, context.c_str());
        QVERIFY2(result.statistics.best_cost >= optimum, context.c_str());
        QVERIFY2(result.status == (optimum < infinite_cost ? search::Status::solved : search::Status::unsolvable),
                 context.c_str());
        const bool hasty = algorithm.algorithm == Algorithm::dfs || algorithm.algorithm == Algorithm::greedy ||
                           algorithm.algorithm == Algorithm::wastar;
        if (!hasty && heuristic.admissible.contains(metric))
            QVERIFY2(result.statistics.lower_bound == optimum, context.c_str());
        if (!hasty && heuristic.admissible.contains(metric))
            QVERIFY2(result.statistics.best_cost == optimum, context.c_str());
    }
};

QTEST_APPLESS_MAIN(AgreementTest)
#include "agreement_test.moc"
