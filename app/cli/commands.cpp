// The list of subcommands. Each is made by its file in commands/.
#include "app/cli/command.h"

namespace puzzlescope::cli {

std::unique_ptr<Command> make_solve();
std::unique_ptr<Command> make_improve();
std::unique_ptr<Command> make_show();
std::unique_ptr<Command> make_verify();
std::unique_ptr<Command> make_check();
std::unique_ptr<Command> make_compare();
std::unique_ptr<Command> make_audit();
std::unique_ptr<Command> make_generate();
std::unique_ptr<Command> make_convert();
std::unique_ptr<Command> make_tables();
std::unique_ptr<Command> make_list();
std::unique_ptr<Command> make_bfs();
std::unique_ptr<Command> make_dfs();
std::unique_ptr<Command> make_ast();

std::span<const CommandEntry> commands() {
    static const std::vector<CommandEntry> all{
        {"solve", "Solve levels", make_solve},
        {"improve", "Shorten a plan", make_improve},
        {"show", "Print a board, its legal actions and every heuristic's value", make_show},
        {"verify", "Replay a plan and name its first illegal step", make_verify},
        {"check", "Check a student's whole assignment, or a folder of them. This runs their code", make_check},
        {"compare", "Set several searches side by side", make_compare},
        {"audit", "Hold a heuristic against exact distances", make_audit},
        {"generate", "Make new solvable levels, in the native format", make_generate},
        {"convert", "Write levels in another format, to standard output", make_convert},
        {"tables", "Build, check or delete the large 15-puzzle tables", make_tables},
        {"list", "List the puzzles, algorithms and heuristics", make_list},
        {"bfs", "Breadth-first search on a tile board, written to output.txt in Columbia's form", make_bfs},
        {"dfs", "The same with depth-first search", make_dfs},
        {"ast", "The same with A* and the Manhattan distance", make_ast},
    };
    return all;
}

}  // namespace puzzlescope::cli
