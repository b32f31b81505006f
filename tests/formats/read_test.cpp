// How each format is read: the samples, the ways people write them, and what is said of broken ones.
#include <QTemporaryDir>
#include <QTest>

#include "core/model/errors.h"
#include "tests/support/levels.h"
#include "tests/support/reading.h"

using namespace puzzlescope;

namespace {

/// "<>" in either text stands for a small board, and "…" in the reading for any part of a line.
void row(const char* name, QByteArray text, QString reading) {
    QTest::newRow(name) << text.replace("<>", "#####\n#@$.#\n#####\n") << reading.replace("<>", "#####/#@$.#/#####");
}

void sample(const char* name, const QString& reading) {
    row(name, test::file_bytes(test::test_path("formats/samples/") + name), reading);
}

void add_samples() {
    const QString room = "######/#    #/#@$ .#/#.$  #/######";
    sample("collection.sok", "Café: " + room + "\nCorridor: <>");
    sample("collection.slc", "Café: " + room);
    sample("homework.lsp", "room: " + room);
    sample("toronto.txt", "######/#    #/#@$ .#/#.$ *#/######");
    sample("snowman.txt", "#######/#?s   #/#  m b#/#######");
    sample("problems.py",
           "Problem 0: Thaw: #######/#?s  ##/### A #/#######\n"
           "Problem 1: ######/#@$ .#/#  $.#/######/boxes [2, 1] go to [4, 1]/boxes [3, 2] go to [4, 2] [4, 1]\n"
           "jam: ...B./AA.B./...B./goal: A to [4, 1], heading W; the board wraps/A=gv, B=1");
    sample("database.txt", "....../..B.../AAB.../....../#.CCC./....../goal: A to [5, 2], heading E\n…");
    sample("grid.txt", "..B../XXB../...AA/goal: X to [4, 1], heading E");
    sample("vehicles.csv", "....../...B../AA.B../...B../....../....../goal: A to [5, 2], heading E/A=X, B=AB");
    sample("tiles-list.txt", "1 _ 2/3 4 5/6 7 8\n 1  2  3  _/ 4  5  6  7/ 8  9 10 11/12 13 14 15");
    sample("tiles-grid.txt", "1 2 3/4 _ 5");
}

void add_sokoban_boards() {
    row("other letters", "-####_\n##Pb-#\n#-B--#\n######", " #### /##+$ #/# *  #/######");
    row("groups", "2(7#|)#@2(-$)#|#2.3-#|7#", "#######/#######/#@ $ $#/#..   #/#######");
    row("quoted and indented", "> >  #####\n> >  #@$.#\n> >  #####", "<>");
    row("tabs", "\t###\n#########@#\n\t#$#\n\t#.#\n\t###",
        "        ###/#########@#/        #$#/        #.#/        ###");
    row("floor row inside", "###\n---\n<>---", "###/   /<>");
    row("double spaced", "#####\n\n#@$.#\n\n#####\n\n\n#####\n\n#.$@#\n\n#####\n", "<>\n#####/#.$@#/#####");
    row("decoration", "########\n#@$.#$*#\n########", "########/#@$.# *#/########");
    row("rules and banners", "##########\n# My set #\n##########\n\n<>\n* * *\n\n<>", "<>\n<>");
    row("board in a comment", "<>Comment:\n\n<>Comment-End:\n\n; #@$.#\n", "<>");
    row("comment on one line", "<>Comment: easy\n\n<>Comment:\nhard\nComment-End:", "<>\n<>");
    row("robot hides storage", "#####\n#?* #\n#####", "#####/#+$ #/#####");
    row("terminal colours", "#####\n#?\x1b[36m*\x1b[0m.#\n#####", "<>");
    row("bare Lisp", "'((3 2 0 4))", "@$ .");
    row("Python rows", "s1 = [[1, 1, 1],  # top\n [3, 2, 4]]", "s1: ###/@$.");
    row("bare ampersand", "<SokobanLevels><Level Id='A & &b;'><L>#@$.#</L></Level>", "A & &b;: #@$.#");
    row("entity", "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><SokobanLevels><Level Id='&e;'><L>@$.</L></Level>", "&e;: @$.");
}

void add_titles() {
    row("like rows", "30-8-55\n\n<>\n#50 (3)\n<>\nDull\n\n<>", "30-8-55: <>\n#50 (3): <>\nDull: <>");
    row("key wins", "; 1\n<>Title: Real\n\n<>", "Real: <>\n<>");
    row("header is not a title", "Title: Set\nAuthor: Us\n\n<>", "<>");
    row("keys above", "Title: One\n<>\nTitle: Two\nAuthor: Us\n<>", "One: <>\nTwo: <>");
    row("below", "<>; 1\n\n<>; 2\n", "1: <>\n2: <>");
    row("nickname", "; 1\n\n<>\n; 2\n'Short'\n\n<>", "1: <>\n2: <>");
    row("with a colon", "Level 1: the start\n<>", "Level 1: the start: <>");
    row("solution is not a title", "<>\nSolution\nR\n\n<>", "<>\n<>");
    row("controls", "\x1b]0;x\a<b>Hi\x07\xc2\x9b\xe2\x80\xae</b>\n<>", "<b>Hi</b>: <>");
    row("escapes in JSON", R"({"kind": "sokoban", "title": "a\u001b[2Jb\nc", "board": ["@$."]})", "ab c: @$.");
    row("Windows-1252", "\x93Hi\x94 \x80\n<>", "“Hi” €: <>");
}

void add_rush_hour_and_tiles() {
    row("spaced grid", "Expert\nA A . . B .\n. . . . B .", "Expert: AA..B./....B./goal: A to [5, 0], heading E");
    row("two grids", "AA..\n....\n\n....\n.AA.", "AA../..../goal…\n..../.AA./goal…");
    row("bare lines", "ooooAAoooooooooo\nAAoooooooooooooo", "..../AA../…\nAA../…");
    row("grid as wide as a line", "AA..............\n..............BB\n................",
        "AA............../…heading E");
    row("CSV grows", "X,H,1,1,2\nB,V,8,1,2", "XX.....B/.......B/…goal: X to [7, 0], heading E");
    row("CSV by header", "Length;Row;Col;Orientation;Car\n2;1;3,0;h;\"X\"\n;;;;", "..XX../…");
    row("rectangle is not two lines", "1 2 3 0\n4 5 6 7", "1 2 3 _/4 5 6 7");
    row("2x2 lines", "1 0 2 3\n2 1 0 3", "1 _/2 3\n2 1/_ 3");
    row("grid that starts whole", "3\n1 2 x\n3 4 5\n6 7 8", "1 2 _/3 4 5/6 7 8");
    row("grids one on another", "1 2 .\n3 4 5\n6 7 8\n. 1 2\n3 4 5\n6 7 8", "1 2 _/3 4 5/6 7 8\n_ 1 2/3 4 5/6 7 8");
    row("number that fits", "9 1 0 2 3 4 5 6 7 8", "1 _ 2/3 4 5/6 7 8");
    row("figures after", "7. 1 0 2 3 4 5 6 7 8 1 12", "1 _ 2/3 4 5/6 7 8");
    row("sized line and goal", "2x3\n1 0 2 3 4 5\n1 2 3 4 5 0", "1 _ 2/3 4 5");
    row("labelled list", "easy = [[1, 0, 2], [3, 4, 5], [6, 7, 8]]", "easy: 1 _ 2/3 4 5/6 7 8");
    row("digits", "102345678", "1 _ 2/3 4 5/6 7 8");
}

void add_python() {
    const QByteArray cars = "cars = [['g', (0, 0), 1, True, True]]\n";
    const QByteArray call = "make_init_state((1, 3), cars, (2, 0), 'E')\n";
    row("keywords", cars + "m.make_init_state((1, 3), cars, goal_direction='E', goal_entrance=(2, 0))", "g../…");
    row("grown list", cars + "cars += [['h', (1, 0), 1, True, False]]\n" + call, "gh./…");
    row("parameter hides a name", cars + "def f(cars):\n  " + call + "s = " + call, "s: g../…wraps");
    row("changed list", cars + "cars.append(x)\n" + call, "refused: line 3: no level was found: Python is never run…");
    row("no board", "SokobanState('S', 6, None, None, None, None, None, None, None)", "refused: line 1: no level…");
    row("storage on an obstacle", "SokobanState('S', 0, None, 4, 1, (0,0), {(1,0): 0}, {(2,0): 0, (3,0): 0}, [(3,0)])",
        "######/#@$.##/######");
}

void add_faults() {
    row("empty", " \n", "refused: it is empty…");
    row("prose", "Dear reader,\nthere are 2 things.", "refused: no level was found…");
    row("archive", QByteArray("PK\3\4\0\0\1rest", 11), "refused: this is not a text file…");
    row("one of three", "<>\n#####\n# $.#\n#####\n\n<>", "<>\nline 5: the board has no player (@)\n<>");
    row("typo", "<>\n#####\n#@$o#\n#####", "<>\nline 6: 'o' at [3, 1] is not one of…");
    row("two players", "#####\n#@$.#\n#  @#\n#####", "refused: line 3: there is a second player at [3, 2]");
    row("hidden X", "#######\n#?s mb#\n#######", "refused: line 1: the picture shows no…\"destination: [3, 1]\"…");
    row("box on wrong storage", "#####\n#?x.#\n#####", "refused: line 2: 'x' is a box on storage that it may not…");
    row("Lisp code", "(setq p '((1 1 1)\n(1 7 1)))", "refused: line 2: expected a code from 0 to 6, but found '7'…");
    row("XML", "<SokobanLevels>\n<Level><L>@$.</Level>\n<Level><L>@$.</L></Level>",
        "line 2: this is not valid XML…\n@$.");
    row("bent vehicle", "AA.B\n..BB\n....", "refused: line 2: vehicle 'B' is not one straight run…");
    row("short line", "1 ooooAAoooooooooo 3\n1 ooooAAooooooooo 3", "…\nline 2: the board has 15 cells…");
    row("CSV overlap", "car,orientation,col,row,length\nX,H,1,1,2\nB,V,2,1,2",
        "refused: line 3: vehicle 'B' overlaps…");
    row("CSV column", "car,orientation,col,row\nX,H,1,1", "refused: line 2: the row has no length…");
    row("repeated tile", "1 0 2\n3 4 5\n6 7 7", "refused: line 3: the board has tile 7 twice, and no 8");
    row("word for a tile", "1,0,2,3,4,5,6,7,8\nn/a,0,2,3,4,5,6,7,8", "1 _ 2/…\nline 2: 'n/a' is not a tile…");
    row("missing tile", "1,0,2,3,4,5,6,7", "refused: line 1: 8 tiles do not fill a square…");
    row("off the board", "\nSnowmanState('S', 0, None, 2, 2, (5, 0), {}, [], (0, 0))",
        "refused: line 2: the robot at (5, 0) is off the board");
    row("newer", R"({"format": "puzzlescope/2", "levels": []})", "refused: line 1: the format is puzzlescope/2…");
    row("JSON syntax",
        "[{\"kind\": \"sokoban\",\n\"board\" [\"@$.\"]},\n{\"kind\": \"sokoban\", \"board\": [\"@$.\"]}]",
        "line 2: this is not valid JSON…\n@$.");
    row("JSON row", "{\"kind\": \"sokoban\", \"board\": [\n\"@$.\",\n\"@\"]}", "refused: line 3: there is a second…");
    row("JSON type", R"({"kind": "tiles", "width": "3"})", "refused: line 1: \"width\" needs a whole number");
}

void add_limits() {
    const QString too_large = "refused: line …limit of 250x250…";
    row("count", "99999999999999999999#|#@$.#|5#", too_large);
    row("counts multiplied", "99(99(99(99(99#))))|#@$.#|5#", too_large);
    row("rows", "#@$.#\n" + QByteArray("#   #\n").repeated(250), too_large);
    row("Lisp row", "(setq p '((" + QByteArray("1 ").repeated(251) + ")))", too_large);
    row("rectangle", "SokobanState('S', 0, None, 4, 4, (0, 0), {}, {}, generate_coordinate_rect(0, 99999, 0, 99999))",
        too_large);
    row("doubling",
        "a = [(1, 1)]\n" + QByteArray("a = a + a\n").repeated(99) + "SokobanState(0, 0, 0, 4, 4, (0, 0), {}, {}, a)",
        too_large);
    row("tiles", QByteArray::fromStdString([] {
            std::string text;
            for (int tile = 0; tile < 17 * 17; ++tile) text += std::to_string(tile) + (tile % 17 == 16 ? "\n" : " ");
            return text;
        }()),
        "refused: …limit of 16x16");
    for (const QByteArray start : {"(setq p '", "SokobanState", "{\"levels\": "}) {
        row(start.constData(), start + QByteArray(100, start[0] == '{' ? '[' : '('),
            "refused: line 1: the nesting…64…");
    }
}

}  // namespace

class ReadTest : public QObject {
    Q_OBJECT

private slots:
    void the_installed_header_reads_files_and_texts() {
        QCOMPARE(test::summary(*formats::load_file(test::test_path("formats/samples/snowman.txt").toStdString())),
                 "#######/#?s   #/#  m b#/#######");
        const auto is_solved = [](const formats::LoadOptions& options) {
            const model::PuzzlePtr puzzle = formats::load_text("1 2 3\n4 5 6\n7 8 0\n", options)->level(0).puzzle;
            return puzzle->is_goal(puzzle->start());
        };
        QVERIFY(is_solved({{"goal", "blank-last"}}));
        QVERIFY(!is_solved({{"goal", "blank-first"}}));
        QVERIFY_THROWS_EXCEPTION(model::BadRequest, is_solved({{"goal", "sideways"}}));
        QVERIFY(test::message_of<formats::ReadError>([] {
                    formats::load_file("none.sok");
                }).starts_with("none.sok: cannot be opened"));
        QVERIFY(test::message_of<formats::ReadError>([] {
                    formats::load_text("\n#####\n# $.#\n#####\n");
                }).starts_with("line 2: "));
    }

