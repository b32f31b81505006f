// Each advisor knows one kind of progress. The best sound move of that kind is tried as if it cost nothing.
#pragma once

#include "core/puzzles/sokoban/solver/finding/features.h"

namespace puzzlescope::sokoban::solver {

enum class Advisor : std::uint8_t { pack, merge_regions, reopen_link, clear_hotspot, bring_in_stray, enter_region };

/// A bit for each advisor that approves of the move.
inline unsigned approvals(const Features& before, const Candidate& candidate) {
    const Features& after = candidate.features;
    const bool keeps_packing = after.unpacked <= before.unpacked && after.stranded <= before.stranded;
    const bool is_harmless = keeps_packing && after.regions <= before.regions;
    const auto vote = [](Advisor advisor, bool approves) {
        return (approves ? 1U : 0U) << static_cast<unsigned>(advisor);
    };
    return vote(Advisor::pack, after.unpacked < before.unpacked) |
           vote(Advisor::merge_regions, keeps_packing && after.regions < before.regions) |
           vote(Advisor::reopen_link, is_harmless && after.links < before.links) |
           vote(Advisor::clear_hotspot, is_harmless && after.hotspots < before.hotspots) |
           vote(Advisor::bring_in_stray, after.stranded < before.stranded) |
           vote(Advisor::enter_region, is_harmless && candidate.opens);
}

}  // namespace puzzlescope::sokoban::solver
