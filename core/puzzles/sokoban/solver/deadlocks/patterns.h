// Small sets of boxes that the corral search has proved dead, kept so that a glance finds them in other positions
// (after Junghanns and Schaeffer's pattern searches, 1998).
#pragma once

#include <algorithm>

#include "core/puzzles/sokoban/solver/bit_board.h"

namespace puzzlescope::sokoban::solver {

/// A position, or part of one.
template <class Set>
struct Cluster {
    Set boxes;
    Set reach;
    Set owed;  ///< Targets that have to be filled, and have been neither reached nor filled.
};

/// Taking boxes away only makes a level easier. So a position is lost if it has all the boxes of a dead cluster, with
/// the player in the same region of it, and owes all the targets that the cluster owes.
template <class Set>
class Patterns {
public:
    explicit Patterns(Meter& meter)
        : meter_(&meter),
          capacity_(std::clamp(meter.monitor().limits().memory_bytes / 64, sizeof(Cluster<Set>), most_bytes) /
                    sizeof(Cluster<Set>)),
          patterns_(meter.monitor()),
          by_bit_(Set::size) {}

    /// How many have been added so far.
    [[nodiscard]] std::uint32_t count() const { return count_; }

    /// Looks among the patterns that have a box on this bit, as a move can have completed no other.
    const Cluster<Set>* find_at(const Cluster<Set>& position, std::size_t moved) {
        std::vector<Entry>& entries = by_bit_[moved];
        const std::uint64_t folded = position.boxes.folded();
        meter_->spend(cost::words(entries.size()));
        for (std::size_t at = 0; at < entries.size(); ++at) {
            if (!fits(entries[at], position, folded)) continue;
            std::swap(entries[at], entries[at / 2]);  // Useful ones drift to the front, where none is replaced.
            return &patterns_[entries[at / 2].id];
        }
        return nullptr;
    }

    /// Looks among those that have been added since count() was `earlier`, wherever their boxes are.
    bool has_new_match(const Cluster<Set>& position, std::uint32_t earlier) {
        const std::uint64_t folded = position.boxes.folded();
        const std::size_t new_ones = std::min<std::size_t>(count_ - earlier, latest_.size());
        meter_->spend(cost::words(new_ones));
        for (std::size_t age = 1; age <= new_ones; ++age) {
            if (fits(latest_[(count_ - age) % most_latest], position, folded)) return true;
        }
        return false;
    }

    /// When there is no more room, it takes the place of the oldest. An entry for that one then names this one, which
    /// does no harm, as any pattern that fits is a proof.
    void add(const Cluster<Set>& pattern) {
        const Entry entry{pattern.boxes.folded(), static_cast<std::uint32_t>(count_ % capacity_)};
        if (entry.id == patterns_.size()) patterns_.push_back(pattern);
        patterns_[entry.id] = pattern;
        if (latest_.size() < most_latest) latest_.push_back(entry);
        latest_[count_++ % most_latest] = entry;
        pattern.boxes.for_each([&](std::size_t bit) {
            std::vector<Entry>& entries = by_bit_[bit];
            if (entries.size() < most_by_bit) return entries.push_back(entry);
            entries[most_by_bit / 2 + scramble(count_) % (most_by_bit / 2)] = entry;
        });
    }

private:
    // These two keep a look-up to a few percent of a search's time.
    static constexpr std::size_t most_by_bit = 256;
    static constexpr std::size_t most_latest = 2048;
    static constexpr std::size_t most_bytes = std::size_t{16} << 20;

    struct Entry {
        std::uint64_t folded;
        std::uint32_t id;
    };

    [[nodiscard]] bool fits(const Entry& entry, const Cluster<Set>& position, std::uint64_t folded) const {
        if ((entry.folded & ~folded) != 0) return false;
        const Cluster<Set>& pattern = patterns_[entry.id];
        return ((pattern.boxes - position.boxes) | (pattern.owed - position.owed)).none() &&
               (pattern.reach & position.reach).any();
    }

    Meter* meter_;
    std::size_t capacity_;
    std::uint32_t count_ = 0;
    search::Pool<Cluster<Set>> patterns_;
    std::vector<std::vector<Entry>> by_bit_;
    std::vector<Entry> latest_;  ///< A ring, by count.
};

}  // namespace puzzlescope::sokoban::solver
