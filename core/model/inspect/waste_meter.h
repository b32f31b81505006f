// An observer that counts a search's expansions in lost positions, and finds the steps that led it there.
#pragma once

#include <map>

#include "core/model/inspect/audit.h"
#include "core/model/inspect/state_graph.h"

namespace puzzlescope::model {

/// A position counts as lost only with a proof: the measured graph has no way from it to a goal, or an admissible
/// heuristic is infinite there. Whatever descends from a lost node is lost too, and is charged to the first of its
/// line that was.
class WasteMeter final : public Observer {
public:
    /// `admissible` is the level under an admissible heuristic, in the graph's metric.
    WasteMeter(const Puzzle& puzzle, Metric metric, StateGraph& graph, SearchSpace& admissible);

    void round_began(Cost limit) override;
    void visited(const NodeView& node, bool is_goal) override;
    void generated(Action step, const NodeView& successor, search::Verdict verdict) override;

    /// The counts so far, with the worst traps.
    [[nodiscard]] Waste waste();

private:
    static constexpr std::size_t no_trap = SIZE_MAX;
    static constexpr std::size_t no_visit = SIZE_MAX;

    /// Where a node came from.
    struct Origin {
        std::size_t trap = no_trap;
        std::size_t parent_visit = no_visit;
        Action step = 0;
    };
    struct Entry {
        Position position;
        std::size_t visit = 0;  ///< The first.
        double h = 0;
        std::uint64_t expansions = 0;
    };

    bool is_lost(const Position& position);
    std::size_t enter_trap(const NodeView& node);
    [[nodiscard]] Plan path_to(std::size_t visit) const;
    Trap trap_of(const Entry& entry);
    std::vector<Cell> pieces_at_fault(const Position& position);

    const Puzzle& puzzle_;
    const Metric metric_;
    StateGraph& graph_;
    SearchSpace& admissible_;
    Waste waste_;
    std::vector<Origin> origins_;  ///< By node.
    std::vector<Origin> visits_;   ///< By expansion.
    std::vector<Entry> traps_;
    std::map<Position, std::size_t> trap_at_;
    std::size_t current_trap_ = no_trap;  ///< Of the node that is being expanded.
};

}  // namespace puzzlescope::model
