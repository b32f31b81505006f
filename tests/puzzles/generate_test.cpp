// The generator: what it promises of every level, and its two searches against the solvers.
#include "core/puzzles/generate.h"

#include <QTest>

#include "core/model/errors.h"
#include "core/puzzles/common/generator/backward_search.h"
#include "core/puzzles/robots/generator.h"
#include "core/puzzles/rushhour/generator/cluster.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using catalog::generate;
using model::Metric;

namespace {

Cost optimum(const model::PuzzlePtr& puzzle, std::optional<Metric> metric = {}) {
    return test::solve(puzzle, search::Algorithm::astar, {}, metric).statistics.best_cost;
}

rushhour::Level traffic_of(const model::Level& level) {
    return dynamic_cast<const rushhour::Puzzle&>(*level.puzzle).level();
}

void add_styles() {
    QTest::addColumn<std::string>("name");
    for (const catalog::Style& style : catalog::styles()) {
        const std::string name(style.name);
        QTest::newRow(name.c_str()) << name;
    }
}

}  // namespace

class GenerateTest : public QObject {
    Q_OBJECT

private slots:
    void every_size_gives_a_level_whose_par_is_its_optimum_data() { add_styles(); }
    void every_size_gives_a_level_whose_par_is_its_optimum() {
        QFETCH(std::string, name);
        const catalog::Style& style = *catalog::find_style(name);
        for (int size = style.least_size; size <= style.most_size; ++size) {
            const model::Level level = generate({name, size, 1, static_cast<std::uint64_t>(size)});
            QCOMPARE(&level.puzzle->kind(), style.kind);
            QVERIFY(!level.title.empty() && level.puzzle->warnings().empty());
            QVERIFY(!level.puzzle->is_goal(level.puzzle->start()));
            QCOMPARE(level.par.value_or(0), optimum(level.puzzle));
        }
    }

    void harder_means_longer_data() { add_styles(); }
    void harder_means_longer() {
        QFETCH(std::string, name);
        Cost easier = 0;
        for (int difficulty = 1; difficulty <= 3; ++difficulty) {
            Cost total = 0;
            for (std::uint64_t seed = 0; seed < 3; ++seed) {
                total += generate({name, {}, difficulty, seed}).par.value_or(0);
            }
            QVERIFY2(total > easier, (std::to_string(easier) + ", then " + std::to_string(total)).c_str());
            easier = total;
        }
    }

    /// People share seeds, so these must hold on every machine, and change only on purpose.
    void a_seed_always_gives_the_same_level_data() {
        QTest::addColumn<std::string>("picture");
        const auto row = [](const char* style, const std::string& picture) { QTest::newRow(style) << picture; };
        row("snowman", "#######/####  #/####b #/#  ms #/#X  ? #/#######");
        row("sokoban", "######/# @ .#/#$$###/# .  #/#  $ #/#. ###/#  ###/######");
        row("colours",
            "#######/### .##/# $  ##/#  $$ #/#.@ . #/#######/boxes [3, 3] go to [4, 1]/boxes "
            "[4, 3] go to [4, 4]/boxes [2, 2] go to [4, 1] [1, 4]");
        row("rushhour", ".BB.../....../C.AA../CDEEFF/CD..G./HHIIG./goal: A to [0, 2], heading W");
        row("wrapping", "..ACCK/..A.D./FFBEDF/G.BEHH/G.#E../GIIJJK/goal: A or B to [2, 0], heading S; the board wraps");
        row("tiles", " 7  6  _  2/ 1  5 12  3/ 9 10  8  4/13 14 11 15");
        row("robots", "#######/### #.#/###  .#/###  a#/## $ $#/## #b #/#    ##/#######");
        row("jugs",
            "[     ]          0 of 5, goal any/[        ]       0 of 8, goal 7/[              ] 0 of 14, goal any");
    }
    void a_seed_always_gives_the_same_level() {
        QFETCH(std::string, picture);
        const auto picture_from = [](std::uint64_t seed) {
            const model::PuzzlePtr puzzle = generate({QTest::currentDataTag(), {}, 2, seed}).puzzle;
            std::string rows;
            for (const std::string& row : puzzle->picture(puzzle->start())) rows += (rows.empty() ? "" : "/") + row;
            return rows;
        };
        QCOMPARE(picture_from(7), picture);
        QVERIFY(picture_from(8) != picture);
    }

