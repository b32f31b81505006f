#include "core/puzzles/sokoban/solver/deadlocks/corral_search.h"

#include <bit>

namespace puzzlescope::sokoban::solver {

CorralSearch::CorralSearch(const Problem& problem, Jams& jams, Meter& meter)
    : problem_(&problem),
      board_(&problem.board()),
      jams_(&jams),
      meter_(&meter),
      scene_(*board_),
      walk_(*board_),
      marks_(board_->size()),
      cache_(meter.monitor(), cache_size_ * sizeof(CacheEntry)) {}

/// Each corral is tried by itself, which is cheap and often cached, and then together with those that share its fence.
bool CorralSearch::is_dead(const Scene& scene, const Walk& walk, Square moved, std::size_t most_states) {
    if (walk.reached().size() + board_->box_count() == board_->floor().size()) return false;
    most_states_ = most_states;
    const std::uint64_t first_number = corral_number_ + 1;
    std::size_t tested = 0;
    for (const int step : board_->ring()) {
        const auto seed = static_cast<Square>(moved + step);
        if (!walk.misses(seed) || marks_[seed] >= first_number) continue;
        mark_corral(scene, walk, seed, false);
        tested = std::max(tested, corral_.size());
        if (is_marked_corral_dead(scene, walk)) return true;
    }
    mark_corral(scene, walk, moved, true);
    std::erase_if(corral_, [&](Square square) { return !scene.is_open(square); });
    return corral_.size() > tested && is_marked_corral_dead(scene, walk);
}

void CorralSearch::mark_corral(const Scene& scene, const Walk& walk, Square seed, bool through_boxes) {
    marks_[seed] = ++corral_number_;
    corral_.assign(1, seed);
    for (std::size_t head = 0; head < corral_.size(); ++head) {
        for (const Direction direction : directions) {
            const Square beside = board_->next(corral_[head], direction);
            if (marks_[beside] == corral_number_) continue;
            if (!walk.misses(beside) && !(through_boxes && scene.has_box(beside))) continue;
            marks_[beside] = corral_number_;
            corral_.push_back(beside);
        }
    }
    meter_->spend(2 * corral_.size());
}

bool CorralSearch::is_marked_corral_dead(const Scene& scene, const Walk& walk) {
    scene_.set(scene.boxes());
    walk_ = walk;
    take_away_loose_boxes([&](Square square) { return marks_[square] == corral_number_ && walk_.misses(square); });
    root_ = scene_.boxes();
    owed_targets_.clear();
    for (const Square square : corral_) {
        if (problem_->must_fill(square) && owed_targets_.size() < 63) owed_targets_.push_back(square);
    }
    states_.clear();
    layouts_.clear();
    open_.clear();
    const Verdict known = admit((std::uint64_t{1} << owed_targets_.size()) - 1);
    return (known == Verdict::unknown ? search() : known) == Verdict::dead;
}

/// A box that goes was within the player's reach, so it could not have been inside a corral.
template <class InCorral>
void CorralSearch::take_away_loose_boxes(InCorral in_corral) {
    for (bool changed = true; changed;) {
        changed = false;
        meter_->spend(board_->box_count());
        for (std::size_t box = 0; box < board_->box_count(); ++box) {
            const Square square = scene_.boxes()[box];
            const auto fences = [&](Direction side) { return in_corral(board_->next(square, side)); };
            if (square == off_board || std::ranges::any_of(directions, fences)) continue;
            if (!problem_->can_move(scene_, walk_, box)) continue;
            scene_.move(box, off_board);
            walk_.spread(square);
            changed = true;
        }
    }
    meter_->spend(walk_.reached().size() + board_->size() / 32 + 20);
}

CorralSearch::Verdict CorralSearch::search() {
    while (!open_.empty()) {
        const auto best = std::ranges::min_element(open_, {}, [&](std::size_t index) { return states_[index].size; });
        const std::size_t index = *best;
        open_.erase(best);
        if (states_.size() > most_states_ || expand(index) == Verdict::not_proved) {
            remember(states_.front().signature, Verdict::not_proved);
            return Verdict::not_proved;
        }
    }
    for (const State& state : states_) remember(state.signature, Verdict::dead);
    return Verdict::dead;
}

CorralSearch::Verdict CorralSearch::expand(std::size_t index) {
    const State state = states_[index];
    const LayoutView layout = LayoutView(layouts_).subspan(index * board_->box_count(), board_->box_count());
    parent_.assign(layout.begin(), layout.end());
    scene_.set(parent_);
    if (index > 0) walk_.explore(scene_, state.player);
    meter_->spend(walk_.reached().size() + states_.size());
    moves_.clear();
    for (std::size_t box = 0; box < parent_.size(); ++box) {
        if (parent_[box] == off_board) continue;
        for (const Direction direction : directions) {
            if (problem_->can_move(scene_, walk_, box, direction)) moves_.push_back({parent_[box], direction});
        }
    }
    for (const Push move : moves_) {
        scene_.set(parent_);
        const std::size_t box = scene_.box_at(move.from);
        const Square to = board_->next(move.from, move.direction);
        const Direction side = working_side(problem_->motion(), move.direction);
        if (jams_->joins_dead_set(parent_, box, to, side)) continue;
        scene_.move(box, to);
        if (jams_->freezes_fatally(scene_, box)) continue;
        walk_.explore(scene_, board_->next(to, side));
        take_away_loose_boxes([&](Square square) { return walk_.misses(square); });
        if (admit(state.owed) == Verdict::not_proved) return Verdict::not_proved;
    }
    return Verdict::unknown;
}

CorralSearch::Verdict CorralSearch::admit(std::uint64_t owed) {
    State state{.signature = {}, .owed = 0, .size = 0, .player = std::ranges::min(walk_.reached())};
    const auto sign = [&](std::uint64_t fact) {
        state.signature.low += scramble(fact);
        state.signature.high += scramble(~fact << 1);
    };
    for (; owed != 0; owed &= owed - 1) {
        const auto target = static_cast<std::size_t>(std::countr_zero(owed));
        if (!walk_.misses(owed_targets_[target])) continue;
        state.owed |= std::uint64_t{1} << target;
        sign(std::uint64_t{1} << 32 | owed_targets_[target]);
    }
    const Layout& layout = scene_.boxes();
    if (state.owed == 0 && problem_->all_on_targets(layout)) return Verdict::not_proved;
    sign(std::uint64_t{2} << 32 | state.player);
    for (std::size_t box = 0; box < layout.size(); ++box) {
        if (layout[box] == off_board) continue;
        sign(board_->place(box, layout[box]));
        state.size += 1 << 16;
    }
    state.size += static_cast<std::uint32_t>(board_->floor().size() - walk_.reached().size());

    if (const CacheEntry& entry = cached(state.signature); entry.signature == state.signature) return entry.verdict;
    if (std::ranges::find(states_, state.signature, &State::signature) != states_.end()) return Verdict::unknown;
    open_.push_back(states_.size());
    states_.push_back(state);
    layouts_.insert(layouts_.end(), layout.begin(), layout.end());
    return Verdict::unknown;
}

CorralSearch::CacheEntry& CorralSearch::cached(const Signature& signature) {
    return cache_.as<CacheEntry>()[signature.low & (cache_size_ - 1)];
}

/// The cache starts small, as most levels are, and grows with use up to a share of the memory.
void CorralSearch::remember(const Signature& signature, Verdict verdict) {
    constexpr std::size_t most_bytes = std::size_t{32} << 20;
    const std::size_t larger_bytes = 4 * cache_size_ * sizeof(CacheEntry);
    if (++cache_writes_ == cache_size_ / 4 &&
        larger_bytes <= std::min(most_bytes, meter_->monitor().memory_left() / 8)) {
        const search::Block smaller = std::exchange(cache_, search::Block(meter_->monitor(), larger_bytes));
        for (const CacheEntry& entry :
             std::span(smaller.as<CacheEntry>(), std::exchange(cache_size_, 4 * cache_size_))) {
            meter_->spend(2);
            if (entry.verdict != Verdict::unknown) cached(entry.signature) = entry;
        }
    }
    cached(signature) = {signature, verdict};
}

}  // namespace puzzlescope::sokoban::solver
