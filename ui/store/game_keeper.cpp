#include "ui/store/game_keeper.h"

#include <algorithm>

#include <QUuid>

namespace puzzlescope::ui {
namespace {

QString new_stamp() {
    return QUuid::createUuid().toString(QUuid::Id128);
}

/// For a timeline that does not say how much of it was played. In doubt, a step is the player's.
std::size_t guess_played(const model::Game& game) {
    if (!game.ends_solved()) return game.length();
    if (game.is_solved()) return 0;
    std::size_t played = game.cursor();
    while (played > 0 && game.timeline().steps[played - 1].assisted) --played;
    return played;
}

}  // namespace

bool comes_next(const model::Game& game, const Plan& actions) {
    const auto ahead = std::span(game.timeline().steps).subspan(game.cursor());
    if (actions.size() > ahead.size()) return false;
    return std::ranges::equal(ahead.first(actions.size()), actions, {}, &model::Timeline::Step::action);
}

formats::SavedSolution solution_of(const model::Game& game, std::size_t steps) {
    const auto taken = std::span(game.timeline().steps).first(steps);
    return {.plan = game.timeline().plan(steps),
            .assisted = std::ranges::any_of(taken, &model::Timeline::Step::assisted),
            .date = QDate::currentDate()};
}

GameKeeper::GameKeeper(ProgressStore& store, model::PuzzlePtr puzzle, const ProgressPtr& progress)
    : store_(store), puzzle_(std::move(puzzle)), progress_(progress) {
    begin_lineage({});
}

std::vector<SavedGamePtr> GameKeeper::other_games() const {
    std::vector<SavedGamePtr> others;
    for (const formats::SavedGame& saved : progress_->games) {
        const bool is_on_board = saved.stamp == taken_up_ || saved.stamp.startsWith(lineage_);
        if (!is_on_board && !saved.timeline.steps.empty()) others.emplace_back(progress_, &saved);
    }
    return others;
}

void GameKeeper::take_up(const formats::SavedGame& saved, const model::Game& game) {
    // What was unfinished in the game before has been set aside, under another stamp.
    if (!stamp_.isEmpty()) store_.save(puzzle_, {.replaces = stamp_});
    begin_lineage(saved.stamp);
    played_ = saved.played.value_or(guess_played(game));
}

void GameKeeper::begin_lineage(const QString& stamp) {
    stamp_ = taken_up_ = stamp;
    lineage_ = new_stamp();
}

void GameKeeper::save(const model::Game& game) {
    PUZZLESCOPE_ASSERT(played_ <= game.length(), "no played step leaves the timeline unless the keeper is told");
    if (game.is_solved()) {
        store_.save(puzzle_, {.solution = solution_of(game, game.cursor())});
        // The solution holds every step up to the cursor.
        if (played_ <= game.cursor()) played_ = 0;
    }
    const QString replaced = std::exchange(stamp_, lineage_ + '-' + QString::number(++saves_));
    store_.save(puzzle_, {.game = formats::SavedGame{stamp_, game.timeline(), played_}, .replaces = replaced});
}

bool GameKeeper::before_move(const model::Game& game, const Plan& actions) {
    if (game.cursor() >= played_ || comes_next(game, actions)) return false;
    return set_aside(game, std::exchange(played_, game.cursor()));
}

bool GameKeeper::before_replacing(const model::Game& game, std::size_t kept) {
    if (played_ > kept) return set_aside(game, std::exchange(played_, kept));
    // Steps that were undone could still be redone. If they lead to a win, they are saved as a solution.
    const bool loses_undone_steps = game.length() > kept && !game.ends_solved();
    return loses_undone_steps && set_aside(game, game.length());
}

bool GameKeeper::set_aside(const model::Game& game, std::size_t steps) {
    PUZZLESCOPE_ASSERT(steps > 0 && steps <= game.length(), "a game is set aside at one of its steps");
    model::Timeline timeline{game.timeline().steps, steps};
    if (std::ranges::count(progress_->snapshots, timeline, &formats::Snapshot::timeline) > 0) return false;
    store_.save(puzzle_, {.game = formats::SavedGame{new_stamp(), std::move(timeline), steps}});
    return true;
}

void GameKeeper::note_move(const model::Game& game) {
    played_ = std::max(played_, game.cursor());
}

void GameKeeper::note_undo(const model::Game& game, std::size_t cursor_before) {
    // Undoing in the middle of a game, after a jump back, does not take back the rest of it.
    if (cursor_before >= played_) played_ = std::min(played_, game.cursor());
}

void GameKeeper::note_seek(const model::Game& game) {
    // A timeline that does not win is no solver's plan, so going forward on it makes the player's moves again.
    if (!game.ends_solved()) note_move(game);
}

void GameKeeper::note_given_steps(const model::Game& game) {
    played_ = std::max(played_, guess_played(game));
}

}  // namespace puzzlescope::ui
