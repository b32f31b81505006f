// Small, cached searches that prove a corral, an area fenced off from the player, can never be put right.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/patterns.h"
#include "core/puzzles/sokoban/solver/deadlocks/verdicts.h"

namespace puzzlescope::sokoban::solver {

/// The search is of an easier level, in which a box vanishes as soon as it can move and fences nothing off. That level
/// is won when the boxes that are left are on targets, and each target in the corral has been reached or filled.
template <class Set>
class CorralSearch {
public:
    /// If it `learns`, it keeps a pattern of each corral that it proves dead.
    CorralSearch(const BitBoard<Set>& bits, bool learns, Meter& meter)
        : bits_(&bits), learns_(learns), meter_(&meter), verdicts_(meter), patterns_(meter) {}

    /// Tests the corrals that the box on this square is close to, and gives up on each after `most_states`. Each is
    /// tried by itself, which is cheap and often cached, and then together with those that share its fence.
    bool is_dead(const Set& boxes, const Set& reach, Square moved, std::uint32_t most_states) {
        const Set shut = bits_->floor() - boxes - reach;
        if (shut.none()) return false;
        if (fits_pattern(boxes, reach, moved)) return true;
        most_states_ = most_states;
        const Set& box = bits_->single(moved);
        const Set row = box | box.moved(Direction::left) | box.moved(Direction::right);
        Set corral;
        for (Set seeds = (row | row.moved(Direction::up) | row.moved(Direction::down)) & shut; seeds.any();
             seeds -= corral) {
            corral = bits_->first_of(seeds).flooded(shut);
            if (is_corral_dead(boxes, reach, corral)) return true;
        }
        const Set together = box.flooded(shut | boxes) & shut;
        meter_->spend(pass);
        return (together - corral).any() && is_corral_dead(boxes, reach, together);
    }

    /// Whether the box on this square is part of a pattern that has been learned. This is much the cheaper test.
    bool fits_pattern(const Set& boxes, const Set& reach, Square moved) {
        const State* const pattern = patterns_.find_at(whole(boxes, reach), bits_->index(moved));
        if (pattern != nullptr) culprits_ = pattern->boxes;
        return pattern != nullptr;
    }
    [[nodiscard]] std::uint32_t patterns_learned() const { return patterns_.count(); }
    /// Whether any boxes fit one of those that have been learned since there were this many.
    bool fits_new_pattern(const Set& boxes, const Set& reach, std::uint32_t learned_before) {
        return patterns_.has_new_match(whole(boxes, reach), learned_before);
    }

    /// The boxes of the easier level that was last tested.
    [[nodiscard]] const Set& culprits() const { return culprits_; }

private:
    static constexpr Work pass = cost::set_pass(Set::word_count);

    using State = Cluster<Set>;

    [[nodiscard]] State whole(const Set& boxes, const Set& reach) const {
        return {boxes, reach, bits_->to_fill() - boxes - reach};
    }

    bool is_corral_dead(const Set& boxes, const Set& reach, const Set& corral) {
        State root{boxes, reach, corral & bits_->to_fill()};
        take_away_loose_boxes(root, corral);
        culprits_ = root.boxes;
        if (!proves_dead(root)) return false;
        const bool was_known = states_.empty();
        if (learns_ && !was_known) learn(root);
        return true;
    }

    /// Leaves out the owed targets and each box that the proof can do without, so that the pattern fits as many
    /// positions as it can. With fewer boxes there is more room to move, so these searches may go further.
    void learn(State pattern) {
        most_states_ = static_cast<std::uint32_t>(2 * states_.size() + 10);
        if (pattern.owed.any() && proves_dead({pattern.boxes, pattern.reach, {}})) pattern.owed = {};
        const Set all = pattern.boxes;
        all.for_each([&](std::size_t bit) {
            if (!pattern.boxes.has(bit)) return;
            State fewer{pattern.boxes - bits_->single(bits_->square(bit)), {}, pattern.owed};
            fewer.reach = pattern.reach.flooded(bits_->floor() - fewer.boxes);
            take_away_loose_boxes(fewer, bits_->floor());
            if (proves_dead(fewer)) pattern = fewer;
        });
        pattern.owed -= pattern.reach;
        patterns_.add(pattern);
    }

    bool proves_dead(const State& root) {
        states_.clear();
        signatures_.clear();
        open_.clear();
        const Verdict known = admit(root);
        return (known == Verdict::unknown ? search() : known) == Verdict::dead;
    }

