// The one place where a guess at a file's notation is tried: a legend, a goal car, an order of columns. People publish
// levels that can be solved and are not solved yet, so a guess that makes anything else of them is not suggested.
#pragma once

#include <functional>
#include <span>

#include "core/model/puzzle.h"

namespace puzzlescope::formats {

struct Guess {
    /// A few of the file's levels as this guess reads them, with null for a broken one. May throw Fault or BadLevel.
    std::function<std::vector<model::PuzzlePtr>()> read;
    /// How far it is from what files usually mean. An odder guess is tried only if all the less odd ones fail.
    int oddity = 0;
};

/// The places of the guesses that pass, in order: under them the levels are well formed, not solved at the start, and
/// not lost within a short search. Where that search finds a plan under some, only those. A guess has earned its place
/// if it is the only one.
///
/// The searches are bounded by nodes, so the result is the same on any machine. Where each level of a file has a trial
/// of its own, `trials` is their number: they share the nodes, and in a very large file there is no search.
std::vector<std::size_t> try_guesses(std::span<const Guess> guesses, std::size_t trials = 1);

inline bool passes_trial(const Guess& guess, std::size_t trials = 1) {
    return !try_guesses({&guess, 1}, trials).empty();
}

}  // namespace puzzlescope::formats
