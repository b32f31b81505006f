// How smooth the window is: start-up, frames, the longest wait of an event, Stop, opening long lists, and idling.
#include <ctime>

#include <QElapsedTimer>
#include <QProcess>

#include <benchmark/benchmark.h>

#include "core/formats/native.h"
#include "core/search/platform.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/window.h"
#include "ui/compare/line_up.h"
#include "ui/library/level_list.h"

using namespace puzzlescope;

namespace {

/// Notes the longest that the event loop has gone without a turn.
class Heartbeat {
public:
    Heartbeat() {
        timer_.setTimerType(Qt::PreciseTimer);
        QObject::connect(&timer_, &QTimer::timeout, [this] { longest_ = std::max(longest_, since_.restart()); });
        timer_.start(1);
        since_.start();
    }
    void report(benchmark::State& state) const { state.counters["longest_wait_ms"] = static_cast<double>(longest_); }

private:
    QTimer timer_;
    QElapsedTimer since_;
    qint64 longest_ = 0;
};

void run_events_until(const std::function<bool()>& done) {
    while (!done()) QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void run_events_for(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

model::PuzzlePtr crowded_warehouse() {
    std::vector<std::string> board(50, std::string(50, ' '));
    for (int y = 0; y < 50; ++y) {
        for (int x = 0; x < 50; ++x) letter_at(board, {x, y}) = "$.#  "[(x + 2 * y) % 5];
    }
    letter_at(board, {3, 0}) = '@';
    return test::make(sokoban::Level{board});
}

model::PuzzlePtr crowded_streets() {
    rushhour::Level level{50, 50, true, {{10, 0}}};
    for (int car = 0; car < 250; ++car)
        level.vehicles.push_back({std::to_string(car), {car % 5 * 10 + car / 5 % 10, car / 5}, 3, true, car == 0});
    return test::make(level);
}

/// A whole process, from its launch until its window has been painted and closed.
void start_up(benchmark::State& state) {
    while (state.KeepRunning()) QProcess::execute(QCoreApplication::applicationFilePath(), {"--open-and-close"});
}

void frame(benchmark::State& state, model::PuzzlePtr (*puzzle)()) {
    test::Window window;
    window.open(puzzle());
    ui::BoardView& board = window.board();
    while (state.KeepRunning()) board.repaint();
}

/// The time is from Esc to the result on the screen, after three seconds of search on every core.
void stop_a_search(benchmark::State& state) {
    test::Window window;
    window.open(test::hard_tiles());
    const Heartbeat heartbeat;
    while (state.KeepRunning()) {
        state.PauseTiming();
        window.press("Ctrl+Return");
        run_events_for(3000);
        state.ResumeTiming();
        window.press("Esc");
        run_events_until([&] { return !window->view().can(ui::Command::stop); });
    }
    heartbeat.report(state);
}

void scrub(benchmark::State& state) {
    const model::PuzzlePtr puzzle = test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}});
    test::Window window;
    window.open(puzzle);
    const Plan plan = *test::solve(puzzle, search::Algorithm::dfs).plan;
    window->play_view().paste_plan(QString::fromStdString(puzzle->write_plan(puzzle->start(), plan)), {});
    window.settle();
    QWidget& slider = window.find<QWidget>("Timeline");
    for (int x = 0; state.KeepRunning(); x += 137) {
        window.click(slider, {x % slider.width(), 5});
        QCoreApplication::processEvents();
    }
}

/// Six cards, until the race is over. A frame counts when the longest search's picture is painted.
void race(benchmark::State& state, model::PuzzlePtr (*puzzle)(), double seconds) {
    struct FrameCounter : QObject {
        bool eventFilter(QObject* /*watched*/, QEvent* event) override {
            frames += event->type() == QEvent::Paint ? 1 : 0;
            return false;
        }
        int frames = 0;
    };
    test::Window window;
    window.open(puzzle());
    window.press("Ctrl+2");
    window->view().findChild<QDoubleSpinBox*>("time")->setValue(seconds);
    auto& line_up = window.find<ui::LineUp>();
    while (line_up.cards().size() < ui::LineUp::most_runs) window.click("Add a run");
    window.press("Ctrl+Return");
    run_events_until([&] { return line_up.timeline()->is_playing(); });

    FrameCounter counter;
    line_up.cards().front()->plot()->installEventFilter(&counter);
    const Heartbeat heartbeat;
    while (state.KeepRunning()) run_events_until([&] { return !line_up.timeline()->is_playing(); });
    state.counters["frames"] = benchmark::Counter(counter.frames, benchmark::Counter::kIsRate);
    heartbeat.report(state);
}

model::PuzzlePtr small_warehouse() {
    return test::make(sokoban::Level{
        {"##########", "#   #    #", "# $ $ #. #", "#  #@  . #", "# $  #.  #", "#    #   #", "##########"}});
}

void open_a_list(benchmark::State& state) {
    test::Window window;
    const QString path =
        window.write("list.txt", QByteArray("02 ooBoooooBoooAABooooooooooooooooooooo 14\n").repeated(state.range()));
    const Heartbeat heartbeat;
    while (state.KeepRunning()) {
        window->library().open(path);
        run_events_until([&] { return !window->library().progress(); });
        window->repaint();
    }
    run_events_for(20);
    heartbeat.report(state);
    state.counters["process_peak_MB"] = static_cast<double>(platform::peak_resident_memory() >> 20);
}

