// Solve in the real window, and what is kept of it: solutions, snapshots, limits, and what the releases saved.
#include <QClipboard>
#include <QComboBox>
#include <QSlider>
#include <QSpinBox>
#include <QTableView>

#include "core/formats/native.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/panel.h"
#include "ui/common/transport_bar.h"
#include "ui/compare/line_up.h"
#include "ui/library/level_list.h"

using namespace puzzlescope;

namespace {

const QByteArray room = "#######\n#     #\n#@$  .#\n#     #\n#######\n";

using test::choose_row;

void choose_algorithm(test::Window& window, const QString& title) {
    window.click("Options");
    QCoreApplication::processEvents();
    window.find<QComboBox>("Algorithm").setCurrentText(title);
}

void set_time(test::Window& window, double seconds) {
    window.click("Options");
    QCoreApplication::processEvents();
    window.find<QDoubleSpinBox>("Time").setValue(seconds);
    window.click("Options");
}

void take_snapshot(test::Window& window, const QString& name) {
    window.press("Ctrl+K");
    test::give_name(window, name);
}

}  // namespace

class SolutionsTest : public QObject {
    Q_OBJECT

private slots:
    void solve_starts_from_the_board() {
        test::Window window;
        window.open(test::small_room());
        window.press("Up Ctrl+Return");
        QTRY_VERIFY(window.is_solved());
        QVERIFY(window.shows("4 moves, optimal") && window.shows("Counted from move 1."));
        QCOMPARE(window.find<QLabel>("Proved").text(), "at least 4 moves");
        QCOMPARE(window.moves(), "udRRR");
    }

    void says_when_there_is_no_solution() {
        test::Window window;
        window.open(test::make(jugs::Level{{2, 4}, {0, 0}, {1, std::nullopt}}));
        window.press("Ctrl+Return");
        QTRY_VERIFY(window.shows("The search proved that this level cannot be won."));
        QCOMPARE(window.find<QLabel>("Proved").text(), "there is no plan");
        QTRY_VERIFY(window.shows("This level has no solution."));
    }

