// Numbers one-word states as they are met, for a generator's thousands of small searches.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace puzzlescope::generator {

class StateIndex {
public:
    /// Forgets every state, at no cost, and makes room for this many.
    void reset(std::size_t most_states) {
        const std::size_t capacity = std::bit_ceil(most_states * 2);
        if (capacity > slots_.size()) slots_.resize(capacity);
        shift_ = 64 - std::countr_zero(capacity);
        mask_ = capacity - 1;
        count_ = 0;
        ++round_;
    }

    /// The state's number, counting from 0, and whether it is new.
    std::pair<std::uint32_t, bool> insert(std::uint64_t state) {
        for (std::size_t at = state * 0x9e3779b97f4a7c15 >> shift_;; at = (at + 1) & mask_) {
            Slot& slot = slots_[at];
            if (slot.round != round_) {
                slot = {state, count_++, round_};
                return {slot.number, true};
            }
            if (slot.state == state) return {slot.number, false};
        }
    }

private:
    struct Slot {
        std::uint64_t state = 0;
        std::uint32_t number = 0;
        std::uint32_t round = 0;  ///< The slot is empty in any other.
    };

    std::vector<Slot> slots_;
    int shift_ = 0;
    std::size_t mask_ = 0;
    std::uint32_t count_ = 0;
    std::uint32_t round_ = 0;
};

}  // namespace puzzlescope::generator
