// The rows of dialects_test.cpp: files in other people's notations, each with the answers that it must give.
#pragma once

#include <QTest>

#include "tests/support/reading.h"
#include "tests/support/systems.h"

namespace puzzlescope::test::dialects {

/// "<>" stands for a board that takes one move, and "…" in the answers for any part of a line.
inline void row(const char* name, QByteArray text, const QString& expected, const QString& option = {}) {
    QTest::newRow(name) << text.replace("<>", "#####\n#@$.#\n#####\n") << option << expected;
}

inline void sample(const char* name, const QString& expected) {
    row(name, test::file_bytes(test::test_path("formats/samples/") + name), expected);
}

inline const QString unknown = "refused: no level was found, as the notation is not known…";

inline void add_rush_hour_grids() {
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

inline void add_rush_hour_lists() {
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
    row("row for x, though lost", "car,orientation,row,col,length\nX,H,1,3,2\nB,V,3,1,2\nC,V,4,1,2\nD,H,5,3,2",
        "refused: line 4: vehicle 'C' overlaps 'B' at […]");
    row("row for x, and both fit", "car,orientation,col,row,length\nX,H,3,1,2\nB,H,5,1,2",
        "unsolvable (as read, the board is solved already or has no solution; the headings row and col may…)");
    row("columns in another order", "6\n2\n1 h 2 2 3\n2 v 3 5 1", unknown);
    row("no usual car, one that can go", "BBCC.\n.....\n.....\n.....", "refused: …name it with --goal-car C");
    row("no usual car, two that can go", "BB...\n.....\n.....\nCC...", "refused: …name it with --goal-car");
}

inline void add_tiles() {
    const QByteArray ordered = "\n1 2 3\n4 5 6\n7 8 0";
    sample("tiles-forms.txt", "start: 2\nwide: unsolvable");
    row("star", "1 2 3\n4 5 6\n* 7 8\ngoal:\n1 2 3\n4 5 6\n7 8 *", "2");
    row("dash", "1 - 2\n3 4 5\n6 7 8", "1");
    row("letter", "1 2 3\n4 5 6\nE 7 8", "2", "goal blank-last");
    row("letter on a line", "1,2,b,3,4,5,6,7,8\n1 B 2 / 3 4 5 / 6 7 8", "2\n1");
    row("letter among bare digits", "12b 345 678\n\n1b2345678", "2\n1");
    row("letter beside a blank", "1 0 2\n3 l 5\n6 7 8", "refused: line 2: 'l' is not a tile…");
    row("dashes between tiles", "1-2-0\n3-4-5\n6-7-8\n\n1-0-2-3-4-5-6-7-8\n3-1-2/E-4-5/6-7-8", "2\n1\n1");
    row("goal of another shape", "1 0 2\n3 4 5", "refused: …not the same shape…", "goal 0,1/2,3/4,5");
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

inline void add_sokoban() {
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
    row("rows in quotes", "level = [\n  \"#####\",\n  \"#@$.#\",\n  \"#####\",\n]", "level: 1");
    row("P, X and O are not Snowman", "######\n#PX O#\n# X O#\n######",
        "refused: line 2: …--legend player=P,box=X,storage=O");
    row("walls are not vehicles", "%%%%%\n%_cc%\n%___%\n%*_+%\n%_g_%\n%%%%%", "refused: …--legend…");
    row("text in a board", "#####\n#@$.#\n#   #\noops\n# $.#\n#####\n\n<>", "line 4: 'o' at [0, 3] is not one of…\n1");
    row("no pieces but storage", "<>\n#####\n#. .#\n#   #\n#####\n\n<>", "1\nline 5: the board has no player…\n1");
    row("any title", "9d\n\n<>\n10u\n\n<>\nTime out: part 1\n\n<>\nSet 4: Rooms\n\n<>\nL8R\n\n<>",
        "9d: 1\n10u: 1\nTime out: part 1: 1\nSet 4: Rooms: 1\nL8R: 1");
    row("a solution is no title", "<>\nR\n\n<>\nSnapshot\n\n[r]L\n\n<>", "1\n1\n1");
    row("saved game", "<>\nSaved game\nudR", "1 (the moves 'udR', below 'Saved game', are left out…)");
    row("a row of stored boxes", "#BBB#\n#@$.B\nB   B\nBBBBB\n\nBBBBB\n#@$.#\n#####", "1\n1");
    row("a counted row that ends in one", "5#\n#@$.#\n3#2B", "1");
    row("titles like such rows", "B\n<>\n12B\n<>\n#2B\n<>", "B: 1\n12B: 1\n#2B: 1");
    row("CDATA", "<SokobanLevels><Level Id='A'><L><![CDATA[#@$.#]]></L><!-- & --></Level>", "A: 1");
    row("row without its tags", "<SokobanLevels><Level>\n<L>#@$.#</L>\n#  $.#\n</Level>",
        "refused: line 3: '#  $.#' is in no row…");
}

inline void add_programs() {
    sample("homework.py", "hall: 1");
    row("pairs of setq", "(setq a '((3 2 4)) n 4\n      b '((3 2 0 4)))", "a: 1\nb: 2");
    row("code in a collection's comment", "<>Comment:\nin Lisp, (setq p '((1 1 1) (3 2 0 4)))\nComment-End:", "1");
    row("half a list below a board", "<>walls = [[1, 1, 1],\n\n<>", "1\n1");
    row("a list of levels", "all = [[[3, 2, 4]], np.array([[3, 2, 0, 4]])]\nf([[3, 2, 4]])",
        "all: 1\nall: 2\nline 2: this list is given to some code…left out");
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

inline void add_lists() {
    const QString codes = "legend wall=1,floor=0,player=4,box=3,storage=2";
    sample("rooms.js", "rooms[0]: 2\nrooms[1]: 5");
    row("C", "int map[3][5] = {  /* it's [1] */\n{1,1,1,1,1}, // top\n{1,4,3,2,1},\n{1,1,1,1,1}};", "map: 1", codes);
    row("Java", "class A { void f() {\nadd(new int[][] {new int[] {1,1,1,1,1}, {1,4,3,2,1}, {1,1,1,1,1}});\n}}", "1",
        codes);
    row("one long list", "const room: number[] = [\n1,1,1,1,1,\n1,4,3,2,1,\n1,1,1,1,1];", "room: 1", codes);
    row("foreign JSON", "{\"hall\": [[1,1,1,1,1], [1,4,3,2,1], [1,1,1,1,1]]}", "hall: 1", codes);
    const QByteArray fits = "a = [[1,1,1,1,1], [1,3,2,4,1], [1,1,1,1,1]]\n";
    row("a list that does not fit keeps its number",
        fits + "b = [[0,0,0,0,0,0], [0,1,1,1,1,0], [1,3,3,2,4,1], [0,1,1,1,1,0]]\n" + fits +
            "c = [[1,1,1,1,1], [1,3,2,40,1], [1,1,1,1,1]]\n" + fits,
        "a: 1\nb: line 2: there is a second player…--legend\na: 1\nc: line 4: …found '40'\na: 1");
    row("a table that is no board", fits + "steps = [[0, 1], [1, 0]]\ncosts = [[10, 20, 30], [7, 8, 9], [4, 5, 60]]",
        "a: 1\nline 3: this list is not a board…left out");
    row("lists of row strings",
        "import os\nnames = ['a', 'bc', 'def']\nfirst = ['#####',\n  '#@$.#',  # it's short\n  '#####']\n"
        "more = [[\"######\", \"#@$ .#\", \"######\"],\n[list('#######'), list('#@$  .#'), list('#######')]]\n",
        "first: 1\nmore: 2\nmore: 3");
    row("row strings in braces",
        "String[][] all = {{\"#####\", \"#@$.#\", \"#####\"},\n{\"#####\", \"#@$o#\", \"#####\"}};",
        "all: 1\nall: line 2: 'o' at [3, 1] is not in the legend…");
    row("nor are vehicles", "[\"..B.\",\n \"XXB.\",\n \"....\",\n \"....\"]", "4…");
    row("tiles in lists are not Sokoban", "a = [[1, 0, 2], [3, 4, 5], [6, 7, 8]]", "a: 1");
}

inline void add_pddl() {
    const QByteArray problem = test::file_bytes(test::test_path("formats/samples/problem.pddl"));
    const auto changed = [&](const char* from, const char* to) { return QByteArray(problem).replace(from, to); };
    row("main track", problem, "bend: 3");
    row("in capitals, twice", problem.toUpper() + problem, "BEND: 3\nbend: 3");
    row("one way", changed("(MOVE-DIR b a dir-left)", ""), "refused: …not those of a grid of floor and walls");
    row("hexagons", changed("dir-down)", "dir-southeast)"), "refused: …'southeast' is not one of the four directions…");
    row("two players", changed("(clear c)", "(at player-02 c)"), "refused: …has 2 players…");
    row("another goal", changed("(at-goal s)", "(not (at-goal s))"), "refused: …'(not)' is not part of…");
    row("another domain", "(define (problem p) (:init (on a b)))", "refused: line 1: '(on a b)' is not part of…");
    row("domain", "(define (domain sokoban) (:action move))", "refused: this PDDL is a domain…");

    // A floor of 4x3, where the cell at the top right has neighbours, but is not clear.
    QString typed =
        "(define (problem own) (:domain typed-sokoban) (:init (at-robot f0-0) (at one f1-0) (at two f1-1)\n";
    for (int cell = 0; cell < 12; ++cell) {
        const auto place = [](int at) { return QString("f%1-%2").arg(at % 4).arg(at / 4); };
        const QString both_ways = "(adjacent %1 %2 %3) (adjacent %2 %1 %4)\n";
        if (cell % 4 < 3) typed += both_ways.arg(place(cell), place(cell + 1), "right", "left");
        if (cell < 8) typed += both_ways.arg(place(cell), place(cell + 4), "down", "up");
        if (cell != 1 && cell != 3 && cell != 5) typed += "(clear " + place(cell) + ")";
    }
    row("learning track", typed.toUtf8() + ") (:goal (and (at one f2-0) (at two f1-2))))", "own: 2");
    row("each box has its place", typed.toUtf8() + ") (:goal (and (at one f1-2) (at two f2-0))))", "own: unsolvable");
}

inline void add_puzzlescript() {
    const QByteArray game = test::file_bytes(test::test_path("fuzz/inputs/levels/puzzlescript.txt"));
    const auto changed = [&](const char* from, const char* to) { return QByteArray(game).replace(from, to); };
    const QString other_game = "refused: line …this PuzzleScript game is not plain Sokoban: ";
    row("PuzzleScript", game, "First (easy): 2\n4");
    row("won by the crates", changed("all Spot on Barrel", "All Barrel on Spot"), "First (easy): 2\n4");
    row("a letter of no object", changed("wpb.ow", "wpbzow"), "First (easy): line …'z' is not in the game's LEGEND\n4");
    row("a target too many", changed("wpb.ow", "wpboow"), "First (easy): line …too few crates\n4");
    row("pulling", changed("[ > Player | Barrel ]", "[ < Player | Barrel ]"), other_game + "it has the rule…");
    row("one way only", changed("[ > Player | Barrel ]", "left [ > Player | Barrel ]"),
        other_game + "it has the rule…");
    row("won otherwise", changed("all Spot on", "some Spot on"), other_game + "it is won by…");
}

/// What is suggested for a grid is tried first.
inline void add_legends() {
    const auto suggests = [](const char* name, const QByteArray& text, const QString& legend) {
        row(name, text, "refused: line …the notation of this grid is not known…perhaps with --legend " + legend);
    };
    const QString no_value = "refused: line …with --legend, as PART=LETTER for wall, floor, player, box and storage; ";
    suggests("box and storage, by where they stand", "WWWWWW\nWMT.BW\nW.T.BW\nWWWWWW",
             "wall=W,floor=.,player=M,box=T,storage=B");
    suggests("pieces side by side", "xxxxxx\nxggoox\nxoccox\nxoopox\nxoooox\nxxxxxx",
             "wall=x,floor=o,player=p,box=c,storage=g");
    suggests("stars for storage", "######\n#@$ *#\n# $ *#\n######", on_windows ? "\"storage=*\"" : "'storage=*'");
    suggests("commas for floor", "++++++\n+OO,,+\n+,XX,+\n+,,A,+\n+,,,,+\n++++++",
             "wall=+,floor=,,player=A,box=X,storage=O");
    suggests("a letter for what is outside",
             "9 9 9 9 9 9 9\n9 1 1 1 1 1 1\n1 4 0 3 0 2 1\n1 0 0 3 0 2 1\n1 1 1 1 1 1 1",
             "wall=1,floor=09,player=4,box=3,storage=2");
    suggests("a letter that only a later level has",
             "a = [[1,1,1,1,1,1], [1,4,3,0,2,1], [1,0,3,0,2,1], [1,1,1,1,1,1]]\n"
             "b = [[1,1,1,1,1,1], [1,4,3,0,2,1], [1,0,3,0,2,1], [1,5,0,0,0,1], [1,1,1,1,1,1]]",
             "wall=1,floor=0,player=4,box=3,storage=2,box-on-storage=5");
    row("either way round", "WWWWWWW\nW.....W\nW.C.D.W\nW..M..W\nW.....W\nWWWWWWW",
        no_value + "more than one legend fits");
    row("lost either way", "WWWWWW\nWC..DW\nW.M..W\nWC..DW\nWWWWWW",
        no_value + "no legend that was tried makes a sound level");
}

inline void add_others() {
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

}  // namespace puzzlescope::test::dialects
