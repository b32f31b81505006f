// Whole collections in the real window: their names, sets and counts, and solving them in the background.
#include <QComboBox>
#include <QJsonDocument>
#include <QSemaphore>
#include <QSpinBox>
#include <QThreadPool>

#include "core/formats/read.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/panel.h"
#include "ui/batch/batch_bar.h"
#include "ui/library/level_list.h"
#include "ui/store/user_folder.h"

using namespace puzzlescope;

namespace {

/// Won by `pushes` steps to the right.
QByteArray corridor(int pushes) {
    const QByteArray wall(pushes + 4, '#');
    return wall + "\n#@$" + QByteArray(pushes - 1, ' ') + ".#\n" + wall + "\n\n";
}

/// The titles of the collections that are not ours.
QString listed(test::Window& window) {
    const ui::LevelRows& rows = window->level_list().rows();
    QStringList titles;
    for (std::size_t index = 0; index < rows.entry_count(); ++index) {
        if (!rows.entry(index).is_built_in())
            titles << (rows.entry(index).title() + ' ' + rows.distinction(index)).trimmed();
    }
    return titles.join("; ");
}

QString tally(test::Window& window, std::optional<std::size_t> set = {}) {
    return window->level_list().tally({.entry = window->level_list().rows().entry_count() - 1, .set = set});
}

void run_batch(test::Window& window, int job) {
    window.press("Ctrl+Shift+B");
    window.find<QComboBox>("Job").setCurrentIndex(job);
    window.button("Start").click();
    window.activate();
    QTRY_VERIFY_WITH_TIMEOUT(!window->batch_bar().batch().is_running(), 60'000);
    window.settle();
}

}  // namespace

class CollectionsTest : public QObject {
    Q_OBJECT

private slots:
    void a_title_never_names_one_of_windows_devices() {
        QCOMPARE(ui::as_file_name("Con"), "Con_");
        QCOMPARE(ui::as_file_name("com1. Second"), "com1_. Second");
        QCOMPARE(ui::as_file_name("Conveyor: a/b"), "Conveyor a b");
    }

    void opened_pasted_and_generated_levels_are_listed_after_a_restart() {
        const QTemporaryDir folder;
        const QString data = folder.filePath("data");
        const QString expected =
            "levels.sok in monday; levels.sok in friday; Pasted Sokoban; Pasted Sokoban 2; Tight Spot; Snowman no. 5";
        {
            test::Window window(data);
            for (const QString day : {"monday", "friday"}) {
                formats::write_atomically(folder.filePath(day + "/levels.sok"), corridor(1));
                window.open_file(folder.filePath(day + "/levels.sok"));
            }
            QVERIFY(window.shows("levels.sok (in friday)"));
            for (const QByteArray& text :
                 {corridor(2), corridor(3), corridor(2), QByteArray("Tight Spot\n" + corridor(4))})
                window.paste(text);
            window.press("Ctrl+N");
            window.find<QComboBox>("Kind").setCurrentIndex(0);
            window.find<QComboBox>("Difficulty").setCurrentIndex(0);
            window.find<QSpinBox>("Seed").setValue(5);
            window.button("Generate").click();
            window.wait_until_opened();
            QCOMPARE(listed(window), expected);
        }
        test::Window window(data);
        QCOMPARE(listed(window), expected);
        QVERIFY(QFile::exists(data + "/levels/Tight Spot.json"));
        window->library().forget(folder.filePath("monday/levels.sok"));
        window.press("PgUp");
        QTRY_VERIFY(!QJsonDocument::fromJson(test::content_of(data + "/state.json"))["files"]
                         .toVariant()
                         .toStringList()
                         .join("")
                         .contains("monday"));
    }

