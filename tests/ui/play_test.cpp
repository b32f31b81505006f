// Playing in the real window: keys, the mouse, playback, hints and wins.
#include <QAccessible>
#include <QComboBox>
#include <QSlider>
#include <QSpinBox>

#include "core/formats/native.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/panel.h"
#include "ui/boards/jugs/art.h"
#include "ui/play/announcer.h"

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

/// `area` is in cells.
QImage picture_of(test::Window& window, const QRectF& area) {
    return window.board().grab(window.board().transform().mapRect(area).toRect()).toImage();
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

    void a_hint_shows_the_next_push_and_walks_there() {
        test::Window window;
        window.open(make(sokoban::Level{{"########", "#@     #", "#    $ #", "#      #", "#    . #", "########"}}));
        const ui::Overlay& overlay = window.board().overlay();
        const std::vector<Cell> first_push{{5, 2}, {5, 3}};
        window.press("Ctrl+H");
        QTRY_VERIFY(overlay.hint_cells == first_push);
        QCOMPARE(overlay.hint.at(0), QLineF(5.5, 2.5, 5.5, 3.5));
        window.press("Ctrl+H");
        QCOMPARE(window.moves(), "rrrrD");
        QVERIFY(overlay.hint.empty());
        window.press("Ctrl+Z");
        QCOMPARE(window.moves(), "");

        // It stays while the player walks, on the plan's way or off it.
        window.press("Ctrl+H Right Down");
        QTRY_VERIFY(overlay.hint_cells == first_push);
        window.click("Make this push");
        QCOMPARE(window.game().score().moves, 7);
        window.press("Ctrl+H");
        QTRY_VERIFY(!overlay.hint.empty());
        window.press("Down");
        QVERIFY(window.shows("Solved in 8 moves, with help."));
    }

    void a_hint_is_one_unit_of_its_puzzle_data() {
        QTest::addColumn<QString>("button");
        QTest::addColumn<int>("moves");
        QTest::addColumn<int>("arrows");
        QTest::newRow("stack") << "Make this push" << 1 << 1;
        QTest::newRow("robots") << "Make this push" << 2 << 1;
        QTest::newRow("classic") << "Make this slide" << 2 << 1;
        QTest::newRow("wrapping") << "Make this slide" << 2 << 2;
        QTest::newRow("tiles") << "Make this move" << 1 << 1;
        QTest::newRow("jugs") << "Make this move" << 1 << 1;
    }

    void a_hint_is_one_unit_of_its_puzzle() {
        QFETCH(QString, button);
        QFETCH(int, moves);
        QFETCH(int, arrows);
        test::Window window;
        window.open(sample(QTest::currentDataTag()));
        window.press("Ctrl+H");
        QTRY_COMPARE(std::ssize(window.board().overlay().hint), arrows);
        window.click(button);
        QCOMPARE(window.game().score().moves, moves);
    }

    void steps_and_undoing_go_by_pushes_or_slides_data() {
        using Steps = QList<int>;
        QTest::addColumn<QString>("plan");
        QTest::addColumn<Steps>("ends");
        QTest::addColumn<Steps>("undone");
        QTest::newRow("sokoban") << "udRudRud" << Steps{0, 3, 6, 8} << Steps{5, 2, 0};
        QTest::newRow("snowman") << "duRd" << Steps{0, 3, 4} << Steps{2, 0};
        QTest::newRow("classic") << "F+2 A+2 A-1" << Steps{0, 2, 4, 5} << Steps{4, 2, 0};
        QTest::newRow("tiles") << "LLU" << Steps{0, 1, 2, 3} << Steps{2, 1, 0};
        QTest::newRow("jugs") << "Fill 3 Gallon, Pour 3 into 4" << Steps{0, 1, 2} << Steps{1, 0};
    }

    void steps_and_undoing_go_by_pushes_or_slides() {
        QFETCH(QString, plan);
        QFETCH(QList<int>, ends);
        QFETCH(QList<int>, undone);
        test::Window window;
        window.open(sample(QTest::currentDataTag()));
        window.paste(plan);
        window.press("End");
        const auto step_after = [&](const QString& key) {
            window.press(key);
            return window.board().position() == window.game().position() ? static_cast<int>(window.game().cursor())
                                                                         : -1;
        };
        for (qsizetype end = ends.size() - 2; end >= 0; --end) QCOMPARE(step_after("<"), ends[end]);
        QCOMPARE(step_after("."), 1);
        QCOMPARE(step_after("<"), 0);
        for (const int end : ends.sliced(1)) QCOMPARE(step_after(">"), end);
        for (const int step : undone) QCOMPARE(step_after("Shift+Backspace"), step);
        QCOMPARE(static_cast<int>(window.game().length()), ends.back());
    }

    void dead_squares_are_shown_on_request() {
        test::Window window;
        window.open({make(sokoban::Level{{"######", "#@$ .#", "######"}}), sample("sokoban"), sample("tiles")});
        const std::vector<Cell>& dead = window.board().overlay().dead;
        QVERIFY(dead.empty());
        window.press("Ctrl+D Right");
        QVERIFY((dead == std::vector<Cell>{{1, 1}}));
        window.press("PgDown");
        QCOMPARE(dead.size(), 11);
        window.press("Ctrl+D");
        QVERIFY(dead.empty());
        window.press("PgDown Ctrl+D");
        QVERIFY(window.shows("There are no dead squares to show"));
    }

    void the_goal_is_printed_once() {
        test::Window window;
        window.open(sample("sokoban"));
        const auto has_goal = [](const QLabel* label) {
            return label->isVisible() && label->text().contains("Push every box onto storage.");
        };
        QCOMPARE(std::ranges::count_if(window->findChildren<QLabel*>(), has_goal), 1);
    }

    void no_destination_is_dotted_on_the_worker() {
        test::Window window;
        window.open(sample("sokoban"));
        const QRectF worker(1.2, 2.2, 0.6, 0.6);
        const QRectF floor = worker.translated(2, 0);
        const QImage worker_before = picture_of(window, worker);
        const QImage floor_before = picture_of(window, floor);
        const QImage cell_before = picture_of(window, {1, 2, 0.5, 1});
        window.click_board({2.5, 2.5});
        QCOMPARE(picture_of(window, worker), worker_before);
        QVERIFY(picture_of(window, floor) != floor_before);
        QVERIFY(picture_of(window, {1, 2, 0.5, 1}) != cell_before);
    }

    void parts_of_h_cover_no_number_data() {
        QTest::addColumn<int>("quarter_turns");
        QTest::newRow("upright") << 0;
        QTest::newRow("upside down") << 2;
    }

    void parts_of_h_cover_no_number() {
        test::Window window;
        window.open(test::endless_board());
        window.press("Ctrl+3");
        window.find<QComboBox>("Heuristic").setCurrentText("manhattan");
        QTRY_COMPARE(window.board().overlay().explanation.size(), 14);
        QFETCH(int, quarter_turns);
        window.board().set_orientation({.quarter_turns = quarter_turns});
        const auto numbers = [&] {
            QList<QImage> pictures;
            for (int at = 0; at < 16; ++at)
                pictures << picture_of(window, QRectF(0.22, 0.36, 0.56, 0.28).translated(QPoint(at % 4, at / 4)));
            return pictures;
        };
        const QList<QImage> marked = numbers();
        const QImage marked_board = picture_of(window, {0, 0, 4, 4});
        window.board().set_overlay({});
        QVERIFY(numbers() == marked);
        QVERIFY(picture_of(window, {0, 0, 4, 4}) != marked_board);
    }

    void moves_and_hints_are_announced() {
        test::Window window;
        window.open(sample("sokoban"));
        QStringList heard;
        const QObject listener;
        connect(window->findChild<ui::Announcer*>(), &ui::Announcer::announced, &listener,
                [&](const QString& text) { heard.prepend(text); });
        window.press("Right");
        QTRY_VERIFY(heard.value(0).startsWith("Move 1. Sokoban, "));
        QVERIFY(heard[0].contains("The worker is at column 3, row 3."));
        window.press("Ctrl+H");
        QTRY_COMPARE(heard[0], "Hint: push from column 4, row 3, to column 5, row 3.");
        window.press("Right Right");
        QTRY_VERIFY(heard.filter("Move 3. Solved in 3 moves").size() == 1);
    }

    void announcements_reach_screen_readers() {
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
        test::Window window;
        window.open(sample("sokoban"));
        static QString heard;
        QAccessible::installUpdateHandler([](QAccessibleEvent* event) {
            if (event->type() != QAccessible::Announcement) return;
            heard = static_cast<QAccessibleAnnouncementEvent*>(event)->message();
        });
        const auto stop_listening = qScopeGuard([] { QAccessible::installUpdateHandler(nullptr); });
        window.press("Right");
        QTRY_VERIFY(heard.startsWith("Move 1. Sokoban, "));
#else
        QSKIP("Qt has announcements from 6.8 on");
#endif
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
        window.settle();
        test::choose_row(window, "Solutions", 1);
        window.click("Shorten this solution");
        QTRY_VERIFY(window.shows("From 5 down to 3 moves."));
        QTRY_COMPARE(window.moves(), "RRR");
        window.click("Next level");
        QCOMPARE(window->library().index(), 1);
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
        QVERIFY(ui::worker_pool().waitForDone(60'000));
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
        QTRY_VERIFY(window.board().overlay().hint.size() == 1);
        window.press("Ctrl+Return");
        QTRY_VERIFY(window.shows("6 moves, optimal"));
    }
};

QTEST_MAIN(PlayTest)
#include "play_test.moc"
