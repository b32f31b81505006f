// puzzlescope-bench [FILE [ALGORITHM[:HEURISTIC[:THREADS]]...]], with Google Benchmark's own options.
// Without a file it runs the benchmarks of this folder; with one, each algorithm over that file's levels.
// In place of an algorithm, `sokoban-parts` measures what each part of the Sokoban solver buys, and
// `sokoban-copies` what it gains by its own forms of the shared pieces.
#include <iostream>

#include <QStringList>

#include "core/formats/read.h"
#include "tests/bench/sokoban_copies.h"
#include "tests/bench/sokoban_parts.h"
#include "tests/bench/solving.h"

using namespace puzzlescope;

namespace {

bench::Puzzles read_puzzles(const char* path) {
    const model::CollectionPtr levels = formats::read_path(QString::fromLocal8Bit(path));
    bench::Puzzles puzzles;
    for (std::size_t index = 0; index < levels->size(); ++index) {
        if (model::PuzzlePtr puzzle = levels->level(index).puzzle) puzzles.push_back(std::move(puzzle));
    }
    return puzzles;
}

void add_run(const std::string& run, const bench::Puzzles& puzzles) {
    if (run == "sokoban-parts") return bench::add_sokoban_parts(puzzles);
    if (run == "sokoban-copies") return bench::add_sokoban_copies(puzzles);
    const QStringList parts = QString::fromStdString(run).split(':');
    const std::optional<search::Algorithm> algorithm = search::find_algorithm(parts[0].toStdString());
    const int threads = parts.value(2, "1").toInt();
    if (!algorithm || threads < 1) throw std::runtime_error("'" + run + "' is not ALGORITHM[:HEURISTIC[:THREADS]]");
    const model::SolveRequest request = bench::request(*algorithm, parts.value(1).toStdString(), threads);
    for (const model::PuzzlePtr& puzzle : puzzles) model::complete(*puzzle, request);
    bench::add(
        "file/" + run, [puzzles] { return puzzles; }, request);
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    try {
        if (argc > 1) {
            benchmark::ClearRegisteredBenchmarks();
            const bench::Puzzles puzzles = read_puzzles(argv[1]);
            if (argc == 2) add_run("auto", puzzles);
            for (int i = 2; i < argc; ++i) add_run(argv[i], puzzles);
        }
        benchmark::RunSpecifiedBenchmarks();
    } catch (const std::runtime_error& error) {
        std::cerr << "puzzlescope-bench: " << error.what() << '\n';
        return 2;
    }
}
