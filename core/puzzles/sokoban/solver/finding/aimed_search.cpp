#include "core/puzzles/sokoban/solver/finding/aimed_search.h"

#include "core/puzzles/sokoban/solver/finding/score_stacks.h"
#include "core/puzzles/sokoban/solver/finding/sightings.h"

namespace puzzlescope::sokoban::solver {
using search::NodeId;

namespace {

/// The other direction will aim at the best position, and gets nowhere if that is all but dead. So corrals count for
/// more in choosing it than in the search, and are tested harder.
constexpr int merit_per_corral = 12;
constexpr std::uint32_t corral_states_for_best = 80;
/// A search that is stuck is often below a position that was lost in a way too deep for the usual test. So now and
/// then every corral gets a hard look. What that proves becomes a pattern, which ends the rest of the branch.
constexpr std::uint32_t corral_states_for_hard_look = 200;
/// A move is not idle if its box is within this many steps of some work that is left.
constexpr int reach_of_work = 3;

/// The search is lazy. A move is queued with a guess at its score that is not too high, and the position is made only
/// when the move comes up. If its true score is worse than the next in the queue, the move goes back with that score.
/// So most moves cost a few nanoseconds, and the dear deadlock tests run only on positions about to be expanded.
template <class Set>
class SearchOn final : public AimedSearch {
public:
    SearchOn(Deadlocks& deadlocks, Trails& trails, const AimSettings& settings, Meter& meter)
        : deadlocks_(&deadlocks),
          corrals_(static_cast<CorralsOn<Set>*>(deadlocks.corrals())),
          bits_(&corrals_->bits),
          problem_(&deadlocks.problem()),
          board_(&problem_->board()),
          trails_(&trails),
          meter_(&meter),
          style_(settings.style),
          lead_(settings.lead),
          chance_(settings.seed),
          aim_(*problem_, settings.aim, settings.tolls, settings.seed, meter),
          aim_set_(bits_->set_of(settings.aim)),
          homes_(aim_set_ | bits_->set_of(problem_->origin())),
          nodes_(meter.monitor(), sizeof(Node) + aim_.width() * (sizeof(Square) + sizeof(Aim::Price))),
          made_(meter.monitor()),
          queue_(meter.monitor()),
          sightings_(*bits_, style_.for_new_pair > 0, meter),
          assignment_(2 * aim_.width()),
          scene_(*board_),
          box_at_(board_->size()) {}

    std::optional<Route> run(Work until) override {
        while (!found_ && next_root_ < problem_->players().size()) add_root(problem_->players()[next_root_++]);
        while (!found_ && meter_->spent() < until && !queue_.empty()) try_move(queue_.pop());
        return std::exchange(found_, {});
    }

    [[nodiscard]] bool is_exhausted() const override {
        return next_root_ == problem_->players().size() && queue_.empty();
    }

    [[nodiscard]] BestPosition best() const override {
        if (best_ == no_node) return {};
        BestPosition best{.layout = {boxes_of(best_), boxes_of(best_) + board_->box_count()},
                          .found_at = best_found_at_};
        NodeId id = best_;
        for (; node(id).parent != no_node; id = node(id).parent) best.lead.steps.push_back(node(id).step);
        std::ranges::reverse(best.lead.steps);
        best.lead.player = node(id).step.from;
        return best;
    }

private:
    /// In nodes_, each is followed by its assignment: the boxes, then the prices.
    struct Node {
        Set boxes;
        Set shut;  ///< The open floor that the player cannot reach.
        std::uint64_t hash = 0;
        NodeId parent = no_node;
        TrailId trail = no_node;
        Push step{};  ///< From the parent. A root has the player's square in `from`.
        Square moved = off_board;
        std::uint32_t depth = 0;
        std::uint32_t patterns_learned = 0;  ///< When it was expanded.
        int distance = 0;
        int off_aim = 0;
        int strays = 0;  ///< With the box that is on its way.
        int corrals = 0;
        /// A box that is on its way often shuts a door for a push or two. So while one box goes on getting nearer,
        /// only the fewest corrals that there have been on its trip count against it.
        int corrals_counted = 0;
    };

    enum class Stage : std::uint8_t { guessed, scored, led };
    struct Move {
        NodeId parent;
        std::uint16_t box;
        Direction way;
        Stage stage;
    };

