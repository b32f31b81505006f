#include "core/model/compare/trial.h"

#include <algorithm>
#include <cmath>

namespace puzzlescope::model {
namespace {

/// Less is better. Without a value for a trial that is out of the running.
std::optional<double> rank_of(Figure figure, const Trial& trial) {
    if (figure == Figure::depth) return std::nullopt;
    const std::optional<double> value = value_of(figure, trial);
    if (figure == Figure::start_h) return value && trial.admissible ? std::optional(-*value) : std::nullopt;
    return trial.answered() ? value : std::nullopt;
}

}  // namespace

std::string_view Trial::status_name() const {
    switch (stage) {
        case Stage::queued: return "queued";
        case Stage::running: return "running";
        case Stage::refused: return "refused";
        case Stage::done: break;
    }
    return fault && !has_plan() ? "failed" : name_of(status);
}

std::optional<double> value_of(Figure figure, const Trial& trial) {
    if (trial.stage == Trial::Stage::queued || trial.stage == Trial::Stage::refused) return std::nullopt;
    const search::Statistics& statistics = trial.statistics;
    switch (figure) {
        case Figure::cost: return trial.has_plan() ? std::optional<double>(statistics.best_cost) : std::nullopt;
        case Figure::expanded: return static_cast<double>(statistics.expanded);
        case Figure::generated: return static_cast<double>(statistics.generated);
        case Figure::depth: return statistics.max_depth;
        case Figure::seconds: return statistics.seconds;
        case Figure::peak_memory: return static_cast<double>(statistics.peak_memory_bytes);
        case Figure::start_h:
            if (!trial.start_h) return std::nullopt;
            return trial.real_start_h.value_or(search::as_real(*trial.start_h));
        case Figure::branching: break;
    }
    return trial.has_plan() ? effective_branching_factor(statistics.generated, statistics.best_cost) : std::nullopt;
}

bool is_best(Figure figure, const Trial& trial, std::span<const Trial> all) {
    // A longer plan has a lower b* for the same work, so only the cheapest compete.
    const auto rank_among_all = [&](const Trial& each) {
        const auto is_cheaper = [&](const Trial& other) {
            return other.statistics.best_cost < each.statistics.best_cost;
        };
        return figure == Figure::branching && std::ranges::any_of(all, is_cheaper) ? std::nullopt
                                                                                   : rank_of(figure, each);
    };
    const std::optional<double> mine = rank_among_all(trial);
    bool stands_out = false;
    for (const Trial& other : all) {
        const std::optional<double> rank = rank_among_all(other);
        if (!mine || (rank && *rank < *mine)) return false;
        stands_out = stands_out || rank != mine;
    }
    return stands_out;
}

std::optional<double> effective_branching_factor(std::uint64_t generated, Cost depth) {
    if (depth <= 0 || generated < static_cast<std::uint64_t>(depth)) return std::nullopt;
    const auto nodes = static_cast<double>(generated);
    double low = 1;
    double high = std::pow(nodes, 1.0 / depth);
    for (int halving = 0; halving < 60 && high - low > 1e-9; ++halving) {
        const double b = (low + high) / 2;
        (b * (std::pow(b, depth) - 1) / (b - 1) < nodes ? low : high) = b;
    }
    return high;
}

}  // namespace puzzlescope::model
