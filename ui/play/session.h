// The game on the board, kept saved as it goes, with the level's solutions and snapshots.
#pragma once

#include <QTimer>

#include "ui/store/known_solutions.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

/// Whatever replays a whole timeline is done on a worker, as a timeline may have millions of steps.
class Session : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<void(model::Game&)>;

    Session(model::Level level, ProgressStore& store);
    ~Session() override;

    /// Takes up the level's latest game, and ends in loaded(). Until then the game is at its start, and takes no
    /// change.
    void load();
    [[nodiscard]] bool is_loading() const { return is_loading_; }
    [[nodiscard]] bool is_busy() const { return working_.busy(); }

    [[nodiscard]] const model::Level& level() const { return level_; }
    [[nodiscard]] const model::PuzzlePtr& puzzle() const { return level_.puzzle; }
    [[nodiscard]] const model::Game& game() const { return *game_; }
    /// Whether the level asks for a push that the game has not had yet.
    [[nodiscard]] bool needs_push() const;
    /// Whether the steps up to the cursor are how this plan begins.
    [[nodiscard]] bool has_followed(const Plan& plan) const;

    /// For a quick change to the game, which is then saved within a moment; a win, at once.
    void change(const Edit& edit);
    /// For a slow one. It is made to a copy, on a worker, and is dropped if another change comes first.
    void rework(Edit edit, std::function<void()> done);

    void save_now();

    [[nodiscard]] const formats::Progress& progress() const { return *reading_.progress; }
    [[nodiscard]] KnownSolutions solutions(model::Metric metric) const {
        return ranked_solutions(reading_.progress, in_file_, metric);
    }
    /// For solutions and snapshots. progress() shows it a moment later.
    void store(formats::ProgressUpdate update) { store_.save(puzzle(), std::move(update)); }
    /// The edit that brings back a snapshot. Undoing at the start takes it back, as it does a restart.
    [[nodiscard]] Edit return_to(std::size_t snapshot) const;

    /// Whether another window has left a different game of this level.
    [[nodiscard]] bool has_other_game() const { return other_game() != nullptr; }
    /// Keeps this game, and takes up the one that has waited longest.
    void switch_game(std::function<void()> done);

signals:
    void loaded();
    void progress_changed();
    void trouble(const QString& message);

private:
    [[nodiscard]] const formats::SavedGame* other_game() const;
    void take_reading(const Archive::Reading& reading);
    void take_up(const QString& stamp);
    void save_soon();
    void save();

    model::Level level_;
    ProgressStore& store_;
    Archive::Reading reading_{std::make_shared<formats::Progress>()};
    KnownSolutions in_file_;
    bool is_loading_ = true;

    std::shared_ptr<model::Game> game_;
    bool is_lent_ = false;  ///< A worker may still be reading the game.
    Errand working_;

    QString taken_up_;  ///< The stamp that this game had when it was taken up.
    QString lineage_;   ///< What its stamps have begun with since.
    QString stamp_;
    std::uint64_t saves_ = 0;
    QTimer unsaved_;
};

}  // namespace puzzlescope::ui
