// The window on a small screen, zoomed in, without a mouse, and through a screen reader.
#include <QAccessible>
#include <QComboBox>
#include <QKeyEvent>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTextBlock>
#include <QTextBrowser>

#include "tests/support/systems.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/pictures.h"
#include "tests/ui/support/window.h"
#include "ui/charts/figure_table.h"
#include "ui/common/shortcuts.h"
#include "ui/library/level_list.h"
#include "ui/theme/theme.h"

using namespace puzzlescope;
using test::make;

namespace {

/// 960x540, less a title bar and a frame.
constexpr QSize small_screen(952, 500);

/// What does not fit, in words; nothing if all does.
QString misfits(test::Window& window) {
    window->resize(small_screen);
    QTest::qWait(20);  // Layouts settle through posted events.
    QStringList found;
    const QSize least = window->minimumSizeHint().expandedTo(window->size());
    if (least != small_screen) found << QString("the window needs %1x%2").arg(least.width()).arg(least.height());
    for (QWidget* widget : window->centralWidget()->findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->isWindow()) continue;
        const QString name = widget->metaObject()->className() + (' ' + widget->accessibleName());
        const QWidget& parent = *widget->parentWidget();
        const bool scrolls = qobject_cast<QScrollArea*>(parent.parentWidget()) != nullptr;
        if (widget->geometry().right() >= parent.width() ||
            (!scrolls && widget->geometry().bottom() >= parent.height()))
            found << name + " sticks out";
        if (const auto* button = qobject_cast<QPushButton*>(widget);
            button != nullptr && button->fontMetrics().horizontalAdvance(button->text()) + 8 > button->width()) {
            found << button->text() + " is cut";
        }
        const auto* box = qobject_cast<QComboBox*>(widget);
        const bool names_a_run =
            box != nullptr && QStringList{"Algorithm", "Heuristic"}.contains(box->accessibleName());
        if (names_a_run && box->fontMetrics().horizontalAdvance(box->currentText()) + 28 > box->width())
            found << box->currentText() + " is cut";
        const auto* table = qobject_cast<ui::FigureTable*>(widget);
        for (int column = 0; table != nullptr && column < table->model()->columnCount(); ++column) {
            QStringList texts{table->model()->headerData(column, Qt::Horizontal).toString()};
            // The runs' names give way to their figures.
            const bool has_figures = column > 0 && QStringList{"Results", "Totals"}.contains(table->accessibleName());
            for (int row = 0; has_figures && row < table->model()->rowCount(); ++row)
                texts << table->model()->index(row, column).data().toString();
            for (const QString& text : texts) {
                if (table->fontMetrics().horizontalAdvance(text) + 6 > table->columnWidth(column))
                    found << text + " is cut in " + name;
            }
        }
    }
    return found.join("; ");
}

bool is_in_sight(test::Window& window, QPointF point) {
    return window.board().rect().contains(window.board().transform().map(point).toPoint());
}

double cell(test::Window& window) {
    return window.board().transform().m11();
}

void choose_collection(test::Window& window, std::size_t entry, std::size_t level = 0) {
    window->library().select(window->level_list().rows().entry(entry), level);
    window.settle();
}

/// Of every command. One that has no keys, or keys that Qt cannot read, shows as "".
QStringList all_shortcuts(ui::Platform platform) {
    QStringList all;
    for (int command = 0; command <= static_cast<int>(ui::last_command); ++command) {
        for (const QKeySequence& keys : shortcuts_of(static_cast<ui::Command>(command), platform))
            all << keys.toString();
    }
    all.sort();
    return all;
}

}  // namespace