    void stopping_leaves_no_level_data() { add_styles(); }
    void stopping_leaves_no_level() {
        QFETCH(std::string, name);
        std::stop_source source;
        source.request_stop();
        QVERIFY(!generate({name, {}, catalog::most_difficulty}, source.get_token()).puzzle);
    }

    void a_bad_recipe_is_refused() {
        const auto refusal = [](const catalog::Recipe& recipe) {
            return test::message_of<model::BadRequest>([&] { generate(recipe); });
        };
        QCOMPARE(refusal({"chess"}),
                 "'chess' is not one of snowman, sokoban, colours, rushhour, wrapping, tiles, jugs, robots");
        QCOMPARE(refusal({"rushhour", 9}), "the size for rushhour must be from 5 to 8, not 9");
        QCOMPARE(refusal({"jugs", {}, 0}), "the difficulty must be from 1 to 5, not 0");
    }

    void robots_have_to_make_way() {
        for (std::uint64_t seed = 0; seed < 5; ++seed) {
            const model::PuzzlePtr puzzle = generate({"robots", {}, 2, seed}).puzzle;
            const Plan plan = test::solve(puzzle, search::Algorithm::astar).plan.value_or(Plan());
            QVERIFY(robots::steps_aside(dynamic_cast<const robots::Puzzle&>(*puzzle).rules(), plan) > 0);
        }
    }

    void colours_make_a_level_longer() {
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const model::Level level = generate({"colours", {}, 1, seed});
            const sokoban::Level plain{dynamic_cast<const sokoban::Puzzle&>(*level.puzzle).level().board};
            QVERIFY(optimum(test::make(plain)) < level.par);
        }
    }

    void easy_traffic_has_no_idle_vehicle() {
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const rushhour::Level level = traffic_of(generate({seed % 2 == 0 ? "rushhour" : "wrapping", {}, 1, seed}));
            const Cost slides = optimum(test::make(level), Metric::slides);
            for (std::size_t index = 0; index < level.vehicles.size(); ++index) {
                if (level.vehicles[index].goal) continue;
                rushhour::Level without = level;
                without.vehicles.erase(without.vehicles.begin() + static_cast<std::ptrdiff_t>(index));
                QVERIFY(optimum(test::make(without), Metric::slides) < slides);
            }
        }
    }

    void a_cluster_knows_the_fewest_slides_from_each_position() {
        generator::Context context(5, 1, 0, {});
        rushhour::Cluster cluster(context);
        for (const bool wrap : {false, true}) {
            rushhour::Level level{5, 5, wrap, {{4, 2}}};
            level.vehicles = {
                {"A", {0, 2}, 2, true, true}, {"B", {2, 1}, 2, false}, {"C", {1, 4}, 2}, {"D", {3, 0}, 3, false}};
            level.walls = {{2, 0}};
            QVERIFY(!cluster.explore(level, 10));
            QVERIFY(cluster.explore(level, 1000));
            for (std::size_t position = 0; position < cluster.size(); ++position) {
                cluster.arrange(level, position);
                const Cost slides = optimum(test::make(level), Metric::slides);
                QCOMPARE(cluster.slides(position), slides == infinite_cost ? rushhour::Cluster::unsolvable : slides);
            }
        }
    }

    /// A passage of five cells, with storage at both ends. Each arrangement is written as its boxes, then its stints.
    void a_backward_search_counts_a_stint_for_each_box() {
        generator::Context context(6, 1, 0, {});
        generator::BackwardSearch search({1, 1}, generator::pull, context);
        std::string found;
        for (const generator::Arrangement& arrangement : search.run(generator::rectangle({}, 5, 1), {{0, 4}}, 9)) {
            found += std::to_string(arrangement.pieces[0]) + std::to_string(arrangement.pieces[1]) + ":" +
                     std::to_string(arrangement.stints) + " ";
        }
        QCOMPARE(found, "04:0 14:1 03:1 24:1 02:1 13:2 ");
    }
};

QTEST_APPLESS_MAIN(GenerateTest)
#include "generate_test.moc"
