// A line to another program and back, through our own processes and through QProcess.
#include <ctime>

#include <QProcess>

#include <benchmark/benchmark.h>

#include "core/own/child_process.h"

namespace puzzlescope::bench {
namespace {

constexpr int round_trips = 2000;
constexpr const char* repeater = "/bin/cat";

/// Processor time, and only ours, as the other program does the same work for both.
template <class Exchange>
double seconds_of_round_trips(Exchange exchange) {
    const std::clock_t start = std::clock();
    for (int trip = 0; trip < round_trips; ++trip) exchange();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void process_round_trip(benchmark::State& state) {
    own::ChildProcess ours({repeater}, {}, [] {});
    QProcess qts;
    qts.start(repeater, QStringList());
    double our_seconds = 0;
    double qts_seconds = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        our_seconds += seconds_of_round_trips([&] {
            ours.write("ask 1\n");
            if (ours.read_line() != "ask 1") throw std::runtime_error("the line was not repeated");
        });
        qts_seconds += seconds_of_round_trips([&] {
            qts.write("ask 1\n");
            while (!qts.canReadLine() && qts.waitForReadyRead()) {
            }
            if (qts.readLine() != "ask 1\n") throw std::runtime_error("the line was not repeated");
        });
    }
    qts.closeWriteChannel();
    qts.waitForFinished();
    state.counters["ours_us"] = our_seconds * 1e6 / round_trips / static_cast<double>(state.iterations());
    state.counters["QProcess/ours"] = qts_seconds / our_seconds;
}

BENCHMARK(process_round_trip)->Iterations(10)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace puzzlescope::bench
