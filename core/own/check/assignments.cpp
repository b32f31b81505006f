#include "core/own/check/assignments.h"

#include "core/model/compare/contender.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/search/assert.h"

namespace puzzlescope::check {

std::string seconds_each(double seconds) {
    return model::number_text(seconds) + " s each";
}

bool is_plain_sokoban(const model::Puzzle& puzzle) {
    const sokoban::Level* level = level_if<sokoban::Puzzle>(puzzle);
    return level != nullptr && level->restrictions.empty() && level->finish == sokoban::Finish::anywhere;
}

Assignment describe_assignment(const Submission& submission) {
    PUZZLESCOPE_ASSERT(submission.outline.course != own::Course::none, "only a course's solution is described");
    switch (submission.outline.course) {
        case own::Course::toronto_rush_hour: return toronto_rush_hour(submission);
        case own::Course::toronto_solve: return toronto_solve(submission);
        case own::Course::ucla: return ucla_sokoban(submission);
        case own::Course::columbia: return columbia_tiles(submission);
        default: return toronto_searches(submission);
    }
}

}  // namespace puzzlescope::check
