// Nothing of the user's is lost: unfinished games, solutions and edits, whatever is pressed and whatever the disk does.
#include <map>
#include <set>

#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>

#include "core/formats/native.h"
#include "tests/ui/support/boards.h"
#include "tests/ui/support/late_plan.h"
#include "tests/ui/support/panel.h"
#include "ui/common/transport_bar.h"
#include "ui/library/level_list.h"

using namespace puzzlescope;
using test::content_of;

namespace {

/// The level of test::small_room() with a solution, and a second level.
const QByteArray two_levels = "#######\n#     #\n#@$  .#\n#     #\n#######\n\nSolution\nudRRR\n\n#####\n#@$.#\n#####\n";
const QString eight_keys = "Up Right Right Right Down Down Left Left";
const QString eight_moves = "urrrddll";

QString progress_path(const QString& data, const model::PuzzlePtr& puzzle) {
    return data + "/progress/" + formats::content_key(puzzle) + ".json";
}

/// What is on the disk, and nothing that is still on its way there.
formats::Progress stored(const QString& data, const model::PuzzlePtr& puzzle) {
    return ui::Archive(data + '/').peek(*puzzle, formats::content_key(puzzle));
}

QStringList kept_files(const QString& data) {
    return QDir(data + "/progress").entryList({"*.kept*"});
}

void answer_next(
    QMessageBox::StandardButton answer, const std::function<void()>& first = [] {}) {
    test::on_next_dialog([=](QWidget& dialog) {
        first();
        static_cast<QMessageBox&>(dialog).button(answer)->click();
    });
}

bool starts_with(const Plan& whole, const Plan& start) {
    return start.size() <= whole.size() && std::ranges::equal(std::span(whole).first(start.size()), start);
}

/// Plays at random, and notes what it is owed: each game that it has made and not undone, and each solution seen.
class Player {
public:
    explicit Player(unsigned seed) : dice_(seed) {}

