// The game on the board, kept saved as it goes.
#pragma once

#include <QTimer>

#include "core/model/level.h"
#include "ui/library/progress_store.h"

namespace puzzlescope::ui {

class Session : public QObject {
    Q_OBJECT

public:
    /// Takes up the level's latest game.
    Session(model::Level level, ProgressStore& store);
    ~Session() override;

    [[nodiscard]] const model::Level& level() const { return level_; }
    [[nodiscard]] const model::PuzzlePtr& puzzle() const { return level_.puzzle; }
    [[nodiscard]] const model::Game& game() const { return game_; }
    /// For changing the game, which is then saved within a moment; a win, at once.
    void change(const std::function<void(model::Game&)>& edit);

    [[nodiscard]] const formats::Progress& progress() const { return progress_; }
    /// Whether another window has left a different game of this level.
    [[nodiscard]] bool has_other_game() const { return progress_.games.size() > 1; }
    /// Keeps this game, and takes up the one that has waited longest.
    void switch_game();

private:
    void take_up(const formats::SavedGame& saved);
    void save();

    model::Level level_;
    ProgressStore& store_;
    const formats::Progress& progress_;
    model::Game game_;
    QString stamp_;
    QTimer unsaved_;
};

}  // namespace puzzlescope::ui
