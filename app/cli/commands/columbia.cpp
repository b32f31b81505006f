// `bfs`, `dfs` and `ast`: the driver of Columbia's n-puzzle assignment, down to its output.txt.
#include <cerrno>
#include <cmath>
#include <filesystem>

#include "app/cli/console.h"
#include "app/cli/report.h"
#include "app/cli/search_options.h"
#include "app/cli/watch.h"
#include "core/model/text/numbers.h"
#include "core/puzzles/tiles/puzzle.h"
#include "core/search/platform.h"

namespace puzzlescope::cli {
namespace {

constexpr const char* output_file = "output.txt";

/// Returns the system's reason if it cannot.
std::error_code write_output_file(const std::string& text) {
    std::FILE* file = std::fopen(output_file, "w");
    if (file == nullptr) return {errno, std::generic_category()};
    const bool written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
    return std::fclose(file) == 0 && written ? std::error_code() : std::error_code(errno, std::generic_category());
}

tiles::Level square_board(const std::string& text) {
    const std::optional<formats::TileGoal> parsed = formats::parse_tile_goal(text);
    const auto* listed_tiles = parsed ? std::get_if<formats::ListedGoal>(&*parsed) : nullptr;
    if (listed_tiles == nullptr) throw UsageError("'" + text + "' is not a list of tiles, such as 1,2,5,3,4,0,6,7,8");
    const std::vector<int>& numbers = listed_tiles->tiles;
    const auto width = static_cast<std::size_t>(std::lround(std::sqrt(numbers.size())));
    if (width * width != numbers.size()) {
        throw UsageError(std::to_string(numbers.size()) + " tiles do not fill a square; `solve` takes other shapes");
    }
    return {static_cast<int>(width), numbers};
}

std::string output_of(const model::Puzzle& puzzle, const Plan& plan, const search::Statistics& counts) {
    const std::string path = listed(plan, [&](Action action) { return "'" + puzzle.action_name(action) + "'"; });
    const std::string cost = std::to_string(plan.size());
    return "path_to_goal: [" + path + "]\ncost_of_path: " + cost +
           "\nnodes_expanded: " + std::to_string(counts.expanded) + "\nsearch_depth: " + cost +
           "\nmax_search_depth: " + std::to_string(counts.max_depth) +
           "\nrunning_time: " + model::fixed(counts.seconds, 8) +
           "\nmax_ram_usage: " + model::fixed(static_cast<double>(platform::peak_resident_memory()) / (1 << 20), 8) +
           "\n";
}

void suggest_other_goals(model::Level level) {
    formats::settle_tile_goal(level, std::nullopt);
    for (const model::Assumption::Reading& goal : level.assumptions.front().readings) {
        if (!goal.reason.empty())
            tell(goal.reason + "; see `solve BOARD " + formats::as_typed("goal", goal.value) + "`");
    }
}

class Columbia final : public Command {
public:
    Columbia(search::Algorithm algorithm, const char* heuristic)
        : request_{.settings = {.algorithm = algorithm}, .limits = {}, .heuristic = heuristic} {}

    void declare(Options& options) override {
        options
            .positional("BOARD", "The tiles row by row, with 0 for the blank: 1,2,5,3,4,0,6,7,8 or 125340678",
                        [this](const std::string& text) { board_ += (board_.empty() ? "" : " ") + text; })
            .repeats = true;
        declare_limits(options, request_.limits);
    }

    /// However this run ends, the last board's answer must not pass for this one's. What cannot be removed is emptied.
    void begin() override {
        std::error_code error;
        const std::filesystem::file_status status = std::filesystem::symlink_status(output_file, error);
        const bool is_removed = std::filesystem::is_regular_file(status) && std::filesystem::remove(output_file, error);
        if (!is_removed && std::filesystem::is_regular_file(output_file, error)) write_output_file("");
    }

    Exit run() override {
        const NumberedLevel level{{.puzzle = std::make_shared<tiles::Puzzle>(square_board(board_))}, 1};
        model::SolveJob job(level.puzzle, request_);
        const model::SolveResult result = Watch().run(job, "Searching");
        std::string output = "unsolvable: no moves take this board to the goal, which has the blank first\n";
        if (result.plan) {
            output = output_of(*level.puzzle, *result.plan, result.statistics);
        } else if (result.status != search::Status::unsolvable) {
            output = result_text(level, result) + '\n';
        }
        // The file comes first, as a closed pipe ends the program.
        const std::error_code error = write_output_file(output);
        if (error) tell(std::string("cannot write ") + output_file + ": " + error.message());
        write(result.plan ? stdout : stderr, output);
        if (result.status == search::Status::unsolvable) suggest_other_goals(level);
        return error ? Exit::bad_input : result.plan ? Exit::success : Exit::failure;
    }

private:
    model::SolveRequest request_;
    std::string board_;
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
