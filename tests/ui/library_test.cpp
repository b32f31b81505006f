// Opening levels in the real window, and keeping progress and settings through restarts, kills and damage.
#include <fstream>

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QProcess>
#include <QSpinBox>

#include "core/formats/paths.h"
#include "core/puzzles/generate.h"
#include "tests/support/systems.h"
#include "tests/ui/support/window.h"
#include "ui/library/level_list.h"
#include "ui/theme/theme.h"
#include "ui/theme/words.h"

using namespace puzzlescope;
using test::content_of;

namespace {

const QByteArray corridor = "########\n#      #\n#@$   .#\n#      #\n########\n";

QString progress_path(const QString& data, const test::Window& window) {
    return data + "/progress/" + formats::content_key(window.game().puzzle()) + ".json";
}

/// Plays two moves, and then idles until it is killed.
int play_and_idle(const QString& data) {
    test::Window window(data);
    window.press("Right Up");
    return QApplication::exec();
}

/// Picks from a list above the board, as a click on its entry does.
void choose(test::Window& window, const QString& list, const QString& entry) {
    auto& box = window.find<QComboBox>(list);
    box.setCurrentText(entry);
    emit box.activated(box.currentIndex());
    window.wait_until_opened();
}

}  // namespace

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void a_failed_open_leaves_the_game() {
        test::Window window;
        window.press("Right");
        window.open_file(window.write("two.xsb", "#####\n#@$.#\n#@  #\n#####\n"));
        QVERIFY(window.shows("two.xsb:3:"));
        QVERIFY(window.shows("second player"));
        QVERIFY(window->windowTitle().contains("First Frost"));
        QCOMPARE(window.game().cursor(), 1);
        window.press("Up");
        QVERIFY(!window.shows("two.xsb"));
    }

    void a_broken_level_keeps_its_number_and_is_stepped_over() {
        test::Window window;
        const QString path =
            window.write("three.sok", corridor + "\n#####\n# $.#\n#####\n\n<b>Last</b> [*]\n" + corridor);
        window.open_file(path);
        window.press("PgDown");
        QCOMPARE(window->library().index(), 2);
        QVERIFY(window.shows("<b>Last</b> [*]"));
        window->library().open(path, 1);
        window.wait_until_opened();
        QVERIFY(window.shows("Level 2 is broken"));
        QCOMPARE(window->library().index(), 2);
        window.press("PgUp");
        QVERIFY(!window.shows("Level 2 is broken"));
    }

    void a_dropped_file_opens_and_its_solution_replays() {
        test::Window window;
        const QString path = window.write("dropped.sok", corridor + "\nSolution\nRRRR\n");
        window.drop_file(path, {600, 300});
        window.wait_until_opened();
        QCOMPARE(window->library().recent_files(), QStringList{path});
        window.press("Ctrl+Shift+M End");
        QVERIFY(window.is_solved());
    }

    void a_new_puzzle_is_generated_and_kept() {
        const QTemporaryDir data;
        const model::Level expected = catalog::generate({.style = "jugs", .seed = 5});
        {
            test::Window window(data.path());
            window.press("Ctrl+N");
            window.find<QComboBox>("Kind").setCurrentText(ui::qt(catalog::find_style("jugs")->title));
            window.find<QSpinBox>("Seed").setValue(5);
            window.button("Generate").click();
            window.wait_until_opened();
        }
        QCOMPARE(test::describe(*test::Window(data.path()).game().puzzle()), test::describe(*expected.puzzle));
    }

    void the_tile_goal_is_changed_above_the_board_and_remembered() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("fifteen.txt");
        formats::write_atomically(path, "1 2 3 4 5 6 7 8 9 10 11 12 13 14 0 15\n");
        {
            test::Window window(folder.filePath("data"));
            window.open_file(path);
            QVERIFY(window.shows("with the blank first. But this board cannot reach the assumed goal"));
            QTRY_VERIFY(window.shows("no solution, assuming that the goal is"));
            choose(window, "Goal", "Blank last");
            QVERIFY(window.shows("with the blank last, as chosen"));
        }
        test::Window window(folder.filePath("data"));
        window.wait_until_opened();
        window.press("Left");
        QVERIFY(window.is_solved());
        choose(window, "Goal", "Blank first");
        QVERIFY(window.shows("No goal is stated") && !window.is_solved());
    }

    void the_goal_car_of_a_pasted_board_is_changed() {
        test::Window window;
        QApplication::clipboard()->setText("AA...\n.....\n..RR.\n.....\n.....");
        window.press("Ctrl+V");
        window.wait_until_opened();
        QVERIFY(window.shows("R may be the red car"));
        const std::size_t entries = window->level_list().rows().entry_count();
        choose(window, "Goal car", "Car R");
        QVERIFY(test::describe(*window.game().puzzle()).find("goal: R to [4, 2]") != std::string::npos);
        QCOMPARE(window->level_list().rows().entry_count(), entries);
    }

    void the_keepers_finish_is_changed_either_way() {
        test::Window window;
        window.open_file(window.write("hw3.lsp",
                                      "; (neither a box nor the keeper is on a non-goal square)\n(setq p '((1 1 1 1 1 "
                                      "1) (1 4 3 2 4 1) (1 1 1 1 1 1)))"));
        QVERIFY(window.shows("it must end on one"));
        choose(window, "Finish", "Ends anywhere");
        QVERIFY(!QString::fromStdString(test::describe(*window.game().puzzle())).contains("ends on storage"));
        choose(window, "Finish", "Ends on a goal");
        QVERIFY(QString::fromStdString(test::describe(*window.game().puzzle())).contains("ends on storage"));
    }

    void unknown_letters_ask_for_a_legend_once() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("maze.txt");
        formats::write_atomically(path, "WWWWWW\nWM.TBW\nW....W\nWWWWWW\n");
        {
            test::Window window(folder.filePath("data"));
            window.open_file(path);
            QCOMPARE(window.find<QLineEdit>("Wall").text(), "W");
            window.find<QLineEdit>("Box").setText("B");
            QTRY_VERIFY(window.shows("'B' cannot stand for two things"));
            QVERIFY(!window.button("Open").isEnabled());
            window.find<QLineEdit>("Box").setText("T");
            QTRY_VERIFY(window.find<ui::BoardView>("Preview").board() != nullptr);
            window.button("Open").click();
            window.wait_until_opened();
        }
        test::Window window(folder.filePath("data"));
        window.wait_until_opened();
        window.press("Right Right");
        QVERIFY(window.is_solved());
        window.click("Change the Legend…");
        window.wait_until_opened();
        QCOMPARE(window.find<QLineEdit>("Storage").text(), "B");
    }

    void a_choice_that_no_longer_fits_is_dropped() {
        test::Window window;
        window.open_file(window.write("jam.txt", "AA..\n.RR.\n...."));
        choose(window, "Goal car", "Car R");
        window.open_file(window.write("jam.txt", "AA..\n....\n...."));
        QVERIFY(window.shows("no longer fit") && window.shows("assumed to be A"));
    }

    void a_line_that_is_left_out_is_reported() {
        test::Window window;
        window.open_file(window.write("jam.txt", "AA..\n....\nexit: left"));
        QVERIFY(window.shows("jam.txt:3: 'exit: left' is not understood"));
    }

    void the_last_file_reopens_at_another_level() {
        const QTemporaryDir folder;
        const std::string path = folder.path().toStdString() + (test::on_windows ? "/two.sok" : "/caf\xe9.sok");
        std::ofstream(path) << "One\n#@$.#\n\nTwo\n#.$@#\n";
        test::Window(folder.filePath("data")).open_file(formats::path_from_bytes(path));
        test::Window window(folder.filePath("data"));
        window->library().reopen(1);
        window.wait_until_opened();
        QVERIFY(window->windowTitle().startsWith("Two"));
        std::filesystem::remove(path);
    }

    void search_finds_a_level_in_a_long_list() {
        test::Window window;
        window.open_file(
            window.write("many.txt", QByteArray("ooooooooooooAAoooooooooooooooooooooo\n").repeated(20'000)));
        QVERIFY(window->level_list().rows().rowCount() > 20'000);
        window.press("Ctrl+F 1 9 9 9 9 Return");
        QTRY_COMPARE(window->library().index(), 19'998);
        QCOMPARE(window->level_list().rows().rowCount(), 2);
        window.settle();
        window.press("Right");
        QCOMPARE(window.game().cursor(), 1);
        window.open_file(window.write("other.xsb", corridor));
        QCOMPARE(window.find<QLineEdit>("Search levels").text(), "");
    }

    void it_reopens_where_it_was_left_and_follows_a_moved_file() {
        const QTemporaryDir folder;
        const QString data = folder.filePath("data");
        formats::write_atomically(folder.filePath("levels/a.xsb"), corridor);
        {
            test::Window window(data);
            window.open_file(folder.filePath("levels"));
            window.press("Right Right Right Right Ctrl+R");
            window.click_board({4.5, 1.5});
            window->preferences().themes.actions().at(2)->trigger();
        }
        ui::apply_theme(ui::ThemeChoice::light);
        test::Window window(data);
        QVERIFY(ui::theme().dark);
        QCOMPARE(window->library().entry().path, folder.filePath("levels"));
        QCOMPARE(window.game().cursor(), 4);
        QVERIFY(window.shows("best&nbsp;<b>4</b>"));
        window.open_file(window.write("moved.sok", "Another title\n" + corridor));
        QCOMPARE(window.game().cursor(), 4);
        window.press("Ctrl+Z");
        QCOMPARE(window.game().cursor(), 0);
    }

    void two_windows_keep_each_others_games_and_solutions() {
        const QTemporaryDir data;
        const QString level = data.filePath("level.xsb");
        formats::write_atomically(level, corridor);
        {
            test::Window first(data.path());
            test::Window second(data.path());
            first.open_file(level);
            second.open_file(level);
            second.press("Right Right Right Right Ctrl+R Down");
            first.activate();
            first.press("Up Down Right Right Right Right Ctrl+R Up Right");
        }
        test::Window window(data.path());
        QVERIFY(window.shows("best&nbsp;<b>4</b>"));
        const std::size_t one = window.game().cursor();
        window.press("Ctrl+Shift+G");
        QCOMPARE(one * window.game().cursor(), 2);
    }

    void an_unreadable_file_is_kept_aside_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        QTest::newRow("cut short") << QByteArray("{\n\"format\": \"puzzl") << "damaged at line 2";
        QTest::newRow("newer") << QByteArray(R"({"format": "puzzlescope-progress/2"})") << "newer";
        QTest::newRow("illegal") << QByteArray(R"({"format": "puzzlescope-progress/1", "games": [{"plan": "99l"}]})")
                                 << "illegal step";
    }
    void an_unreadable_file_is_kept_aside() {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const QTemporaryDir data;
        const QString path = progress_path(data.path(), test::Window());
        formats::write_atomically(path, content);
        test::Window window(data.path());
        QTRY_VERIFY(window.shows(cause));
        window.press("Right");
        QTRY_VERIFY(content_of(path).contains("\"cursor\": 1"));
        QCOMPARE(content_of(path + ".kept"), content);
    }

    void a_failed_save_is_reported_and_made_up_for() {
        const QTemporaryDir data;
        formats::write_atomically(data.filePath("progress"), "in the way");
        test::Window window(data.path());
        window.open_file(window.write("level.xsb", corridor));
        window.press("Right Right Right Right");
        QTRY_VERIFY(window.shows("Could not save"));
        QVERIFY(QFile::remove(data.filePath("progress")));
        window.press("Ctrl+R Up");
        QTRY_VERIFY(content_of(progress_path(data.path(), window)).contains("RRRR"));
        QTRY_VERIFY(!window.shows("Could not save"));
    }

    void a_failed_save_between_good_ones_leaves_one_game() {
        const QTemporaryDir data;
        {
            test::Window window(data.path());
            const QString path = progress_path(data.path(), window);
            window.press("Right");
            QTRY_VERIFY(content_of(path).contains("\"cursor\": 1"));
            window.settle();
            QVERIFY(QDir().rename(data.filePath("progress"), data.filePath("away")));
            formats::write_atomically(data.filePath("progress"), "in the way");
            window.press("Up");
            QTRY_VERIFY(window.shows("Could not save"));
            QVERIFY(QFile::remove(data.filePath("progress")) &&
                    QDir().rename(data.filePath("away"), data.filePath("progress")));
            window.press("Down");
        }
        test::Window window(data.path());
        QCOMPARE(window.game().cursor(), 3);
        QVERIFY(!window->view().can(ui::Command::other_game));
    }

    /// Toronto's problems with one robot are Sokoban in a file of their own, and robots among those with several.
    void a_lone_robot_shares_its_progress_with_sokoban() {
        const QByteArray one = "SokobanState('START', 0, None, 4, 1, ((0, 0),), {(1, 0)}, {(2, 0)}, ())\n";
        const QByteArray two = QByteArray(one).replace("((0, 0),)", "((3, 0), (0, 0))");
        const model::PuzzlePtr alone = formats::read_bytes(one)->level(0).puzzle;
        const model::PuzzlePtr among = formats::read_bytes(one + two)->level(0).puzzle;
        QCOMPARE(alone->kind().name, "sokoban");
        QCOMPARE(among->kind().name, "robots");
        QCOMPARE(formats::content_key(among), formats::content_key(alone));
    }

    /// A file of the first format version, under the name that this level has to keep.
    void the_stored_format_still_opens() {
        const QTemporaryDir data;
        formats::write_atomically(data.filePath("progress/577009e4294fc187c3da716449fc9456.json"),
                                  R"({"format": "puzzlescope-progress/1",
            "games": [{"stamp": "a", "plan": "udRRRR", "cursor": 3, "continues": [[1, 2]], "assisted": [[3, 3]]}],
            "solutions": [{"plan": "RRRR", "assisted": true}, {"plan": "udRRRR", "assisted": false}]})");
        test::Window window(data.path());
        window.open_file(window.write("level.xsb", corridor));
        QCOMPARE(formats::content_key(window.game().puzzle()), "577009e4294fc187c3da716449fc9456");
        QCOMPARE(window.game().cursor(), 3);
        QVERIFY(window.shows("best&nbsp;<b>6</b>"));
        window.press("Ctrl+Z");
        QCOMPARE(window.game().cursor(), 0);
        window.press("End");
        QVERIFY(window.shows("with help"));
    }

    /// Keep this last. After its QProcess, ThreadSanitizer misses the handing of jobs to workers, and reports them.
    void progress_outlasts_a_kill() {
        const QTemporaryDir data;
        const QString path = progress_path(data.path(), test::Window());
        QProcess player;
        player.start(QCoreApplication::applicationFilePath(), {"--play-and-idle", data.path()});
        QTRY_VERIFY_WITH_TIMEOUT(content_of(path).contains("\"cursor\": 2"), 60'000);
        player.kill();
        QVERIFY(player.waitForFinished());
        QCOMPARE(test::Window(data.path()).game().cursor(), 2);
    }
};

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    if (QApplication::arguments().value(1) == "--play-and-idle") return play_and_idle(QApplication::arguments().at(2));
    LibraryTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "library_test.moc"
