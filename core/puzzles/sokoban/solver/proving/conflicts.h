// Small sets of boxes that cannot be cleared without detours, each with the least that it takes (after Junghanns and
// Schaeffer's pattern searches, 2001). Other boxes only get in the way, so a set's penalty holds wherever the set is
// found, and the penalties of sets that share no box add up.
#pragma once

#include "core/puzzles/sokoban/solver/proving/clearing.h"

namespace puzzlescope::sokoban::solver {

template <class Set>
class Conflicts {
public:
    /// A remnant's boxes are told apart by the bits of one word.
    static constexpr std::size_t most_boxes = 64;

    struct Conflict {
        Remnant<Set> remnant;
        Cost penalty;  ///< Infinite if the boxes cannot be cleared at all.
    };

    explicit Conflicts(Meter& meter) : meter_(&meter), all_(meter.monitor()), by_bit_(Set::size), ranks_(Set::size) {}

    [[nodiscard]] std::uint32_t count() const { return all_.size(); }

    /// It is filed under whichever of its boxes has the fewest.
    void add(const Remnant<Set>& remnant, Cost penalty) {
        std::vector<Entry>* shortest = &by_bit_[remnant.boxes.first()];
        remnant.boxes.for_each([&](std::size_t bit) {
            if (by_bit_[bit].size() < shortest->size()) shortest = &by_bit_[bit];
        });
        shortest->push_back({remnant.boxes.folded(), all_.push_back({remnant, penalty})});
    }

    /// A lower bound on the detours of any clearing. chosen() then has the conflicts that make it up.
    Cost estimate(const Remnant<Set>& remnant) {
        find_matches(remnant);
        chosen_.clear();
        best_ = 0;
        if (!matches_.empty() && matches_.back().penalty == infinite_cost) return infinite_cost;
        std::ranges::sort(matches_, std::greater(), &Match::density);
        steps_left_ = most_steps;
        choose(0, 0, 0);
        meter_->spend(cost::sort(matches_.size()) + cost::glance(most_steps - steps_left_));
        return best_;
    }
    [[nodiscard]] const std::vector<const Conflict*>& chosen() const { return chosen_; }

private:
    /// The choice of the best sets is cut short after this, as any choice gives a bound.
    static constexpr std::size_t most_steps = 2000;

    struct Entry {
        std::uint64_t folded;
        std::uint32_t id;
    };
    struct Match {
        std::uint64_t boxes;  ///< By their ranks in the remnant.
        Cost penalty;
        float density;  ///< The penalty for each box.
        const Conflict* conflict;
    };

    /// Stops at one that is infinite.
    void find_matches(const Remnant<Set>& remnant) {
        bits_.clear();
        remnant.boxes.for_each([&](std::size_t bit) {
            ranks_[bit] = static_cast<std::uint8_t>(bits_.size());
            bits_.push_back(bit);
        });
        PUZZLESCOPE_ASSERT(bits_.size() <= most_boxes, "each box has a bit of the word");
        const std::uint64_t folded = remnant.boxes.folded();
        const std::size_t player = remnant.reach.first();
        matches_.clear();
        for (const std::size_t bit : bits_) {
            meter_->spend(cost::visit(1) + cost::words(by_bit_[bit].size()));
            for (const Entry& entry : by_bit_[bit]) {
                if ((entry.folded & ~folded) != 0) continue;
                const Conflict& conflict = all_[entry.id];
                meter_->spend(cost::weigh(1));
                if (!conflict.remnant.reach.has(player) || (conflict.remnant.boxes - remnant.boxes).any()) continue;
                matches_.push_back(match_of(conflict));
                if (conflict.penalty == infinite_cost) return;
            }
        }
    }

    [[nodiscard]] Match match_of(const Conflict& conflict) const {
        std::uint64_t boxes = 0;
        conflict.remnant.boxes.for_each([&](std::size_t bit) { boxes |= std::uint64_t{1} << ranks_[bit]; });
        const float density = static_cast<float>(conflict.penalty) / static_cast<float>(std::popcount(boxes));
        return {boxes, conflict.penalty, density, &conflict};
    }

    /// Branch and bound, the densest first. The boxes that are not taken can gain no more than the next one's density.
    void choose(std::size_t first, std::uint64_t taken, Cost sum) {
        if (sum > best_) {
            best_ = sum;
            chosen_ = trial_;
        }
        const auto boxes_left = static_cast<float>(std::ssize(bits_) - std::popcount(taken));
        for (std::size_t at = first; at < matches_.size() && steps_left_ > 0; ++at) {
            --steps_left_;
            const Match& match = matches_[at];
            if ((match.boxes & taken) != 0) continue;
            if (match.density * boxes_left < static_cast<float>(best_ - sum) + 0.5F) return;
            trial_.push_back(match.conflict);
            choose(at + 1, taken | match.boxes, sum + match.penalty);
            trial_.pop_back();
        }
    }

    Meter* meter_;
    search::Pool<Conflict> all_;
    std::vector<std::vector<Entry>> by_bit_;

    // These are for estimate().
    std::vector<std::size_t> bits_;
    std::vector<std::uint8_t> ranks_;  ///< By bit.
    std::vector<Match> matches_;
    std::vector<const Conflict*> trial_;
    std::vector<const Conflict*> chosen_;
    Cost best_ = 0;
    std::size_t steps_left_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
