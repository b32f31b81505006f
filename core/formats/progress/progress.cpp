#include "core/formats/progress/progress.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

#include "core/formats/native.h"
#include "core/model/errors.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

using Step = model::Timeline::Step;

/// The steps that have a flag, as pairs of a first step and a count.
QJsonArray runs_to_json(const std::vector<Step>& steps, bool Step::*flag) {
    QJsonArray runs;
    for (auto first = std::ranges::find(steps, true, flag); first != steps.end();) {
        const auto end = std::ranges::find(first, steps.end(), false, flag);
        runs.append(QJsonArray{static_cast<qint64>(first - steps.begin()), static_cast<qint64>(end - first)});
        first = std::ranges::find(end, steps.end(), true, flag);
    }
    return runs;
}

QJsonArray list_of(const QJsonObject& object, const char* key) {
    const QJsonValue value = object.value(key);
    if (!value.isUndefined() && !value.isArray()) throw Damaged("its \"" + std::string(key) + "\" is not a list");
    return value.toArray();
}

void runs_from_json(const QJsonArray& runs, std::vector<Step>& steps, bool Step::*flag) {
    qint64 reached = 0;
    for (const QJsonValue run : runs) {
        const qint64 first = run[0].toInteger(-1);
        const qint64 count = run[1].toInteger(-1);
        if (first < reached || count < 0 || count > std::ssize(steps) - first)
            throw Damaged("a game's marks do not fit it");
        for (reached = first; reached < first + count; ++reached) steps[static_cast<std::size_t>(reached)].*flag = true;
    }
}

std::pair<Plan, model::Replay> plan_from_json(const model::Puzzle& puzzle, const QJsonObject& object) {
    if (!object.value("plan").isString()) throw Damaged("a plan is missing from it");
    try {
        Plan plan = puzzle.read_plan(object.value("plan").toString().toStdString());
        model::Replay played = model::replay(puzzle, puzzle.start(), plan);
        if (played.illegal_step) throw Damaged("a plan in it has an illegal step");
        return {std::move(plan), std::move(played)};
    } catch (const model::BadPlan& error) {
        throw Damaged(error.what());
    }
}

model::Timeline timeline_from_json(const model::Puzzle& puzzle, const QJsonObject& object) {
    model::Timeline timeline;
    std::vector<Step>& steps = timeline.steps;
    for (const Action action : plan_from_json(puzzle, object).first) steps.push_back({action});
    const qint64 cursor = object.value("cursor").toInteger(-1);
    if (cursor < 0 || cursor > std::ssize(steps)) throw Damaged("a game's cursor is outside it");
    timeline.cursor = static_cast<std::size_t>(cursor);
    runs_from_json(list_of(object, "continues"), steps, &Step::continues);
    runs_from_json(list_of(object, "assisted"), steps, &Step::assisted);
    return timeline;
}

QString plan_to_json(const model::Puzzle& puzzle, const Plan& plan) {
    PUZZLESCOPE_ASSERT(plan.size() <= model::limits::plan_steps, "no plan is written that is too long to read");
    return QString::fromStdString(puzzle.write_plan(puzzle.start(), plan));
}

/// With one more key, which tells it from the others in its list.
QJsonObject timeline_to_json(const model::Puzzle& puzzle, const model::Timeline& timeline, const char* key,
                             const QString& value) {
    PUZZLESCOPE_ASSERT(timeline.cursor <= timeline.steps.size(), "a saved game's cursor is on its timeline");
    return {{key, value},
            {"plan", plan_to_json(puzzle, timeline.plan(timeline.steps.size()))},
            {"cursor", static_cast<qint64>(timeline.cursor)},
            {"continues", runs_to_json(timeline.steps, &Step::continues)},
            {"assisted", runs_to_json(timeline.steps, &Step::assisted)}};
}

void take_score(SavedSolution& solution, const model::Puzzle& puzzle, const model::Replay& played) {
    solution.score = played.score;
    solution.wins = model::wins(puzzle, played);
}

SavedGame game_from_json(const model::Puzzle& puzzle, const QJsonObject& object) {
    SavedGame game{object["stamp"].toString(), timeline_from_json(puzzle, object)};
    const qint64 played = object["played"].toInteger(-1);
    if (played >= 0 && played <= std::ssize(game.timeline.steps)) game.played = static_cast<std::size_t>(played);
    return game;
}