    void a_better_plan_never_moves_the_board_and_stop_keeps_it() {
        test::Window window;
        window.open(test::hard_tiles());
        window.find<QComboBox>("Playback speed").setCurrentIndex(0);
        choose_algorithm(window, "Beam");
        window.find<QDoubleSpinBox>("Time").setValue(600);
        window.press("Ctrl+Return");
        QTRY_VERIFY_WITH_TIMEOUT(window.game().length() > 0, 60'000);
        window.press(". .");
        const model::Timeline watched = window.game().timeline();
        const QLabel& best = window.find<QLabel>("Best plan");
        const QString first = best.text();
        QTRY_VERIFY_WITH_TIMEOUT(best.text() != first, 60'000);
        window.press("Esc");
        QTRY_VERIFY(window.shows("Stopped after"));
        QVERIFY(window.game().timeline() == watched);

        window.click("Watch the best plan");
        QVERIFY(window.game().length() < watched.steps.size());
        window.press("End");
        QVERIFY(window.is_solved());
    }

    void leaving_during_a_search_is_safe() {
        test::Window window;
        window.open({test::hard_tiles(), test::small_room()});
        set_time(window, 600);
        window.press("Ctrl+Return PgDown");
        // Well within the search's own limit, so only a cancel can do it.
        QVERIFY(ui::worker_pool().waitForDone(60'000));
        QCOMPARE(window.game().length(), 0);
        window.press("PgUp Ctrl+Return");
        QVERIFY(window.button("Stop").isEnabled());
    }

    void a_long_plan_scrubs() {
        test::Window window;
        window.open(test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}}));
        choose_algorithm(window, "Depth-first");
        window.press("Ctrl+Return");
        QTRY_COMPARE(window.game().length(), 46142);
        // 46,142 steps of 180 ms in half a minute.
        QCOMPARE(qRound(window.find<ui::TransportBar>().speed()), 277);
        QSlider& slider = window.find<QSlider>("Timeline");
        window.click(slider);
        QVERIFY(window.game().cursor() > 22000 && window.game().cursor() < 24000);
        const model::Puzzle& puzzle = *window.game().puzzle();
        QVERIFY(window.board().position() == model::replay(puzzle, puzzle.start(), window.game().history()).end);
    }

    void a_choice_that_is_not_the_default_is_named_and_can_be_reset() {
        test::Window window;
        window.open({test::easy_board(), test::small_room()});
        QVERIFY(!window.shows("Chosen"));
        choose_algorithm(window, "Depth-first");
        window.click("Options");
        window.press("PgDown Ctrl+Return");
        QTRY_VERIFY(window.game().ends_solved());
        QVERIFY(window.shows("Chosen: Depth-first"));
        window.click("Reset");
        QVERIFY(window.shows("This search used Depth-first.") && !window.shows("Chosen"));
        window.press("Ctrl+R Ctrl+Return");
        QTRY_VERIFY(window.shows("3 moves, optimal"));
        QVERIFY(!window.shows("Depth-first"));
    }

    void a_solution_is_saved_without_being_watched() {
        const QTemporaryDir data;
        QString best;
        {
            test::Window window(data.path());
            window.open_file(
                window.write("hard.json", formats::write_native(*ui::collection_of({test::hard_tiles()}))));
            set_time(window, 600);
            window.press("Ctrl+Return");
            QTRY_VERIFY_WITH_TIMEOUT(window.game().length() > 0, 60'000);
            window.press(".");
            const QString first = window.find<QLabel>("Best plan").text();
            QTRY_VERIFY_WITH_TIMEOUT(window.find<QLabel>("Best plan").text() != first, 60'000);
            window.press("Esc");
            QTRY_VERIFY(window.shows("Stopped after"));
            best = window.find<QLabel>("Best plan").text().section(' ', 0, 0);
        }
        test::Window window(data.path());
        window.open(test::hard_tiles());
        QCOMPARE(window.table("Solutions"), "Solver, " + best);
    }

    void solutions_are_listed_replayed_copied_shortened_and_deleted() {
        test::Window window;
        window.open_file(window.write("room.sok", room + "\nSolution\nudududRRR\n"));
        window.press("Up Down Right Right Right");
        // The win is held against a search, whose plan is kept too.
        QTRY_COMPARE(window.table("Solutions"), "Solver, 3, 3; Mine, 5, 3; From the file, 9, 3");
        window.click("Delete this solution");
        QCOMPARE(window.table("Solutions"), "Mine, 5, 3; From the file, 9, 3");

        choose_row(window, "Solutions", 1);
        QVERIFY(!window.button("Delete this solution").isEnabled());
        window.click("Copy this solution");
        QCOMPARE(QApplication::clipboard()->text(), "udududRRR");
        window.click("Shorten this solution");
        QTRY_COMPARE(window.table("Solutions"), "Solver, 3, 3; Mine, 5, 3; From the file, 9, 3");
        QTRY_VERIFY(window.is_solved());

        choose_row(window, "Solutions", 1);
        window.click("Delete this solution");
        QCOMPARE(window.table("Solutions"), "Solver, 3, 3; From the file, 9, 3");
        window.click("Bring Back");
        choose_row(window, "Solutions", 1);
        window.click("Replay this solution");
        window.press("End");
        QCOMPARE(window.moves(), "udRRR");
        QVERIFY(!window.game().is_assisted());
    }

    void a_hint_or_a_comparison_keeps_its_solution_but_solves_nothing() {
        test::Window window;
        window.open({test::small_room(), test::easy_board()});
        window.press("Up Ctrl+H");
        QTRY_COMPARE(window.table("Solutions"), "Helped, 5, 3");
        window.press("PgDown Ctrl+2 Ctrl+Return");
        QTRY_VERIFY(window.button("Export").isEnabled());
        window.press("Ctrl+1");
        QTRY_COMPARE(window.table("Solutions"), "Solver, 3");
        QTRY_COMPARE(window->level_list().tally({window->level_list().rows().entry_count() - 1}), "0/2");
    }

    void snapshots_outlast_a_restart() {
        const QTemporaryDir data;
        {
            test::Window window(data.path());
            window.open(test::small_room());
            window.press("Right");
            take_snapshot(window, {});
            window.press("Up Right");
            take_snapshot(window, "Above");
            take_snapshot(window, "Above");
            window.press("Ctrl+R Down");
        }
        test::Window window(data.path());
        window.open(test::small_room());
        QCOMPARE(test::games(window), "After move 1, 1; Above, 3; Above (2), 3");
        choose_row(window, "Games", 1);
        window.click("Go to this game");
        QCOMPARE(window.moves(), "Rur");
        window.press("Home Ctrl+Z");
        QCOMPARE(window.moves(), "d");
        window.click("Delete this game");
        QCOMPARE(window.table("Games"), "After move 1, 1; Above (2), 3");
    }

    void a_hint_falls_back_on_a_known_solution() {
        test::Window window;
        window.open_file(window.write("large.json", formats::write_native(*ui::collection_of(test::warehouse(200)))));
        set_time(window, 0.1);
        window.press("Right Down Up Left Ctrl+H");
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("the next push of a known solution"), 60'000);
        window.press("Ctrl+H");
        QCOMPARE(window.moves(), "rDulrrD");

        // The solution pushes the boxes in turn, so a game that has passed over many cannot be brought back to it.
        window.press("Up");
        for (int box = 0; box < 30; ++box) window.press("Right");
        window.press("Down Up Ctrl+H");
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("leaves a known solution after move 9"), 60'000);
        window.click("Go back there");
        QCOMPARE(window.moves(), "rDulrrDur");
    }

    void keep_going_takes_twice_as_long_and_keeps_the_plan_and_the_bound() {
        test::Window window;
        window.open(test::hard_tiles());
        set_time(window, 0.3);
        window.press("Ctrl+Return");
        QTRY_VERIFY_WITH_TIMEOUT(window->view().can(ui::Command::keep_going), 60'000);
        QVERIFY(window.shows("Any plan needs at least"));
        const auto best = [&] { return window.find<QLabel>("Best plan").text().section(' ', 0, 0).toInt(); };
        const int before = best();
        const int bound = window.find<QLabel>("Proved").text().section(' ', 2, 2).toInt();
        window.click("Keep Going");
        QVERIFY(bound > 0);
        QCOMPARE(window->play_view().search().request().known_bound, bound);
        QVERIFY(!window->view().can(ui::Command::keep_going));
        QTRY_VERIFY_WITH_TIMEOUT(window->view().can(ui::Command::keep_going), 60'000);
        QVERIFY(best() > 0 && best() <= before);
        const QString time = window.find<QLabel>("Time").text();
        QVERIFY2(!time.endsWith("ms") || time.section(' ', 0, 0).toInt() >= 600, qPrintable(time));
    }

    void limits_and_the_line_up_outlast_a_restart() {
        const QTemporaryDir data;
        std::vector<model::Contender> runs;
        {
            test::Window window(data.path());
            set_time(window, 42);
            window.press("Ctrl+2");
            window.click("Add a run");
            window.find<QComboBox>("Levels to compare on").setCurrentIndex(1);
            runs = window.find<ui::LineUp>().contenders();
        }
        test::Window window(data.path());
        QVERIFY(window.shows("Chosen: up to 42 s"));
        window.press("Ctrl+2");
        QCOMPARE(runs.size(), 6);
        QVERIFY(window.find<ui::LineUp>().contenders() == runs);
        QCOMPARE(window.find<QComboBox>("Levels to compare on").currentIndex(), 1);
    }

    /// Written out as the first release left them, under the names that it gave.
    void what_the_first_release_saved_is_taken_up() {
        struct Saved {
            QString name, level, key, plan;
            int cursor;
        };
        const std::vector<Saved> all{
            {"jugs", R"("kind": "jugs", "title": "Both full", "capacities": [3, 4], "start": [0, 0], "goal": [3, 4])",
             "f4b616164d5ad4784d3202cb69009b93", "Fill 3 Gallon", 1},
            {"rushhour", R"("kind": "rushhour", "title": "Open road", "rows": 3, "columns": 6, "wrap": true,
                "goal": {"at": [4, 1], "direction": "E"},
                "vehicles": [{"name": "gv", "at": [0, 1], "length": 2, "horizontal": true, "goal": true}])",
             "e58dd1ade1edcc6f7470cc19e6f16394", "gv+1", 1},
            {"tiles", R"("kind": "tiles", "title": "Three slides", "width": 3, "tiles": [1, 2, 5, 3, 4, 0, 6, 7, 8],
                "goal": [0, 1, 2, 3, 4, 5, 6, 7, 8])",
             "f49efed9dd3ac3e813a18ea493aa89f5", "U", 1},
            {"snowman", R"("kind": "snowman", "title": "Last ball", "board": ["#######", "#?s  A#", "#######"],
                "destination": [5, 1])",
             "7f02caec9d6ca70985f8f808c9d3535b", "R", 1},
            {"sokoban",
             R"("kind": "sokoban", "title": "Half way", "board": ["#######", "#@    #", "# $  .#", "#######"],
                "restrictions": [{"boxes": [[2, 2]], "storage": [[5, 2]], "colour": "cyan"}])",
             "0352c9098b2443c1dcd8a6f70b79538c", "dR", 2},
            {"won", R"("kind": "sokoban", "title": "Won", "board": ["######", "#@$ .#", "######"])",
             "cfd95eb8e4a0cfde914ef11c893e5dc4", "RR", 2},
        };
        const QTemporaryDir folder;
        const auto put = [&](const QString& name, const QString& text) {
            formats::write_atomically(folder.filePath(name), text.toUtf8());
        };
        QStringList recent;
        for (const Saved& saved : all) {
            put(saved.name + ".json", R"({"format": "puzzlescope/1", "levels": [{)" + saved.level + "}]}");
            put("data/progress/" + saved.key + ".json",
                QString(R"({"format": "puzzlescope-progress/1", "solutions": [%3],
                    "games": [{"assisted": [], "continues": [], "cursor": %1, "plan": "%2", "stamp": "9598678c"}]})")
                    .arg(saved.cursor)
                    .arg(saved.plan, saved.name == "won" ? R"({"assisted": false, "plan": "RR"})" : ""));
            recent.prepend('"' + folder.filePath(saved.name + ".json") + '"');
        }
        put("data/levels/new-2d95ad88.json",
            R"({"format": "puzzlescope/1", "levels": [{"kind": "sokoban", "board": ["@$."]}]})");
        put("data/preferences.json", R"({"arrows_move_blank": true, "format": "puzzlescope-preferences/1"})");
        put("data/state.json",
            QString(R"({"format": "puzzlescope-state/1", "place": {"level": 1, "path": %1}, "recent": [%2],
            "geometry": "AdnQywADAAAAAAAAAAAAFAAABP8AAAMzAAAAAAAAABQAAAT/AAADMwAAAAAAAAAABaAAAAAAAAAAFAAABP8AAAMz"})")
                .arg(recent.front(), recent.join(", ")));

