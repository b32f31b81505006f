// The real window under strain: thousands of seeded random actions, and workers that throw.
#include <QComboBox>
#include <QDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QSpinBox>

#include "tests/support/faulty.h"
#include "tests/ui/support/boards.h"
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

/// What an errand's handler is told when its work does this.
QString cause_of(const std::function<void()>& work) {
    QString cause;
    ui::Errand errand;
    errand.start([work](const std::stop_token&) { return work(), 0; }, [](int) {},
                 [&](const QString& told) { cause = told; });
    return QTest::qWaitFor([&] { return !errand.busy(); }, 60'000) ? cause : "it never ended";
}

ui::LibraryEntry burning_entry() {
    return {"burning", std::make_shared<test::BurningCollection>(test::easy_board())};
}

}  // namespace

class StressTest : public QObject {
    Q_OBJECT

private slots:
    /// After each action, the board is one that its moves lead to.
    void random_use() {
        QTimer janitor;
        connect(&janitor, &QTimer::timeout, dismiss_dialogs);
        janitor.start(2);
        const QTemporaryDir data;
        const int first_seed = qEnvironmentVariableIntValue("PUZZLESCOPE_STRESS_SEED");
        const QSignalSpy failures(&ui::FailureReports::instance(), &ui::FailureReports::reported);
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
        QCOMPARE(failures.count(), 0);
    }

    void whatever_an_errand_throws_reaches_its_handler() {
        QCOMPARE(cause_of([] { throw std::logic_error("a bug"); }), "a bug");
        QCOMPARE(cause_of([] { throw std::bad_alloc(); }), "There is not enough memory.");
        QCOMPARE(cause_of([] { throw std::runtime_error(""); }), "The cause is unknown.");
        QCOMPARE(cause_of([] { throw 7; }), "The cause is unknown.");
    }

    void a_failure_that_nobody_waits_for_is_logged() {
        QTest::ignoreMessage(QtWarningMsg, "Work that was no longer waited for failed: too late");
        QTest::failOnWarning(QRegularExpression("interrupted"));
        ui::Errand errand;
        const auto unheard = [](const auto& /*outcome*/) { QFAIL("a cancelled errand answered"); };
        errand.start([](const std::stop_token&) -> int { throw std::runtime_error("too late"); }, unheard, unheard);
        errand.start([](const std::stop_token&) -> int { throw search::Interrupted(); }, unheard, unheard);
        errand.cancel();
        QVERIFY(ui::worker_pool().waitForDone(60'000));
        QCoreApplication::processEvents();
    }

    void a_poller_stops_with_its_work() {
        int polls = 0;
        int questions = 0;
        ui::Poller poller([&] { return ++questions <= 3; }, [&] { ++polls; }, std::chrono::milliseconds(1));
        poller.start();
        QTRY_COMPARE(questions, 4);
        QTest::qWait(20);
        QCOMPARE(questions, 4);
        QCOMPARE(polls, 3);
    }

    /// The boards paint only the real puzzles, so the cheat takes over a search that has been started.
    void a_solvers_illegal_plan_is_refused_in_words() {
        test::Window window;
        window.open(test::easy_board());
        window->play_view().perform(ui::Command::solve);
        window->play_view().search().start(
            std::make_shared<test::CheatingPuzzle>(test::CheatingPuzzle::Offers{{"RULL", 4}}), {});
        QTRY_VERIFY(window.shows("The search failed: a solver offered a plan that does not replay as claimed"));
        QCOMPARE(window.game().length(), 0);
        window.click("Solve");
        QTRY_VERIFY(window.shows("3 moves, optimal"));
    }

    void a_plan_below_the_proved_bound_is_kept_and_not_called_optimal() {
        test::Window window;
        window.open(test::easy_board());
        window->play_view().perform(ui::Command::solve);
        window->play_view().search().start(window.game().puzzle(),
                                           {.settings = {.algorithm = search::Algorithm::bfs}, .known_bound = 5});
        QTRY_VERIFY(window.shows("The search failed: a plan that costs 3 was found after a proof"));
        QCOMPARE(window.find<QLabel>("Proved").text(), "nothing");
        QTRY_COMPARE(window.table("Solutions"), "Solver, 3");
        QVERIFY(!window.shows("optimal"));
    }

    void a_count_that_fails_is_reported_once() {
        test::Window window;
        const QSignalSpy failures(&ui::FailureReports::instance(), &ui::FailureReports::reported);
        const ui::LibraryEntry entry = burning_entry();
        window->level_list().rows().add(entry);
        window->library().select(entry, 0);
        const QString count = "The solved levels of a collection could not be counted: the disk caught fire";
        const QString card = "A level could not be drawn in the list: the disk caught fire";
        QTRY_VERIFY(failures.contains({count}) && failures.contains({card}));
        QVERIFY(window.shows("the disk caught fire"));
        window.click("Dismiss");
        window->level_list().repaint();
        QVERIFY(ui::worker_pool().waitForDone(60'000));
        QCoreApplication::processEvents();
        QCOMPARE(failures.count(), 2);
        QVERIFY(!window.shows("the disk caught fire"));
    }

    void a_comparison_that_fails_ends_with_what_it_has() {
        test::Window window;
        window->library().select(burning_entry(), 0);
        window.settle();
        window.press("Ctrl+2");
        window.find<QComboBox>("Levels to compare on").setCurrentText("On the whole collection");
        window.press("Ctrl+Return");
        QTRY_VERIFY(window.shows("The comparison failed: the disk caught fire"));
        QTRY_VERIFY(window->view().can(ui::Command::solve));
        QVERIFY(window.button("Export").isEnabled());
    }
};

QTEST_MAIN(StressTest)
#include "stress_test.moc"
