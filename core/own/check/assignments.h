// The courses' assignments, each as a list of its parts.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

/// What is known of a file when its assignment is described.
struct Submission {
    const own::Outline& outline;
    std::string file_name;  ///< Without its folder.
    Student* student;       ///< Null if the file does not load.
    std::uint64_t seed;
    std::optional<double> seconds;  ///< For each problem, in place of the course's time.
};

/// The outline has a course. It may ask the student a question or two, where years differ.
Assignment describe_assignment(const Submission& submission);

// One for each own::Course, in the file of its university.

Assignment toronto_rush_hour(const Submission& file);
Assignment toronto_searches(const Submission& file);
Assignment toronto_solve(const Submission& file);
Assignment ucla_sokoban(const Submission& file);
Assignment columbia_tiles(const Submission& file);

// What those share.

/// "2 s each"
std::string seconds_each(double seconds);
/// With no restrictions, and a player who may end anywhere.
bool is_plain_sokoban(const model::Puzzle& puzzle);

/// Null for another kind of puzzle.
template <class Puzzle>
const typename Puzzle::Level* level_if(const model::Puzzle& puzzle) {
    const auto* known = dynamic_cast<const Puzzle*>(&puzzle);
    return known != nullptr ? &known->level() : nullptr;
}

}  // namespace puzzlescope::check
