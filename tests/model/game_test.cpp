// The timeline of a game, and the routes that a click follows.
#include "core/model/game.h"

#include <QTest>

#include "core/puzzles/common/routes.h"
#include "tests/support/levels.h"

using namespace puzzlescope;

class GameTest : public QObject {
    Q_OBJECT

    const model::PuzzlePtr room = test::make(sokoban::Level{{"      ", "@$   .", "      "}});

private slots:
    void an_illegal_gesture_plays_nothing() {
        model::Game game(room);
        QVERIFY(!game.play(room->read_plan("uu")));
        QCOMPARE(game.length(), 0);
    }

    void following_the_timeline_keeps_it_and_leaving_it_drops_it() {
        model::Game game(room);
        game.set_future(room->read_plan("RRRR"), true);
        QVERIFY(game.ends_solved());
        game.play(room->read_plan("R"));
        QCOMPARE(game.length(), 4);
        QVERIFY(game.is_assisted());
        game.undo();
        game.play(room->read_plan("ur"));
        QCOMPARE(game.length(), 2);
        QVERIFY(!game.ends_solved() && !game.is_assisted());
        game.undo();
        QCOMPARE(game.cursor(), 0);
        game.redo();
        QCOMPARE(game.cursor(), 2);
    }

    void a_timeline_ends_at_the_longest_plan_that_can_be_read() {
        model::Game game(room);
        Plan plan = room->read_plan("5000000(ud)");
        plan.push_back(plan.front());
        game.set_future(plan, false);
        QCOMPARE(game.length(), model::limits::plan_steps);
        game.seek(game.length());
        QVERIFY(!game.play(room->read_plan("R")));
        game.undo();
        QVERIFY(game.play(room->read_plan("r")));
    }

    void seeking_agrees_with_replaying() {
        model::Game game(room);
        Plan plan = room->read_plan("400(ud) RR 300(lr)");
        game.set_future(plan, false);
        std::mt19937 dice(3);
        for (int round = 0; round < 200; ++round) {
            game.seek(dice() % (plan.size() + 1));
            const model::Replay expected = model::replay(*room, room->start(), std::span(plan).first(game.cursor()));
            QVERIFY(game.position() == expected.end && game.score() == expected.score);
            if (round != 100) continue;
            game.seek(512);
            game.set_future(room->read_plan("R 400(lr)"), false);
            plan = room->read_plan("256(ud) R 400(lr)");
        }
    }

    void routes_are_the_fewest_moves() {
        const auto& boxes = static_cast<const sokoban::Puzzle&>(*room).rules();
        const Routes routes(*room, boxes.grid(), room->start(), 1);
        const auto plan_to = [&](Cell cell) {
            return room->write_plan(room->start(), routes.plan_to(boxes.grid().square(cell)));
        };
        QCOMPARE(routes.destinations().size(), 17);
        QCOMPARE(plan_to({4, 1}), "RRR");
        QCOMPARE(plan_to({1, 0}), "drU");
        QCOMPARE(plan_to({1, 1}), "");

        // The only way past the big ball is over it.
        const model::PuzzlePtr lane = test::make(snowman::Level{{"?sb X", "    m"}});
        const Grid& grid = static_cast<const snowman::Puzzle&>(*lane).rules().grid();
        const Plan over = Routes(*lane, grid, lane->start(), snowman::small).plan_to(grid.square({3, 0}));
        QCOMPARE(lane->write_plan(lane->start(), over), "RR");
    }
};

QTEST_APPLESS_MAIN(GameTest)
#include "game_test.moc"
