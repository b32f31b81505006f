// The command line as a process: its output, its streams and its exit statuses.
#include <csignal>

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include "core/formats/progress/stored_file.h"
#include "tests/support/reading.h"
#include "tests/support/solutions.h"
#include "tests/support/systems.h"

using namespace puzzlescope;

namespace {

constexpr const char* room = "######\n#    #\n#@$ .#\n#.$  #\n######\n";
constexpr const char* eight = "1,2,5,3,4,0,6,7,8";
constexpr const char* one_broken = "#@$.#\n\n#####\n# $.#\n#####\n\nLast\n#.$@#\n";

struct Run {
    int status = -1;
    QString out;
    QString err;

    [[nodiscard]] QJsonObject object(int line = 0) const {
        return QJsonDocument::fromJson(out.split('\n').value(line).toUtf8()).object();
    }
};

/// Written with single quotes, as moc cannot follow raw strings.
QByteArray json(QByteArray text) {
    return text.replace('\'', '"');
}

void start(QProcess& process, const QString& arguments, const QByteArray& input) {
    process.start(CLI_PATH, QProcess::splitCommand(arguments));
    process.write(input);
    process.closeWriteChannel();
}

Run finish(QProcess& process) {
    if (!process.waitForFinished(120000) || process.exitStatus() != QProcess::NormalExit) return {};
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

Run cli(const QString& arguments, const QByteArray& input = {},
        const QString& folder = test::test_path("formats/samples")) {
    QProcess process;
    process.setWorkingDirectory(folder);
    start(process, arguments, input);
    return finish(process);
}

/// `out` and `err` are parts of what each stream must hold; an empty `out` means that it holds nothing.
void row(const char* arguments, const QByteArray& input, int status, const QString& out, const QString& err = {}) {
    QTest::addRow("%s -> %d", arguments, status) << QString(arguments) << input << status << out << err;
}

void add_rows_of_reading() {
    row("solve collection.sok", "", 0, "Level 1, Café: solved in 4 moves, optimal\n  RRdL\n");
    row("solve collection.sok --level 2-9 --metric pushes", "", 0, "Level 2, Corridor: solved in 1 push,");
    row("solve -", "#@.$#", 1, "Level 1: unsolvable");
    row("solve -", one_broken, 2, "Level 3, Last: solved", "<stdin>:3: level 2: the board has no player");
    row("solve - --level 3", one_broken, 0, "Level 3, Last: solved");
    row("solve - --algorithm astar --max-f 2", eight, 1, "no plan found");
    row("solve -", eight, 0, "with the blank first. Otherwise: --goal blank-last, --goal snail\n");
    row("solve - --time 1", "1 2\n0 3", 1, "unsolvable", "solvable with the blank last; add --goal blank-last");
    row("solve - --goal snial", eight, 2, "", "--goal: 'snial' is not one of blank-first, blank-last, snail");
    row("show -", "AA..\n.RR.\n....", 0, "assumed to be A.", "R may be the red car; add --goal-car R");
    row("solve - --goal-car R", "AA..\n.RR.\n....", 0, "solved in 1 slide, optimal\n  R+1");
    row("convert - --to json", eight, 0, "tiles", "note: No goal is stated");
    row("solve -", "WWWWW\nWp$.W\nWWWWW", 2, "", "perhaps with --legend wall=W,player=p");
    row("solve - --legend wall=W,player=p", "WWWWW\nWp$.W\nWWWWW", 0, "solved in 1 move");
    row("solve -", "...XX\n.....", 0, "solved in 0 slides, optimal, assuming that the goal car is X\n");
    row("solve - --goal-car X", "...XX\n.....", 0, "solved in 0 slides, optimal\n");
    row("show -", "BB...\n.....\n...XX\n.....\nCC...", 0, "X", "goal car; say which is meant with --goal-car\n");
    row("solve - --first", "0 2 1 3 4 5 6 7 8", 1, "Level 1: unsolvable, assuming that the goal is blank-first\n",
        "warning");
    row("solve - --level 1", "s = [[1,1,1,1,1,1], [1,3,4,0,2,1], [1,0,4,0,2,1], [1,1,1,1,1,1]]", 1,
        "unsolvable, assuming that the legend is UCLA's\n", "add --legend wall=1,floor=0,player=3,box=4,storage=2 if");
    row("solve - --goal tiles-list.txt", eight, 2, "", "tiles-list.txt: it has 2 levels, but a goal is one board");
    row("solve - --goal tiles-grid.txt", eight, 2, "", "it has both a start and a goal");
    row("solve - --goal grid.txt", eight, 2, "", "grid.txt: it is not a board of sliding tiles");
    row("verify grid.txt --plan \"AL3 BD1 XR3\"", "", 1, "step 5, ");
    row("verify - --plan \"BD2, AR2\"", "AAB.\n..B.\n....\n....", 0, "valid, 4 moves");
    row("verify - --plan \"BD2 AR4\"", "AAB.\n..B.\n....\n....", 0, "valid, 4 moves");
    row("verify - --plan \"BD2 AR5\"", "AAB.\n..B.\n....\n....", 1, "step 5, ");
    row("verify - --plan BR1", "AAB.\n..B.\n....\n....", 1, "step 1, ");
    row("solve - --legend wall", room, 2, "", "--legend: 'wall' gives no letter");
    row("solve - --goal blank-first", "1 0\n2 3\nsee: 4", 0, "solved",
        "<stdin>:3: warning: 'see: 4' is not understood");
    row("solve 1,2,5,3,4,0,6,7,8", "", 0, "solved in 3 moves");
    row("solve 1 2 5 3 4 0 6 7 8 --first", "", 0, "solved in 3 moves");
    row("solve 125340678 102345678 120345678", "", 0, "Level 3: solved in 2 moves");
    row("solve ooooAAoooooooooo", "", 0, "A+2");
    row("solve #@$.#", "", 0, "solved in 1 move");
    row("solve 1,2,5,3,4,0,6,7,7", "", 2, "", "the board has tile 7 twice");
    row("solve collection.sok absent.sok spaced.txt", "", 2, "Level 4, spaced: solved",
        "level 3: absent.sok: cannot be opened");
    row("solve - spaced.txt", room, 2, "", "standard input cannot be one of several files");
}

}  // namespace

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void runs_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QByteArray>("input");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("out");
        QTest::addColumn<QString>("err");
        add_rows_of_reading();
        row("help", "", 0, "Shorten a plan");
        row("help solve", "", 0, "--goal-car");
        row("slove x", "", 2, "", "'slove' is not a command; did you mean solve?");
        row("help covnert", "", 2, "", "did you mean convert?");
        row("collection.sok", "", 2, "", "did you mean solve collection.sok?");
        row("solve - --algoritm bfs", room, 2, "", "'--algoritm' is not an option of solve; did you mean --algorithm?");
        row("solve - -json", room, 2, "", "did you mean --json?");
        row("solve - --algorithm astra", room, 2, "", "did you mean astar?");
        row("solve - --goal blank-last", "1 2\n0 3", 0, "solved in 1 move, optimal\n  R\n");
        row("solve - --algorithm bfs --trace 2", "#@ $.#", 0, "solved", "  left: g=2 h=2 f=2, pruned: already seen");
        row("solve - --animate 0", "#@$.#", 0, "# @*#\nstep 1 of 1: right\n");
        row("solve - --level 2", room, 2, "", "there is no level 2; the last is 1");
        row("solve - --level 0", room, 2, "", "--level: '0' is not a whole number");
        row("solve - --time soon", room, 2, "", "--time: 'soon' is not a number");
        row("solve - --algorithm best", room, 2, "", "'best' is not one of auto, bfs");
        row("solve - --heuristic blockers", room, 2, "", "Sokoban has no heuristic 'blockers'; it has zero");
        row("solve - --metric slides", room, 2, "", "Sokoban is not counted in slides");
        row("compare - --goal blank-first --run bfs --run astar:manhattan --csv", eight, 0,
            json("'bfs','solved',true,3,10,"));
        row("compare - --goal blank-first --preset weights --json", eight, 0,
            json("'run':'wastar:pattern-database:1.5'"));
        row("compare - --run bfs dfs", one_broken, 2, "All 2 levels, with totals over the 2", "level 2: the board");
        row("compare - --markdown", "#@.$#", 1, "| astar:matching | unsolvable |");
        row("compare - --run astar:blockers", room, 2, "", "Sokoban has no heuristic 'blockers'");
        row("compare - --run astar:zero:2", room, 2, "", "--run: astar takes no weight");
        row("audit - --goal blank-first --heuristic manhattan", eight, 0, "All 181,440 reachable states were checked");
        row("audit - --goal blank-first --heuristic manhattan --memory 1 --json", eight, 0,
            json("'complete': false, 'admissible': null"));
        row("audit - --heuristic sum-difference",
            json("{'format': 'puzzlescope/1', 'levels': [{'kind': 'jugs', 'capacities': [3, 4], 'start': [0, 0], "
                 "'goal': [2, 0]}]}"),
            1, "Here h is 4, but the goal is only 1 move away");
        row("audit - --heuristic manhattan --time 0", room, 1, "before any was checked. This audit shows nothing.");
        row("solve absent.sok", "", 2, "", "absent.sok: cannot be opened");
        row("solve", "", 2, "", "FILE is required");
        row("", "", 2, "", "Shorten a plan");
        row("show -", room, 0, "#@$ .#\n#.$  #\n######\nActions: up, right, down\nHeuristics: zero 0, displaced 2,");
        row("verify - --plan rrdl", room, 0, "valid, 4 moves, 3 pushes");
        row("verify - --plan RRR", room, 1, "step 3, right, is illegal");
        row("verify - --plan RR", room, 1, "the goal is not reached");
        row("verify - --plan Rx", room, 2, "", "at character 2 of the plan");
        row("verify collection.sok --level 2 --plan -", "R\r\n", 0, "valid");
        row("verify collection.sok --plan R", "", 2, "", "choose it with --level");
        row("verify collection.sok --level 1", "", 0, "(Solution 4/3): valid");
        row("generate jugs --seed 7 --count 2", "", 0, "Jugs no. 8");
        row("generate jugs --size 2 --difficulty 1 --count 9000", "", 1, "Jugs no. 1", "then nothing but repeats");
        row("generate --size 9 wrapping", "", 2, "", "--size for wrapping: '9' is not a whole number from 5 to 8");
        row("generate chess", "", 2, "", "'chess' is not one of snowman, sokoban, colours");
        row("improve - --plan udRRdL", room, 0, "solved in 4 moves, optimal");
        row("improve - --plan RR", room, 1, "", "only a solution can be improved");
        row("convert homework.lsp --to sok", "", 0, "room\n\n" + QString(room), "free to end anywhere");
        row("convert native.json --to json --level 4", "", 0, "\"tiles\": [1, 0, 2, 3]");
        row("convert native.json --to sok --level 3", "", 2, "", "level 3: its restrictions on storage would be lost");
        row("convert - --to sok", one_broken, 2, "Last\n\n#######\n##.$@##\n", "broken levels are left out");
        row("list", "", 0, "linear-conflict");
    }

    void takes_the_goal_from_a_file() {
        const QTemporaryDir folder;
        test::write_file(folder.filePath("end.txt"), "Goal:\n1 2 3\n8 _ 4\n7 6 5\n");
        const QJsonObject result = cli("solve - --goal end.txt --json", "1 2 3\n8 4 5\n7 6 0", folder.path()).object();
        QCOMPARE(result["plan"], "UL");
        QCOMPARE(result["assumptions"], QJsonArray());
    }

    void runs() {
        QFETCH(QString, arguments);
        QFETCH(QByteArray, input);
        QFETCH(int, status);
        QFETCH(QString, out);
        QFETCH(QString, err);
        const Run run = cli(arguments, input);
        QVERIFY2(out.isEmpty() ? run.out.isEmpty() : run.out.contains(out), qPrintable(run.out));
        QVERIFY2(err.isEmpty() ? run.err.isEmpty() : run.err.contains(err), qPrintable(run.err));
        QCOMPARE(run.status, status);
    }

    void prints_json() {
        QJsonObject solved = cli("solve - --json --algorithm bfs", eight).object();
        QVERIFY(solved.take("seconds").isDouble());
        QCOMPARE(solved.take("improvements")[0]["cost"].toInt(), 3);
        QVERIFY(solved.take("assumptions")[0].toString().endsWith("with the blank first."));
        QCOMPARE(cli("show - --json --goal snail", eight).object().value("assumptions"), QJsonValue(QJsonArray()));
        QVERIFY(solved.take("generated").toInt() > 10);
        QCOMPARE(solved, QJsonDocument::fromJson(
                             json("{'level': 1, 'title': '', 'kind': 'tiles', 'status': 'solved', 'metric': 'moves', "
                                  "'cost': 3, 'optimal': true, 'lower_bound': 3, 'actions': ['Up', 'Left', 'Left'], "
                                  "'plan': 'ULL', 'expanded': 10, 'max_depth': 4}"))
                             .object());
        QVERIFY(cli("solve - --json", "#@.$#").object()["cost"].isNull());

        const QJsonObject shown = cli("show - --json", "\"Hi\" \\\n#@.$#").object();
        QCOMPARE(shown["title"].toString(), "\"Hi\" \\");
        QCOMPARE(shown["heuristics"]["manhattan"].toInt(), 1);
        QVERIFY(shown["heuristics"]["matching"].isNull());
    }

    /// The heuristics with no tables never look at the clock.
    void show_says_which_heuristics_ran_out_of_time() {
        const Run text = cli("show - --time 0", room);
        QCOMPARE(text.status, 0);
        QVERIFY2(text.out.contains("######\nActions: up, right, down\nHeuristics: zero 0, displaced 2, "
                                   "manhattan (no value in 0 s), matching (no value in 0 s), "),
                 qPrintable(text.out));

        const Run hurried = cli("show - --time 0 --json", room);
        QCOMPARE(hurried.status, 0);
        QCOMPARE(hurried.object()["heuristics"], QJsonObject({{"zero", 0}, {"displaced", 2}}));
        QCOMPARE(hurried.object()["no_value"],
                 QJsonObject({{"manhattan", "timeout"}, {"matching", "timeout"}, {"pattern-database", "timeout"}}));

        const QJsonObject patient = cli("show - --time 600 --json", "#@ $ .#").object();
        QCOMPARE(patient["heuristics"]["pattern-database"], 3);
        QCOMPARE(patient["no_value"], QJsonObject());
    }

    void check_exits_by_its_verdicts() {
        const QTemporaryDir folder;
        test::copy_solution("engine/solution.py", folder.filePath("right"));
        test::copy_solution("engine/solution.py", folder.filePath("wrong"), {{"sN.hval * weight", "sN.hval"}});
        test::copy_solution("engine/solution.py", folder.filePath("broken"), {{"def nearest(", "def nearest(("}});
        const Run right = cli("check right --level 1 --json", {}, folder.path());
        const QJsonObject greedy = right.object()["parts"].toArray().last().toObject();
        QVERIFY(right.status == 0 && right.object()["rank"] == 1 && greedy["solved"] == 1 && greedy["of"] == 1);
        const Run wrong = cli("check wrong/solution.py --level 1", {}, folder.path());
        QVERIFY2(wrong.status == 1 && wrong.out.contains("yours:  16\n      right:  11\n"), qPrintable(wrong.out));
        const Run broken = cli("check broken --markdown", {}, folder.path());
        QVERIFY2(broken.status == 2 && broken.err.startsWith("broken/solution.py:5: SyntaxError"),
                 qPrintable(broken.err));
    }

    void paths_may_have_any_letters() {
        const QTemporaryDir folder;
        formats::write_atomically(folder.filePath("café/ж.sok"), "Été\r\n#@$.#\r\n");
        formats::write_atomically(folder.filePath("café/aide.py"), "def fail(): raise ValueError('déjà')\n");
        formats::write_atomically(folder.filePath("café/ü.py"),
                                  "import aide\ndef heuristic(s):\n print('ç')\n aide.fail()\n");
        QVERIFY(cli("solve café/ж.sok", {}, folder.path()).out.startsWith("Level 1, Été: solved in 1 move"));
        QVERIFY(cli("list café/ü.py", {}, folder.path()).out.contains("café/ü.py#heuristic"));
        const Run run = cli("solve café/ж.sok --heuristic café/ü.py", {}, folder.path());
        const QString fault = QDir::toNativeSeparators("café/aide.py:1: ValueError: déjà");
        QVERIFY2(run.err.contains("ç\n") && run.err.contains(fault), qPrintable(run.err));
    }

    void patterns_are_expanded_where_the_shell_leaves_them() {
        if (!test::on_windows) QSKIP("Here the shell expands them");
        const QTemporaryDir folder;
        for (const char* name : {"a.sok", "é.sok"}) test::write_file(folder.filePath(name), "#@$.#");
        QVERIFY(cli("solve *.sok", {}, folder.path()).out.contains("Level 2, é: solved"));
        QVERIFY(cli("solve #*@$.#", {}, folder.path()).out.contains("solved in 1 move"));
    }

    void a_columbia_heuristic_gets_only_its_own_goal() {
        const QTemporaryDir folder;
        formats::write_atomically(folder.filePath("puzzle.py"),
                                  "open('loaded', 'w')\nclass PuzzleState:\n"
                                  "    def __init__(self, config, n): self.config = config\n"
                                  "def calculate_total_cost(state): return int(state.config[0] != 0)\n");
        for (const QString command : {"audit - --heuristic ", "solve - --heuristic ", "show - --heuristic ",
                                      "compare - --run bfs --run astar:"}) {
            const Run run = cli(command + "puzzle.py --goal blank-last", "1 2\n0 3", folder.path());
            QVERIFY2(run.status == 2 && run.out.isEmpty() && run.err.contains("goal with the blank first"),
                     qPrintable(run.err));
        }
        QVERIFY(!QFile::exists(folder.filePath("loaded")));
        const Run run =
            cli("audit - --heuristic puzzle.py --goal blank-first --time 300 --json", "1 0\n2 3", folder.path());
        QCOMPARE(run.object()["admissible"], true);
    }

    void an_audit_speaks_as_the_course_does() {
        const QTemporaryDir folder;
        formats::write_atomically(
            folder.filePath("test_problems.py"),
            "PROBLEMS = (SokobanState('START', 0, None, 4, 3, (1, 2), {(1, 1): 0}, {(3, 1): 0}, frozenset()),)\n");
        formats::write_atomically(folder.filePath("solution.py"),
                                  "def heur_alternate(state): return 9 + 0 * len(state.boxes)\n");
        formats::write_atomically(folder.filePath("hw3.py"), "def h1(s): return 9\n");
        const auto audit = [&](const QString& heuristic) {
            return cli("audit test_problems.py --time 300 --heuristic " + heuristic, {}, folder.path()).out;
        };

        const QString toronto = audit("solution.py");
        for (const char* part :
             {"Level 1, Problem 0:", "Greedy best-first spent", "The piece at fault is at (1, 0)."}) {
            QVERIFY2(toronto.contains(part), qPrintable(toronto));
        }
        QVERIFY(toronto.indexOf("Wasted work 1") < toronto.indexOf("It overestimates, which is not marked"));
        QVERIFY(audit("solution.py --metric pushes").contains("The step “push (1, 1) "));

        const QString ucla = audit("hw3.py");
        QVERIFY2(ucla.contains("A* spent") && ucla.contains("is at row 1, column 2."), qPrintable(ucla));
        QVERIFY(ucla.lastIndexOf("It overestimates.") < ucla.indexOf("Wasted work 1") &&
                ucla.contains("It overestimates."));
    }

    void lets_no_escape_reach_the_terminal() {
        const QByteArray level = json(
            "{'kind': 'rushhour', 'rows': 1, 'columns': 3, 'goal': {'at': [2, 0], 'direction': 'E'}, 'vehicles': "
            "[{'name': '\\u001b[2Jred', 'at': [0, 0], 'length': 2, 'horizontal': true, 'goal': true}]}");
        for (const char* arguments :
             {"show -", "solve - --json", "solve - --trace 1 --animate 0", "convert - --to json"}) {
            const Run run = cli(arguments, level);
            QVERIFY(run.out.contains("red"));
            QVERIFY(!(run.out + run.err).contains('\x1b'));
        }
    }

    void writes_columbias_file() {
        const QTemporaryDir folder;
        const Run run = cli(QString("bfs ") + eight, {}, folder.path());
        QVERIFY(
            run.out.startsWith("path_to_goal: ['Up', 'Left', 'Left']\ncost_of_path: 3\nnodes_expanded: 10\n"
                               "search_depth: 3\nmax_search_depth: 4\nrunning_time: "));
        // Its lines end as those that a student's Python writes on the same system.
        const QString lines = QString(run.out).replace("\n", test::on_windows ? "\r\n" : "\n");
        QCOMPARE(QString(test::file_bytes(folder.filePath("output.txt"))), lines);
        for (const char* board : {"bfs 125340678", "bfs 1 2 5 3 4 0 6 7 8", "bfs 1, 2, 5, 3, 4, 0, 6, 7, 8"}) {
            QVERIFY2(cli(board, {}, folder.path()).out.startsWith("path_to_goal: ['Up', 'Left', 'Left']"), board);
        }
    }

    void leaves_no_earlier_output_file() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("output.txt");
        const auto after_an_answer = [&](const char* arguments) {
            test::write_file(path, "path_to_goal: ['Up']");
            return cli(arguments, {}, folder.path());
        };
        const Run unsolvable = after_an_answer("ast 0,2,1,3,4,5,6,7,8");
        QCOMPARE(unsolvable.status, 1);
        QVERIFY(unsolvable.out.isEmpty() && unsolvable.err.startsWith("unsolvable"));
        QVERIFY(test::file_bytes(path).startsWith("unsolvable"));
        QVERIFY(after_an_answer("bfs 1,2,3").err.contains("3 tiles do not fill a square"));
        QVERIFY(!QFile::exists(path));
        QCOMPARE(after_an_answer("bfs 125340678 --tiem 1").status, 2);
        QVERIFY(!QFile::exists(path));
        QCOMPARE(after_an_answer("bfs --help").status, 0);
        QVERIFY(QFile::exists(path));
    }

    void writes_its_file_whatever_becomes_of_the_output() {
        if (test::on_windows) QSKIP("On Windows a closed pipe does not end a program");
        const QTemporaryDir folder;
        QProcess process;
        process.setWorkingDirectory(folder.path());
        // The plan is far longer than a pipe holds, and `true` reads none of it.
        process.start("sh", {"-c", "\"$0\" dfs 6,1,8,4,0,2,7,3,5 | true", CLI_PATH});
        QVERIFY(process.waitForFinished());
        QVERIFY(test::file_bytes(folder.filePath("output.txt")).contains("cost_of_path: 46142"));
    }

    void prints_its_answer_whatever_becomes_of_the_file() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("output.txt"));
        const Run run = cli("bfs 125340678", {}, folder.path());
        QCOMPARE(run.status, 2);
        QVERIFY(run.out.contains("cost_of_path: 3"));
        QCOMPARE(
            run.err,
            QString("cannot write output.txt: %1\n").arg(test::on_windows ? "Permission denied" : "Is a directory"));
    }

    void prints_the_best_plan_on_ctrl_c() {
#ifdef _WIN32
        QSKIP("Windows sends Ctrl+C only to all the programs of a console at once");
#else
        // Depth-first search without cycle checking walks to and fro for ever, and its trace shows that it has begun.
        QProcess process;
        start(process, "improve - --plan udRRdL --algorithm dfs --cycle-check none --trace 1 --time 100 --json", room);
        process.setReadChannel(QProcess::StandardError);
        for (QByteArray trace; !trace.contains("expand"); trace += process.readAllStandardError()) {
            QVERIFY(process.waitForReadyRead());
        }
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Run run = finish(process);
        QCOMPARE(run.status, 0);
        QCOMPARE(run.object()["status"].toString(), "solved");
        QVERIFY(run.object()["seconds"].toDouble() < 100);
#endif
    }
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
