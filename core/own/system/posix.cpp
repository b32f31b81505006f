// A Process on Linux, macOS and the like.
#ifndef _WIN32

#include <array>
#include <cerrno>
#include <csignal>
#include <mutex>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/own/system/process.h"

extern char** environ;

namespace puzzlescope::own {
namespace {

/// Held from making a pipe until it is marked as not to be inherited, and while starting a program.
std::mutex inheritance;

[[noreturn]] void fail_system(int code) {
    throw std::system_error(code, std::generic_category());
}

/// Starts a program in a process group, or in a new one of its own for group 0. A stream of -1 goes nowhere.
pid_t spawn(const std::vector<std::string>& command, pid_t group, std::array<int, 3> streams) {
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (const std::string& word : command) words.push_back(const_cast<char*>(word.c_str()));
    words.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int target = 0; const int stream : streams) {
        stream >= 0 ? posix_spawn_file_actions_adddup2(&actions, stream, target)
                    : posix_spawn_file_actions_addopen(&actions, target, "/dev/null", O_WRONLY, 0);
        ++target;
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    posix_spawnattr_setpgroup(&attributes, group);

    pid_t process = 0;
    const std::lock_guard lock(inheritance);
    const int error = posix_spawn(&process, words.front(), &actions, &attributes, words.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) fail_system(error);
    // Some systems, such as qemu, return before the program has joined its group, and the next may need that group.
    setpgid(process, group);
    return process;
}

int wait_for(pid_t process) {
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

/// Adds what can be read at once, and says whether there was any.
bool receive(int stream, std::string& text) {
    std::array<char, 1 << 14> buffer;
    const ssize_t count = read(stream, buffer.data(), buffer.size());
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
    return count > 0;
}

/// Both ends are closed with it.
struct Pipe {
    Pipe() {
        const std::lock_guard lock(inheritance);
        std::array<int, 2> ends{};
        if (pipe(ends.data()) != 0) fail_system(errno);
        for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
        reading = ends[0];
        writing = ends[1];
    }
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;
    ~Pipe() {
        close(reading);
        close_writing();
    }

    void close_writing() {
        if (writing >= 0) close(writing);
        writing = -1;
    }

    int reading = -1;
    int writing = -1;
};

/// The program runs in a process group of its own, where a terminal's Ctrl+C does not reach it. The group is led by a
/// guard: a shell that waits on a pipe which only we hold open, and kills the group when that closes. So even if we are
/// killed, nothing is left spinning. We also keep the reading end of the program's input, so writing to a program that
/// has died raises no SIGPIPE.
class PosixProcess final : public Process {
public:
    explicit PosixProcess(const std::vector<std::string>& command)
        : guard_(spawn({"/bin/sh", "-c", "read _; kill -s KILL 0"}, 0, {lifeline_.reading, -1, -1})) {
        try {
            child_ = spawn(command, guard_, {input_.reading, output_.writing, errors_.writing});
        } catch (...) {
            end_all();
            throw;
        }
        output_.close_writing();
        for (const int ours : {input_.writing, output_.reading, errors_.reading}) fcntl(ours, F_SETFL, O_NONBLOCK);
    }
    ~PosixProcess() override { end_all(); }

    std::optional<std::string> exchange(Traffic& traffic) override {
        if (status_) {
            if (receive(errors_.reading, traffic.errors) || receive(output_.reading, traffic.output))
                return std::nullopt;
            return WIFSIGNALED(*status_) ? "was ended by signal " + std::to_string(WTERMSIG(*status_))
                                         : "exited with status " + std::to_string(WEXITSTATUS(*status_));
        }
        send(traffic.input);
        std::array<pollfd, 3> streams{{{output_.reading, POLLIN, 0},
                                       {errors_.reading, POLLIN, 0},
                                       {traffic.input.empty() ? -1 : input_.writing, POLLOUT, 0}}};
        poll(streams.data(), streams.size(), longest_wait_ms);
        if (streams[1].revents != 0) receive(errors_.reading, traffic.errors);
        if (streams[0].revents != 0 && receive(output_.reading, traffic.output)) return std::nullopt;
        if (int status = 0; waitpid(child_, &status, WNOHANG) != 0) {
            status_ = status;
            end_all();
        } else if (streams[0].revents != 0) {
            poll(nullptr, 0, 1);  // It has closed its output, and is most likely about to end.
        }
        return std::nullopt;
    }

private:
    void send(std::string& text) const {
        if (text.empty()) return;
        const ssize_t count = write(input_.writing, text.data(), text.size());
        if (count > 0) text.erase(0, static_cast<std::size_t>(count));
    }

    void end_all() {
        if (guard_ == 0) return;
        kill(-guard_, SIGKILL);
        if (child_ != 0 && !status_) {
            kill(child_, SIGKILL);  // In case it has left the group.
            status_ = wait_for(child_);
        }
        wait_for(guard_);
        guard_ = 0;
    }

    Pipe input_;
    Pipe output_;
    Pipe errors_;
    Pipe lifeline_;
    pid_t guard_;
    pid_t child_ = 0;
    std::optional<int> status_;  ///< Once it has been waited for.
};

}  // namespace

std::unique_ptr<Process> Process::start(const std::vector<std::string>& command) {
    return std::make_unique<PosixProcess>(command);
}

}  // namespace puzzlescope::own

#endif
