#include "core/puzzles/tiles/tables/table_builder.h"

#include <algorithm>
#include <numeric>

namespace puzzlescope::tiles {
namespace {

template <class Visit>
void for_each_bit(const std::uint64_t* words, std::size_t count, Visit visit) {
    for (std::size_t i = 0; i < count; ++i) {
        for (std::uint64_t word = words[i]; word != 0; word &= word - 1) {
            visit(i * 64 + static_cast<std::size_t>(std::countr_zero(word)));
        }
    }
}

int number_of(std::span<const std::size_t> order) {
    int number = 0;
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (const std::size_t later : order.subspan(i + 1)) number += later < order[i] ? factorials[order[i]] : 0;
    }
    return number;
}

}  // namespace

TableBuilder::TableBuilder(Shape shape, const Numbering& numbering, search::Monitor& monitor)
    : shape_(shape),
      numbering_(numbering),
      monitor_(monitor),
      graph_(shape, numbering, monitor),
      words_((numbering.orders() + 63) / 64),
      shuffles_(most_pattern_tiles * most_pattern_tiles, search::Vector<std::uint16_t>(monitor)) {
    make_shuffles();
}

void TableBuilder::make_shuffles() {
    std::vector<std::size_t> order(numbering_.tiles());
    std::iota(order.begin(), order.end(), 0);
    const auto note = [&](std::size_t from, std::size_t to, int before, int after) {
        search::Vector<std::uint16_t>& shuffle = shuffles_[from * most_pattern_tiles + to];
        shuffle.resize(numbering_.orders());
        shuffle[static_cast<std::size_t>(before)] = static_cast<std::uint16_t>(after);
    };
    search::Pacer pacer(monitor_);
    do {
        pacer.tick();
        const int before = number_of(order);
        for (std::size_t from = 0; from < order.size(); ++from) {
            int after = before;
            for (std::size_t to = from + 1; to < std::min(order.size(), from + static_cast<std::size_t>(shape_.width));
                 ++to) {
                after += order_change(order[from], order[to]);
                note(from, to, before, after);
                note(to, from, after, before);
            }
        }
    } while (std::next_permutation(order.begin(), order.end()));
}

void TableBuilder::fill(CellSet homes, std::uint8_t* table, const Progress& progress) {
    const std::size_t bytes = graph_.size() * words_ * sizeof(Word);
    Layers layers{
        {monitor_, bytes}, {monitor_, bytes}, search::Vector<std::uint8_t>(graph_.size(), 0, monitor_), table};
    const std::size_t rank = numbering_.rank(homes);
    const std::size_t goal = graph_.node(rank, shape_.blank_home);
    layers.seen.as<Word>()[goal * words_] = layers.front.as<Word>()[goal * words_] = 1;
    layers.has_front[goal] = 1;
    bool colour = graph_.colour(rank);
    for (int depth = 1; add_layer(layers, depth, colour = !colour, progress);) ++depth;
}

bool TableBuilder::add_layer(Layers& layers, int depth, bool colour, const Progress& progress) {
    constexpr std::size_t words_worth_a_thread = 1 << 15;
    const std::size_t batch = 1 + 4096 / (words_ + 8);
    std::atomic<std::size_t> next_rank = 0;
    std::atomic<bool> any = false;
    const std::function<void()> work = [&] {
        std::vector<Word> scratch(2 * words_);
        for (std::size_t first = 0; (first = next_rank.fetch_add(batch)) < numbering_.sets();) {
            monitor_.check();
            std::size_t written = 0;
            bool found = false;
            for (std::size_t rank = first; rank < std::min(first + batch, numbering_.sets()); ++rank) {
                if (graph_.colour(rank) != colour) continue;
                written += advance_set(layers, rank, depth, scratch.data());
                for (std::size_t node = graph_.first_node(rank); node < graph_.first_node(rank + 1); ++node) {
                    found |= layers.has_front[node] != 0;
                }
            }
            if (found) any = true;
            if (progress) progress(written);
        }
    };
    const auto threads = static_cast<std::size_t>(monitor_.limits().threads);
    monitor_.run_together(
        std::vector(std::clamp<std::size_t>(graph_.size() * words_ / words_worth_a_thread, 1, threads), work));
    return any;
}

std::size_t TableBuilder::advance_set(Layers& layers, std::size_t rank, int depth, Word* scratch) const {
    const std::size_t words = words_;
    Word* const arrived = scratch;        // At this depth, with the blank in any region.
    Word* const known = scratch + words;  // At a lesser depth.
    std::fill_n(scratch, 2 * words, 0);
    for (std::size_t node = graph_.first_node(rank); node < graph_.first_node(rank + 1); ++node) {
        Word* const seen = layers.seen.as<Word>() + node * words;
        Word* const front = layers.front.as<Word>() + node * words;
        Word unseen = ~seen[words - 1] << (words * 64 - numbering_.orders());
        for (std::size_t i = 0; i + 1 < words; ++i) unseen |= ~seen[i];
        if (layers.has_front[node] != 0) std::fill_n(front, words, 0);
        if (unseen != 0) gather(layers, node, front);
        Word any = 0;
        for (std::size_t i = 0; i < words; ++i) {
            known[i] |= seen[i];
            front[i] &= ~seen[i];
            seen[i] |= front[i];
            arrived[i] |= front[i];
            any |= front[i];
        }
        layers.has_front[node] = any != 0 ? 1 : 0;
    }
    for (std::size_t i = 0; i < words; ++i) arrived[i] &= ~known[i];
    std::uint8_t* const entries = layers.table + rank * numbering_.set_bytes();
    std::size_t written = 0;
    for_each_bit(arrived, words, [&](std::size_t order) {
        entries[order / 2] |= static_cast<std::uint8_t>((depth / 2 & 15) << (order % 2 * 4));
        ++written;
    });
    return written;
}

void TableBuilder::gather(const Layers& layers, std::size_t node, Word* orders) const {
    const std::size_t words = words_;
    for (const RegionGraph::Edge edge : graph_.edges_into(node)) {
        if (layers.has_front[edge.source] == 0) continue;
        const Word* const source = layers.front.as<Word>() + edge.source * words;
        if (edge.from == edge.to) {
            for (std::size_t i = 0; i < words; ++i) orders[i] |= source[i];
        } else {
            const std::uint16_t* const shuffle = shuffles_[edge.from * most_pattern_tiles + edge.to].data();
            for_each_bit(source, words,
                         [&](std::size_t order) { orders[shuffle[order] / 64] |= Word{1} << shuffle[order] % 64; });
        }
    }
}

}  // namespace puzzlescope::tiles
