// The command line's entry point: hands each subcommand's options to CLI11, and turns errors into exit statuses.
#include <sstream>

#include <CLI/CLI.hpp>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/suggestion.h"
#include "app/cli/system.h"
#include "core/formats/paths.h"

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

/// `help` is `--help`, and `help solve` is `solve --help`.
void spell_out_help(std::vector<std::string>& words) {
    if (words.empty() || words.front() != "help") return;
    words.erase(words.begin());
    if (!words.empty() && words.front() == "help") words.clear();
    words.emplace_back("--help");
}

/// Throws UsageError unless the first word is a command, or one of the program's own options.
void check_command(const std::string& word) {
    std::vector<std::string> names{"help", "--help", "-h", "--version"};
    for (const CommandEntry& entry : commands()) names.emplace_back(entry.name);
    if (std::ranges::count(names, word) > 0) return;
    std::string advice = suggestion(word, names);
    const bool is_input = formats::path_exists(formats::path_from_bytes(word)) ||
                          word.find_first_of(",.#0123456789") != std::string::npos;
    if (advice.empty())
        advice = is_input ? "; did you mean solve " + word + "?" : "; `puzzlescope-cli help` lists them";
    throw UsageError("'" + word + "' is not a command" + advice);
}

/// The parser would first miss a required option, or take the mistyped one's value for a file.
void check_options(const CLI::App& command, const std::vector<std::string>& words) {
    std::vector<std::string> names;
    for (const CLI::Option* option : command.get_options()) {
        for (const std::string& name : option->get_lnames()) names.push_back("--" + name);
    }
    for (std::size_t at = 1; at < words.size() && words[at] != "--"; ++at) {
        const std::string name = words[at].substr(0, words[at].find('='));
        const std::size_t letter = name.find_first_not_of('-');
        if (letter == 0 || letter > 2 || std::isalpha(static_cast<unsigned char>(name[letter])) == 0) continue;
        const CLI::Option* option = command.get_option_no_throw(name);
        if (option != nullptr && (letter == 2 || name.size() == 2)) {
            at += option->get_expected_min() > 0 && name == words[at] ? 1 : 0;
            continue;
        }
        const std::string advice = suggestion(name, names);
        throw UsageError("'" + name + "' is not an option of " + command.get_name() +
                         (advice.empty() ? "; `puzzlescope-cli help " + command.get_name() + "` lists them" : advice));
    }
}

Exit run(std::vector<std::string> words) {
    CLI::App parser("Solves Snowman, Sokoban, robots, Rush Hour, sliding tiles and water jugs.", "puzzlescope-cli");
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
    spell_out_help(words);
    if (!words.empty()) check_command(words.front());
    for (const auto& [subparser, command] : choices) {
        if (words.empty() || subparser->get_name() != words.front()) continue;
        if (std::ranges::count(words, "--help") + std::ranges::count(words, "-h") == 0) command->begin();
        check_options(*subparser, words);
    }
    try {
        std::ranges::reverse(words);  // CLI11 takes them from the back.
        parser.parse(words);
    } catch (const CLI::ParseError& error) {
        std::ostringstream text;
        const bool is_answer = parser.exit(error, text, text) == 0;  // Help and the version come this way too.
        write(is_answer ? stdout : stderr, text.str());
        return is_answer ? Exit::success : Exit::bad_input;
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
        prepare_streams();
        return static_cast<int>(run(utf8_arguments(count, arguments)));
    } catch (const std::bad_alloc&) {
        tell("out of memory");
        return static_cast<int>(Exit::failure);
    } catch (const std::exception& error) {
        tell(error.what());
        return static_cast<int>(Exit::bad_input);
    }
}
