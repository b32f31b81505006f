// Other people's notations: each is read as it is meant, or with its assumptions said, or refused for the true cause.
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include "core/formats/paths.h"
#include "core/model/errors.h"
#include "tests/support/levels.h"
#include "tests/support/reading.h"

using namespace puzzlescope;

namespace {

/// From "goal snail", or from nothing.
formats::ReadOptions with(const QString& option) {
    formats::ReadOptions options;
    if (!option.isEmpty())
        options.choices.set(option.section(' ', 0, 0).toStdString(), option.section(' ', 1).toStdString());
    return options;
}

/// For each level its title and the fewest moves that solve it, or its fault; then the file's warnings.
QString answers(const QByteArray& text, const QString& option) {
    model::CollectionPtr levels;
    try {
        levels = formats::read_bytes(text, with(option));
    } catch (const formats::ReadError& error) {
        return QString("refused: ") + error.what();
    }
    QStringList lines;
    for (std::size_t index = 0; index < levels->size(); ++index) {
        const model::Level level = levels->level(index);
        std::string line = level.title.empty() ? "" : level.title + ": ";
        if (level.fault) {
            line += formats::locate({}, *level.fault);
        } else {
            const std::optional<Plan> plan =
                test::solve(level.puzzle, search::Algorithm::astar, {}, model::Metric::moves).plan;
            line += plan ? std::to_string(plan->size()) : "unsolvable";
        }
        for (const model::Remark& warning : level.warnings) line += " (" + warning.text + ")";
        lines << QString::fromStdString(line);
    }
    for (const model::Remark& warning : levels->warnings) lines << QString::fromStdString(formats::locate({}, warning));
    return lines.join('\n');
}

/// "<>" stands for a board that takes one move, and "…" in the answers for any part of a line.
void row(const char* name, QByteArray text, const QString& expected, const QString& option = {}) {
    QTest::newRow(name) << text.replace("<>", "#####\n#@$.#\n#####\n") << option << expected;
}

void sample(const char* name, const QString& expected) {
    row(name, test::file_bytes(test::test_path("formats/samples/") + name), expected);
}

const QString unknown = "refused: no level was found, as the notation is not known…";

void add_rush_hour_grids() {
    sample("exit.txt", "4");
    row("exit above", "4 5\n2\n   K\n..AA.\nBB...\n...P.\n...P.", "3");
    row("exit below", "4 4\n1\n.P..\n.P..\n....\n.AA.\n K", "3");
    row("exit left", "4 5\n1\n .A...\nK.A.PP\n .....\n .....", "5");
    row("exit left, rows not indented", "4 5\n1\n.A...\nK.A.PP\n.....\n.....", "5");
    row("exit left of the middle row", "3 4\n0\n ....\nK.PP.\n ....", "1");
    row("exit right, no sizes", "..A..\nPPA..K\n.....\n.....", "5");
    row("exit and spaces", "2 4\n0\nP P . . K\n. . . .", "2");
    row("X beside P", "3 4\n1\nXX..\nPP..K\n....", "2");
    row("exit out of line", "3 4\n0\n....K\nPP..\n....", "refused: line 3: the exit, K, is not in line with…");
    row("exit inside", "3 4\n1\nAA..\nPP.K\n....", "refused: line 4: the exit, K, is inside the grid…");
    row("no exit", "3 4\n1\nAA..\nPP..\n....", "refused: line 1: the goal car, P, needs one exit…");
    row("a row lost", "4 4\n1\nAA..\nPP..K\n....", "refused: line 1: the size is given as 4 rows and 4 columns…");
    row("wrong count", "2 4\n5\nPP..K\n....", "2 (the count of vehicles is 5…)");
    sample("framed.txt", "5");
    row("gap in a frame", "+----+\n|AA..|\n|.RR.\n|....|\n+----+", "1");
    row("spaces in a frame", "|  a  |\n|xxa  >\n|     |\n|     |", "5");
    row("small letters", "..o..\nxxo..\n.....\n...aa", "5");
    row("dashes for empty cells", "-----\n--B--\nAAB--\n-----", "4");
    row("text in a grid", "AA..\n..B.\nsee below\n..B.\n.CC.", "refused: line 3: 'see below' is in the middle…");
    row("slip in the last row", "AA..\n..B.\n..B.\n.?..", "refused: line 4: '?' at [1, 3] is not…");
    row("red car chosen", "AA...\n.....\n.RR..\n.....\n.....", "2", "goal-car R");
    row("no X and no A", "BB...\n.....\n.RR..\n.....\n.....", "2");
    row("vertical car chosen", "X...\nX...\n..AA\n....", "2", "goal-car x");
    row("vertical X", "X...\nX...\n.AA.\n....", "refused: …X, is vertical…--goal-car A");
    row("absent car chosen", "AA..\n....", "refused: line 1: there is no car 'Q'…", "goal-car Q");
}

void add_rush_hour_lists() {
    const QByteArray board = "ooooAAoooBBooooo";
    row("any figures", board + " 12\n" + board + " -1\n" + board + " 0.5 7 # easy", "2\n2\n2");
    row("fuel", board + "\n" + board + " A1 B0\n" + board, "2\nline 2: 'A1' after the board limits a car's fuel…\n2");
    row("word after", board + " 1\n" + board + " walls", "2\nline 2: 'walls' after the board is not understood…");
    row("label before", "Jam 3: " + board, "Jam 3: 2");
    row("slip in a line", "1 ooooooooooAAooooooooooooo\n2 ooooooooooAAo?ooooooooooo", "3\nline 2: '?' at [3, 2]…");
    row("small letters in a line", "....xx.a...a....", "3");
    sample("jams.txt", "Yard: 4\nLane: 2");
    row("broken jam", "A\n4\n0 0 h 2\n1 0 v 2\n.\nB\n4\n0 0 h 2\n2 1 w 2\n.\nC\n3\n0 0 h 2\n.",
        "A: line 4: vehicle 'A' overlaps 'X'…\nB: line 9: '2 1 w 2' is not a vehicle…\nC: 1");
    row("other columns", "colour,car,rowdy,orientation,col,row,length\nred,X,no,H,2,3,2", "3");
    row("quoted fields", "note,car,orientation,col,row,length\n\"a, \"\"b\"\"\nc\",X,H,2,3,2\n\"\",B,V,5,2,2", "4");
    row("comma among semicolons", "note;car;orientation;col;row;length\nred, small;X;H;2;3;2", "3");
    row("aside in a table", "car,orientation,col,row,length\nX,H,2,3,2\nB\nC,V,1,1,2",
        "3\nline 3: 'B' is not understood…");
    row("row for x", "car,orientation,row,col,length\nX,H,1,3,2\nB,V,3,1,2\nC,V,4,1,2",
        "refused: line 4: …changed places");
}

void add_tiles() {
    const QByteArray ordered = "\n1 2 3\n4 5 6\n7 8 0";
    sample("tiles-forms.txt", "start: 2\nwide: unsolvable");
    row("star", "1 2 3\n4 5 6\n* 7 8\ngoal:\n1 2 3\n4 5 6\n7 8 *", "2");
    row("dash", "1 - 2\n3 4 5\n6 7 8", "1");
    row("sixteen", "1 2 3 4\n5 6 7 8\n9 10 16 11\n13 14 15 12", "2");
    row("sixteen on a line", "1,2,3,4,5,6,7,8,9,10,11,12,13,14,16,15", "1");
    row("digit rows", "120\n345\n678\n\n312 045 678\n\n1023\n4567", "2\n1\n1");
    row("tall nested list", "np.array([[1, 0], [2, 3], [4, 5]])", "1");
    row("two rows of five", "1 0 2 3 4\n5 6 7 8 9", "1");
    row("first row like a size", "3 2\n1 0\n4 5\n\n3 2\n0 1\n4 5", "1", "goal second-board");
    row("slashes", "1 2 0 / 3 4 5", "2");
    row("final", "1 2 3\n4 5 6\n0 7 8\nFinal state" + ordered, "2");
    row("goal first", "goal:" + ordered + "\na:\n1 2 3\n4 5 6\n7 0 8\nb:\n1 2 3\n4 5 6\n0 7 8", "a: 1\nb: 2");
    row("END closes a board", "1 0 2 3 4 5 6 7 8\nEND\n1 2 0 3 4 5 6 7 8", "1\nEND: 2");
    row("blank last", "3\n1 2 3\n4 0 6\n7 5 8", "2", "goal blank-last");
    row("snail", "1 2 3\n8 4 0\n7 6 5", "1", "goal snail");
    row("wide snail", "1 2 3 4\n10 11 5 0\n9 8 7 6", "1", "goal snail");
    row("pairs", "1 0 2 3\n1 3 2 0\n3 2 1 0\n0 2 3 1\n0 1 2 3", "1\n2\nline 5: …has no second", "goal second-board");
    row("blank left out", "1 2 3\n4 5 6\n7 8", "refused: line 3: the last row has 2 tiles…the blank is missing…");
    row("blank as a space", "1 2 3\n4   5\n6 7 8", "refused: line 2: this row has 2 tiles…");
    row("half a row too many", "1 2 3\n4 5 0\n7 8", "refused: line 3: the last row has 2 tiles…");
    row("damaged boards keep their places", "102345678\n9 9 9 9 9 9 9 9 9\n102345677\n120345678",
        "1\nline 2: …\nline 3: the board has tile 7 twice…\n2");
    row("figure below", "1 0 2\n3 4 5\n6 7 8\noptimal: 1", "1\nline 4: 'optimal: 1' is not understood…");
}

void add_sokoban() {
    sample("spaced.txt", "2");
    sample("toronto-sized.txt", "porch: 2");
    row("robot on storage", "n\n6\n4\n######\n#A?  #\n#    #\n######", "n: 5");
    row("several robots", "n\n7\n3\n#######\n#a.? b#\n#######", "n: 2");
    const QByteArray call = "SokobanState('START', 0, None, 5, 1, ROBOTS, {(2, 0)}, {(1, 0)}, ())\n";
    row("robots in Python", QByteArray(call).replace("ROBOTS", "((0, 0), (4, 0))"), "…2");
    row("robots on one cell", QByteArray(call).replace("ROBOTS", "((0, 0), (0, 0))"),
        "refused: line 1: a robot at (0, 0) is on another piece");
    const QByteArray lists = "(setq p '((1 1 1 1 1 1 1) (1 4 0 3 2 4 1) (1 1 1 1 1 1 1)))\n";
    const QByteArray rule = "; The game is won when neither the boxes\n; nor the keeper are off a goal.\n";
    row("keeper ends anywhere", "; A square that is neither a box nor the keeper may be a goal.\n" + lists, "p: 1");
    row("keeper ends on a goal", rule + lists, "p: 4");
    row("keeper set free", rule + lists, "p: 1", "finish anywhere");
    row("finish chosen", "#######\n#. @$.#\n#######\nSolution: R", "4 (a stored solution is left out…)",
        "finish on-storage");
    row("finish in a .sok", "#######\n#. @$.#\n#######\nPlayer finish: on-storage\n\n<>", "4\n1");
    row("unknown finish", R"({"kind": "sokoban", "board": ["@$."], "finish": "home"})", "refused: …on-storage…");
    const QByteArray walled = "WWWWWW\nWkc,tW\nW,,,,W\nWWWWWW";
    row("legend", "Porch\n" + walled, "Porch: 2", "legend wall=W,floor=,,player=k,box=c,storage=t");
    row("no legend", walled, "refused: line 1: the notation of this grid is not known…--legend…");
    row("letter not in the legend", walled, "refused: line 2: 't' at [4, 1] is not in the legend…",
        "legend wall=W,floor=,,player=k,box=c");
    row("the rest is XSB", "######\n#&B .#\n# X  #\n######", "2", "legend player=&,box=B,box-on-storage=X");
    row("XSB's letters swapped", "+ + + + +\n+ * @ $ +\n+ + + + +", "1", "legend wall=+,player=*,box=@,storage=$");
    row("digits", "9,9,9,9,9\n9,1,2,3,9\n9,9,9,9,9", "1", "legend wall=9,player=1,box=2,storage=3");
    row("any script", "█████\n█☺■○█\n█████", "1", "legend wall=█,player=☺,box=■,storage=○");
    row("lists", "[['#', '#', '#', '#', '#'],\n ['#', 'S', 'B', 'T', '#'],\n ['#', '#', '#', '#', '#']]", "1",
        "legend player=S,box=B,storage=T");
    row("rows in quotes", "level = [\n  \"#####\",\n  \"#@$.#\",\n  \"#####\",\n]", "1");
    row("P, X and O are not Snowman", "######\n#PX O#\n# X O#\n######",
        "refused: line 2: …--legend player=P,box=X,storage=O");
    row("walls are not vehicles", "%%%%%\n%_cc%\n%___%\n%*_+%\n%_g_%\n%%%%%", "refused: …--legend…");
    row("text in a board", "#####\n#@$.#\n#   #\noops\n# $.#\n#####\n\n<>", "line 4: 'o' at [0, 3] is not one of…\n1");
    row("no pieces but storage", "<>\n#####\n#. .#\n#   #\n#####\n\n<>", "1\nline 5: the board has no player…\n1");
    row("any title", "9d\n\n<>\n10u\n\n<>\nTime out: part 1\n\n<>\nSet 4: Rooms\n\n<>\nL8R\n\n<>",
        "9d: 1\n10u: 1\nTime out: part 1: 1\nSet 4: Rooms: 1\nL8R: 1");
    row("a solution is no title", "<>\nR\n\n<>\nSnapshot\n\n[r]L\n\n<>", "1\n1\n1");
    row("saved game", "<>\nSaved game\nudR", "1 (the moves 'udR', below 'Saved game', are left out…)");
    row("CDATA", "<SokobanLevels><Level Id='A'><L><![CDATA[#@$.#]]></L><!-- & --></Level>", "A: 1");
    row("row without its tags", "<SokobanLevels><Level>\n<L>#@$.#</L>\n#  $.#\n</Level>",
        "refused: line 3: '#  $.#' is in no row…");
}

void add_programs() {
    sample("homework.py", "hall: 1");
    row("pairs of setq", "(setq a '((3 2 4)) n 4\n      b '((3 2 0 4)))", "a: 1\nb: 2");
    row("code in a collection's comment", "<>Comment:\nin Lisp, (setq p '((1 1 1) (3 2 0 4)))\nComment-End:", "1");
    row("half a list below a board", "<>walls = [[1, 1, 1],\n\n<>", "1\n1");
    row("a list of levels", "all = [[[3, 2, 4]], np.array([[3, 2, 0, 4]])]\nf([[3, 2, 4]])", "all: 1\nall: 2");
    // The obstacle is harmless at (0, 1), and blocks the box at (2, 0).
    const QByteArray call = "SokobanState('S', 0, None, 4, 2, (0, 0), {(1, 0): 0}, {(3, 0): 0}, frozenset(w))\n";
    const QByteArray harmless = "w = [(0, 1)]\n";
    const QString unsure = "refused: line …the value of 'obstacles' is not sure…";
    row("local name", harmless + "def f():\n    w = [(2, 0)]\n    w.append(1)\n" + call, "2");
    row("name in a class", harmless + "class A:\n    w = [(2, 0)]\n" + call, "2");
    row("annotation", "w = [(2, 0)]\nw: list = [(0, 1)]\n" + call, "2");
    row("chain", "w = [(2, 0)]\nx = 1; v = w = [(0, 1)]\n" + call, "2");
    row("only looked at", harmless + "print(len(w), w.count(1))\n" + call, "2");
    row("within its branch", "if __name__ == '__main__':\n    " + harmless + "    " + call, "2");
    for (const char* change : {"if x:\n    w = [(2, 0)]", "if x: w = []", "try:\n    w = []\nexcept E:\n    pass",
                               "for w in ws:\n    pass", "w.clear()", "shuffle(w)", "v = w\nv.append((2, 0))",
                               "del w[0]", "w[0] = (2, 0)", "w *= 0", "from other import w", "with f() as w:\n    pass",
                               "def f():\n    global w\n    w = []", "def f():\n    w.pop()\nw = [(0, 1)]"}) {
        row(QByteArray(change).simplified(), harmless + change + "\n" + call, unsure);
    }
    row("a computed problem keeps its place", harmless + call + QByteArray(call).replace("(w)", "(g(3))") + call,
        "2\nline 3: Python is never run…\n2");
    row("successors are no problems",
        harmless + "def next(self):\n    " + QByteArray(call).replace("(w)", "(self.w)") + call, "2");
}

void add_others() {
    row("whichever jug", R"({"kind": "jugs", "capacities": [3, 5], "goal": 4})", "6");
    row("more than any jug holds", R"({"kind": "jugs", "capacities": [3, 5], "goal": 6})", "refused: …cannot be 6");
    row("another program's JSON", R"([{"id": "X", "x": 1}, {"id": "A", "x": 3}])",
        "refused: line 1: this JSON is not…");
    row("three numbers", "5 3 4", unknown);
    row("vehicles as numbers", "2 5\n3 0 2 1\n1 3 2 0\n0 2 2 0", unknown);
    row("vehicles by their ends", "A,0,1,0,2\nB,3,3,4,3\nR,2,1,2,2", unknown);
    row("cells as coordinates", "5 3\n12 1 1 1 2 1 3 1 4 1 5 2 1\n1 2 3\n1 2 4\n2 2", unknown);
    row("unknown code page", "\xc4\xee\xec\n<>", "Äîì: 1\nline 1: the code page is not known…garbled…");
    row("Western code page",
        "Gr\xf6\xdf"
        "e\n<>",
        "Größe: 1");
}

/// Each assumption's value, and after a '>' those that something points to.
QString doubts(const QByteArray& text) {
    QStringList parts;
    for (const model::Assumption& assumption : formats::read_bytes(text)->level(0).assumptions) {
        if (!assumption.option.empty()) parts << QString::fromStdString(assumption.option + "=" + assumption.value);
        for (const auto& reading : assumption.readings) {
            if (!reading.reason.empty()) parts << QString::fromStdString(">" + reading.value);
        }
    }
    return parts.join(' ');
}

}  // namespace

