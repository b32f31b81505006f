// The nodes of a search, packed in an arena, with a table that finds one by its state (Burns, Hatem, Leighton and Ruml,
// "Implementing Fast Heuristic Search Code", 2012).
#pragma once

#include <algorithm>

#include "core/search/domain.h"
#include "core/search/memory.h"
#include "core/search/observer.h"

namespace puzzlescope::search {

/// Hands a path of the domain's moves to the monitor, as a plan of single actions.
template <Domain D>
void offer_path(D& domain, const Plan& path, Cost cost, Monitor& monitor) {
    Plan plan = spell_out(domain, path);
    if constexpr (requires { domain.cost_of(plan); }) cost = domain.cost_of(plan);
    monitor.offer(std::move(plan), cost);
}

/// A node is its parent, its g and its packed state. The action is not stored: path_to() finds it again.
template <class D>
class NodeStore {
public:
    /// Without `indexed` there is no table, and find() must not be called.
    NodeStore(const D& domain, Monitor& monitor, bool indexed = true)
        : codec_(domain), monitor_(&monitor), nodes_(monitor, sizeof(Header) + codec_.size()), indexed_(indexed) {
        clear();
    }

    [[nodiscard]] const Codec<D>& codec() const { return codec_; }
    [[nodiscard]] std::uint32_t size() const { return nodes_.size(); }
    [[nodiscard]] const std::byte* state(NodeId node) const { return nodes_[node] + sizeof(Header); }
    [[nodiscard]] NodeId parent(NodeId node) const { return header(node).parent; }
    [[nodiscard]] Cost g(NodeId node) const { return header(node).g; }
    [[nodiscard]] std::uint32_t depth(NodeId node) const {
        if constexpr (UnitCosts<D>) {
            return static_cast<std::uint32_t>(g(node));
        } else {
            return header(node).depth;
        }
    }

    /// A probe of a well-filled table often runs into the next cache line.
    void prefetch_slot(std::uint64_t hash) const {
        __builtin_prefetch(entries() + (hash & mask_));
        __builtin_prefetch(entries() + ((hash + 8) & mask_));
    }
    void prefetch_node(NodeId node) const { __builtin_prefetch(nodes_[node]); }

    /// The table is lost if memory runs out as it grows. find() and add() must not be called after that.
    [[nodiscard]] bool has_table() const { return table_.data() != nullptr; }

    /// The node with this state, or no_node.
    [[nodiscard]] NodeId find(const std::byte* packed, std::uint64_t hash) const {
        PUZZLESCOPE_HOT_ASSERT(indexed_, "only a store with a table can find a state");
        const std::uint32_t tag = tag_of(hash);
        for (std::size_t at = hash & mask_; entries()[at] != 0; at = (at + 1) & mask_) {
            const std::uint32_t slot = entries()[at];
            if ((slot & ~mask_) == tag && codec_.equal(state((slot & mask_) - 1), packed)) return (slot & mask_) - 1;
        }
        return no_node;
    }

    NodeId add(const std::byte* packed, std::uint64_t hash, NodeId parent, Cost g) {
        if (indexed_ && size() >= most_nodes_) [[unlikely]] {
            rebuild_table(std::size_t{mask_} * 2 + 2);
        }
        const NodeId node = nodes_.add();
        std::memcpy(nodes_[node] + sizeof(Header), packed, codec_.size());
        link(node, parent, g);
        if (indexed_) index(node, hash);
        return node;
    }

    /// Hangs a node from another parent.
    void link(NodeId node, NodeId parent, Cost g) {
        header(node).parent = parent;
        header(node).g = g;
        if constexpr (!UnitCosts<D>) header(node).depth = parent == no_node ? 0 : depth(parent) + 1;
    }

    /// Whether `node`, or one of its ancestors up to `generations` in all, has this state.
    [[nodiscard]] bool on_path(NodeId node, const std::byte* packed, std::uint32_t generations) const {
        for (; node != no_node && generations > 0; node = parent(node), --generations) {
            if (codec_.equal(state(node), packed)) return true;
        }
        return false;
    }

