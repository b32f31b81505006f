// Playing in the real window: keys, the mouse, Solve, playback and help.
#include <QClipboard>
#include <QComboBox>
#include <QSlider>
#include <QSpinBox>

#include "core/formats/native.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/window.h"
#include "ui/boards/jugs/art.h"
#include "ui/common/transport_bar.h"
#include "ui/play/sharing.h"

using namespace puzzlescope;
using test::make;

namespace {

model::PuzzlePtr sample(const QString& kind) {
    if (kind == "snowman")
        return make(snowman::Level{{"#######", "#?s m #", "#     #", "#   b #", "#######"}, Cell{4, 3}});
    if (kind == "stack") return make(snowman::Level{{"#?sA #"}, Cell{3, 0}});
    if (kind == "sokoban") return test::small_room();
    if (kind == "robots") return make(robots::Level{{"#######", "#@$@ .#", "#     #", "#######"}});
    if (kind == "finish") return make(sokoban::Level{{"#.@$.#"}, {}, sokoban::Finish::on_storage});
    if (kind == "tiles") return make(tiles::Level{3, {1, 2, 5, 3, 4, 0, 6, 7, 8}});
    if (kind == "jugs") return make(jugs::Level{{3, 4}, {0, 0}, {2, std::nullopt}});
    return make(rushhour::Level{4,
                                5,
                                kind == "wrapping",
                                {{4, 1}},
                                {{"A", {0, 1}, 2, true, true}, {"F", {kind == "wrapping" ? 2 : 3, 0}, 2, false}}});
}

void choose_algorithm(test::Window& window, const QString& title) {
    window.click("Options");
    QCoreApplication::processEvents();
    window.find<QComboBox>("Algorithm").setCurrentText(title);
}

}  // namespace

class PlayTest : public QObject {
    Q_OBJECT

private slots:
    void opens_ready_to_play() {
        test::Window window;
        QVERIFY(window->windowTitle().contains("First Frost"));
        QVERIFY(!window.is_solved());
        window.press("PgDown");
        QCOMPARE(window->library().index(), 1);
        window.press("PgUp PgUp");
        QCOMPARE(window->library().index(), 0);
        window.click("Tiles");
        window.press("Up Left Left");
        QVERIFY(window.is_solved());
        window.click("Tiles");
        QCOMPARE(window->library().index(), 1);
    }

