// A* for the cheapest clearing, with the known conflicts for its h.
#pragma once

#include "core/puzzles/common/open_table.h"
#include "core/puzzles/sokoban/solver/finding/score_stacks.h"
#include "core/puzzles/sokoban/solver/proving/conflicts.h"

namespace puzzlescope::sokoban::solver {

/// A step is queued with a bound from the conflicts that it leaves alone, and is made only when it comes up. So most
/// steps with a detour are never made.
template <class Set>
class ClearingSearch {
public:
    ClearingSearch(Clearing<Set>& clearing, Conflicts<Set>& conflicts, Meter& meter)
        : clearing_(&clearing),
          conflicts_(&conflicts),
          meter_(&meter),
          nodes_(meter.monitor()),
          index_(meter.monitor(), 0.5),
          queue_(meter.monitor()) {}

    /// Forgets any earlier search. The remnants have been cleared as far as they can be without a search.
    void start(std::span<const Remnant<Set>> remnants) {
        nodes_.clear();
        index_.clear();
        queue_.clear();
        bound_ = 0;
        is_finished_ = false;
        for (const Remnant<Set>& remnant : remnants) {
            if (const std::optional<NodeId> id = admit(remnant, 0)) enqueue(0, {*id, stay});
        }
    }

    /// No clearing costs less. It is exact once the search is finished.
    [[nodiscard]] Cost bound() const { return bound_; }
    [[nodiscard]] bool is_finished() const { return is_finished_; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }

    /// Takes one item from the queue. Returns its remnant if that is now to be expanded.
    const Remnant<Set>* advance() {
        if (queue_.empty()) return finish(infinite_cost);
        const Item item = queue_.pop();
        bound_ = std::max(bound_, static_cast<Cost>(queue_.floor() / ranks));
        meter_->spend(cost::bucket_pop);
        const std::optional<NodeId> id = item.step == stay ? item.node : take(item);
        if (!id || nodes_[*id].is_expanded) return nullptr;
        current_ = *id;
        if (nodes_[current_].remnant.boxes.none()) return finish(std::max(bound_, nodes_[current_].g));
        return is_due() ? &nodes_[current_].remnant : nullptr;
    }

    /// Estimates the current remnant by all the conflicts known now, and puts it back if that has raised its bound.
    bool is_due() {
        const Node& node = nodes_[current_];
        h_ = conflicts_->estimate(node.remnant);
        const Cost f = add_costs(node.g, h_);
        if (f > bound_ && f < infinite_cost) enqueue(f, {current_, stay});
        return f <= bound_;
    }

    /// Follows advance() or is_due(), with no other estimate between.
    void expand() {
        Node& node = nodes_[current_];
        node.is_expanded = true;
        std::size_t steps = 0;
        clearing_->for_each_step(node.remnant, [&](Push step) {
            const std::size_t bit = clearing_->bits().index(step.from);
            Cost kept = h_;
            for (const auto* conflict : conflicts_->chosen())
                kept -= conflict->remnant.boxes.has(bit) ? conflict->penalty : 0;
            enqueue(std::max(bound_, node.g + clearing_->detour(step) + kept), {current_, step});
            ++steps;
        });
        meter_->spend(cost::weigh(steps));
        meter_->count_expansion(steps, 0);
    }

private:
    using NodeId = search::NodeId;
    /// Of items with one bound, those with fewer boxes go first.
    static constexpr std::size_t ranks = Conflicts<Set>::most_boxes + 1;
    static constexpr Push stay{off_board, Direction::up};

    struct Node {
        Remnant<Set> remnant;
        Cost g;
        std::uint8_t box_count;
        bool is_expanded;
    };
    struct Item {
        NodeId node;
        Push step;
    };
    struct Slot {
        std::uint32_t tag;  ///< The high half of the hash, with its lowest bit set.
        NodeId node;

        [[nodiscard]] bool is_empty() const { return tag == 0; }
        [[nodiscard]] std::uint64_t hash() const { return std::uint64_t{tag} << 32; }
    };

    const Remnant<Set>* finish(Cost cost) {
        bound_ = cost;
        is_finished_ = true;
        return nullptr;
    }

    void enqueue(Cost f, Item item) {
        queue_.push(static_cast<std::size_t>(f) * ranks + nodes_[item.node].box_count, item);
    }

    /// A remnant is looked up before it is cleared too, as that is the dearer part.
    std::optional<NodeId> take(Item item) {
        const Cost g = nodes_[item.node].g + clearing_->detour(item.step);
        const std::optional<Remnant<Set>> moved = clearing_->after(nodes_[item.node].remnant, item.step);
        if (!moved) return std::nullopt;
        const bool is_known = !slot_for(*moved, hash_of(*moved)).is_empty();
        return admit(is_known ? *moved : clearing_->cleared(*moved), g);
    }

    /// Nothing if it has been reached as cheaply.
    std::optional<NodeId> admit(const Remnant<Set>& remnant, Cost g) {
        const std::uint64_t hash = hash_of(remnant);
        Slot& slot = slot_for(remnant, hash);
        const Node node{remnant, g, static_cast<std::uint8_t>(remnant.boxes.count()), false};
        if (slot.is_empty()) {
            const NodeId id = nodes_.push_back(node);
            index_.fill(slot, {tag_of(hash), id});
            return id;
        }
        if (nodes_[slot.node].g <= g) return std::nullopt;
        nodes_[slot.node] = node;
        return slot.node;
    }

    static std::uint64_t hash_of(const Remnant<Set>& remnant) {
        return remnant.boxes.hash() + scramble(remnant.reach.first());
    }
    static std::uint32_t tag_of(std::uint64_t hash) { return static_cast<std::uint32_t>(hash >> 32) | 1; }
    Slot& slot_for(const Remnant<Set>& remnant, std::uint64_t hash) {
        meter_->spend(cost::prefetched_lookup);
        return index_.find(hash, [&](const Slot& slot) {
            if (slot.tag != tag_of(hash)) return false;
            const Remnant<Set>& other = nodes_[slot.node].remnant;
            return other.boxes == remnant.boxes && other.reach == remnant.reach;
        });
    }

    Clearing<Set>* clearing_;
    Conflicts<Set>* conflicts_;
    Meter* meter_;
    search::Pool<Node> nodes_;
    OpenTable<Slot> index_;
    ScoreStacks<Item> queue_;
    Cost bound_ = 0;
    bool is_finished_ = false;
    NodeId current_ = 0;
    Cost h_ = 0;  ///< Of the current node.
};

}  // namespace puzzlescope::sokoban::solver
