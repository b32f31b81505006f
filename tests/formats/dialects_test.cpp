// Other people's notations: each is read as it is meant, or with its assumptions said, or refused for the true cause.
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include "core/formats/paths.h"
#include "core/model/errors.h"
#include "tests/formats/dialect_cases.h"
#include "tests/support/levels.h"
#include "tests/support/reading.h"
#include "tests/support/systems.h"

using namespace puzzlescope;
using namespace test::dialects;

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
        for (const auto add : {add_rush_hour_grids, add_rush_hour_lists, add_tiles, add_sokoban, add_programs,
                               add_lists, add_pddl, add_puzzlescript, add_legends, add_others})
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
        QCOMPARE(doubts("######\n#@$.*#\n#.$.*#\n######"), "legend= >floor=.,storage=*");
        QCOMPARE(doubts("######\n#PB *#\n######"), "legend= >player=P,box=B,storage=*");
        QCOMPARE(doubts("######\n#@ * #\n######"), "");
        QCOMPARE(doubts("######\n#@$..#\n######"), "");
    }

    void advice_is_quoted_for_this_systems_shell() {
        QCOMPARE(formats::as_typed("goal", "snail"), "--goal snail");
        QCOMPARE(formats::as_typed("legend", "floor=\",player='"),
                 test::on_windows ? "--legend \"floor=\"\",player='\"" : "--legend 'floor=\",player='\\'''");
    }

    void offers_only_a_goal_car_that_passes() {
        QCOMPARE(doubts("AA...\n.....\n...RR\n.....\n....."), "goal-car=A");
        QCOMPARE(doubts("AA...\n....B\nRR..B\n....B\n....."), "goal-car=A");
        QCOMPARE(doubts("BB...\n.....\n...XX\n.....\n....."), "goal-car=X >B");
        QCOMPARE(doubts("BB...\n.....\n...XX\n.....\nCC..."), "goal-car=X >X");
    }

    void digits_are_uclas_codes_for_sure_only_in_its_files() {
        const QByteArray list = "s = [[1,1,1,1,1], [1,3,2,4,1], [1,1,1,1,1]]\n";
        QCOMPARE(doubts("(setq s '((1 1 1 1 1) (1 3 2 4 1) (1 1 1 1 1)))"), "finish=anywhere");
        QCOMPARE(doubts("keeperstar = 6\n" + list), "finish=anywhere");
        QCOMPARE(doubts(list), "legend= finish=anywhere");
        QCOMPARE(doubts("s = [[1,1,1,1,1,1], [1,4,0,3,2,1], [1,1,1,1,1,1]]"), "legend= > finish=anywhere");
        QCOMPARE(doubts("s = [[1,1,1,1,1,1], [1,3,4,0,2,1], [1,0,4,0,2,1], [1,1,1,1,1,1]]"),
                 "legend= >wall=1,floor=0,player=3,box=4,storage=2 finish=anywhere");
    }

    void notes_below_a_solution_are_its_own() {
        const auto notes = [](const QByteArray& below) {
            const model::Level level = formats::read_bytes("Hall\n\n#####\n#@$.#\n#####\n" + below)->level(0);
            return level.title + '|' + level.author + '|' + level.comment + '|' + level.solutions.at(0).name;
        };
        QCOMPARE(notes("Author: Us\n\nSolution\nR\nAuthor: Them\nTitle: Best\nfound by hand"),
                 "Hall|Us||Best (Author: Them; found by hand)");
        QCOMPARE(notes("\nSolution 1/1\nR\n\nComment:\nquick\nComment-End:\n\nThe end"),
                 "Hall||The end|Solution 1/1 (quick)");
        QCOMPARE(notes("Solution: R\nAuthor: Us"), "Hall|Us||");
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
        if (test::on_windows) QSKIP("On Windows every name is Unicode");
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