    void reads_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("reading");
        for (const auto add : {add_samples, add_sokoban_boards, add_titles, add_rush_hour_and_tiles, add_python,
                               add_faults, add_limits}) {
            add();
        }
    }

    void reads() {
        QFETCH(QByteArray, text);
        QFETCH(QString, reading);
        const QString found = test::summary(text);
        if (!test::matches(found, reading)) QCOMPARE(found, reading);
    }

    void keeps_notes_and_solutions() {
        const model::CollectionPtr levels = formats::read_path(test::test_path("formats/samples/collection.sok"));
        QCOMPARE(levels->title, "Small rooms");
        QCOMPARE(levels->author, "Puzzlescope");
        const model::Level first = levels->level(0);
        QCOMPARE(first.comment, "The first box goes\nall the way.");
        QCOMPARE(first.solutions.at(0).name, "Solution 4/3");
        QCOMPARE(first.puzzle->write_plan(first.puzzle->start(), first.solutions.at(0).plan), "RRdL");
        QCOMPARE(levels->level(1).par, 1);
        QCOMPARE(formats::read_path(test::test_path("formats/samples/database.txt"))->level(0).par, 2);
    }

    void keeps_only_true_solutions() {
        const model::Level level = formats::read_bytes(
                                       "#@$           .#\nSolution\n1\\n\nSolution: L\n\n"
                                       "Saved game\nR\n\nSolution:\n\nr1\n0rr\n")
                                       ->level(0);
        QCOMPARE(level.solutions.size(), 1U);
        QCOMPARE(level.solutions[0].plan.size(), 12U);
        QCOMPARE(level.warnings.size(), 2U);
        QCOMPARE(formats::locate("f", level.warnings[0]), "f:4: a stored solution is left out: step 1 is illegal");
    }

