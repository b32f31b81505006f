// Each puzzle's rules, heuristics and notation, on their edge cases.
#include <set>

#include <QTest>

#include "core/model/errors.h"
#include "core/model/replay.h"
#include "core/puzzles/catalog.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using model::Metric;
using test::estimate;
using test::legal_actions;
using test::make;

namespace {

/// The row after one step to the right, or "illegal".
std::string step_right(const model::PuzzlePtr& puzzle) {
    model::Position position = puzzle->start();
    if (puzzle->apply(position, action_of(Direction::right)) != model::Effect::illegal)
        return puzzle->picture(position).front();
    return position == puzzle->start() ? "illegal" : "illegal, but moved";
}

template <class Level>
bool refused(Level level, const char* cause) {
    return test::message_of<model::BadLevel>([&] { make(level); }).find(cause) != std::string::npos;
}

rushhour::Level street(bool wrap, rushhour::Goal goal, std::vector<rushhour::Vehicle> vehicles) {
    return {4, 6, wrap, goal, std::move(vehicles)};
}

const rushhour::Vehicle red{"red", {0, 1}, 2, true, true};

}  // namespace

class RulesTest : public QObject {
    Q_OBJECT

private slots:
    void snowman_pushes_data() {
        QTest::addColumn<std::string>("after");
        const std::vector<std::pair<const char*, const char*>> rows{
            {"? bmsX", " ?bmsX"}, {"?b msX", " ?bmsX"},  {"?mb sX", " ?A sX"},  {"?sm bX", " ?B bX"},
            {"?sb mX", " ?C mX"}, {"?sA X", " ?G X"},    {"?bm sX", "illegal"}, {"?ms bX", "illegal"},
            {"?bB X", "illegal"}, {"?mC X", "illegal"},  {"?A sX", "?bmsX"},    {"?B bX", "?msbX"},
            {"?C mX", "?bsmX"},   {"?Bb X", "illegal"},  {"?As X", "illegal"},  {"?A#sX", "illegal"},
            {"?G X", "illegal"},  {"?b#msX", "illegal"}, {"Xms?b", "illegal"},  {"Xbms?", "illegal"},
            {"?B mX", "?bsmX"},   {"?C bX", "?msbX"}};
        for (const auto& [before, after] : rows) QTest::newRow(before) << std::string(after);
    }
    void snowman_pushes() {
        QFETCH(std::string, after);
        QCOMPARE(step_right(make(snowman::Level{{QTest::currentDataTag()}})), after);
    }

    void snowman_goal_and_heuristics() {
        const auto built = make(snowman::Level{{"?G "}, Cell{1, 0}});
        QVERIFY(built->is_goal(built->start()));
        const auto astray = make(snowman::Level{{"?G X "}});
        QVERIFY(!astray->is_goal(astray->start()));
        QCOMPARE(estimate(*astray, "manhattan"), 6);
        QCOMPARE(estimate(*astray, "displaced"), 3);
        QCOMPARE(estimate(*astray, "push-distance"), infinite_cost);
        QCOMPARE(estimate(*make(snowman::Level{{"?  s m bX"}}), "push-distance"), 2 + 5 + 3 + 1);
        // The small ball is home too early, and has to leave and come back.
        QCOMPARE(estimate(*make(snowman::Level{{"?A s  "}, Cell{3, 0}}), "push-distance"), 2 + 2 + 2);
    }

    void sokoban_pushes_data() {
        QTest::addColumn<std::string>("after");
        const std::vector<std::pair<const char*, const char*>> rows{
            {"@$ .", " @$."},    {"@$.", " @*"},     {"+* $.", ".+$$."}, {"@$$ ..", "illegal"},
            {"@$#.", "illegal"}, {".@$", "illegal"}, {"$@ .", "$ @."},   {"@#$.", "illegal"}};
        for (const auto& [before, after] : rows) QTest::newRow(before) << std::string(after);
    }
    void sokoban_pushes() {
        QFETCH(std::string, after);
        QCOMPARE(step_right(make(sokoban::Level{{QTest::currentDataTag()}})), after);
    }

