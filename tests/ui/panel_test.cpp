// The panel beside the Play board: where its parts are, what it says of each solution, and Shorten.
#include "tests/ui/support/panel.h"

#include <QComboBox>

#include "tests/support/faulty.h"
#include "tests/ui/support/boards.h"
#include "ui/play/side_panel.h"

using namespace puzzlescope;

namespace {

const QByteArray room = "#######\n#     #\n#@$  .#\n#     #\n#######\n";

/// Where each button beside the board is, or that it cannot be seen whole.
QString places_of_buttons(test::Window& window) {
    QTest::qWait(20);  // Layouts settle through posted events.
    QStringList places;
    for (const QAbstractButton* button : window.find<ui::SidePanel>().findChildren<QAbstractButton*>()) {
        if (!button->isVisible()) continue;
        const QPoint corner = button->mapTo(&*window, QPoint());
        const bool is_whole = button->visibleRegion().boundingRect() == button->rect();
        places << (is_whole ? QString("%1,%2+%3").arg(corner.x()).arg(corner.y()).arg(button->width()) : "hidden");
    }
    return places.join(' ');
}

}  // namespace

class PanelTest : public QObject {
    Q_OBJECT

private slots:
    void nothing_beside_the_board_shifts_or_goes_out_of_sight_data() {
        QTest::addColumn<QSize>("size");
        QTest::newRow("1366x768") << QSize(1358, 700);
        QTest::newRow("960x540") << QSize(952, 500);
    }

