// Checking whole assignments: right solutions pass, and each fault is found in the part that has it.
#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include "core/formats/progress/stored_file.h"
#include "core/formats/read.h"
#include "core/model/replay.h"
#include "core/own/check/checker.h"
#include "core/own/check/columbia_search.h"
#include "core/own/check/report_text.h"
#include "core/own/check/submissions.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "tests/support/levels.h"
#include "tests/support/reading.h"
#include "tests/support/solutions.h"
#include "tests/support/systems.h"

using namespace puzzlescope;

namespace {

struct Checked : check::Report {
    /// `levels` is a file's text, or empty for the usual problems.
    Checked(const QString& sample, const test::Edits& edits, const QByteArray& levels = {}) {
        const QString path = test::copy_solution(sample, folder.path(), edits);
        const QStringList before = QDir(folder.path()).entryList();
        const check::Options options{.levels = levels.isEmpty() ? nullptr : formats::read_bytes(levels),
                                     .seconds = 60,
                                     .threads = 1,
                                     .is_thorough = true};
        static_cast<Report&>(*this) = check_files({path}, options).at(0);
        has_left_files = QDir(folder.path()).entryList() != before;
    }

    /// "h0 right, h1 wrong"
    [[nodiscard]] QString verdicts() const {
        QStringList words;
        for (const check::PartReport& part : parts)
            words << QString::fromStdString(part.name + ' ' + std::string(name_of(part.verdict.value())));
        return words.join(", ");
    }
    [[nodiscard]] QString reason(const char* part) const { return QString::fromStdString(find(part)->reason); }
    [[nodiscard]] const check::Fault& fault(const char* part) const { return find(part)->fault.value(); }
    [[nodiscard]] const rushhour::Level& traffic(const char* part) const {
        return dynamic_cast<const rushhour::Puzzle&>(*fault(part).level).level();
    }
    [[nodiscard]] std::size_t cells(const char* part) const {
        const std::vector<std::string> picture = fault_picture(fault(part));
        return picture.size() * picture.front().size();
    }

    QTemporaryDir folder;
    bool has_left_files = false;
};

constexpr const char* corridor = "#####\n#@$.#\n#####\n";

}  // namespace

class CheckTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { qunsetenv("PUZZLESCOPE_LISP"); }

    void a_level_past_the_end_of_the_problems_is_refused() {
        const QTemporaryDir folder;
        const QString path = test::copy_solution("engine/solution.py", folder.path());
        const check::Report report = check_files({path}, check::Options{.first_level = 998}).at(0);
        QVERIFY2(report.error.find("there is no level 999") != std::string::npos, report.error.c_str());
    }

    void rush_hour_faults_are_shrunk_and_laid_on_their_own_parts() {
        const Checked report("traffic/rushhour.py",
                             {{"range(self.fleet[name][1])", "range(min(2, self.fleet[name][1]))"},
                              {"range(-lane, lane)", "range(lane)"}});
        QCOMPARE(report.assignment, "toronto-rush-hour");
        QCOMPARE(report.verdicts(),
                 "make_init_state right, get_vehicle_statuses right, get_board_properties right, successors wrong, "
                 "action right, hashable_state right, rushhour_goal_fn right, heur_min_moves wrong");
        QCOMPARE(report.traffic("successors").vehicles.size(), 2U);
        QVERIFY2(report.reason("successors").contains("which no move leads to: vehicle"),
                 qPrintable(report.reason("successors")));
        QCOMPARE(report.reason("heur_min_moves"), "it gives 2, and should give 1");
        QCOMPARE(report.traffic("heur_min_moves").rows * report.traffic("heur_min_moves").columns, 3);
        QVERIFY(report.fault("heur_min_moves").given.starts_with("make_init_state(("));
        QVERIFY(!report.has_left_files);
    }

    void keys_actions_and_goals_are_parts_of_their_own() {
        const Checked report("traffic/rushhour.py",
                             {{"frozenset(self.fleet.items())", "frozenset(self.fleet.items()), self.gval > 0"},
                              {"move_vehicle(%s, %s)", "%s goes %s"},
                              {"return 0 in distances(state)", "return heur_min_moves(state) == 0"},
                              {"default=-1)", "default=9) + 1"}});
        QCOMPARE(
            report.verdicts().section(", ", 3),
            "successors right, action wrong, hashable_state wrong, rushhour_goal_fn unknown, heur_min_moves wrong");
        QVERIFY(report.reason("hashable_state").startsWith("one position has two keys"));
        QVERIFY(report.reason("rushhour_goal_fn").contains("may be that of heur_min_moves"));
    }

    void ucla_is_checked_in_each_language_data() {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<QByteArray>("lisp");
        QTest::addColumn<test::Edits>("edits");
        QTest::addColumn<QString>("verdicts");
        const test::Edits lisp{{"(if (= (code-at s r c) 6) 4 0)", "0"},
                               {"(min 3 (loose s))", "(* 2 (loose s))"},
                               {"(defun h0 (s) 0)", "(defun h0 (s))"}};
        const QString in_lisp = "goal-test right, next-states wrong, h0 missing, h1 right, hUID wrong";
        QTest::newRow("clisp") << "keeper/hw3.lsp" << QByteArray("clisp") << lisp << in_lisp;
        QTest::newRow("sbcl") << "keeper/hw3.lsp" << QByteArray("sbcl") << lisp << in_lisp;
        QTest::newRow("python") << "keeper/hw3.py" << QByteArray()
                                << test::Edits{{"4 if grid[r, c] == 6 else 0", "0"}, {"min(3, list", "2 * min(3, list"}}
                                << "goal_test right, next_states wrong, h0 right, h1 right, h700000001 wrong";
    }

    void ucla_is_checked_in_each_language() {
        QFETCH(QString, sample);
        QFETCH(QByteArray, lisp);
        QFETCH(test::Edits, edits);
        if (!lisp.isEmpty() && !test::is_installed(lisp)) QSKIP("This Lisp is not installed");
        qputenv("PUZZLESCOPE_LISP", lisp);
        const Checked report(sample, edits, corridor);
        QTEST(report.verdicts(), "verdicts");
        QVERIFY(report.cells(report.parts[1].name.c_str()) <= 4);
        QVERIFY(report.parts[4].reason.starts_with("it gives 2, but this board is solved in 1 move"));
    }

    void the_keepers_goal_follows_the_comments_and_a_right_entry_races() {
        const Checked report(
            "keeper/hw3.py",
            {{"def goal_test", "# True if neither any boxes nor the keeper is on a non-goal square.\ndef goal_test"}},
            "######\n#@$..#\n#    #\n######\n");
        QCOMPARE(report.verdicts(), "goal_test wrong, next_states right, h0 right, h1 right, h700000001 right");
        QCOMPARE(report.reason("goal_test"), "it gives True, but this board is not a goal");
        QCOMPARE(report.parts[4].runs.at(0).plan.value().size(), 2U);
    }

    void columbias_figures_are_known() {
        const model::PuzzlePtr board = test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}});
        const auto figures = [&](bool is_depth_first) {
            const check::BlindResult result =
                blind_search(*board, is_depth_first, check::Mistake::none, 200'000).value();
            return std::vector<std::size_t>{result.plan.size(), result.expanded, result.max_depth};
        };
        QCOMPARE(figures(false), (std::vector<std::size_t>{20, 54'094, 21}));
        QCOMPARE(figures(true), (std::vector<std::size_t>{46'142, 51'015, 46'142}));
    }

    void columbias_program_is_judged_by_its_output() {
        const Checked report("eight/puzzle.py",
                             {{"deepest = max(deepest, len(longer))",
                               "deepest = max(deepest, len(path if method == 'bfs' else longer))"},
                              {"+ estimate(child)", "+ 3 * estimate(child)"}},
                             "3,1,2,0,4,5,6,7,8\n");
        QCOMPARE(report.verdicts(), "bfs wrong, dfs right, ast wrong");
        QVERIFY2(report.reason("bfs").startsWith("it writes max_search_depth: 0, and should write 1"),
                 qPrintable(report.reason("bfs")));
        QCOMPARE(report.fault("bfs").given,
                 std::string(test::on_windows ? "python" : "python3") + " puzzle.py bfs 3,1,2,0,4,5,6,7,8");
        const check::Fault& longer = report.fault("ast");
        QVERIFY(model::replay(*longer.level, longer.level->start(), longer.plan).solves);
        QVERIFY(report.find("dfs")->notes.empty() && report.find("dfs")->solved() == 1 && !report.has_left_files);
    }

    void columbias_program_may_ask_resource_for_its_memory() {
        const Checked report(
            "eight/puzzle.py",
            {{"import sys",
              "import resource, sys\nused = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss\nassert used > 1000"}},
            "3,1,2,0,4,5,6,7,8\n");
        QCOMPARE(report.verdicts(), "bfs right, dfs right, ast right");
        QVERIFY(report.find("bfs")->notes.empty());
    }

    void a_usual_mistake_is_named_and_another_python_accuses_nobody() {
        const Checked report("eight/puzzle.py", {{"    if board == \"012345678\":\n        break\n    expanded += 1",
                                                  "    expanded += 1\n    if board == \"012345678\":\n        break"},
                                                 {"frontier.sort(", "xrange(1), frontier.sort("}});
        QCOMPARE(report.verdicts(), "bfs wrong, dfs wrong, ast unknown");
        QVERIFY(report.reason("dfs").endsWith("counts the goal as expanded"));
    }

    void torontos_searches_run_in_the_engine_beside_them() {
        const Checked report("engine/solution.py", {});
        QCOMPARE(report.verdicts(),
                 "heur_manhattan_distance right, fval_function right, heur_alternate right, "
                 "anytime_weighted_astar right, anytime_gbfs right");
        QCOMPARE(score_words(report, *report.find("heur_alternate")).at(0),
                 "Solved 1 of 2 problems (greedy best-first search, 60 s each); Manhattan solved 1.");
        QCOMPARE(score_words(report, *report.find("anytime_gbfs")).at(1), "Not solved: problem 1.");
        QCOMPARE(report.moves(), 6U);
    }

    void torontos_searches_are_replayed_data() {
        QTest::addColumn<test::Edits>("edits");
        QTest::addColumn<QString>("weighted");
        QTest::addColumn<QString>("greedy");
        QTest::newRow("unused") << test::Edits{{"\"custom\"", "\"best_first\""}, {", heur_fn=heur_fn", ""}}
                                << "its weight changes nothing"
                                << "it never calls heur_fn";
        QTest::newRow("plans") << test::Edits{{"    return engine.search(timebound)",
                                               "    return initial_state if engine.search(1) else False"},
                                              {"    return goal", "    if goal: goal.gval += 1\n    return goal"}}
                               << "its plan does not end at a goal"
                               << "as the cost of a plan of";
    }

    void torontos_searches_are_replayed() {
        QFETCH(test::Edits, edits);
        QFETCH(QString, weighted);
        QFETCH(QString, greedy);
        edits.emplace_back("return 2 * sum(", "return {}[state.gval] if state.gval == 2 else 2 * sum(");
        const Checked report("engine/solution.py", edits);
        QVERIFY2(report.reason("anytime_weighted_astar").contains(weighted), qPrintable(report.verdicts()));
        QVERIFY2(report.reason("anytime_gbfs").contains(greedy), qPrintable(report.verdicts()));
        QVERIFY(report.reason("heur_alternate").endsWith("it raised KeyError: 2"));
        QCOMPARE(report.fault("heur_alternate").path.size(), 2U);
        QCOMPARE(report.fault("heur_alternate").line, 14U);
    }

    void a_plan_that_the_courses_own_rules_allow_counts() {
        const QTemporaryDir folder;
        const QString path = test::copy_solution("engine/solution.py", folder.path());
        QByteArray rules = test::file_bytes(folder.filePath("sokoban.py"));
        formats::write_atomically(folder.filePath("sokoban.py"), rules.replace(" - set(self.robots)", ""));
        const auto blocked_by_a_robot = std::make_shared<model::LevelList>();
        blocked_by_a_robot->levels.push_back({test::make(robots::Level{{"######", "#@$@.#", "######"}})});
        const check::Report report = check::check_files({path}, {.levels = blocked_by_a_robot, .seconds = 60}).at(0);
        QCOMPARE(summary_words(report), "5 parts right");
        const check::Run& run = report.find("anytime_weighted_astar")->runs.at(0);
        QVERIFY(run.cost == 2 && !run.plan);
    }

    void without_the_engine_searches_are_unknown() {
        const QTemporaryDir folder;
        const QString path =
            test::copy_solution("engine/solution.py", folder.path(), {{"sN.hval * weight", "sN.hval"}});
        QFile::remove(folder.filePath("search.py"));
        const check::Report report = check::check_files({path}, {}).at(0);
        QCOMPARE(report.count(check::Verdict::unknown), 2U);
        QCOMPARE(report.find("fval_function")->reason,
                 "for gval 6, hval 10 and weight 0.5, it gives 16, and should give 11");
    }

    void searches_that_give_lists_are_checked_too() {
        const Checked report("lists/solve.py", {{"explore(board, 0)", "explore(board, -1)"}}, corridor);
        QCOMPARE(report.verdicts(),
                 "is_goal right, get_successors right, heuristic_basic right, dfs right, a_star wrong, "
                 "heuristic_advanced missing");
    }

    void a_class_is_ranked_whatever_its_files_do() {
        const QTemporaryDir folder;
        const auto hand_in = [&](const QString& student, const QByteArray& start_of_statuses) {
            const QByteArray head = "    def get_vehicle_statuses(self):\n";
            test::copy_solution("traffic/rushhour.py", folder.filePath(student), {{head, head + start_of_statuses}});
        };
        hand_in("=right", "");
        hand_in("greedy", "        return [bytes([n]) * 20_000_000 for n in range(100)]\n");
        hand_in("unparsed", "        return (\n");
        formats::write_atomically(folder.filePath("empty/solution.py"), "");
        formats::write_atomically(folder.filePath("=right/test_rushhour.py"),
                                  "def make_init_state(): pass\ndef rushhour_goal_fn(s): pass");

        const QStringList files = check::find_submissions(folder.path());
        const std::vector<check::Report> reports = check::check_files(files, {.memory_bytes = std::size_t{300} << 20});
        QCOMPARE(check::student_names(reports),
                 (std::vector<std::string>{"=right/rushhour.py", "empty/solution.py", "greedy/rushhour.py",
                                           "unparsed/rushhour.py"}));
        QCOMPARE(summary_words(reports[0]), "8 parts right");
        QCOMPARE(reports[2].find("get_vehicle_statuses")->reason, "the process took more than 300 MB of memory");
        QVERIFY(reports[3].error.find("SyntaxError") != std::string::npos && reports[3].error_line > 0);
        QCOMPARE((std::vector{reports[0].rank, reports[2].rank, reports[3].rank}), (std::vector<std::size_t>{1, 2, 3}));
        QVERIFY(QString::fromStdString(check::reports_csv(reports)).contains("\n1,\"'=right/rushhour.py\","));
    }

    void stopping_leaves_no_verdict_half_made() {
        const QTemporaryDir folder;
        const QString path = test::copy_solution("traffic/rushhour.py", folder.path());
        std::stop_source stop;
        const auto stop_after_one = [&](std::size_t /*file*/, const check::Report& so_far) {
            if (so_far.count(check::Verdict::right) == 1) stop.request_stop();
        };
        const check::Report report = check::check_files({path}, {}, stop.get_token(), stop_after_one).at(0);
        QCOMPARE(QString::fromStdString(summary_words(report)), "1 part right so far");
        QCOMPARE(report.rank, 0U);
        QVERIFY(QString::fromStdString(check::reports_csv({&report, 1}))
                    .endsWith("hour,,,,,,,,right,,,,,,,,\"the check was stopped\"\n"));
    }
};

QTEST_APPLESS_MAIN(CheckTest)
#include "check_test.moc"
