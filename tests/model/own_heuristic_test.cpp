// A heuristic that is met at run time searches as a built-in one does, and nothing is proved from it.
#include <set>

#include <QTest>

#include "core/model/compare/comparison.h"
#include "core/model/compare/profile.h"
#include "core/model/inspect/audit_report.h"
#include "core/model/inspect/game_evaluator.h"
#include "core/model/inspect/stepper.h"
#include "core/puzzles/catalog.h"
#include "tests/support/levels.h"

using namespace puzzlescope;
using model::Position;
using search::Algorithm;
using search::Status;

namespace {

/// Works out an answer from a built-in heuristic's value. NaN stands for a fault.
using Formula = std::function<double(double h, const model::Evaluator::Question& question)>;

struct Derived final : model::OwnHeuristic {
    struct Evaluator final : model::Evaluator {
        Evaluator(const Derived& source, const model::EvaluatorTask& task)
            : source(source),
              space(task.puzzle->search_space(task.puzzle->start(), task.metric, source.base, monitor)) {}

        Reply evaluate(std::span<const Question> questions) override {
            Reply reply{.read_g = source.reads_g};
            for (const Question& question : questions) {
                const double h = source.formula(space->real_estimate(*question.position, {}), question);
                reply.answers.push_back({h});
                if (std::isnan(h)) reply.answers.back() = {.fault = std::make_shared<model::EvaluatorFault>(fault)};
            }
            ++source.batches;
            return reply;
        }

        const Derived& source;
        const model::EvaluatorFault fault{"mine.py", 7, "KeyError"};
        search::Monitor monitor;
        std::unique_ptr<model::SearchSpace> space;
    };

    [[nodiscard]] std::string name() const override { return "mine"; }
    [[nodiscard]] std::unique_ptr<model::Evaluator> open(model::EvaluatorTask task) const override {
        return std::make_unique<Evaluator>(*this, task);
    }

    [[nodiscard]] model::Conventions conventions() const override { return course; }

    model::Conventions course;
    std::string base;
    Formula formula;
    bool reads_g = false;
    mutable std::atomic<std::size_t> batches = 0;
};

std::shared_ptr<Derived> derived(
    std::string base, Formula formula = [](double h, const auto&) { return h; }) {
    auto heuristic = std::make_shared<Derived>();
    heuristic->base = std::move(base);
    heuristic->formula = std::move(formula);
    return heuristic;
}

model::SolveRequest request(Algorithm algorithm, model::OwnHeuristicPtr own, std::string heuristic = {}) {
    return {.settings = {.algorithm = algorithm},
            .limits = {.seconds = 300},
            .heuristic = std::move(heuristic),
            .own = std::move(own)};
}

model::PuzzlePtr eight() {
    return test::make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}});
}

/// Pushing the box up or down loses the game.
model::PuzzlePtr room() {
    return test::make(sokoban::Level{{"########", "#      #", "#@$   .#", "#      #", "########"}});
}

/// Its value is g, but it fails unless its parent is a position that it has been given, one action away.
std::shared_ptr<Derived> step_counter(const model::PuzzlePtr& puzzle) {
    const auto given = std::make_shared<std::set<Position>>();
    auto counter = derived("zero", [puzzle, given](double, const model::Evaluator::Question& question) -> double {
        given->insert(*question.position);
        if (question.arrival.parent == nullptr) return 0;
        Position next = *question.arrival.parent;
        if (!given->contains(next)) return NAN;
        puzzle->apply(next, question.arrival.action);
        return std::ranges::is_permutation(next, *question.position) ? question.arrival.g : NAN;
    });
    counter->reads_g = true;
    return counter;
}

int box_row(const Position& position) {
    return position[1] / 10 - 1;
}

}  // namespace

