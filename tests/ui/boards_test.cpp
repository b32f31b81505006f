// How the boards look and move: pours, wins, turned boards, and contrast.
#include <random>

#include "tests/ui/support/manual_clock.h"
#include "tests/ui/support/pictures.h"
#include "tests/ui/support/pour_faults.h"
#include "tests/ui/support/window.h"
#include "ui/boards/jugs/pouring.h"
#include "ui/boards/skins.h"
#include "ui/theme/theme.h"

using namespace puzzlescope;
using test::colour_at;
using test::contrast;
using test::make;
using test::ManualClock;
namespace kitchen = ui::kitchen;

namespace {

constexpr int longer_than_a_win = 3000;

model::PuzzlePtr car_park(bool wraps) {
    return make(rushhour::Level{3, 5, wraps, {{4, 1}}, {{"A", {2, 1}, 2, true, true}, {"F", {0, 0}, 2, false}}});
}

/// Each is won by the key Right, or for the jugs Up.
model::PuzzlePtr nearly_won(const QString& kind) {
    if (kind == "snowman") return make(snowman::Level{{"    ", " ?sA", "    "}, Cell{3, 1}});
    if (kind == "sokoban") return make(sokoban::Level{{"    ", " @$.", "*   "}});
    if (kind == "robots") return make(robots::Level{{"    ", " @$.", "*  @"}});
    if (kind == "tiles") return make(tiles::Level{3, {1, 0, 2, 3, 4, 5}});
    if (kind == "jugs") return make(jugs::Level{{3, 4}, {0, 0}, {3, std::nullopt}});
    return car_park(kind == "wrapping");
}

std::vector<ui::Orientation> all_orientations() {
    std::vector<ui::Orientation> all;
    all.reserve(8);
    for (int index = 0; index < 8; ++index) all.push_back({index >= 4, index % 4});
    return all;
}

void turn(test::Window& window, ui::Orientation orientation) {
    if (window.board().orientation().is_mirrored != orientation.is_mirrored) window.press("Ctrl+Shift+F");
    for (int turns = 0; turns < 4 && window.board().orientation() != orientation; ++turns) window.press("Ctrl+Shift+R");
}

/// The rows as they are seen: mirrored, and then turned clockwise.
std::vector<std::string> rewritten(std::vector<std::string> rows, ui::Orientation orientation) {
    for (std::string& row : rows) {
        if (orientation.is_mirrored) std::reverse(row.begin(), row.end());
    }
    for (int turns = 0; turns < orientation.quarter_turns; ++turns) {
        std::vector<std::string> columns(rows.front().size());
        for (const std::string& row : rows) {
            for (std::size_t x = 0; x < row.size(); ++x) columns[x].insert(0, 1, row[x]);
        }
        rows = columns;
    }
    return rows;
}

}  // namespace

class BoardsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { ui::BoardView::allow_motion(true); }

    void every_pour_and_its_undo_leave_by_the_spout_and_fall_in_at_the_mouth() {
        using Sizes = std::vector<int>;
        for (const Sizes& sizes : {Sizes{2, 7}, Sizes{9, 9, 9}, Sizes{10'000, 1}, Sizes{1, 12, 3, 12, 7, 2}}) {
            const jugs::Level level{sizes, Sizes(sizes.size()), std::vector<std::optional<int>>(sizes.size(), 1)};
            const model::PuzzlePtr puzzle = make(level);
            std::mt19937 random(1);
            for (int round = 0; round < 6; ++round) {
                model::Position from;
                for (const int size : sizes) from.push_back(static_cast<model::Field>(size * (random() % 4) / 3));
                for (const Action action : puzzle->actions(from)) {
                    model::Position to = from;
                    puzzle->apply(to, action);
                    const jugs::Pour pour = jugs::Pour::of(action);
                    QCOMPARE(test::fault_in_pour(level, from, to, pour), "");
                    QCOMPARE(test::fault_in_pour(level, to, from, {pour.to, pour.from}), "");
                }
            }
        }
    }

    void a_tipped_jug_is_seen_with_its_water_level() {
        ManualClock clock;
        const jugs::Level level{{7, 8}, {7, 0}, {std::nullopt, 1}};
        test::Window window;
        window.open(make(level));
        window.press("Return Return");
        clock.pass(400);
        const model::Position start{7, 0};
        const double progress = QEasingCurve(QEasingCurve::InOutSine).valueForProgress(400.0 / 990);
        const kitchen::JugLook look =
            kitchen::pouring_at(level, {start, window.game().position(), progress, {}}).jugs[0];
        QVERIFY(look.pose.tilt > 45);
        const QImage image = window.board().grab().toImage();
        const auto is_water = [&](QPointF point) {
            const QColor colour = image.pixelColor(window.board().transform().map(point).toPoint());
            return colour.blue() > colour.red() + 80;
        };
        const QPointF lip = kitchen::lip_of(kitchen::jug_area(level, 0), look.pose);
        for (const double back : {0.5, 0.8, 1.1}) {
            const QPointF surface(lip.x() - back, kitchen::water_line(level, 0, look));
            QVERIFY(is_water(surface + QPointF(0, 0.08)) && !is_water(surface - QPointF(0, 0.08)));
        }
    }

    void a_dragged_jug_pours_from_where_it_is_let_go() {
        const ManualClock clock;
        test::Window window;
        window.open(make(jugs::Level{{3, 9}, {3, 0}, {std::nullopt, 1}}));
        ui::BoardView& board = window.board();
        const QPointF hand(2.5, 2);
        emit board.pressed({1.15, 4.8});
        emit board.dragged(hand);
        const QColor water = colour_at(board, hand - QPointF(0, 0.5));
        emit board.released(hand);
        QVERIFY(board.is_moving() && water.blue() > water.red() + 80);
        QCOMPARE(colour_at(board, hand - QPointF(0, 0.5)), water);
    }

    void a_win_plays_once_and_ends_on_the_picture_that_a_jump_shows_data() {
        QTest::addColumn<QString>("kind");
        for (const char* kind : {"snowman", "sokoban", "robots", "walled", "wrapping", "tiles", "jugs"})
            QTest::newRow(kind) << kind;
    }

    void a_win_plays_once_and_ends_on_the_picture_that_a_jump_shows() {
        QFETCH(QString, kind);
        ManualClock clock;
        test::Window window;
        window.open(nearly_won(kind));
        ui::BoardView& board = window.board();
        window.press(kind == "jugs" ? "Up" : "Right");
        QVERIFY(window.is_solved() && board.is_moving() && !board.is_playing_win());
        clock.pass(1000);
        QVERIFY(board.is_playing_win());
        clock.pass(900);
        const QImage playing = board.grab().toImage();
        clock.pass(longer_than_a_win);
        QVERIFY(!board.is_playing_win());
        QTRY_VERIFY(!clock.isRunning());
        const QImage calm = board.grab().toImage();
        QVERIFY(playing != calm);

        window.press("Home End");
        QVERIFY(!board.is_moving() && !board.is_playing_win());
        QCOMPARE(board.grab().toImage(), calm);

        ui::BoardView::allow_motion(false);
        window.press(", .");
        QVERIFY(!board.is_moving() && !board.is_playing_win());
        QCOMPARE(board.grab().toImage(), calm);
    }

    /// The same pieces on a level that has one more thing to do are not shown as a win.
    void the_calm_picture_reads_as_solved() {
        const auto still = [](const model::PuzzlePtr& puzzle, const char* plan, const QRect& cells) {
            QImage image(cells.size() * 40, QImage::Format_RGB32);
            image.fill(Qt::gray);
            QPainter painter(&image);
            painter.setTransform(QTransform::fromScale(40, 40).translate(-cells.x(), -cells.y()));
            ui::Canvas canvas(painter);
            const model::Position position = test::play(*puzzle, plan);
            ui::skin_of(puzzle->kind()).board(puzzle)->paint_pieces(canvas, {position, position, 1, {}});
            return image.copy();
        };
        const QRect worker(1, 0, 1, 1);
        QVERIFY(still(make(sokoban::Level{{"@$.  * "}}), "R", worker) !=
                still(make(sokoban::Level{{"@$.  $."}}), "R", worker));
        QVERIFY(still(make(robots::Level{{"@$. @* "}}), "a:R", worker) !=
                still(make(robots::Level{{"@$. @$."}}), "a:R", worker));
        const QRect gap(0, 0, 1, 1);
        QVERIFY(still(make(tiles::Level{2, {0, 1, 2, 3}}), "", gap) !=
                still(make(tiles::Level{2, {0, 2, 3, 1}}), "", gap));
        const QRect jug(0, 0, 2, 5);
        QVERIFY(still(make(jugs::Level{{3, 4}, {2, 0}, {2, 0}}), "", jug) !=
                still(make(jugs::Level{{3, 4}, {2, 1}, {2, 0}}), "", jug));
        const QRect beside_gate(4, 0, 2, 1);
        QVERIFY(still(car_park(false), "A+1", beside_gate) != still(car_park(false), "", beside_gate));
    }

    void a_car_that_is_dragged_to_the_line_drives_out_and_comes_back() {
        ManualClock clock;
        test::Window window;
        window.open(car_park(false));
        const auto car_is_seen = [&] {
            const QColor colour = colour_at(window.board(), {3.2, 1.45});
            return colour.red() > 2 * colour.blue();
        };
        window.drag_board({2.5, 1.5}, {3.5, 1.5});
        QVERIFY(window.board().is_playing_win() && car_is_seen());
        clock.pass(1300);
        QVERIFY(!car_is_seen());
        clock.pass(longer_than_a_win);
        QVERIFY(car_is_seen());
    }

    void new_input_ends_a_win_but_a_held_key_does_not() {
        ManualClock clock;
        test::Window window;
        window.open(nearly_won("sokoban"));
        ui::BoardView& board = window.board();
        const std::vector<std::function<void()>> inputs{[&] { window.press("Right"); },  // It moves nothing.
                                                        [&] { window.press("Ctrl+Z"); },
                                                        [&] {
                                                            window.click_board({2.5, 1.5});
                                                        },
                                                        [&] { window.turn_wheel(board, 120); }};
        for (const auto& input : inputs) {
            window.press("Home Right");
            clock.pass(200);
            QKeyEvent repeat(QEvent::KeyPress, Qt::Key_Right, {}, {}, true);
            QApplication::sendEvent(QApplication::focusWidget(), &repeat);
            QVERIFY(board.is_playing_win());
            input();
            QVERIFY(!board.is_playing_win());
        }
    }

    void only_a_step_that_wins_is_celebrated() {
        ManualClock clock;
        test::Window window;
        const auto celebrates = [&](const QString& keys) {
            window.press(keys);
            clock.pass(200);
            return window.board().is_playing_win();
        };
        window.open(nearly_won("sokoban"));
        QVERIFY(celebrates("Right") && !celebrates("Left"));
        // This starts at its goal, so it needs a push.
        window.open(make(sokoban::Level{{"     ", " +*. "}, {}, sokoban::Finish::on_storage}));
        QVERIFY(!celebrates("Up Down") && !window.is_solved());
        QVERIFY(celebrates("Right Up Right Right Down Left") && window.is_solved());
    }

    void a_card_in_compare_plays_the_win() {
        ManualClock clock;
        test::Window window;
        window.open(nearly_won("sokoban"));
        window.press("Ctrl+2");
        window->view().perform(ui::Command::solve);
        const auto wins = [&] {
            clock.pass(100);
            return window.board().is_playing_win();
        };
        QVERIFY(QTest::qWaitFor(wins, 60'000));
    }

    /// It is compared with the same level written out turned: at rest, in the middle of a step, and in the win.
    void a_turned_warehouse_has_all_its_art_upright() {
        ManualClock clock;
        const std::vector<std::string> rows{"#######", "#  # *#", "#@$. ##", "#    # ", "###### "};
        ui::BoardView turned;
        ui::BoardView written;
        for (const ui::Orientation orientation : all_orientations()) {
            const auto show = [&](ui::BoardView& view, const model::PuzzlePtr& puzzle, Direction push) {
                view.setFixedSize(260, 260);
                view.show();
                view.set_puzzle(puzzle);
                model::Position won = puzzle->start();
                puzzle->apply(won, action_of(push));
                view.animate_to(won, 100);
            };
            show(turned, make(sokoban::Level{rows}), Direction::right);
            turned.set_orientation(orientation);
            show(written, make(sokoban::Level{rewritten(rows, orientation)}), orientation.on_screen(Direction::right));
            for (const int wait : {0, 40, 60, 500, longer_than_a_win}) {
                clock.pass(wait);
                QVERIFY(test::difference(turned.grab().toImage(), written.grab().toImage()) < 0.001);
            }
        }
    }

    void pieces_letters_and_numbers_stay_upright() {
        const std::vector<std::pair<const char*, QPointF>> pieces{
            {"snowman", {1, 1}}, {"robots", {1, 1}}, {"tiles", {2, 0}}};
        for (const auto& [kind, corner] : pieces) {
            const model::PuzzlePtr puzzle = nearly_won(kind);
            const ui::BoardPtr board = ui::skin_of(puzzle->kind()).board(puzzle);
            const model::Position start = puzzle->start();
            QImage first;
            for (const ui::Orientation orientation : all_orientations()) {
                QImage image(60, 60, QImage::Format_RGB32);
                image.fill(Qt::gray);
                QPainter painter(&image);
                painter.setRenderHint(QPainter::Antialiasing);
                painter.setTransform(orientation.transform() * QTransform(60, 0, 0, 60, 30, 30));
                painter.translate(-corner - QPointF(0.5, 0.5));
                ui::Sprites sprites;
                ui::Canvas canvas(painter, &sprites);
                board->paint_pieces(canvas, {start, start, 1, {}});
                canvas.text(corner + QPointF(0.5, 0.5), "F7", 0.5, Qt::black);
                QCOMPARE(canvas.cells_for(30), 0.5);
                if (first.isNull()) first = image.copy();
                QVERIFY2(test::difference(image, first) < 0.002, kind);
            }
        }
    }

    void keys_and_the_mouse_go_the_way_that_they_are_seen_to() {
        const QStringList arrows{"Up", "Right", "Down", "Left"};
        test::Window window;
        ui::BoardView::allow_motion(false);
        const auto seen = [&](QPointF point) { return window.board().transform().map(point); };
        window.open(make(sokoban::Level{{"       ", "  @    ", "    $ ."}}));
        window.press("Ctrl+Shift+R Up Right Ctrl+Shift+F Right D");
        QCOMPARE(window.moves(), "ludd");
        QTRY_VERIFY(window.board().accessibleDescription().endsWith("Up key goes left and the Right key goes down."));
        for (const ui::Orientation orientation : all_orientations()) {
            turn(window, orientation);
            for (const Direction key : directions) {
                window.press("Home " + arrows[static_cast<int>(index_of(key))]);
                const model::Position& now = window.game().position();
                const QPointF step =
                    seen(*window.board().board()->centre_of_play({now, now, 1, {}})) - seen({2.5, 1.5});
                QCOMPARE(step / step.manhattanLength(), ui::step_of(key));
            }
            window.drag_board({4.5, 2.5}, {6.5, 2.5});
            QTRY_VERIFY(window.is_solved());
        }
        for (const char* kind : {"walled", "tiles"}) {
            window.open(nearly_won(kind));
            QCOMPARE(window.board().orientation(), ui::Orientation());
            for (const ui::Orientation orientation : all_orientations()) {
                turn(window, orientation);
                window.press("Home " + arrows[static_cast<int>(index_of(orientation.on_screen(Direction::right)))]);
                QVERIFY(window.is_solved());
                window.press("Home");
                const QPointF grip = kind == QString("tiles") ? QPointF(0.5, 0.5) : QPointF(2.5, 1.5);
                window.drag_board(grip, grip + QPointF(1, 0));
                QVERIFY(window.is_solved());
            }
        }
        window.open(nearly_won("jugs"));
        QVERIFY(!window->view().can(ui::Command::rotate) && !window->view().can(ui::Command::mirror));
    }

    void a_turned_board_fits_zooms_pans_and_follows() {
        test::Window window;
        ui::BoardView::allow_motion(false);
        window.open(make(sokoban::Level{{"@$." + std::string(117, ' '), std::string(120, ' ')}}));
        ui::BoardView& board = window.board();
        const auto is_in_sight = [&](QPointF point) {
            return board.rect().contains(board.transform().map(point).toPoint());
        };
        for (const ui::Orientation orientation : all_orientations()) {
            window.press("Home");
            turn(window, orientation);
            QVERIFY(is_in_sight({0.5, 0.5}) && !is_in_sight({80.5, 1.5}));
            for (const int x : {8, 15, 22, 29, 36, 43, 50}) window.click_board({x + 0.5, 1.5});
            QVERIFY(is_in_sight({50.5, 1.5}) && !is_in_sight({0.5, 0.5}));
        }
        const QPointF held = board.transform().inverted().map(QPointF(QPoint(board.width() / 2, 200)));
        window.turn_wheel(board, 240, {board.width() / 2, 200});
        QVERIFY(std::abs(board.transform().map(held).y() - 200) < 2);
        window.press("Shift+Down");
        QVERIFY(std::abs(board.transform().map(held).y() - 200 + board.height() / 4.0) < 4);
        const auto middle = [&] { return board.transform().inverted().map(QRectF(board.rect()).center()); };
        const QPointF before = middle();
        window.press("Ctrl+Shift+R");
        QVERIFY(QLineF(before, middle()).length() < 0.1);
        window.press("Ctrl+Shift+R Ctrl+0");
        QVERIFY(is_in_sight({0.5, 0.5}) && is_in_sight({119.5, 1.5}));
    }

    void boards_stand_out_in_the_dark() {
        test::Window window;
        ui::apply_theme(ui::ThemeChoice::dark);
        window.open(make(sokoban::Level{{"#######", "#     #", "#@$  .#", "#######"}}));
        for (const QPointF point : {QPointF(3.5, 1.5), QPointF(4.5, 1.5)}) {
            const QColor floor = colour_at(window.board(), point);
            QVERIFY(contrast(floor, ui::theme().window) > 1.8);
            QVERIFY(contrast(floor, colour_at(window.board(), {3.25, 0.2})) > 2);  // A brick.
            QVERIFY(contrast(floor, colour_at(window.board(), {5.64, 2.5})) > 4);  // The ring on storage.
            QVERIFY(contrast(floor, colour_at(window.board(), {2.5, 2.13})) > 3);  // A crate.
        }
        // The right column is home. The tiles 1, 3 and 6, one from each row of the goal, are not.
        window.open(make(tiles::Level{3, {4, 0, 2, 1, 3, 5, 7, 6, 8}}));
        const QColor gap = colour_at(window.board(), {1.5, 0.5});
        for (const QPointF away : {QPointF(0.15, 1.5), QPointF(1.15, 1.5), QPointF(1.15, 2.5)}) {
            const QColor face = colour_at(window.board(), away);
            QVERIFY(contrast(face, gap) > 7);
            for (const double y : {0.5, 1.5, 2.5}) QVERIFY(contrast(face, colour_at(window.board(), {2.15, y})) > 1.7);
            QVERIFY(contrast(face, colour_at(window.board(), away + QPointF(0.35, 0.115))) >
                    4.5);  // The foot of its number.
        }
    }
};

QTEST_MAIN(BoardsTest)
#include "boards_test.moc"