    void of_several_files_or_urls_the_first_is_shown_and_all_are_listed() {
        test::Window window;
        const auto url = [](const QString& path) { return QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded); };
        window->open_all({url(window.write("é #1%.sok", corridor(1) + corridor(2))), window.write("b.xsb", corridor(3)),
                          window.path("gone.sok"), url(window.write("c.sok", corridor(4)))},
                         1);
        QTRY_VERIFY(window.shows("gone.sok"));
        window.wait_until_opened();
        QCOMPARE(window->library().entry().path, window.path("é #1%.sok"));
        QCOMPARE(window->library().index(), 1);
        for (const char* name : {"b.xsb", "c.sok"}) QVERIFY(window->level_list().rows().find(window.path(name)));
        QCOMPARE(window->library().recent_files().size(), 3);
    }

    void a_title_loses_its_comma() {
        test::Window window;
        window.open_file(window.write("test_problems.py",
                                      "P = (\n#Problem 0,\nSokobanState('START', 0, None, 3, 1, (0, 0), {(1, 0): 0}, "
                                      "{(2, 0): 0}, frozenset()),)\n"));
        QCOMPARE(window->windowTitle(), "Problem 0 — Puzzlescope");
    }

    void an_export_never_starts_in_our_own_folder() {
        test::Window window;
        window.open_file(window.write("mine/one.xsb", corridor(1)));
        window.paste(corridor(2));
        QVERIFY(window->library().entry().path.startsWith(window.path("data")));
        QCOMPARE(window.save_as(window.path("data/board.png"), [&] { window.press("Ctrl+E"); }), window.path("mine"));
        QCOMPARE(window.save_as(window.path("board.png"), [&] { window.press("Ctrl+E"); }), window.path("mine"));
        window.press("Ctrl+4");
        QCOMPARE(window.save_as(window.path("edited.json"), [&] { window.press("Ctrl+S"); }),
                 QDir::cleanPath(window.path(".")));
    }

    void a_large_collection_is_counted_and_leads_to_the_next_unsolved_level() {
        const QTemporaryDir folder;
        QByteArray text = corridor(1) + corridor(2);
        for (int level = 0; level < 1200; ++level) text += corridor(level == 700 ? 1 : 5);
        formats::write_atomically(folder.filePath("many.sok"), text);
        {
            test::Window window(folder.filePath("data"));
            window.open_file(folder.filePath("many.sok"));
            QTRY_COMPARE(tally(window), "0/1,202");
            window.press("Right");
            QTRY_COMPARE(tally(window), "2/1,202");
            window.press("PgDown Ctrl+Return");
            QTRY_COMPARE(tally(window), "3/1,202");
            window.press("PgUp");
        }
        test::Window window(folder.filePath("data"));
        QTRY_COMPARE(tally(window), "3/1,202");
        window.click("Next Unsolved");
        QCOMPARE(window->library().index(), 2);
        // With every level solved, the one that was solved with help is left.
        window.press("Right Right Right Right Right Ctrl+U");
        QCOMPARE(window->library().index(), 1);
    }

    void a_folders_sets_are_groups() {
        test::Window window;
        window.write("maps/alpha.sok", "First\n" + corridor(1) + "Second\n" + corridor(2));
        for (const int number : {1, 2, 3}) window.write(QString("maps/micro_%1.sok").arg(number), corridor(2 + number));
        window.write("maps/odd.sok", corridor(6));
        window.open_file(window.path("maps"));
        QVERIFY2(window.table("Levels").startsWith("maps; alpha; First; Second; micro; odd; Snowman"),
                 qPrintable(window.table("Levels")));
        window.press("Right PgDown PgDown");
        QVERIFY(window.table("Levels").startsWith("maps; alpha; First; Second; micro; micro_1; micro_2; micro_3; odd"));
        QTRY_COMPARE(tally(window, 0), "1/2");
        QCOMPARE(tally(window, 1), "0/3");
    }

