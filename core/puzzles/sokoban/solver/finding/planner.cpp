#include "core/puzzles/sokoban/solver/finding/planner.h"

#include <map>
#include <set>

namespace puzzlescope::sokoban::solver {
namespace {

class Planner {
public:
    Planner(Deadlocks& unpacking, Supply supply, std::uint64_t seed, Meter& meter)
        : deadlocks_(&unpacking),
          problem_(&unpacking.problem()),
          board_(&problem_->board()),
          seed_(seed),
          meter_(&meter),
          scene_(*board_),
          walk_(*board_),
          trips_(*board_, meter),
          reaches_sink_(board_->size()),
          is_used_(board_->size()),
          layouts_(board_->box_count(), meter),
          nodes_(meter.monitor()) {
        if (supply == Supply::main_basin && board_->groups().size() == 1) choose_sink();
    }

    /// Takes turns between the numbers of boxes left, since parking that frees one box may trap the rest.
    PackingPlan run(Work until) {
        for (const Square player : problem_->players()) descend(no_node, problem_->origin(), {}, player, 0);
        for (bool is_open = true; is_open;) {
            is_open = false;
            for (auto& [left, parkings] : parkings_) {
                if (fewest_left_ == 0 || meter_->spent() >= until) break;
                while (!parkings.empty() && !try_next(parkings)) {
                }
                is_open = true;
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
        LayoutId layout;
        NodeId parent;
        NodeId sibling;
        Move move;
        Square player;
        int parked;
    };
    struct Parking {
        std::uint64_t rank;
        NodeId parent;
        Move move;
        bool operator<(const Parking& other) const { return rank > other.rank; }
    };

    void choose_sink() {
        scene_.set(problem_->origin());
        trips_.survey(scene_);
        std::size_t most = 0;
        for (const Square start : problem_->targets()) {
            if (!scene_.is_open(start)) continue;
            std::set<Square> basin;
            for (const Trips::Stop& stop : trips_.explore(problem_->motion(), start, all_sides)) {
                if (problem_->is_target(0, stop.square)) basin.insert(stop.square);
            }
            if (basin.size() <= most) continue;
            most = basin.size();
            sink_ = start;
        }
        if (sink_ == off_board) return;
        scene_.set(Layout(board_->box_count(), off_board));
        trips_.survey(scene_);
        for (const Trips::Stop& stop : trips_.explore(reverse(problem_->motion()), sink_, all_sides)) {
            reaches_sink_[stop.square] = true;
        }
    }

    bool try_next(search::Vector<Parking>& parkings) {
        std::pop_heap(parkings.begin(), parkings.end());
        const Parking parking = parkings.back();
        parkings.pop_back();
        const Node parent = nodes_[parking.parent];
        const Move move = parking.move;
        scene_.set(layouts_.layout(parent.layout));
        const std::size_t box = scene_.box_at(move.from);
        meter_->spend(board_->box_count() + 20);
        if (deadlocks_->jams().joins_dead_set(scene_.boxes(), box, move.to, move.side)) return false;
        scene_.move(box, move.to);
        if (deadlocks_->jams().freezes_fatally(scene_, box)) return false;
        return descend(parking.parent, scene_.boxes(), move, board_->next(move.to, move.side), parent.parked + 1);
    }

    /// Adds a node, and takes out one box after another for as long as any can go: that never does harm.
    bool descend(NodeId parent, Layout layout, Move move, Square player, int parked) {
        is_used_.assign(board_->size(), false);
        for (NodeId node = parent; node != no_node; node = nodes_[node].parent) {
            if (nodes_[node].move.vanishes) is_used_[nodes_[node].move.to] = true;
        }
        for (bool first = true;; first = false) {
            board_->sort(layout);
            parent = add_node({0, parent, no_node, move, player, parked}, layout);
            if (parent == no_node) return !first;
            const std::optional<Move> exit = find_moves(parent);
            if (!exit) break;
            move = *exit;
            is_used_[move.to] = true;
            layout[scene_.box_at(move.from)] = off_board;
            player = board_->next(move.to, move.side);
        }
        const auto left = layout.size() - static_cast<std::size_t>(std::ranges::count(layout, off_board));
        if (left < fewest_left_) {
            fewest_left_ = left;
            best_ = parent;
        }
        auto& parkings = parkings_.try_emplace(left, meter_->monitor()).first->second;
        for (const Parking& parking : found_) {
            parkings.push_back(parking);
            std::push_heap(parkings.begin(), parkings.end());
        }
        meter_->spend(4 * found_.size());
        return true;
    }

    /// Leaves the node in scene_ and walk_. Returns no_node if it has been seen, or is dead.
    NodeId add_node(Node node, const Layout& layout) {
        scene_.set(layout);
        walk_.explore(scene_, node.player);
        meter_->spend(walk_.reached().size() + 4 * layout.size());
        node.layout = layouts_.insert(layout, board_->hash(layout), no_node).first;
        NodeId& first = layouts_.entry(node.layout);
        for (NodeId other = first; other != no_node; other = nodes_[other].sibling) {
            if (walk_.reaches(nodes_[other].player)) return no_node;
        }
        const bool is_parking = node.parent != no_node && !node.move.vanishes;
        if (is_parking && 20 && deadlocks_->has_dead_corral(scene_, walk_, node.move.to, 20)) return no_node;
        node.sibling = first;
        return first = nodes_.push_back(node);
    }

    /// The best way to take a box out. If there is none, found_ has every way to park one.
    std::optional<Move> find_moves(NodeId node) {
        std::optional<Parking> best;
        found_.clear();
        const Layout layout = scene_.boxes();
        std::vector<Sides> sides(layout.size());
        for (std::size_t box = 0; box < layout.size(); ++box) {
            if (layout[box] != off_board && problem_->can_move(scene_, walk_, box))
                sides[box] = walk_.sides_of(layout[box]);
        }
        const int regions = static_cast<int>(walk_.spread_everywhere().size());
        for (std::size_t box = 0; box < layout.size(); ++box) {
            const Square from = layout[box];
            if (sides[box] == 0) continue;
            scene_.move(box, off_board);
            trips_.survey(scene_);
            const int regions_without = regions - trips_.cut(from).regions;
            for (const Trips::Stop& stop :
                 trips_.explore(problem_->motion(), from, sides[box], problem_->live_sides(box))) {
                const Move move{from, stop.square, stop.side, is_exit(box, from, stop.square)};
                const std::uint64_t noise =
                    seed_ == 0 ? 0 : scramble(seed_ + from * 65536ULL + (move.vanishes ? 0 : stop.square));
                if (move.vanishes) {
                    const Parking exit{
                        static_cast<std::uint64_t>(regions_without * 1000 + trips_.closed_links() * 0 + stop.length) +
                            noise % 6,
                        node, move};
                    if (!best || *best < exit) best = exit;
                    break;
                }
                if (best || stop.length == 0) continue;
                const Cut& cut = trips_.cut(stop.square);
                const int score = nodes_[node].parked * 2 + (regions_without + cut.regions) * 2 +
                                  (trips_.closed_links() + cut.links) * 1;
                found_.push_back(
                    {static_cast<std::uint64_t>(score) << 32 | (seed_ == 0 ? stop.length : noise >> 32), node, move});
            }
            scene_.move(box, from);
        }
        return best ? std::optional(best->move) : std::nullopt;
    }

    [[nodiscard]] bool is_exit(std::size_t box, Square from, Square square) const {
        if (reaches_sink_[from]) return square == sink_;
        return problem_->is_target(box, square) && !is_used_[square];
    }

    PackingPlan plan_to(NodeId node) {
        const LayoutView left = layouts_.layout(nodes_[node].layout);
        PackingPlan plan{{left.begin(), left.end()}, {}};
        Layout stage = plan.unordered;
        for (; nodes_[node].parent != no_node; node = nodes_[node].parent) {
            const Move move = nodes_[node].move;
            scene_.set(layouts_.layout(nodes_[nodes_[node].parent].layout));
            const Square from = move.vanishes ? off_board : move.to;
            std::size_t box = board_->groups()[board_->group_of(scene_.box_at(move.from))].first_box;
            while (stage[box] != from) ++box;
            stage[box] = move.from;
            if (from != move.from) plan.steps.push_back({box, from, move.from});
        }
        return plan;
    }

    Deadlocks* deadlocks_;
    const Problem* problem_;
    const Board* board_;
    std::uint64_t seed_;
    Meter* meter_;
    Scene scene_;
    Walk walk_;
    Trips trips_;

    Square sink_ = off_board;
    std::vector<bool> reaches_sink_;
    std::vector<bool> is_used_;  ///< By square: whether a box has vanished there on the way to the current node.

    LayoutTable<NodeId> layouts_;  ///< Each with the first of its nodes.
    search::Pool<Node> nodes_;
    std::map<std::size_t, search::Vector<Parking>> parkings_;  ///< A heap for each number of boxes left.
    std::vector<Parking> found_;
    NodeId best_ = 0;
    std::size_t fewest_left_ = std::numeric_limits<std::size_t>::max();
};

}  // namespace

PackingPlan plan_packing(Deadlocks& unpacking, Supply supply, std::uint64_t seed, Work most_work, Meter& meter) {
    return Planner(unpacking, supply, seed, meter).run(meter.spent() + most_work);
}

}  // namespace puzzlescope::sokoban::solver
