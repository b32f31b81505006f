#include "core/puzzles/sokoban/solver/diagnosis.h"

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"

namespace puzzlescope::sokoban::solver {
namespace {

constexpr Work most_work = 1'000'000;
constexpr std::uint32_t most_corral_states = 200;

std::vector<Square> on_board(LayoutView layout) {
    std::vector<Square> squares(layout.begin(), layout.end());
    std::erase(squares, off_board);
    return squares;
}

/// Takes away each box in turn that the deadlock does not depend on.
std::vector<Square> core_of_deadlock(BoxTests& box_tests, Scene scene, Meter& meter) {
    for (std::size_t box = 0; box < scene.boxes().size() && meter.spent() < most_work; ++box) {
        const Square square = scene.boxes()[box];
        scene.move(box, off_board);
        if (!box_tests.is_dead(scene)) scene.move(box, square);
    }
    return on_board(scene.boxes());
}

/// A box that cannot get to storage even on an empty board, given the side of it that the player is on.
std::optional<Square> find_cornered_box(const Problem& problem, const Walk& walk) {
    for (std::size_t box = 0; box < problem.origin().size(); ++box) {
        const Square square = problem.origin()[box];
        const Sides live = problem.live_sides(box)[square];
        if (live == 0 || (walk.sides_of(square) & ~live) != 0) return square;
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::vector<Square>> find_doomed_boxes(const Rules& rules, const model::Position& position) {
    const Board board(rules, position);
    if (board.is_lost()) return board.doomed_boxes();
    if (board.box_count() == 0 || !board.fits_searches() || board.place_count() > most_work) return std::nullopt;
    search::Monitor monitor;
    Meter meter(monitor);
    const Problem problem = Problem::forward(board, meter);
    Scene scene(board);
    scene.set(board.start());
    Walk walk(board);
    walk.explore(scene, board.player());
    if (const std::optional<Square> square = find_cornered_box(problem, walk)) return std::vector{*square};

    Deadlocks deadlocks(problem, {}, meter);
    if (deadlocks.box_tests().is_dead(scene)) return core_of_deadlock(deadlocks.box_tests(), scene, meter);
    for (const Square square : board.start()) {
        if (walk.sides_of(square) == 0 || meter.spent() > most_work) continue;
        if (deadlocks.has_dead_corral(scene, walk, square, most_corral_states)) return deadlocks.corrals()->culprits();
    }
    return std::nullopt;
}

}  // namespace puzzlescope::sokoban::solver
