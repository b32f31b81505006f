// The command line's entry point: hands each subcommand's options to CLI11, and turns errors into exit statuses.
#include <CLI/CLI.hpp>

#include "app/cli/command.h"
#include "app/cli/console.h"

namespace puzzlescope::cli {
namespace {

void bind(CLI::App& parser, const Option& option) {
    const auto take = [option](const CLI::results_t& values) {
        try {
            for (const std::string& value : values) option.take(value);
        } catch (const UsageError& error) {
            throw UsageError(option.name + ": " + error.what());
        }
        return true;
    };
    if (option.name.starts_with('-') && option.placeholder.empty()) {
        parser.add_flag_callback(
            option.name, [take] { take({""}); }, option.help);
        return;
    }
    CLI::Option* bound = parser.add_option(option.name, take, option.help);
    bound->type_name(option.placeholder)->required(option.required);
    if (option.repeats) bound->expected(1, -1)->allow_extra_args()->take_all();
}

Exit run(int count, char** arguments) {
    CLI::App parser("Solves Snowman, Sokoban, Rush Hour, sliding tiles and water jugs.", "puzzlescope-cli");
    parser.set_version_flag("--version", "puzzlescope-cli " PUZZLESCOPE_VERSION);
    parser.require_subcommand(0, 1);
    std::vector<std::pair<CLI::App*, std::unique_ptr<Command>>> choices;
    for (const CommandEntry& entry : commands()) {
        const auto& [subparser, command] =
            choices.emplace_back(parser.add_subcommand(entry.name, entry.summary), entry.make());
        Options options;
        command->declare(options);
        for (const Option& option : options.all()) bind(*subparser, option);
    }
    try {
        parser.parse(count, arguments);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? Exit::success : Exit::bad_input;
    }
    for (const auto& [subparser, command] : choices) {
        if (subparser->parsed()) return command->run();
    }
    write(stderr, parser.help());
    return Exit::bad_input;
}

}  // namespace
}  // namespace puzzlescope::cli

int main(int count, char** arguments) {
    using namespace puzzlescope::cli;
    try {
        return static_cast<int>(run(count, arguments));
    } catch (const std::bad_alloc&) {
        tell("out of memory");
        return static_cast<int>(Exit::failure);
    } catch (const std::exception& error) {
        tell(error.what());
        return static_cast<int>(Exit::bad_input);
    }
}
