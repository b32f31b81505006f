// Snowman's and Sokoban's `pattern-database`: known values, and every state of seeded levels against its true distance.
#include "core/puzzles/snowman/heuristics/pattern_database.h"

#include <numeric>

#include <QTest>

#include "core/model/compare/contender.h"
#include "core/model/inspect/state_graph.h"
#include "core/puzzles/sokoban/heuristics/pattern_database.h"
#include "tests/support/levels.h"
#include "tests/support/warehouses.h"

using namespace puzzlescope;
using model::Metric;
using test::estimate;
using test::make;

namespace {

struct Sokoban {
    using Puzzle = sokoban::Puzzle;
    using Database = sokoban::PatternDatabase;
    static constexpr const char* plain = "matching";
};

struct Snowman {
    using Puzzle = snowman::Puzzle;
    using Database = snowman::PatternDatabase;
    static constexpr const char* plain = "push-distance";
};

template <class Kind>
const auto& rules_of(const model::Puzzle& puzzle) {
    return dynamic_cast<const typename Kind::Puzzle&>(puzzle).rules();
}

/// The heuristic with each size of pattern that a budget can give it, the largest first.
template <class Kind>
std::vector<typename Kind::Database> of_each_size(const model::Puzzle& puzzle, Metric metric,
                                                  search::Monitor& monitor) {
    std::vector<typename Kind::Database> databases;
    const auto is_smallest = [&] { return !databases.empty() && databases.back().pattern_size() == 1; };
    for (std::size_t entries = 1 << 17; !is_smallest(); entries /= 2) {
        typename Kind::Database database(rules_of<Kind>(puzzle), metric, monitor, entries);
        if (database.pattern_size() == 0) break;
        if (databases.empty() || databases.back().pattern_size() != database.pattern_size()) {
            databases.push_back(std::move(database));
        }
    }
    return databases;
}

/// What the levels of a test had in them, so that it cannot pass by having nothing to say.
struct Coverage {
    std::array<int, sokoban::most_pattern_boxes + 1> gains{};  ///< States with a greater finite h, by pattern size.
    int dead_ends = 0;                                         ///< That only the tables see.

    [[nodiscard]] int all_gains() const { return std::accumulate(gains.begin(), gains.end(), 0); }
};

/// Every state that a level can reach, with its true distance and the plain heuristic's value.
template <class Kind>
class Exhaustion {
public:
    Exhaustion(const model::Puzzle& puzzle, Metric metric)
        : puzzle_(puzzle),
          metric_(metric),
          space_(puzzle.search_space(puzzle.start(), metric, Kind::plain, monitor_)),
          graph_(*space_, monitor_) {
        graph_.intern(space_->start());
        while (!graph_.is_complete()) {
            const search::NodeId from = graph_.expanded();
            graph_.expand_next([&](Action /*step*/, search::NodeId to) { steps_.emplace_back(from, to); });
        }
        graph_.measure();
    }

    /// The first fault of any size of pattern, or "".
    std::string fault(Coverage& coverage) {
        for (typename Kind::Database& database : of_each_size<Kind>(puzzle_, metric_, monitor_)) {
            const std::string found = fault_of(database, coverage);
            if (!found.empty()) return found + ", with patterns of " + std::to_string(database.pattern_size());
        }
        return "";
    }

private:
    std::string fault_of(typename Kind::Database& database, Coverage& coverage) {
        std::vector<Cost> values;
        for (search::NodeId node = 0; node < graph_.size(); ++node) {
            const model::Position position = graph_.position(node);
            const Cost h = values.emplace_back(database(position));
            if (h > graph_[node].distance) return "an overestimate" + at(node);
            if (h < graph_[node].h) return "less than the plain heuristic" + at(node);
            if (h == graph_[node].h) continue;
            ++(h < infinite_cost ? coverage.gains[database.pattern_size()] : coverage.dead_ends);
            Cost explained = 0;
            for (const model::Term& term : database.explain(position)) {
                if (term.cost < 0) return "a negative term" + at(node);
                explained = add_costs(explained, term.cost);
            }
            if (explained != h) return "terms that do not add up" + at(node);
        }
        for (const auto& [from, to] : steps_) {
            if (values[from] > add_costs(values[to], 1)) return "an inconsistent step" + at(from);
        }
        return "";
    }

    std::string at(search::NodeId node) { return test::describe(*puzzle_.starting_at(graph_.position(node))); }

