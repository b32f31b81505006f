// Asks an Evaluator about many positions at once, on behalf of a search that wants them one at a time.
#pragma once

#include <deque>

#include "core/model/evaluator.h"
#include "core/model/own/heap_frontier.h"
#include "core/search/node_store.h"

namespace puzzlescope::model {

/// A question to another process costs ten times as much alone as in a batch. But a best-first search cannot batch
/// without changing its order, and so its counts. So this keeps every answer, and runs a looser search of its own a
/// little ahead of the real one: whenever an answer is missing, it also asks about the successors of the positions that
/// look best so far. The real search then finds most of its answers waiting, and is exactly what it would have been.
///
/// Nothing here depends on the clock, so the heuristic gets the same calls in the same order each time.
class Lookahead {
public:
    enum class Reach : std::uint8_t {
        none,        ///< Only what is asked for.
        search,      ///< What the search is likely to want.
        everything,  ///< Every position, breadth-first, as an audit takes them.
    };

    /// `space` is used for its steps alone, and by nothing else meanwhile.
    Lookahead(SearchSpace& space, Evaluator& evaluator, search::Monitor& monitor);

    /// Says what is about to ask. The settings also give each estimate its f.
    void aim(Reach reach, const search::Settings& settings);
    /// Throws EvaluatorError.
    search::RealEstimate real_estimate(const Position& position, const Arrival& arrival);

private:
    using NodeId = search::NodeId;

    struct Packing : PositionPacker {
        using State = Position;
        static constexpr bool unit_costs = true;
    };
    /// The node's parent and g, with this step, are what the evaluator was told.
    struct Knowledge {
        double h = 0;
        double own_f = 0;
        Action step = 0;
        bool answered = false;
        bool has_own_f = false;
        bool wanted = false;    ///< By the real search.
        bool expanded = false;  ///< By this one.
    };

    NodeId find(const Position& position);
    /// Adds the position that find() has just missed.
    NodeId add(NodeId parent, Action step, Cost g);
    [[nodiscard]] bool fits(NodeId node, const Arrival& arrival);
    [[nodiscard]] search::RealEstimate estimate_of(NodeId node, Cost g) const;

    NodeId ask(const Position& position, const Arrival& arrival);
    void add_question(NodeId node, const Position& position, const Position* parent);
    void expand(NodeId node, const Position& position, Cost g);
    void speculate();
    void send();
    void enqueue(NodeId node, Cost g);
    const Position& keep(const Position& position);

    SearchSpace& space_;
    Evaluator& evaluator_;
    search::Monitor& monitor_;
    const Packing packing_;
    const Position start_;

    search::NodeStore<Packing> nodes_;
    search::Pool<Knowledge> knowledge_;
    std::vector<std::byte> packed_;
    std::uint64_t packed_hash_ = 0;
    std::uint64_t wanted_ = 0;  ///< Nodes. The others were asked about in vain, so far.
    bool depends_on_g_ = false;
    bool depends_on_parent_ = false;

    Reach reach_ = Reach::none;
    search::Settings settings_;
    search::Weights weights_;
    HeapFrontier frontier_;

    // The batch that is being put together.
    std::vector<NodeId> asked_;
    std::vector<Evaluator::Question> questions_;
    std::deque<Position> positions_;  ///< What the questions point to. They are reused from batch to batch.
    std::size_t positions_used_ = 0;
    Position unpacked_;
};

}  // namespace puzzlescope::model
