// Plans and positions into and out of the window: the clipboard, and pictures of the board.
#include "ui/play/sharing.h"

#include <QClipboard>

#include "tests/ui/support/boards.h"
#include "tests/ui/support/window.h"

using namespace puzzlescope;

class SharingTest : public QObject {
    Q_OBJECT

private slots:
    void plans_and_positions_go_through_the_clipboard() {
        test::Window window;
        window.open(test::small_room());
        window.press("Right Ctrl+Shift+C");
        QCOMPARE(QApplication::clipboard()->text(), "R");
        QApplication::clipboard()->setText("Solution\n3r");
        window.press("Ctrl+V End");
        QCOMPARE(window.moves(), "RRR");

        window.press(", Ctrl+C Ctrl+V");
        QVERIFY(QApplication::clipboard()->text().contains("#  @$.#"));
        window.wait_until_opened();
        window.press("Right");
        QVERIFY(window.shows("Solved in 1 move."));
    }

    void a_bad_pasted_plan_keeps_its_legal_part_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("kept");
        QTest::addColumn<QString>("message");
        QTest::newRow("illegal") << "sokoban"
                                 << "urruu"
                                 << "urr"
                                 << "up to step 3, and stops there: step 4 (up) is illegal";
        QTest::newRow("at once") << "sokoban"
                                 << "lll"
                                 << ""
                                 << "does not fit this level: step 1 (left) is illegal";
        QTest::newRow("a slip") << "sokoban"
                                << "ur\nrxrdllul"
                                << "urr"
                                << "on line 2, “xrdllul” is not a move";
        QTest::newRow("a heading") << "sokoban"
                                   << "Result\nurrd?"
                                   << "urrd"
                                   << "on line 2, “?” is not a move";
        QTest::newRow("names") << "jugs"
                               << "Fill 3 Gallon, Pour 3 into 4, Spill it"
                               << "Fill 3 Gallon, Pour 3 into 4"
                               << "up to step 2";
    }

    void a_bad_pasted_plan_keeps_its_legal_part() {
        QFETCH(QString, kind);
        QFETCH(QString, text);
        QFETCH(QString, kept);
        QFETCH(QString, message);
        test::Window window;
        window.open(kind == "jugs" ? test::make(jugs::Level{{3, 4}, {0, 0}, {2, std::nullopt}}) : test::small_room());
        window.paste(text);
        window.press("End");
        QCOMPARE(window.moves(), kept);
        QVERIFY(window.shows(message));
        window.press("Up Down");
        QVERIFY(!window.shows(message));
    }

    void the_board_exports_as_png_and_svg() {
        test::Window window;
        const model::PuzzlePtr puzzle = test::small_room();
        ui::Sharing::export_picture(puzzle, puzzle->start(), window.path("board.png"));
        const QImage image(window.path("board.png"));
        QCOMPARE(image.size(), QSize(691, 499));
        QCOMPARE(image.pixelColor(image.rect().center()).alpha(), 255);
        const auto export_svg = [&] { ui::Sharing::export_picture(puzzle, puzzle->start(), window.path("board.svg")); };
        QFile drawing(window.path("board.svg"));
#ifdef QT_SVG_LIB
        export_svg();
        QVERIFY(drawing.open(QFile::ReadOnly));
        const QByteArray text = drawing.readAll();
        QVERIFY(text.contains("<path") && !text.contains("<image"));
#else
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, export_svg());
        QVERIFY(!drawing.exists());
#endif
    }
};

QTEST_MAIN(SharingTest)
#include "sharing_test.moc"