    const model::Puzzle& puzzle_;
    Metric metric_;
    search::Monitor monitor_;
    std::unique_ptr<model::SearchSpace> space_;
    model::StateGraph graph_;
    std::vector<std::pair<search::NodeId, search::NodeId>> steps_;
};

/// An empty room, with these letters along the diagonal from its third square.
std::vector<std::string> open_room(std::size_t side, std::string_view letters) {
    std::vector<std::string> board(side, std::string(side, ' '));
    for (std::size_t i = 0; i < letters.size(); ++i) board[i + 2][i + 2] = letters[i];
    return board;
}

template <class Kind>
std::size_t pattern_size(const model::PuzzlePtr& puzzle, std::size_t memory_bytes = std::size_t{1} << 30) {
    search::Monitor monitor({.memory_bytes = memory_bytes});
    return typename Kind::Database(rules_of<Kind>(*puzzle), Metric::moves, monitor).pattern_size();
}

/// As "[3, 0] to [5, 0]: 2; ".
std::string explanation(const model::Puzzle& puzzle, Metric metric = Metric::moves) {
    search::Monitor monitor;
    const auto space = puzzle.search_space(puzzle.start(), metric, "pattern-database", monitor);
    std::string text;
    for (const model::Term& term : space->explain(puzzle.start())) {
        const std::string cost = term.cost < infinite_cost ? std::to_string(term.cost) : "dead";
        text += to_string(term.from) + " to " + to_string(term.to) + ": " + cost + "; ";
    }
    return text;
}

}  // namespace

class PatternDatabaseTest : public QObject {
    Q_OBJECT

private slots:
    void sokoban_holds_at_every_state() {
        for (const Metric metric : {Metric::moves, Metric::pushes}) {
            Coverage coverage;
            for (unsigned variant = 0; variant < 8; ++variant) {
                const int before = coverage.all_gains();
                for (unsigned seed = variant; seed < 960; seed += 8) {
                    const model::PuzzlePtr puzzle = test::small_warehouse(seed);
                    QCOMPARE(Exhaustion<Sokoban>(*puzzle, metric).fault(coverage), "");
                }
                QVERIFY2(coverage.all_gains() > before + 20, "the tables say too little with some of the rules");
            }
            for (std::size_t size = 1; size <= sokoban::most_pattern_boxes; ++size) QVERIFY(coverage.gains[size] > 20);
            QVERIFY(coverage.dead_ends > 100);
        }
    }

    void snowman_holds_at_every_state() {
        Coverage coverage;
        for (unsigned seed = 0; seed < 100; ++seed) {
            const model::PuzzlePtr puzzle = test::random_puzzle("snowman", seed);
            const snowman::Rules& rules = rules_of<Snowman>(*puzzle);
            if (rules.grid().region(rules.destination()).size() > 18) continue;  // The states go as its fourth power.
            QCOMPARE(Exhaustion<Snowman>(*puzzle, Metric::moves).fault(coverage), "");
        }
        QVERIFY(coverage.gains[1] > 1000 && coverage.gains[2] > 1000 && coverage.dead_ends > 100);
    }

    /// Some come before the others in a position, and one after.
    void walled_off_boxes_are_left_out() {
        std::vector<std::string> board{"  .  ", " $ $*", "@ $  ", "#####", " * . "};
        board[0][4] = board[2][4] = '.';
        board.insert(board.begin(), 40, "#####");
        board.front() = "#*#*#";
        const model::PuzzlePtr puzzle = make(sokoban::Level{board});
        QCOMPARE(pattern_size<Sokoban>(puzzle), 3U);
        Coverage coverage;
        QCOMPARE(Exhaustion<Sokoban>(*puzzle, Metric::moves).fault(coverage), "");
        QVERIFY(coverage.gains[3] > 0);
    }

    void counts_the_walk_round_a_box() {
        const model::PuzzlePtr puzzle = make(sokoban::Level{{"    ", "@$  ", "  . "}});
        QCOMPARE(estimate(*puzzle, "matching"), 2);
        QCOMPARE(estimate(*puzzle, "pattern-database"), 1 + 2 + 1);
        QCOMPARE(estimate(*puzzle, "pattern-database", Metric::pushes), 2);
        QCOMPARE(explanation(*puzzle), "[1, 1] to [2, 2]: 2; [0, 1] to [0, 1]: 2; ");
    }

    void counts_the_walk_to_the_finish() {
        const model::PuzzlePtr puzzle = make(sokoban::Level{{".  @$."}, {}, sokoban::Finish::on_storage});
        QCOMPARE(estimate(*puzzle, "matching"), 1);
        QCOMPARE(estimate(*puzzle, "pattern-database"), 1 + 4);
    }