    void a_collection_is_solved_shortened_and_saved_with_its_solutions() {
        test::Window window;
        const QByteArray open_room = "#######\n#     #\n#@$  .#\n#######\n\nSolution\nududRRR\n\n";
        const QByteArray hopeless = "#####\n#$@.#\n#####\n\n";
        const QByteArray broken = "#####\n# $.#\n#####\n\n";
        window.open_file(window.write("set.sok", "Collection: My Set\nAuthor: A. Uthor\n\n" + corridor(2) + open_room +
                                                     hopeless + broken + corridor(4)));
        run_batch(window, 0);
        QVERIFY(window.shows("Finished My Set. Solved 2 of 3 levels. Proved that 1 cannot be solved."));
        QCOMPARE(window.table("Solutions"), "Solver, 2, 2");
        QCOMPARE(test::spoken_cell(window, "Solutions", 0, 1), "2, optimal");
        run_batch(window, 1);
        QVERIFY(window.shows("Finished My Set. Shortened 1 of 3 solutions."));

        window.save_as(window.path("out"), [&] { window.click("Save with Solutions…"); });
        QTRY_VERIFY(window.shows("with solutions for 3 of its 4 levels. Broken levels left out: 1."));
        const model::CollectionPtr saved = formats::read_path(window.path("out.sok"));
        QCOMPARE(saved->title + " by " + saved->author, "My Set by A. Uthor");
        QList<int> lengths;
        for (std::size_t index = 0; index < saved->size(); ++index) {
            for (const model::StoredSolution& solution : saved->level(index).solutions) lengths << solution.plan.size();
        }
        QCOMPARE(lengths, (QList<int>{2, 7, 3, 4}));
    }

    void the_work_on_a_collection_can_be_stopped_and_leaves_the_board_free() {
        test::Window window;
        window.open({test::hard_tiles(), test::small_room()});
        window.press("PgDown Ctrl+Shift+B");
        window.find<QDoubleSpinBox>("Time for each").setValue(600);
        window.button("Start").click();
        window.activate();
        window.press("Right");
        QCOMPARE(window.moves(), "R");
        QTRY_COMPARE_WITH_TIMEOUT(tally(window), "1/2", 60'000);
        window.click("Stop the work on the collection");
        QVERIFY(window.shows(", at level 1 of 2. Solved 1 level."));
        QVERIFY(ui::worker_pool().waitForDone(60'000));
    }

    /// No clock is read. With every worker kept busy, what the window still does must be all that it does itself.
    void long_plans_and_far_routes_are_worked_out_off_the_windows_thread() {
        test::Window window;
        window.open_file(
            window.write("two.sok", "#######\n#     #\n#@$  .#\n#######\n\nSolution\nRRR\n\n" + corridor(3)));
        const auto without_workers = [&](const std::function<void()>& act, const std::function<bool()>& is_done) {
            QThreadPool& pool = ui::worker_pool();
            QVERIFY(pool.waitForDone(60'000));
            QSemaphore gate;
            for (int thread = 0; thread < pool.maxThreadCount(); ++thread) pool.start([&] { gate.acquire(); });
            act();
            window->repaint();
            const bool was_done = is_done();
            gate.release(pool.maxThreadCount());
            pool.waitForDone();
            QVERIFY(!was_done);
            QTRY_VERIFY(is_done());
        };
        const QPoint box = window.board().mapTo(&*window, window.board().transform().map(QPointF(2.5, 2.5)).toPoint());
        const QPoint goal = window.board().mapTo(&*window, window.board().transform().map(QPointF(4.5, 2.5)).toPoint());
        without_workers(
            [&] {
                for (const QPoint point : {box, goal})
                    QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {}, point);
            },
            [&] { return window.moves() == "RR"; });
        without_workers([&] { window->play_view().paste_plan("ulld", {}); },
                        [&] { return window.game().length() == 6; });
        without_workers([&] { window->library().step(1); }, [&] { return window->library().index() == 1; });
        without_workers(
            [&] {
                window->level_list().rows().set_open({4}, true);
                QCoreApplication::processEvents();
            },
            [&] { return !window->level_list().is_filling_in(); });
    }
};

QTEST_MAIN(CollectionsTest)
#include "collections_test.moc"
