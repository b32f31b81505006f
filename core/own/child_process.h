// Another program, spoken to a line at a time. All that this layer asks of the operating system is here.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// Queues text for its standard input. It goes out while read_line() waits, so neither side can block the other.
    void write(std::string_view text) { outgoing_.append(text); }
    /// The next line of its standard output, valid until the next call. There is none once the program has ended.
    std::optional<std::string_view> read_line();
    /// After that: "exited with status 3", "was ended by signal 11".
    [[nodiscard]] std::string ending() const;

private:
    /// Both ends are closed with it.
    struct Pipe {
        Pipe();
        Pipe(const Pipe&) = delete;
        Pipe& operator=(const Pipe&) = delete;
        ~Pipe();
        void close_writing();

        int reading = -1;
        int writing = -1;
    };

    void exchange();
    void send();
    bool receive();
    bool pass_on_errors();
    bool has_ended();
    void end_all();

    const Listener listener_;
    const Check check_;
    Pipe input_;
    Pipe output_;
    Pipe errors_;
    Pipe lifeline_;
    int guard_ = 0;
    int child_ = 0;
    std::optional<int> status_;  ///< Once it has been waited for.

    std::string outgoing_;
    std::string incoming_;
    std::size_t read_up_to_ = 0;
};

}  // namespace puzzlescope::own
