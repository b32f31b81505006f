// The hash table of the solvers and the generators: open addressing with linear probing, in counted memory.
// search::NodeStore and search::BucketQueue have their own, as an installed header cannot include this one.
#pragma once

#include <algorithm>
#include <span>

#include "core/search/memory.h"

namespace puzzlescope {

/// Spreads a key over the high bits of a hash, one to one (Fibonacci hashing).
constexpr std::uint64_t spread_key(std::uint64_t key) {
    return key * 0x9e3779b97f4a7c15;
}

/// A Slot is plain bytes, and all zero when empty. It has `is_empty()`, and `hash()`, whose high bits choose its place.
/// What else it holds is up to the user: a whole key, or part of a hash and the number of a record that is elsewhere.
template <class Slot>
class OpenTable {
    static_assert(std::is_trivially_copyable_v<Slot>);

public:
    /// It grows when more than `most_full` of its slots, from 0 to 1, are in use. A fuller table has longer probes.
    OpenTable(search::Monitor& monitor, double most_full)
        : monitor_(&monitor), most_full_(most_full), block_(monitor, sizeof(Slot) << first_bits) {
        use_bits(first_bits);
    }

    [[nodiscard]] std::size_t size() const { return size_; }

    /// The slot that matches, or else the empty one that such a slot would go in.
    template <class Matches>
    [[nodiscard]] Slot& find(std::uint64_t hash, Matches matches) const {
        return probe(block_.as<Slot>(), shift_, hash, matches);
    }

    /// Fills the empty slot that find() has just returned. Other slots may then move.
    void fill(Slot& empty, const Slot& slot) {
        empty = slot;
        if (++size_ > most_size_) [[unlikely]] {
            grow();
        }
    }

    void prefetch(std::uint64_t hash) const { __builtin_prefetch(block_.as<Slot>() + (hash >> shift_)); }

    /// Keeps as many slots as it needed this time, so that a run of like searches neither regrows it nor clears much.
    void clear() {
        std::ranges::fill(std::as_writable_bytes(all_slots()), std::byte{});
        const auto needed = static_cast<std::size_t>(static_cast<double>(size_) / most_full_);
        use_bits(std::clamp(static_cast<int>(std::bit_width(needed)), first_bits, 64 - shift_));
        size_ = 0;
    }

private:
    static constexpr int first_bits = 10;
    /// Up to this size a table stays in the processor's cache, and growing it fourfold saves moving its slots so often.
    static constexpr std::size_t cached_bytes = std::size_t{1} << 20;

    template <class Matches>
    static Slot& probe(Slot* table, int shift, std::uint64_t hash, Matches matches) {
        std::size_t at = hash >> shift;
        while (!table[at].is_empty() && !matches(table[at])) at = (at + 1) & (~std::uint64_t{0} >> shift);
        return table[at];
    }

    [[nodiscard]] std::span<Slot> all_slots() const { return {block_.as<Slot>(), std::size_t{1} << (64 - shift_)}; }

    void use_bits(int bits) {
        shift_ = 64 - bits;
        most_size_ = static_cast<std::size_t>(most_full_ * static_cast<double>(all_slots().size()));
    }

    /// As the high bits choose the place, the slots keep their order, and both tables are gone through in one pass.
    [[gnu::noinline]] void grow() {
        const int bits = 64 - shift_ + (4 * all_slots().size_bytes() <= cached_bytes ? 2 : 1);
        search::Block larger(*monitor_, sizeof(Slot) << bits);
        search::Pacer pacer(*monitor_);
        for (const Slot& slot : all_slots()) {
            if (slot.is_empty()) continue;
            pacer.tick();
            probe(larger.as<Slot>(), 64 - bits, slot.hash(), [](const Slot& /*other*/) { return false; }) = slot;
        }
        block_ = std::move(larger);
        use_bits(bits);
    }

    search::Monitor* monitor_;
    double most_full_;
    search::Block block_;
    int shift_ = 0;  ///< Leaves the bits of a hash that number a slot.
    std::size_t size_ = 0;
    std::size_t most_size_ = 0;
};

}  // namespace puzzlescope
