// What one contender did on one level, and the figures by which trials are ranked.
#pragma once

#include <span>

#include "core/model/compare/contender.h"

namespace puzzlescope::model {

struct Trial {
    enum class Stage : std::uint8_t { queued, running, done, refused };

    Stage stage = Stage::queued;
    search::Status status = search::Status::cancelled;  ///< Once done.
    search::Ending ending = search::Ending::finished;
    search::Statistics statistics{};
    std::vector<search::Improvement> improvements{};
    std::optional<Cost> start_h{};          ///< For an informed algorithm.
    bool admissible = false;                ///< What its heuristic declares.
    std::shared_ptr<const Plan> plan{};     ///< Kept only in a comparison on one level.
    std::string refusal{};                  ///< Why the contender does not fit the level.
    std::optional<double> real_start_h{};   ///< From an own heuristic; `start_h` is then the nearest Cost.
    std::optional<EvaluatorFault> fault{};  ///< How an own heuristic failed.

    [[nodiscard]] bool is_over() const { return stage == Stage::done || stage == Stage::refused; }
    [[nodiscard]] bool has_plan() const { return statistics.best_cost < infinite_cost; }
    [[nodiscard]] bool optimal() const { return has_plan() && statistics.lower_bound >= statistics.best_cost; }
    /// It ended with a plan, or with a proof that there is none.
    [[nodiscard]] bool answered() const {
        return stage == Stage::done && (has_plan() || status == search::Status::unsolvable);
    }
    /// "queued", "running", "refused", "failed", or the name of its status.
    [[nodiscard]] std::string_view status_name() const;
};

/// One level's row: a trial for each contender.
struct LevelTrials {
    std::size_t index = 0;  ///< In its collection, from 0.
    std::string title{};
    const Kind* kind = nullptr;  ///< Null for a broken level, and for one that has not been opened yet.
    Metric metric = Metric::moves;
    std::vector<Trial> trials{};
};

enum class Figure : std::uint8_t { cost, expanded, generated, depth, seconds, peak_memory, start_h, branching };

inline constexpr std::array<Figure, 8> all_figures{Figure::cost,    Figure::expanded, Figure::generated,
                                                   Figure::depth,   Figure::seconds,  Figure::peak_memory,
                                                   Figure::start_h, Figure::branching};

/// Without a value where the trial has none. An infinite h is infinity.
std::optional<double> value_of(Figure figure, const Trial& trial);

/// Whether a trial has the best of a figure: the greatest admissible h, or else the least. Effort counts only for a
/// trial that answered, as giving up early is no merit; and where all are equal, none is best. Depth is no
/// contest, so it has no best.
bool is_best(Figure figure, const Trial& trial, std::span<const Trial> all);

/// The b for which a uniform tree as deep as the plan has this many nodes: b + b² + ... + b^depth = generated (Russell
/// and Norvig, "Artificial Intelligence: A Modern Approach").
std::optional<double> effective_branching_factor(std::uint64_t generated, Cost depth);

}  // namespace puzzlescope::model
