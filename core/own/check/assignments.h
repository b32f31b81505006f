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

}  // namespace puzzlescope::check