    /// The box has to go into the room on the right, so that the player can get behind it.
    void counts_the_pushes_to_get_behind_a_box() {
        const model::PuzzlePtr puzzle = make(sokoban::Level{{"###   ", "+$    ", "######"}});
        QCOMPARE(estimate(*puzzle, "matching", Metric::pushes), 1);
        QCOMPARE(estimate(*puzzle, "pattern-database", Metric::pushes), 3 + 4);
        QCOMPARE(explanation(*puzzle, Metric::pushes), "[1, 1] to [0, 1]: 7; ");
    }

    void blames_a_box_that_cannot_be_got_behind() {
        const model::PuzzlePtr puzzle = make(sokoban::Level{{"+$   "}});
        QCOMPARE(estimate(*puzzle, "matching"), 1);
        QCOMPARE(explanation(*puzzle), "[1, 0] to [1, 0]: dead; ");
    }

    /// After the big ball, the robot walks 5 steps to get behind the medium one, and then 3 to get behind the small.
    void counts_the_walk_between_two_balls() {
        const model::PuzzlePtr puzzle = make(snowman::Level{{"     ", "  s  ", "?bXm ", "     "}});
        QCOMPARE(estimate(*puzzle, "push-distance"), 3);
        QCOMPARE(estimate(*puzzle, "pattern-database"), 1 + 5 + 1 + 3 + 1);
        QCOMPARE(explanation(*puzzle), "[3, 2] to [2, 2]: 1; [2, 1] to [2, 2]: 1; [0, 2] to [0, 2]: 9; ");
    }

    void patterns_shrink_as_the_floor_grows() {
        const auto boxes = [](std::size_t side) { return make(sokoban::Level{open_room(side, "@$.")}); };
        const auto three_boxes = [](std::size_t side) { return make(sokoban::Level{open_room(side, "@$$$...")}); };
        QCOMPARE(pattern_size<Sokoban>(boxes(10)), 1U);
        QCOMPARE(pattern_size<Sokoban>(three_boxes(10)), 2U);
        QCOMPARE(pattern_size<Sokoban>(three_boxes(20)), 1U);
        QCOMPARE(pattern_size<Sokoban>(three_boxes(250)), 0U);
        QCOMPARE(estimate(*three_boxes(250), "pattern-database"), estimate(*three_boxes(250), "matching"));

        const auto balls = [](std::size_t side) { return make(snowman::Level{open_room(side, "?bmsX")}); };
        QCOMPARE(pattern_size<Snowman>(balls(8)), 2U);
        QCOMPARE(pattern_size<Snowman>(balls(20)), 1U);
        QCOMPARE(pattern_size<Snowman>(balls(250)), 0U);
        QCOMPARE(estimate(*balls(250), "pattern-database"), estimate(*balls(250), "push-distance"));
    }

    void patterns_shrink_with_the_memory() {
        const model::PuzzlePtr boxes = make(sokoban::Level{open_room(10, "@$$$...")});
        QCOMPARE(pattern_size<Sokoban>(boxes, 1'000'000), 1U);
        QCOMPARE(pattern_size<Sokoban>(boxes, 100'000), 0U);
        const model::PuzzlePtr balls = make(snowman::Level{open_room(8, "?bmsX")});
        QCOMPARE(pattern_size<Snowman>(balls, 1'000'000), 1U);
        QCOMPARE(pattern_size<Snowman>(balls, 100'000), 0U);
    }

    void building_keeps_to_the_time_limit() {
        const model::PuzzlePtr puzzle = make(sokoban::Level{open_room(10, "@$$$...")});
        search::Monitor monitor({.seconds = 0});
        const auto build = [&] { sokoban::Patterns(rules_of<Sokoban>(*puzzle), Metric::moves, 1 << 20, monitor); };
        QCOMPARE(monitor.run(build).ending, search::Ending::time);
    }

    void it_races_but_is_no_default() {
        for (const auto& [kind, plain] :
             {std::pair(&sokoban::kind(), Sokoban::plain), {&snowman::kind(), Snowman::plain}}) {
            QCOMPARE(kind->strongest().name, plain);
            for (const Metric metric : kind->metrics.list()) QCOMPARE(kind->strongest_admissible(metric).name, plain);
            QCOMPARE(line_up(model::Preset::heuristics, *kind, Metric::moves).back().heuristic, "pattern-database");
            QCOMPARE(line_up(model::Preset::weights, *kind, Metric::moves).front().heuristic, plain);
        }
    }
};

QTEST_APPLESS_MAIN(PatternDatabaseTest)
#include "pattern_database_test.moc"