class OwnHeuristicTest : public QObject {
    Q_OBJECT

private slots:
    void expands_what_the_built_in_one_does() {
        for (const model::Kind* kind : catalog::kinds()) {
            for (unsigned seed = 0; seed < 8 && !QTest::currentTestFailed(); ++seed) {
                const model::PuzzlePtr puzzle = test::random_puzzle(kind->name, seed);
                for (const model::Metric metric : kind->metrics.list()) hold_to_built_in(puzzle, metric);
            }
        }
    }

    void fractions_order_the_search_and_prove_nothing() {
        const auto tiny = derived("manhattan", [](double h, const auto&) { return h / 1024; });
        const model::SolveResult greedy = model::solve(eight(), request(Algorithm::greedy, tiny));
        QCOMPARE(greedy.plan, test::solve(eight(), Algorithm::greedy, "manhattan").plan);
        QCOMPARE(greedy.own_start_h, 10.0 / 1024);

        const model::SolveResult astar = model::solve(eight(), request(Algorithm::astar, derived("manhattan")));
        QCOMPARE(astar.statistics.best_cost, 20);
        QVERIFY(!astar.optimal());
        const auto negative = derived("zero", [](double, const auto&) { return -5.0; });
        QVERIFY(model::solve(room(), request(Algorithm::astar, negative)).optimal());  // By g alone.
    }

    void infinity_prunes_and_a_marker_does_not() {
        const auto beyond_start = [](double value) {
            return derived("zero",
                           [value](double, const auto& question) { return question.arrival.parent ? value : 0; });
        };
        const model::SolveResult pruned =
            model::solve(room(), request(Algorithm::astar, beyond_start(search::infinite_real)));
        QCOMPARE(pruned.status, Status::not_found);
        QCOMPARE(pruned.statistics.lower_bound, 1);
        QCOMPARE(pruned.statistics.evaluator.dead_ends, 3U);
        for (const Algorithm algorithm : {Algorithm::astar, Algorithm::automatic, Algorithm::greedy}) {
            QCOMPARE(model::solve(room(), request(algorithm, beyond_start(0x1p31))).statistics.best_cost, 4);
        }
    }

    void questions_go_in_batches_and_few_in_vain() {
        const auto own = derived("displaced");
        const search::Statistics counts = model::solve(eight(), request(Algorithm::astar, own)).statistics;
        QVERIFY(own->batches * 20 < counts.expanded);
        QVERIFY(counts.evaluator.calls < counts.generated);
    }

    void a_value_that_reads_g_is_asked_again_for_another_g() {
        const auto own = derived("manhattan", [](double h, const auto& question) { return h + question.arrival.g; });
        own->reads_g = true;
        // Greedy search on h + g is A*, but for its ties; with a stale g it would lose the optimum.
        QCOMPARE(model::solve(eight(), request(Algorithm::greedy, own)).statistics.best_cost, 20);
        model::Stepper stepper(eight(), request(Algorithm::astar, own));
        stepper.aim_at_visit(3);
        stepper.pursue();
        for (const model::Successor& successor : stepper.frame().visit.successors) {
            const Cost plain = test::estimate(*eight()->starting_at(successor.node.state), "manhattan");
            QCOMPARE(successor.node.exact_h(), plain + successor.node.g);
        }
    }

    void a_fault_counts_only_where_the_search_gets_to() {
        const auto wanted = std::make_shared<std::set<Position>>();
        model::Stepper watched(eight(),
                               request(Algorithm::astar, derived("manhattan", [wanted](double h, const auto& question) {
                                           wanted->insert(*question.position);
                                           return h;
                                       })));
        watched.aim_at_next_plan();
        watched.pursue();
        int guesses = 0;
        const auto brittle = derived("manhattan", [&](double h, const auto& question) {
            guesses += wanted->contains(*question.position) ? 0 : 1;
            return wanted->contains(*question.position) ? h : NAN;
        });
        QVERIFY(!model::solve(eight(), request(Algorithm::astar, brittle)).fault);
        QVERIFY(guesses > 0);

        const Position second = test::play(*eight(), "D");
        wanted->erase(second);
        const model::SolveResult failed = model::solve(eight(), request(Algorithm::astar, brittle));
        QCOMPARE(failed.fault->text(), "mine.py:7: KeyError");
        QCOMPARE(failed.fault->position, second);
    }

