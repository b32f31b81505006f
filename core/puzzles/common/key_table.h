// Numbers one-word keys from 0, in the order that they are met. A key may be a whole state, or only a hash of one.
#pragma once

#include <optional>

#include "core/puzzles/common/open_table.h"

namespace puzzlescope {

class KeyTable {
public:
    explicit KeyTable(search::Monitor& monitor) : table_(monitor, 0.5) {}

    [[nodiscard]] std::optional<std::uint32_t> find(std::uint64_t key) const {
        const Slot& slot = slot_for(spread_key(key));
        return slot.is_empty() ? std::nullopt : std::optional(slot.count - 1);
    }

    /// The key's number, and whether it is new.
    std::pair<std::uint32_t, bool> insert(std::uint64_t key) {
        const std::uint64_t hash = spread_key(key);
        Slot& slot = slot_for(hash);
        if (!slot.is_empty()) return {slot.count - 1, false};
        const auto number = static_cast<std::uint32_t>(table_.size());
        table_.fill(slot, {static_cast<std::uint32_t>(hash), static_cast<std::uint32_t>(hash >> 32), number + 1});
        return {number, true};
    }

    void prefetch(std::uint64_t key) const { table_.prefetch(spread_key(key)); }
    void clear() { table_.clear(); }

private:
    /// The hash is in halves, so that a slot needs no padding.
    struct Slot {
        std::uint32_t low;
        std::uint32_t high;
        std::uint32_t count;  ///< The key's number plus 1.

        [[nodiscard]] bool is_empty() const { return count == 0; }
        [[nodiscard]] std::uint64_t hash() const { return std::uint64_t{high} << 32 | low; }
    };

    [[nodiscard]] Slot& slot_for(std::uint64_t hash) const {
        return table_.find(hash, [hash](const Slot& slot) { return slot.hash() == hash; });
    }

    OpenTable<Slot> table_;
};

}  // namespace puzzlescope
