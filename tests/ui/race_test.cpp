// Compare's race, its recordings, and presenting.
#include <QHeaderView>
#include <QScrollBar>
#include <QThreadPool>

#include "core/model/inspect/stepper.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/window.h"
#include "ui/charts/figure_table.h"
#include "ui/compare/line_up.h"
#include "ui/compare/race_key.h"
#include "ui/inspect/step_page.h"
#include "ui/library/level_list.h"
#include "ui/theme/text_size.h"

using namespace puzzlescope;
using search::Algorithm;
using test::middling_board;

namespace {

constexpr int patience = 60'000;

struct Track : test::Window {
    Track(const model::PuzzlePtr& puzzle, const std::vector<model::Contender>& runs) {
        open(puzzle);
        press("Ctrl+2");
        (*this)->view().findChild<QDoubleSpinBox*>("time")->setValue(86'400);
        if (!runs.empty()) line_up().set_contenders(runs);
    }

    ui::LineUp& line_up() { return find<ui::LineUp>(); }
    const ui::Race& race() { return *line_up().race(); }
    ui::RunCard& card(std::size_t run) { return *line_up().cards().at(run); }
    const ui::NodePiles::Pile& drawn(std::size_t run) { return card(run).plot()->picture().value().piles.total(); }

    /// Leaves it at its start, with everything recorded.
    [[nodiscard]] bool run() {
        press("Ctrl+Return");
        const auto is_recorded = [&] {
            return line_up().timeline()->can(ui::Command::play_pause) && !race().is_recording();
        };
        if (!QTest::qWaitFor(is_recorded, patience)) return false;
        line_up().timeline()->perform(ui::Command::to_start);
        return true;
    }
    void go_to(int tick) { find<QSlider>("Timeline").setValue(tick); }
    void go_to_count(std::uint64_t expansions) { go_to(race().clock().tick_of(expansions)); }
};

/// Each time that it is loaded after the first, it calls everything but the start a dead end.
struct Fickle final : model::OwnHeuristic {
    struct Evaluator final : model::Evaluator {
        explicit Evaluator(bool first) : is_first(first) {}
        Reply evaluate(std::span<const Question> questions) override {
            Reply reply;
            for (const Question& question : questions)
                reply.answers.push_back({is_first || question.arrival.parent == nullptr ? 0 : search::infinite_real});
            return reply;
        }
        bool is_first;
    };

