#include "core/puzzles/sokoban/solver/shared_problem.h"

namespace puzzlescope::sokoban::solver {

SharedProblem::SharedProblem(Problem problem) : problem_(std::move(problem)) {
    for (std::size_t index = 0; index < tables_.size(); ++index) {
        tables_[index].work = BoxSets::work_to_build(problem_, index + 2);
    }
}

void SharedProblem::equip(BoxTests& box_tests, Work work_done, Meter& meter) {
    for (std::size_t index = 0; index < tables_.size(); ++index) {
        Table& table = tables_[index];
        if (!table.work || *table.work > work_done || table.is_claimed.exchange(true)) continue;
        try {
            table.sets = std::make_unique<BoxSets>(problem_, index + 2, meter);
            table.ready = table.sets.get();
        } catch (const std::bad_alloc&) {
            break;  // The other tests will have to do.
        }
    }
    box_tests.use(tables_[0].ready, tables_[1].ready);
}

}  // namespace puzzlescope::sokoban::solver