    /// The actions from the root to a node, and their cost. That is below g if an ancestor has since got cheaper.
    std::pair<Plan, Cost> path_to(NodeId node, D& domain) const {
        Plan path;
        Cost total = 0;
        typename D::State from = domain.start();
        std::vector<std::byte> packed(codec_.size());
        for (; parent(node) != no_node; node = parent(node)) {
            Action best_action = 0;
            Cost best_cost = infinite_cost;
            codec_.unpack(state(parent(node)), from);
            domain.successors(from, [&](Action action, const typename D::State& successor, Cost cost) {
                codec_.pack(successor, packed.data());
                if (cost >= best_cost || !codec_.equal(packed.data(), state(node))) return;
                best_action = action;
                best_cost = cost;
            });
            PUZZLESCOPE_ASSERT(best_cost < infinite_cost, "a state has the same successors each time it is asked");
            PUZZLESCOPE_ASSERT(path.size() < size(), "parents lead to the root, and never in a circle");
            path.push_back(best_action);
            total += best_cost;
        }
        std::reverse(path.begin(), path.end());
        return {std::move(path), total};
    }

    void clear() {
        nodes_.clear();
        if (indexed_) rebuild_table(first_table_slots);
    }

private:
    struct UnitHeader {
        NodeId parent;
        Cost g;
    };
    struct WeightedHeader : UnitHeader {
        std::uint32_t depth;
    };
    using Header = std::conditional_t<UnitCosts<D>, UnitHeader, WeightedHeader>;

    static constexpr std::size_t first_table_slots = 1024;

    [[nodiscard]] Header& header(NodeId node) const { return *reinterpret_cast<Header*>(nodes_[node]); }

    // A slot holds a node's number plus one in the bits of the mask, and more of its hash in the bits above. So a
    // probe seldom has to fetch a node that is not the one sought, and the table can be filled far.
    [[nodiscard]] std::uint32_t* entries() const { return table_.as<std::uint32_t>(); }
    [[nodiscard]] std::uint32_t tag_of(std::uint64_t hash) const {
        return static_cast<std::uint32_t>(hash >> 32) & ~mask_;
    }

    void index(NodeId node, std::uint64_t hash) {
        PUZZLESCOPE_HOT_ASSERT(node < mask_, "a node's number fits below the tag of its slot");
        std::size_t at = hash & mask_;
        while (entries()[at] != 0) at = (at + 1) & mask_;
        entries()[at] = tag_of(hash) | (node + 1);
    }

    /// Built from the arena, so the old table can go before the new one comes.
    void rebuild_table(std::size_t slot_count) {
        constexpr std::size_t lead = 32;
        table_ = Block();
        table_ = Block(*monitor_, slot_count * sizeof(std::uint32_t));
        mask_ = static_cast<std::uint32_t>(slot_count - 1);
        most_nodes_ = static_cast<std::uint32_t>(slot_count / 6 * 5);
        Pacer pacer(*monitor_);
        std::array<std::uint64_t, lead> hashes{};
        // Each node goes in `lead` nodes after its slot was prefetched.
        for (std::size_t node = 0; node < std::size_t{size()} + lead; ++node) {
            if (node % lead == 0) pacer.tick();
            std::uint64_t& hash = hashes[node % lead];
            if (node >= lead) index(static_cast<NodeId>(node - lead), hash);
            if (node + 4 * lead < size()) prefetch_node(static_cast<NodeId>(node + 4 * lead));
            if (node >= size()) continue;
            hash = codec_.hash(state(static_cast<NodeId>(node)));
            __builtin_prefetch(entries() + (hash & mask_));
        }
    }

    Codec<D> codec_;
    Monitor* monitor_;
    Arena nodes_;
    bool indexed_;
    Block table_;
    std::uint32_t mask_ = 0;
    std::uint32_t most_nodes_ = 0;
};

}  // namespace puzzlescope::search
