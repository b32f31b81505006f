// Another program, spoken to a line at a time.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/own/system/process.h"

namespace puzzlescope::own {

/// Destroying it ends the program and all that it has started, and so does the end of our own process, however that
/// comes. For one thread at a time, which need not be the one that made it.
class ChildProcess {
public:
    /// Gets what the program writes to its standard error, in pieces of any size.
    using Listener = std::function<void(std::string_view)>;
    /// Called every few milliseconds while waiting. It may throw.
    using Check = std::function<void()>;

    /// The first word is the program's path. Throws std::system_error if it cannot be started.
    ChildProcess(const std::vector<std::string>& command, Listener listener, Check check);

    /// Queues text for its standard input. It goes out while read_line() waits, so neither side can block the other.
    void write(std::string_view text) { traffic_.input.append(text); }
    /// The next line of its standard output, valid until the next call. There is none once the program has ended.
    std::optional<std::string_view> read_line();
    /// After that: "exited with status 3", "was ended by signal 11".
    [[nodiscard]] std::string ending() const { return ending_.value_or(""); }
    [[nodiscard]] Usage usage() const { return process_->usage(); }

private:
    const Listener listener_;
    const Check check_;
    std::unique_ptr<Process> process_;
    std::optional<std::string> ending_;
    Traffic traffic_;
    std::size_t read_up_to_ = 0;
};

}  // namespace puzzlescope::own