    void each_puzzle_is_won_by_keys_and_by_solve_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("result");
        QTest::newRow("stack") << "Right"
                               << "1 move, optimal";
        QTest::newRow("sokoban") << "Right D Right"
                                 << "3 moves, optimal";
        QTest::newRow("finish") << "Right Left Left"
                                << "3 moves, optimal";
        QTest::newRow("robots") << "B Down Tab Right D Right"
                                << "4 moves, optimal";
        QTest::newRow("classic") << "F Down Down Tab Right Right Right"
                                 << "2 slides, optimal";
        QTest::newRow("wrapping") << "Left Left"
                                  << "2 moves, optimal";
        QTest::newRow("tiles") << "Down Right Right"
                               << "3 moves, optimal";
        QTest::newRow("jugs") << "Up Return Return A Up Return B"
                              << "4 moves, optimal";
    }

    /// No time passes between the keys, so each one lands in the middle of an animation.
    void each_puzzle_is_won_by_keys_and_by_solve() {
        QFETCH(QString, keys);
        QFETCH(QString, result);
        test::Window window;
        window.open(sample(QTest::currentDataTag()));
        window.press(keys);
        QVERIFY(window.is_solved());
        QTRY_VERIFY(window.shows("That is optimal!"));

        window.press("Ctrl+R ] ] ]");
        QVERIFY(!window.is_solved());
        window.click("Solve");
        QTRY_VERIFY(window.is_solved());
        QVERIFY(window.shows(result));
        QVERIFY(window.shows("with help"));
        window.press(",");
        QVERIFY(!window.is_solved());
        window.press("Home Space");
        QTRY_VERIFY(window.is_solved());
    }

    void solve_starts_from_the_board() {
        test::Window window;
        window.open(sample("sokoban"));
        window.press("Up Ctrl+Return");
        QTRY_VERIFY(window.is_solved());
        QVERIFY(window.shows("4 moves, optimal from here"));
        QCOMPARE(window.find<QLabel>("Proved").text(), "at least 4 moves");
        QCOMPARE(window.moves(), "udRRR");
    }

    void says_when_there_is_no_solution() {
        test::Window window;
        window.open(make(jugs::Level{{2, 4}, {0, 0}, {1, std::nullopt}}));
        window.press("Ctrl+Return");
        QTRY_VERIFY(window.shows("no solution exists"));
        QTRY_VERIFY(window.shows("This level has no solution."));
    }

    void a_better_plan_never_moves_the_board_and_stop_keeps_it() {
        test::Window window;
        window.open(test::hard_tiles());
        window.find<QComboBox>("Playback speed").setCurrentIndex(0);
        choose_algorithm(window, "Beam");
        window.find<QDoubleSpinBox>("Time").setValue(600);
        window.press("Ctrl+Return");
        QTRY_VERIFY_WITH_TIMEOUT(window.game().length() > 0, 60'000);
        window.press(". .");
        const model::Timeline watched = window.game().timeline();
        const QLabel& best = window.find<QLabel>("Best plan");
        const QString first = best.text();
        QTRY_VERIFY_WITH_TIMEOUT(best.text() != first, 60'000);
        window.press("Esc");
        QTRY_VERIFY(window.shows("stopped at"));
        QVERIFY(window.game().timeline() == watched);

        window.click("Watch the best plan");
        QVERIFY(window.game().length() < watched.steps.size());
        window.press("End");
        QVERIFY(window.is_solved());
    }

    void leaving_during_a_search_is_safe() {
        test::Window window;
        window.open({test::hard_tiles(), sample("sokoban")});
        window.press("Ctrl+Return PgDown");
        QVERIFY(worker_pool_drains());
        QCOMPARE(window.game().length(), 0);
        window.press("PgUp Ctrl+Return");
        QVERIFY(window.button("Stop").isEnabled());
    }

    void a_long_plan_scrubs() {
        test::Window window;
        window.open(make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}}));
        choose_algorithm(window, "Depth-first");
        window.press("Ctrl+Return");
        QTRY_COMPARE(window.game().length(), 46142);
        // 46,142 steps of 180 ms in half a minute.
        QCOMPARE(qRound(window.find<ui::TransportBar>().speed()), 277);
        QSlider& slider = window.find<QSlider>("Timeline");
        window.click(slider);
        QVERIFY(window.game().cursor() > 22000 && window.game().cursor() < 24000);
        const model::Puzzle& puzzle = *window.game().puzzle();
        QVERIFY(window.board().position() == model::replay(puzzle, puzzle.start(), window.game().history()).end);
    }

    void keys_reach_the_board_after_any_click() {
        test::Window window;
        window.open(sample("sokoban"));
        window.click("Options");
        window.press("Up");
        window.click(window.find<QSpinBox>("Memory"));
        window.click(window.find<QLabel>("Counters"));
        window.press("Right");
        window.press("Ctrl+F");
        window.click("Step back (,)");
        window.press("Down");
        QCOMPARE(window.moves(), "ud");
    }

    void restart_can_be_undone() {
        test::Window window;
        window.open(sample("sokoban"));
        window.press("Right Up Ctrl+R Down Backspace Ctrl+Z");
        QCOMPARE(window.moves(), "Ru");
        window.press("Ctrl+Z Ctrl+Z Ctrl+Shift+Z");
        QCOMPARE(window.moves(), "R");
    }

    void mouse_gestures_data() {
        using Strokes = QList<QLineF>;
        const auto click = [](QPointF point) { return QLineF(point, point); };
        const QPointF small_jug = ui::kitchen::spout_of(0) + QPointF(0, 3);
        const QPointF large_jug = ui::kitchen::spout_of(1) + QPointF(0, 3);
        const QLineF fill = click(ui::kitchen::spout_of(0));
        QTest::addColumn<QString>("kind");
        QTest::addColumn<Strokes>("strokes");
        QTest::addColumn<QString>("plan");
        QTest::addColumn<int>("gestures");
        QTest::newRow("walk") << "sokoban" << Strokes{click({3.5, 1.5})} << "urr" << 1;
        QTest::newRow("wall") << "sokoban" << Strokes{click({0.5, 0.5})} << "" << 0;
        QTest::newRow("send a box") << "sokoban" << Strokes{click({2.5, 2.5}), click({5.5, 2.5})} << "RRR" << 1;
        QTest::newRow("drag a box") << "sokoban" << Strokes{{2.5, 2.5, 2.5, 1.5}} << "drU" << 1;
        QTest::newRow("put a box down") << "sokoban" << Strokes{click({2.5, 2.5}), click({2.5, 2.5}), click({1.5, 1.5})}
                                        << "u" << 1;
        QTest::newRow("choose a robot") << "robots" << Strokes{click({3.5, 1.5}), click({3.5, 2.5})} << "b:d" << 1;
        QTest::newRow("drag a robot, send a box")
            << "robots" << Strokes{{3.5, 1.5, 3.5, 2.5}, {2.5, 1.5, 5.5, 1.5}} << "b:d a:RRR" << 2;
        QTest::newRow("ball onto ball") << "snowman" << Strokes{click({2.5, 1.5}), click({4.5, 1.5})} << "RR" << 1;
        QTest::newRow("drag a vehicle") << "classic" << Strokes{{3.5, 0.5, 3.5, 2.4}} << "F+2" << 1;
        QTest::newRow("drag into a vehicle") << "classic" << Strokes{{0.5, 1.5, 4.5, 1.5}} << "A+1" << 1;
        QTest::newRow("drag over the edge") << "wrapping" << Strokes{{1.5, 1.5, -0.3, 1.5}} << "A-2" << 1;
        QTest::newRow("click the road") << "classic" << Strokes{click({3.5, 0.5}), click({3.5, 3.5})} << "F+2" << 1;
        QTest::newRow("slide a row") << "tiles" << Strokes{click({0.5, 1.5})} << "LL" << 1;
        QTest::newRow("tap") << "jugs" << Strokes{fill} << "Fill 3 Gallon" << 1;
        QTest::newRow("drain") << "jugs" << Strokes{fill, click(ui::kitchen::drain_of(0))}
                               << "Fill 3 Gallon, Empty 3 Gallon" << 2;
        QTest::newRow("two jugs") << "jugs" << Strokes{fill, click(small_jug), click(large_jug)}
                                  << "Fill 3 Gallon, Pour 3 into 4" << 2;
        QTest::newRow("drag a jug") << "jugs" << Strokes{{large_jug, fill.p1()}, {large_jug, small_jug}}
                                    << "Fill 4 Gallon, Pour 4 into 3" << 2;
    }

    void mouse_gestures() {
        QFETCH(QString, kind);
        QFETCH(QList<QLineF>, strokes);
        QFETCH(QString, plan);
        QFETCH(int, gestures);
        test::Window window;
        window.open(sample(kind));
        for (const QLineF& stroke : strokes) window.drag_board(stroke.p1(), stroke.p2());
        QCOMPARE(window.moves(), plan);
        int undos = 0;
        for (; window.game().cursor() > 0; ++undos) window.press("Ctrl+Z");
        QCOMPARE(undos, gestures);
    }

    void arrows_can_move_the_blank() {
        test::Window window;
        window.open(sample("tiles"));
        window->preferences().arrows_move_blank.trigger();
        window.press("Up Left Left");
        QVERIFY(window.is_solved());
    }

    void hints_lead_to_the_goal() {
        test::Window window;
        window.open(sample("sokoban"));
        window.press("Ctrl+H");
        QTRY_VERIFY(window.board().overlay().hint.has_value());
        QCOMPARE(window.board().overlay().hint->angle(), 0);
        window.press("Ctrl+H Ctrl+H");
        window.click("Make this move");
        window.press("Right");
        QVERIFY(window.shows("Solved in 3 moves, with help."));
    }

    void a_dead_position_is_flagged_and_can_be_left() {
        test::Window window;
        window.open(sample("sokoban"));
        window.press("Down Right Up");
        QTRY_VERIFY(window.shows("no way to win"));
        QVERIFY((window.board().overlay().at_fault == std::vector<Cell>{{2, 1}}));
        window.press("Right Right");
        QCOMPARE(window.moves(), "drUrr");
        window.click("Go back to the last solvable position");
        QTRY_COMPARE(window.moves(), "dr");
        QVERIFY(!window.shows("no way to win"));
    }

    void a_win_is_measured_shortened_and_followed_by_the_next_level() {
        test::Window window;
        window.open({sample("sokoban"), sample("tiles")});
        window.press("Up Down Right Right Right");
        QTRY_VERIFY(window.shows("Solved in 5 moves. The optimum is 3 moves."));
        window.click("Shorten my solution");
        QTRY_COMPARE(window.moves(), "RRR");
        window.click("Next level");
        QCOMPARE(window->library().index(), 1);
    }

    void plans_and_positions_go_through_the_clipboard() {
        test::Window window;
        window.open(sample("sokoban"));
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
        window.open(sample(kind));
        window.paste(text);
        window.press("End");
        QCOMPARE(window.moves(), kept);
        QVERIFY(window.shows(message));
        window.press("Up Down");
        QVERIFY(!window.shows(message));
    }

    void a_choice_that_is_not_the_default_is_named_and_can_be_reset() {
        test::Window window;
        window.open({sample("tiles"), sample("sokoban")});
        QVERIFY(!window.shows("Chosen"));
        choose_algorithm(window, "Depth-first");
        window.click("Options");
        window.press("PgDown Ctrl+Return");
        QTRY_VERIFY(window.game().ends_solved());
        QVERIFY(window.shows("Chosen: Depth-first"));
        window.click("Reset");
        QVERIFY(window.shows("This search used Depth-first.") && !window.shows("Chosen"));
        window.press("Ctrl+R Ctrl+Return");
        QTRY_VERIFY(window.shows("3 moves, optimal"));
        QVERIFY(!window.shows("Depth-first"));
    }

    void a_win_says_where_a_shorter_figure_is_from() {
        const model::Level level = test::warehouse(100);
        const std::string plan = level.puzzle->write_plan(level.puzzle->start(), level.solutions[0].plan);
        test::Window window;
        window.open_file(window.write("large.json", formats::write_native(*ui::collection_of(level))));
        window.paste(QString::fromStdString("du" + plan));
        window.press("End");
        QVERIFY(window.shows("Solved in 9,899 moves. The level's file has a solution of 9,897 moves."));
    }

    void the_buttons_and_the_mouse_undo_and_restart() {
        test::Window window;
        window.open(sample("sokoban"));
        QVERIFY(!window.button("Undo").isEnabled());
        window.press("Right Up Right Right");
        window.click("Undo");
        QTest::mouseClick(window->windowHandle(), Qt::RightButton, {}, window.board().mapTo(&*window, QPoint(9, 9)));
        QCOMPARE(window.moves(), "Ru");
        window.turn_wheel(window.find<QSlider>("Timeline"), -240);
        QCOMPARE(window.moves(), "Rurr");
        for (int part = 0; part < 3; ++part) window.turn_wheel(window.find<QSlider>("Timeline"), 40);
        QCOMPARE(window.moves(), "Rur");
        window.click("Restart");
        QCOMPARE(window.moves(), "");
        window.click("New Puzzle");
        QVERIFY(window.button("Generate").isEnabled());
    }

    void the_warning_of_a_dead_position_can_be_switched_off() {
        test::Window window;
        window.open(sample("sokoban"));
        window.press("Down Right Up");
        QTRY_VERIFY(window.shows("no way to win"));
        window->preferences().dead_end_warning.trigger();
        QVERIFY(!window.shows("no way to win") && window.board().overlay().at_fault.empty());
        window.press("Backspace Up");
        QTest::qWait(200);  // Past the pause before a check.
        QVERIFY(worker_pool_drains());
        QCoreApplication::processEvents();
        QVERIFY(!window.shows("no way to win"));
        window->preferences().dead_end_warning.trigger();
        QTRY_VERIFY(window.shows("no way to win"));
    }

    void a_level_that_starts_stored_is_won_only_after_a_push() {
        const model::PuzzlePtr puzzle = make(sokoban::Level{{"#######", "#     #", "#@*   #", "#     #", "#######"}});
        QCOMPARE(model::solve(puzzle).statistics.best_cost, 0);
        test::Window window;
        window.open(puzzle);
        window.press("Up Down");
        QVERIFY(!window.is_solved() && window.shows("push at least one"));
        window.press("Right Up Right Right Down Left");
        QVERIFY(window.is_solved());
        QTRY_VERIFY(window.shows("Solved in 8 moves. The optimum is 6 moves."));
        window.press("Ctrl+R Ctrl+H");
        QTRY_VERIFY(window.board().overlay().hint.has_value());
        window.press("Ctrl+Return");
        QTRY_VERIFY(window.shows("6 moves, optimal"));
    }

    void the_board_exports_as_png_and_svg() {
        test::Window window;
        const model::PuzzlePtr puzzle = sample("sokoban");
        ui::Sharing::export_picture(puzzle, puzzle->start(), window.path("board.png"));
        ui::Sharing::export_picture(puzzle, puzzle->start(), window.path("board.svg"));
        const QImage image(window.path("board.png"));
        QCOMPARE(image.size(), QSize(691, 499));
        QCOMPARE(image.pixelColor(image.rect().center()).alpha(), 255);
        QFile drawing(window.path("board.svg"));
        QVERIFY(drawing.open(QFile::ReadOnly));
        const QByteArray text = drawing.readAll();
        QVERIFY(text.contains("<path") && !text.contains("<image"));
    }

private:
    /// Well within the search's own limit of 10 s, so only a cancel can do it.
    static bool worker_pool_drains() { return ui::worker_pool().waitForDone(5000); }
};

QTEST_MAIN(PlayTest)
#include "play_test.moc"