    [[nodiscard]] Node& node(NodeId id) const { return *reinterpret_cast<Node*>(nodes_[id]); }
    [[nodiscard]] Square* boxes_of(NodeId id) const { return reinterpret_cast<Square*>(nodes_[id] + sizeof(Node)); }
    [[nodiscard]] Aim::Price* prices_after(Square* boxes) const {
        return reinterpret_cast<Aim::Price*>(boxes + aim_.width());
    }
    /// Of the node that is being made.
    [[nodiscard]] LayoutView layout() const { return {assignment_.data(), board_->box_count()}; }
    [[nodiscard]] int off_aim_change(Square from, Square to) const {
        return (aim_.has(from) ? 1 : 0) - (aim_.has(to) ? 1 : 0);
    }
    [[nodiscard]] int stray_on(Square square) const { return homes_.has(bits_->index(square)) ? 0 : 1; }
    [[nodiscard]] std::size_t score_of(int distance, int corrals, int off_aim, int strays) const {
        const int weights = style_.per_corral * corrals + style_.per_box_off_aim * off_aim + style_.per_stray * strays;
        return static_cast<std::size_t>(std::max(0, distance + weights));
    }

    [[nodiscard]] std::size_t peer_group(const Node& made) const {
        if (style_.peers == Peers::same_score) return score_of(made.distance, made.corrals, made.off_aim, 0);
        constexpr int most_corrals = 7;  // Positions with more are rare, and all as bad.
        const int group = made.off_aim * (most_corrals + 1) + std::min(made.corrals, most_corrals);
        return static_cast<std::size_t>(group);
    }

    void add_root(Square player) {
        const Layout& origin = problem_->origin();
        Node root{
            .boxes = bits_->set_of(origin), .shut = {}, .hash = board_->hash(origin), .step = {player, Direction::up}};
        const Set reach = bits_->reach(root.boxes, player);
        std::ranges::copy(origin, assignment_.begin());
        root.distance = aim_.assign(assignment_.data(), prices_after(assignment_.data()));
        root.shut = bits_->floor() - root.boxes - reach;
        root.corrals = bits_->count_regions(root.shut);
        for (const Square square : origin) root.off_aim += aim_.has(square) ? 0 : 1;
        const std::uint64_t key = Trails::key_of(root.hash, reach.first());
        made_.insert(key);
        root.trail = trails_->add(problem_->motion(), key, {.to = player});
        expand(root, reach, key);
        if (player == lead_.player) follow_lead();
    }

    void follow_lead() {
        for (const Push step : lead_.steps) {
            if (found_) return;
            const NodeId last = nodes_.size() - 1;
            const Square* boxes = boxes_of(last);
            const auto box = std::find(boxes, boxes + board_->box_count(), step.from) - boxes;
            try_move({last, static_cast<std::uint16_t>(box), step.direction, Stage::led});
            if (nodes_.size() - 1 == last) return;
        }
    }

    /// The tests go from the cheapest to the dearest.
    void try_move(Move move) {
        const Node& parent = node(move.parent);
        const Square from = boxes_of(move.parent)[move.box];
        const Square to = board_->next(from, move.way);
        const Direction side = working_side(problem_->motion(), move.way);
        Node child{.boxes = (parent.boxes - bits_->single(from)) | bits_->single(to),
                   .shut = {},
                   .hash = parent.hash - board_->key(move.box, from) + board_->key(move.box, to),
                   .parent = move.parent,
                   .step = {from, move.way},
                   .moved = to,
                   .depth = parent.depth + 1};
        meter_->spend(cost::bucket_pop + cost::set_pass(Set::word_count));
        const Set reach = bits_->reach(child.boxes, board_->next(to, side));
        const std::uint64_t key = Trails::key_of(child.hash, reach.first());
        if (move.stage != Stage::scored) {
            made_.prefetch(key);
            if (style_.for_new_pair > 0) trails_->prefetch(reverse(problem_->motion()), key);
            const bool freezes =
                deadlocks_->techniques().freeze && (bits_->frozen_by(child.boxes, to) - bits_->targets()).any();
            if (freezes || !made_.insert(key).second) return;
            // Before it is scored, so that a lost position uses up no novelty.
            if (corrals_->search.fits_pattern(child.boxes, reach, to)) return;
        }
        measure(child, reach, move.box);
        if (move.stage == Stage::guessed) {
            const std::size_t score = true_score(child, reach, key);
            move.stage = Stage::scored;
            if (score > queue_.floor()) return queue_.push(score, move);
        }
        if (is_dead(child, reach)) return;
        child.trail = trails_->add(problem_->motion(), key, {parent.trail, from, to, side});
        expand(child, reach, key);
    }

