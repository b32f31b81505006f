// Reads a file of levels, of any puzzle and in any format, and gives each a second of the puzzle's own solver.
#include <iostream>

#include "core/formats/load.h"
#include "core/model/solve.h"

using namespace puzzlescope;

int main(int count, char** words) {
    if (count != 2) {
        std::cerr << "usage: solve_file FILE\n";
        return 2;
    }
    try {
        const model::CollectionPtr levels = formats::load_file(words[1]);
        for (std::size_t index = 0; index < levels->size(); ++index) {
            const model::Level level = levels->level(index);
            std::cout << index + 1 << ": ";
            if (level.fault) {
                std::cout << "line " << level.fault->line << ": " << level.fault->text << '\n';
                continue;
            }
            const model::SolveResult result = model::solve(level.puzzle, {.limits = {.seconds = 1}});
            std::cout << search::name_of(result.status);
            if (result.plan) std::cout << " at a cost of " << result.statistics.best_cost;
            std::cout << (result.optimal() ? ", optimal\n" : "\n");
        }
    } catch (const formats::ReadError& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
