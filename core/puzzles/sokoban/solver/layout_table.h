// Stores each layout of boxes once, with what a search knows of it.
#pragma once

#include <algorithm>

#include "core/puzzles/common/open_table.h"
#include "core/puzzles/sokoban/solver/board.h"
#include "core/puzzles/sokoban/solver/meter.h"
#include "core/search/observer.h"

namespace puzzlescope::sokoban::solver {

using LayoutId = std::uint32_t;
using search::no_node;
using search::NodeId;

/// The player is no part of the key. So no successor needs a flood fill to be looked up, and what depends on the boxes
/// alone is worked out once. A layout that is looked up is sorted within each group.
template <class Entry>
class LayoutTable {
    static_assert(std::is_trivially_copyable_v<Entry> && sizeof(Entry) % 4 == 0 && alignof(Entry) <= 4);

public:
    LayoutTable(std::size_t box_count, Meter& meter)
        : meter_(&meter),
          box_count_(box_count),
          records_(meter.monitor(), sizeof(Entry) + (box_count + box_count % 2) * sizeof(Square)),
          index_(meter.monitor(), 0.66) {}

    [[nodiscard]] Entry& entry(LayoutId id) const { return *reinterpret_cast<Entry*>(records_[id]); }
    [[nodiscard]] LayoutView layout(LayoutId id) const { return {squares(id), box_count_}; }

    [[nodiscard]] std::optional<LayoutId> find(LayoutView layout, std::uint64_t hash) const {
        const Slot& slot = slot_for(layout, hash);
        return slot.is_empty() ? std::nullopt : std::optional(slot.id);
    }

    /// The layout's number, and whether it is new and so has been given this entry.
    std::pair<LayoutId, bool> insert(LayoutView layout, std::uint64_t hash, const Entry& initial) {
        Slot& slot = slot_for(layout, hash);
        if (!slot.is_empty()) return {slot.id, false};
        const LayoutId id = records_.add();
        entry(id) = initial;
        std::ranges::copy(layout, squares(id));
        index_.fill(slot, {tag_of(hash), id});
        meter_->spend(cost::rehash_share);
        return {id, true};
    }

    // A look-up waits on memory twice. Asking for each stage of several at once overlaps the waits.

    void prefetch_slot(std::uint64_t hash) const { index_.prefetch(hash); }
    void prefetch_match(std::uint64_t hash) const {
        const Slot& likely = index_.find(hash, [&](const Slot& slot) { return slot.tag == tag_of(hash); });
        if (!likely.is_empty()) prefetch_record(likely.id);
    }
    void prefetch_record(LayoutId id) const {
        __builtin_prefetch(records_[id]);
        __builtin_prefetch(squares(id) + box_count_ - 1);
    }

private:
    struct Slot {
        std::uint32_t tag;  ///< The high half of the hash, with its lowest bit set.
        LayoutId id;

        [[nodiscard]] bool is_empty() const { return tag == 0; }
        [[nodiscard]] std::uint64_t hash() const { return std::uint64_t{tag} << 32; }
    };

    static std::uint32_t tag_of(std::uint64_t hash) { return static_cast<std::uint32_t>(hash >> 32) | 1; }
    [[nodiscard]] Square* squares(LayoutId id) const { return reinterpret_cast<Square*>(records_[id] + sizeof(Entry)); }

    [[nodiscard]] Slot& slot_for(LayoutView layout, std::uint64_t hash) const {
        return index_.find(hash, [&](const Slot& slot) {
            return slot.tag == tag_of(hash) && std::equal(layout.begin(), layout.end(), squares(slot.id));
        });
    }

    Meter* meter_;
    std::size_t box_count_;
    search::Arena records_;
    OpenTable<Slot> index_;
};

}  // namespace puzzlescope::sokoban::solver
