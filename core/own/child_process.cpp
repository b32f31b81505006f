#include "core/own/child_process.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <mutex>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;

namespace puzzlescope::own {
namespace {

constexpr int check_milliseconds = 10;
/// No answer is near this long, so more than this without a line's end is taken as one line, and refused as nonsense.
constexpr std::size_t longest_line = std::size_t{1} << 20;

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
    return process;
}

int wait_for(pid_t process) {
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

/// What can be read at once, which may be nothing.
std::string_view read_ready(int stream, std::array<char, 1 << 14>& buffer) {
    const ssize_t count = read(stream, buffer.data(), buffer.size());
    return {buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0};
}

}  // namespace

ChildProcess::Pipe::Pipe() {
    const std::lock_guard lock(inheritance);
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) fail_system(errno);
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    reading = ends[0];
    writing = ends[1];
}

ChildProcess::Pipe::~Pipe() {
    close(reading);
    close_writing();
}

void ChildProcess::Pipe::close_writing() {
    if (writing >= 0) close(writing);
    writing = -1;
}

/// The program runs in a process group of its own, where a terminal's Ctrl+C does not reach it. The group is led by a
/// guard: a shell that waits on a pipe which only we hold open, and kills the group when that closes. So even if we are
/// killed, nothing is left spinning. We also keep the reading end of the program's input, so writing to a program that
/// has died raises no SIGPIPE.
ChildProcess::ChildProcess(const std::vector<std::string>& command, Listener listener, Check check)
    : listener_(std::move(listener)), check_(std::move(check)) {
    guard_ = spawn({"/bin/sh", "-c", "read _; kill -s KILL 0"}, 0, {lifeline_.reading, -1, -1});
    try {
        child_ = spawn(command, guard_, {input_.reading, output_.writing, errors_.writing});
    } catch (...) {
        end_all();
        throw;
    }
    output_.close_writing();
    for (const int ours : {input_.writing, output_.reading, errors_.reading}) fcntl(ours, F_SETFL, O_NONBLOCK);
}

ChildProcess::~ChildProcess() {
    end_all();
}

void ChildProcess::end_all() {
    if (guard_ == 0) return;
    kill(-guard_, SIGKILL);
    if (child_ != 0 && !status_) {
        kill(child_, SIGKILL);  // In case it has left the group.
        status_ = wait_for(child_);
    }
    wait_for(guard_);
    guard_ = 0;
}

std::optional<std::string_view> ChildProcess::read_line() {
    for (;;) {
        const std::string_view unread = std::string_view(incoming_).substr(read_up_to_);
        if (const std::size_t end = unread.find('\n'); end != std::string_view::npos || unread.size() > longest_line) {
            std::string_view line = unread.substr(0, end);
            read_up_to_ = std::min(read_up_to_ + line.size() + 1, incoming_.size());
            if (line.ends_with('\r')) line.remove_suffix(1);
            return line;
        }
        if (status_) return std::nullopt;
        incoming_.erase(0, std::exchange(read_up_to_, 0));
        exchange();
    }
}

/// Moves whatever can be moved, waiting a moment if nothing can.
void ChildProcess::exchange() {
    check_();
    send();
    std::array<pollfd, 3> streams{{{output_.reading, POLLIN, 0},
                                   {errors_.reading, POLLIN, 0},
                                   {outgoing_.empty() ? -1 : input_.writing, POLLOUT, 0}}};
    poll(streams.data(), streams.size(), check_milliseconds);
    if (streams[1].revents != 0) pass_on_errors();
    if (streams[0].revents != 0 && receive()) return;
    if (has_ended()) {
        end_all();
        while (pass_on_errors()) check_();
        while (receive()) check_();
    } else if (streams[0].revents != 0) {
        poll(nullptr, 0, 1);  // It has closed its output, and is most likely about to end.
    }
}

void ChildProcess::send() {
    if (outgoing_.empty()) return;
    const ssize_t count = ::write(input_.writing, outgoing_.data(), outgoing_.size());
    if (count > 0) outgoing_.erase(0, static_cast<std::size_t>(count));
}

bool ChildProcess::receive() {
    std::array<char, 1 << 14> buffer;
    const std::string_view text = read_ready(output_.reading, buffer);
    incoming_.append(text);
    return !text.empty();
}

bool ChildProcess::pass_on_errors() {
    std::array<char, 1 << 14> buffer;
    const std::string_view text = read_ready(errors_.reading, buffer);
    if (!text.empty() && listener_) listener_(text);
    return !text.empty();
}

bool ChildProcess::has_ended() {
    int status = 0;
    if (waitpid(child_, &status, WNOHANG) != 0) status_ = status;
    return status_.has_value();
}

std::string ChildProcess::ending() const {
    const int status = status_.value_or(0);
    return WIFSIGNALED(status) ? "was ended by signal " + std::to_string(WTERMSIG(status))
                               : "exited with status " + std::to_string(WEXITSTATUS(status));
}

}  // namespace puzzlescope::own