SavedSolution solution_from_json(const model::Puzzle& puzzle, const QJsonObject& object) {
    auto [plan, played] = plan_from_json(puzzle, object);
    if (!played.solves) throw Damaged("a solution in it does not solve the level");
    SavedSolution solution{.plan = std::move(plan),
                           .assisted = object["assisted"].toBool(),
                           .incidental = object["incidental"].toBool(),
                           .search = object["search"].toString(),
                           .by_solver = object["solver"].toBool(),
                           .name = object["name"].toString(),
                           .date = QDate::fromString(object["date"].toString(), Qt::ISODate)};
    take_score(solution, puzzle, played);
    return solution;
}

QJsonObject solution_to_json(const model::Puzzle& puzzle, const SavedSolution& solution) {
    QJsonObject item{{"plan", plan_to_json(puzzle, solution.plan)}, {"assisted", solution.assisted}};
    if (solution.incidental) item["incidental"] = true;
    if (!solution.search.isEmpty()) item["search"] = solution.search;
    if (solution.by_solver) item["solver"] = true;
    if (!solution.name.isEmpty()) item["name"] = solution.name;
    if (solution.date.isValid()) item["date"] = solution.date.toString(Qt::ISODate);
    return item;
}

QString key_of_metric(model::Metric metric) {
    return QString::fromStdString(std::string(model::name_of(metric)));
}

/// For a plan that has been saved before.
void merge_solutions(SavedSolution& old, const SavedSolution& added) {
    if (!added.incidental) {
        // Watching a plan to its end, or finding it again, makes it one to keep whatever its search goes on to find.
        if (old.search != added.search) old.search.clear();
        old.by_solver = old.by_solver || added.by_solver;
        old.incidental = false;
    }
    const bool becomes_players = old.assisted && !added.assisted;
    if (becomes_players) {
        old.assisted = false;
        old.date = added.date;
    }
}

/// Gives `read` each entry of a list. What is damaged is passed over, and added to the faults.
void read_each(const QJsonObject& object, const char* key, QStringList& faults,
               const std::function<void(const QJsonObject&)>& read) {
    const auto note_damage = [&](const std::function<void()>& work) {
        try {
            work();
        } catch (const Damaged& damage) {
            faults << QString::fromUtf8(damage.what());
        }
    };
    note_damage([&] {
        for (const QJsonValue entry : list_of(object, key)) note_damage([&] { read(entry.toObject()); });
    });
}

/// Whether keeping both would only list one game twice.
bool is_same_game(const SavedGame& old, const SavedGame& added) {
    const bool is_as_far = !old.played || old.played == added.played;
    return is_as_far && old.timeline == added.timeline;
}

}  // namespace

const SavedSolution* Progress::best(model::Metric metric, Among among) const {
    const auto rank = [&](const SavedSolution& solution) {
        return std::tuple(solution.score.in(metric), solution.assisted, solution.score.moves, solution.score.pushes);
    };
    const SavedSolution* found = nullptr;
    for (const SavedSolution& solution : solutions) {
        const bool is_passed_over =
            (among != Among::all && solution.incidental) || (among == Among::unassisted && solution.assisted);
        if (!solution.wins || is_passed_over) continue;
        if (found == nullptr || rank(solution) < rank(*found)) found = &solution;
    }
    return found;
}

void Progress::apply(const model::Puzzle& puzzle, const ProgressUpdate& update) {
    std::erase_if(games, [&](const SavedGame& game) {
        if (!update.replaces.isEmpty() && game.stamp == update.replaces) return true;
        return update.game && (game.timeline.steps.empty() || is_same_game(game, *update.game));
    });
    if (update.game) games.insert(games.begin(), *update.game);

    std::erase_if(solutions, [&](const SavedSolution& solution) { return solution.plan == update.deleted_solution; });
    if (update.solution) add_solution(puzzle, *update.solution, update.in_file);
    for (SavedSolution& solution : solutions) {
        if (!update.renaming || solution.plan != update.renaming->solution) continue;
        solution.name = update.renaming->name;
    }
    if (update.optimum) optima[update.optimum->metric] = update.optimum->cost;

    std::erase_if(snapshots, [&](const Snapshot& snapshot) {
        return snapshot.name == update.deleted_snapshot || (update.snapshot && snapshot.name == update.snapshot->name);
    });
    if (update.snapshot) snapshots.push_back(*update.snapshot);
}

