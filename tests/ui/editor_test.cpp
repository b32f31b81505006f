// Editing each puzzle in the real window.
#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>

#include "tests/support/reading.h"
#include "tests/ui/support/window.h"
#include "ui/boards/jugs/art.h"
#include "ui/editor/level_file.h"

using namespace puzzlescope;
using test::make;

namespace {

const sokoban::Level room{{"#######", "#     #", "#@$ . #", "#     #", "#######"}};

void edit(test::Window& window, const model::PuzzlePtr& puzzle) {
    window.open(puzzle);
    window.press("Ctrl+4");
}

void answer_next(QMessageBox::StandardButton button) {
    test::on_next_dialog([button](QWidget& dialog) { static_cast<QMessageBox&>(dialog).button(button)->click(); });
}

/// The draft's picture, by way of test-play.
std::string tested(test::Window& window) {
    window.press("Ctrl+T");
    return test::describe(*window.game().puzzle());
}

}  // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void an_edit_is_checked_saved_and_reopened() {
        test::Window window;
        edit(window, make(room));
        QTRY_VERIFY(window.shows("Solvable in 2 moves."));
        window.click("Floor");
        window.click_board({4.5, 2.5});
        QTRY_VERIFY(window.shows("1 box but only 0 storage cells"));
        window.find<QSpinBox>("Width").setValue(9);
        window.find<QSpinBox>("Colours").setValue(1);
        window.click("Storage 1");
        window.click_board({6.5, 2.5});
        window.click("Box 1");
        window.click_board({2.5, 2.5});
        window.press("1");
        window.drag_board({2.5, 1.5}, {5.5, 1.5});
        window.click_board({4.5, 2.5});
        QTRY_VERIFY(window.shows("no solution"));
        window.press("Ctrl+Z");
        QTRY_VERIFY(window.shows("Solvable in 4 moves."));

        window.find<QLineEdit>("Title").setText("Long Haul");
        test::on_next_dialog([&](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(window.path("haul"));
            static_cast<QDialog&>(dialog).accept();
        });
        window.press("Ctrl+S");
        QVERIFY(window->close());

        test::Window other;
        other.open_file(window.path("haul.json"));
        QVERIFY(other->windowTitle().contains("Long Haul"));
        QCOMPARE(other->library().level().par, 4);
        QCOMPARE(test::describe(*other.game().puzzle()),
                 "\n|#########|\n|# ####  #|\n|#@$   . #|\n|#       #|\n|#########|\n|boxes [2, 2] go to [6, 2]|");
    }

    void unsaved_work_is_not_dropped_unasked() {
        test::Window window;
        edit(window, make(room));
        window.click_board({1.5, 1.5});
        window.press("PgUp");
        answer_next(QMessageBox::Cancel);
        QVERIFY(!window->close());
        window.activate();
        QVERIFY(tested(window).find("|##    #|") != std::string::npos);
        answer_next(QMessageBox::Discard);
        QVERIFY(window->close());
    }

    void saving_into_a_collection_keeps_the_rest() {
        test::Window window;
        const QString path =
            window.write("set.json", R"({"format": "puzzlescope/1", "mine": 7, "levels": [{"kind": "chess"}]})");
        ui::LevelFile file(path, ui::LevelFile::Mode::add_to_file);
        file.save({.puzzle = make(room), .title = "First try"});
        file.save({.puzzle = make(room), .title = "Second try"});
        const model::CollectionPtr saved = formats::read_path(path);
        QCOMPARE(saved->size(), 2);
        QCOMPARE(saved->title_of(1), "Second try");
        QFile written(path);
        QVERIFY(written.open(QFile::ReadOnly) && written.readAll().contains("\"mine\": 7"));

        ui::LevelFile foreign(window.write("notes.txt", "not JSON"), ui::LevelFile::Mode::add_to_file);
        QVERIFY_THROWS_EXCEPTION(formats::StoreError, foreign.save({.puzzle = make(room)}));
    }

    void saving_has_a_default_format_and_keeps_the_author_data() {
        QTest::addColumn<model::PuzzlePtr>("puzzle");
        QTest::addColumn<QString>("file");
        QTest::newRow("plain") << make(room) << "porch.sok";
        QTest::newRow("ragged") << make(sokoban::Level{{" ###", "## ##", "#@$.#", "#####"}}) << "porch.sok";
        QTest::newRow("no wall") << make(sokoban::Level{{"@$."}}) << "porch.sok";
        QTest::newRow("finish") << make(sokoban::Level{{"######", "#.@$.#", "######"}, {}, sokoban::Finish::on_storage})
                                << "porch.json";
        QTest::newRow("tiles") << make(tiles::Level{2, {1, 0, 2, 3}}) << "porch.json";
    }
    void saving_has_a_default_format_and_keeps_the_author() {
        QFETCH(model::PuzzlePtr, puzzle);
        QFETCH(QString, file);
        test::Window window;
        edit(window, puzzle);
        window.find<QLineEdit>("Title").setText("Porch");
        window.save_as(window.path("porch"), [&] { window.press("Ctrl+S"); });
        window.wait_until_opened();
        window.find<QLineEdit>("Author").setText("Zoë Ng");
        window.press("Ctrl+S");

        test::Window other;
        other.open_file(window.path(file));
        QCOMPARE(other->library().entry().collection->size(), 1);
        QVERIFY(other.shows("by Zoë Ng"));
        other.press("Ctrl+4");
        QCOMPARE(other.find<QLineEdit>("Author").text(), "Zoë Ng");
        QCOMPARE(test::file_bytes(window.path(file)).startsWith("Porch\n\n"), file.endsWith(".sok"));
    }

    void rotating_and_mirroring_keep_the_meaning_data() {
        QTest::addColumn<model::PuzzlePtr>("puzzle");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<QString>("turned");
        QTest::newRow("colours") << make(sokoban::Level{{"@$ .", "   ."}, {{{{1, 0}}, {{3, 0}}}}}) << "2 moves"
                                 << "\n|@ |\n|$ |\n|  |\n|..|\n|boxes [0, 1] go to [0, 3]|";
        QTest::newRow("snowman") << make(snowman::Level{{"?s A"}, Cell{3, 0}}) << "2 moves"
                                 << "\n|?|\n|s|\n| |\n|A|";
        QTest::newRow("robots") << make(robots::Level{{"@$.", "@  "}}) << "1 move"
                                << "\n|ab|\n|$ |\n|. |";
        QTest::newRow("tiles") << make(tiles::Level{3, {1, 2, 0, 3, 4, 5}}) << "2 moves"
                               << "\n|1 3|\n|2 4|\n|_ 5|";
        QTest::newRow("across the edge")
            << make(rushhour::Level{2, 5, true, {{2, 0}, Direction::left}, {{"A", {4, 0}, 2, true, true}}, {{1, 0}}})
            << "2 moves"
            << "\n|A.|\n|#.|\n|..|\n|..|\n|A.|\n|goal: A to [0, 2], heading N; the board wraps|";
    }
    void rotating_and_mirroring_keep_the_meaning() {
        QFETCH(model::PuzzlePtr, puzzle);
        QFETCH(QString, verdict);
        QFETCH(QString, turned);
        test::Window window;
        edit(window, puzzle);
        window.click("Rotate");
        window.press("Ctrl+Shift+F");
        QTRY_VERIFY(window.shows("Solvable in " + verdict));
        QCOMPARE(QString::fromStdString(tested(window)), turned);
        window.press("Ctrl+4 Ctrl+Z Ctrl+Z");
        QCOMPARE(tested(window), test::describe(*puzzle));
    }

    void a_selection_is_moved_with_the_mouse_or_the_keys() {
        test::Window window;
        edit(window, make(sokoban::Level{{"@$.  ", "  #  ", "     "}, {{{{1, 0}}, {{2, 0}}}}}));
        window.click("Select");
        window.drag_board({2.5, 0.5}, {-0.2, 0.5});
        window.drag_board({1.5, 0.5}, {2.5, 1.5});
        window.press("Down Down Right");  // Over the wall, which stays, and against the edge.
        QCOMPARE(tested(window), "\n|     |\n|  #  |\n|  @$.|\n|boxes [3, 2] go to [4, 2]|");
        window.press("Ctrl+4 Ctrl+Z 1 S Right Ctrl+Right Shift+Right Shift+Down Right");
        QCOMPARE(tested(window), "\n|@ $. |\n|   # |\n|     |\n|boxes [2, 0] go to [3, 0]|");
    }

    void a_moved_vehicle_takes_off_only_what_it_lands_on() {
        test::Window window;
        const std::vector<rushhour::Vehicle> cars{{"A", {0, 0}, 2, true, true}, {"B", {2, 0}, 2, false}, {"C", {0, 1}}};
        edit(window, make(rushhour::Level{2, 4, false, {{3, 0}}, cars}));
        window.press("S");
        window.drag_board({0.5, 0.5}, {3.5, 0.5});
        window.press("Down");
        QCOMPARE(tested(window), "\n|..B.|\n|AAB.|\n|goal: A to [3, 1], heading E|");
    }

    void saving_into_a_sok_keeps_its_bytes() {
        test::Window window;
        const QByteArray old = ":: ours\r\nCaf\xe9\r\n5#|#pb.#|5#\r\n";
        const QString path = window.write("set.sok", old);
        ui::LevelFile file(path, ui::LevelFile::Mode::add_to_file);
        file.save({.puzzle = make(room), .title = "First try"});
        file.save({.puzzle = make(sokoban::Level{{"#####", "#.$@#", "#####"}}), .title = "Second try"});
        const QByteArray both = old + "\r\nSecond try\r\n\r\n#####\r\n#.$@#\r\n#####\r\n";
        QCOMPARE(test::file_bytes(path), both);
        QCOMPARE(file.index(), 1);
        QVERIFY_THROWS_EXCEPTION(formats::StoreError, file.save({.puzzle = make(tiles::Level{2, {0, 1, 2, 3}})}));
        QCOMPARE(test::file_bytes(path), both);

        ui::LevelFile foreign(window.write("notes.sok", "1 0 2 3"), ui::LevelFile::Mode::add_to_file);
        QVERIFY_THROWS_EXCEPTION(formats::StoreError, foreign.save({.puzzle = make(room)}));
    }

    void snowman() {
        test::Window window;
        edit(window, make(snowman::Level{{"? s m b X "}}));
        window.click("Medium ball");
        window.click_board({6.5, 0.5});
        window.click("Destination");
        window.click_board({6.5, 0.5});
        QTRY_VERIFY(window.shows("Solvable in 5 moves."));
        QCOMPARE(tested(window), "\n|? s   A   |");
    }

    void rush_hour() {
        test::Window window;
        edit(window, make(rushhour::Level{3, 4, false, {{3, 1}}, {{"A", {0, 1}, 2, true, true}}}));
        window.find<QCheckBox>("Edges wrap").setChecked(true);
        window.drag_board({2.5, 2.5}, {2.5, 3.3});
        window.click("Goal");
        window.drag_board({2.5, 1.5}, {1.9, 1.5});
        QTRY_VERIFY(window.shows("Solvable in 2 moves."));
        QCOMPARE(tested(window), "\n|..B.|\n|AA..|\n|..B.|\n|goal: A to [2, 1], heading W; the board wraps|");
    }

    void tiles() {
        test::Window window;
        edit(window, make(tiles::Level{2, {0, 1, 2, 3}}));
        window.drag_board({0.5, 1.5}, {1.5, 1.5});
        QTRY_VERIFY(window.shows("no solution"));
        window.drag_board({3.5, 1.5}, {4.5, 1.5});
        window.click("Slide");
        window.click_board({1.5, 0.5});
        QTRY_VERIFY(window.shows("Solvable in 1 move."));
        QCOMPARE(tested(window), "\n|1 _|\n|3 2|");
    }

    void robots_keep_their_letters() {
        test::Window window;
        edit(window, make(robots::Level{{"#######", "#@$ .@#", "#     #", "#######"}}));
        window.click("Robot");
        window.drag_board({1.5, 1.5}, {4.5, 2.5});
        window.click_board({1.5, 2.5});
        window.click_board({5.5, 1.5});
        QTRY_VERIFY(window.shows("Solvable in 3 moves."));
        QCOMPARE(tested(window), "\n|#######|\n|# $ . #|\n|#b  a #|\n|#######|");
    }

    void a_player_that_ends_on_storage() {
        test::Window window;
        edit(window, make(sokoban::Level{{"#######", "#. @$.#", "#######"}}));
        window.find<QCheckBox>("Ends on storage").setChecked(true);
        QTRY_VERIFY(window.shows("Solvable in 4 moves."));
        window.press("Ctrl+T");
        QVERIFY(window.shows("Then stand on storage yourself."));
    }

    void jugs() {
        test::Window window;
        const jugs::Level level{{3, 4}, {0, 0}, {2, std::nullopt}};
        edit(window, make(level));
        window.click_board({ui::kitchen::spout_of(1).x(), ui::kitchen::surface_of(level, 1, 2)});
        QCOMPARE(window.find<QSpinBox>("B starts with").value(), 2);
        window.find<QSpinBox>("Jugs").setValue(3);
        QTRY_VERIFY(window.shows("Solvable in 1 move."));
        window.press("Ctrl+T");
        QVERIFY((window.game().position() == model::Position{0, 2, 0}));
    }

    void jugs_with_one_amount_in_whichever() {
        test::Window window;
        const jugs::Level level{{3, 5}, {0, 0}, {2, std::nullopt}};
        edit(window, make(level));
        window.find<QCheckBox>("Any jug will do").setChecked(true);
        QTRY_VERIFY(window.shows("Solvable in 2 moves."));
        window.click("Goal");
        window.click_board({ui::kitchen::spout_of(1).x(), ui::kitchen::surface_of(level, 1, 4)});
        QTRY_COMPARE(window.find<QSpinBox>("Amount wanted").value(), 4);
        QTRY_VERIFY(window.shows("Solvable in 6 moves."));
        window.press("Ctrl+T");
        QVERIFY(window.shows("Measure out exactly 4, in whichever jug."));
    }

    void logging_out_keeps_an_unsaved_edit_even_if_it_is_no_level_yet() {
        const QTemporaryDir data;
        {
            test::Window window(data.path());
            edit(window, make(room));
            window.find<QSpinBox>("Width").setValue(8);
            window.click("Floor");
            window.click_board({4.5, 2.5});
            QTest::keyClicks(&window.find<QLineEdit>("Title"), "Half Done");
            QTest::keyClicks(&window.find<QLineEdit>("Author"), "Me");
            window.press("Ctrl+Shift+R Ctrl+Shift+F Ctrl+Shift+R Ctrl+Shift+F S");
            window.drag_board({1.5, 2.5}, {2.5, 2.5});
            window.press("Right");
            window->prepare_for_logout();
            QVERIFY(test::content_of(data.filePath("unsaved.json")).contains("Half Done"));
            QVERIFY(!test::Window(data.path()).shows("was not saved"));  // It is still this window's.
            QVERIFY(window->close());
        }
        {
            test::Window window(data.path());
            window.click("Go On Editing");
            QCOMPARE(window.find<QLineEdit>("Title").text(), "Half Done");
            QCOMPARE(window.find<QLineEdit>("Author").text(), "Me");
            QTRY_VERIFY(window.shows("1 box but only 0 storage cells"));
            window.click("Storage");
            window.click_board({6.5, 2.5});
            QCOMPARE(tested(window), "\n|########|\n|#      #|\n|# @$  .#|\n|#      #|\n|########|");
            answer_next(QMessageBox::Discard);
            QVERIFY(window->close());
        }
        QVERIFY(!test::Window(data.path()).shows("was not saved"));
    }

    void after_a_cancelled_logout_closing_asks_again() {
        test::Window window;
        edit(window, make(room));
        window->prepare_for_logout();
        window.click_board({1.5, 1.5});
        answer_next(QMessageBox::Cancel);
        QVERIFY(!window->close());
    }

    /// The stored form names tools and properties, so these names have to go on working.
    void a_kept_edit_of_the_first_format_opens() {
        const QTemporaryDir data;
        formats::write_atomically(data.filePath("unsaved.json"), R"({"format": "puzzlescope-unsaved/1", "level-1": {
            "beginning": {"kind": "sokoban", "board": ["@$. "], "author": "Me"}, "title": "Kept",
            "edits": [{"property": "Width", "value": 6}, {"tool": "Wall", "uses": [[5.5, 0.5, 5.5, 0.5]]},
                      {"tool": "Trowel", "uses": [[0, 0, 0, 0]]}, {"tool": "Box", "uses": [[1e30, -4, 2, 2]]}]}})");
        test::Window window(data.path());
        window.press("Ctrl+4");
        QCOMPARE(window.find<QLineEdit>("Author").text(), "Me");
        QCOMPARE(tested(window), "\n|@$.  #|");
    }

    void a_collection_with_no_levels_keeps_its_heading_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("empty.json") << QByteArray(
            R"({"format": "puzzlescope/1", "title": "Mine", "author": "Me", "comment": "To come", "levels": []})");
        QTest::newRow("empty.sok") << QByteArray("Collection: Mine\nAuthor: Me\nComment: To come\n");
    }

    void a_collection_with_no_levels_keeps_its_heading() {
        QFETCH(QByteArray, content);
        test::Window window;
        const QString path = window.write(QTest::currentDataTag(), content);
        edit(window, make(room));
        window.find<QLineEdit>("Title").setText("First");
        test::on_next_dialog([&](QWidget& dialog) {
            test::on_next_dialog(
                [](QWidget& question) { static_cast<QMessageBox&>(question).defaultButton()->click(); });
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog&>(dialog).accept();
        });
        window.press("Ctrl+S");
        window.activate();
        window.press("Ctrl+S");
        const model::CollectionPtr saved = formats::read_path(path);
        QCOMPARE(saved->title + ", " + saved->author + ", " + saved->comment, "Mine, Me, To come");
        QCOMPARE(saved->size(), 1);
        QCOMPARE(saved->title_of(0), "First");
    }
};

QTEST_MAIN(EditorTest)
#include "editor_test.moc"