class ScreenTest : public QObject {
    Q_OBJECT

private slots:
    void no_shortcut_is_one_that_macos_reserves() {
        const QStringList taken = all_shortcuts(ui::Platform::macos);
        const QString reserved =
            "Ctrl+H Ctrl+Alt+H Ctrl+M Ctrl+Alt+M Ctrl+Shift+M Ctrl+W Ctrl+Shift+W Ctrl+Alt+W Ctrl+, Ctrl+. Ctrl+Space "
            "Ctrl+Alt+Space Meta+Space Ctrl+Meta+Space Ctrl+Tab Ctrl+Shift+Tab Ctrl+` Ctrl+Shift+` Ctrl+Shift+3 "
            "Ctrl+Shift+4 Ctrl+Shift+5 Ctrl+Alt+D Ctrl+Meta+D Ctrl+Meta+F Ctrl+Meta+Q Ctrl+Shift+Q Ctrl+Alt+Esc "
            "Ctrl+Shift+/ Ctrl+Shift+A Ctrl+Shift+L Ctrl+Shift+Y Ctrl+Alt+8 Ctrl+Alt+= Ctrl+Alt+- Ctrl+F5 F9 F10 F11 "
            "F12 "
            "Meta+Up Meta+Down Meta+Left Meta+Right";
        for (const QString& keys : reserved.split(' '))
            QVERIFY2(!taken.contains(QKeySequence(keys).toString()), qPrintable(keys));
        QCOMPARE(shortcuts_of(ui::Command::quit, ui::Platform::macos), {QKeySequence("Ctrl+Q")});
        QCOMPARE(shortcuts_of(ui::Command::hint, ui::Platform::macos), {QKeySequence("Ctrl+I")});
        QCOMPARE(shortcuts_of(ui::Command::hint, ui::Platform::windows), {QKeySequence("Ctrl+H")});
    }

    void every_shortcut_is_one_commands_and_is_in_a_menu() {
        for (const auto platform : {ui::Platform::linux_or_bsd, ui::Platform::windows, ui::Platform::macos}) {
            QStringList all = all_shortcuts(platform);
            QVERIFY(all.removeDuplicates() == 0 && !all.contains(""));
        }
        test::Window window;
        QStringList in_menus;
        for (const QMenu* menu : window->findChildren<QMenu*>()) {
            for (const QAction* action : menu->actions()) {
                for (const QKeySequence& keys : action->shortcuts()) in_menus << keys.toString();
            }
        }
        in_menus.sort();
        QCOMPARE(in_menus, all_shortcuts(ui::this_platform));
        QCOMPARE(window.button("Hint").toolTip(), "Show what to do next (Ctrl+H)");
        window.press("Ctrl+3 F1");
        QVERIFY(window->view().help_line().startsWith("Press Space to run, “.” to step, “,” to go back, F for"));
        QVERIFY(window.shows("Ctrl+Z, Backspace, right click") && window.shows("Zoom; Shift+arrows or a drag"));
    }

    void every_view_fits_a_small_screen_data() {
        QTest::addColumn<bool>("has_heuristic");
        QTest::newRow("beside the levels") << false;
        QTest::newRow("beside a heuristic") << true;
    }

    void every_view_fits_a_small_screen() {
        QFETCH(bool, has_heuristic);
        test::Window window;
        if (has_heuristic) window.press("F4");
        for (std::size_t entry = 0; entry < 8; ++entry) {
            choose_collection(window, entry);
            for (const char* view : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4"}) {
                window.press(view);
                QCOMPARE(misfits(window), "");
            }
        }

        window.open(test::small_room());
        window.press("Ctrl+1");
        window->view().setFocus();
        window.press("Down Right Up");
        QTRY_VERIFY(window.shows("no way to win"));
        window.open_file(window.path("missing.sok"));
        QCOMPARE(misfits(window), "");
        window.press("Ctrl+R Ctrl+Return");
        QTRY_VERIFY(window.shows("3 moves, optimal"));
        QCOMPARE(misfits(window), "");

        window.press("Ctrl+2");
        window.find<QComboBox>("Preset").setCurrentIndex(3);
        while (window.button("Add a run").isEnabled()) window.click("Add a run");
        for (const int scope : {0, 1}) {
            window.find<QComboBox>("Levels to compare on").setCurrentIndex(scope);
            window->view().perform(ui::Command::solve);
            QTRY_VERIFY(window.button("Export").isEnabled());
            QCOMPARE(misfits(window), "");
        }

        window.press("Ctrl+3");
        window.click("Audit a heuristic");
        for (const int scope : {0, 1}) {
            window.find<QComboBox>("Levels to audit").setCurrentIndex(scope);
            window->view().perform(ui::Command::solve);
            QTRY_VERIFY(window.button("Export…").isEnabled());
            QCOMPARE(misfits(window), "");
        }
    }

