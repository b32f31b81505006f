// The Compare view, through the real window.
#include <QFileDialog>
#include <QHeaderView>
#include <QJsonDocument>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QThreadPool>

#include "tests/ui/support/boards.h"
#include "tests/ui/support/window.h"
#include "ui/charts/bar_chart.h"
#include "ui/charts/figure_table.h"
#include "ui/charts/line_chart.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/line_up.h"
#include "ui/theme/numbers.h"

using namespace puzzlescope;
using test::easy_board;
using test::endless_board;
using test::middling_board;

namespace {

constexpr int patience = 60'000;

struct Compare : test::Window {
    Compare(const std::vector<model::PuzzlePtr>& puzzles, const QString& preset) {
        open(puzzles);
        press("Ctrl+2");
        choose("Preset", preset);
    }

    void choose(const QString& box, const QString& text) { find<QComboBox>(box).setCurrentText(text); }
    const ui::ComparisonSession& session() { return find<ui::CompareView>().session(); }
    const std::vector<ui::RunCard*>& cards() { return find<ui::LineUp>().cards(); }
    QModelIndex cell(const QString& table, int row, int column) {
        return find<ui::FigureTable>(table).model()->index(row, column);
    }
    QString text(const QString& table, int row, int column) { return cell(table, row, column).data().toString(); }

    [[nodiscard]] bool run_to_the_end() {
        press("Ctrl+Return");
        return QTest::qWaitFor([&] { return !session().is_running(); }, patience) && session().comparison();
    }

    QByteArray exported(const QString& entry, const QString& name) {
        QMenu* menu = static_cast<QPushButton&>(button("Export")).menu();
        emit menu->aboutToShow();
        for (QAction* action : menu->actions()) {
            if (action->text().contains(entry)) action->trigger();
        }
        auto& dialog = find<QFileDialog>();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path(name));
        static_cast<QDialog&>(dialog).accept();
        QFile file(path(name));
        return QTest::qWaitFor([&] { return file.open(QFile::ReadOnly); }, patience) ? file.readAll() : QByteArray();
    }
};

