// Comparisons: their scheduling, their figures, and what they write.
#include "core/model/compare/comparison.h"

#include <sstream>
#include <thread>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include "core/model/compare/escape.h"
#include "core/model/compare/profile.h"
#include "core/model/compare/report.h"
#include "core/model/errors.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using model::Figure;
using Stage = model::Trial::Stage;

namespace {

const std::string odd_title = "=SUM(A1) \"x\" | <b>\\\n\x1b[2J é";

/// Two of Columbia's boards with a broken level between them, then one that no blind search finishes.
model::ComparisonRequest request(std::size_t first, std::size_t count, const std::vector<std::string_view>& runs) {
    auto list = std::make_shared<model::LevelList>();
    list->levels = {
        {.puzzle = test::make(tiles::Level{3, {1, 2, 5, 3, 4, 0, 6, 7, 8}}), .title = odd_title},
        {.fault = model::Remark{3, "a repeated tile"}},
        {.puzzle = test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}})},
        {.puzzle = test::make(tiles::Level{4, {0, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 1, 2}})},
    };
    model::ComparisonRequest made{list, first, count};
    for (const std::string_view run : runs) made.contenders.push_back(model::parse_contender(run));
    made.limits.seconds = 300;
    return made;
}

std::vector<model::LevelTrials> rows_of(model::ComparisonRequest request) {
    model::Comparison comparison(std::move(request));
    comparison.run();
    std::vector<model::LevelTrials> rows;
    while (rows.size() < comparison.standings().levels) rows.push_back(comparison.row(rows.size()));
    return rows;
}

std::string written(model::ReportFormat format) {
    const model::ComparisonRequest asked = request(0, 3, {"bfs", "astar:manhattan"});
    std::ostringstream out;
    model::Report report(out, format, asked.contenders);
    for (const model::LevelTrials& row : rows_of(asked)) report.add(row);
    report.finish();
    return out.str();
}

}  // namespace

class ComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void reads_contenders() {
        for (const char* text : {"bfs", "astar", "astar:manhattan", "wastar:manhattan:1.5", "anytime-wastar::3"}) {
            QCOMPARE(model::parse_contender(text).name(), text);
        }
        for (const char* text : {"", "best", "astar:zero:2", "wastar:zero:-1", "wastar:zero:nan", "wastar:zero:2:3"}) {
            QVERIFY_THROWS_EXCEPTION(model::BadRequest, model::parse_contender(text));
        }
    }

    void rows_come_in_order_and_add_up() {
        const std::vector<model::LevelTrials> rows = rows_of(request(0, 3, {"bfs", "astar:manhattan", "greedy:zero"}));
        QCOMPARE(rows.size(), 3U);
        QCOMPARE(rows[1].trials[0].refusal, "a repeated tile");
        const std::vector<model::Trial>& trials = rows[2].trials;
        QCOMPARE(trials[0].statistics.expanded, 54094U);
        QCOMPARE(trials[0].start_h, std::nullopt);
        QCOMPARE(trials[1].start_h, 10);
        QVERIFY(is_best(Figure::expanded, trials[1], trials) && !is_best(Figure::expanded, trials[0], trials));
        QVERIFY(is_best(Figure::start_h, trials[1], trials));
        QVERIFY(!is_best(Figure::cost, trials[1], trials));

        model::Standings standings(3);
        for (const model::LevelTrials& row : rows) standings.add(row);
        QCOMPARE(standings.common_levels, 2U);
        QCOMPARE(standings.contenders[0].solved, 2U);
        QCOMPARE(standings.contenders[0].common_cost, 23U);
        QCOMPARE(standings.contenders[0].common_expanded, 54104U);
    }

    void a_run_that_solves_nothing_leaves_the_others_their_totals() {
        const std::vector<model::LevelTrials> rows = rows_of(request(0, 3, {"astar:matching", "bfs"}));
        model::Standings standings(2);
        for (const model::LevelTrials& row : rows) standings.add(row);
        QCOMPARE(standings.common_levels, 2U);
        QCOMPARE(standings.contenders[1].common_cost, 23U);
        QCOMPARE(standings.contenders[0].refused, 3U);
        QVERIFY(!standings.has_totals(standings.contenders[0]));

        // Once it has solved one, that is the only level that they have in common.
        standings.add(rows_of(request(0, 1, {"bfs", "bfs"}))[0]);
        QCOMPARE(standings.common_levels, 1U);
        QCOMPARE(standings.contenders[0].common_cost, 3U);
        QCOMPARE(standings.contenders[1].common_cost, 3U);
    }

    void levels_can_be_taken_in_another_order() {
        model::ComparisonRequest asked = request(0, 2, {"astar:manhattan"});
        asked.order = {2, 0};
        const std::vector<model::LevelTrials> rows = rows_of(asked);
        QCOMPARE(rows.at(0).index, 2U);
        QCOMPARE(rows.at(0).trials[0].statistics.best_cost, 20);
        QCOMPARE(rows.at(1).trials[0].statistics.best_cost, 3);
    }

    void a_heuristic_of_another_puzzle_is_refused_alone() {
        const std::vector<model::Trial> trials = rows_of(request(0, 1, {"astar:matching", "bfs"}))[0].trials;
        QCOMPARE(trials[0].stage, Stage::refused);
        QCOMPARE(trials[1].plan->size(), 3U);
    }

    void runs_wait_their_turn_and_stop_alone() {
        model::ComparisonRequest asked = request(3, 1, {"idastar:zero", "idastar:zero", "greedy:manhattan"});
        asked.limits.threads = 1;
        model::Comparison comparison(asked);
        std::jthread worker([&] { comparison.work(); });
        const auto stop_all = qScopeGuard([&] { comparison.stop(); });
        while (comparison.row(0).trials[0].statistics.seconds < 0.02) std::this_thread::yield();
        QCOMPARE(comparison.row(0).trials[2].status_name(), "queued");
        QCOMPARE(value_of(Figure::seconds, comparison.row(0).trials[2]), std::nullopt);
        comparison.stop_contender(1);
        QCOMPARE(comparison.row(0).trials[1].status_name(), "cancelled");
        QCOMPARE(comparison.row(0).trials[0].status_name(), "running");
        comparison.stop_contender(0);
        worker.join();
        QVERIFY(comparison.is_over());
        const std::vector<model::Trial> trials = comparison.row(0).trials;
        QCOMPARE(trials[2].status_name(), "solved");
        QVERIFY(!is_best(Figure::expanded, trials[1], trials) && is_best(Figure::expanded, trials[2], trials));
    }

    void runs_share_the_memory() {
        model::ComparisonRequest asked = request(3, 1, {"bfs", "ucs"});
        asked.limits.memory_bytes = 8 << 20;
        const auto workers = static_cast<std::size_t>(model::Comparison(asked).workers());
        const model::LevelTrials row = rows_of(asked).front();
        for (const model::Trial& trial : row.trials) {
            QCOMPARE(trial.status, search::Status::memory);
            QVERIFY(trial.statistics.peak_memory_bytes * workers <= asked.limits.memory_bytes);
        }
    }

    void a_longer_plan_does_not_win_by_its_branching_factor() {
        const std::vector<model::Trial> trials = rows_of(request(2, 1, {"bfs", "greedy:manhattan"})).front().trials;
        QVERIFY(trials[1].statistics.best_cost > trials[0].statistics.best_cost);
        QVERIFY(value_of(Figure::branching, trials[1]) < value_of(Figure::branching, trials[0]));
        QVERIFY(is_best(Figure::branching, trials[0], trials) && !is_best(Figure::branching, trials[1], trials));
    }

    void branching_factor_inverts_the_tree_size() {
        QVERIFY(std::abs(*model::effective_branching_factor(14, 3) - 2) < 1e-6);
        QVERIFY(std::abs(*model::effective_branching_factor(52, 5) - 1.92) < 0.005);
        QVERIFY(std::abs(*model::effective_branching_factor(46142, 46142) - 1) < 1e-6);
        QCOMPARE(model::effective_branching_factor(0, 0), std::nullopt);
    }

    void profiles_follow_an_optimal_plan_in_steps_of_the_metric() {
        const model::PuzzlePtr puzzle = test::make(sokoban::Level{{"#######", "#@ $ .#", "#######"}});
        const model::Profile found = model::profile(
            puzzle, {model::Metric::pushes, puzzle->read_plan("rlrRR"), false, {"manhattan", "displaced"}});
        QVERIFY(found.exact);
        QCOMPARE(found.spent, (std::vector<Cost>{0, 1, 2}));
        QCOMPARE(found.curves[0].values, (std::vector<Cost>{2, 1, 0}));
        QCOMPARE(found.curves[1].values, (std::vector<Cost>{1, 1, 0}));
    }

    void titles_stay_text() {
        QCOMPARE(model::csv_text(odd_title), R"("'=SUM(A1) ""x"" | <b>\  [2J é")");
        for (const char* formula : {"+1", "-1", "@A", "\t=1", "  =1"}) {
            QVERIFY(model::csv_text(formula).starts_with("\"'"));
        }
        QCOMPARE(model::csv_text("a-1"), "\"a-1\"");
        QCOMPARE(model::markdown_text(odd_title), R"(\=SUM(A1) "x" \| \<b\>\\  \[2J é)");
        QCOMPARE(model::json_text("\xc2\x9b"), R"("\u009b")");
    }

    void writes_each_format() {
        const QJsonObject json = QJsonDocument::fromJson(written(model::ReportFormat::json).c_str()).object();
        QCOMPARE(json["levels"][0]["title"].toString().toStdString(), odd_title);
        QCOMPARE(json["levels"][2]["runs"][0]["expanded"].toInt(), 54094);
        QVERIFY(json["levels"][1]["runs"][0]["cost"].isNull());
        QCOMPARE(json["standings"][1]["common_cost"].toInt(), 23);

        const QStringList csv = QString::fromStdString(written(model::ReportFormat::csv)).split('\n');
        QCOMPARE(csv.size(), 8);
        QVERIFY(csv[0].startsWith("level,title,kind,metric,run,status,optimal,cost,expanded,"));
        QVERIFY(csv[5].startsWith(R"(3,"","tiles","moves","bfs","solved",true,20,54094,)"));
        QVERIFY(written(model::ReportFormat::markdown).find("| bfs | 3 | 2 | 2 | 0 | 2 | 23 | 54104 |") !=
                std::string::npos);
    }
};

QTEST_APPLESS_MAIN(ComparisonTest)
#include "comparison_test.moc"