    std::string name() const override { return "fickle"; }
    std::unique_ptr<model::Evaluator> open(model::EvaluatorTask task) const override {
        was_quiet = task.is_quiet;
        return std::make_unique<Evaluator>(loads++ == 0);
    }
    mutable int loads = 0;
    mutable bool was_quiet = false;
};

model::Recording::News record(const model::PuzzlePtr& puzzle, const model::SolveRequest& request) {
    const std::uint64_t expansions = model::solve(puzzle, request).statistics.expanded;
    const std::vector recordings{std::make_shared<model::Recording>(puzzle, request, expansions)};
    model::Recording::record_together(recordings, {});
    return recordings.front()->take_news();
}

bool shows_every_column(const ui::FigureTable& table) {
    const int last = table.model()->columnCount() - 1;
    return table.columnViewportPosition(last) + table.columnWidth(last) <= table.viewport()->width();
}

}  // namespace

class RaceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::English); }
    void cleanup() { QVERIFY(ui::worker_pool().waitForDone(patience)); }

    void samples_grow_with_the_logarithm_and_stand_for_every_expansion() {
        for (const auto& [fields, expected] : {std::pair(9U, 512U * 12), std::pair(15'000U, 4U * 19)}) {
            model::Sampler sampler(fields);
            std::uint64_t kept = 0;
            std::uint64_t weights = 0;
            for (std::uint64_t number = 1; number <= 1U << 20U; ++number) {
                const std::uint64_t weight = sampler.weigh(number);
                kept += weight > 0 ? 1 : 0;
                weights += weight;
            }
            QCOMPARE(kept, expected);
            QCOMPARE(weights, 1U << 20U);
        }
    }

    void a_sample_is_the_node_that_inspect_has_at_its_visit() {
        for (const Algorithm algorithm : {Algorithm::astar, Algorithm::idastar, Algorithm::anytime_wastar}) {
            model::SolveRequest request{{.algorithm = algorithm, .weight = 5}, {}, "manhattan"};
            const model::Recording::News news = record(middling_board(), request);
            QVERIFY(news.is_over && !news.went_another_way);
            QCOMPARE(news.expanded, model::solve(middling_board(), request).statistics.expanded);
            const model::Sample& last = news.samples.back();
            QCOMPARE(last.visit > last.number, algorithm == Algorithm::anytime_wastar);
            model::Stepper stepper(middling_board(), request);
            stepper.aim_at_visit(last.visit);
            stepper.pursue();
            QCOMPARE(stepper.frame().visit.node.state, last.position);
            QCOMPARE(stepper.frame().statistics.expanded, last.number);
        }
    }

    void a_heuristic_that_changes_its_mind_is_noticed() {
        model::SolveRequest request{{.algorithm = Algorithm::astar}, {}};
        const auto fickle = std::make_shared<Fickle>();
        request.own = fickle;
        const model::Recording::News news = record(test::easy_board(), request);
        QVERIFY(news.went_another_way && fickle->was_quiet);
        QCOMPARE(news.expanded, 1U);
    }

    void the_clock_lets_a_short_search_be_seen_beside_a_long_one() {
        const std::vector<std::uint64_t> lengths{0, 40, 40'000'000};
        const ui::RaceClock clock(lengths);
        QCOMPARE(clock.tick_of(0), 0);
        QCOMPARE(clock.tick_of(40), 67);
        QCOMPARE(clock.tick_of(40'000'000), 1329);
        QCOMPARE(clock.expansions_at(1'000'000), 40'000'000U);
    }

    void the_first_to_finish_plays_its_plan_while_the_others_search() {
        Track window(middling_board(),
                     {{Algorithm::bfs}, {Algorithm::greedy, "manhattan"}, {Algorithm::astar, "manhattan"}});
        QVERIFY(window.run());
        QCOMPARE(window.card(0).count(), "0 expanded");
        QCOMPARE(window.drawn(0).nodes, 0);

        window.go_to_count(20'000);
        QCOMPARE(window.card(0).outcome(), "searching…");
        QCOMPARE(window.race().lanes()[0].expanded(), window.race().expansions());
        QCOMPARE(window.card(0).plot()->picture()->h_name, "manhattan");
        QCOMPARE(window.card(0).board()->overlay().trail.size(), 9U);
        QCOMPARE(window.card(2).outcome(), "20 moves, optimal");
        QCOMPARE(window.drawn(2).nodes, qint64(window.race().lanes()[2].length()));
        QVERIFY(window.race().game_of(2).cursor() > 0);
        QVERIFY(window.card(1).outcome().endsWith(" moves; best 20"));

        window.press("End");
        QVERIFY(window.card(0).count().startsWith("54,094 expanded, 3rd, "));
        QVERIFY(std::abs(window.drawn(0).nodes - 54'094) < 64);
        QCOMPARE(window.drawn(0).dead_ends, 0);
        for (const std::size_t run : {0, 1, 2})
            QVERIFY(middling_board()->is_goal(window.card(run).board()->position()));
        window.press("Home");
        QCOMPARE(window.drawn(0).nodes, 0);
        QVERIFY(window.card(0).board()->overlay().trail.empty());
        QCOMPARE(window.card(2).board()->position(), middling_board()->start());
    }

    void dead_ends_have_their_own_colour() {
        const auto room =
            test::make(sokoban::Level{{"#######", "#     #", "# $@  #", "#    .#", "#     #", "#######"}});
        Track window(room, {{Algorithm::astar, "zero"}, {Algorithm::astar, "matching"}, {Algorithm::automatic}});
        QVERIFY(window.run());
        window.press("End");
        QVERIFY(window.drawn(0).dead_ends > 0);
        QCOMPARE(window.drawn(1).dead_ends, 0);
        QVERIFY(window.find<ui::RaceKey>().text().contains("dead ends"));
        const auto has_red = [&](std::size_t run) {
            const QImage image = window.card(run).plot()->grab().toImage();
            for (int pixel = 0; pixel < image.width() * image.height(); ++pixel) {
                const QRgb colour = image.pixel(pixel % image.width(), pixel / image.width());
                if (qRed(colour) > qGreen(colour) + 90 && qRed(colour) > qBlue(colour) + 110) return true;
            }
            return false;
        };
        QVERIFY(has_red(0) && !has_red(1));
        QCOMPARE(window.card(2).plot()->words(), "This solver's nodes cannot be drawn.");
    }

    void a_run_can_be_added_while_the_race_plays() {
        Track window(middling_board(), {{Algorithm::astar, "manhattan"}, {Algorithm::astar, "zero"}});
        QVERIFY(window.run());
        window.line_up().timeline()->play();
        window.click("Add a run");
        QCOMPARE(window.line_up().cards().size(), 3U);
        QVERIFY(!window.line_up().timeline()->is_playing());
    }

    void five_cards_and_their_controls_fit_the_smallest_window() {
        Track window(test::small_room(), {});
        window->resize(960, 540);
        QVERIFY(window.run());
        QCOMPARE(window.line_up().cards().size(), 5U);
        QTRY_COMPARE(window.card(4).y(), window.card(0).y());
        const QWidget* bar = window.line_up().timeline();
        QTRY_COMPARE(bar->visibleRegion().boundingRect(), bar->rect());
    }

    void a_heuristic_that_can_overestimate_is_named_so() {
        Track window(test::make(jugs::Level{{3, 5}, {0, 0}, {0, 4}}),
                     {{Algorithm::astar, "sum-difference"}, {Algorithm::astar, "zero"}});
        QVERIFY(window.run());
        window.line_up().timeline()->perform(ui::Command::to_end);
        QCOMPARE(window.card(0).plot()->picture().value().note, "h can overestimate");
        QCOMPARE(window.card(1).plot()->picture().value().note, "");
    }

    void a_click_on_a_card_opens_that_moment_in_inspect() {
        Track window(middling_board(), {{Algorithm::bfs}, {Algorithm::astar, "manhattan"}});
        QVERIFY(window.run());
        window.go_to_count(100);
        const std::uint64_t moment = window.race().expansions();
        const model::Position shown = window.card(1).board()->position();
        QVERIFY(shown != middling_board()->start());
        window.click(*window.card(1).board());
        const ui::StepSession& steps = window.find<ui::StepPage>().session();
        QTRY_VERIFY_WITH_TIMEOUT(steps.snapshot() && !steps.is_moving(), patience);
        QCOMPARE(steps.snapshot()->frame.statistics.expanded, moment);
        QCOMPARE(steps.snapshot()->frame.visit.node.state, shown);

        window.press("Ctrl+2 End");
        window.click(*window.card(1).plot());
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("Solved: 20 moves, optimal"), patience);
    }

    void the_algorithms_preset_marks_no_best_depth() {
        Track window(middling_board(), {});
        window.find<QComboBox>("Preset").setCurrentText("Four algorithms");
        std::string names;
        for (const model::Contender& run : window.line_up().contenders())
            names += std::string(info_of(run.algorithm).name) + ' ';
        QCOMPARE(names, "bfs greedy astar idastar ");
        QVERIFY(window.run());
        const QAbstractItemModel& table = *window.find<ui::FigureTable>("Results").model();
        QCOMPARE(table.headerData(6, Qt::Horizontal), "Depth");
        QVERIFY(table.index(0, 6).data() != table.index(1, 6).data());
        for (const int row : {0, 1, 2, 3})
            QCOMPARE(table.index(row, 6).data(Qt::AccessibleTextRole), table.index(row, 6).data());
    }

    void names_give_way_to_figures_and_totals_sort() {
        Track window(
            middling_board(),
            {{Algorithm::anytime_wastar, "linear-conflict", 1.25}, {Algorithm::bfs}, {Algorithm::greedy, "manhattan"}});
        window->resize(960, 540);
        QVERIFY(window.run());
        QVERIFY(shows_every_column(window.find<ui::FigureTable>("Results")));

        window.find<QComboBox>("Levels to compare on").setCurrentIndex(1);
        window.press("Ctrl+Return");
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("1 of 1 levels"), patience);
        auto& totals = window.find<ui::FigureTable>("Totals");
        QTRY_VERIFY(shows_every_column(totals));
        const auto first_by = [&](int column) {
            QHeaderView& heading = *totals.horizontalHeader();
            const QPoint title(heading.sectionViewportPosition(column) + heading.sectionSize(column) / 2, 5);
            QTest::mouseClick(heading.viewport(), Qt::LeftButton, {}, title);
            return totals.model()->index(0, 0).data().toString().section(',', 0, 0);
        };
        first_by(3);
        QCOMPARE(first_by(3), "Breadth-first");
        first_by(2);
        QCOMPARE(first_by(2), "Greedy");
        first_by(0);
        QCOMPARE(first_by(0), "Greedy");
    }

    void presenting_has_large_text_and_no_side_bar_and_leaves_no_trace() {
        const QTemporaryDir data;
        {
            test::Window window(data.path());
            const int usual = window.board().fontMetrics().height();
            window.press("F11");
            QVERIFY(window->isFullScreen() && !window->level_list().isVisible());
            QVERIFY(window.board().fontMetrics().height() > usual);
            window.press("Ctrl+2 F9");
            QVERIFY(window.shows("plays or pauses the race"));
            QVERIFY(window->level_list().isVisible());
            window.press("Ctrl+] F11");
            QVERIFY(!window->isFullScreen() && window->level_list().isVisible());
            QCOMPARE(window.board().fontMetrics().height(), usual);
            window.press("Ctrl+] Ctrl+] Ctrl+] Ctrl+[ F11");
            QVERIFY(window->close());
        }
        test::Window window(data.path());
        QVERIFY(!window->isFullScreen() && window->level_list().isVisible());
        QCOMPARE(ui::text_size(), 125);
        window.press("Ctrl+Shift+D");
        QCOMPARE(ui::text_size(), 100);
    }
};

QTEST_MAIN(RaceTest)
#include "race_test.moc"