    void sokoban_restrictions() {
        const auto puzzle = make(sokoban::Level{{"@$. .."}, {{{{1, 0}}, {{4, 0}, {5, 0}, {3, 0}}}}});
        QCOMPARE(puzzle->warnings().size(), 1);
        QVERIFY(!puzzle->is_goal(test::play(*puzzle, "R")));
        QVERIFY(!puzzle->is_goal(test::play(*puzzle, "RR")));
        QVERIFY(puzzle->is_goal(test::play(*puzzle, "RRR")));
        QVERIFY(puzzle->is_goal(test::play(*puzzle, "RRRR")));
        QCOMPARE(estimate(*puzzle, "manhattan"), 3);
        QCOMPARE(estimate(*puzzle->starting_at(test::play(*puzzle, "R")), "displaced"), 0);
        QCOMPARE(test::solve(make(sokoban::Level{{"@*."}}), search::Algorithm::bfs).statistics.best_cost, 0);
    }

    void sokoban_heuristics() {
        const auto shared = make(sokoban::Level{{"@  $ $.  ."}});
        QCOMPARE(estimate(*shared, "manhattan"), 3 + 1);
        QCOMPARE(estimate(*shared, "matching", Metric::pushes), 7);
        QCOMPARE(estimate(*shared, "matching"), 7 + 2);
        const auto frozen = make(sokoban::Level{{".$$ .", "  @  "}});
        QCOMPARE(estimate(*frozen, "matching"), infinite_cost);
        QVERIFY(frozen->find_deadlock(frozen->start()).has_value());
        QCOMPARE(legal_actions(*make(sokoban::Level{{"   ", " @", "  "}})), "up; down; left");
    }

    void rush_hour_moves() {
        const rushhour::Vehicle van{"van", {3, 0}, 2, false};
        QCOMPARE(legal_actions(*make(street(false, {{5, 1}}, {red, van}))),
                 "move_vehicle(van, S); move_vehicle(red, E)");
        const auto round = make(street(true, {{5, 1}}, {red, van}));
        QCOMPARE(legal_actions(*round),
                 "move_vehicle(van, N); move_vehicle(van, S); move_vehicle(red, E); move_vehicle(red, W)");
        QCOMPARE(round->picture(test::play(*round, "red-1"))[1], "A..B.A");
        QVERIFY(round->is_goal(test::play(*round, "van+2 red-2")));
        QCOMPARE(legal_actions(*make(rushhour::Level{1, 3, true, {{0, 0}}, {{"bus", {0, 0}, 3, true, true}}})),
                 "move_vehicle(bus, E); move_vehicle(bus, W)");
        rushhour::Level walled = street(false, {{5, 1}}, {red});
        walled.walls = {{2, 1}};
        QCOMPARE(legal_actions(*make(walled)), "");
    }

    void rush_hour_goals_and_heuristics() {
        const auto wins = [](rushhour::Goal goal) {
            const auto puzzle = make(street(true, goal, {red}));
            return puzzle->is_goal(puzzle->start());
        };
        QVERIFY(wins({{1, 1}, Direction::right}) && wins({{0, 1}, Direction::left}));
        QVERIFY(!wins({{0, 1}, Direction::right}) && !wins({{0, 1}, Direction::up}));
        QCOMPARE(estimate(*make(street(true, {{5, 1}}, {red})), "min-moves"), 2);
        QCOMPARE(estimate(*make(street(true, {{5, 2}}, {red})), "min-moves"), infinite_cost);
        const auto jam = make(street(false, {{5, 1}}, {red, {"van", {3, 0}, 2, false}, {"cab", {3, 3}, 2, true}}));
        QCOMPARE(estimate(*jam, "min-moves"), 4);
        QCOMPARE(estimate(*jam, "min-moves", Metric::slides), 1);
        QCOMPARE(estimate(*jam, "blockers"), 4 + 2 + 1);
        QCOMPARE(estimate(*jam, "blockers", Metric::slides), 3);
        QVERIFY(jam->default_metric() == Metric::slides);
        QVERIFY((model::replay(*jam, jam->start(), jam->read_plan("cab-2 van+1 van+1 red+4")).score ==
                 model::Score{8, 0, 3}));
    }

