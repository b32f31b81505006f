// A* with a heuristic in Python, against a plain Python A* that calls the same function on the same level.
#include <QProcess>

#include "core/own/file_heuristic.h"
#include "core/own/interpreter.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "tests/bench/solving.h"

namespace puzzlescope::bench {
namespace {

constexpr std::uint64_t own_budget = 200'000;

/// Of the size of the courses' harder problems: neither search ends within the budget.
const std::vector<std::string> own_room{"##########", "#.  #   .#", "#  $     #", "# #  $ # #", "#   @    #",
                                        "# $ ## $ #", "#     $  #", "#.  .   .#", "##########"};

/// Its start-up is left out, though ours is not.
double plain_rate(const QString& function) {
    QStringList arguments{"-B", BENCH_FOLDER "/own/plain_astar.py", function, QString::number(own_budget)};
    for (const std::string& row : own_room) arguments << QString::fromStdString(row);
    QProcess python;
    python.start(own::default_python(), arguments);
    python.waitForFinished(-1);
    const QList<QByteArray> figures = python.readAllStandardOutput().trimmed().split(' ');
    if (figures.size() != 2) throw std::runtime_error(python.readAllStandardError().toStdString());
    return figures[0].toDouble() / figures[1].toDouble();
}

void own_python(benchmark::State& state, const char* function) {
    const auto puzzle = std::make_shared<sokoban::Puzzle>(sokoban::Level{own_room});
    model::SolveRequest asked = request(search::Algorithm::astar);
    asked.own = own::file_heuristic({BENCH_FOLDER "/own/heuristics.py", function}, function, {});
    asked.limits.max_expanded = own_budget;
    for ([[maybe_unused]] const auto iteration : state) {
        const model::SolveResult result = model::solve(puzzle, asked);
        if (result.fault) throw model::EvaluatorError(*result.fault);
        const search::Statistics& counts = result.statistics;
        const double rate = static_cast<double>(counts.expanded) / counts.seconds;
        const double plain = plain_rate(function);
        state.SetIterationTime(counts.seconds);
        state.counters["expansions/s"] = rate;
        state.counters["plain_python/s"] = plain;
        state.counters["ratio"] = rate / plain;
        state.counters["share_in_h"] = counts.evaluator.seconds / counts.seconds;
    }
}

void paired_once(benchmark::internal::Benchmark* benchmark) {
    benchmark->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(own_python, manhattan, "heur_manhattan")->Apply(paired_once);
BENCHMARK_CAPTURE(own_python, typical, "heur_typical")->Apply(paired_once);

}  // namespace
}  // namespace puzzlescope::bench
