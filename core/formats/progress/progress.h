// What is remembered of one level: unfinished games and best solutions, in a file named after the level's content.
#pragma once

#include "core/formats/progress/stored_file.h"
#include "core/model/game.h"

namespace puzzlescope::formats {

inline constexpr const char* progress_format = "puzzlescope-progress/1";

struct SavedGame {
    /// New with every save. A window replaces only the game whose stamp it knows, so when two windows take up the same
    /// game and play on, both continuations are kept.
    QString stamp;
    model::Timeline timeline;
};

struct SavedSolution {
    Plan plan;
    model::Score score;
    bool assisted = false;
};

/// What a window has to add.
struct ProgressUpdate {
    SavedGame game;
    QString replaces;  ///< The stamp of the game that it continues.
    std::vector<SavedSolution> solutions{};
};

struct Progress {
    std::vector<SavedGame> games;  ///< The latest first.
    /// The best in each metric, and the best in each without the solver's help.
    std::vector<SavedSolution> solutions;

    /// Of equally good ones, the player's own. Null if there is none.
    [[nodiscard]] const SavedSolution* best(model::Metric metric, bool unassisted_only = false) const;
    void apply(const model::Kind& kind, const ProgressUpdate& update);
};

/// The same for the same level in any file, under any title.
QString content_key(const model::PuzzlePtr& puzzle);

/// Replays all that it reads. Throws Damaged.
Progress progress_from_json(const model::Puzzle& puzzle, const QJsonObject& object);
QJsonObject progress_to_json(const model::Puzzle& puzzle, const Progress& progress);

}  // namespace puzzlescope::formats