    void a_fault_keeps_the_plan_and_spares_the_other_runs() {
        const auto deep = derived(
            "manhattan", [](double h, const auto& question) { return box_row(*question.position) == 2 ? h : NAN; });
        const auto late = derived("manhattan", [](double h, const auto& question) {
            return box_row(*question.position) == 2 ? h - 10.0 * (question.position->back() % 10) : NAN;
        });
        const model::SolveResult kept = model::solve(room(), request(Algorithm::anytime_greedy, late));
        QVERIFY(kept.fault);
        QCOMPARE(kept.statistics.best_cost, 4);

        auto levels = std::make_shared<model::LevelList>();
        levels->levels.push_back({.puzzle = room()});
        const auto broken = derived("zero", [](double, const auto&) { return NAN; });
        model::Comparison comparison(
            {.collection = levels,
             .contenders = {{Algorithm::astar, "mine", 2, broken}, {Algorithm::astar, "mine", 2, deep}, {}}});
        comparison.run();
        QCOMPARE(comparison.row(0).trials[0].status_name(), "failed");
        QCOMPARE(comparison.row(0).trials[1].real_start_h, 4.0);
        QVERIFY(comparison.row(0).trials[2].optimal());
    }

    void a_budget_is_kept_exactly() {
        for (const search::AlgorithmInfo& info : search::algorithms) {
            for (const model::OwnHeuristicPtr& own :
                 {model::OwnHeuristicPtr(), model::OwnHeuristicPtr(derived("manhattan"))}) {
                model::SolveRequest asked = request(info.algorithm, own, "manhattan");
                asked.limits.max_expanded = 17;
                const model::SolveResult result = model::solve(eight(), asked);
                QCOMPARE(result.statistics.expanded, 17U);
                QCOMPARE(result.status, Status::not_found);
                QCOMPARE(result.ending, search::Ending::budget);
            }
        }
        model::SolveRequest enough = request(Algorithm::bfs, nullptr);
        enough.limits.max_expanded = 54'094;
        QCOMPARE(model::solve(eight(), enough).statistics.best_cost, 20);
    }

    void an_audit_finds_markers_false_dead_ends_and_goals() {
        // It marks the box's rows 1 and 3, which are lost, and wrongly its fourth column; and it is 0.5 too high.
        const auto own = derived("manhattan", [](double h, const auto& question) {
            return box_row(*question.position) != 2 || question.position->back() % 10 == 5 ? 1000 + h : h + 0.5;
        });
        const model::Audit found = model::AuditJob(room(), request(Algorithm::astar, own)).run();
        QCOMPARE(found.marker, 1001.0);
        QCOMPARE(found.false_dead_ends, 0U);
        QCOMPARE(found.false_markers, 17U);  // The player can be on any other cell.
        QCOMPARE(found.false_dead_end->distance, 2);
        QCOMPARE(found.goal_not_zero->real_h, 0.5);
        QCOMPARE(found.goals_not_zero, found.goals);
        QCOMPARE(found.density.rows, 6);
        QCOMPARE(findings_of(found, model::Metric::moves).front().title, "It calls a solvable position dead");

        const model::Profile along =
            model::profile(room(), {.plan = {1, 1, 1, 1}, .optimal = true, .heuristics = {"mine"}, .own = {own}});
        QCOMPARE(along.curves.at(0).real_values, (std::vector<double>{4.5, 3.5, search::infinite_real, 1.5, 0.5}));
        const auto heavy = derived("manhattan", [](double h, const auto&) { return 1000 * h; });
        QCOMPARE(model::AuditJob(room(), request(Algorithm::astar, heavy)).run().marker, std::nullopt);
    }

