// Where boxes vanish when the planner unpacks a level. In the plan, that is where they come from.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

enum class Supply : std::uint8_t {
    main_basin,  ///< All come through the start square that most can be brought to without crossing a target.
    each_start,  ///< One comes from each start square.
};

class Exits {
public:
    Exits(const Problem& unpacking, Supply supply, Meter& meter);

    /// Whether a box that sets out from one square vanishes on the other. One that could not get to the main basin even
    /// on an empty board makes do with any start square.
    [[nodiscard]] bool is_exit(std::size_t box, Square from, Square square) const {
        return reaches_sink_[from] ? square == sink_ : problem_->is_target(box, square) && !is_used_[square];
    }
    void use(Square square) { is_used_[square] = true; }
    void reset() { is_used_.assign(is_used_.size(), false); }

private:
    const Problem* problem_;
    Square sink_ = off_board;
    std::vector<bool> reaches_sink_;
    std::vector<bool> is_used_;
};

}  // namespace puzzlescope::sokoban::solver
