// Shares a thread's work out between jobs, in proportion to shares that may change as it goes.
#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "core/puzzles/sokoban/solver/costs.h"

namespace puzzlescope::sokoban::solver {

/// A job whose turn it is, with the share that it had then.
struct Turn {
    std::size_t job;
    double share;
};

/// Each job has a clock, which runs at its work over its share. The job whose clock is furthest behind goes next.
/// The other puzzles' search::Portfolio cannot do this: its strategies count no work, and its interface is installed.
template <std::size_t job_count>
class Rota {
public:
    /// Nothing if no job has a share. Each share is asked for once, as another thread's plan may change it at any time.
    template <class ShareOf>
    [[nodiscard]] std::optional<Turn> next(ShareOf share_of) const {
        std::optional<Turn> first;
        for (std::size_t job = 0; job < job_count; ++job) {
            const double share = share_of(job);
            if (share > 0 && (!first || clocks_[job] < clocks_[first->job])) first = Turn{job, share};
        }
        return first;
    }

    /// A job that has had no share for a while does not get that time back.
    void charge(Turn turn, Work work) {
        now_ = std::max(now_, clocks_[turn.job]);
        clocks_[turn.job] = now_ + static_cast<double>(work) / turn.share;
    }

private:
    std::array<double, job_count> clocks_{};
    double now_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
