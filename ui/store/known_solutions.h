// A level's solutions from wherever they came: the player, a search, or the level's file.
#pragma once

#include "core/model/level.h"
#include "ui/store/archive.h"

namespace puzzlescope::ui {

using PlanPtr = std::shared_ptr<const Plan>;

struct KnownSolution {
    enum class Source : std::uint8_t { mine, helped, file };

    Source source = Source::helped;
    PlanPtr plan{};
    model::Score score{};
    QString name{};  ///< Only a file gives names.
};

using KnownSolutions = std::vector<KnownSolution>;

/// This replays them, so it is for a worker.
KnownSolutions solutions_in_file(const model::Level& level);
/// The saved ones and those of the file, the cheapest first. Of equally cheap ones, the player's own is first.
KnownSolutions ranked_solutions(const ProgressPtr& progress, const KnownSolutions& in_file, model::Metric metric);

}  // namespace puzzlescope::ui
