// Thousands of seeded random actions on the real window. After each, the board is one that its moves lead to.
#include <QComboBox>
#include <QDialog>
#include <QPushButton>
#include <QSpinBox>

#include "tests/ui/support/window.h"
#include "ui/library/level_list.h"

using namespace puzzlescope;

namespace {

class Monkey {
public:
    Monkey(test::Window& window, unsigned seed) : window_(window), dice_(seed) {}

    void act() {
        static const QStringList moves =
            QString("Up Down Left Right Up Down Left Right Tab A B C Return 2 4").split(' ');
        static const QStringList commands = QString(
                                                "Ctrl+Z Ctrl+Shift+Z Ctrl+R Ctrl+Return Ctrl+Return Esc Ctrl+H Space , "
                                                ". Home End ] Ctrl+B Ctrl+M Ctrl+T "
                                                "Ctrl+Shift+Return Ctrl+Shift+W Ctrl+Shift+C Ctrl+C Ctrl+V PgUp PgDown "
                                                "Ctrl+U Ctrl+G + - Shift+Up F6 Ctrl+1 Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+4")
                                                .split(' ');
        const int choice = below(100);
        if (choice < 35) return window_.press(moves[below(moves.size())]);
        if (choice < 70) return window_.press(commands[below(commands.size())]);
        if (choice < 80) return use_board();
        if (choice < 90) return click_a_button();
        if (choice < 94) return change_a_field();
        if (choice < 96) return choose_a_level();
        QTest::qWait(below(12));
    }

private:
    int below(qsizetype count) { return static_cast<int>(dice_() % static_cast<unsigned>(count)); }

    template <class Widget>
    Widget* any() {
        QList<Widget*> widgets = window_->view().findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return widgets.isEmpty() ? nullptr : widgets[below(widgets.size())];
    }

    void use_board() {
        if (any<ui::BoardView>() == nullptr || !window_.board().board()) return;
        const QRectF bounds = window_.board().board()->bounds();
        const auto point = [&] {
            return bounds.topLeft() + QPointF(bounds.width() * below(100), bounds.height() * below(100)) / 100;
        };
        const QPointF from = point();
        window_.drag_board(from, below(2) == 0 ? from : point());
    }

    void click_a_button() {
        if (auto* button = any<QAbstractButton>()) window_.click(*button);
    }

    void change_a_field() {
        if (auto* box = any<QComboBox>(); box != nullptr && box->count() > 0) box->setCurrentIndex(below(box->count()));
        if (auto* number = any<QSpinBox>()) number->stepBy(below(5) - 2);
    }

    void choose_a_level() {
        const ui::LevelRows& rows = window_->level_list().rows();
        const ui::LibraryEntry entry = rows.entry(below(static_cast<qsizetype>(rows.entry_count())));
        window_->library().select(entry, below(static_cast<qsizetype>(entry.collection->size())));
    }

    test::Window& window_;
    std::mt19937 dice_;
};

/// Dialogs and menus run event loops of their own, so they are sent away from a timer.
void dismiss_dialogs() {
    if (QWidget* menu = QApplication::activePopupWidget()) menu->close();
    if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) dialog->reject();
}

}  // namespace

class StressTest : public QObject {
    Q_OBJECT

private slots:
    void random_use() {
        QTimer janitor;
        connect(&janitor, &QTimer::timeout, dismiss_dialogs);
        janitor.start(2);
        const QTemporaryDir data;
        const int first_seed = qEnvironmentVariableIntValue("PUZZLESCOPE_STRESS_SEED");
        int moved = 0;
        for (int seed = first_seed; seed < first_seed + 6; ++seed) {
            test::Window window(data.path());  // Each is closed in the middle of whatever it is doing.
            Monkey monkey(window, seed);
            for (int action = 0; action < 500; ++action) {
                monkey.act();
                dismiss_dialogs();
                if (!window->isActiveWindow()) window.activate();
                const model::Game& game = window.game();
                const model::Replay played = model::replay(*game.puzzle(), game.puzzle()->start(), game.history());
                QVERIFY(!played.illegal_step && played.end == game.position());
                QVERIFY(window->play_view().findChild<ui::BoardView*>()->position() == played.end);
                QCOMPARE(window.is_solved(), played.solves);
                moved += game.cursor() > 0 ? 1 : 0;
            }
        }
        QVERIFY(moved > 100);
        QVERIFY(ui::worker_pool().waitForDone(60'000));
    }
};

QTEST_MAIN(StressTest)
#include "stress_test.moc"
