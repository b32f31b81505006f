// The Check view, through the real window.
#include <QDir>

#include "tests/support/solutions.h"
#include "tests/ui/support/window.h"
#include "ui/check/check_view.h"
#include "ui/own/code_editor.h"

using namespace puzzlescope;

namespace {

constexpr int patience = 120'000;

struct Marker : test::Window {
    [[nodiscard]] bool comes_to_show(const QString& text) {
        return QTest::qWaitFor([&] { return shows(text) && !(*this)->view().can(ui::Command::stop); }, patience);
    }
};

}  // namespace

class CheckViewTest : public QObject {
    Q_OBJECT

private slots:
    void a_fault_shows_its_board_and_a_save_mends_it() {
        Marker window;
        const test::Edits fault{
            {"return sum(nearest(box, state.storage)", "return sum(1 + nearest(box, state.storage)"}};
        window.drop_file(test::copy_solution("engine/solution.py", window.path("a1"), fault));
        QVERIFY(window.button("Run and check it").isEnabled());
        window.press("F7");
        QVERIFY(window.shows("Checking solution.py runs its code"));
        QTRY_VERIFY_WITH_TIMEOUT(window->library().entry().path.endsWith("sokoban.py"), patience);
        window.press("Ctrl+Return");
        QVERIFY(window.comes_to_show("4 parts right, 1 wrong"));
        QVERIFY(window.table("Parts").startsWith("heur_manhattan_distance, wrong, It gives "));
        QCOMPARE(window.find<QLabel>("Yours").text().toInt(), window.find<QLabel>("Right").text().toInt() + 1);
        window.click("Show line 9");
        QCOMPARE(window.find<ui::CodeEditor>().textCursor().blockNumber(), 8);

        const model::Position shown = window.find<ui::BoardView>("The board").position();
        window.click("Open in Play");
        QCOMPARE(window->view_index(), 0);
        QCOMPARE(window.game().position(), shown);
        QCOMPARE(shown.size(), 2U);

        window.press("Ctrl+5");
        test::copy_solution("engine/solution.py", window.path("a1"));
        QVERIFY(window.comes_to_show("5 parts right"));
        QCOMPARE(window.table("Problems").section(", ", 0, 1), "problem 0, 2");
        window.click("Watch its plan");
        QTRY_VERIFY_WITH_TIMEOUT(window.is_solved(), patience);
        QVERIFY(window->library().entry().path.endsWith("sokoban.py"));
        QVERIFY(window.table("Solutions").contains("Checked code, 2"));
        QVERIFY(!window.table("Solutions").contains("From the file"));

        window.press("Ctrl+5");
        window.click("Race on the unsolved");
        QTRY_COMPARE_WITH_TIMEOUT(window->view_index(), ui::MainWindow::compare_view, patience);
        QCOMPARE(window->library().index(), 1U);
    }

    void a_class_is_asked_about_once_then_ranked_and_exported() {
        Marker window;
        const QByteArray notes_its_run = "open(__file__ + '.ran', 'w')\nfrom search";
        test::copy_solution("engine/solution.py", window.path("class/first"),
                            {{"sN.hval * weight", "sN.hval * weight + 1"}});
        test::copy_solution("engine/solution.py", window.path("class/second"), {{"from search", notes_its_run}});
        window.drop_file(window.path("class"));
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("in this folder: first/solution.py, second/solution.py."), patience);
        QVERIFY(!QFile::exists(window.path("class/second/solution.py.ran")));
        window.click("Run them all");
        window.press("Esc");
        QVERIFY(window.comes_to_show(" of 2 checked"));
        window.press("Ctrl+Return");
        QVERIFY(window.comes_to_show("class: 2 of 2 checked"));
        QVERIFY(window.table("The class").startsWith("1, second, 5, "));
        QVERIFY(window.table("The class").endsWith("fval_function"));

        window.find<ui::FigureTable>("The class").sortByColumn(1, Qt::AscendingOrder);
        window.press("Up");
        QVERIFY(window.comes_to_show("For gval 6, hval 10 and weight 0.5, it gives 12"));

        window.save_as(window.path("marks.csv"), [&] { window.click("Export the table…"); });
        QTRY_VERIFY_WITH_TIMEOUT(test::content_of(window.path("marks.csv")).contains("\n2,\"first\","), patience);
        window.write("back/first.md", "kept");
        window.save_as(window.path("back"), [&] { window.click("Export the reports…"); });
        QTRY_COMPARE_WITH_TIMEOUT(QDir(window.path("back")).entryList({"*.md"}).size(), 3, patience);
        QCOMPARE(test::content_of(window.path("back/first.md")), "kept");
        QVERIFY(test::content_of(window.path("back/second.md")).startsWith("# second/solution.py\n"));
    }
};

QTEST_MAIN(CheckViewTest)
#include "check_test.moc"
