// An order in which to fill the targets, with the squares where boxes must be parked on the way.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

/// The plan passes through stages, each a set of boxes in place. A position has got as far as the last stage whose
/// boxes it has.
struct PackingPlan {
    struct Step {
        std::size_t box;
        Square from;  ///< `off_board` for a box that comes from wherever it lies.
        Square to;
    };

    /// The first stage: boxes for which no order was found, and which count in any. The others are off the board.
    Layout unordered;
    std::vector<Step> steps;
};

/// How far along a plan a position is, as one box moves.
class PackingProgress {
public:
    /// Without a plan, every box on a target counts.
    PackingProgress(const Problem& problem, const PackingPlan* plan, Meter& meter);

    /// Takes the other boxes from a scene that lacks this one.
    void survey(const Scene& scene, std::size_t box);
    /// The steps still to go with the box on this square.
    [[nodiscard]] int unpacked(Square square) const { return unpacked_ - gains_[square]; }
    /// The boxes that the rest of the plan would cut off from the targets, unless they are first moved elsewhere.
    int stranded(Square square) {
        if (allowances_.empty()) return 0;
        const std::pair question(unpacked(square), deadlines_[square]);
        if (question != last_question_) last_answer_ = count_stranded(question.first, question.second);
        last_question_ = question;
        return last_answer_;
    }

private:
    void find_deadlines();
    void follow_plan(const Scene& scene, std::size_t box);
    void note_gain(std::size_t box, Place place, int unpacked);
    [[nodiscard]] int count_stranded(int unpacked, std::size_t deadline) const;

    const Problem* problem_;
    const Board* board_;
    const PackingPlan* plan_;
    Meter* meter_;

    int unpacked_ = 0;
    std::vector<int> gains_;  ///< By square.
    std::vector<std::pair<Square, int>> landings_;

    /// By square: how many boxes have come in, when the last comes that could have come from there.
    std::vector<std::uint16_t> deadlines_;
    /// By stage, then deadline: how many boxes may have that deadline or an earlier one.
    search::Vector<std::int16_t> allowances_;
    std::vector<std::int16_t> due_;  ///< By deadline: how many of the other boxes have it, or an earlier one.
    std::pair<int, std::uint16_t> last_question_;
    int last_answer_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
