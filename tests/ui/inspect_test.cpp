// The Inspect view, through the real window.
#include <QScopeGuard>
#include <QSemaphore>
#include <QThreadPool>

#include "tests/ui/support/boards.h"
#include "tests/ui/support/window.h"
#include "ui/inspect/audit_page.h"
#include "ui/inspect/step_page.h"

using namespace puzzlescope;
using test::endless_board;
using test::middling_board;

namespace {

constexpr int patience = 60'000;

struct Inspect : test::Window {
    Inspect(const std::vector<model::PuzzlePtr>& puzzles, const QString& algorithm, const QString& heuristic) {
        open(puzzles);
        press("Ctrl+3");
        find<QComboBox>("Algorithm").setCurrentText(algorithm);
        find<QComboBox>("Heuristic").setCurrentText(heuristic);
        settled();
    }

    const ui::StepSession& session() { return (*this)->findChild<ui::StepPage*>()->session(); }

    /// Presses the keys, and waits for the search to come to rest.
    const model::Frame& settled(const QString& keys = {}) {
        press(keys);
        if (!QTest::qWaitFor([&] { return !session().is_moving(); }, patience)) throw std::runtime_error("no rest");
        return session().snapshot()->frame;
    }

    [[nodiscard]] bool audit() {
        click("Audit a heuristic");
        click("Audit");
        return QTest::qWaitFor([&] { return !find<ui::AuditPage>().is_running(); }, patience);
    }
    QString finding(const QString& name) { return find<QLabel>(name).text(); }
};

}  // namespace

class InspectTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::English); }

    void steps_to_the_counts_of_a_plain_run() {
        Inspect window({middling_board()}, "Breadth-first", "manhattan");
        QVERIFY(window.shows("g 0    h 10    f 0"));
        QCOMPARE(window.settled(". . . . ,").visit.number, 3U);
        const QAbstractItemModel& successors = *window.find<ui::FigureTable>("Successors").model();
        QCOMPARE(successors.index(0, 4).data(), "pruned: already seen");
        QCOMPARE(successors.index(1, 4).data(), "kept");
        QCOMPARE(window.settled("F").visit.node.g, 2);
        QCOMPARE(window.settled("End").statistics.expanded, 54094U);
        QVERIFY(window.shows("Solved: 20 moves, optimal"));
        QVERIFY(middling_board()->is_goal(window.board().position()));
        QCOMPARE(window.settled(", , ,").statistics.expanded, 54092U);
        QCOMPARE(window.settled("Home").frontier_size, 1U);
    }

    void a_click_in_the_tree_shows_that_node() {
        Inspect window({middling_board()}, "A*", "manhattan");
        window.settled(". . .");
        auto& tree = window.find<ui::TreeView>();
        window.click(tree, tree.centre_of(2).toPoint());
        QCOMPARE(window.board().position(), test::play(*middling_board(), "D"));
        QTRY_VERIFY_WITH_TIMEOUT(!window.board().overlay().explanation.empty(), patience);
        window.press("Up");
        QCOMPARE(window.board().position(), middling_board()->start());

        window.settled("End");
        const auto gap = [&] { return tree.centre_of(4).x() - tree.centre_of(1).x(); };
        const double fitted = gap();
        window.click("Zoom in");
        QCOMPARE(gap(), 2 * fitted);
        window.click("Fit");
        QCOMPARE(gap(), fitted);
    }

    void overlays_can_be_switched() {
        Inspect window({test::make(sokoban::Level{{"######", "#@$ .#", "######"}})}, "A*", "matching");
        window.settled(". .");
        const ui::Overlay& overlay = window.board().overlay();
        QCOMPARE(overlay.explanation.front().to, (Cell{4, 1}));
        for (const char* name : {"Parts of h", "Dead squares", "Expansions"}) window.click(name);
        QVERIFY(overlay.explanation.empty() && !overlay.heat.empty());
        QTRY_COMPARE_WITH_TIMEOUT(overlay.dead, (std::vector<Cell>{{1, 1}}), patience);
    }

    void an_endless_search_pauses_hides_and_closes() {
        {
            Inspect window({endless_board(), middling_board()}, "IDA*", "zero");
            window.press("Space");
            QTRY_VERIFY_WITH_TIMEOUT(window.session().snapshot()->frame.visit.number >= 2, patience);
            QVERIFY(!window.settled("Space End Esc").outcome);
            QVERIFY(!window.settled("End Ctrl+1").outcome);
            QCOMPARE(window.settled("Ctrl+3 End PgDown").visit.node.state, middling_board()->start());
            window.settled("PgUp");
            window.press("End");
            QVERIFY(window.session().is_running());
        }
        QVERIFY(ui::worker_pool().waitForDone(patience));
    }

    /// The work is held back in a full pool, as it would be by `matching` among thousands of boxes.
    void a_slow_set_up_says_so_and_can_be_stopped() {
        Inspect window({test::make(sokoban::Level{{"#@ $ .#"}})}, "A*", "zero");
        {
            QSemaphore gate;
            const int workers = ui::worker_pool().maxThreadCount();
            for (int i = 0; i < workers; ++i) ui::worker_pool().start([&gate] { gate.acquire(); });
            const auto open_gate = qScopeGuard([&] {
                gate.release(workers);
                ui::worker_pool().waitForDone(patience);
            });
            window.find<QComboBox>("Heuristic").setCurrentText("pattern-database");
            QTRY_VERIFY_WITH_TIMEOUT(window.shows("Still setting up; Esc stops it"), patience);
            window.press("Esc");
            QTRY_VERIFY_WITH_TIMEOUT(window.shows("Stopped inside the heuristic"), patience);
        }
        QCOMPARE(window.settled("Home").visit.node.h, 3);
    }

    void opens_with_the_default_heuristic() {
        test::Window window;
        window.open({test::make(sokoban::Level{{"#@ $ .#"}})});
        window.press("Ctrl+3");
        QCOMPARE(window.find<QComboBox>("Heuristic").currentText(), "matching");
    }

    void an_audit_confirms() {
        Inspect window({middling_board()}, "A*", "linear-conflict");
        QVERIFY(window.audit());
        QCOMPARE(window.finding("Admissible"), "Yes");
        QCOMPARE(window.finding("Consistent"), "Yes");
        QVERIFY(window.finding("Coverage").contains("181,440"));
        QVERIFY(!window.find<ui::DensityChart>().is_empty());
    }

    void an_audit_shows_the_offending_board() {
        Inspect window({test::make(jugs::Level{{3, 4}, {0, 0}, {2, 0}})}, "A*", "sum-difference");
        QVERIFY(window.audit());
        QCOMPARE(window.finding("Admissible"), "No");
        QCOMPARE(window.board().position(), (model::Position{2, 4}));
        QVERIFY(window.shows("Here h is 4, but the goal is only 1 move away."));
        window.find<ui::FigureTable>("Findings").selectRow(1);
        QVERIFY(window.shows("from 6 on the left to 2 on the right"));
    }

    void a_stopped_audit_claims_nothing() {
        Inspect window({endless_board()}, "A*", "manhattan");
        window.click("Audit a heuristic");
        window.press("Ctrl+Return Esc");
        QTRY_COMPARE_WITH_TIMEOUT(window.finding("Admissible"), "Unknown", patience);
        QVERIFY(window.finding("Coverage").startsWith("Stopped"));
    }
};

QTEST_MAIN(InspectTest)
#include "inspect_test.moc"
