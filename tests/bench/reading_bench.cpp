// Opening a long list of Rush Hour boards, beside the least that any reader must do: split it into lines.
#include <QList>

#include <benchmark/benchmark.h>

#include "core/formats/read.h"

namespace puzzlescope::bench {
namespace {

QByteArray boards(const benchmark::State& state) {
    return QByteArray("02 ooooooooBoooAABoooooooooxoCCCooooooo 2332\n").repeated(state.range());
}

void open_list(benchmark::State& state) {
    const QByteArray bytes = boards(state);
    while (state.KeepRunning()) benchmark::DoNotOptimize(formats::read_bytes(bytes));
}

void split_into_lines(benchmark::State& state) {
    const QByteArray bytes = boards(state);
    while (state.KeepRunning()) benchmark::DoNotOptimize(bytes.split('\n'));
}

BENCHMARK(open_list)->Name("reading/open")->Arg(200'000)->Arg(2'600'000)->Unit(benchmark::kMillisecond);
BENCHMARK(split_into_lines)->Name("reading/split-lines")->Arg(200'000)->Arg(2'600'000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace puzzlescope::bench
