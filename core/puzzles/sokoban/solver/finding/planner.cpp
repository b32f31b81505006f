#include "core/puzzles/sokoban/solver/finding/planner.h"

#include <map>

namespace puzzlescope::sokoban::solver {
namespace {

class Planner {
public:
    Planner(Deadlocks& unpacking, Supply supply, std::uint64_t seed, Work until, Meter& meter)
        : deadlocks_(&unpacking),
          problem_(&unpacking.problem()),
          board_(&problem_->board()),
          seed_(seed),
          until_(until),
          meter_(&meter),
          scene_(*board_),
          walk_(*board_),
          trips_(*board_, meter),
          exits_(*problem_, supply, meter),
          is_packed_(board_->size()),
          layouts_(board_->box_count(), meter),
          nodes_(meter.monitor()) {
        for (const Square square : problem_->origin()) is_packed_[square] = 1;
    }

    /// The stages take turns, as the cells of a feature-space search do: parking that frees one box may trap the rest.
    PackingPlan run() {
        for (const Square player : problem_->players()) {
            if (nodes_.empty() || goes_on()) descend({.player = player}, problem_->origin());
        }
        while (goes_on() && !parkings_.empty()) {
            for (auto& [stage, heap] : parkings_) {
                while (goes_on() && !heap.empty() && !try_best(heap)) {
                }
            }
            std::erase_if(parkings_, [](const auto& entry) { return entry.second.empty(); });
        }
        return plan_to(best_);
    }

private:
    struct Move {
        Square from = off_board;
        Square to = off_board;
        Direction side = Direction::up;
        bool vanishes = false;
    };
    struct Node {
        Square player;
        NodeId parent = no_node;
        Move move{};
        int parkings = 0;
        LayoutId layout = 0;
        NodeId sibling = no_node;
    };
    struct Option {
        std::int64_t rank;
        NodeId parent;
        Move move;
        bool operator<(const Option& other) const { return rank > other.rank; }
    };
    /// The boxes that are left, and how many of them are still packed.
    using Stage = std::pair<int, int>;

    [[nodiscard]] bool goes_on() const { return fewest_left_ > 0 && meter_->spent() < until_; }

    [[nodiscard]] Stage stage_of(LayoutView layout) const {
        Stage stage;
        for (const Square square : layout) {
            stage.first += square != off_board ? 1 : 0;
            stage.second += is_packed_[square];
        }
        return stage;
    }

    bool try_best(search::Vector<Option>& heap) {
        std::pop_heap(heap.begin(), heap.end());
        const auto [rank, parent, move] = heap.back();
        heap.pop_back();
        scene_.set(layouts_.layout(nodes_[parent].layout));
        const std::size_t box = scene_.box_at(move.from);
        meter_->spend(cost::visit(board_->box_count()) + cost::lookup);
        scene_.move(box, move.to);
        if (deadlocks_->box_tests().freezes_fatally(scene_, box)) return false;
        return descend({board_->next(move.to, move.side), parent, move, nodes_[parent].parkings + 1}, scene_.boxes());
    }

    /// Adds a node, and takes out one box after another for as long as any can go: that never does harm.
    bool descend(const Node& first, Layout layout) {
        NodeId node = add_node(first, layout);
        if (node == no_node) return false;
        exits_.reset();
        for (NodeId earlier = node; earlier != no_node; earlier = nodes_[earlier].parent) {
            if (nodes_[earlier].move.vanishes) exits_.use(nodes_[earlier].move.to);
        }
        for (find_options(node); removal_ && goes_on(); find_options(node)) {
            const Move move = removal_->move;
            exits_.use(move.to);
            layout[scene_.box_at(move.from)] = off_board;
            node = add_node({board_->next(move.to, move.side), node, move, first.parkings}, layout);
            if (node == no_node) return true;
        }
        const Stage stage = stage_of(layout);
        if (stage.first < fewest_left_) best_ = node;
        fewest_left_ = std::min(fewest_left_, stage.first);
        search::Vector<Option>& heap = parkings_.try_emplace(stage, meter_->monitor()).first->second;
        for (const Option& option : options_) {
            meter_->spend(cost::weigh(1));
            heap.push_back(option);
            std::push_heap(heap.begin(), heap.end());
        }
        return true;
    }