    /// Works out a child's features from its parent's, and leaves its assignment in assignment_.
    void measure(Node& child, const Set& reach, std::size_t box) {
        const Node& parent = node(child.parent);
        meter_->spend(cost::lookup + cost::visit(board_->box_count()) + cost::set_pass(Set::word_count));
        std::copy_n(boxes_of(child.parent), assignment_.size(), assignment_.begin());
        child.distance =
            parent.distance + aim_.reassign(assignment_.data(), prices_after(assignment_.data()), box, child.moved);
        child.off_aim = parent.off_aim + off_aim_change(child.step.from, child.moved);
        child.strays = parent.strays + stray_on(child.moved) - stray_on(child.step.from);

        // Most pushes leave the old corrals as they were, so that only new ones have to be counted.
        child.shut = bits_->floor() - child.boxes - reach;
        const Set gained = child.shut - parent.shut;
        if (((parent.shut - child.shut) | (gained.neighbours() & parent.shut)).any()) {
            child.corrals = bits_->count_regions(child.shut);
        } else {
            child.corrals = parent.corrals + (gained.any() ? bits_->count_regions(gained) : 0);
        }
        const int before = child.step.from == parent.moved ? parent.corrals_counted : parent.corrals;
        child.corrals_counted = child.distance < parent.distance ? std::min(before, child.corrals) : child.corrals;
    }

    /// A search that notes pairs puts most positions off for long, so it first asks whether one ends the search.
    std::size_t true_score(const Node& child, const Set& reach, std::uint64_t key) {
        if (style_.for_new_pair > 0 && trails_->knows(reverse(problem_->motion()), key)) return 0;
        const int on_its_way = child.distance < node(child.parent).distance ? stray_on(child.moved) : 0;
        const std::size_t score =
            score_of(child.distance, child.corrals_counted, child.off_aim, child.strays - on_its_way);
        if (!deadlocks_->techniques().novelty) return score;
        switch (sightings_.note(peer_group(child), layout(), child.boxes, reach)) {
            case Sighting::new_square: break;
            case Sighting::new_pair: return score + static_cast<std::size_t>(style_.for_new_pair);
            case Sighting::nothing_new: return score + static_cast<std::size_t>(style_.for_nothing_new);
        }
        return score;
    }

    /// The matching is tested only when a box has frozen on a target. Before that it seldom fails.
    bool is_dead(const Node& child, const Set& reach) {
        const std::uint32_t learned_before = node(child.parent).patterns_learned;
        if (child.shut.any() && corrals_->search.fits_new_pattern(child.boxes, reach, learned_before)) return true;
        const bool looks_hard = scramble(child.hash + 1) % style_.positions_per_hard_look == 0;
        if (looks_hard && is_any_corral_dead(child, reach, corral_states_for_hard_look)) return true;
        if (is_corral_dead(child, reach, child.moved, style_.corral_states)) return true;
        if (bits_->frozen_by(child.boxes, child.moved).none()) return false;
        scene_.set(layout());
        return deadlocks_->box_tests().is_dead(scene_);
    }

    bool is_corral_dead(const Node& made, const Set& reach, Square box, std::uint32_t most_states) {
        return deadlocks_->techniques().corral_search && corrals_->search.is_dead(made.boxes, reach, box, most_states);
    }

    bool is_any_corral_dead(const Node& made, const Set& reach, std::uint32_t most_states) {
        for (Set fence = made.boxes & made.shut.neighbours(); fence.any();) {
            if (is_corral_dead(made, reach, bits_->square(fence.first()), most_states)) return true;
            fence -= bits_->first_of(fence).flooded(bits_->floor() - reach);
        }
        return false;
    }

    void expand(const Node& made, const Set& reach, std::uint64_t key) {
        if ((made.boxes - bits_->targets()).none() && problem_->all_on_targets(layout())) {
            found_ = trails_->finish(problem_->motion(), made.trail, *meter_);
        }
        if (!found_) found_ = trails_->meet(key, *meter_);
        if (found_) return;
        const NodeId id = nodes_.add();
        node(id) = made;
        node(id).patterns_learned = corrals_->search.patterns_learned();
        std::ranges::copy(assignment_, boxes_of(id));

        const int merit = made.distance + merit_per_corral * made.corrals + style_.per_stray * made.strays / 2;
        if (merit < best_merit_ && made.depth > 0 && is_any_corral_dead(made, reach, corral_states_for_best)) return;
        list_moves(id, reach);
        if (merit < best_merit_ && !moves_.empty()) {
            best_ = id;
            best_found_at_ = meter_->spent();
            best_merit_ = merit;
        }
        queue_moves(id);
        meter_->spend(2 * cost::lookup + cost::visit(board_->box_count()) + cost::weigh(moves_.size()));
        meter_->count_expansion(moves_.size(), made.depth);
    }