    void an_audit_charges_wasted_work_to_the_first_lost_board() {
        // In the first, the box can never leave its wall. In the second, the first step up puts it there.
        const model::PuzzlePtr puzzle =
            test::make(sokoban::Level{{"#####", "# ###", "#$ .#", "#@  #", "#   #", "#####"}});
        const model::PuzzlePtr winnable =
            test::make(sokoban::Level{{"######", "#    #", "# $ .#", "# @  #", "######"}});
        const model::Audit lost = model::AuditJob(puzzle, request(Algorithm::astar, nullptr, "zero")).run();
        QCOMPARE(lost.waste->lost, lost.states);
        QCOMPARE(lost.waste->traps.size(), 1U);
        QCOMPARE(lost.waste->traps[0].position, puzzle->start());

        const model::Audit found = model::AuditJob(winnable, request(Algorithm::astar, nullptr, "zero")).run();
        QCOMPARE(found.waste->expanded, test::solve(winnable, Algorithm::astar, "zero").statistics.expanded);
        const model::Trap& trap = found.waste->traps.at(0);
        QCOMPARE(trap.position, test::play(*winnable, "U"));
        QCOMPARE(trap.step, "up");
        QCOMPARE(trap.pieces, (std::vector<Cell>{{2, 1}}));
        QCOMPARE(model::AuditJob(winnable, request(Algorithm::astar, nullptr, "matching")).run().waste->lost, 0U);

        const std::vector<model::LevelAudit> levels{{4, "a|b", winnable, model::Metric::moves, found}};
        const std::string report = model::audit_markdown("zero", levels);
        for (const char* part :
             {"- It is admissible on this level.\n", "\n| Level 5, a\\|b | ", "\n    # $  #\n    # @ .#\n"}) {
            QVERIFY2(report.find(part) != std::string::npos, part);
        }
    }

    void a_level_too_large_to_enumerate_is_still_held_against_a_plan() {
        const model::PuzzlePtr puzzle =
            test::make(tiles::Level{4, {14, 1, 9, 6, 4, 8, 12, 5, 7, 2, 3, 0, 10, 11, 13, 15}});
        model::SolveRequest asked =
            request(Algorithm::astar, derived("manhattan", [](double h, const auto&) { return h + 1; }));
        asked.limits.memory_bytes = 16 << 20;
        const model::Audit found = model::AuditJob(puzzle, asked).run();
        QVERIFY(!found.complete);
        QCOMPARE(found.goals_not_zero, 1U);
        QCOMPARE(found.admissible(), false);
    }

    void a_plan_is_followed_with_real_parents() {
        // The two robots pass each other in reading order.
        const model::PuzzlePtr pair = test::make(robots::Level{{"######", "#@$ .#", "#   @#", "######"}});
        const Plan plan = pair->read_plan("b:u b:d a:RR");
        const model::Profile along = model::profile(pair, {.plan = pair->read_plan("a:d b:ud a:uRR"),
                                                           .optimal = true,
                                                           .heuristics = {"mine"},
                                                           .limits = {.seconds = 300},
                                                           .own = {step_counter(pair)}});
        QCOMPARE(along.curves.at(0).real_values, (std::vector<double>{0, 1, 2, 3, 4, 5, 6}));

        const auto counter = step_counter(pair);
        search::Monitor monitor;
        model::GameEvaluator game(*pair, *counter, monitor);
        QCOMPARE(game.value_after(plan, 300), 4.0);
        QCOMPARE(game.value_after({}, 300), 0.0);
        QCOMPARE(game.value_after(pair->read_plan("b:ud"), 300), 2.0);  // The start again, at another g.
        QCOMPARE(counter->batches.load(), 5U);
        QCOMPARE(game.value_after(pair->read_plan("b:lrl"), 0), std::nullopt);
        QCOMPARE(game.value_after(pair->read_plan("b:lrl"), 300), 3.0);

        const model::PuzzlePtr large =
            test::make(tiles::Level{4, {14, 1, 9, 6, 4, 8, 12, 5, 7, 2, 3, 0, 10, 11, 13, 15}});
        model::SolveRequest asked = request(Algorithm::astar, step_counter(large));
        asked.limits.memory_bytes = 16 << 20;
        const model::Audit found = model::AuditJob(large, asked).run();
        QVERIFY(!found.fault);
        QCOMPARE(found.goals, 1U);
    }