void Progress::add_solution(const model::Puzzle& puzzle, SavedSolution added,
                            const std::vector<model::Score>& in_file) {
    if (added.plan.size() > model::limits::plan_steps) return;  // It could not be read back.
    take_score(added, puzzle, model::replay(puzzle, puzzle.start(), added.plan));
    if (!added.wins) return;
    const auto same = std::ranges::find(solutions, added.plan, &SavedSolution::plan);
    if (same != solutions.end()) return merge_solutions(*same, added);

    // Every hint would add a solution, so one that nobody asked for is added only if it has something to offer.
    const std::vector<model::Metric> metrics = puzzle.kind().metrics.list();
    const auto is_as_good = [&](const model::Score& old) {
        return std::ranges::all_of(metrics,
                                   [&](model::Metric metric) { return old.in(metric) <= added.score.in(metric); });
    };
    const auto wins_as_well = [&](const SavedSolution& old) { return old.wins && is_as_good(old.score); };
    const bool is_matched = std::ranges::any_of(solutions, wins_as_well) || std::ranges::any_of(in_file, is_as_good);
    if (added.incidental && is_matched) return;

    // A solution that costs less than an optimum shows that its proof was wrong.
    std::erase_if(optima, [&](const auto& optimum) { return added.score.in(optimum.first) < optimum.second; });
    solutions.push_back(std::move(added));
    drop_outdone(metrics);
}

void Progress::drop_outdone(const std::vector<model::Metric>& metrics) {
    const SavedSolution& added = solutions.back();
    std::vector<SavedSolution> kept;
    for (const SavedSolution& old : solutions) {
        // A search may improve its plan a hundred times. Of the earlier ones, only a record is worth listing.
        const bool is_record = std::ranges::any_of(metrics, [&](model::Metric metric) { return best(metric) == &old; });
        const bool is_improved = !added.search.isEmpty() && old.search == added.search && !is_record;
        // A player who takes hints often wins with the hints' plan, but for the way that a walk goes.
        const auto costs_the_same = [&](model::Metric metric) {
            return old.score.in(metric) == added.score.in(metric);
        };
        const bool is_duplicate = old.incidental && std::ranges::all_of(metrics, costs_the_same);
        const bool is_wanted = &old == &added || !old.name.isEmpty();
        if (is_wanted || !(is_improved || is_duplicate)) kept.push_back(old);
    }
    solutions = std::move(kept);
}

/// A level with one robot is the same game as Sokoban, with the same plans, and may have been saved as that.
QString content_key(const model::PuzzlePtr& puzzle) {
    model::Level level{.puzzle = puzzle};
    if (const auto lone = std::dynamic_pointer_cast<const robots::Puzzle>(puzzle);
        lone && lone->rules().robot_count() == 1) {
        level.puzzle = std::make_shared<sokoban::Puzzle>(lone->rules().warehouse().level());
    }
    constexpr int key_bytes = 16;
    const QByteArray content = QJsonDocument(level_to_json(level)).toJson(QJsonDocument::Compact);
    return QString::fromLatin1(QCryptographicHash::hash(content, QCryptographicHash::Sha256).left(key_bytes).toHex());
}

Progress progress_from_json(const model::Puzzle& puzzle, const QJsonObject& object) {
    Progress progress;
    read_each(object, "games", progress.faults,
              [&](const QJsonObject& entry) { progress.games.push_back(game_from_json(puzzle, entry)); });
    read_each(object, "snapshots", progress.faults, [&](const QJsonObject& entry) {
        model::Timeline timeline = timeline_from_json(puzzle, entry);
        progress.snapshots.push_back({entry["name"].toString(), std::move(timeline)});
    });
    read_each(object, "solutions", progress.faults,
              [&](const QJsonObject& entry) { progress.solutions.push_back(solution_from_json(puzzle, entry)); });
    for (const model::Metric metric : model::all_metrics) {
        const int cost = object["optimal"][key_of_metric(metric)].toInt(-1);
        if (cost >= 0) progress.optima[metric] = cost;
    }
    return progress;
}

QJsonObject progress_to_json(const model::Puzzle& puzzle, const Progress& progress) {
    QJsonArray games;
    for (const SavedGame& game : progress.games) {
        QJsonObject item = timeline_to_json(puzzle, game.timeline, "stamp", game.stamp);
        if (game.played) item["played"] = static_cast<qint64>(*game.played);
        games.append(item);
    }
    QJsonArray snapshots;
    for (const auto& [name, timeline] : progress.snapshots)
        snapshots.append(timeline_to_json(puzzle, timeline, "name", name));
    QJsonArray solutions;
    for (const SavedSolution& solution : progress.solutions) solutions.append(solution_to_json(puzzle, solution));
    QJsonObject optima;
    for (const auto& [metric, cost] : progress.optima) optima[key_of_metric(metric)] = cost;

    QJsonObject all{{"games", games}, {"solutions", solutions}, {"snapshots", snapshots}};
    if (!optima.empty()) all["optimal"] = optima;
    return all;
}

}  // namespace puzzlescope::formats
