// Holding the positions that a student's code went through against our rules.
#pragma once

#include "core/own/check/report.h"

namespace puzzlescope::check {

struct Move {
    Action action;
    model::Position after;
};

/// The legal ones, in successor order.
std::vector<Move> moves_from(const model::Puzzle& level, const model::Position& position);

struct Steps {
    Plan plan;            ///< As far as the path is legal.
    model::Position end;  ///< After that plan.
    bool begins_at_start = false;
    bool is_legal = false;  ///< All of it.
};

/// The moves that lead from each position of a path to the next.
Steps steps_along(const model::Puzzle& level, std::span<const std::optional<model::Position>> path);

inline constexpr std::size_t most_moves_named = 8;
/// "up, up and left". A longer plan is only counted.
std::string moves_words(const model::Puzzle& level, const Plan& plan);
/// "1 move", "2 moves"
std::string count_of_moves(std::size_t count);

/// By a search of ours that does not depend on the machine. Nothing if there is none, or if the level is too hard.
struct Shortest {
    std::optional<Plan> plan;
    bool is_unsolvable = false;
};
Shortest shortest_plan(const model::PuzzlePtr& level);

}  // namespace puzzlescope::check