    void act(test::Window& window) {
        static const QStringList arrows{"Up", "Down", "Left", "Right"};
        static const QStringList commands =
            QString(
                "Ctrl+R Home End , . < > Ctrl+Shift+Z Ctrl+Return Ctrl+Shift+Return Esc "
                "Ctrl+H Ctrl+Shift+W Ctrl+M Ctrl+Shift+M Ctrl+Shift+G PgDown PgUp")
                .split(' ');
        static const QStringList buttons{"Replay this solution", "Shorten this solution", "Go to this game"};
        // Nothing moves by itself between two actions, so that what a key has done can be told.
        window->play_view().findChild<ui::TransportBar*>()->pause();
        const int choice = below(100);
        if (choice < 55) {
            move(window, arrows[below(4)]);
        } else if (choice < 60) {
            undo(window);
        } else if (choice < 88) {
            window.press(commands[below(commands.size())]);
        } else if (choice < 96) {
            click_if_enabled(window, buttons[below(buttons.size())]);
        } else {
            window.paste(below(2) == 0 ? "udud" : "RRR");
        }
        // Half of the searches are seen to their end, and the others meet the next action.
        const ui::KeptSearch& search = window->play_view().search();
        if (below(2) == 0) QTRY_VERIFY_WITH_TIMEOUT(!search.is_running(), 60'000);
        note_solutions(window);
    }

    /// The first thing owed that is not on the disk. Empty if there is none.
    [[nodiscard]] QString first_loss(const QString& data) const {
        for (const auto& [key, owed] : owed_) {
            const formats::Progress progress = stored(data, owed.puzzle);
            std::vector<Plan> lines;
            for (const formats::SavedGame& game : progress.games)
                lines.push_back(game.timeline.plan(game.timeline.steps.size()));
            for (const formats::SavedSolution& solution : progress.solutions) lines.push_back(solution.plan);
            const auto text = [&puzzle = *owed.puzzle](const Plan& plan) {
                return QString::fromStdString(puzzle.write_plan(puzzle.start(), plan));
            };

            for (const Plan& game : owed.games) {
                const auto holds_game = [&](const Plan& line) { return starts_with(line, game); };
                if (std::ranges::none_of(lines, holds_game)) return "the game " + text(game);
            }
            for (const Plan& win : owed.wins) {
                if (std::ranges::count(progress.solutions, win, &formats::SavedSolution::plan) == 0)
                    return "the win " + text(win);
            }
            for (const auto& [played, cost] : owed.searches) {
                const auto is_as_good = [&, &played = played, cost = cost](const formats::SavedSolution& solution) {
                    return starts_with(solution.plan, played) && solution.plan.size() <= cost;
                };
                if (std::ranges::none_of(progress.solutions, is_as_good)) return "the plan after " + text(played);
            }
        }
        return {};
    }

    /// Of games, of wins and of searches.
    [[nodiscard]] std::array<std::size_t, 3> counts() const {
        std::array<std::size_t, 3> counts{};
        for (const auto& [key, owed] : owed_) {
            counts[0] += owed.games.size();
            counts[1] += owed.wins.size();
            counts[2] += owed.searches.size();
        }
        return counts;
    }

private:
    struct Owed {
        model::PuzzlePtr puzzle;
        std::set<Plan> games;
        std::set<Plan> wins;
        std::map<Plan, std::size_t> searches;  ///< The fewest moves in all, by the moves that it went on from.
    };

    int below(qsizetype count) { return static_cast<int>(dice_() % static_cast<unsigned>(count)); }

    Owed& owed_for(const test::Window& window) {
        Owed& owed = owed_[formats::content_key(window.game().puzzle())];
        owed.puzzle = window.game().puzzle();
        return owed;
    }

    /// No event is handled between the key and the look at the game.
    static void press_at_once(test::Window& window, int key) {
        QKeyEvent event(QEvent::KeyPress, key, Qt::NoModifier);
        window->play_view().setFocus();
        QApplication::sendEvent(&window->play_view(), &event);
    }

    void move(test::Window& window, const QString& arrow) {
        const std::size_t before = window.game().cursor();
        press_at_once(window, QKeySequence(arrow)[0].key());
        if (window.game().cursor() > before) owed_for(window).games.insert(window.game().history());
    }

    void undo(test::Window& window) {
        const Plan undone = window.game().history();
        if (!undone.empty())
            std::erase_if(owed_for(window).games, [&](const Plan& game) { return starts_with(game, undone); });
        window->play_view().perform(ui::Command::undo);
        window.settle();
    }

    static void click_if_enabled(test::Window& window, const QString& name) {
        for (QPushButton* button : window->play_view().findChildren<QPushButton*>()) {
            if (button->accessibleName() == name) button->click();
        }
        window.settle();
    }

    void note_solutions(test::Window& window) {
        Owed& owed = owed_for(window);
        if (window.game().is_solved()) owed.wins.insert(window.game().history());
        const ui::KeptSearch& search = window->play_view().search();
        if (!search.best_plan() || !search.has_found_a_plan()) return;
        const Plan played = search.request().played.value_or(Plan());
        const std::size_t cost = played.size() + search.best_plan()->size();
        std::size_t& least = owed.searches.try_emplace(played, cost).first->second;
        least = std::min(least, cost);
    }

    std::mt19937 dice_;
    std::map<QString, Owed> owed_;
};

}  // namespace

class KeepingTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QVERIFY(ui::worker_pool().waitForDone(60'000)); }

    void an_unfinished_game_outlasts_what_replaces_it_data() {
        using Action = std::function<void(test::Window&)>;
        QTest::addColumn<Action>("replace");
        const auto keys = [](const char* keys) { return Action([=](test::Window& window) { window.press(keys); }); };
        const auto button = [](const char* name) { return Action([=](test::Window& window) { window.click(name); }); };
        QTest::newRow("replay") << button("Replay this solution");
        QTest::newRow("shorten") << button("Shorten this solution");
        QTest::newRow("replay from the file") << keys("Ctrl+Shift+M");
        QTest::newRow("restart and move") << keys("Ctrl+R Right Right Right");
        QTest::newRow("jump back and move") << keys("Home Right Right Right");
        QTest::newRow("restart, leave and move") << keys("Ctrl+R PgDown PgUp Right Right Right");
        QTest::newRow("restart and solve") << keys("Ctrl+R Ctrl+Return");
        QTest::newRow("undo and solve") << keys("Ctrl+Z Ctrl+Z Ctrl+Return");
        QTest::newRow("paste") << Action([](test::Window& window) { window.paste("RRR"); });
    }

    void an_unfinished_game_outlasts_what_replaces_it() {
        QFETCH(std::function<void(test::Window&)>, replace);
        const QTemporaryDir data;
        formats::write_atomically(data.filePath("two.sok"), two_levels);
        {
            test::Window window(data.path());
            window.open_file(data.filePath("two.sok"));
            window.press(eight_keys);
            replace(window);
            QTRY_VERIFY_WITH_TIMEOUT(window.game().ends_solved(), 60'000);
            window.press("End PgDown PgUp");
            QCOMPARE(test::games(window), "Unfinished, 8");
        }
        test::Window window(data.path());
        window.click("Games");
        window.click("Go to this game");
        QCOMPARE(window.moves(), eight_moves);
        QCOMPARE(test::games(window), "");
    }

    void ordinary_play_sets_no_game_aside() {
        test::Window window;
        window.open_file(window.write("two.sok", two_levels));
        window.press("Up Right Ctrl+Z Ctrl+Z Down Up Ctrl+R Ctrl+Z Ctrl+Return");
        QTRY_VERIFY_WITH_TIMEOUT(window.is_solved(), 60'000);
        window.press("Ctrl+Shift+M . Ctrl+Shift+M End Ctrl+R Down PgDown PgUp");
        QCOMPARE(window.moves(), "d");
        QCOMPARE(test::games(window), "");
    }

    void unfinished_games_change_places_and_can_be_deleted() {
        test::Window window;
        window.open_file(window.write("two.sok", two_levels));
        window.press("Up Right Ctrl+R Down");
        window.click("Games");
        window.click("Go to this game");
        QCOMPARE(window.moves(), "ur");
        QCOMPARE(test::games(window), "Unfinished, 1");
        window.click("Delete this game");
        QCOMPARE(test::games(window), "");
        window.click("Bring Back");
        window.press("PgDown PgUp");
        QCOMPARE(window.moves(), "ur");
        window.press("Ctrl+Shift+G");
        QCOMPARE(window.moves(), "d");
    }

    void a_pasted_solution_is_kept_without_being_watched() {
        test::Window window;
        window.open_file(window.write("two.sok", two_levels));
        window.paste("ududududRRR");
        window.press("Home Down");
        QVERIFY(window.table("Solutions").contains("Mine, 11, 3"));
    }

    /// The window's thread never gets to hear of the plan.
    void a_plan_is_kept_though_its_search_is_dropped_at_once() {
        const QTemporaryDir data;
        {
            ui::Storage storage(data.path());
            ui::ProgressStore store(storage);
            ui::KeptSearch search(store);
            search.start(test::small_room(), {.limits = {}, .played = test::small_room()->read_plan("u")});
            QVERIFY(ui::worker_pool().waitForDone(60'000));
            search.start(test::easy_board(), {.limits = {}});
            QVERIFY(ui::worker_pool().waitForDone(60'000));
        }
        QCOMPARE(stored(data.path(), test::small_room()).solutions.at(0).plan, test::small_room()->read_plan("udRRR"));
        QCOMPARE(stored(data.path(), test::easy_board()).solutions.at(0).score.moves, 3);
    }

    void a_plan_that_comes_with_the_stop_is_kept_data() {
        QTest::addColumn<QString>("keys");
        QTest::newRow("stopped") << "Esc";
        QTest::newRow("dropped, as a batch's is") << "PgDown PgUp";
    }

    void a_plan_that_comes_with_the_stop_is_kept() {
        QFETCH(QString, keys);
        const QTemporaryDir data;
        const auto puzzle = std::make_shared<test::LateWithItsPlan>();
        {
            test::Window window(data.path());
            window.open({puzzle->real, test::small_room()});
            window->play_view().search().start(puzzle, {.limits = {.first_plan_only = true}}, puzzle->real);
            emit window->play_view().changed();
            QTRY_VERIFY_WITH_TIMEOUT(puzzle->held_moves != 0, 60'000);
            QCOMPARE(window.table("Solutions"), "");

            window.press(keys);
            const QString row = QString("Solver, %1, ").arg(puzzle->held_moves.load());
            QTRY_VERIFY_WITH_TIMEOUT(window.table("Solutions").startsWith(row), 60'000);
            if (keys == "Esc")
                QTRY_VERIFY_WITH_TIMEOUT(window.shows("Stopped after") && window.game().ends_solved(), 60'000);
        }
        QCOMPARE(stored(data.path(), puzzle->real).solutions.at(0).score.moves, puzzle->held_moves.load());
    }

    void a_plan_too_long_to_save_is_reported_once() {
        test::Window window;
        window.open(test::make(jugs::Level{{2, 4}, {0, 0}, {1, std::nullopt}}));
        window.press("Ctrl+Return");
        const search::PlanListener keeper = window->play_view().search().request().on_plan;
        keeper(Plan(10'000'002), 10'000'002);
        keeper(Plan(10'000'001), 10'000'001);
        QTRY_VERIFY(window.shows("a plan of 10,000,002 moves, which is not saved: the limit is 10,000,000."));
        window.settle();
        QVERIFY(!window.shows("10,000,001"));
    }

    void every_one_of_many_unfinished_games_can_be_reached() {
        const QTemporaryDir data;
        const model::PuzzlePtr puzzle = test::small_room();
        formats::Progress progress;
        for (int walks = 1; walks <= 200; ++walks) {
            model::Game game(puzzle);
            game.play(puzzle->read_plan(std::to_string(walks) + "(ud)"));
            progress.games.push_back({QString::number(walks), game.timeline(), game.length()});
        }
        formats::StoredFile(progress_path(data.path(), puzzle), formats::progress_format)
            .update([&](const QJsonObject&) { return formats::progress_to_json(*puzzle, progress); });
        test::Window window(data.path());
        window->resize(952, 500);
        window.open(puzzle);
        QCOMPARE(window.button("Games").text(), "Games 199");
        window.click("Games");
        test::choose_row(window, "Games", 198);
        window.click("Go to this game");
        QCOMPARE(window.game().cursor(), 400);
        QCOMPARE(stored(data.path(), puzzle).games.size(), 200);
    }

    void a_comparison_that_is_left_keeps_its_plan() {
        test::Window window;
        window.open({test::easy_board(), test::small_room()});
        window.press("Ctrl+2");
        window->view().perform(ui::Command::solve);
        QVERIFY(ui::worker_pool().waitForDone(60'000));
        window->library().take_up(window->library().entry(), 1, window->library().entry().collection->level(1));
        window.press("Ctrl+1 PgUp");
        QCOMPARE(window.table("Solutions"), "Solver, 3");
    }

    void a_game_stops_at_the_longest_that_can_be_read_back() {
        const QTemporaryDir data;
        const model::PuzzlePtr puzzle = test::small_room();
        {
            test::Window window(data.path());
            window.open(puzzle);
            window.press("Right Right Right Ctrl+R");
            window.paste("5000000(ud)");
            window.press("End Up Down");
            QCOMPARE(window.game().cursor(), model::limits::plan_steps);
            QVERIFY(window.shows("A game cannot go past 10,000,000 moves."));
        }
        const formats::Progress progress = stored(data.path(), puzzle);
        QCOMPARE(progress.games.at(0).timeline.cursor, model::limits::plan_steps);
        QCOMPARE(progress.solutions.at(0).plan, puzzle->read_plan("RRR"));
        QCOMPARE(kept_files(data.path()), QStringList());
    }

    void a_bad_entry_costs_only_itself() {
        const QTemporaryDir data;
        const QString path = progress_path(data.path(), test::small_room());
        const QByteArray content = R"json({"format": "puzzlescope-progress/1",
            "games": [{"stamp": "a", "plan": "5000001(ud)", "cursor": 0}, {"stamp": "b", "plan": "ur", "cursor": 2}],
            "snapshots": [7, {"name": "Good", "plan": "R", "cursor": 1}],
            "solutions": [{"plan": "RR"}, {"plan": "udRRR"}]})json";
        formats::write_atomically(path, content);
        {
            test::Window window(data.path());
            window.open(test::small_room());
            QVERIFY(window.shows("past the limit of 10 million steps. The rest is in use"));
            QCOMPARE(window.moves(), "ur");
            QCOMPARE(window.table("Solutions"), "Mine, 5, 3");
            QCOMPARE(test::games(window), "Good, 1");
        }
        test::Window window(data.path());
        window.open(test::small_room());
        window.press("Right");
        QVERIFY(!window.shows("Could not"));
        QCOMPARE(kept_files(data.path()).size(), 1);
        QCOMPARE(content_of(path + ".kept"), content);
    }

    void a_change_too_large_to_read_back_is_refused_alone() {
        const QTemporaryDir data;
        const model::PuzzlePtr puzzle = test::small_room();
        ui::Storage storage(data.path(), 1000);
        ui::ProgressStore store(storage);
        const QSignalSpy troubles(&storage, &ui::Storage::trouble);
        for (const char* plan : {"RRR", "1000(ud)RRR", "udRRR"})
            store.save(puzzle, {.solution = formats::SavedSolution{puzzle->read_plan(plan)}});
        storage.wait_for_writes();
        QCOMPARE(troubles.count(), 1);
        QVERIFY(troubles.first().first().toString().contains("was not saved"));
        QCOMPARE(store.fault(), "");
        QCOMPARE(stored(data.path(), puzzle).solutions.size(), 2);
    }

    void a_setting_that_failed_goes_with_the_next_write() {
        const QTemporaryDir folder;
        const QString data = folder.filePath("data");
        formats::write_atomically(data, "in the way");
        ui::Storage storage(data);
        ui::Settings unsaved(storage, "unsaved");
        unsaved.set("draft", "half done");
        storage.wait_for_writes();
        QVERIFY(storage.fault_among("unsaved").contains("Could not save"));

        QVERIFY(QFile::remove(data));
        ui::Settings(storage, "state").set("place", 1);
        storage.wait_for_writes();
        QCOMPARE(ui::Settings(storage, "unsaved").get("draft"), "half done");
        QCOMPARE(storage.fault_among({}), "");
    }

    void quitting_asks_while_a_solution_cannot_be_saved() {
        const QTemporaryDir data;
        formats::write_atomically(data.filePath("progress"), "in the way");
        test::Window window(data.path());
        window.open(test::small_room());
        window.press("Right Right Right");
        answer_next(QMessageBox::Cancel);
        QVERIFY(!window->close());

        answer_next(QMessageBox::Retry, [&] { QFile::remove(data.filePath("progress")); });
        QVERIFY(window->close());
        QCOMPARE(stored(data.path(), test::small_room()).solutions.at(0).score.moves, 3);
    }

    /// The move has not been tried on the disk yet, so no message has warned of it.
    void quitting_finds_out_that_the_last_move_cannot_be_saved() {
        const QTemporaryDir data;
        test::Window window(data.path());
        formats::write_atomically(data.filePath("progress"), "in the way");
        window.press("Right");
        bool was_asked = false;
        answer_next(QMessageBox::Discard, [&] { was_asked = true; });
        QVERIFY(window->close());
        QVERIFY(was_asked);
    }

    void a_logout_saves_the_last_move() {
        const QTemporaryDir data;
        test::Window window(data.path());
        window.press("Right");
        window->prepare_for_logout();
        QCOMPARE(stored(data.path(), window.game().puzzle()).games.at(0).timeline.cursor, 1);
    }

    void starting_with_a_file_still_lists_the_last_collection() {
        const QTemporaryDir data;
        const QString last = data.filePath("last.sok");
        const QString given = data.filePath("given.sok");
        for (const QString& path : {last, given}) formats::write_atomically(path, two_levels);
        test::Window(data.path()).open_file(last);

        ui::MainWindow window(data.path());
        window.open_all({given});
        QTRY_VERIFY_WITH_TIMEOUT(!window.library().progress() && !window.library().is_restoring(), 60'000);
        QCOMPARE(window.library().entry().path, given);
        const ui::LevelRows& rows = window.level_list().rows();
        QCOMPARE(rows.entry(rows.entry_count() - 2).path, last);
        QCOMPARE(rows.entry(rows.entry_count() - 1).path, given);
    }

    /// Each window is closed in the middle of whatever it is doing, and then the disk is held to all that is owed.
    void random_play_loses_no_game_and_no_solution() {
        const QTemporaryDir data;
        model::LevelList levels;
        for (const model::PuzzlePtr& puzzle : {test::small_room(), test::easy_board()})
            levels.levels.push_back({.puzzle = puzzle});
        levels.levels[0].solutions = {{"", test::small_room()->read_plan("udRRR")}};
        formats::write_atomically(data.filePath("levels.json"), formats::write_native(levels));

        Player player(static_cast<unsigned>(qEnvironmentVariableIntValue("PUZZLESCOPE_STRESS_SEED")));
        for (int life = 0; life < 8; ++life) {
            {
                test::Window window(data.path());
                window.open_file(data.filePath("levels.json"));
                for (int action = 0; action < 120; ++action) player.act(window);
            }
            QCOMPARE(player.first_loss(data.path()), "");
        }
        const auto [games, wins, searches] = player.counts();
        QVERIFY2(games >= 50 && wins >= 2 && searches >= 2,
                 qPrintable(QString("%1, %2, %3").arg(games).arg(wins).arg(searches)));
    }
};

QTEST_MAIN(KeepingTest)
#include "keeping_test.moc"