    void an_audit_follows_the_course() {
        const auto heavy = derived("manhattan", [](double h, const auto&) { return h == 0 ? 0.0 : 9.0; });
        const model::PuzzlePtr puzzle = test::make(sokoban::Level{{"######", "#    #", "# $ .#", "# @  #", "######"}});
        const auto topics = [&](Algorithm algorithm) {
            const model::Audit found = model::AuditJob(puzzle, request(algorithm, heavy)).run();
            return std::pair(found.waste->algorithm, findings_of(found, model::Metric::moves).front().topic);
        };
        using Topic = model::Finding::Topic;
        QCOMPARE(topics(Algorithm::automatic), std::pair(Algorithm::astar, Topic::overestimate));
        heavy->course = {Algorithm::greedy, false};
        QCOMPARE(topics(Algorithm::automatic), std::pair(Algorithm::greedy, Topic::trap));
        QCOMPARE(topics(Algorithm::astar), std::pair(Algorithm::astar, Topic::trap));
    }

    void a_robot_keeps_its_name_in_a_trap() {
        // Robot a is walled in. On its way up, b passes it in reading order, and then pushes the box off its row.
        const model::PuzzlePtr winnable = test::make(robots::Level{
            {"########", "########", "###  ###", "### $ .#", "###  ###", "#@## ###", "####@###", "########"}});
        const model::Audit found = model::AuditJob(winnable, request(Algorithm::astar, nullptr, "zero")).run();
        const model::Trap& trap = found.waste->traps.at(0);
        QCOMPARE(trap.step, "1 up");
        QCOMPARE(trap.position, test::play(*winnable, "b:uuU"));
        const model::Terms terms{model::Conventions::Cells::x_y_inside_wall, {1, 1}, true};
        const std::string words = findings_of(found, model::Metric::moves, terms).at(0).words;
        QVERIFY2(words.starts_with("The step “robot b up” lost the game") && words.ends_with("is at (3, 1)."),
                 words.c_str());
    }

    void a_weight_follows_a_path_with_colons() {
        QCOMPARE(model::parse_contender("wastar:C:\\a\\s.py#heur:1.5").heuristic, "C:\\a\\s.py#heur");
        QCOMPARE(model::parse_contender("wastar:C:\\a\\s.py#heur:1.5").weight, 1.5);
        QCOMPARE(model::parse_contender("astar:C:/a/s.py").heuristic, "C:/a/s.py");
    }

private:
    static void hold_to_built_in(const model::PuzzlePtr& puzzle, model::Metric metric) {
        const std::string name(puzzle->kind().strongest().name);
        const Cost optimum = test::solve(puzzle, Algorithm::bfs, "zero", metric).statistics.best_cost;
        using enum Algorithm;
        for (const Algorithm algorithm : {greedy, astar, wastar, anytime_greedy, anytime_wastar, idastar, beam}) {
            model::SolveRequest asked = request(algorithm, nullptr, name);
            asked.metric = metric;
            asked.limits.max_expanded = 3000;
            // Beam search stops widening once it has a proof, which an own heuristic does not give it.
            asked.limits.first_plan_only = algorithm == beam;
            const model::SolveResult theirs = model::solve(puzzle, asked);
            asked.own = derived(name);
            const model::SolveResult ours = model::solve(puzzle, asked);
            const std::string context = std::string(info_of(algorithm).name) + test::describe(*puzzle);
            QVERIFY2(ours.plan == theirs.plan && ours.statistics.lower_bound <= optimum, context.c_str());
            QVERIFY2(ours.statistics.expanded == theirs.statistics.expanded || (algorithm == beam && !ours.plan),
                     context.c_str());
        }
    }
};

QTEST_APPLESS_MAIN(OwnHeuristicTest)
#include "own_heuristic_test.moc"
