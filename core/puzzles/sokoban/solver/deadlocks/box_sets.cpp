#include "core/puzzles/sokoban/solver/deadlocks/box_sets.h"

#include "core/search/assert.h"

namespace puzzlescope::sokoban::solver {
namespace {

constexpr std::size_t most_entries = std::size_t{16} << 20;
/// A test reads an entry for each pair of other boxes, which costs more than it saves when there are many.
constexpr std::size_t most_boxes_for_triples = 40;

}  // namespace

class BoxSets::Builder {
public:
    Builder(BoxSets& table, const Problem& problem, Meter& meter)
        : table_(&table),
          problem_(&problem),
          board_(&problem.board()),
          meter_(&meter),
          scene_(*board_),
          walk_(*board_),
          pending_(meter.monitor()) {}

    /// Goes through the solved sets whose first `chosen` members are those of `set`.
    void search_from_targets(std::size_t chosen = 0, std::size_t first_target = 0) {
        if (chosen == table_->set_size_) return search_from(seed_);
        PUZZLESCOPE_ASSERT(chosen < seed_.size(), "a set has at most three members");
        const std::vector<Square>& targets = problem_->targets();
        for (std::size_t target = first_target; target < targets.size(); ++target) {
            meter_->spend(cost::visit(board_->groups().size()));
            for (const Group& group : board_->groups()) {
                const auto is_taken = [&](std::size_t box) {
                    return std::ranges::any_of(std::span(seed_).first(chosen),
                                               [&](Member member) { return member.box == box; });
                };
                std::size_t box = group.first_box;
                while (box < group.first_box + group.box_count && is_taken(box)) ++box;
                if (box == group.first_box + group.box_count || !problem_->is_target(box, targets[target])) continue;
                seed_[chosen] = {static_cast<std::uint16_t>(box), targets[target]};
                search_from_targets(chosen + 1, target + 1);
            }
        }
    }

private:
    struct Member {
        std::uint16_t box = 0;
        Square square = off_board;
    };
    /// A pair leaves its third member off the board.
    using Set = std::array<Member, 3>;
    /// The player is beside the first member.
    struct State {
        Set set;
        Direction side;
    };

    [[nodiscard]] Sides& alive(Member first, Member second, Member third) const {
        const auto index = [&](Member member) { return table_->indices_[board_->place(member.box, member.square)]; };
        return table_->alive_.as<Sides>()[table_->entry(index(first), index(second), index(third))];
    }
    [[nodiscard]] bool is_known(const State& state) const {
        return (alive(state.set[0], state.set[1], state.set[2]) & only(state.side)) != 0;
    }
    [[nodiscard]] static Set with_first(Set set, std::size_t member) {
        std::swap(set[0], set[member]);
        return set;
    }

    void search_from(const Set& solved) {
        if (problem_->motion() == Motion::pull) {
            visit(solved, board_->player());
        } else {
            for (std::size_t member = 0; member < table_->set_size_; ++member) {
                for (const Direction side : directions) pending_.push_back({with_first(solved, member), side});
            }
        }
        while (!pending_.empty()) {
            const State state = pending_.pop_back();
            if (!is_known(state)) visit(state.set, board_->next(state.set[0].square, state.side));
        }
    }

    void visit(const Set& set, Square player) {
        const std::span<const Member> members(set.data(), table_->set_size_);
        for (const Member member : members) scene_.move(member.box, member.square);
        if (scene_.is_open(player)) {
            walk_.explore(scene_, player);
            for (std::size_t member = 0; member < members.size(); ++member) move_back(with_first(set, member));
        }
        for (const Member member : members) scene_.move(member.box, off_board);
        meter_->spend(cost::visit(board_->floor().size()) + cost::lookup);
    }

    /// Records the first member's sides, and queues the states that its moves lead back to.
    void move_back(const Set& set) {
        const Square square = set[0].square;
        const Sides sides = walk_.sides_of(square);
        alive(set[0], set[1], set[2]) |= sides;
        if (table_->set_size_ == 3) alive(set[0], set[2], set[1]) |= sides;
        const Motion motion = reverse(problem_->motion());
        for (const Direction direction : directions) {
            State before{set, working_side(motion, direction)};
            if ((sides & only(before.side)) == 0 || !scene_.has_room(motion, square, direction)) continue;
            before.set[0].square = board_->next(square, direction);
            if (!is_known(before)) pending_.push_back(before);
        }
    }

    BoxSets* table_;
    const Problem* problem_;
    const Board* board_;
    Meter* meter_;
    Scene scene_;
    Walk walk_;
    Set seed_;
    search::Pool<State> pending_;
};

std::optional<Work> BoxSets::work_to_build(const Problem& problem, std::size_t set_size) {
    const Board& board = problem.board();
    if (board.box_count() < set_size || (set_size == 3 && board.box_count() > most_boxes_for_triples)) return {};
    std::size_t places = 1;
    std::size_t entries = 1;
    for (const Group& group : board.groups()) {
        for (const Square square : board.floor()) places += problem.live_sides(group.first_box)[square] != 0 ? 1 : 0;
        entries = places * places * (set_size == 3 ? places : 1);
        if (entries > most_entries) return {};
    }
    return entries / (set_size == 3 ? 6 : 2) * (board.floor().size() + 20);
}

BoxSets::BoxSets(const Problem& problem, std::size_t set_size, Meter& meter)
    : board_(&problem.board()), set_size_(set_size), indices_(board_->place_count(), 0, meter.monitor()) {
    for (const Group& group : board_->groups()) {
        for (const Square square : board_->floor()) {
            if (problem.live_sides(group.first_box)[square] == 0) continue;
            indices_[board_->place(group.first_box, square)] = static_cast<Index>(index_count_++);
        }
    }
    alive_ = search::Block(meter.monitor(), entry(index_count_, 0, 0));
    Builder(*this, problem, meter).search_from_targets();
}

bool BoxSets::is_dead(LayoutView layout, std::size_t box, Square square, Direction side) const {
    const Sides* const alive = alive_.as<Sides>();
    const Index first = indices_[board_->place(box, square)];
    std::array<Index, most_boxes_for_triples> earlier;
    std::size_t count = 0;
    Sides sides = only(side);
    for (std::size_t other = 0; other < layout.size() && sides != 0; ++other) {
        if (other == box || layout[other] == off_board) continue;
        const Index second = indices_[board_->place(other, layout[other])];
        const Sides* const row = alive + entry(first, second, 0);
        if (set_size_ == 2) {
            sides &= *row;
            continue;
        }
        for (const Index third : std::span(earlier).first(count)) sides &= row[third];
        earlier[count++] = second;
    }
    return sides == 0;
}

}  // namespace puzzlescope::sokoban::solver