    void tiles_moves_and_heuristics() {
        QCOMPARE(legal_actions(*make(tiles::Level{3, {1, 2, 3, 4, 0, 5, 6, 7, 8}})), "Up; Down; Left; Right");
        QCOMPARE(legal_actions(*make(tiles::Level{3, {1, 2, 0, 3, 4, 5}})), "Down; Left");
        const auto turned = make(tiles::Level{3, {3, 1, 2, 4, 5, 6, 7, 8, 0}, tiles::blank_last(9)});
        QCOMPARE(estimate(*turned, "displaced"), 3);
        QCOMPARE(estimate(*turned, "manhattan"), 4);
        QCOMPARE(estimate(*turned, "linear-conflict"), 6);
        QCOMPARE(estimate(*make(tiles::Level{3, {3, 2, 1, 4, 5, 6, 7, 8, 0}, tiles::blank_last(9)}), "linear-conflict"),
                 8);
    }

    /// Against the positions that can really be reached, for every arrangement of two small boards.
    void tiles_parity() {
        for (const int width : {2, 3}) {
            const tiles::Rules rules({width, {4, 2, 0, 5, 1, 3}, {4, 2, 0, 5, 1, 3}});
            std::set<model::Position> reached{rules.goal()};
            for (std::vector<model::Position> open{rules.goal()}; !open.empty();) {
                const model::Position position = open.back();
                open.pop_back();
                for (const Action action : rules.all_actions()) {
                    model::Position next = position;
                    rules.apply(next, action);
                    if (reached.insert(next).second) open.push_back(next);
                }
            }
            QCOMPARE(reached.size(), 360);
            model::Position position{0, 1, 2, 3, 4, 5};
            do {
                QCOMPARE(rules.is_solvable(position), reached.contains(position));
            } while (std::ranges::next_permutation(position).found);
        }
    }

    void jugs_with_one_amount_in_whichever() {
        const auto puzzle = make(jugs::Level{{3, 5, 8}, {0, 0, 0}, {{}, {}, {}}, 4});
        QVERIFY(puzzle->is_goal({0, 4, 1}) && puzzle->is_goal({3, 5, 4}) && !puzzle->is_goal({2, 2, 0}));
        QVERIFY(puzzle->starting_at({3, 0, 0})->is_goal({0, 4, 0}));
        QCOMPARE(puzzle->picture(puzzle->start()).back(), "goal: 4, in whichever jug");
        // The full jug of 3 is nearest, but could never hold 4.
        for (const char* name : {"sum-difference", "max-difference", "total-difference"}) {
            QCOMPARE(test::estimate(*puzzle->starting_at({3, 0, 6}), name), 2);
        }
        const auto even = make(jugs::Level{{2, 6}, {0, 0}, {{}, {}}, 3});
        QCOMPARE(even->find_deadlock(even->start()).value_or(model::Deadlock()).pieces, (std::vector<Cell>{{1, 0}}));
    }

