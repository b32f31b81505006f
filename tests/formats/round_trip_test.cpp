// Nothing is lost when a file is saved again, by another program or by one of our writers.
#include <QDir>
#include <QStringEncoder>
#include <QTest>

#include "core/formats/native.h"
#include "core/formats/write.h"
#include "tests/support/fuzz_checks.h"
#include "tests/support/levels.h"
#include "tests/support/reading.h"

using namespace puzzlescope;

namespace {

QFileInfoList files_in(const QString& folder) {
    return QDir(test::test_path(folder)).entryInfoList(QDir::Files);
}

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool marked = false) {
    return QStringEncoder(encoding, marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(text);
}

/// Each has the same levels, titles and notes as the text.
std::map<std::string, QByteArray> saved_again(const QString& text) {
    const auto with_ends = [&](const char* end) { return QString(text).replace("\n", end).toUtf8(); };
    return {{"byte-order mark", encoded(text, QStringConverter::Utf8, true)},
            {"UTF-16", encoded(text, QStringConverter::Utf16LE, true)},
            {"UTF-16 big-endian", encoded(text, QStringConverter::Utf16BE, true)},
            {"UTF-16 unmarked", encoded(text, QStringConverter::Utf16LE)},
            {"Windows-1252", text.toLatin1()},
            {"CR LF", with_ends("\r\n")},
            {"CR", with_ends("\r")},
            {"trailing spaces", with_ends(" \t \n")},
            {"no last line end", text.trimmed().toUtf8()},
            {"blank lines around", ("\n \n" + text + "\n\n \n").toUtf8()},
            {"no-break spaces", QString(text).replace(' ', QChar::Nbsp).toUtf8()},
            {"Markdown", ("```text\n" + text + "```\n").toUtf8()}};
}

model::Position wander(const model::Puzzle& puzzle, std::mt19937& random) {
    model::Position position = puzzle.start();
    for (int step = 0; step < 12; ++step) {
        const std::vector<Action> actions = puzzle.actions(position);
        if (!actions.empty()) puzzle.apply(position, actions[random() % actions.size()]);
    }
    return position;
}

/// With text that looks like boards, keys and moves.
model::LevelList random_collection(std::string_view kind, unsigned seed) {
    const std::vector<std::string> texts{"",    "Café \"1\"", "30-8-55",  "#@$.#", "Title: other", "lurd",
                                         "; 2", "> a\\b",     "Set 2: a", "12d",   "Solution"};
    std::mt19937 random(seed);
    const auto text = [&] { return texts[random() % texts.size()]; };
    model::LevelList list;
    list.title = text();
    list.author = text();
    list.comment = text();
    for (unsigned index = 0; index < 4; ++index) {
        model::Level level{.puzzle = test::random_puzzle(kind, seed * 4 + index), .title = text(), .author = text()};
        level.comment = random() % 2 == 0 ? text() : "first\n\n" + text() + "\nlast";
        if (random() % 2 == 0) level.par = static_cast<Cost>(random() % 50);
        if (const auto plan = test::solve(level.puzzle, search::Algorithm::greedy).plan)
            level.solutions = {{text(), *plan}};
        list.levels.push_back(level);
    }
    return list;
}

model::LevelList list_of(model::Level level) {
    model::LevelList list;
    list.levels = {std::move(level)};
    return list;
}

}  // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void a_sample_saved_again_reads_the_same_data() {
        QTest::addColumn<QString>("text");
        for (const QFileInfo& file : files_in("formats/samples")) {
            QTest::newRow(qPrintable(file.fileName())) << QString::fromUtf8(test::file_bytes(file.filePath()));
        }
    }

    void a_sample_saved_again_reads_the_same() {
        QFETCH(QString, text);
        const model::CollectionPtr original = formats::read_bytes(text.toUtf8());
        for (const auto& [name, bytes] : saved_again(text)) {
            QVERIFY2(formats::write_native(*formats::read_bytes(bytes)) == formats::write_native(*original),
                     name.c_str());
        }
        for (const QString& changed :
             {"My levels\n" + text, "My levels\n\n" + text, QString(text).replace("\n", "\n\n")}) {
            QCOMPARE(test::summary(*formats::read_bytes(changed.toUtf8()), false), test::summary(*original, false));
        }
    }

    void a_table_reads_the_same_from_any_spreadsheet() {
        const QByteArray table = test::file_bytes(test::test_path("formats/samples/vehicles.csv"));
        const auto with = [&](const char* from, const char* to) { return QByteArray(table).replace(from, to); };
        for (const QByteArray& changed : {with(",", ";"), with(",", "\t"), with(",", " , "), with("\n", ",,\n,,,,\n"),
                                          table.toUpper(), with(",H", ",h"), "sep=;\n" + with(",", ";")}) {
            QCOMPARE(test::summary(changed), test::summary(table));
        }
        QCOMPARE(test::summary(table.toLower()).toLower(), test::summary(table).toLower());
    }

    void native_keeps_everything() {
        for (const char* kind : {"snowman", "sokoban", "rushhour", "tiles", "jugs", "robots"}) {
            for (unsigned seed = 0; seed < 10; ++seed) {
                const model::LevelList list = random_collection(kind, seed);
                const model::CollectionPtr back = formats::read_bytes(formats::write_native(list));
                compare(*back, list);
                QCOMPARE(formats::level_to_json(formats::level_from_json(formats::level_to_json(list.levels[0]))),
                         formats::level_to_json(list.levels[0]));
            }
        }
    }

    void sok_keeps_everything() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            model::LevelList list = random_collection("sokoban", seed);
            for (model::Level& level : list.levels) {
                std::mt19937 random(seed);
                const model::PuzzlePtr room =
                    test::make(sokoban::Level{{" #####", "##   ##", "# @$ .# ", "#.$   #", "#######"}});
                level.puzzle = room->starting_at(wander(*room, random));
                level.solutions.resize(1);
                const std::optional<Plan> plan = test::solve(level.puzzle, search::Algorithm::dfs).plan;
                level.solutions[0].plan = plan.value_or(Plan());
                if (level.solutions[0].plan.empty()) level.solutions.clear();
            }
            compare(*formats::read_bytes(formats::write_sok(list)), list);
        }
    }

    /// Levels are read back in batches, and here only a later one needs a form other than the plainest.
    void sok_keeps_an_awkward_title_among_many() {
        model::LevelList list;
        const model::PuzzlePtr corridor = test::make(sokoban::Level{{"#####", "#@$.#", "#####"}});
        for (int index = 0; index < 70; ++index)
            list.levels.push_back({.puzzle = corridor, .title = "Room " + std::to_string(index)});
        list.levels[32].title = "Author: nobody";
        list.levels[40].title = "BBB";
        compare(*formats::read_bytes(formats::write_sok(list)), list);
    }

    void sok_refuses_what_it_would_lose() {
        const auto refusal = [](model::Level level) {
            const model::LevelList list = list_of(std::move(level));
            return QString::fromStdString(test::message_of<formats::WriteError>([&] { formats::write_sok(list); }));
        };
        QVERIFY(refusal({test::random_puzzle("tiles", 1)}).contains("not Sokoban"));
        QVERIFY(refusal({test::make(sokoban::Level{{"@$.."}, {{{{1, 0}}, {{3, 0}}}}})}).contains("restrictions"));
        QVERIFY(refusal({test::make(sokoban::Level{{"@$.#$."}})}).contains("walled off"));
        QVERIFY(refusal({.puzzle = test::make(sokoban::Level{{"@$."}}), .comment = "a\nComment-End:\nb"})
                    .contains("comment"));
    }

    void sok_walls_in_an_open_board() {
        QCOMPARE(formats::write_sok(list_of({test::make(sokoban::Level{{"@$ ", "  ."}})})),
                 "#####\n#@$ #\n#  .#\n#####\n");
    }

    void sok_closes_every_row() {
        QCOMPARE(formats::write_sok(list_of({test::make(sokoban::Level{{"####", " @$.#", "####"}})})),
                 "#######\n#######\n# @$.##\n#######\n#######\n");
        // Each row is closed, but other programs would let the player out at the top.
        QCOMPARE(formats::write_sok(list_of({test::make(sokoban::Level{{"#@$.#", "#####"}})})),
                 "#######\n##@$.##\n#######\n#######\n");
    }

    void sok_has_each_title_above_its_board() {
        const model::PuzzlePtr corridor = test::make(sokoban::Level{{"#####", "#@$.#", "#####"}});
        model::LevelList list;
        list.title = "Pack";
        list.levels = {{.puzzle = corridor, .title = "One", .comment = "Easy"},
                       {.puzzle = corridor},
                       {.puzzle = corridor, .title = "Dull"},
                       {.puzzle = corridor, .title = "Set 2: Rooms"}};
        QCOMPARE(
            formats::write_sok(list).replace("#####\n#@$.#\n#####\n", "<>"),
            "Collection: Pack\n\nOne\n\n<>Comment:\nEasy\nComment-End:\n\n;\n\n<>\n; Dull\n\n<>\nSet 2:\tRooms\n\n<>");
        compare(*formats::read_bytes(formats::write_sok(list)), list);
        QCOMPARE(formats::position_text(*corridor, corridor->start(), "One"), "One\n\n#####\n#@$.#\n#####\n");
    }

    void a_position_is_copied_in_its_notation() {
        const auto copied = [](const QByteArray& text, std::string_view plan) {
            const model::PuzzlePtr puzzle = formats::read_bytes(text)->level(0).puzzle;
            return QString::fromStdString(formats::position_text(*puzzle, test::play(*puzzle, plan)));
        };
        QCOMPARE(copied("#####\n#@$.#\n#####", "R"), "#####\n# @*#\n#####\n");
        QCOMPARE(copied("#######\n#?sXmb#\n#######", "R"), "#######\n# ?smb#\n#######\ndestination: [3, 1]\n");
        QCOMPARE(copied("XX..\n...B\n...B\nx...", "B-1"), "XXoBoooBooooxooo\n");
        QCOMPARE(copied("1 0 2\n3 4 5\n6 7 8", "D"), "1,4,2,3,0,5,6,7,8\n");
        QCOMPARE(copied("1,0,2,3\ngoal: 1,2,3,0", ""), "1,0,2,3\ngoal:\n1,2,3,0\n");
    }

    void a_copied_position_reads_back() {
        for (const char* kind : {"snowman", "sokoban", "rushhour", "tiles", "jugs", "robots"}) {
            for (unsigned seed = 0; seed < 40; ++seed) {
                std::mt19937 random(seed);
                const model::PuzzlePtr puzzle = test::random_puzzle(kind, seed);
                const model::Position position = wander(*puzzle, random);
                const QByteArray text = QByteArray::fromStdString(formats::position_text(*puzzle, position));
                const model::PuzzlePtr pasted = formats::read_bytes(text)->level(0).puzzle;
                const model::PuzzlePtr wanted = puzzle->starting_at(position);
                std::vector<std::string> picture = pasted->picture(pasted->start());
                // An open warehouse has been given a wall all round.
                if (&puzzle->kind() == &sokoban::kind() && !text.startsWith('{')) {
                    const std::size_t height = dynamic_cast<const sokoban::Puzzle&>(*pasted).level().board.size();
                    for (std::string& row : std::span(picture).first(height)) row = row.substr(1, row.size() - 2);
                    picture.erase(picture.begin() + std::ssize(std::span(picture).first(height - 1)));
                    picture.erase(picture.begin());
                }
                QCOMPARE(picture, wanted->picture(wanted->start()));
                QCOMPARE(test::solve(pasted, search::Algorithm::astar).statistics.best_cost,
                         test::solve(wanted, search::Algorithm::astar).statistics.best_cost);
            }
        }
    }

    void what_the_fuzzers_start_from_and_found_holds_data() {
        QTest::addColumn<QString>("path");
        for (const char* folder :
             {"formats/samples", "fuzz/inputs/levels", "fuzz/inputs/plan", "fuzz/inputs/progress"}) {
            for (const QFileInfo& file : files_in(folder)) {
                QTest::addRow("%s/%s", folder, qPrintable(file.fileName())) << file.filePath();
            }
        }
    }

    void what_the_fuzzers_start_from_and_found_holds() {
        QFETCH(QString, path);
        for (const auto check : {test::check_levels, test::check_plan, test::check_progress}) {
            QCOMPARE(test::message_of<std::exception>([&] { check(test::file_bytes(path)); }), "");
        }
        for (const formats::Format* format : formats::all_formats()) {
            QCOMPARE(test::message_of<std::exception>([&] { test::check_reader(*format, test::file_bytes(path)); }),
                     "");
        }
    }

private:
    static void compare(const model::Collection& found, const model::LevelList& wanted) {
        QCOMPARE(std::tie(found.title, found.author, found.comment),
                 std::tie(wanted.title, wanted.author, wanted.comment));
        QCOMPARE(test::summary(found), test::summary(wanted));
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            const model::Level a = found.level(index);
            const model::Level& b = wanted.levels[index];
            QCOMPARE(std::tie(a.author, a.comment, a.par), std::tie(b.author, b.comment, b.par));
            QCOMPARE(a.solutions.size(), b.solutions.size());
            for (std::size_t at = 0; at < a.solutions.size(); ++at) {
                QCOMPARE(a.solutions[at].name, b.solutions[at].name);
                QCOMPARE(a.solutions[at].plan, b.solutions[at].plan);
            }
            QCOMPARE(formats::level_to_json(a), formats::level_to_json(b));
        }
    }
};

QTEST_GUILESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