    /// Sorts the layout, and leaves the node in scene_ and walk_. Returns no_node if it has been seen, or is dead.
    NodeId add_node(Node node, Layout& layout) {
        constexpr std::uint32_t most_corral_states = 20;
        board_->sort(layout);
        scene_.set(layout);
        walk_.explore(scene_, node.player);
        meter_->spend(cost::visit(board_->floor().size()) + cost::weigh(layout.size()));
        node.layout = layouts_.insert(layout, board_->hash(layout), no_node).first;
        NodeId& first = layouts_.entry(node.layout);
        for (NodeId other = first; other != no_node; other = nodes_[other].sibling) {
            if (walk_.reaches(nodes_[other].player)) return no_node;
        }
        const bool has_parked = node.parent != no_node && !node.move.vanishes;
        if (has_parked && deadlocks_->has_dead_corral(scene_, walk_, node.move.to, most_corral_states)) return no_node;
        node.sibling = first;
        return first = nodes_.push_back(node);
    }

    /// Finds the best way to take a box out or, failing that, every way to park one.
    void find_options(NodeId node) {
        removal_.reset();
        options_.clear();
        std::vector<std::pair<std::size_t, Sides>> movable;
        for (std::size_t box = 0; box < board_->box_count(); ++box) {
            const Square square = scene_.boxes()[box];
            if (square != off_board && problem_->can_move(scene_, walk_, box))
                movable.emplace_back(box, walk_.sides_of(square));
        }
        const int regions = static_cast<int>(walk_.spread_everywhere().size());
        for (const auto& [box, sides] : movable) {
            if (goes_on()) find_options_for(node, box, sides, regions);
        }
    }

    /// The box to go first is one that joins regions, and then the nearest. Boxes are best parked far off.
    void find_options_for(NodeId node, std::size_t box, Sides sides, int regions) {
        const Square from = scene_.boxes()[box];
        scene_.move(box, off_board);
        trips_.survey(scene_);
        regions -= trips_.cut(from).regions;
        const auto chance = [&](Square to) {
            return seed_ == 0 ? 0 : static_cast<int>(scramble(seed_ + (std::uint64_t{from} << 16 | to)) % 6);
        };
        const int base = 2 * (nodes_[node].parkings + regions) + trips_.closed_links() - 3 * is_packed_[from];
        for (const Trips::Stop& stop : trips_.explore(problem_->motion(), from, sides, problem_->live_sides(box))) {
            const Move move{from, stop.square, stop.side, exits_.is_exit(box, from, stop.square)};
            if (move.vanishes) {
                const Option option{regions * major + stop.length + chance(off_board), node, move};
                if (!removal_ || *removal_ < option) removal_ = option;
                break;
            }
            if (removal_ || stop.length == 0 || options_.size() >= most_options) continue;
            const Cut& cut = trips_.cut(stop.square);
            const int score = base + 2 * cut.regions + cut.links + 3 * is_packed_[stop.square];
            options_.push_back({score * major - stop.length + chance(stop.square), node, move});
        }
        scene_.move(box, from);
    }

    PackingPlan plan_to(NodeId node) {
        const LayoutView left = layouts_.layout(nodes_[node].layout);
        PackingPlan plan{{left.begin(), left.end()}, {}};
        Layout placed = plan.unordered;
        for (; nodes_[node].parent != no_node; node = nodes_[node].parent) {
            const Move move = nodes_[node].move;
            scene_.set(layouts_.layout(nodes_[nodes_[node].parent].layout));
            const Square from = move.vanishes ? off_board : move.to;
            std::size_t box = board_->groups()[board_->group_of(scene_.box_at(move.from))].first_box;
            while (placed[box] != from) ++box;
            placed[box] = move.from;
            if (from != move.from) plan.steps.push_back({box, from, move.from});
        }
        return plan;
    }

    /// Outweighs the length of any trip.
    static constexpr std::int64_t major = 1 << 16;
    static constexpr std::size_t most_options = 50'000;

    Deadlocks* deadlocks_;
    const Problem* problem_;
    const Board* board_;
    std::uint64_t seed_;
    Work until_;
    Meter* meter_;
    Scene scene_;
    Walk walk_;
    Trips trips_;
    Exits exits_;
    std::vector<std::uint8_t> is_packed_;  ///< By square: whether a box is there before unpacking.

    LayoutTable<NodeId> layouts_;  ///< Each with the first of its nodes.
    search::Pool<Node> nodes_;
    std::map<Stage, search::Vector<Option>> parkings_;
    std::optional<Option> removal_;
    std::vector<Option> options_;
    NodeId best_ = 0;
    int fewest_left_ = std::numeric_limits<int>::max();
};

}  // namespace

PackingPlan plan_packing(Deadlocks& unpacking, Supply supply, std::uint64_t seed, Work most_work, Meter& meter) {
    return Planner(unpacking, supply, seed, meter.spent() + most_work, meter).run();
}

}  // namespace puzzlescope::sokoban::solver
