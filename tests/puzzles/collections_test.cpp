// The collections in levels/: their sizes and names, that each par is the proved optimum, and how sharp h is on them.
#include <set>

#include <QJsonDocument>
#include <QTest>

#include "core/formats/native.h"
#include "core/model/inspect/audit.h"
#include "core/puzzles/robots/generator.h"
#include "tests/support/levels.h"
#include "tests/support/reading.h"

using namespace puzzlescope;

namespace {

constexpr std::size_t lessons = 5;
/// What fits under the board.
constexpr std::size_t longest_comment = 130;

/// Which collection the level belongs in.
QString family_of(const model::Level& level) {
    const QJsonObject json = formats::level_to_json(level);
    return json.contains("restrictions") ? "colours" : json["wrap"].toBool() ? "wrapping" : json["kind"].toString();
}

}  // namespace

class CollectionsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("family");
        QTest::addColumn<std::size_t>("count");
        const auto row = [](const char* file, const char* family, std::size_t count) {
            QTest::newRow(file) << test::test_path("../levels/") + file << QString(family) << count;
        };
        row("1-snowman.json", "snowman", 30);
        row("2-sokoban.json", "sokoban", 30);
        row("3-colours.json", "colours", 30);
        row("4-rush-hour.json", "rushhour", 30);
        row("5-wrapping.json", "wrapping", 30);
        row("6-tiles.json", "tiles", 15);
        row("7-jugs.json", "jugs", 10);
        row("8-robots.json", "robots", 20);
    }

    void init() {
        QFETCH_GLOBAL(QString, file);
        collection_ = formats::read_path(file);
    }

    void levels_are_sound_named_and_distinct() {
        QFETCH_GLOBAL(QString, family);
        QFETCH_GLOBAL(std::size_t, count);
        QCOMPARE(collection_->size(), count);
        std::set<QByteArray> contents;
        for (std::size_t index = 0; index < count; ++index) {
            const model::Level level = collection_->level(index);
            QVERIFY2(level.puzzle && level.warnings.empty(), level.title.c_str());
            QCOMPARE(family_of(level), family);
            QVERIFY2(!level.title.empty() && titles_.insert(level.title).second, level.title.c_str());
            contents.insert(QJsonDocument(formats::level_to_json({.puzzle = level.puzzle})).toJson());
        }
        QCOMPARE(contents.size(), count);
    }

    void lessons_come_first_and_the_rest_grow_longer() {
        for (std::size_t index = 0; index < collection_->size(); ++index) {
            const model::Level level = collection_->level(index);
            QVERIFY2(level.comment.size() <= longest_comment, level.title.c_str());
            if (index < lessons) QVERIFY2(!level.comment.empty(), level.title.c_str());
            if (index > lessons) QVERIFY2(level.par >= collection_->level(index - 1).par, level.title.c_str());
        }
    }

    void each_par_is_the_proved_optimum() {
        for (std::size_t index = 0; index < collection_->size(); ++index) {
            const model::Level level = collection_->level(index);
            const model::SolveResult result = model::solve(level.puzzle, {.limits = {}});
            QVERIFY2(result.optimal() && level.par > 0, level.title.c_str());
            QVERIFY2(level.par == result.statistics.best_cost, level.title.c_str());
            if (const auto* shared = dynamic_cast<const robots::Puzzle*>(level.puzzle.get())) {
                QVERIFY2(robots::steps_aside(shared->rules(), result.plan.value_or(Plan())) > 0, level.title.c_str());
            }
        }
    }

    void the_pattern_database_reaches_most_of_the_true_distance() {
        QFETCH_GLOBAL(QString, family);
        if (family != "snowman" && family != "sokoban") QSKIP("The figure is for Snowman and plain Sokoban");
        constexpr std::size_t levels = 15;
        model::SolveRequest request{.limits = {}};
        request.heuristic = "pattern-database";
        double shares = 0;
        for (std::size_t index = 0; index < levels; ++index) {
            const model::Level level = collection_->level(index);
            const model::Audit audit = model::AuditJob(level.puzzle, request).run();
            QVERIFY2(audit.admissible() == true && audit.consistent() == true, level.title.c_str());
            shares += audit.mean_share.value_or(0);
        }
        QVERIFY(shares / levels > 0.75);
    }

private:
    model::CollectionPtr collection_;
    std::set<std::string> titles_;  ///< Of all the collections so far.
};

QTEST_APPLESS_MAIN(CollectionsTest)
#include "collections_test.moc"