    void every_board_zooms_by_keys_wheel_and_pinch() {
        test::Window window;
        for (std::size_t entry = 0; entry < 8; ++entry) {
            choose_collection(window, entry, 5);
            const double whole = cell(window);
            window.press("+");
            QVERIFY(std::abs(cell(window) / whole - 1.5) < 0.03);
            window.press("Ctrl+0");
            QCOMPARE(cell(window), whole);
            window.turn_wheel(window.board(), 120);
            QVERIFY(std::abs(cell(window) / whole - 1.25) < 0.03);
            window.press("-");
            QCOMPARE(cell(window), whole);
            const QPointF at(50, 50);
            QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, at, at, at,
                                      0.4, {});
            QApplication::sendEvent(&window.board(), &pinch);
            QVERIFY(std::abs(cell(window) / whole - 1.4) < 0.03);
        }
        for (const char* view : {"Ctrl+2", "Ctrl+3", "Ctrl+4"}) {
            window.press(view);
            const double whole = cell(window);
            window.press("+");
            QVERIFY(cell(window) > 1.4 * whole);
        }
    }

    void a_huge_board_starts_close_up_follows_the_player_and_pans() {
        test::Window window;
        window.open(test::warehouse(100).puzzle);
        QCOMPARE(cell(window), 22);
        QVERIFY(is_in_sight(window, {0.5, 0.5}) && !is_in_sight(window, {60.5, 0.5}));
        for (const int x : {20, 28, 36, 44, 52, 60}) {
            QTRY_VERIFY(!window.board().is_moving() && is_in_sight(window, {x + 0.5, 0.5}));
            window.click_board({x + 0.5, 0.5});
            window.press("Left Right");
        }
        QTRY_VERIFY(!window.board().is_moving());
        QVERIFY(!is_in_sight(window, {0.5, 0.5}));

        window.press("Shift+Down Shift+Down");
        QVERIFY(!is_in_sight(window, {60.5, 0.5}));
        const std::size_t moves = window.game().cursor();
        const QPoint grip = window.board().mapTo(&*window, QPoint(200, 200));
        const QPointF held = window.board().transform().inverted().map(QPointF(200, 200));
        QTest::mousePress(window->windowHandle(), Qt::RightButton, {}, grip);
        QTest::mouseMove(window->windowHandle(), grip - QPoint(44, 66));
        QTest::mouseRelease(window->windowHandle(), Qt::RightButton, {}, grip - QPoint(44, 66));
        QCOMPARE(window.board().transform().map(held).toPoint(), QPoint(156, 134));
        QCOMPARE(window.game().cursor(), moves);

        const QPointF under = window.board().transform().inverted().map(QPointF(300, 250));
        window.turn_wheel(window.board(), 240, {300, 250});
        QVERIFY((window.board().transform().map(under) - QPointF(300, 250)).manhattanLength() < 2);
        window.press("Right");
        QTRY_VERIFY(is_in_sight(window, {61.5, 0.5}));
    }

    void the_editor_stays_zoomed_in_through_an_edit() {
        test::Window window;
        window.open(test::warehouse(100).puzzle);
        window.press("Ctrl+4 + + + +");
        const QTransform before = window.board().transform();
        window.click_board({50.5, 48.5});
        QVERIFY(window->view().can(ui::Command::undo));
        QCOMPARE(window.board().transform(), before);
    }

    void f6_leaves_any_board_and_comes_back() {
        test::Window window;
        window.open(make(rushhour::Level{3, 5, false, {{4, 1}}, {{"A", {0, 1}, 2, true, true}}}));
        window.press("Right");
        QStringList stops;
        for (int press = 0; press < 6; ++press) {
            window.press("F6");
            const QWidget& focus = *QApplication::focusWidget();
            stops << (focus.accessibleName().isEmpty() ? focus.property("text").toString() : focus.accessibleName());
        }
        QCOMPARE(stops.join("; "), "To the start (Home); Solve; Solutions; Undo; Levels; Play");
        window.press("Shift+F6 Shift+F6 Space");
        QCOMPARE(window.game().cursor(), 0);
        for (const char* view : {"Ctrl+2", "Ctrl+3", "Ctrl+4"}) {
            window.press(view);
            window.press("F6");
            QVERIFY(window->view().isAncestorOf(QApplication::focusWidget()) && !window->view().hasFocus());
            window.press("Shift+F6");
            QVERIFY(window->view().hasFocus());
        }
    }

    void wasd_go_by_their_places_on_any_layout_data() {
        QTest::addColumn<QString>("letters");
        QTest::newRow("French") << "ZDSQ";
        QTest::newRow("Russian") << "ЦВЫФ";
        QTest::newRow("Dvorak") << ",EOA";
        QTest::newRow("Colemak") << "WSRA";
    }

    void wasd_go_by_their_places_on_any_layout() {
        QFETCH(QString, letters);
        test::Window window;
        window.open(make(sokoban::Level{{"     ", "     ", " @ $."}}));
        window.press("Left Right");
        const auto places = test::on_windows ? std::array{17U, 32U, 31U, 30U} : std::array{25U, 40U, 39U, 38U};
        for (int index = 0; index < 4; ++index) {
            for (const QEvent::Type type : {QEvent::ShortcutOverride, QEvent::KeyPress}) {
                QKeyEvent event(type, letters[index].unicode(), {}, places[index], 0, 0);
                // Sending it would first try it as a shortcut, and without its place.
                static_cast<QObject*>(QApplication::focusWidget())->event(&event);
                QVERIFY(event.isAccepted());
            }
        }
        QCOMPARE(window.moves(), "lrurdl");
    }

    void a_board_describes_itself_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("description");
        const auto row = [](const char* kind, const char* keys) -> QTestData& {
            return QTest::newRow(kind)
                   << QString(R"({"format": "puzzlescope/1", "levels": [{"kind": "%1", %2}]})").arg(kind, keys);
        };
        row("sokoban", R"("board": ["@ $ .*"])")
            << "Sokoban, 6 columns by 1 rows. The worker is at column 2, row 1. Up: wall; right: box; down: wall; "
               "left: floor. Boxes stored: 1 of 2. Boxes to store: column 3, row 1. Free storage: column 5, row 1.";
        row("robots", R"("board": ["@ @$."])") << "Robot a is at column 2, row 1. Up: wall; right: box or robot; down: "
                                                  "wall; left: floor. Robot b is at column 3";
        row("snowman", R"("board": ["? smbX"])") << "Big ball: column 5, row 1. Medium ball: column 4, row 1. Small "
                                                    "ball: column 3, row 1. Destination: column 6";
        row("tiles", R"("width": 2, "tiles": [1, 3, 2, 0])") << "Row by row: 1, 3. blank, 2. The goal: blank, 1. 2, 3.";
        row("jugs", R"("capacities": [3, 4], "goal": [null, 2])")
            << "Jug A holds 0 of 3. Jug B holds 0 of 4, and should hold 2.";
        row("rushhour", R"("rows": 1, "columns": 5, "goal": {"at": [4, 0], "direction": "E"},
            "vehicles": [{"name": "R", "at": [0, 0], "length": 2, "horizontal": true, "goal": true}])")
            << "Goal vehicle R: 2 across from column 2, row 1.";
    }

    void a_board_describes_itself() {
        QFETCH(QString, text);
        QFETCH(QString, description);
        test::Window window;
        window.paste(text);
        window.press("Right");
        for (QWidget* widget : QWidgetList{QApplication::focusWidget(), &window.board()}) {
            const QAccessibleInterface* face = QAccessible::queryAccessibleInterface(widget);
            QTRY_VERIFY2(face->text(QAccessible::Description).contains(description),
                         qPrintable(face->text(QAccessible::Description)));
        }
    }

    /// Focus changes at least as many pixels as a ring two wide has, each by a contrast of 3.
    void focus_on_solve_is_plain_to_see() {
        test::Window window;
        for (const ui::ThemeChoice choice : {ui::ThemeChoice::light, ui::ThemeChoice::dark}) {
            ui::apply_theme(choice);
            QAbstractButton& solve = window.button("Solve");
            window->view().setFocus();
            const QImage plain = solve.grab().toImage();
            solve.setFocus(Qt::TabFocusReason);
            const QImage focused = solve.grab().toImage();
            QCOMPARE(focused.size(), plain.size());
            int changed = 0;
            for (int y = 0; y < plain.height(); ++y) {
                for (int x = 0; x < plain.width(); ++x)
                    changed += test::contrast(plain.pixel(x, y), focused.pixel(x, y)) >= 3;
            }
            QVERIFY2(changed >= 4 * (plain.width() + plain.height()) - 80, qPrintable(QString::number(changed)));
        }
    }

    void help_opens_the_manual_and_its_links_lead_on() {
        test::Window window;
        window.press("Shift+F1");
        auto& page = window.find<QTextBrowser>("Manual");
        QVERIFY(page.toPlainText().startsWith("Playing, solving and editing"));
        QVERIFY(!page.loadResource(QTextDocument::ImageResource, QUrl("images/play.png")).value<QImage>().isNull());
        emit page.anchorClicked(QUrl("protocol.md#the-protocol"));
        QCOMPARE(page.source().path(), "/docs/protocol.md");
        QCOMPARE(page.cursorForPosition({30, 8}).block().text(), "The protocol");
    }

    /// Arrows for a hundred tiles would bury the board, so they give way to the one under the mouse.
    void parts_of_h_leave_a_large_tile_board_to_be_seen() {
        std::vector<int> tiles(100);
        for (int at = 0; at < 100; ++at) tiles[at] = at * 37 % 100;
        test::Window window;
        window.open(make(tiles::Level{10, tiles}));
        window.press("Ctrl+3");
        window.find<QComboBox>("Heuristic").setCurrentText("manhattan");
        QTRY_VERIFY(window.board().overlay().explanation.size() > 90);
        const auto changed_tiles = [&, plain = ui::Overlay()] {
            ui::BoardView& board = window.board();
            const ui::Overlay marks = board.overlay();
            const QImage marked = board.grab().toImage();
            board.set_overlay(plain);
            const QImage bare = board.grab().toImage();
            board.set_overlay(marks);
            int count = 0;
            for (int at = 0; at < 100; ++at) {
                const QRectF in_cell = QRectF(0.25, 0.45, 0.5, 0.25).translated(QPoint(at % 10, at / 10));
                const QRect number = board.transform().mapRect(in_cell).toRect();
                count += marked.copy(number) != bare.copy(number) ? 1 : 0;
            }
            return count;
        };
        QCOMPARE(changed_tiles(), 0);
        QTest::mouseMove(window->windowHandle(),
                         window.board().mapTo(&*window, window.board().transform().map(QPointF(1.5, 0.5)).toPoint()));
        QTRY_VERIFY(changed_tiles() > 2);
    }
};

QTEST_MAIN(ScreenTest)
#include "screen_test.moc"