    void nothing_beside_the_board_shifts_or_goes_out_of_sight() {
        QFETCH(QSize, size);
        test::Window window;
        window->resize(size);
        window.open(test::hard_tiles());
        const QString places = places_of_buttons(window);
        QVERIFY2(!places.contains("hidden"), qPrintable(places));
        QCOMPARE(places.count(' ') + 1, size.height() > 600 ? 18 : 19);

        window.press("Left Up Ctrl+R Right Down Ctrl+Return");
        QTRY_VERIFY_WITH_TIMEOUT(window->view().can(ui::Command::watch_best) && !window.table("Solutions").isEmpty(),
                                 60'000);
        QCOMPARE(places_of_buttons(window), places);
        window.press("Esc");
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("Any plan needs at least"), 60'000);
        window.click("Delete this solution");
        QCOMPARE(places_of_buttons(window), places);
        if (size.height() < 600) window.click("Search");
        QVERIFY(window.find<QLabel>("Proved").text().startsWith("at least"));
    }

    void a_solution_keeps_its_date_its_name_and_its_proof() {
        const QTemporaryDir data;
        {
            test::Window window(data.path());
            window.open(test::small_room());
            window.press("Ctrl+Return");
            QTRY_COMPARE(window.table("Solutions"), "Solver, 3, 3");
            window.click("Rename this solution");
            test::give_name(window, " Straight  on ");
            window.click("Delete this solution");
            window.click("Bring Back");
        }
        test::Window window(data.path());
        window.open(test::small_room());
        const QString today = QLocale().toString(QDate::currentDate(), "d MMM");
        QCOMPARE(test::spoken_cell(window, "Solutions", 0, 0), "Straight on, Solver · " + today);
        QCOMPARE(test::spoken_cell(window, "Solutions", 0, 1), "3, optimal");
        QCOMPARE(test::spoken_cell(window, "Solutions", 0, 2), "3");
    }

    void only_a_proof_from_the_start_marks_a_solution_and_only_in_its_metric() {
        test::Window window;
        window.open_file(window.write("room.sok", room + "\nSolution\nRRR\n"));
        window.find<QComboBox>("Playback speed").setCurrentIndex(0);
        const auto marks = [&] {
            window.settle();
            return test::spoken_cell(window, "Solutions", 0, 1) + "; " + test::spoken_cell(window, "Solutions", 0, 2);
        };
        // Leaving the view at once keeps the plan from being played, as a win would bring a proof of its own.
        const auto solve = [&] {
            window->view().perform(ui::Command::solve);
            QVERIFY(ui::worker_pool().waitForDone(60'000));
            window.press("Ctrl+2");
            QTRY_VERIFY(!window->play_view().search().is_running());
            window.press("Ctrl+1");
        };
        window.press("Right");
        solve();
        QVERIFY(window.shows("2 moves, optimal"));
        QCOMPARE(marks(), "3; 3");

        window.click("Options");
        QCoreApplication::processEvents();
        window.find<QComboBox>("Metric").setCurrentText("pushes");
        window.click("Options");
        window.press("Home");
        solve();
        QCOMPARE(marks(), "3; 3, optimal");
    }

    void shorten_takes_the_files_solution_and_says_what_it_gained() {
        test::Window window;
        window.open_file(window.write("room.sok", room + "\nSolution\nudududRRR\n"));
        window.press("Ctrl+Shift+Return");
        QTRY_VERIFY(window.shows("Shorter by 6 moves"));
        QVERIFY(window.shows("From 9 down to 3 moves. That is optimal."));
        QTRY_COMPARE(window.table("Solutions"), "Solver, 3, 3; From the file, 9, 3");
        window.press("Ctrl+Shift+Return");
        QTRY_VERIFY(window.shows("Already optimal"));
    }

    void shorten_also_tries_a_fresh_plan_data() {
        QTest::addColumn<Cost>("fresh_cost");
        QTest::addColumn<Cost>("best_cost");
        QTest::newRow("a shorter one") << 3 << 3;
        QTest::newRow("a longer one, which is not kept") << 7 << 5;
    }

    void shorten_also_tries_a_fresh_plan() {
        QFETCH(Cost, fresh_cost);
        QFETCH(Cost, best_cost);
        // Its solver never gets anywhere from a plan that it is given.
        const auto puzzle = std::make_shared<test::CheatingPuzzle>(
            test::CheatingPuzzle::Offers{{fresh_cost == 3 ? "ULL" : "UDUDULL", fresh_cost}},
            test::CheatingPuzzle::When::without_a_plan);
        std::vector<Cost> heard;
        const model::SolveRequest request{.limits = {.seconds = 600},
                                          .known_plan = puzzle->read_plan("UDULL"),
                                          .on_plan = [&](const Plan& /*plan*/, Cost cost) { heard.push_back(cost); }};
        const model::SolveResult result = ui::SearchRounds(puzzle, request, ui::SearchRounds::Aim::shorten).run({});
        QCOMPARE(result.statistics.best_cost, best_cost);
        QCOMPARE(std::ssize(result.plan.value_or(Plan())), best_cost);
        QCOMPARE(heard, best_cost == 3 ? std::vector<Cost>{3} : std::vector<Cost>());
        QVERIFY(!result.optimal());
    }

    void a_copy_of_the_files_solution_is_not_mine_and_is_listed_once() {
        test::Window window;
        window.open_file(window.write("room.sok", room + "\nSolution\nRRR\n"));
        window.paste("RRR");
        window.press("End");
        QTRY_VERIFY(window.shows("Solved in 3 moves, with help. That is optimal!"));
        window.settle();
        QCOMPARE(window.table("Solutions"), "From the file, 3, 3");
        QVERIFY(!window.find<QLabel>("Counters").text().contains("best"));
    }

    /// The walk to the box has two ways of one length, and the hint takes one or the other.
    void a_hint_saves_no_duplicate() {
        const QByteArray board = "######\n#@   #\n#  $.#\n######\n";
        for (const QByteArray& walk : {QByteArray("rd"), QByteArray("dr")}) {
            test::Window given;
            given.open_file(given.write("given.sok", board + "\nSolution\n" + walk + "R\n"));
            given.press("Ctrl+H");
            QTRY_VERIFY(given.shows("the next push"));
            given.settle();
            QCOMPARE(given.table("Solutions"), "From the file, 3, 1");

            test::Window bare;
            bare.open_file(bare.write("bare.sok", board));
            bare.press("Ctrl+H");
            QTRY_COMPARE(bare.table("Solutions"), "Solver, 3, 1");
            QTRY_VERIFY(bare.shows("the next push"));
            bare.press(walk == "rd" ? "Right Down" : "Down Right");
            QTRY_VERIFY(bare.shows("the next push"));
            bare.press("Right");
            QVERIFY(bare.is_solved() && !bare.table("Solutions").contains(';'));
        }
    }
};

QTEST_MAIN(PanelTest)
#include "panel_test.moc"