    void the_largest_warehouse_plays() {
        std::vector<std::string> board(250, std::string(250, ' '));
        for (int box = 0; box < 16'000; ++box) board[1 + box / 120 * 3 / 2].replace(2 + box % 120 * 2, 2, "$.");
        board[1][1] = '@';
        const auto puzzle = make(sokoban::Level{board});
        model::Position position = puzzle->start();
        QCOMPARE(position.size(), 16'001U);
        QVERIFY(puzzle->apply(position, action_of(Direction::right)) == model::Effect::push);
        QCOMPARE(puzzle->picture(position)[1].substr(0, 6), "  @*$.");
        QVERIFY(!puzzle->find_deadlock(position));
        QCOMPARE(puzzle->dead_cells().size(), 4U * 249);
        board[249].replace(0, 2, "$.");
        QVERIFY(refused(sokoban::Level{board}, "16001 boxes are past the limit of 16,000"));
    }

    void jugs() {
        const auto puzzle = make(jugs::Level{{3, 4, 4}, {3, 2, 0}, {1, 4, std::nullopt}});
        QCOMPARE(legal_actions(*puzzle),
                 "Empty 3 Gallon; Empty 4a Gallon; Fill 4a Gallon; Fill 4b Gallon; Pour 3 into 4a; Pour 3 into 4b; "
                 "Pour 4a into 4b");
        QVERIFY((test::play(*puzzle, "Pour 3 into 4a") == model::Position{1, 4, 0}));
        QVERIFY(puzzle->is_goal(test::play(*puzzle, "fill 4b, pour 3 into 4a")));
        QCOMPARE(estimate(*puzzle, "sum-difference"), 4);
        QCOMPARE(estimate(*puzzle, "max-difference"), 2);
        QCOMPARE(estimate(*puzzle, "total-difference"), 0);
    }

    void broken_levels_name_their_cause() {
        QVERIFY(refused(snowman::Level{{"?bms"}}, "no destination"));
        QVERIFY(refused(snowman::Level{{"?bbmsX"}}, "second big ball"));
        QVERIFY(refused(snowman::Level{{"?bms#"}, Cell{4, 0}}, "not on the floor"));
        QVERIFY(refused(sokoban::Level{{"$."}}, "no player"));
        QVERIFY(refused(sokoban::Level{{"@+$"}}, "second player at [1, 0]"));
        QVERIFY(refused(sokoban::Level{{"@$$."}}, "2 boxes but only 1 storage cell"));
        QVERIFY(refused(sokoban::Level{{"@$.z"}}, "'z' at [3, 0]"));
        QVERIFY(refused(sokoban::Level{{"@$."}, {{{{2, 0}}, {}}}}, "where there is none"));
        QVERIFY(refused(sokoban::Level{{"@" + std::string(250, ' ')}}, "limit of 250x250"));
        QVERIFY(refused(street(true, {}, {red, {"van", {1, 3}, 3, false}}), "'van' overlaps 'red' at [1, 1]"));
        QVERIFY(refused(street(false, {}, {red, {"van", {3, 3}, 2, false}}), "runs off the board"));
        QVERIFY(refused(street(false, {}, {}), "no goal vehicle"));
        QVERIFY(refused(tiles::Level{2, {0, 1, 2, 2}}, "tile 2 twice, and no 3"));
        QVERIFY(refused(tiles::Level{3, {0, 1, 2}}, "2x2"));
        QVERIFY(refused(jugs::Level{{3, 4}, {0, 5}, {0, 0}}, "cannot start with 5"));
        QVERIFY(refused(jugs::Level{{3, 4}, {0, 0}, {1, {}}, 2}, "not both"));
        QVERIFY(refused(jugs::Level{{3}, {0}, {0}}, "2 to 6 jugs"));
    }

    void plan_notation() {
        const auto boxes = make(sokoban::Level{{"@ $ .", "     "}});
        QCOMPARE(boxes->write_plan(boxes->start(), boxes->read_plan("2(du) 3R")), "dudurRR");
        QVERIFY(boxes->read_plan("['Down', 'Right']") == boxes->read_plan("dr"));
        QVERIFY(
            test::message_of<model::BadPlan>([&] { return boxes->read_plan("rrx"); }).starts_with("at character 3"));
        QVERIFY_THROWS_EXCEPTION(model::BadPlan, (void)boxes->read_plan("9999(9999(lr))"));
        QVERIFY_THROWS_EXCEPTION(model::BadPlan, (void)boxes->read_plan("2(lr"));
        const auto cars = make(
            street(true, {}, {{"1", {0, 0}, 1, true, true}, {"11", {0, 1}, 1, true}, {"a \"b\"+1", {5, 2}, 1, false}}));
        const std::string text = R"(11+2 1-1 "a ""b""+1"+1)";
        QCOMPARE(cars->write_plan(cars->start(), cars->read_plan(text)), text);
    }

    void random_plans_read_back_in_both_notations() {
        for (const model::Kind* kind : catalog::kinds()) {
            for (unsigned seed = 0; seed < 20; ++seed) {
                const model::PuzzlePtr puzzle = test::random_puzzle(kind->name, seed);
                std::mt19937 dice(seed);
                model::Position position = puzzle->start();
                Plan plan;
                std::string names;
                while (plan.size() < 30 && !puzzle->actions(position).empty()) {
                    const std::vector<Action> legal = puzzle->actions(position);
                    plan.push_back(legal[dice() % legal.size()]);
                    puzzle->apply(position, plan.back());
                    names += puzzle->action_name(plan.back()) + "\n";
                }
                QVERIFY(puzzle->read_plan(puzzle->write_plan(puzzle->start(), plan)) == plan);
                QVERIFY(puzzle->read_plan(names) == plan);
                const model::PuzzlePtr moved = puzzle->starting_at(position);
                QVERIFY(moved->picture(moved->start()) == puzzle->picture(position));
            }
        }
    }
};

QTEST_APPLESS_MAIN(RulesTest)
#include "rules_test.moc"
