// All that running a user's program asks of the operating system.
//
// QProcess cannot take its place. It ends only the program that it started, and not even that if we are killed, so an
// endless loop of a student's would run on. It does not tell the processor time and memory by which a program is
// limited. And it belongs to one thread, whereas one job after another uses a loaded file from any thread of the pool.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace puzzlescope::own {

/// Text on its way to and from a program.
struct Traffic {
    std::string input;
    std::string output;
    std::string errors;
};

/// What a program has taken of the machine. Both are 0 where the system does not say.
struct Usage {
    double processor_seconds = 0;
    std::size_t memory_bytes = 0;
};

/// Destroying it ends the program and all that it has started, and so does the end of our own process.
class Process {
public:
    /// The first word is the program's path. Throws std::system_error if it cannot be started.
    static std::unique_ptr<Process> start(const std::vector<std::string>& command);
    virtual ~Process() = default;

    /// Takes what it can from the front of the input, and adds to the other two what has come. It waits for up to
    /// `longest_wait_ms` if nothing has. Says how the program ended, once it has and all that it wrote has been read.
    virtual std::optional<std::string> exchange(Traffic& traffic) = 0;
    /// It may leave out other programs that this one has started.
    [[nodiscard]] virtual Usage usage() const = 0;

protected:
    static constexpr int longest_wait_ms = 5;
};

}  // namespace puzzlescope::own
