// Users' files in Python, Lisp and other languages: what they are given, and what is said when they go wrong.
#include <thread>

#include <QTemporaryDir>
#include <QTest>

#include "core/formats/progress/stored_file.h"
#include "core/model/errors.h"
#include "core/model/inspect/audit.h"
#include "core/own/file_heuristic.h"
#include "core/own/interpreter.h"
#include "core/own/printout.h"
#include "core/own/starting_points.h"
#include "core/puzzles/catalog.h"
#include "tests/support/levels.h"
#include "tests/support/systems.h"

using namespace puzzlescope;
using search::Algorithm;

namespace {

model::PuzzlePtr level(const QString& kind) {
    if (kind == "snowman") return test::make(snowman::Level{{"#######", "#?A   #", "# s# X#", "#######"}});
    if (kind == "coloured") {
        return test::make(
            sokoban::Level{{"######", "#@$ .#", "# $ .#", "######"}, {{{{2, 1}}, {{4, 2}}}, {{{2, 2}}, {{4, 1}}}}});
    }
    if (kind == "robots") return test::make(robots::Level{{"######", "#@$ .#", "#   @#", "######"}, {{4, 2}, {1, 1}}});
    if (kind == "among robots") return test::make(sokoban::Level{.board = {"@$ ."}, .is_among_robots = true});
    if (kind == "open") return test::make(sokoban::Level{{"@$ ."}});
    if (kind == "rushhour") {
        return test::make(
            rushhour::Level{3, 5, true, {{4, 1}}, {{"red car", {0, 1}, 2, true, true}, {"B", {3, 0}, 2, false}}});
    }
    if (kind == "tiles") return test::make(tiles::Level{2, {1, 0, 2, 3}});
    if (kind == "jugs") return test::make(jugs::Level{{3, 4}, {1, 0}, {2, std::nullopt}});
    return test::make(sokoban::Level{{"######", "#@$ .#", "# #* #", "######"}});
}

struct Folder {
    QString write(const QString& name, const QByteArray& content) const {
        formats::write_atomically(scratch.filePath(name), content);
        return scratch.filePath(name);
    }

    model::SolveRequest request(const QString& name, Algorithm algorithm = Algorithm::astar) {
        const own::HeuristicName source = own::HeuristicName::parse(scratch.filePath(name).toStdString());
        model::SolveRequest asked{.settings = {.algorithm = algorithm}, .limits = {.seconds = 120}};
        asked.own = file_heuristic(source, "mine", {.print = [this](std::string_view text) { printout.add(text); }});
        return asked;
    }

    model::SolveResult solve(const QString& kind, const QString& name, Algorithm algorithm = Algorithm::astar) {
        return model::solve(level(kind), request(name, algorithm));
    }

    QString printed() { return QString::fromStdString(printout.take(true)); }

