// Clearing: an easier game, in which a box vanishes when it gets to any target, and only detours cost anything. Every
// plan clears the board too, so the cheapest clearing bounds every plan's detours. A box that can go without a detour
// may as well go at once, and so the game is left with the few boxes that are in each other's way.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/corral_pruning.h"
#include "core/puzzles/sokoban/solver/proving/detours.h"

namespace puzzlescope::sokoban::solver {

/// The boxes that have not vanished, and where the player can go.
template <class Set>
struct Remnant {
    Set boxes;
    Set reach;
};

template <class Set>
class Clearing {
public:
    Clearing(const Problem& problem, Detours detours, Meter& meter)
        : problem_(&problem),
          bits_(problem),
          detours_(std::move(detours)),
          meter_(&meter),
          pruning_(bits_, meter),
          direct_sides_(problem.board().size()),
          scene_(problem.board()),
          trips_(problem.board(), meter) {
        const Board& board = problem.board();
        for (const Square from : board.floor()) {
            for (const Direction way : directions) {
                if (!board.is_floor(board.next(from, way)) || detour({from, way}) != 0) continue;
                direct_[index_of(way)] |= bits_.single(from);
                direct_sides_[board.next(from, way)] |= only(working_side(problem.motion(), way));
            }
        }
    }
    Clearing(const Clearing&) = delete;
    Clearing& operator=(const Clearing&) = delete;

    [[nodiscard]] const BitBoard<Set>& bits() const { return bits_; }
    [[nodiscard]] Cost detour(Push step) const { return detours_.of(bits_.motion(), step); }

    /// One for each region where the player may begin.
    std::vector<Remnant<Set>> starts() {
        const Set boxes = bits_.set_of(problem_->origin()) - bits_.targets();
        std::vector<Remnant<Set>> all;
        for (const Square player : problem_->players()) all.push_back(cleared({boxes, bits_.reach(boxes, player)}));
        return all;
    }

    /// What is left if all other boxes are taken away.
    Remnant<Set> part(const Remnant<Set>& whole, const Set& boxes) {
        meter_->spend(pass);
        return cleared({boxes, whole.reach.flooded(bits_.floor() - boxes)});
    }

    /// The steps among which is a best one.
    template <class Visit>
    void for_each_step(const Remnant<Set>& remnant, Visit visit) {
        const Set movers = pruning_.boxes_to_move(remnant.boxes, remnant.reach);
        meter_->spend(pass);
        for (const Direction way : directions) {
            const Set boxes = bits_.movable(remnant.boxes, remnant.reach, way) & movers;
            listed_[index_of(way)] |= boxes;
            boxes.for_each([&](std::size_t bit) {
                const Push step{bits_.square(bit), way};
                if (detour(step) < infinite_cost) visit(step);
            });
        }
    }

    /// The steps with a detour that for_each_step() has ever given.
    [[nodiscard]] Route listed_detours() const {
        Route steps;
        for (const Direction way : directions) {
            (listed_[index_of(way)] - direct_[index_of(way)]).for_each([&](std::size_t bit) {
                steps.push_back({bits_.square(bit), way});
            });
        }
        return steps;
    }

    /// Nothing if the step freezes a box. No box has yet gone but one that the step puts on a target.
    std::optional<Remnant<Set>> after(const Remnant<Set>& remnant, Push step) {
        const Board& board = bits_.board();
        const Square to = board.next(step.from, step.direction);
        const Set boxes = (remnant.boxes - bits_.single(step.from)) | (bits_.single(to) - bits_.targets());
        meter_->spend(3 * pass);
        if (bits_.frozen_by(boxes, to).any()) return std::nullopt;
        return Remnant<Set>{boxes, bits_.reach(boxes, board.next(to, working_side(bits_.motion(), step.direction)))};
    }

    /// Takes away each box that can go to a target without a detour. The player could follow it there and come back.
    Remnant<Set> cleared(Remnant<Set> remnant) {
        bool has_scene = false;
        for (;;) {
            meter_->spend(pass);
            const Set loose = directly_movable(remnant);
            if (loose.none()) return remnant;
            if (!std::exchange(has_scene, true)) set_scene(remnant.boxes);
            const Set before = remnant.boxes;
            loose.for_each([&](std::size_t bit) {
                const Square square = bits_.square(bit);
                if (take_away_if_free(square, remnant.reach)) remnant.boxes -= bits_.single(square);
            });
            const Set gone = before - remnant.boxes;
            if (gone.none()) return remnant;
            remnant.reach = (remnant.reach | gone).flooded(bits_.floor() - remnant.boxes);
        }
    }

private:
    static constexpr Work pass = cost::set_pass(Set::word_count);

    [[nodiscard]] Set directly_movable(const Remnant<Set>& remnant) const {
        Set movable;
#pragma GCC unroll 4
        for (const Direction way : directions)
            movable |= bits_.movable(remnant.boxes, remnant.reach, way) & direct_[index_of(way)];
        return movable;
    }

    void set_scene(const Set& boxes) {
        layout_.clear();
        boxes.for_each([&](std::size_t bit) { layout_.push_back(bits_.square(bit)); });
        layout_.resize(scene_.boxes().size(), off_board);
        scene_.set(layout_);
    }

    bool take_away_if_free(Square square, const Set& reach) {
        Sides sides = 0;
        for (const Direction side : directions) {
            const Square beside = bits_.board().next(square, side);
            if (bits_.board().is_floor(beside) && reach.has(bits_.index(beside))) sides |= only(side);
        }
        const std::size_t box = scene_.box_at(square);
        scene_.move(box, off_board);
        trips_.survey(scene_);
        for (const Trips::Stop& stop : trips_.explore(bits_.motion(), square, sides, direct_sides_.data())) {
            if (problem_->is_target(box, stop.square)) return true;
        }
        scene_.move(box, square);
        return false;
    }

    const Problem* problem_;
    BitBoard<Set> bits_;
    Detours detours_;
    Meter* meter_;
    CorralPruning<Set> pruning_;
    std::array<Set, 4> direct_;        ///< For each way, the squares from which a step has no detour.
    std::vector<Sides> direct_sides_;  ///< The same, by the square that the step leads to and the player's side.
    std::array<Set, 4> listed_;
    Layout layout_;
    Scene scene_;
    Trips trips_;
};

}  // namespace puzzlescope::sokoban::solver
