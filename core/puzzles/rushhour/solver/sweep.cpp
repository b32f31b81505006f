#include "core/puzzles/rushhour/solver/sweep.h"

// GCC for Windows does not align the stack for AVX, so there the loop could crash.
#if defined(__x86_64__) && !defined(_WIN32)
#define PUZZLESCOPE_HAS_BMI2_LOOP
#endif

namespace puzzlescope::rushhour {

Sweep::Sweep(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor)
    : board_(rules, metric == model::Metric::slides), monitor_(monitor), nodes_(monitor) {
    nodes_.push_back({SmallBoard::key_of(from), {}, 0});
    grow_table();
}

bool Sweep::take_turn() {
    search::Tally tally(monitor_);
#ifdef PUZZLESCOPE_HAS_BMI2_LOOP
    if (!is_portable_ && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") &&
        __builtin_cpu_supports("avx2")) {
        advance_with_bmi2(tally);
        return !monitor_.proved();
    }
#endif
    advance(tally);
    return !monitor_.proved();
}

#ifdef PUZZLESCOPE_HAS_BMI2_LOOP
[[gnu::target("bmi,bmi2,avx2"), gnu::flatten]] void Sweep::advance_with_bmi2(search::Tally& tally) {
    advance(tally);
}
#endif

inline void Sweep::advance(search::Tally& tally) {
    constexpr std::uint64_t turn = 8192;
    for (; tally.expanded < turn && next_ < nodes_.size(); ++next_) {
        if (next_ == layer_end_) {
            ++depth_;
            layer_end_ = nodes_.size();
        }
        if (std::size_t{nodes_.size()} * 3 > std::size_t{1} << table_bits_) grow_table();
        ++tally.expanded;
        if (!expand(next_, tally.generated)) break;
    }
    tally.max_depth = static_cast<std::uint32_t>(depth_) + 1;
    monitor_.prove_bound(next_ < nodes_.size() ? depth_ + 1 : infinite_cost);
}

inline bool Sweep::expand(std::uint32_t index, std::uint64_t& generated) {
    const Node node = nodes_[index];
    const SmallBoard::Moves moves = board_.moves(node.key);
    for (std::size_t word = 0; word < moves.size(); ++word) {
        if (const std::uint64_t winning = moves[word] & board_.winning_moves()[word]; winning != 0) [[unlikely]] {
            offer(index, board_.destination(word, std::countr_zero(winning)).after(node.key));
            return false;
        }
        for (std::uint64_t left = moves[word] & ~node.skipped[word]; left != 0; left &= left - 1) {
            const SmallBoard::Destination& to = board_.destination(word, std::countr_zero(left));
            ++generated;
            if (!insert(to.after(node.key))) continue;
            // A long slide passes over cells that an earlier move might have taken, so the two need not commute.
            const std::uint64_t commutes = to.is_short(node.key) ? ~std::uint64_t{0} : 0;
            const SmallBoard::Moves skipped{(moves[0] & to.earlier[0] & commutes) | to.own[0],
                                            (moves[1] & to.earlier[1] & commutes) | to.own[1]};
            nodes_.push_back({to.after(node.key), skipped, index});
        }
    }
    return true;
}

/// This table is apart from the shared OpenTable, with which classic boards took 1.5 times as long. It is checked for
/// room once a node and not once a move, and is rebuilt from the list of nodes.
inline bool Sweep::insert(Key key) {
    const Key stored = ~key;  // Never 0, which marks a free slot.
    auto* slots = table_.as<Key>();
    std::size_t at = (stored * 0x9e3779b97f4a7c15) >> (64 - table_bits_);
    for (; slots[at] != 0; at = (at + 1) & ((std::size_t{1} << table_bits_) - 1)) {
        if (slots[at] == stored) return false;
    }
    slots[at] = stored;
    return true;
}

void Sweep::grow_table() {
    constexpr int cached_bits = 17;
    table_bits_ += table_bits_ < cached_bits ? 2 : 1;
    table_ = search::Block();
    table_ = search::Block(monitor_, sizeof(Key) << table_bits_);
    search::Pacer pacer(monitor_);
    for (std::uint32_t index = 0; index < nodes_.size(); ++index) {
        pacer.tick();
        insert(nodes_[index].key);
    }
}

void Sweep::offer(std::uint32_t last, Key goal) {
    std::vector<Key> keys{goal, nodes_[last].key};
    for (; last != 0; last = nodes_[last].parent) keys.push_back(nodes_[nodes_[last].parent].key);
    Plan plan;
    for (std::size_t i = keys.size() - 1; i > 0; --i) board_.spell_out(keys[i], keys[i - 1], plan);
    monitor_.offer(std::move(plan), depth_ + 1);
}

}  // namespace puzzlescope::rushhour