QStringList labels_of(const ui::Axis& axis) {
    QStringList labels;
    for (const ui::Axis::Tick& tick : axis.ticks) labels << tick.label;
    return labels;
}

}  // namespace

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::English); }

    void compares_and_plays_to_the_end() {
        Compare window({middling_board()}, "Uninformed searches");
        window.click(window.button("Remove this run"));
        QCOMPARE(window.cards().size(), 3U);
        window.cards()[2]->findChild<ui::SearchPicker*>()->heuristic->setCurrentText("manhattan");
        QVERIFY(window.run_to_the_end());
        QCOMPARE(window.text("Results", 0, 3), "no");
        QCOMPARE(window.text("Results", 0, 4), "51,015");
        QCOMPARE(window.cell("Results", 2, 2).data(Qt::AccessibleTextRole), "20, the best");

        QTRY_VERIFY_WITH_TIMEOUT(window.find<ui::TransportBar>().is_playing(), patience);
        window.press("Space End");
        QCOMPARE(window.cards()[0]->outcome(), "46,142 moves; best 20");
        QCOMPARE(window.cards()[2]->outcome(), "20 moves, optimal");
        for (const ui::RunCard* card : window.cards()) QVERIFY(middling_board()->is_goal(card->board()->position()));
        window.press(", Home");
        for (const ui::RunCard* card : window.cards()) QCOMPARE(card->board()->position(), middling_board()->start());

        QHeaderView& heading = *window.find<ui::FigureTable>("Results").horizontalHeader();
        window.click(heading, {heading.sectionViewportPosition(2) + heading.sectionSize(2) / 2, 5});
        QCOMPARE(window.text("Results", 2, 0), "Depth-first");
    }

    void charts_give_their_values() {
        Compare window({middling_board()}, "Heuristics under A*");
        QCOMPARE(window.cards().size(), middling_board()->kind().heuristics.size());
        QVERIFY(window.run_to_the_end());
        auto& along = window.find<ui::LineChart>("Heuristics along the best plan");
        QTRY_VERIFY_WITH_TIMEOUT(!along.is_empty(), patience);
        QCOMPARE(along.lines().back().name, "true cost");
        QCOMPARE(along.lines().back().points.front(), QPointF(0, 20));
        QCOMPARE(along.lines()[2].points.front(), QPointF(0, 10));
        QVERIFY(along.value_at(along.rect().center()).contains("\nzero: 0\n"));
        auto& bars = window.find<ui::BarChart>();
        QCOMPARE(bars.value_at({100, 45}), "zero\n" + window.text("Results", 0, 4));
    }

    void a_run_waits_or_stops_alone_and_escape_stops_all() {
        Compare window({endless_board()}, "Uninformed searches");
        for (const ui::RunCard* card : window.cards()) {
            card->findChild<ui::SearchPicker*>()->set(endless_board()->kind(), {search::Algorithm::idastar, "zero"});
        }
        window.find<ui::CompareView>().findChild<QDoubleSpinBox*>("time")->setValue(600);
        window.press("Ctrl+Return");
        const int workers = window.session().comparison()->workers();
        const auto count = [&](const QString& outcome) {
            return std::ranges::count(window.cards(), outcome, &ui::RunCard::outcome);
        };
        QTRY_COMPARE_WITH_TIMEOUT(count("running"), workers, patience);
        QCOMPARE(count("queued"), 4 - workers);
        window.click("Stop this run");
        QTRY_COMPARE_WITH_TIMEOUT(count("stopped"), 1, patience);
        QVERIFY(window.session().is_running());
        window.press("Esc");
        QTRY_VERIFY_WITH_TIMEOUT(!window.session().is_running(), patience);
        for (const int run : {0, 1, 2, 3}) QCOMPARE(window.text("Results", run, 1), "stopped");
    }

    void changing_level_or_closing_ends_the_runs() {
        {
            Compare window({endless_board(), easy_board()}, "Uninformed searches");
            window.press("Ctrl+Return PgDown");
            QCOMPARE(window.cards()[0]->outcome(), "ready");
            QVERIFY(window.run_to_the_end());
            QCOMPARE(window.text("Results", 0, 4), "10");
            window.find<ui::CompareView>().findChild<QDoubleSpinBox*>("time")->setValue(600);
            window.press("PgUp Ctrl+Return");
            QVERIFY(window.session().is_running());
        }
        QVERIFY(ui::worker_pool().waitForDone(patience));
    }

    void marks_a_collection_and_exports_it() {
        Compare window({easy_board(), middling_board(), test::make(tiles::Level{2, {0, 2, 1, 3}})}, "Weights");
        window.choose("Levels to compare on", "On the whole collection");
        // Leaving the view holds the comparison, and coming back takes it up again.
        window.press("Ctrl+Return Ctrl+1 Ctrl+2");
        QTRY_VERIFY_WITH_TIMEOUT(!window.session().is_running(), patience);
        QCOMPARE(window.find<QProgressBar>("Progress").value(), window.find<QProgressBar>("Progress").maximum());
        window.choose("Figure shown for each level", "Cost");
        QCOMPARE(window.text("Levels by run", 1, 1), "20");
        QCOMPARE(window.text("Levels by run", 2, 1), "no solution");
        QCOMPARE(window.text("Totals", 0, 1), "2");
        QCOMPARE(window.text("Totals", 0, 2), "23");
        QCOMPARE(window.find<ui::LineChart>().lines()[0].points.back().y(), 2.0);

        QCOMPARE(window.exported("CSV", "out.csv").count('\n'), 1 + 3 * 5);
        QCOMPARE(QJsonDocument::fromJson(window.exported("JSON", "out.json"))["standings"][0]["common_cost"], 23);
        QVERIFY(window.exported("Markdown", "out.md").startsWith("| level | title |"));
        QCOMPARE(QImage::fromData(window.exported("PNG", "out.png")).size(), QSize(1280, 800));
    }

    void numbers_follow_the_locale() {
        const auto written_in = [](QLocale::Language language) {
            QLocale::setDefault(language);
            return QStringList{ui::whole_text(1234567),   ui::count_text(12'345'678),  ui::estimate_text(3.25),
                               ui::compact_text(12345),   ui::duration_text(0.00125),  ui::rough_duration_text(10.24),
                               ui::bytes_text(3U << 29U), ui::bytes_text(640U << 10U), ui::fixed_text(1.5, 3)}
                .join(" | ");
        };
        QCOMPARE(written_in(QLocale::German),
                 "1.234.567 | 12,3 M | 3,25 | 12,3k | 1,25 ms | 10,2 s | 1,5 GB | 640 kB | 1,500");
        const QString english = "1,234,567 | 12.3 M | 3.25 | 12.3k | 1.25 ms | 10.2 s | 1.5 GB | 640 kB | 1.500";
        QCOMPARE(written_in(QLocale::C), english);
        QCOMPARE(written_in(QLocale::English), english);
    }

    void ticks_are_round() {
        using Scale = ui::Axis::Scale;
        QCOMPARE(labels_of(ui::Axis{{}, Scale::counts, 3, 37}.rounded(6)), QStringList({"0", "10", "20", "30", "40"}));
        QCOMPARE(labels_of(ui::Axis{{}, Scale::counts, 0, 0}.rounded(6)), QStringList({"0", "1"}));
        QCOMPARE(labels_of(ui::Axis{{}, Scale::log_counts, 0, 54'094}.rounded(4)), QStringList({"1", "100", "10k"}));
        QCOMPARE(labels_of(ui::Axis{{}, Scale::log_seconds, 3e-4, 0.01}.rounded(6)),
                 QStringList({"100 µs", "1 ms", "10 ms"}));
    }
};

QTEST_MAIN(CompareTest)
#include "compare_test.moc"