    /// They start at a random one, so that ties fall differently in each search.
    void list_moves(NodeId id, const Set& reach) {
        const Set& boxes = node(id).boxes;
        const Set movers =
            deadlocks_->techniques().corral_pruning ? corrals_->pruning.boxes_to_move(boxes, reach) : boxes;
        for (std::size_t box = 0; box < board_->box_count(); ++box)
            box_at_[assignment_[box]] = static_cast<std::uint16_t>(box);
        moves_.clear();
#pragma GCC unroll 4
        for (const Direction way : directions) {
            (bits_->movable(boxes, reach, way) & movers).for_each([&](std::size_t bit) {
                moves_.push_back({id, box_at_[bits_->square(bit)], way, Stage::guessed});
            });
        }
        if (board_->groups().size() > 1) {
            std::erase_if(moves_, [&](Move move) {
                return problem_->distance(move.box, board_->next(assignment_[move.box], move.way)) == never;
            });
        }
        if (moves_.size() < 2) return;
        const auto first = static_cast<std::ptrdiff_t>(scramble(++chance_) % moves_.size());
        std::rotate(moves_.begin(), moves_.begin() + first, moves_.end());
    }

    /// The guess is that a move makes no corral, and that it opens one if its box is part of a fence.
    void queue_moves(NodeId id) {
        const Node& parent = node(id);
        Square* boxes = boxes_of(id);
        const Set fence = parent.shut.neighbours();
        const Set busy = style_.for_idle_move > 0 ? fence | near_work(parent.boxes) : bits_->floor();
        for (const Move move : moves_) {
            const Square from = boxes[move.box];
            const Square to = board_->next(from, move.way);
            int corrals = parent.corrals - (fence.has(bits_->index(from)) ? 1 : 0);
            if (from == parent.moved) corrals = std::min(corrals, parent.corrals_counted);
            const int distance = parent.distance + aim_.least_change(boxes, prices_after(boxes), move.box, to);
            const int strays = parent.strays - stray_on(from) + (distance < parent.distance ? 0 : stray_on(to));
            const int delay = busy.has(bits_->index(from)) ? 0 : style_.for_idle_move;
            queue_.push(score_of(distance + delay, corrals, parent.off_aim + off_aim_change(from, to), strays), move);
        }
    }

    [[nodiscard]] Set near_work(const Set& boxes) const {
        Set around = (boxes - aim_set_) | (aim_set_ - boxes);
        for (int step = 0; step < reach_of_work; ++step) around |= around.neighbours() & bits_->floor();
        return around;
    }

    Deadlocks* deadlocks_;
    CorralsOn<Set>* corrals_;
    const BitBoard<Set>* bits_;
    const Problem* problem_;
    const Board* board_;
    Trails* trails_;
    Meter* meter_;
    Style style_;
    Lead lead_;
    std::uint64_t chance_;
    Aim aim_;
    Set aim_set_;
    Set homes_;  ///< Where a box is no stray.

    search::Arena nodes_;
    KeyTable made_;
    ScoreStacks<Move> queue_;
    Sightings<Set> sightings_;
    std::size_t next_root_ = 0;
    NodeId best_ = no_node;
    int best_merit_ = std::numeric_limits<int>::max();
    Work best_found_at_ = 0;
    std::optional<Route> found_;

    std::vector<Square> assignment_;
    Scene scene_;
    std::vector<std::uint16_t> box_at_;  ///< By square.
    std::vector<Move> moves_;
};

}  // namespace

std::unique_ptr<AimedSearch> AimedSearch::make(Deadlocks& deadlocks, Trails& trails, const AimSettings& settings,
                                               Meter& meter) {
    std::unique_ptr<AimedSearch> made;
    with_bits_for(deadlocks.problem().board(), [&]<class Set>(const Set& /*empty*/) {
        made = std::make_unique<SearchOn<Set>>(deadlocks, trails, settings, meter);
    });
    return made;
}

}  // namespace puzzlescope::sokoban::solver
