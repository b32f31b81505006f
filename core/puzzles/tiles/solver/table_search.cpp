#include "core/puzzles/tiles/solver/table_search.h"

#include <algorithm>

#include "core/puzzles/tiles/solver/batch_expander.h"
#include "core/search/memory.h"

namespace puzzlescope::tiles {
namespace {

/// Depth-first over batches: each depth holds the children of one batch of the depth above.
///
/// With several threads, each goes through the same top of the tree. At one depth they number the batches as they meet
/// them, and go down only into those whose number they have drawn.
template <std::size_t Cells, std::size_t Patterns>
class TableSearch final : public Deepening {
public:
    TableSearch(const Board& board, PatternDatabasePtr database, search::Monitor& monitor)
        : turn_(board.shape),
          database_(std::move(database)),
          monitor_(monitor),
          lease_(monitor, database_->bytes()),
          expander_(*database_),
          root_(expander_.root(turn_.board(board))) {
        monitor.prove_bound(std::max(root_.sums[0], root_.sums[1]));
    }

    std::uint64_t round(std::uint64_t budget) override {
        Round round{monitor_.lower_bound(), budget, split_depth()};
        if (monitor_.proved()) return 0;
        batches_.assign(static_cast<std::size_t>(round.bound), 0);
        if (round.split == no_split) {
            descend(round, true);
        } else {
            std::vector<std::function<void()>> threads{[&] { descend(round, true); }};
            threads.resize(static_cast<std::size_t>(monitor_.limits().threads), [&] { descend(round, false); });
            monitor_.run_together(threads);
        }
        if (!round.abandoned) monitor_.prove_bound(round.bound + 2);
        return round.expanded;
    }

private:
    using Expander = BatchExpander<Cells, Patterns>;
    using Node = typename Expander::Node;

    static constexpr std::size_t no_split = ~std::size_t{0};

    struct Round {
        Cost bound;
        std::uint64_t budget;
        std::size_t split;
        std::atomic<std::uint64_t> tickets = 0;
        std::atomic<std::uint64_t> expanded = 0;
        std::atomic<bool> abandoned = false;
    };
    struct Layer {
        std::size_t next = 0;
        std::size_t count = 0;
        std::array<Node, Expander::most_children> nodes;

        Layer() {}  // NOLINT(modernize-use-equals-default): a vector would otherwise clear the nodes, in every round
    };

    /// The first depth at which the last round had enough batches to share out evenly.
    [[nodiscard]] std::size_t split_depth() const {
        const auto threads = static_cast<std::uint64_t>(monitor_.limits().threads);
        if (threads < 2 || batches_.empty()) return no_split;
        const std::uint64_t widest = std::ranges::max(batches_);
        if (widest < 8 * threads) return no_split;
        const std::uint64_t enough = std::clamp(widest / 16, 4 * threads, 128 * threads);
        return static_cast<std::size_t>(
            std::ranges::find_if(batches_, [&](std::uint64_t count) { return count >= enough; }) - batches_.begin());
    }

    /// Only the leader counts the top of the tree.
    void descend(Round& round, bool leads) {
        search::Vector<Layer> layers(static_cast<std::size_t>(round.bound) + 1, monitor_);
        layers[0].nodes[0] = root_;
        layers[0].count = 1;
        search::Tally tally(monitor_);
        search::Pacer pacer(monitor_);
        std::uint64_t met = 0;
        std::uint64_t ticket = round.tickets++;
        for (std::size_t depth = 0;;) {
            Layer& layer = layers[depth];
            if (layer.next == layer.count) {
                if (depth-- == 0) break;
                continue;
            }
            const std::size_t first = std::exchange(layer.next, std::min(layer.next + Expander::batch, layer.count));
            if (depth == round.split) {
                if (met > ticket) ticket = round.tickets++;
                if (met++ != ticket) continue;
            }
            Layer& below = layers[depth + 1];
            const Cost most = round.bound - static_cast<Cost>(depth) - 1;
            const auto [generated, kept] =
                expander_.expand(layer.nodes.data(), first, layer.next, most, below.nodes.data());
            below.next = 0;
            below.count = kept;
            if (leads) ++batches_[depth];
            if (leads || depth >= round.split) {
                tally.expanded += layer.next - first;
                tally.generated += generated;
            }
            if (kept > 0) tally.max_depth = std::max(tally.max_depth, static_cast<std::uint32_t>(++depth));
            // No shorter plan exists, so the goal can only be at the bound, where nothing else is kept.
            if (kept > 0 && most == 0) offer(layers, round);
            if (pacer.tick()) report(tally, round);
            if (round.abandoned.load(std::memory_order_relaxed)) break;
        }
        round.expanded += tally.expanded;
    }

    static void report(search::Tally& tally, Round& round) {
        if ((round.expanded += tally.expanded) > round.budget) round.abandoned = true;
        tally.publish();
    }

    void offer(const search::Vector<Layer>& layers, Round& round) {
        Plan plan(static_cast<std::size_t>(round.bound));
        std::size_t index = 0;
        for (std::size_t depth = plan.size(); depth > 0; index = layers[depth--].nodes[index].parent) {
            plan[depth - 1] = layers[depth].nodes[index].arrival;
        }
        round.abandoned = true;
        monitor_.offer(turn_.undo(std::move(plan)), round.bound);
    }

    Turn turn_;
    PatternDatabasePtr database_;
    search::Monitor& monitor_;
    search::Lease lease_;
    Expander expander_;
    Node root_;
    std::vector<std::uint64_t> batches_;  ///< By depth, how many the leader expanded in the last round.
};

}  // namespace

std::unique_ptr<Deepening> make_table_search(const Board& board, PatternDatabasePtr database,
                                             search::Monitor& monitor) {
    if (board.shape.size() <= 16) return std::make_unique<TableSearch<16, 3>>(board, std::move(database), monitor);
    return std::make_unique<TableSearch<most_table_cells, PatternDatabase::most_patterns>>(board, std::move(database),
                                                                                           monitor);
}

}  // namespace puzzlescope::tiles
