// Saves the game on the board, and sets aside each unfinished game that something is about to replace.
#pragma once

#include "ui/store/progress_store.h"

namespace puzzlescope::ui {

using SavedGamePtr = std::shared_ptr<const formats::SavedGame>;

/// A game is unfinished while it has steps that the player made, and has neither undone nor won with. Steps that were
/// only watched do not count, as they come from a solution that is saved. A game that is set aside stays among the
/// level's other games, with those that other windows have left, until the player goes back to it or deletes it.
class GameKeeper {
public:
    /// `progress` is the level's latest, and outlives this.
    GameKeeper(ProgressStore& store, model::PuzzlePtr puzzle, const ProgressPtr& progress);

    /// The latest first.
    [[nodiscard]] std::vector<SavedGamePtr> other_games() const;
    /// From now on, saving replaces this saved game, which is now on the board as `game`.
    void take_up(const formats::SavedGame& saved, const model::Game& game);
    /// With its solution, if it is won.
    void save(const model::Game& game);

    // Before steps are lost. Each says whether it has set the game aside.

    /// The player's move may take the place of steps that were undone, but of no others.
    bool before_move(const model::Game& game, const Plan& actions);
    /// All but the first `kept` steps are about to go.
    bool before_replacing(const model::Game& game, std::size_t kept);

    // After the game has changed.

    void note_move(const model::Game& game);
    void note_undo(const model::Game& game, std::size_t cursor_before);
    void note_seek(const model::Game& game);
    /// For a timeline that the player has pasted or brought back.
    void note_given_steps(const model::Game& game);

private:
    void begin_lineage(const QString& stamp);
    bool set_aside(const model::Game& game, std::size_t steps);

    ProgressStore& store_;
    const model::PuzzlePtr puzzle_;
    const ProgressPtr& progress_;

    std::size_t played_ = 0;  ///< How many steps, from the start, are the player's unfinished game.

    QString taken_up_;  ///< The stamp that this game had when it was taken up.
    QString lineage_;   ///< What its stamps have begun with since.
    QString stamp_;
    std::uint64_t saves_ = 0;
};

/// Whether these actions are what the timeline holds next.
bool comes_next(const model::Game& game, const Plan& actions);
/// The timeline's first steps, as a solution of today.
formats::SavedSolution solution_of(const model::Game& game, std::size_t steps);

}  // namespace puzzlescope::ui
