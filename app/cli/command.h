// What a subcommand is. To add one, write its file in commands/, then declare and list it in commands.cpp.
#pragma once

#include <memory>
#include <span>

#include "app/cli/options.h"

namespace puzzlescope::cli {

/// The exit status. Over several levels, the greatest holds.
enum class Exit : std::uint8_t {
    success,    ///< Every level solved, the plan valid, or no fault found.
    failure,    ///< It ran, and the answer is no.
    bad_input,  ///< Bad usage, or input that cannot be read.
};

class Command {
public:
    virtual ~Command() = default;

    /// Binds each option to a member.
    virtual void declare(Options& options) = 0;
    /// Called once the command is chosen, before its arguments can be refused.
    virtual void begin() {}
    /// A std::runtime_error from here is shown to the user, and exits with Exit::bad_input.
    virtual Exit run() = 0;
};

struct CommandEntry {
    const char* name;
    const char* summary;
    std::unique_ptr<Command> (*make)();
};

/// In the order of --help.
std::span<const CommandEntry> commands();

}  // namespace puzzlescope::cli
