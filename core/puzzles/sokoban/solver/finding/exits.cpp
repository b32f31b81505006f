#include "core/puzzles/sokoban/solver/finding/exits.h"

#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {
namespace {

Square find_sink(const Problem& unpacking, Meter& meter) {
    Scene packed(unpacking.board());
    packed.set(unpacking.origin());
    Trips trips(unpacking.board(), meter);
    trips.survey(packed);
    Square sink = off_board;
    std::size_t most = 0;
    std::vector<Square> counted_for(unpacking.board().size(), off_board);
    for (const Square start : unpacking.targets()) {
        // A square in an earlier one's basin cannot have a larger one.
        if (!packed.is_open(start) || counted_for[start] != off_board) continue;
        std::size_t basin = 0;
        for (const Trips::Stop& stop : trips.explore(unpacking.motion(), start, all_sides)) {
            if (unpacking.is_target(0, stop.square) && std::exchange(counted_for[stop.square], start) != start) ++basin;
        }
        if (basin > most) sink = start;
        most = std::max(most, basin);
    }
    return sink;
}

}  // namespace

Exits::Exits(const Problem& unpacking, Supply supply, Meter& meter)
    : problem_(&unpacking), reaches_sink_(unpacking.board().size()), is_used_(unpacking.board().size()) {
    if (supply == Supply::main_basin && unpacking.board().groups().size() == 1) sink_ = find_sink(unpacking, meter);
    if (sink_ == off_board) return;
    const Scene empty(unpacking.board());
    Trips trips(unpacking.board(), meter);
    trips.survey(empty);
    for (const Trips::Stop& stop : trips.explore(reverse(unpacking.motion()), sink_, all_sides)) {
        reaches_sink_[stop.square] = true;
    }
}

}  // namespace puzzlescope::sokoban::solver