class DialectsTest : public QObject {
    Q_OBJECT

private slots:
    void gives_the_right_answer_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("option");
        QTest::addColumn<QString>("expected");
        for (const auto add :
             {add_rush_hour_grids, add_rush_hour_lists, add_tiles, add_sokoban, add_programs, add_others})
            add();
    }

    void gives_the_right_answer() {
        QFETCH(QByteArray, text);
        QFETCH(QString, option);
        QFETCH(QString, expected);
        const QString found = answers(text, option);
        if (!test::matches(found, expected)) QCOMPARE(found, expected);
    }

    void names_the_other_reading() {
        QCOMPARE(doubts("1 0 2\n3 4 5\n6 7 8"), "goal=blank-first");
        QCOMPARE(doubts("1 2 3\n4 0 6\n7 5 8"), "goal=blank-first >blank-last");
        QCOMPARE(doubts("1 2 3\n8 4 0\n7 6 5"), "goal=blank-first >snail");
        QCOMPARE(doubts("102345678\n120345678"), "goal=blank-first >second-board");
        QCOMPARE(doubts("1 2 3\n4 5 6\n7 9 8"), "goal=blank-last");
        QCOMPARE(doubts("1,0,2,3\ngoal: 1,2,3,0"), "");
        QCOMPARE(doubts("AA...\nRRR..\nXX...\n.....\n....."), "goal-car=X");
        QCOMPARE(doubts("XX...\n.....\nAA...\n.....\n....."), "goal-car=X >A");
        QCOMPARE(doubts("AA...\n.....\nRR...\n.....\n....."), "goal-car=A >R");
        QCOMPARE(doubts("PP..K\nAA.."), "");
        QCOMPARE(doubts("######\n#PB .#\n######"), "legend= >player=P,box=B");
    }

    void says_that_a_board_is_open() {
        QVERIFY(formats::read_bytes("#####\n#@$.#\n#####")->level(0).assumptions.empty());
        QVERIFY(formats::read_bytes("#####\n#@$.#\n#  #")
                    ->level(0)
                    .assumptions.at(0)
                    .text.starts_with("The walls are not"));
    }

    void turns_a_reverse_solution_round() {
        const auto forward = [](const QByteArray& moves) {
            const model::Level level =
                formats::read_bytes("######\n#@   #\n# $ .#\n######\nSolution\n" + moves)->level(0);
            return level.solutions.empty() ? level.warnings.at(0).text
                                           : level.puzzle->write_plan(level.puzzle->start(), level.solutions[0].plan);
        };
        QCOMPARE(forward("[rrd]LLu"), "dRR");
        QCOMPARE(forward("[3r]\nld2L"), "dRR");
        QCOMPARE(forward("[rrd]L"),
                 "a stored solution is left out: it is played in reverse, and ends where the player cannot walk to");
    }

    void keeps_the_ampersand_of_a_cdata_title() {
        QCOMPARE(formats::read_bytes("<SokobanLevels><Title><![CDATA[Up & <Level >]]></Title><Level><L>@$.</L></Level>")
                     ->title,
                 "Up & <Level >");
    }

    void refuses_a_legend_that_is_none() {
        const auto refusal = [](const char* text) {
            return test::message_of<model::BadRequest>([&] { formats::Legend::parse(text); });
        };
        QCOMPARE(refusal("wall=X,box=X"), "'X' cannot stand for two things");
        QVERIFY(refusal("crate=C").starts_with("'crate' is not one of wall, floor"));
        QVERIFY(refusal("wall=,box=B").ends_with("gives no letter"));
    }

    void opens_names_that_are_not_utf8() {
        const QTemporaryDir folder;
        const std::string inner = folder.path().toStdString() + "/d\xe9j\xe0";
        QVERIFY(std::filesystem::create_directory(inner));
        test::write_file(folder.filePath("plain"), "#@$.#");
        std::filesystem::rename(folder.filePath("plain").toStdString(), inner + "/caf\xe9 \xf0\x9f\x93\xa6.sok");
        QCOMPARE(test::summary(*formats::read_path(formats::path_from_bytes(inner + "/caf\xe9 \xf0\x9f\x93\xa6.sok"))),
                 "#@$.#");
        QCOMPARE(test::summary(*formats::read_path(formats::path_from_bytes(inner)), false), "#@$.#");
        std::filesystem::remove_all(inner);
    }

    /// A block that is not a shell's is a file. It may be headed with an option, as in "```text --goal snail".
    void every_example_in_the_manual_reads_and_solves() {
        const QString manual = test::file_bytes(test::test_path("../docs/formats.md"));
        int examples = 0;
        for (const QRegularExpressionMatch& block :
             QRegularExpression("(?s)```(\\w+)(?: --([^\n]*))?\n(.*?)```").globalMatch(manual)) {
            if (block.captured(1) == "sh") continue;
            const QString found = answers(block.captured(3).toUtf8(), block.captured(2));
            QVERIFY2(QRegularExpression("^((.*: )?[1-9][0-9]*(\n|$))+$").match(found).hasMatch(),
                     qPrintable(block.captured(3) + found));
            ++examples;
        }
        QVERIFY(examples >= 12);
    }
};

QTEST_GUILESS_MAIN(DialectsTest)
#include "dialects_test.moc"