/// The largest board, nearly empty, so that a box can go almost anywhere.
model::PuzzlePtr open_warehouse() {
    std::vector<std::string> board(250, std::string(250, ' '));
    board[5].replace(5, 3, "@$.");
    return test::make(sokoban::Level{board});
}

model::PuzzlePtr full_warehouse() {
    return test::warehouse(250).puzzle;
}

/// The time is until the box has arrived.
void pick_a_box(benchmark::State& state, model::PuzzlePtr (*puzzle)(), QPointF box, QPointF destination) {
    test::Window window;
    window->preferences().dead_end_warning.trigger();
    window.open(puzzle());
    run_events_until([&] { return !window->level_list().is_filling_in(); });
    run_events_for(300);
    const Heartbeat heartbeat;
    while (state.KeepRunning()) window.drag_board(box, destination);
    run_events_for(300);
    if (window.game().score().pushes == 0) state.SkipWithError("the box did not move");
    heartbeat.report(state);
}

/// The level's own solution, after a million steps on the spot.
std::string long_plan(const model::Level& level) {
    std::string plan;
    for (int step = 0; step < 500'000; ++step) plan += "du";
    return plan + level.puzzle->write_plan(level.puzzle->start(), level.solutions.front().plan);
}

/// The time is until the plan is on the timeline. The longest wait includes saving it.
void paste_a_long_plan(benchmark::State& state) {
    const model::Level level = test::warehouse(250);
    const QString plan = QString::fromStdString(long_plan(level));
    test::Window window;
    window.open(level.puzzle);
    run_events_for(300);
    const Heartbeat heartbeat;
    while (state.KeepRunning()) {
        window->play_view().paste_plan(plan, {});
        run_events_until([&] { return window.game().length() > 0; });
    }
    window.press("End");
    heartbeat.report(state);
}

/// The time is until the first level is open and every row has its picture.
void list_long_solutions(benchmark::State& state) {
    model::LevelList collection;
    for (const std::size_t side : {250, 249, 248, 247}) {
        collection.levels.push_back(test::warehouse(side));
        model::Level& level = collection.levels.back();
        level.solutions.front().plan = level.puzzle->read_plan(long_plan(level));
    }
    test::Window window;
    const QString path = window.write("long.json", formats::write_native(collection));
    const Heartbeat heartbeat;
    while (state.KeepRunning()) {
        window.open_file(path);
        run_events_for(20);
        run_events_until([&] { return !window->level_list().is_filling_in(); });
    }
    heartbeat.report(state);
}

/// Each step of the zoom paints the scenery afresh.
void zoom(benchmark::State& state) {
    test::Window window;
    window.open(full_warehouse());
    ui::BoardView& board = window.board();
    for (int step = 0; state.KeepRunning(); ++step) {
        board.zoom_by(step % 12 == 0 ? 0 : 1.25);
        board.repaint();
    }
}

void idle(benchmark::State& state) {
    test::Window window;
    window.press("Right Ctrl+2 Ctrl+3 Ctrl+4 Ctrl+1");
    run_events_for(2000);
    const std::clock_t before = std::clock();
    while (state.KeepRunning()) run_events_for(2000);
    state.counters["process_cpu_ms"] = 1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC;
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    if (QApplication::arguments().contains("--open-and-close")) {
        test::Window()->repaint();
        return 0;
    }
    using benchmark::RegisterBenchmark;
    for (auto* added :
         {RegisterBenchmark("start_up", start_up)->Iterations(5),
          RegisterBenchmark("frame/sokoban_50x50", frame, crowded_warehouse),
          RegisterBenchmark("frame/rush_hour_50x50", frame, crowded_streets),
          RegisterBenchmark("open_a_list", open_a_list)->Arg(200'000)->Arg(2'600'000)->Iterations(1),
          RegisterBenchmark("frame/sokoban_250x250", frame, full_warehouse), RegisterBenchmark("zoom_250x250", zoom),
          RegisterBenchmark("pick_a_box/open_250x250", pick_a_box, open_warehouse, QPointF(6.5, 5.5),
                            QPointF(20.5, 15.5))
              ->Iterations(1),
          RegisterBenchmark("pick_a_box/full_250x250", pick_a_box, full_warehouse, QPointF(9.5, 1.5), QPointF(9.5, 2.5))
              ->Iterations(1),
          RegisterBenchmark("paste_a_long_plan", paste_a_long_plan)->Iterations(1),
          RegisterBenchmark("list_long_solutions", list_long_solutions)->Iterations(1),
          RegisterBenchmark("race/sokoban", race, small_warehouse, 10)->Iterations(1),
          RegisterBenchmark("race/15_puzzle", race, test::hard_tiles, 2)->Iterations(1),
          RegisterBenchmark("scrub_46142_steps", scrub),
          RegisterBenchmark("stop_a_search", stop_a_search)->Iterations(3),
          RegisterBenchmark("idle", idle)->Iterations(1)}) {
        added->UseRealTime()->Unit(benchmark::kMillisecond);
    }
    benchmark::RunSpecifiedBenchmarks();
}