    void takes_a_csv_size_from_the_name() {
        const QByteArray table = "car,orientation,col,row,length\nX,H,1,1,2\nB,V,8,1,2";
        QVERIFY(test::summary(table, {.file_name = "4x4/jam9x9_2.csv"}).startsWith("XX.....B./"));
        QCOMPARE(
            test::summary(table, {.file_name = "jam6x6.csv"}),
            "refused: jam6x6.csv:3: vehicle 'B' starts off the board, at [7, 0]; the size comes from the file's name");
    }

    void settles_the_goal_of_tiles() {
        const auto goal_of = [](const model::Level& level) {
            return dynamic_cast<const tiles::Puzzle&>(*level.puzzle).level().goal;
        };
        QVERIFY(goal_of(formats::read_bytes("1 2\n0 3")->level(0)).empty());
        const formats::ReadOptions chosen{.choices = {formats::parse_tile_goal("3,2,1,0")}};
        QCOMPARE(goal_of(formats::read_bytes("1 2\n0 3", chosen)->level(0)), std::vector({3, 2, 1, 0}));
        QCOMPARE(goal_of(formats::read_bytes("1,2,0,3\ngoal: 1,2,3,0", chosen)->level(0)), tiles::blank_last(4));

        const QByteArray solved =
            R"({"kind": "tiles", "width": 2, "tiles": [1, 0, 2, 3], "par": 1, "solutions": [{"plan": "L"}]})";
        const model::Level changed = formats::read_bytes(solved, chosen)->level(0);
        QVERIFY(changed.solutions.empty() && !changed.par);
        QCOMPARE(changed.warnings.at(0).text, "a stored solution is left out: it is for another goal");
    }

