// Watching a search from outside: its events, and a handle that runs it a few visits at a time.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>

#include "core/search/types.h"

namespace puzzlescope::search {

using NodeId = std::uint32_t;
inline constexpr NodeId no_node = std::numeric_limits<NodeId>::max();

/// What became of a successor.
enum class Verdict : std::uint8_t {
    kept,
    reopened,    ///< Kept: a cheaper path to a state already stored.
    duplicate,   ///< Already on the frontier or explored.
    cycle,       ///< Equal to an ancestor.
    dead_end,    ///< The heuristic is infinite.
    over_bound,  ///< Above a bound on g, h or g + h.
    no_better,   ///< Cannot beat the best plan.
    next_round,  ///< Above this round's f bound, in IDA*.
};

constexpr bool is_kept(Verdict verdict) {
    return verdict == Verdict::kept || verdict == Verdict::reopened;
}

constexpr std::string_view describe(Verdict verdict) {
    switch (verdict) {
        case Verdict::kept: return "kept";
        case Verdict::reopened: return "kept: a cheaper path to a known state";
        case Verdict::duplicate: return "pruned: already seen";
        case Verdict::cycle: return "pruned: repeats an ancestor";
        case Verdict::dead_end: return "pruned: a dead end";
        case Verdict::over_bound: return "pruned: over a cost bound";
        case Verdict::no_better: return "pruned: cannot beat the best plan";
        case Verdict::next_round: return "pruned: over this round's f bound";
    }
    return {};
}

template <class State>
struct NodeView {
    NodeId id = no_node;  ///< Unique within a round. A pruned successor has none.
    State state{};
    Cost g = 0;
    Cost h = 0;
    double f = 0;  ///< What the algorithm orders by.
    std::uint32_t depth = 0;
    std::optional<double> real_h{};  ///< From a heuristic with real values; `h` is then the nearest Cost.

    /// With its fraction, and infinite for a dead end.
    [[nodiscard]] double exact_h() const {
        return real_h.value_or(h < infinite_cost ? h : std::numeric_limits<double>::infinity());
    }
};

template <class State>
class Observer {
public:
    virtual ~Observer() = default;

    /// The search starts from the root: once, or for IDA* and beam search once a round. `limit` is that round's f
    /// bound or width, and 0 for the others.
    virtual void round_began(Cost limit) = 0;
    /// A node has left the frontier. Unless it is a goal, its successors follow.
    virtual void visited(const NodeView<State>& node, bool is_goal) = 0;
    virtual void generated(Action action, const NodeView<State>& successor, Verdict verdict) = 0;
};

/// A search under way. Its counts, plans and bounds are in its Monitor whenever advance() returns or throws.
template <class State>
class Search {
public:
    virtual ~Search() = default;

    /// Visits up to this many nodes, and returns whether the search can go on. Throws what Monitor::check() and
    /// Monitor::charge() do, after which it cannot.
    virtual bool advance(std::uint64_t visits) = 0;
    /// The nodes that are next in line, the very next first.
    virtual std::vector<NodeView<State>> frontier_head(std::size_t count) = 0;
    /// Entries on the frontier, some of which a cheaper path may have made stale.
    [[nodiscard]] virtual std::size_t frontier_size() const = 0;

    void finish() { advance(std::numeric_limits<std::uint64_t>::max()); }
};

}  // namespace puzzlescope::search
