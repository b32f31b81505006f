#include "ui/play/session.h"

#include <algorithm>

#include <QUuid>

namespace puzzlescope::ui {

Session::Session(model::Level level, ProgressStore& store)
    : level_(std::move(level)),
      store_(store),
      game_(std::make_shared<model::Game>(puzzle(), puzzle()->least_pushes())) {
    constexpr int save_milliseconds = 120;
    unsaved_.setSingleShot(true);
    unsaved_.setInterval(save_milliseconds);
    connect(&unsaved_, &QTimer::timeout, this, [this] { store_.is_saving() ? unsaved_.start() : save(); });
    connect(&store_, &ProgressStore::changed, this,
            [this, own_key = formats::content_key(puzzle())](const QString& key, const Archive::Reading& reading) {
                if (key != own_key) return;
                take_reading(reading);
                if (!is_loading_) emit progress_changed();
            });
    take_up({});
}

Session::~Session() {
    save_now();
}

void Session::save_now() {
    if (unsaved_.isActive()) save();
}

void Session::load() {
    struct Loaded {
        Archive::Reading reading;
        KnownSolutions in_file;
        model::Game game;
    };
    const auto finish = [this] {
        is_loading_ = false;
        emit loaded();
    };
    working_.start(
        [level = level_, game = *game_, archive = store_.archive()](const std::stop_token& /*stop*/) {
            Loaded found{archive->read(level.puzzle), solutions_in_file(level), game};
            if (!found.reading.progress->games.empty())
                found.game.resume(found.reading.progress->games.front().timeline);
            // A game that was won is not unfinished. It opens at its start, with its moves there to be replayed.
            if (found.game.is_solved()) found.game.seek(0);
            return found;
        },
        [this, finish](Loaded found) {
            take_reading(found.reading);
            in_file_ = std::move(found.in_file);
            *game_ = std::move(found.game);
            if (!found.reading.progress->games.empty()) take_up(found.reading.progress->games.front().stamp);
            finish();
            for (const QString& notice : found.reading.notices) emit trouble(notice);
        },
        [this, finish](const QString& message) {
            finish();
            emit trouble(message);
        });
    working_.hurry();
}

void Session::take_reading(const Archive::Reading& reading) {
    if (reading.changes >= reading_.changes) reading_ = reading;
}

bool Session::needs_push() const {
    return game_->needs_push();
}

bool Session::has_followed(const Plan& plan) const {
    const std::size_t length = game_->cursor();
    return length <= plan.size() &&
           std::ranges::equal(std::span(plan).first(length), std::span(game_->timeline().steps).first(length), {}, {},
                              &model::Timeline::Step::action);
}

void Session::change(const Edit& edit) {
    if (is_loading_) return;
    working_.cancel();
    if (std::exchange(is_lent_, false)) game_ = std::make_shared<model::Game>(*game_);
    edit(*game_);
    save_soon();
}

void Session::rework(Edit edit, std::function<void()> done) {
    if (is_loading_) return;
    is_lent_ = true;
    working_.start(
        [game = game_, edit = std::move(edit)](const std::stop_token& /*stop*/) {
            auto copy = std::make_shared<model::Game>(*game);
            edit(*copy);
            return copy;
        },
        [this, done = std::move(done)](std::shared_ptr<model::Game> game) {
            game_ = std::move(game);
            is_lent_ = false;
            done();
            save_soon();
        },
        [this](const QString& message) { emit trouble(message); });
    working_.hurry();
}

Session::Edit Session::return_to(std::size_t snapshot) const {
    return [progress = reading_.progress, snapshot](model::Game& game) {
        game.restart();
        game.resume(progress->snapshots.at(snapshot).timeline);
    };
}

const formats::SavedGame* Session::other_game() const {
    const formats::SavedGame* oldest = nullptr;
    for (const formats::SavedGame& saved : progress().games) {
        const bool is_this_one = saved.stamp == taken_up_ || saved.stamp.startsWith(lineage_);
        if (!is_this_one && !saved.timeline.steps.empty()) oldest = &saved;
    }
    return oldest;
}

void Session::switch_game(std::function<void()> done) {
    const std::shared_ptr<const formats::SavedGame> other(reading_.progress, other_game());
    if (!other) return;
    save();
    rework([other](model::Game& game) { game.resume(other->timeline); },
           [this, other, done = std::move(done)] {
               take_up(other->stamp);
               done();
           });
}

void Session::take_up(const QString& stamp) {
    stamp_ = taken_up_ = stamp;
    lineage_ = QUuid::createUuid().toString(QUuid::Id128);
}

void Session::save_soon() {
    if (game_->is_solved()) {
        save();
    } else if (!unsaved_.isActive()) {
        unsaved_.start();
    }
}

void Session::save() {
    unsaved_.stop();
    const QString replaced = std::exchange(stamp_, lineage_ + '-' + QString::number(++saves_));
    store({.game = formats::SavedGame{stamp_, game_->timeline()}, .replaces = replaced});
    if (game_->is_solved()) store({.solution = formats::SavedSolution{game_->history(), game_->is_assisted()}});
}

}  // namespace puzzlescope::ui
