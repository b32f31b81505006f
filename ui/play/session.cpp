#include "ui/play/session.h"

#include <QUuid>

namespace puzzlescope::ui {

Session::Session(model::Level level, ProgressStore& store)
    : level_(std::move(level)), store_(store), progress_(store.reload(level_.puzzle)), game_(level_.puzzle) {
    constexpr int save_milliseconds = 120;
    unsaved_.setSingleShot(true);
    unsaved_.setInterval(save_milliseconds);
    connect(&unsaved_, &QTimer::timeout, this, [this] { store_.is_saving(puzzle()) ? unsaved_.start() : save(); });
    if (!progress_.games.empty()) take_up(progress_.games.front());
    // A game that was won is not unfinished. It opens at its start, with its moves there to be replayed.
    if (game_.is_solved()) game_.seek(0);
}

Session::~Session() {
    if (unsaved_.isActive()) save();
}

void Session::change(const std::function<void(model::Game&)>& edit) {
    edit(game_);
    if (game_.is_solved()) {
        save();
    } else if (!unsaved_.isActive()) {
        unsaved_.start();
    }
}

void Session::switch_game() {
    save();
    if (!has_other_game()) return;
    take_up(progress_.games.back());
    save();
}

void Session::take_up(const formats::SavedGame& saved) {
    stamp_ = saved.stamp;
    game_.resume(saved.timeline);
}

void Session::save() {
    unsaved_.stop();
    const QString replaced = std::exchange(stamp_, QUuid::createUuid().toString(QUuid::Id128));
    formats::ProgressUpdate update{{stamp_, game_.timeline()}, replaced};
    if (game_.is_solved()) update.solutions.push_back({game_.history(), game_.score(), game_.is_assisted()});
    store_.save(puzzle(), std::move(update));
}

}  // namespace puzzlescope::ui
