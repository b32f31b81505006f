// A Process on Linux, macOS and the like.
#ifndef _WIN32

#include <array>
#include <cerrno>
#include <csignal>
#include <fstream>
#include <mutex>
#include <sstream>
#include <system_error>
#include <tuple>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __APPLE__
#include <libproc.h>
#include <mach/mach_time.h>
#endif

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

#ifdef __APPLE__
Usage usage_of(pid_t process) {
    proc_taskinfo task{};
    if (proc_pidinfo(process, PROC_PIDTASKINFO, 0, &task, sizeof task) <= 0) return {};
    mach_timebase_info_data_t tick{};
    mach_timebase_info(&tick);
    const auto ticks = static_cast<double>(task.pti_total_user + task.pti_total_system);
    return {ticks * tick.numer / tick.denom / 1e9, task.pti_resident_size};
}
#else
/// The fields are numbered as in proc(5). The second is the program's name, which may hold spaces.
Usage usage_of(pid_t process) {
    constexpr std::size_t first_after_name = 3;
    constexpr std::size_t user_ticks = 14;
    constexpr std::size_t system_ticks = 15;
    constexpr std::size_t resident_pages = 24;
    std::string line;
    std::getline(std::ifstream("/proc/" + std::to_string(process) + "/stat"), line);
    std::istringstream words(line.substr(line.rfind(')') + 1));
    std::array<std::size_t, resident_pages + 1> fields{};
    std::string word;
    for (std::size_t field = first_after_name; field < fields.size() && words >> word; ++field) {
        fields[field] = std::strtoul(word.c_str(), nullptr, 10);
    }
    const auto ticks = static_cast<double>(fields[user_ticks] + fields[system_ticks]);
    return {ticks / static_cast<double>(sysconf(_SC_CLK_TCK)),
            fields[resident_pages] * static_cast<std::size_t>(sysconf(_SC_PAGESIZE))};
}
#endif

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
/// killed, nothing is left spinning. The guard is told the program's number too, since setsid() would move the program
/// to a group of that number. We also keep the reading end of the program's input, so writing to a program that has
/// died raises no SIGPIPE.
class PosixProcess final : public Process {
public:
    explicit PosixProcess(const std::vector<std::string>& command)
        : guard_(spawn({"/bin/sh", "-c", "read p; read _; kill -s KILL -- ${p:+-$p}; kill -s KILL $p 0"}, 0,
                       {lifeline_.reading, -1, -1})) {
        try {
            child_ = spawn(command, guard_, {input_.reading, output_.writing, errors_.writing});
        } catch (...) {
            end_all();
            throw;
        }
        const std::string number = std::to_string(child_) + '\n';
        std::ignore = write(lifeline_.writing, number.data(), number.size());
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

    [[nodiscard]] Usage usage() const override { return status_ ? Usage{} : usage_of(child_); }

private:
    void send(std::string& text) const {
        if (text.empty()) return;
        const ssize_t count = write(input_.writing, text.data(), text.size());
        if (count > 0) text.erase(0, static_cast<std::size_t>(count));
    }

    void end_all() {
        if (guard_ == 0) return;
        kill(-guard_, SIGKILL);
        if (child_ != 0) kill(-child_, SIGKILL);
        if (child_ != 0 && !status_) {
            kill(child_, SIGKILL);  // In case it has joined some other group.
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
