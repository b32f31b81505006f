#include "core/puzzles/rushhour/solver/explorer.h"

namespace puzzlescope::rushhour {
namespace {

constexpr int hash_bits = 24;

}  // namespace

/// Its turns are long, as it has far fewer successors to a node than the searches beside it, and a first plan matters
/// most.
Explorer::Explorer(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor)
    : scored_(rules, from, metric),
      monitor_(monitor),
      turn_(turn_for(rules) * (metric == model::Metric::slides ? 16 : 4)),
      part_(search::Monitor::PartOf{monitor}) {
    Domain domain(rules, from, model::Metric::moves);
    domain.prune_move_orders();
    const search::Settings settings{.algorithm = search::Algorithm::greedy, .reopen = false, .sound_dead_ends = true};
    search_.emplace(std::move(domain), Novelty(rules, part_), settings, part_, nullptr);
}

bool Explorer::take_turn() {
    if (!search_) return false;
    if (search_->advance(turn_)) return true;
    search_.reset();
    if (const std::optional<Plan> plan = part_.best_plan()) monitor_.offer(*plan, scored_.cost_of(*plan));
    return true;
}

Explorer::Novelty::Novelty(const Rules& rules, search::Monitor& monitor)
    : blockers_(rules, model::Metric::moves, monitor), seen_(monitor, (std::size_t{1} << hash_bits) / 8) {}

Cost Explorer::Novelty::after(const model::Position& /*parent*/, Cost /*parent_value*/, Action step,
                              const model::Position& position) {
    constexpr Cost class_gap = 1 << 16;
    const Cost h = blockers_(position);
    if (h == 0 || h == infinite_cost) return h;
    // Each value of h keeps its own record, so that progress makes everything new again.
    const auto placement = [&](std::size_t vehicle) { return std::uint64_t{vehicle} << 8 | position[vehicle]; };
    const auto pair = [&](std::size_t a, std::size_t b) {
        return static_cast<std::uint64_t>(h) << 32 | placement(std::min(a, b)) << 16 | placement(std::max(a, b));
    };
    const std::size_t moved = Domain::vehicle_of(step);
    const bool new_placement = is_new(pair(moved, moved));
    bool new_pair = false;
    for (std::size_t other = 0; other < position.size(); ++other) new_pair |= is_new(pair(moved, other));
    return h + (new_placement ? 0 : new_pair ? class_gap : 2 * class_gap);
}

bool Explorer::Novelty::is_new(std::uint64_t feature) {
    const std::uint64_t bit = (feature * 0x9e3779b97f4a7c15) >> (64 - hash_bits);
    std::uint64_t& word = seen_.as<std::uint64_t>()[bit / 64];
    const std::uint64_t mask = std::uint64_t{1} << bit % 64;
    return (std::exchange(word, word | mask) & mask) == 0;
}

}  // namespace puzzlescope::rushhour
