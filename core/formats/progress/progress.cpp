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

SavedGame game_from_json(const model::Puzzle& puzzle, const QJsonObject& object) {
    SavedGame game{object.value("stamp").toString(), {}};
    std::vector<Step>& steps = game.timeline.steps;
    for (const Action action : plan_from_json(puzzle, object).first) steps.push_back({action});
    const qint64 cursor = object.value("cursor").toInteger(-1);
    if (cursor < 0 || cursor > std::ssize(steps)) throw Damaged("a game's cursor is outside it");
    game.timeline.cursor = static_cast<std::size_t>(cursor);
    runs_from_json(list_of(object, "continues"), steps, &Step::continues);
    runs_from_json(list_of(object, "assisted"), steps, &Step::assisted);
    return game;
}

}  // namespace

const SavedSolution* Progress::best(model::Metric metric, bool unassisted_only) const {
    const auto rank = [&](const SavedSolution& solution) {
        return std::tuple(solution.score.in(metric), solution.assisted, solution.score.moves);
    };
    const SavedSolution* found = nullptr;
    for (const SavedSolution& solution : solutions) {
        if (unassisted_only && solution.assisted) continue;
        if (found == nullptr || rank(solution) < rank(*found)) found = &solution;
    }
    return found;
}

void Progress::apply(const model::Kind& kind, const ProgressUpdate& update) {
    std::erase_if(games, [&](const SavedGame& game) {
        return game.stamp == update.replaces || game.timeline.steps.empty() || game.timeline == update.game.timeline;
    });
    games.insert(games.begin(), update.game);

    solutions.insert(solutions.end(), update.solutions.begin(), update.solutions.end());
    std::vector<SavedSolution> kept;
    for (const SavedSolution& solution : solutions) {
        const auto is_best_in = [&](model::Metric metric) {
            return best(metric) == &solution || best(metric, true) == &solution;
        };
        if (std::ranges::any_of(kind.metrics.list(), is_best_in)) kept.push_back(solution);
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
    for (const QJsonValue game : list_of(object, "games"))
        progress.games.push_back(game_from_json(puzzle, game.toObject()));
    for (const QJsonValue solution : list_of(object, "solutions")) {
        auto [plan, played] = plan_from_json(puzzle, solution.toObject());
        if (!played.solves) throw Damaged("a solution in it does not solve the level");
        progress.solutions.push_back({std::move(plan), played.score, solution["assisted"].toBool()});
    }
    return progress;
}

QJsonObject progress_to_json(const model::Puzzle& puzzle, const Progress& progress) {
    const auto text_of = [&](const Plan& plan) {
        return QString::fromStdString(puzzle.write_plan(puzzle.start(), plan));
    };
    QJsonArray games;
    for (const auto& [stamp, timeline] : progress.games) {
        games.append(QJsonObject{{"stamp", stamp},
                                 {"plan", text_of(timeline.plan(timeline.steps.size()))},
                                 {"cursor", static_cast<qint64>(timeline.cursor)},
                                 {"continues", runs_to_json(timeline.steps, &Step::continues)},
                                 {"assisted", runs_to_json(timeline.steps, &Step::assisted)}});
    }
    QJsonArray solutions;
    for (const SavedSolution& solution : progress.solutions) {
        solutions.append(QJsonObject{{"plan", text_of(solution.plan)}, {"assisted", solution.assisted}});
    }
    return {{"games", games}, {"solutions", solutions}};
}

}  // namespace puzzlescope::formats
