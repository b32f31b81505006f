// The four frontiers that make GraphSearch breadth-first, depth-first, best-first or a beam search.
//
// Each has push(), pop(), size(), head(), and:
//   reopens       whether a cheaper path to a stored state puts it back on the frontier
//   least_cost()  for those that reopen, a lower bound on every plan through the frontier
#pragma once

#include <algorithm>

#include "core/search/bucket_queue.h"

namespace puzzlescope::search {

/// First in, first out. Nodes are numbered as they are kept, so the queue is a range of numbers.
class QueueFrontier {
public:
    static constexpr bool reopens = false;

    QueueFrontier(Monitor& /*monitor*/, const Settings& /*settings*/) {}

    void push(const FrontierEntry& entry) { end_ = entry.node + 1; }
    FrontierEntry pop() { return {next_++}; }
    [[nodiscard]] std::size_t size() const { return end_ - next_; }
    [[nodiscard]] NodeId front() const { return next_; }
    [[nodiscard]] std::vector<FrontierEntry> head(std::size_t count) const {
        std::vector<FrontierEntry> entries;
        for (NodeId node = next_; node < end_ && entries.size() < count; ++node) entries.push_back({node});
        return entries;
    }

private:
    NodeId next_ = 0;
    NodeId end_ = 0;
};

/// Last in, first out, except that a node's first successor leaves before its siblings.
class StackFrontier {
public:
    static constexpr bool reopens = false;

    StackFrontier(Monitor& monitor, const Settings& /*settings*/) : runs_(monitor) {}

    void push(const FrontierEntry& entry) {
        if (!std::exchange(run_is_open_, true)) runs_.push_back({entry.node, entry.node});
        ++runs_[runs_.size() - 1].end;
        ++size_;
    }
    FrontierEntry pop() {
        run_is_open_ = false;
        --size_;
        Run& run = runs_[runs_.size() - 1];
        const NodeId node = run.next++;
        if (run.next == run.end) runs_.pop_back();
        return {node};
    }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::vector<FrontierEntry> head(std::size_t count) const {
        std::vector<FrontierEntry> entries;
        for (std::uint32_t i = runs_.size(); i-- > 0 && entries.size() < count;) {
            for (NodeId node = runs_[i].next; node < runs_[i].end && entries.size() < count; ++node) {
                entries.push_back({node});
            }
        }
        return entries;
    }

private:
    /// Siblings, which have consecutive numbers.
    struct Run {
        NodeId next;
        NodeId end;
    };

    Pool<Run> runs_;
    bool run_is_open_ = false;
    std::size_t size_ = 0;
};

/// Least f first. Greedy search breaks ties towards the shorter path, the others towards the greater g.
class BestFirstFrontier : public BucketQueue {
public:
    static constexpr bool reopens = true;

    BestFirstFrontier(Monitor& monitor, const Settings& settings)
        : BucketQueue(monitor, evaluation_of(settings), ties_of(settings.algorithm)) {}

    static Ties ties_of(Algorithm algorithm) {
        const bool is_greedy = algorithm == Algorithm::greedy || algorithm == Algorithm::anytime_greedy;
        return is_greedy ? Ties::to_lesser_g : Ties::to_greater_g;
    }
};

/// The best `width` nodes of one depth, then those of the next. `Layer` is a best-first frontier.
template <class Layer>
class BeamOf {
public:
    using Entry = decltype(std::declval<Layer>().pop());
    static constexpr bool reopens = true;

    BeamOf(Monitor& monitor, const Settings& settings)
        : layer_(monitor, settings), next_layer_(monitor, settings), admissible_(settings.admissible) {}

    void push(const Entry& entry) { next_layer_.push(entry); }
    Entry pop() {
        if (places_left() == 0) descend();
        ++taken_;
        return layer_.pop();
    }
    [[nodiscard]] std::size_t size() const { return places_left() + (too_deep() ? 0 : next_layer_.size()); }
    [[nodiscard]] std::vector<Entry> head(std::size_t count) const {
        std::vector<Entry> entries = layer_.head(std::min(count, places_left()));
        const std::vector<Entry> later = next_layer_.head(std::min(count - entries.size(), width_));
        entries.insert(entries.end(), later.begin(), later.end());
        return entries;
    }
    /// Counts the nodes that fell off the beam too.
    [[nodiscard]] Cost least_cost(bool with_h) const {
        return std::min({least_discarded_, layer_.least_cost(with_h), next_layer_.least_cost(with_h)});
    }

    [[nodiscard]] Cost width() const { return static_cast<Cost>(std::min<std::size_t>(width_, infinite_cost)); }
    [[nodiscard]] bool has_discarded() const { return least_cost(false) < infinite_cost; }
    void widen() {
        layer_.clear();
        next_layer_.clear();
        width_ *= 2;
        taken_ = depth_ = 0;
        least_discarded_ = infinite_cost;
    }

private:
    [[nodiscard]] std::size_t places_left() const { return std::min(layer_.size(), width_ - taken_); }
    /// A narrow beam that has lost its way would otherwise wander until time ran out.
    [[nodiscard]] bool too_deep() const { return depth_ >= width_ * 1024; }

    void descend() {
        least_discarded_ = std::min(least_discarded_, layer_.least_cost(admissible_));
        layer_.clear();
        std::swap(layer_, next_layer_);
        taken_ = 0;
        ++depth_;
    }

    Layer layer_;
    Layer next_layer_;
    bool admissible_;
    std::size_t width_ = 16;
    std::size_t taken_ = 0;
    std::size_t depth_ = 0;
    Cost least_discarded_ = infinite_cost;
};

class BeamFrontier : public BeamOf<BestFirstFrontier> {
public:
    using BeamOf::BeamOf;
};

}  // namespace puzzlescope::search
