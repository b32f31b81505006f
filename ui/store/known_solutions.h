// A level's solutions from wherever they came: the player, a search, the level's file or a student's code.
#pragma once

#include "core/model/level.h"
#include "ui/store/archive.h"

namespace puzzlescope::ui {

using PlanPtr = std::shared_ptr<const Plan>;

struct KnownSolution {
    enum class Source : std::uint8_t {
        mine,
        solver,
        helped,  ///< Some steps are the player's, and some are not.
        file,
        checked,  ///< Returned by code that Check ran.
    };

    Source source = Source::helped;
    PlanPtr plan{};
    model::Score score{};
    QString name{};
    QDate date{};
    std::vector<model::Metric> optimal_in{};  ///< By a proof.

    /// Whether it is among the level's progress, where it can be renamed and deleted.
    [[nodiscard]] bool is_saved() const { return source != Source::file && source != Source::checked; }
};

using KnownSolutions = std::vector<KnownSolution>;

/// This replays them, so it is for a worker.
KnownSolutions solutions_in_file(const model::Level& level);
/// The saved ones and the given ones, the cheapest first. Of equally cheap ones, the player's own is first. A given one
/// is saved once it has been watched, and is still listed only once.
KnownSolutions ranked_solutions(const ProgressPtr& progress, const KnownSolutions& given, model::Metric metric);

}  // namespace puzzlescope::ui