        test::Window window(folder.filePath("data"));
        QVERIFY(window->windowTitle().startsWith("Won"));
        QCOMPARE(window.table("Solutions"), "Mine, 2, 2");
        QVERIFY(window->preferences().arrows_move_blank.isChecked());
        QCOMPARE(window->library().recent_files().size(), 6);
        const ui::LevelRows& rows = window->level_list().rows();
        QCOMPARE(rows.entry(rows.find(folder.filePath("data/levels/new-2d95ad88.json")).value()).title(),
                 "Pasted Sokoban");
        for (const Saved& saved : all) {
            window->library().select(rows.entry(rows.find(folder.filePath(saved.name + ".json")).value()), 0);
            window.settle();
            if (saved.name == "won") window.press("End");
            QCOMPARE(window.moves(), saved.plan);
        }
        QVERIFY(!window.shows("Could not"));
    }

    /// Likewise for the second, which added robots, snapshots, a finish, a goal in any jug and the readers' choices.
    void what_the_second_release_saved_is_taken_up() {
        struct Saved {
            QString file, content, key, plan;
            int cursor;
        };
        const QString native = "{'format': 'puzzlescope/1', 'levels': [{%1}]}";
        const std::vector<Saved> all{
            {"robots.json", native.arg("'kind': 'robots', 'board': ['#######', '#@$  .#', '#@    #', '#######']"),
             "c90b10a054ccb20ba84cb7aea2f5b09f", "a:R", 1},
            {"any-jug.json", native.arg("'kind': 'jugs', 'capacities': [3, 5], 'start': [0, 0], 'goal': 2"),
             "563a6f5b4e5ac514460244c2a336d15a", "Fill 5 Gallon", 1},
            {"finish.json",
             native.arg(
                 "'kind': 'sokoban', 'finish': 'on-storage', 'board': ['#######', '#@$ . #', '#  .  #', '#######']"),
             "00269a53eef2d3776752f353b0fe3a0d", "RR", 2},
            {"blank-last.txt", "1 2 3\n4 5 6\n0 7 8\n", "6a731fe1b58b8d029d6c679661c6dfdf", "R", 1},
        };
        const QTemporaryDir folder;
        const auto put = [&](const QString& name, QString text) {
            formats::write_atomically(folder.filePath(name), text.replace("'", "\"").toUtf8());
        };
        const QString progress =
            "{'format': 'puzzlescope-progress/1', 'snapshots': [%3], 'solutions': [], "
            "'games': [{'assisted': [], 'continues': [], 'cursor': %1, 'plan': '%2', 'stamp': '53eabc7b-1'}]}";
        const QString snapshot = "{'assisted': [], 'continues': [], 'cursor': 1, 'name': 'Half way', 'plan': 'a:R'}";
        QStringList files;
        for (const Saved& saved : all) {
            put(saved.file, saved.content);
            put("data/progress/" + saved.key + ".json",
                progress.arg(saved.cursor).arg(saved.plan, saved.file == "robots.json" ? snapshot : ""));
            files << "'" + folder.filePath(saved.file) + "'";
        }
        put("data/readings.json",
            QString("{'format': 'puzzlescope-readings/1', %1: {'goal': 'blank-last'}}").arg(files.back()));
        put("data/state.json",
            QString("{'format': 'puzzlescope-state/1', 'place': {'level': 1, 'path': %1}, 'files': [%2]}")
                .arg(files.front(), files.join(", ")));

        test::Window window(folder.filePath("data"));
        QCOMPARE(test::games(window), "Half way, 1");
        const ui::LevelRows& rows = window->level_list().rows();
        for (const Saved& saved : all) {
            window->library().select(rows.entry(rows.find(folder.filePath(saved.file)).value()), 0);
            window.settle();
            QCOMPARE(window.moves(), saved.plan);
            QVERIFY(!window.table("Games").contains("Unfinished"));
        }
        // Such a game does not say how much of it was played, so all of it is kept.
        window.press("Ctrl+R Down");
        QCOMPARE(window.table("Games"), "Unfinished, 1");
        QVERIFY(!window.shows("Could not"));
    }
};

QTEST_MAIN(SolutionsTest)
#include "solutions_test.moc"
