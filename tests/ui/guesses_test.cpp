// What the window does where a file's notation has to be guessed: the legend's dialog, the goal, and what a result
// says.
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>

#include "tests/ui/support/window.h"

using namespace puzzlescope;

namespace {

QString legend_shown(test::Window& window) {
    QStringList letters;
    for (const char* part : {"Wall", "Floor", "Player", "Box", "Storage"})
        letters << window.find<QLineEdit>(part).text();
    return letters.join('|');
}

void open_by_legend(test::Window& window) {
    QTRY_VERIFY(window.shows("This is the first level"));
    window.button("Open").click();
    window.wait_until_opened();
    window.activate();
}

void choose_goal_file(test::Window& window, const QString& path) {
    auto& box = window.find<QComboBox>("Goal");
    box.setCurrentText("From a file…");
    emit box.activated(box.currentIndex());
    auto& dialog = window.find<QFileDialog>();
    dialog.selectFile(path);
    static_cast<QDialog&>(dialog).accept();
    window.wait_until_opened();
    window.activate();
}

}  // namespace

class GuessesTest : public QObject {
    Q_OBJECT

private slots:
    void the_dialog_starts_from_the_tried_legend_data() {
        QTest::addColumn<QString>("floor");
        for (const char* floor : {".", "o", "-", "0", ","}) QTest::newRow(floor) << floor;
    }

    void the_dialog_starts_from_the_tried_legend() {
        QFETCH(QString, floor);
        test::Window window;
        window.open_file(
            window.write("room.txt", QString("WWWWWW\nWMT_GW\nW_T_GW\nWWWWWW\n").replace("_", floor).toUtf8()));
        QCOMPARE(legend_shown(window), "W|" + floor + "|M|T|G");
        QVERIFY(!window.shows("is not known"));
        open_by_legend(window);
        window.press("Right Right Left Left Down Right Right");
        QVERIFY(window.is_solved());
    }

    void digits_that_give_a_lost_start_are_changed_from_the_bar() {
        test::Window window;
        window.open_file(
            window.write("room.js", "var room = [[1,1,1,1,1,1], [1,3,4,0,2,1], [1,0,4,0,2,1], [1,1,1,1,1,1]];"));
        QVERIFY(window.shows("But another legend fits this file better."));
        window.click("Change the Legend…");
        window.wait_until_opened();
        QCOMPARE(legend_shown(window), "1|0|3|4|2");
        window.find<QLineEdit>("Box").setText("2");
        window.find<QLineEdit>("Storage").setText("4");
        QTRY_VERIFY(window.shows("solved already, or has no solution"));
        window.find<QLineEdit>("Box").setText("4");
        window.find<QLineEdit>("Storage").setText("2");
        open_by_legend(window);
        window.press("Right Right Left Left Down Right Right");
        QVERIFY(window.is_solved());
    }

    void an_assumption_that_decides_the_answer_is_in_the_result() {
        test::Window window;
        window.open_file(
            window.write("lost.js", "var room = [[1,1,1,1,1,1], [1,3,4,0,2,1], [1,0,4,0,2,1], [1,1,1,1,1,1]];"));
        QTRY_VERIFY(window.shows("This level has no solution, assuming that the legend is UCLA's."));
        window.press("Ctrl+Return");
        QTRY_VERIFY(window.shows("No solution, as it is read"));
        QVERIFY(window.shows("This assumes that the legend is UCLA's."));

        window.open_file(window.write("out.txt", "......\n......\n....XX\n..BB..\n......\n......\n"));
        QVERIFY(window.shows("This level starts solved, assuming that the goal car is X."));
    }

    void the_goal_is_taken_from_a_file_and_outlasts_it() {
        test::Window window;
        const QString start = window.write("start.txt", "1 2 3\n8 4 0\n7 6 5\n");
        window.open_file(start);
        choose_goal_file(window, window.write("boxes.txt", "#@$.#"));
        QVERIFY(window.shows("boxes.txt: it is not a board of sliding tiles"));
        QCOMPARE(window.find<QComboBox>("Goal").currentText(), "Blank first");

        choose_goal_file(window, window.write("end.txt", "1 2 3\n8 0 4\n7 6 5\n"));
        QTRY_COMPARE(window.find<QComboBox>("Goal").currentText(), "From a file…");
        QVERIFY(QFile::remove(window.path("end.txt")));
        window.open_file(start);
        window.press("Right");
        QVERIFY(window.is_solved());
    }
};

QTEST_MAIN(GuessesTest)
#include "guesses_test.moc"
