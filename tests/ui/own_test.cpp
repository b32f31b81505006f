// A user's own heuristic, through the real window.
#include <QFileDialog>
#include <QJsonDocument>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QThreadPool>

#include "tests/support/systems.h"
#include "tests/ui/support/window.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/line_up.h"
#include "ui/inspect/audit_page.h"
#include "ui/window/heuristic_desk.h"

using namespace puzzlescope;

namespace {

constexpr int patience = 60'000;

constexpr const char* problems =
    "PROBLEMS = (SokobanState('START', 0, None, 5, 3, (0, 1), {(1, 1): 0}, {(4, 1): 0}, frozenset()),\n"
    "            SokobanState('START', 0, None, 3, 1, (0, 0), {(1, 0): 0}, {(2, 0): 0}, frozenset()))\n";

/// It notes each time that it is loaded. `body` is the fifth line.
QByteArray solution(const QByteArray& body) {
    return "open('loads', 'a').write('x')\ndef heur_zero(state): return 0\ndef heur_alternate(state):\n"
           "    (x, y), = state.boxes\n    " +
           body + "\ndef fval_function(sN, weight): return sN.gval\n";
}

struct Student : test::Window {
    explicit Student(const QString& data_folder = {}) : Window(data_folder) {}

    /// Drops a solution that has the course's problems beside it.
    void drop(const QByteArray& body) {
        write("a1/test_problems.py", problems);
        drop_file(save(body));
        QTRY_VERIFY_WITH_TIMEOUT((*this)->library().entry().path.endsWith("test_problems.py"), patience);
    }
    void drop_and_run(const QByteArray& body) {
        drop(body);
        click("Run this file");
    }
    QString save(const QByteArray& body) { return write("a1/solution.py", solution(body)); }

    [[nodiscard]] bool comes_to_show(const QString& text) {
        return QTest::qWaitFor([&] { return shows(text); }, patience);
    }
    QString cell(const QString& table, int row, int column) {
        return find<ui::FigureTable>(table).model()->index(row, column).data().toString();
    }
    QString outcome(std::size_t run) { return find<ui::LineUp>().cards().at(run)->outcome(); }
    QString score(const QString& name) { return find<QLabel>(name).text(); }
    void choose_from_more(const QString& text) {
        for (QAction* action : static_cast<QPushButton&>(button("More")).menu()->actions()) {
            if (action->text().remove('&') == text) return action->trigger();
        }
        throw std::runtime_error("no such entry: " + text.toStdString());
    }
    ui::CodeEditor& editor() { return find<ui::CodeEditor>(); }
    void type(const QString& text) {
        for (const QChar letter : text) QTest::keyClick((*this)->windowHandle(), letter.toLatin1());
    }
};

}  // namespace

class OwnTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::English); }
    void cleanup() { QVERIFY(ui::worker_pool().waitForDone(patience)); }

    void a_dropped_file_asks_once_and_then_races() {
        Student window;
        window.drop("return 4 - x + 0.5");
        QVERIFY(window.shows("Its heuristics: heur_zero, heur_alternate."));
        window.press("F5");
        QVERIFY(ui::worker_pool().waitForDone(patience));
        QVERIFY(!QFile::exists(window.path("a1/loads")));

        window.click("Run this file");
        QVERIFY(window.comes_to_show("h = 3.5"));
        window.press("Right");
        QVERIFY(window.comes_to_show("h = 2.5"));
        window.click("Race");
        QTRY_COMPARE_WITH_TIMEOUT(window.cell("Results", 0, 2), "3", patience);
        QCOMPARE(window.cell("Results", 0, 0), "Greedy, heur_alternate");
        QCOMPARE(window.cell("Results", 1, 0), "Greedy, manhattan");
        QCOMPARE(window.cell("Results", 2, 0), "Greedy, matching");
        QCOMPARE(window.cell("Results", 0, 8), "3.5");
        QVERIFY(window.cell("Results", 0, 7).endsWith('s'));
        window.click("Race on all 2");
        QTRY_COMPARE_WITH_TIMEOUT(window.outcome(0), "2 of 2 solved", patience);
        QCOMPARE(window.button("Options").text(), "Budget 100k");
    }

    void consent_outlasts_the_window_but_not_a_change_behind_its_back() {
        Student keeper;
        const QString data = keeper.path("kept");
        keeper.write("a1/test_problems.py", problems);
        const QString path = keeper.save("return 1");
        {
            Student first(data);
            first->open(path);
            first.click("Run this file");
            QVERIFY(first.comes_to_show("h = 1"));
        }
        QFile::remove(keeper.path("a1/loads"));
        {
            Student second(data);
            QVERIFY(ui::worker_pool().waitForDone(patience));
            QVERIFY(!QFile::exists(keeper.path("a1/loads")));
            second.click("Your heuristic");
            QVERIFY(second.comes_to_show("h = 1"));
        }
        keeper.save("return 2");
        Student third(data);
        third.click("Your heuristic");
        QVERIFY(third.shows("Nothing has been run yet."));
    }

    void saving_runs_the_race_again_beside_the_old_figures() {
        Student window;
        window.drop_and_run("return 0");
        window.click("Race");
        QTRY_COMPARE_WITH_TIMEOUT(window.outcome(0), "3 moves, optimal", patience);
        const QString blind = window.cell("Results", 0, 4);
        window.save("return oops");
        QTRY_COMPARE_WITH_TIMEOUT(window.outcome(0), "failed", patience);
        window.save("return 4 - x");
        QTRY_COMPARE_WITH_TIMEOUT(window.cell("Results", 0, 4), "3", patience);
        QCOMPARE(window.cell("Results", 1, 0), "before the save");
        QCOMPARE(window.cell("Results", 1, 4), blind);
        QVERIFY(blind != "3" && !window.shows("NameError"));
        QVERIFY(window.editor().toPlainText().contains("return 4 - x"));
    }

    void the_race_draws_a_students_search() {
        Student window;
        window.drop_and_run("return 4.5 - x");
        QVERIFY(window.comes_to_show("h = 3.5"));
        window.click("Race");
        QTRY_COMPARE_WITH_TIMEOUT(window.cell("Results", 0, 4), "3", patience);
        const ui::LineUp& line_up = window.find<ui::LineUp>();
        QTRY_VERIFY_WITH_TIMEOUT(line_up.timeline()->can(ui::Command::play_pause), patience);
        QTRY_VERIFY_WITH_TIMEOUT(!line_up.race()->is_recording(), patience);
        line_up.timeline()->perform(ui::Command::to_end);
        const ui::Lane& lane = line_up.race()->lanes().front();
        QCOMPARE(lane.piles().total().nodes, 3);
        QCOMPARE(lane.latest()->h, 1.5);
        QVERIFY(!lane.went_another_way());
    }

    void the_template_is_edited_saved_and_audited() {
        Student window;
        window.open(test::make(sokoban::Level{{"#######", "#     #", "#@$  .#", "#     #", "#######"}}));
        window.press("F4");
        QVERIFY(window.comes_to_show("h = 3"));
        window.press("Shift+F5");
        QTRY_COMPARE_WITH_TIMEOUT(window.find<QLabel>("Admissible").text(), "Yes", patience);
        window.press("Ctrl+End Backspace");
        window.type(" + 1.5");
        window.press("Ctrl+S");
        QVERIFY(window.comes_to_show("h = 4.5"));
        QTRY_COMPARE_WITH_TIMEOUT(window.find<QLabel>("0 at goals").text(), "No", patience);
        QCOMPARE(window.find<QLabel>("Admissible, before the save").text(), "was Yes");
        QVERIFY(window.shows("This is a goal, but h is 1.5."));

        window.type("5");
        test::on_next_dialog(
            [](QWidget& dialog) { static_cast<QMessageBox&>(dialog).button(QMessageBox::Save)->click(); });
        QVERIFY(window->close());
        QFile saved(window.path("data/heuristics/my_sokoban.py"));
        QVERIFY(saved.open(QFile::ReadOnly) && saved.readAll().endsWith("return total + 1.55"));
    }

    void an_edit_keeps_the_files_bytes_and_survives_another_editor() {
        Student window;
        const QString path = window.write("s.py", "# caf\xe9\r\ndef heuristic(s):\r\n\treturn 1");
        window->open(path);
        QVERIFY(!window.button("Save").isEnabled());
        window.editor().setFocus();
        window.press("Ctrl+End Return");
        window.type("#");
        window.write("s.py", "def heuristic(s): return 2\n");
        QVERIFY(window.comes_to_show("Another program has saved this file."));
        window.press("Ctrl+S");
        QVERIFY(window.shows("Not saved"));
        QCOMPARE(test::content_of(path), "def heuristic(s): return 2\n");
        window.click("Save Mine");
        QCOMPARE(test::content_of(path), "# caf\xe9\r\ndef heuristic(s):\r\n\treturn 1\r\n\t#");
        QCOMPARE(test::content_of(window.path("s_replaced.py")), "def heuristic(s): return 2\n");
    }

    void a_kept_edit_never_replaces_a_newer_file_data() {
        QTest::addColumn<bool>("has_base");
        QTest::newRow("the file was improved meanwhile") << true;
        QTest::newRow("kept without its base") << false;
    }

    void a_kept_edit_never_replaces_a_newer_file() {
        QFETCH(bool, has_base);
        Student keeper;
        const QString path = keeper.save("return 1");
        {
            Student first(keeper.path("kept"));
            first->open(path);
            first.click("Run this file");
            if (has_base) first.editor().insertPlainText("# half a thought\n");
            first->prepare_for_logout();
        }
        if (has_base) {
            keeper.save("return 2");
        } else {
            const QJsonObject unsaved{{"format", "puzzlescope-unsaved/1"}, {"code:" + path, "# half a thought\n"}};
            keeper.write("kept/unsaved.json", QJsonDocument(unsaved).toJson());
        }
        const QByteArray newer = test::content_of(path);

        Student second(keeper.path("kept"));
        second.press("F5");
        QVERIFY(second.shows("the file may be newer") && second.editor().toPlainText().contains("half a thought"));
        if (has_base) second.click("Run this file");
        second.press("F5");
        QCOMPARE(test::content_of(path), newer);
        test::on_next_dialog(
            [](QWidget& dialog) { static_cast<QMessageBox&>(dialog).button(QMessageBox::Save)->click(); });
        QVERIFY(second->close());
        QCOMPARE(test::content_of(path), newer);
        QVERIFY(test::content_of(keeper.path("a1/solution_edited.py")).contains("half a thought"));
    }

    void a_columbia_heuristic_is_kept_to_its_own_goal() {
        Student window;
        window->open(
            window.write("puzzle.py",
                         "class PuzzleState:\n    def __init__(self, config, n): self.config = config\n"
                         "def calculate_total_cost(state):\n    return sum(abs(i // 3 - t // 3) + abs(i % 3 - t % 3)"
                         " for i, t in enumerate(state.config) if t)\n"));
        window.click("Run this file");
        QVERIFY(window.comes_to_show("h = 10"));
        window.open(test::make(tiles::Level{3, {1, 2, 3, 4, 5, 6, 7, 0, 8}, tiles::blank_last(9)}));
        QVERIFY(window.shows("for the goal with the blank first") && window.shows("h = …"));
        window.press("F5");
        QTRY_COMPARE_WITH_TIMEOUT(window.cell("Results", 0, 1), "solved", patience);
        QCOMPARE(window.cell("Results", 0, 2), "20");
        QVERIFY(window->windowTitle().startsWith("6,1,8,4,0,2,7,3,5"));
    }

    void the_live_value_is_given_the_real_path() {
        Student window;
        window.drop_and_run("return 100 * state.gval + (state.parent.robot[1] if state.parent else 50)");
        QVERIFY(window.comes_to_show("h = 50"));
        window.press("Up Down");
        QVERIFY(window.comes_to_show("h = 200"));
        window.press("Down Up");
        QVERIFY(window.comes_to_show("h = 402"));
        window.press("Ctrl+R");
        QVERIFY(window.comes_to_show("h = 50"));
    }

    void stop_ends_the_panes_own_process() {
        Student window;
        window.drop_and_run("while state.parent: pass\n    return 7");
        QVERIFY(window.comes_to_show("h = 7"));
        window.press("Up");
        QVERIFY(window.comes_to_show("Waiting for its answer"));
        window.press("Esc");
        QVERIFY(window.shows("Stopped.") && ui::worker_pool().waitForDone(patience));
        window.press("Ctrl+Z");
        QVERIFY(window.comes_to_show("h = 7"));
    }

    void an_audit_blames_an_h_that_is_always_infinite() {
        Student window;
        window.drop_and_run("return float('inf')");
        window.click("Audit this heuristic");
        QTRY_COMPARE_WITH_TIMEOUT(window.score("No false dead ends"), "No", patience);
        QVERIFY(window.shows("h calls solvable states dead") && window.shows("but also on"));
        QVERIFY(window.find<QLabel>("Wasted work").y() < window.find<QLabel>("Admissible").y());
    }

    void race_and_audit_keep_the_search_that_was_chosen() {
        Student window;
        window.drop_and_run("return 4 - x");
        window.click("Audit this heuristic");
        QVERIFY(window.comes_to_show("Greedy best-first spent"));
        window.find<QComboBox>("Algorithm").setCurrentText("A*");
        window.press("Shift+F5");
        QVERIFY(window.comes_to_show("A* spent"));

        window.press("F5");
        QTRY_VERIFY_WITH_TIMEOUT(window.find<ui::CompareView>().can(ui::Command::solve), patience);
        window.find<QComboBox>("Algorithm").setCurrentText("Weighted A*");
        window.find<QComboBox>("Function").setCurrentText("heur_zero");
        window.press("F5");
        QCOMPARE(window.cell("Results", 0, 0), "Weighted A*, w = 2, heur_zero");
    }

    void race_and_audit_start_from_the_problems_that_fail() {
        Student window;
        window.drop_and_run("return float('inf') if state.width == 3 else 0");
        window.click("Race on all 2");
        QVERIFY(window.comes_to_show("Last left unsolved: Problem 1."));
        QCOMPARE(window.cell("Levels by run", 0, 0), "Problem 0");
        window.press("F5");
        QCOMPARE(window->library().index(), 1U);
        window.click("Race on all 2");
        QCOMPARE(window.cell("Levels by run", 0, 0), "Problem 1");

        // A level that the user goes to is not left.
        QTRY_COMPARE_WITH_TIMEOUT(window.outcome(0), "1 of 2 solved", patience);
        window.press("PgUp Shift+F5");
        QCOMPARE(window->library().index(), 0U);

        const QString others = window.write("more/sokoban.py", problems);
        window->heuristics().start_on(ui::HeuristicPane::Job::audit, {window.path("a1/solution.py"), others, {1}});
        QVERIFY(window.comes_to_show("It says this of 3 solvable states."));
        QCOMPARE(window->library().entry().path, others);
        QCOMPARE(window->library().index(), 1U);
    }

    void a_run_that_fails_leaves_the_others_their_totals() {
        Student window;
        window.drop_and_run("return oops");
        window.click("Race on all 2");
        QTRY_COMPARE_WITH_TIMEOUT(window.outcome(0), "0 of 2 solved", patience);
        QCOMPARE(window.cell("Totals", 0, 2), "–");
        QCOMPARE(window.cell("Totals", 1, 2), "4");
    }

    void solutions_among_several_files_go_to_the_pane() {
        Student window;
        window.write("a1/test_problems.py", problems);
        const QString levels = window.write("levels.xsb", "#####\n#@$.#\n#####\n");
        window->open_all({levels, window.save("return 1"), window.write("b/other.py", "def heuristic(s): return 2\n")});
        window.wait_until_opened();
        QCOMPARE(window->library().entry().path, levels);
        QCOMPARE(window.find<QComboBox>("Solution file").count(), 2);
        QCOMPARE(window.find<QComboBox>("Solution file").currentText(), "solution.py, in a1");
    }

    void saves_are_noticed_after_the_folder_is_replaced() {
        if (test::on_windows) QSKIP("Windows renames no folder that is in use");
        Student window;
        window.drop_and_run("print('first'); return 1");
        QVERIFY(window.comes_to_show("h = 1"));
        QVERIFY(QDir().rename(window.path("a1"), window.path("old")));
        window.save("return 2");
        QVERIFY(window.comes_to_show("h = 2"));
        window.save("return 3");
        QVERIFY(window.comes_to_show("h = 3"));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, window.find<QPlainTextEdit>("What the heuristic printed"));
    }

    void messages_and_output_go_with_their_cause() {
        Student window;
        window.drop_and_run("print('alternate'); return 1");
        QVERIFY(window.comes_to_show("h = 1"));
        QTRY_VERIFY_WITH_TIMEOUT(window.find<QPlainTextEdit>("What the heuristic printed").isVisible(), patience);
        window.find<QComboBox>("Function").setCurrentText("heur_zero");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, window.find<QPlainTextEdit>("What the heuristic printed"));
        window.write("a1/solution.py", "pass\n");
        QVERIFY(window.comes_to_show("No heuristic was found"));
        window.save("return oops");
        QVERIFY(window.comes_to_show("NameError"));
        QVERIFY(!window.shows("No heuristic was found"));
    }

    void an_error_leaves_the_cursor_and_the_template_can_be_had_again() {
        Student window;
        window.press("F4");
        const QString original = window.editor().toPlainText();
        window.press("Ctrl+End");
        window.type("oops");
        window.press("Ctrl+Home Right Ctrl+S");
        QVERIFY(window.comes_to_show("NameError"));
        QCOMPARE(window.editor().textCursor().position(), 1);

        window.choose_from_more("New from the Template");
        QCOMPARE(window.editor().toPlainText(), original);
        QCOMPARE(window.find<QComboBox>("Solution file").currentText(), "my_snowman_2.py, in heuristics");
        QVERIFY(test::content_of(window.path("data/heuristics/my_snowman.py")).contains("oops"));
    }

    void an_error_shows_its_line_and_opens_its_board() {
        Student window;
        window.drop_and_run("print('at', x); return 1 / (x - 2)");
        window.click("Options");
        window.find<QComboBox>("Heuristic").setCurrentText("heur_alternate");
        window.press("Ctrl+Return");
        QVERIFY(window.comes_to_show("ZeroDivisionError"));
        QVERIFY(window.shows("solution.py, line 5") && window.shows("The heuristic failed"));
        QCOMPARE(window.editor().extraSelections().at(0).cursor.blockNumber(), 4);
        QVERIFY(window.find<QPlainTextEdit>("What the heuristic printed").toPlainText().contains("at 2"));
        const model::Position pushed = test::play(*window.game().puzzle(), "R");
        window.click("Open this board in Play");
        QCOMPARE(window.game().puzzle()->start(), pushed);
    }

    void every_picker_offers_it_and_its_fval_function() {
        Student window;
        window.drop_and_run("return 0.25");
        window.press("Ctrl+3");
        window.find<QComboBox>("Algorithm").setCurrentText("Weighted A*");
        window.find<QComboBox>("Heuristic").setCurrentText("heur_alternate+fval_function");
        window.press(".");
        QVERIFY(window.comes_to_show("g 0    h 0.25    f 0") && window.comes_to_show("Node 1"));
        window.find<QComboBox>("Algorithm").setCurrentText("A*");
        QCOMPARE(window.find<QComboBox>("Heuristic").currentText(), "heur_alternate");
        QVERIFY(window.comes_to_show("g 0    h 0.25    f 0.25"));
    }

    void a_collection_is_audited_and_exported() {
        Student window;
        window.drop_and_run("return float('inf') if x == 3 else 0");
        window.click("Audit this heuristic");
        window.find<QComboBox>("Levels to audit").setCurrentIndex(1);
        window.press("Ctrl+Return");
        QVERIFY(window.comes_to_show("It calls a solvable position dead on 1 of 2 levels."));
        QCOMPARE(window.cell("Audits by level", 0, 2), "No");
        QCOMPARE(window.cell("Audits by level", 1, 2), "Yes");
        window.click("Export…");
        auto& dialog = window.find<QFileDialog>();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(window.path("audit.md"));
        static_cast<QDialog&>(dialog).accept();
        QFile report(window.path("audit.md"));
        QTRY_VERIFY_WITH_TIMEOUT(report.isOpen() || report.open(QFile::ReadOnly), patience);
        QVERIFY(report.readAll().contains("### It calls a solvable position dead"));
    }

    void stop_ends_an_endless_loop_in_every_view() {
        Student window;
        window.drop_and_run("while state.parent: open('spinning', 'w')\n    return 0");
        const auto stop_once_it_spins = [&](const QString& keys) {
            QVERIFY(ui::worker_pool().waitForDone(patience));
            QFile::remove(window.path("a1/spinning"));
            window.press(keys);
            QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(window.path("a1/spinning")), patience);
            window.press("Esc");
        };
        for (const char* view : {"Ctrl+3", "Ctrl+2", "Ctrl+1"}) window.press(view);
        for (QDoubleSpinBox* time : window->findChildren<QDoubleSpinBox*>("time")) time->setValue(600);
        window.click("Options");
        window.find<QComboBox>("Heuristic").setCurrentText("heur_alternate");
        stop_once_it_spins("Ctrl+Return");
        QVERIFY(window.comes_to_show("No plan found"));
        stop_once_it_spins("F5");
        QTRY_COMPARE_WITH_TIMEOUT(window.outcome(0), "stopped", patience);
        stop_once_it_spins("Shift+F5");
        QVERIFY(window.comes_to_show("Stopped after 1 state"));
        window.click("Step a search");
        stop_once_it_spins(".");
        QVERIFY(window.comes_to_show("Stopped inside the heuristic"));
        window.press("Home");
        QVERIFY(window.comes_to_show("The start"));
    }

    void logging_out_keeps_unsaved_code_and_the_line_up() {
        const QTemporaryDir data;
        {
            Student window(data.path());
            window.press("F4 F5");
            window.editor().insertPlainText("# half a thought\n");
            window->prepare_for_logout();
            QVERIFY(test::content_of(data.filePath("unsaved.json")).contains("half a thought"));
            QVERIFY(window->close());
        }
        QVERIFY(!test::content_of(data.filePath("heuristics/my_snowman.py")).contains("half a thought"));
        Student window(data.path());
        window.press("Ctrl+2");
        QVERIFY(window.find<ui::LineUp>().contenders().front().own != nullptr);
        window.press("F4");
        QVERIFY(window.editor().toPlainText().contains("half a thought") && window.shows("from last time are back"));
        window.click("Save");
        QTRY_VERIFY(!test::content_of(data.filePath("unsaved.json")).contains("half a thought"));
    }
};

QTEST_MAIN(OwnTest)
#include "own_test.moc"
