// Boards of up to 16 cells as one machine word, for the shared engine's fastest loops.
#pragma once

#include <bit>

#include "core/puzzles/tiles/rules.h"

namespace puzzlescope::tiles {

/// Four bits for each cell. It is indexed like a Position, so one heuristic serves both.
struct PackedBoard {
    static constexpr std::size_t most_cells = 16;

    std::uint64_t bits;

    static PackedBoard of(const model::Position& position) {
        PackedBoard board{0};
        for (std::size_t at = 0; at < position.size(); ++at) board.bits |= std::uint64_t{position[at]} << (4 * at);
        return board;
    }

    [[nodiscard]] model::Field operator[](std::size_t at) const {
        return static_cast<model::Field>(bits >> (4 * at) & 15);
    }

    /// The lowest cell that holds 0. Subtracting 1 from every cell borrows first at that one.
    [[nodiscard]] std::size_t blank() const {
        constexpr std::uint64_t ones = 0x1111111111111111;
        return static_cast<std::size_t>(std::countr_zero((bits - ones) & ~bits & (ones << 3))) / 4;
    }
};

/// The same successors in the same order as the plain rules give, so the counts are the same too.
class PackedDomain {
public:
    using State = PackedBoard;
    static constexpr bool unit_costs = true;
    static constexpr bool long_cycles = true;

    /// One move of the blank, packed into an Action so that a heuristic can tell at once what has changed.
    struct Move {
        static constexpr Action action(Direction direction, std::size_t from, std::size_t to) {
            return static_cast<Action>(from | to << 8 | index_of(direction) << 16);
        }
        static constexpr std::size_t from(Action action) { return action & 0xff; }
        static constexpr std::size_t to(Action action) { return action >> 8 & 0xff; }
    };

    PackedDomain(const Rules& rules, const model::Position& start)
        : start_(PackedBoard::of(start)), goal_(PackedBoard::of(rules.goal())) {
        for (std::size_t at = 0; at < rules.size(); ++at) {
            for (const Direction direction : blank_moves) {
                const Cell to = ahead(rules.cell(at), direction);
                if (rules.contains(to)) moves_[at].add(Move::action(direction, at, rules.index(to)));
            }
            for (const Direction arrival : directions) {
                Moves& onward = onward_[at][index_of(arrival)];
                onward.actions.fill(Move::action(arrival, at, at));
                for (std::size_t i = moves_[at].count; i-- > 0;) {
                    const Action action = moves_[at].actions[i];
                    if (action >> 16 != index_of(opposite(arrival))) onward.add(action);
                }
            }
        }
    }

    [[nodiscard]] State start() const { return start_; }
    [[nodiscard]] bool is_goal(State board) const { return board.bits == goal_.bits; }

    template <class Visit>
    void successors(State board, Visit visit) const {
        const std::size_t blank = board.blank();
        const Moves& moves = moves_[blank];
        for (std::size_t i = 0; i < moves.count; ++i) {
            visit(moves.actions[i], State{board.bits ^ board[Move::to(moves.actions[i])] * moves.both_cells[i]}, 1);
        }
    }

    static constexpr std::size_t onward_calls = 3;

    template <class Visit>
    std::size_t onward(State board, Action arrival, Visit visit) const {
        const std::size_t blank = Move::to(arrival);
        const Moves& moves = onward_[blank][arrival >> 16];
        for (std::size_t i = 0; i < onward_calls; ++i) {
            const std::size_t to = Move::to(moves.actions[i]);
            visit(moves.actions[i], State{board.bits ^ board[to] * moves.both_cells[i]}, to != blank);
        }
        return moves.count + 1;
    }

    static Plan spell_out(Plan path) {
        for (Action& action : path) action >>= 16;
        return path;
    }

private:
    struct Moves {
        std::array<Action, 4> actions{};
        /// The lowest bit of each of a move's cells, so that a multiplication puts the tile in both.
        std::array<std::uint64_t, 4> both_cells{};
        std::size_t count = 0;

        void add(Action action) {
            both_cells[count] = std::uint64_t{1} << 4 * Move::from(action) | std::uint64_t{1} << 4 * Move::to(action);
            actions[count++] = action;
        }
    };

    State start_;
    State goal_;
    std::array<Moves, PackedBoard::most_cells> moves_{};
    /// By the blank's cell and the way that it came, padded with moves that go nowhere.
    std::array<std::array<Moves, 4>, PackedBoard::most_cells> onward_{};
};

}  // namespace puzzlescope::tiles
