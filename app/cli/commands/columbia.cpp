// `bfs`, `dfs` and `ast`: the driver of Columbia's n-puzzle assignment, down to its output.txt.
#include <cmath>
#include <fstream>

#include "app/cli/console.h"
#include "app/cli/report.h"
#include "app/cli/search_options.h"
#include "app/cli/watch.h"
#include "core/puzzles/tiles/puzzle.h"
#include "core/search/platform.h"

namespace puzzlescope::cli {
namespace {

tiles::Level square_board(const std::string& text) {
    const std::optional<formats::TileGoal> parsed = formats::parse_tile_goal(text);
    const auto* numbers = parsed ? std::get_if<std::vector<int>>(&*parsed) : nullptr;
    if (numbers == nullptr) throw UsageError("'" + text + "' is not a list of tiles, such as 1,2,5,3,4,0,6,7,8");
    const auto width = static_cast<std::size_t>(std::lround(std::sqrt(numbers->size())));
    if (width * width != numbers->size()) {
        throw UsageError(std::to_string(numbers->size()) + " tiles do not fill a square; `solve` takes other shapes");
    }
    return {static_cast<int>(width), *numbers};
}

std::string output_of(const model::Puzzle& puzzle, const Plan& plan, const search::Statistics& counts) {
    const std::string path = listed(plan, [&](Action action) { return "'" + puzzle.action_name(action) + "'"; });
    const std::string cost = std::to_string(plan.size());
    return "path_to_goal: [" + path + "]\ncost_of_path: " + cost +
           "\nnodes_expanded: " + std::to_string(counts.expanded) + "\nsearch_depth: " + cost +
           "\nmax_search_depth: " + std::to_string(counts.max_depth) + "\nrunning_time: " + fixed(counts.seconds, 8) +
           "\nmax_ram_usage: " + fixed(static_cast<double>(platform::peak_resident_memory()) / (1 << 20), 8) + "\n";
}

class Columbia final : public Command {
public:
    Columbia(search::Algorithm algorithm, const char* heuristic)
        : request_{.settings = {.algorithm = algorithm}, .limits = {}, .heuristic = heuristic} {}

    void declare(Options& options) override {
        options.positional("BOARD", "The tiles row by row, with 0 for the blank: 1,2,5,3,4,0,6,7,8",
                           [this](const std::string& text) { board_ = square_board(text); });
        declare_limits(options, request_.limits);
    }

    Exit run() override {
        const NumberedLevel level{{.puzzle = std::make_shared<tiles::Puzzle>(board_)}, 1};
        model::SolveJob job(level.puzzle, request_);
        const model::SolveResult result = Watch().run(job, "Searching");
        if (!result.plan) {
            tell(result_text(level, result));
            if (formats::with_blank_last_goal(level)) tell("It is solvable with the blank last: see `solve --goal`.");
            return Exit::failure;
        }
        const std::string output = output_of(*level.puzzle, *result.plan, result.statistics);
        write(stdout, output);
        if (!(std::ofstream("output.txt") << output << std::flush)) throw std::runtime_error("cannot write output.txt");
        return Exit::success;
    }

private:
    model::SolveRequest request_;
    tiles::Level board_;
};

}  // namespace

std::unique_ptr<Command> make_bfs() {
    return std::make_unique<Columbia>(search::Algorithm::bfs, "zero");
}

std::unique_ptr<Command> make_dfs() {
    return std::make_unique<Columbia>(search::Algorithm::dfs, "zero");
}

std::unique_ptr<Command> make_ast() {
    return std::make_unique<Columbia>(search::Algorithm::astar, "manhattan");
}

}  // namespace puzzlescope::cli