    void reports_progress_and_stops() {
        const QByteArray list = QByteArray("01 ooooooooooooAAoooooooooooooooooooooo 5\n").repeated(20000);
        std::vector<double> shares;
        QCOMPARE(formats::read_bytes(list, {.progress = [&](double share) { shares.push_back(share); }})->size(),
                 20000U);
        QVERIFY(shares.size() > 2 && std::ranges::is_sorted(shares) && shares.back() < 1);
        std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(
            formats::ReadCancelled,
            formats::read_bytes(list, {.progress = [&](double) { stop.request_stop(); }, .stop = stop.get_token()}));
    }

    void reads_a_folder() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("maps"));
        const auto put = [&](const char* name, const QByteArray& bytes) {
            test::write_file(folder.filePath("maps/") + name, bytes);
        };
        put("set10.sok", "#@$ .#\nTitle: Long");
        put("set2.sok", "; 2\n\n#@$.#");
        put("set2.sol", "r\n");
        put("set3.xsb", "#@$$.#");
        put("Set4.txt", "#@$.#\n\n#.$@#");
        put("readme.txt", "Levels.");
        put("logo.png", QByteArray("\x89PNG\0\0\0\1x", 9));
        const model::CollectionPtr levels = formats::read_path(folder.path());
        QCOMPARE(test::summary(*levels),
                 "set2: #@$.#\nset3: set3.xsb:1: the board has 2 boxes but only 1 storage cell\n"
                 "Set4: 1: #@$.#\nSet4: 2: #.$@#\nset10: Long: #@$ .#");
        QCOMPARE(levels->level(0).solutions.size(), 1U);
        QCOMPARE(formats::read_path(folder.filePath("maps/set2.sok"))->level(0).solutions.size(), 1U);
    }

    void refuses_a_file_past_the_limit() {
        const QTemporaryDir folder;
        test::write_file(folder.filePath("big"), "#@$.#");
        QVERIFY(QFile::resize(folder.filePath("big"), (256 << 20) + 1));
        const auto message = [&](const char* name) {
            return QString::fromStdString(
                test::message_of<formats::ReadError>([&] { formats::read_path(folder.filePath(name)); }));
        };
        QVERIFY(message("big").contains("big: the file is past the limit of 256 MB"));
        QVERIFY(message("absent").contains("absent: cannot be opened"));
    }
};

QTEST_GUILESS_MAIN(ReadTest)
#include "read_test.moc"
