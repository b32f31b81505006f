// What is remembered of one level: unfinished games, solutions and snapshots, in a file named after the level's
// content.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include <QDate>
#include <QJsonObject>
#include <QString>

#include "core/formats/progress/stored_file.h"
#include "core/model/game.h"
#include "core/model/replay.h"

namespace puzzlescope::formats {

inline constexpr const char* progress_format = "puzzlescope-progress/1";

struct SavedGame {
    /// New with every save. A window replaces only the game whose stamp it knows, so when two windows take up the same
    /// game and play on, both continuations are kept.
    QString stamp;
    model::Timeline timeline;
    /// How many of its steps the player has made, and has neither undone nor won with. The first releases did not say.
    std::optional<std::size_t> played{};
};

/// A game as it stood when the player gave it a name.
struct Snapshot {
    QString name;
    model::Timeline timeline;
};

struct SavedSolution {
    Plan plan;
    bool assisted = false;
    /// Found on the way to something else, such as a hint. It is listed, but does not make the level solved.
    bool incidental = false;
    /// A later solution with the same mark takes this one's place: the two come from one search. Empty for none.
    QString search{};
    bool by_solver = false;  ///< A search found all of it, from the level's start.
    QString name{};          ///< The player's for it. Empty for none.
    QDate date{};            ///< When it was found. The first releases did not say.

    // These come from replaying the plan.
    model::Score score{};
    bool wins = true;  ///< Not so if the level asks for a push, and the plan has none.
};

/// A search from the level's start has proved that no solution costs less.
struct Optimum {
    model::Metric metric = model::Metric::moves;
    Cost cost = 0;
};

struct Renaming {
    Plan solution;
    QString name;
};

/// What a window has to change. Applying one twice does no more than applying it once.
struct ProgressUpdate {
    std::optional<SavedGame> game{};
    QString replaces{};                       ///< The stamp of the game that it continues, or deletes.
    std::optional<SavedSolution> solution{};  ///< Dropped unless it wins, and is within the limit of a plan.
    std::vector<model::Score> in_file{};      ///< Of the level's own solutions, which an incidental one has to beat.
    std::optional<Renaming> renaming{};
    std::optional<Optimum> optimum{};
    std::optional<Plan> deleted_solution{};
    std::optional<Snapshot> snapshot{};  ///< It takes the place of one with the same name.
    std::optional<QString> deleted_snapshot{};
};

struct Progress {
    std::vector<SavedGame> games;  ///< The latest first.
    std::vector<SavedSolution> solutions;
    std::vector<Snapshot> snapshots;
    std::map<model::Metric, Cost> optima;  ///< Those that have been proved.
    QStringList faults;                    ///< Why some entries of its file could not be read. They are left out.

    enum class Among : std::uint8_t { all, not_incidental, unassisted };
    /// Of equally good ones, the player's own. Null if there is none.
    [[nodiscard]] const SavedSolution* best(model::Metric metric, Among among = Among::all) const;
    void apply(const model::Puzzle& puzzle, const ProgressUpdate& update);

private:
    void add_solution(const model::Puzzle& puzzle, SavedSolution added, const std::vector<model::Score>& in_file);
    /// Drops what the last solution makes needless.
    void drop_outdone(const std::vector<model::Metric>& metrics);
};

/// The same for the same level in any file, under any title.
QString content_key(const model::PuzzlePtr& puzzle);

/// Replays all that it reads. An entry that is damaged costs only itself: see Progress::faults.
Progress progress_from_json(const model::Puzzle& puzzle, const QJsonObject& object);
QJsonObject progress_to_json(const model::Puzzle& puzzle, const Progress& progress);

}  // namespace puzzlescope::formats
