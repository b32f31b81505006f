// What a search may spend, and what it reports.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include "core/search/types.h"

namespace puzzlescope::search {

/// Half of the machine's memory, or of this process's limit in a container or a cluster's job.
std::size_t default_memory_limit();
/// One thread for each core that this process may use, by its affinity and its quota of processor time.
int default_thread_count();

inline constexpr std::uint64_t no_budget = std::numeric_limits<std::uint64_t>::max();

struct Limits {
    double seconds = std::numeric_limits<double>::infinity();
    std::size_t memory_bytes = default_memory_limit();
    int threads = default_thread_count();
    bool first_plan_only = false;
    /// A budget that does not depend on the machine. The shared engine keeps to it exactly.
    std::uint64_t max_expanded = no_budget;
};

/// What a heuristic that is met at run time did for a search.
struct EvaluatorWork {
    std::uint64_t calls = 0;
    double seconds = 0;           ///< Inside its function. This is part of the search's wall time.
    std::uint64_t dead_ends = 0;  ///< States that the search dropped on its word alone.
};

struct Statistics {
    std::uint64_t expanded = 0;   ///< Nodes whose successors were produced. A goal node is not expanded.
    std::uint64_t generated = 0;  ///< Successors produced, whether kept or pruned.
    std::uint32_t max_depth = 0;  ///< The deepest node ever put on the frontier.
    double seconds = 0;           ///< Wall time, set-up included.
    std::size_t memory_bytes = 0;
    std::size_t peak_memory_bytes = 0;
    Cost best_cost = infinite_cost;  ///< Infinite until there is a plan.
    Cost lower_bound = 0;            ///< Proved: no plan is cheaper. Infinite when there is none at all.
    EvaluatorWork evaluator{};
};

struct Improvement {
    double seconds = 0;
    Cost cost = 0;
};

/// Why a search is over.
enum class Ending : std::uint8_t { finished, time, memory, cancelled, budget };

enum class Status : std::uint8_t { solved, unsolvable, not_found, timeout, memory, cancelled };

/// The name in JSON output, such as "not-found".
std::string_view name_of(Status status);

struct Result {
    Status status = Status::not_found;
    Ending ending = Ending::finished;
    std::optional<Plan> plan;
    Statistics statistics;
    std::vector<Improvement> improvements;

    /// Whether there is a plan, and a proof that none is cheaper.
    [[nodiscard]] bool optimal() const { return plan && statistics.lower_bound >= statistics.best_cost; }
};

}  // namespace puzzlescope::search