    QTemporaryDir scratch;
    own::Printout printout;
};

void form(const char* name, const QString& kind, const QByteArray& code, const QString& first_line) {
    QTest::newRow(name) << kind << code << first_line;
}

void fault(const char* name, const QByteArray& code, int line, const QString& cause, const QString& plan_to_board) {
    QTest::newRow(name) << code << line << cause << plan_to_board;
}

}  // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { qunsetenv("PUZZLESCOPE_LISP"); }

    void states_have_their_courses_forms_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<QString>("first_line");
        form("snowman", "snowman",
             "from search import *\nfrom snowman import SnowmanState, Direction\nfrom test_problems import PROBLEMS\n"
             "def heur_alternate(s):\n print(s.width, s.height, s.robot, s.snowballs, s.destination, s.obstacles, "
             "s.balls[1])",
             "5 2 (0, 0) {(1, 0): 3, (1, 1): 2} (4, 1) frozenset({(2, 1)}) (1, 0)");
        form("sokoban", "sokoban",
             "from src.sokoban import *\ndef heur_alternate(s):\n print(s.robot, s.boxes, s.storage, s.restrictions, "
             "UP.move(s.robot))",
             "(0, 0) {(1, 0): 0, (2, 1): 1} {(3, 0): 0, (2, 1): 1} None (0, -1)");
        form("restricted", "coloured",
             "def heur_alternate(s):\n print([set(s.restrictions[i]) for _, i in sorted(s.boxes.items())])",
             "[{(3, 1)}, {(3, 0)}]");
        form("no outer wall", "open", "def heur_alternate(s):\n print(s.width, s.height, s.robot)", "4 1 (0, 0)");
        form("robots", "sokoban", "def heur_alternate(s):\n print(s.robots, s.boxes - s.storage)",
             "((0, 0),) frozenset({(1, 0)})");
        form("several robots", "robots", "def heur_alternate(s):\n print(s.robots, s.boxes, s.width)",
             "((3, 1), (0, 0)) frozenset({(1, 0)}) 4");
        form("a tuple of one", "among robots", "def heur_alternate(s):\n print(s.boxes)", "frozenset({(1, 0)})");
        form("solve.py with robots", "robots", "def heuristic_advanced(board):\n print(board.robots, board.boxes)",
             "[(4, 2), (1, 1)] [(2, 1)]");
        form("solve.py", "sokoban",
             "from board import *\ndef heuristic_advanced(b: Board):\n print(b.width, b.robots, b.boxes, b.storage, "
             "len(b.obstacles))",
             "6 [(1, 1)] [(2, 1), (3, 2)] [(4, 1), (3, 2)] 17");
        form("ucla", "sokoban", "import astar\ndef h0(s): 1 / 0\ndef h123(s):\n print(s.shape, s[1:3].tolist())",
             "(4, 6) [[1, 3, 2, 0, 4, 1], [1, 0, 1, 5, 0, 1]]");
        form("own class", "rushhour",
             "class Mine:\n def __init__(self, *given): self.__given, self.gval = given, 9\n def show(self): return "
             "self.__given\n"
             "def make_init_state(*given): return Mine(*given)\ndef heur_min_moves(s):\n print(s.show(), s.gval)",
             "((3, 5), [['red car', (0, 1), 2, True, True], ['B', (3, 0), 2, False, False]], (4, 1), 'E') 0");
        form("plain cars", "rushhour", "def heuristic(s):\n print(s.wrap, s.goal, s.direction, s.cells(s.vehicles[1]))",
             "True (4, 1) E [(3, 0), (3, 1)]");
        form("columbia", "tiles",
             "class PuzzleState:\n def __init__(self, config, n): self.mine = config, n\n"
             "def calculate_total_cost(s):\n print(s.mine)",
             "([1, 0, 2, 3], 2)");
        form("plain tiles", "tiles", "def heuristic(s):\n print(s.tiles, s.goal, s.width)",
             "(1, 0, 2, 3) (0, 1, 2, 3) 2");
        form("jugs", "jugs", "def heuristic(s):\n print(s.amounts, s.capacities, s.goal)", "(1, 0) (3, 4) (2, None)");
    }

    void states_have_their_courses_forms() {
        QFETCH(QString, kind);
        QFETCH(QByteArray, code);
        Folder folder;
        folder.write("solution.py", code + "\n return 1.25\nif __name__ == '__main__': raise SystemExit(1)\n");
        const model::SolveResult result = folder.solve(kind, "solution.py");
        QVERIFY2(!result.fault, result.fault ? result.fault->text().c_str() : "");
        QCOMPARE(result.own_start_h, 1.25);
        QTEST(folder.printed().section('\n', 0, 0), "first_line");
    }

    void a_state_knows_how_it_was_reached_and_real_modules_win() {
        Folder folder;
        folder.write("search.py", "MARK = 'real'\n");
        folder.write(
            "solution.py",
            "from search import MARK\ndef heur_alternate(s):\n"
            " print(MARK, s.gval, s.action, s.robot, s.parent and (s.parent.robot, s.parent.gval))\n return 0\n");
        QCOMPARE(folder.solve("open", "solution.py").statistics.best_cost, 2);
        const QString printed = folder.printed();
        QVERIFY(printed.startsWith("real 0 START (0, 0) None\nreal 1 right (1, 0) ((0, 0), 0)\n"));
        QVERIFY(printed.contains("real 2 right (2, 0) ((1, 0), 1)\n"));
        QCOMPARE(QDir(folder.scratch.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot).size(), 2);
    }

    void values_can_be_kept_by_index_and_on_the_parent_data() {
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("index") << QByteArray(
            " kept[s.index] = kept[s.parent.index] if s.parent and s.parent.boxes == s.boxes else plain(s)\n"
            " return kept[s.index]\n");
        QTest::newRow("attribute") << QByteArray(
            " s.known = s.parent.known if s.parent and s.parent.boxes == s.boxes else plain(s)\n return s.known\n");
        QTest::newRow("key") << QByteArray(
            " kept[s] = kept[s.parent] + plain(s) - plain(s.parent) if s.parent else plain(s)\n return kept[s]\n");
        QTest::newRow("index alone") << QByteArray(" return kept.setdefault(s.index, plain(s))\n");
    }

    void values_can_be_kept_by_index_and_on_the_parent() {
        QFETCH(QByteArray, body);
        Folder folder;
        folder.write(
            "s.py",
            "kept = {}\ndef plain(s): return len(set(s.boxes) - set(s.storage))\ndef heur_alternate(s):\n" + body);
        const model::PuzzlePtr puzzle =
            test::make(sokoban::Level{{"#######", "#.   .#", "# $ $ #", "#  @  #", "#######"}});
        const model::Audit audit = model::AuditJob(puzzle, folder.request("s.py")).run();
        QVERIFY2(!audit.fault, audit.fault ? audit.fault->text().c_str() : "");
        QVERIFY(audit.admissible() == true && audit.consistent() == true);
        QCOMPARE(model::solve(puzzle, folder.request("s.py")).statistics.expanded,
                 test::solve(puzzle, Algorithm::astar, "displaced").statistics.expanded);
    }

    void a_heuristic_keeps_to_the_memory_limit() {
        Folder folder;
        folder.write("s.py", "def heuristic(s): return len([bytes([n]) * 20_000_000 for n in range(100)])\n");
        model::SolveRequest request = folder.request("s.py");
        request.limits.memory_bytes = std::size_t{300} << 20;
        QCOMPARE(model::solve(level("open"), request).fault.value().cause,
                 "the process took more than 300 MB of memory");
    }

    void a_library_under_the_files_folder_is_not_blamed() {
        Folder folder;
        folder.write("env/lib/python3/shelf.py", "def fetch(): return 1 / 0\n");
        const QString path = folder.write("s.py", "import shelf\ndef heuristic(s):\n return shelf.fetch()\n");
        const test::Variable libraries("PYTHONPATH", folder.scratch.filePath("env/lib/python3"));
        const model::EvaluatorFault fault = folder.solve("open", "s.py").fault.value();
        QCOMPARE(fault.text(), path.toStdString() + ":3: ZeroDivisionError: division by zero");
    }

    void fval_function_orders_weighted_astar_when_asked() {
        Folder folder;
        folder.write("s.py",
                     "def heur_alternate(s): return sum(t != g for t, g in zip(s.tiles, s.goal) if t)\n"
                     "def fval_function(sN, weight): return sN.gval + (weight - 1) * sN.hval\n");
        const model::PuzzlePtr eight = test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}});
        const auto expanded = [&](const QString& name) {
            return model::solve(eight, folder.request(name, Algorithm::wastar)).statistics.expanded;
        };
        QCOMPARE(expanded("s.py"), test::solve(eight, Algorithm::wastar, "displaced").statistics.expanded);
        QCOMPARE(expanded("s.py#+fval_function"),
                 test::solve(eight, Algorithm::astar, "displaced").statistics.expanded);
    }

    void faults_have_a_line_a_cause_and_a_board_data() {
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<QString>("plan_to_board");
        const QByteArray head = "import os, sys\ndef heur_alternate(s):\n if s.robot != (0, 1): return 0\n";
        fault("exception", head + " return helper()\ndef helper():\n return {}[3]\n", 6, "KeyError: 3", "d");
        fault("none", head, 2, "returned None", "d");
        fault("nan", head + " return float('nan')\n", 2, "returned nan", "d");
        fault("text", head + " return '4'\n", 2, "returned '4'", "d");
        fault("input", head + " return input()\n", 4, "EOFError", "d");
        fault("exit", head + " sys.exit(4)\n", 4, "SystemExit: 4", "d");
        fault("hidden parent", head + " return eval('s.par' + 'ent').robot\n", 4, "state.parent is read in a way", "d");
        fault("death", head + " os._exit(3)\n", 2, "exited with status 3", "d");
        fault("signal", head + " os.kill(os.getpid(), 9)\n", 2, test::on_windows ? "status 9" : "signal 9", "d");
        fault("other puzzle", head + " return s.snowballs\n", 4, "seems to be for Snowman", "d");
        fault("syntax", head + " return (\n\n", 4, "SyntaxError", "none");
        fault("module", "\nimport not_installed\n" + head, 2, "not_installed", "none");
        fault("stand-in", "from search import *\nSearchEngine()\n" + head, 2, "course's search.py", "none");
        fault("death on loading", head + "os._exit(5)\n", 0, "status 5 while it was loading", "none");
    }

    void faults_have_a_line_a_cause_and_a_board() {
        QFETCH(QByteArray, code);
        QFETCH(QString, cause);
        QFETCH(QString, plan_to_board);
        Folder folder;
        const QString path = folder.write("solution.py", code);
        const model::SolveResult result = folder.solve("sokoban", "solution.py");
        QVERIFY(result.fault);
        QCOMPARE(result.fault->file, path.toStdString());
        QTEST(static_cast<int>(result.fault->line), "line");
        QVERIFY2(QString::fromStdString(result.fault->cause).contains(cause), result.fault->cause.c_str());
        QCOMPARE(result.fault->position.has_value(), plan_to_board != "none");
        if (result.fault->position)
            QCOMPARE(*result.fault->position, test::play(*level("sokoban"), plan_to_board.toStdString()));
    }

    void stop_ends_an_endless_call_and_its_process() {
        Folder folder;
        folder.write("s.py",
                     "import os\nif os.name == 'posix': os.setsid()\n"
                     "def heuristic(s):\n print(os.getpid())\n while True: pass\n");
        model::SolveJob job(level("sokoban"), folder.request("s.py"));
        int process = 0;
        std::jthread stopper([&] {
            while ((process = folder.printed().toInt()) == 0) std::this_thread::sleep_for(std::chrono::milliseconds(5));
            job.stop();
        });
        QCOMPARE(job.run().status, search::Status::cancelled);
        stopper.join();
        QVERIFY(!test::is_running(process));
    }

    void lisp_runs_in_both_lisps_data() {
        QTest::addColumn<QByteArray>("lisp");
        for (const char* name : {"clisp", "sbcl"}) QTest::newRow(name) << QByteArray(name);
    }

    void lisp_runs_in_both_lisps() {
        QFETCH(QByteArray, lisp);
        if (!test::is_installed(lisp)) QSKIP("This Lisp is not installed");
        qputenv("PUZZLESCOPE_LISP", lisp);
        Folder folder;
        folder.write(
            "hw3.lsp",
            "; Caf\xe9 (\r\n(setq box 2)\n(load \"a-star.lsp\")\n#| (defun h9 (s) |#\n"
            "(defun boxes (row)\n  (count box row))\n(defun broken (s) (+ 1 (car s)))\n"
            "(defun h2 (s) (+ 1 (broken s)))\n(defun h3 (s) nil)\n"
            "(defun h4 (s) (format t \"~A~%\" (second s)) 3/2)\n(defun h1 (s) (apply '+ (mapcar 'boxes s)))\n");
        const model::PuzzlePtr puzzle =
            test::make(sokoban::Level{{"########", "#.    .#", "#      #", "#  $$  #", "#  @   #", "########"}});
        const search::Statistics counts = model::solve(puzzle, folder.request("hw3.lsp")).statistics;
        QVERIFY(counts.evaluator.calls > 400);  // Past the point where CLISP compiles.
        QCOMPARE(counts.expanded, test::solve(puzzle, Algorithm::astar, "displaced").statistics.expanded);
        QCOMPARE(folder.solve("sokoban", "hw3.lsp#h4").own_start_h, 1.5);
        QVERIFY(folder.printed().startsWith("(1 3 2 0 4 1)\n"));
        QCOMPARE(folder.solve("sokoban", "hw3.lsp#h2").fault->line, 7U);
        QCOMPARE(folder.solve("sokoban", "hw3.lsp#h3").fault->cause, "h3 returned NIL, which is not a number");
        folder.write(
            "a*b?/odd.lsp",
            "#| #| |# (error \"no code\") |#\n(defun h1 (s) (print 1 *terminal-io*) 7)\n(defun h2 (s) (1+ (h2 s)))");
        QCOMPARE(folder.solve("sokoban", "a*b?/odd.lsp#h1").own_start_h, 7);
        QVERIFY(folder.solve("sokoban", "a*b?/odd.lsp#h2").fault.value().cause.find("stack") != std::string::npos);
        folder.write("open.lsp", "(defun h0 (s) 0)\n\n(defun h1 (s)\n");
        QCOMPARE(folder.solve("sokoban", "open.lsp").fault->line, 3U);
    }

    void any_program_can_speak_the_protocol() {
        if (test::on_windows) QSKIP("Windows cannot start a script for /bin/sh");
        Folder folder;
        const QByteArray opening =
            "#!/bin/sh\necho puzzlescope-heuristic/1\nwhile read fact && [ \"$fact\" != load ]; do echo \"$fact\" >&2; "
            "done\necho ready\n";
        const auto write = [&](const QByteArray& answer) {
            const QString path =
                folder.write("guess", opening + "while read _ n; do for i in $(seq $n); do read state; echo " + answer +
                                          "; done; echo done; done\n");
            QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        };
        write("-2.5");
        QCOMPARE(folder.solve("open", "guess#any").own_start_h, -2.5);
        QVERIFY(folder.printed().endsWith(
            "function any\nmetric moves\nkind sokoban\nwidth 4\nheight 1\nwalls\nstorage 3\nstart 0 1\n"));
        write("hello");
        QVERIFY(folder.solve("open", "guess")
                    .fault->cause.starts_with("the process wrote 'hello' where the protocol has a number"));
    }

    void a_program_may_end_its_lines_as_windows_does() {
        Folder folder;
        const QByteArray script =
            folder
                .write(
                    "guess.py",
                    "import sys\nsys.stdout.reconfigure(newline='\\r\\n', line_buffering=True)\n"
                    "print('puzzlescope-heuristic/1')\nwhile input() != 'load': pass\nprint('ready')\n"
                    "while True:\n for _ in range(int(input().split()[1])): input(), print(1.5)\n print('done 0.1')\n")
                .toUtf8();
        const QByteArray command = '"' + own::default_python().toUtf8() + "\" \"" + script + '"';
        const QString path = folder.write("guess.bat", (test::on_windows ? "@" : "#!/bin/sh\n") + command);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        const model::SolveResult result = folder.solve("open", "guess.bat");
        QVERIFY2(!result.fault, result.fault ? result.fault->text().c_str() : "");
        QCOMPARE(result.own_start_h, 1.5);
        QCOMPARE(result.statistics.best_cost, 2);
    }

    void python_is_found_by_its_systems_names_and_is_not_empty() {
        const Folder folder;
        const auto put = [&](const QString& name, const QByteArray& content) {
            QString path = folder.write(test::on_windows ? name + ".exe" : name, content);
            QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
            return path;
        };
        const test::Variable choice("PUZZLESCOPE_PYTHON", "");
        const test::Variable path(
            "PATH", folder.scratch.filePath("store") + QDir::listSeparator() + folder.scratch.filePath("real"));
        put("store/python", "");
        put("store/python3", "");
        QCOMPARE(own::default_python(), "");
        // Each is a better choice than those before it.
        const QStringList names = test::on_windows ? QStringList{"store/PythonSoftwareFoundation.Python.3/python",
                                                                 "real/python3", "real/py", "real/python"}
                                                   : QStringList{"real/python", "real/python3"};
        for (const QString& name : names) {
            const QString program = put(name, name.startsWith("store") ? "" : "a program");
            QCOMPARE(own::default_python(), program);
        }
    }

    void a_missing_interpreter_names_its_package() {
        Folder folder;
        const QString path = folder.write("s.py", "def heuristic(s): return 0\n");
        const std::string message =
            test::message_of<model::BadRequest>([&] { own::file_heuristic({path}, "s", {.python = "/no/python"}); });
        QVERIFY(QString::fromStdString(message).contains(test::on_windows ? "python.org" : "the package python3"));
    }

    void outlines_come_from_reading_alone() {
        const own::Outline outline = own::outline_text(
            own::Language::python,
            "'''\ndef heur_quoted(s): pass\n'''\ndef heur_alternate(state, cache={1: 2, 3: 4}):\n  def heur_inner(s): "
            "state.boxes\n"
            "def heur_pair(a, b): pass\ndef fval_function(sN, weight): pass\ndef h_last(s: dict[int, int]): pass\n");
        QCOMPARE(outline.heuristics, (std::vector<own::Function>{{"heur_alternate", 4}, {"h_last", 8}}));
        QCOMPARE(outline.main, "heur_alternate");
        QVERIFY(outline.has_fval_function && outline.kind->name == "sokoban");
        QCOMPARE(own::outline_text(own::Language::lisp,
                                   "(defun h0 (s) 0)\n(DEFUN hUID(s)\n;(defun h5 (s))\n(defun h6 (a b))")
                     .main,
                 "hUID");

        Folder folder;
        const QString solution =
            folder.write("solution.py", "open('ran', 'w')\ndef heur_alternate(s): return len(s.boxes)\n");
        const QString problems =
            folder.write("test_problems.py",
                         "P = SokobanState('START', 0, None, 3, 1, (0, 0), {(1, 0): 0}, {(2, 0): 0}, frozenset())\n");
        QCOMPARE(own::problems_beside(solution, *own::outline_if_solution(solution)), problems);
        QVERIFY(!own::outline_if_solution(problems) && !QFile::exists(folder.scratch.filePath("ran")));
    }

    void every_template_is_admissible_and_knows_its_puzzle() {
        Folder folder;
        for (const model::Kind* kind : catalog::kinds()) {
            const QString path = folder.write("mine.py", QByteArray::fromStdString(own::python_template(*kind)));
            QCOMPARE(own::outline_file(path).kind, kind);
            for (const unsigned seed : {1U, 2U, 3U}) {
                const model::Audit audit =
                    model::AuditJob(test::random_puzzle(kind->name, seed), folder.request("mine.py")).run();
                QVERIFY2(audit.admissible() == true && audit.consistent() == true, kind->name.data());
            }
        }
    }

    void printing_has_a_limit() {
        own::Printout printout;
        printout.add("\x1b[2Jone\ntw");
        QCOMPARE(printout.take(), "one\n");
        for (int line = 0; line < 10'000; ++line) printout.add("o and more\n");
        const std::string rest = printout.take();
        QVERIFY(rest.starts_with("two and more\n") && rest.ends_with("the rest is left out]\n"));
        QVERIFY(rest.size() < own::Printout::limit + 100);
    }
};

QTEST_APPLESS_MAIN(FilesTest)
#include "files_test.moc"
