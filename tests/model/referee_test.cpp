// A solver's plan is replayed before it is believed, and what goes wrong in a search reaches its caller.
#include <QTest>

#include "core/model/compare/comparison.h"
#include "tests/support/faulty.h"
#include "tests/support/levels.h"

using namespace puzzlescope;

namespace {

const std::string refusal = "a solver offered a plan that does not replay as claimed; this is a bug in Puzzlescope";

model::PuzzlePtr offering(test::CheatingPuzzle::Offers offers) {
    return std::make_shared<test::CheatingPuzzle>(std::move(offers));
}

}  // namespace

class RefereeTest : public QObject {
    Q_OBJECT

private slots:
    void an_honest_plan_is_accepted() { QCOMPARE(model::solve(offering({{"ULL", 3}})).statistics.best_cost, 3); }

    void a_false_plan_is_refused_data() {
        QTest::addColumn<std::string>("plan");
        QTest::addColumn<Cost>("cost");
        QTest::newRow("off the board, then a solution") << std::string("RULL") << 4;
        QTest::newRow("a solution, then off the board") << std::string("ULLL") << 3;
        QTest::newRow("short of the goal") << std::string("UL") << 2;
        QTest::newRow("dearer than claimed") << std::string("ULL") << 2;
    }

    void a_false_plan_is_refused() {
        QFETCH(std::string, plan);
        QFETCH(Cost, cost);
        model::SolveJob job(offering({{plan, cost}}), {});
        QCOMPARE(test::message_of<std::logic_error>([&] { job.run(); }), refusal);
        QVERIFY(!job.monitor().best_plan());
    }

    void a_false_plan_does_not_displace_a_true_one() {
        model::SolveJob job(offering({{"DUULL", 5}, {"RULL", 4}}), {});
        QCOMPARE(test::message_of<std::logic_error>([&] { job.run(); }), refusal);
        QVERIFY(job.monitor().best_plan() == job.puzzle()->read_plan("DUULL"));
    }

    void a_plan_below_the_proved_bound_is_kept_and_the_proof_withdrawn() {
        model::SolveJob job(offering({{"DUULL", 5}, {"ULL", 3}}), {.known_bound = 4});
        const std::string message = test::message_of<search::FalseBound>([&] { job.run(); });
        QVERIFY2(message.starts_with("a plan that costs 3 was found after a proof that none costs less than 4"),
                 message.c_str());
        const search::Result result = job.monitor().result();
        QVERIFY(result.plan == job.puzzle()->read_plan("ULL"));
        QCOMPARE(result.statistics.lower_bound, 0);
        QVERIFY(!result.optimal() && !job.monitor().proved());
    }

    void a_plan_at_the_proved_bound_is_optimal() {
        QVERIFY(model::solve(offering({{"ULL", 3}}), {.known_bound = 3}).optimal());
    }

    void a_listener_hears_each_better_plan_but_not_the_given_one() {
        const model::PuzzlePtr puzzle = offering({{"DUDUULL", 7}, {"DUULL", 5}, {"DUULL", 5}, {"ULL", 3}});
        std::vector<Cost> heard;
        model::solve(puzzle, {.known_plan = puzzle->read_plan("DUDUULL"),
                              .on_plan = [&](const Plan& /*plan*/, Cost cost) { heard.push_back(cost); }});
        QCOMPARE(heard, (std::vector<Cost>{5, 3}));
    }

    void a_comparison_gives_the_reason_and_goes_on() {
        const auto list = std::make_shared<model::LevelList>();
        list->levels = {{.puzzle = offering({{"RULL", 4}})}};
        model::Comparison comparison({list, 0, 1, {{search::Algorithm::automatic}, {search::Algorithm::bfs}}});
        comparison.run();
        const std::vector<model::Trial> trials = comparison.row(0).trials;
        QCOMPARE(trials[0].refusal, refusal);
        QVERIFY(!trials[0].has_plan());
        QCOMPARE(trials[1].statistics.best_cost, 3);
    }

    void a_comparison_throws_on_the_calling_thread_whichever_of_its_own_failed() {
        model::ComparisonRequest request{std::make_shared<test::BurningCollection>(offering({})),
                                         0,
                                         2,
                                         {{search::Algorithm::bfs}, {search::Algorithm::ucs}}};
        request.limits.threads = 2;
        model::Comparison comparison(request);
        QCOMPARE(test::message_of<std::runtime_error>([&] { comparison.run(); }), "the disk caught fire");
        QVERIFY(comparison.is_over());
    }
};

QTEST_APPLESS_MAIN(RefereeTest)
#include "referee_test.moc"
