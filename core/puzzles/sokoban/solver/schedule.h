// How a thread shares its time between finding, shortening and proving. finding/lanes.h divides the finding further.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace puzzlescope::sokoban::solver {

/// Shares count only against each other, among the jobs that a thread has.
struct Shares {
    double find;
    double shorten;  ///< For the wide vicinities of a plan that is already polished.
    double prove_forward;
    double prove_backward;
    double count_detours;
};

/// A new best plan is polished before much else is done, as that gains the most for the least.
inline constexpr double polishing_share = 60;

struct Situation {
    bool has_plan;
    bool proof_is_near;
    bool operator==(const Situation&) const = default;
};

struct ScheduleRow {
    Situation situation;
    Shares alone;
    Shares with_other_threads;
};

inline constexpr std::array<ScheduleRow, 4> schedule{{
    // The provers get a few percent, for the lower bound and for lost levels.
    {{.has_plan = false, .proof_is_near = false}, {20, 0, 0.4, 0.2, 3}, {20, 0, 0.4, 0.2, 3}},
    // A small level. A* is as likely as the finders to get there first, and it ends with a proof. The forward prover's
    // thread leaves most of the finding to any others.
    {{.has_plan = false, .proof_is_near = true}, {20, 0, 20, 5, 3}, {20, 0, 60, 5, 3}},
    // Other plans and wider vicinities gain about as much as each other. Of several threads, only one searches the wide
    // vicinities, so it gives them more. Detours are the only hope of a proof, and get over half.
    {{.has_plan = true, .proof_is_near = false}, {8, 8, 1, 0.5, 20}, {8, 16, 1, 0.5, 20}},
    // Either direction may be the easy one, but it is more often forward. Where each prover has a thread, the backward
    // one's still shortens a little.
    {{.has_plan = true, .proof_is_near = true}, {8, 8, 60, 20, 20}, {8, 16, 1000, 100, 200}},
}};

constexpr Shares shares_in(Situation situation, std::size_t threads) {
    const ScheduleRow& row = *std::ranges::find(schedule, situation, &ScheduleRow::situation);
    return threads > 1 ? row.with_other_threads : row.alone;
}

}  // namespace puzzlescope::sokoban::solver