    /// A box that goes was within the player's reach, so it could not have been inside a corral.
    void take_away_loose_boxes(State& state, const Set& corral) {
        for (;;) {
            meter_->spend(pass);
            const Set loose =
                bits_->movable(state.boxes, state.reach) - (corral - state.boxes - state.reach).neighbours();
            if (loose.none()) return;
            state.boxes -= loose;
            state.reach = (state.reach | loose).flooded(bits_->floor() - state.boxes);
        }
    }

    /// If the search runs out, every state that it saw is dead, and not only the first.
    Verdict search() {
        while (!open_.empty()) {
            const auto best = std::ranges::min_element(open_);
            const std::size_t index = *best & 0xffff;
            *best = open_.back();
            open_.pop_back();
            const bool gives_up = states_.size() > most_states_;
            if (gives_up || has_winning_move(index)) {
                verdicts_.remember(signatures_.front(), Verdict::not_proved,
                                   states_.size() > most_states_ ? most_states_ : Verdicts::final);
                return Verdict::not_proved;
            }
        }
        for (const Signature& signature : signatures_) verdicts_.remember(signature, Verdict::dead, Verdicts::final);
        return Verdict::dead;
    }

    bool has_winning_move(std::size_t index) {
        const State state = states_[index];
        bool is_won = false;
        for (const Direction way : directions) {
            bits_->movable(state.boxes, state.reach, way).for_each([&](std::size_t bit) {
                is_won = is_won || wins_by(state, bits_->square(bit), way);
            });
        }
        return is_won;
    }

    bool wins_by(const State& state, Square from, Direction way) {
        const Square to = bits_->board().next(from, way);
        State next{(state.boxes - bits_->single(from)) | bits_->single(to), {}, state.owed};
        meter_->spend(2 * pass);
        if ((bits_->frozen_by(next.boxes, to) - bits_->targets()).any()) return false;
        next.reach = bits_->reach(next.boxes, bits_->board().next(to, working_side(bits_->motion(), way)));
        if (patterns_.find_at(next, bits_->index(to)) != nullptr) return false;
        take_away_loose_boxes(next, bits_->floor());
        return admit(next) == Verdict::not_proved;
    }

    /// Judges a state, and keeps it for expansion if that is undecided. Those with fewer boxes, and then those with
    /// more room, are likelier to be won soon, and are expanded first.
    Verdict admit(State state) {
        state.owed -= state.reach | state.boxes;
        if ((state.owed | (state.boxes - bits_->targets())).none()) return Verdict::not_proved;
        const Signature signature = sign(state);
        meter_->spend(pass);
        const Verdict known = verdicts_.find(signature, most_states_);
        if (known != Verdict::unknown || std::ranges::find(signatures_, signature) != signatures_.end()) return known;
        const auto boxes = static_cast<std::uint64_t>(state.boxes.count());
        const auto out_of_reach = Set::size - static_cast<std::uint64_t>(state.reach.count());
        open_.push_back(boxes << 32 | out_of_reach << 16 | states_.size());
        states_.push_back(state);
        signatures_.push_back(signature);
        return Verdict::unknown;
    }

    /// Sums of wide products, each folded in half. The three sets do not overlap, so two unions tell all of them.
    static Signature sign(const State& state) {
        const auto mix = [](std::uint64_t first, std::uint64_t second) {
            const __uint128_t product = __uint128_t{first} * second;
            return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64);
        };
        Signature signature;
        for (std::size_t at = 0; at < Set::word_count; ++at) {
            const auto salt = [&](std::size_t number) { return scramble(6 * at + number); };
            const std::uint64_t boxes = state.boxes.word(at);
            const std::uint64_t reach = state.reach.word(at);
            const std::uint64_t owed = state.owed.word(at);
            signature.low += mix(boxes ^ salt(0), reach ^ salt(1)) + mix(owed ^ salt(2), salt(3));
            signature.high += mix((boxes | owed) ^ salt(4), (reach | owed) ^ salt(5));
        }
        return signature;
    }

    const BitBoard<Set>* bits_;
    bool learns_;
    Meter* meter_;
    Verdicts verdicts_;
    Patterns<Set> patterns_;
    std::uint32_t most_states_ = 0;
    Set culprits_;
    std::vector<State> states_;
    std::vector<Signature> signatures_;  ///< In step with states_.
    std::vector<std::uint64_t> open_;    ///< A state's rank, with its number in the low 16 bits.
};

}  // namespace puzzlescope::sokoban::solver
