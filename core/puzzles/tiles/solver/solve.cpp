// The `auto` of sliding tiles: how the time is shared between shorter plans, tables and a proof.
#include <utility>

#include "core/puzzles/tiles/large_tables.h"
#include "core/puzzles/tiles/puzzle.h"
#include "core/puzzles/tiles/solver/conflict_search.h"
#include "core/puzzles/tiles/solver/improver.h"
#include "core/puzzles/tiles/solver/table_search.h"
#include "core/puzzles/tiles/tables/small_tables.h"

namespace puzzlescope::tiles {
namespace {

/// Work is counted in expansions and not by the clock, so a run on one thread is repeatable.
class Solver {
public:
    Solver(const Board& board, search::Monitor& monitor)
        : board_(board),
          monitor_(monitor),
          improver_(board, monitor),
          prover_(std::make_unique<ConflictSearch>(board, monitor)) {}

    /// Up to 16 cells, a proof is nearly always within reach.
    void prove() {
        // An easy board is over before it could gain from tables.
        deepen(board_.shape.size() <= 12 ? 50'000 : 2000);
        if (monitor_.proved()) return;
        improver_.improve(500);
        take_tables();
        while (!monitor_.proved()) {
            const std::uint64_t expanded = prover_->round(Deepening::no_budget);
            if (expanded > 500'000 && !monitor_.proved()) improver_.improve(expanded / 16);
        }
    }

    /// On a larger board, the proof gets most of the time only while the gap is narrow enough for it to close.
    void approach() {
        constexpr std::uint64_t most_effort = std::uint64_t{1} << 50;
        deepen(2000);
        for (std::uint64_t effort = 4000; !monitor_.proved(); effort = std::min(effort * 2, most_effort)) {
            improver_.improve(effort);
            const bool is_near = monitor_.best_cost() - monitor_.lower_bound() <= 12;
            if (effort > (is_near ? 200'000 : 20'000'000) && !monitor_.proved()) take_tables();
            deepen(improver_.out_of_memory() ? Deepening::no_budget
                   : is_near                 ? effort * 4
                   : has_tables_             ? effort
                                             : effort / 8);
        }
    }

private:
    void deepen(std::uint64_t budget) {
        while (budget > 0 && !monitor_.proved()) budget -= std::min(budget, prover_->round(budget));
    }

    /// The best that there is memory for, if any.
    void take_tables() {
        const Shape shape = Turn(board_.shape).shape();
        if (!small_tables::serve(shape) || std::exchange(has_tables_, true)) return;
        try {
            const bool has_room = monitor_.memory_left() > std::size_t{large_tables::disk_megabytes} << 20;
            PatternDatabasePtr database = has_room ? large_tables::open(shape, monitor_) : nullptr;
            prover_ = make_table_search(board_, database ? database : small_tables::get(shape, monitor_), monitor_);
        } catch (const std::bad_alloc&) {
            // The search on linear conflicts needs no memory, and goes on.
        }
    }

    Board board_;
    search::Monitor& monitor_;
    Improver improver_;
    std::unique_ptr<Deepening> prover_;
    bool has_tables_ = false;
};

}  // namespace

void Puzzle::solve(const model::Position& from, model::Metric /*metric*/, search::Monitor& monitor) const {
    if (is_impossible(from)) return monitor.prove_bound(infinite_cost);
    monitor.stop_when_proved();
    Solver solver(Board::of(rules(), from), monitor);
    monitor.check();
    if (from.size() <= 16) {
        solver.prove();
    } else {
        solver.approach();
    }
}

}  // namespace puzzlescope::tiles
