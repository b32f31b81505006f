#include "core/puzzles/tiles/solver/beam.h"

#include <algorithm>

#include "core/puzzles/tiles/solver/conflict_estimator.h"
#include "core/search/memory.h"

namespace puzzlescope::tiles {
namespace {

/// A board's hash is the sum of these over its tiles, so a move updates it at once.
std::uint64_t hash_of(Place tile, Place place) {
    const std::uint64_t mixed = (std::uint64_t{tile} << 8 | place) * 0x9e3779b97f4a7c15;
    return (mixed ^ mixed >> 32) * 0xd6e8feb86659fd93;
}

class Beam {
public:
    Beam(const Board& board, std::size_t width, search::Monitor& monitor)
        : estimator_(board.shape),
          width_(width),
          stride_((board.shape.size() + piece - 1) / piece * piece),
          seen_bits_(static_cast<int>(std::bit_width(width)) + 4),
          monitor_(monitor),
          seen_(monitor, sizeof(std::uint32_t) << seen_bits_),
          layer_(make_layer()),
          next_(make_layer()),
          trail_(monitor) {
        std::copy_n(board.tiles.begin(), stride_, layer_.boards.as<Place>());
        const Cost h = estimator_.estimate(board.tiles.data());
        layer_.nodes.as<Node>()[layer_.size++] = {0, trail_.push_back({}), static_cast<std::int16_t>(h), board.blank,
                                                  4};
    }

    std::optional<Plan> run(Cost below) {
        // A beam that is lost wanders about one value of h.
        constexpr Cost patience = 60;
        Cost least = infinite_cost;
        for (Cost depth = 0, progressed = 0; layer_.size > 0 && depth < progressed + patience; ++depth) {
            const Node& best = layer_.nodes.as<Node>()[0];
            if (best.h == 0) return depth < below ? std::optional(plan_to(best)) : std::nullopt;
            if (best.h < least) progressed = depth;
            least = std::min<Cost>(least, best.h);
            expand(best.h - 1, below - depth - 2);
            select(best.h - 1);
            tally_.max_depth = std::max(tally_.max_depth, static_cast<std::uint32_t>(depth) + 1);
            tally_.publish();
        }
        return std::nullopt;
    }

private:
    static constexpr std::size_t piece = 16;

    struct Node {
        std::uint64_t hash;
        std::uint32_t trail;
        std::int16_t h;
        Place blank;
        std::uint8_t arrival;
    };
    /// In rising order of h.
    struct Layer {
        search::Block nodes;
        search::Block boards;
        std::size_t size = 0;
    };
    /// A number with a Direction below it: the node that a move is made from, in its layer or in the trail.
    using Link = std::uint32_t;

    Layer make_layer() { return {{monitor_, width_ * sizeof(Node)}, {monitor_, width_ * stride_}}; }

    /// Sorts the moves by the h that they lead to, from `least` to `most`. No board is copied yet.
    void expand(Cost least, Cost most) {
        const Node* const nodes = layer_.nodes.as<Node>();
        const auto range = static_cast<std::size_t>(nodes[layer_.size - 1].h + 2 - least);
        if (moves_.size() < range) moves_.resize(range, search::Vector<Link>(monitor_));
        for (search::Vector<Link>& moves : moves_) moves.clear();
        for (std::size_t index = 0; index < layer_.size; ++index) {
            pacer_.tick();
            const Node node = nodes[index];
            const Place* const tiles = layer_.boards.as<Place>() + index * stride_;
            for (const Direction direction : directions) {
                if (node.arrival == index_of(opposite(direction)) ||
                    estimator_.next(node.blank, direction) == ConflictEstimator::off_board)
                    continue;
                ++tally_.generated;
                const Cost h = node.h + estimator_.change(tiles, node.blank, direction);
                if (h <= most)
                    moves_[static_cast<std::size_t>(h - least)].push_back(
                        static_cast<Link>(index * 4 + index_of(direction)));
            }
        }
        tally_.expanded += layer_.size;
    }

    void select(Cost least) {
        next_.size = 0;
        for (std::size_t rank = 0; rank < moves_.size(); ++rank) {
            for (std::size_t i = 0; i < moves_[rank].size() && next_.size < width_; ++i) {
                pacer_.tick();
                make(moves_[rank][i], least + static_cast<Cost>(rank));
            }
        }
        std::swap(layer_, next_);
    }

    void make(Link move, Cost h) {
        const Node& parent = layer_.nodes.as<Node>()[move / 4];
        const Place* const before = layer_.boards.as<Place>() + move / 4 * stride_;
        const auto blank = static_cast<Place>(estimator_.next(parent.blank, static_cast<Direction>(move % 4)));
        const std::uint64_t hash = parent.hash - hash_of(before[blank], blank) + hash_of(before[blank], parent.blank);
        // A newer board takes an older one's slot, so this remembers the last dozen layers or so.
        const auto mark = static_cast<std::uint32_t>(hash >> 8);
        if (std::exchange(seen_.as<std::uint32_t>()[hash >> (64 - seen_bits_)], mark) == mark) return;

        Place* const after = next_.boards.as<Place>() + next_.size * stride_;
        for (std::size_t at = 0; at < stride_; at += piece) std::memcpy(after + at, before + at, piece);
        after[parent.blank] = before[blank];
        after[blank] = before[parent.blank];
        next_.nodes.as<Node>()[next_.size++] = {hash, trail_.push_back(parent.trail * 4 + move % 4),
                                                static_cast<std::int16_t>(h), blank,
                                                static_cast<std::uint8_t>(move % 4)};
        if (trail_.size() >= 1U << 30) throw std::bad_alloc();
    }

    [[nodiscard]] Plan plan_to(const Node& node) const {
        Plan plan;
        for (std::uint32_t at = node.trail; at != 0; at = trail_[at] / 4) plan.push_back(trail_[at] % 4);
        std::ranges::reverse(plan);
        return plan;
    }

    ConflictEstimator estimator_;
    std::size_t width_;
    std::size_t stride_;
    int seen_bits_;
    search::Monitor& monitor_;
    search::Pacer pacer_{monitor_};
    search::Tally tally_{monitor_};
    search::Block seen_;
    Layer layer_;
    Layer next_;
    search::Pool<Link> trail_;
    std::vector<search::Vector<Link>> moves_;
};

}  // namespace

std::optional<Plan> beam_search(const Board& board, std::size_t width, Cost below, search::Monitor& monitor) {
    return Beam(board, width, monitor).run(below);
}

}  // namespace puzzlescope::tiles
