// A Process on Windows.
#ifdef _WIN32

#include <array>
#include <atomic>
#include <bit>
#include <mutex>
#include <system_error>

#include <windows.h>

// This one needs windows.h before it.
#include <psapi.h>

#include "core/own/system/process.h"

namespace puzzlescope::own {
namespace {

using Handle = std::unique_ptr<void, decltype([](HANDLE handle) { CloseHandle(handle); })>;

/// Held while the ends of pipes that are meant for one program could be inherited by another.
std::mutex inheritance;

[[noreturn]] void fail_system() {
    throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
}

Handle checked(HANDLE handle) {
    if (handle == nullptr || handle == INVALID_HANDLE_VALUE) fail_system();
    return Handle(handle);
}

/// A program gets one line, and splits it again itself. Within quotes, a backslash is special only in a run of them
/// that comes before a quote. The words are UTF-8.
std::wstring command_line(const std::vector<std::string>& command) {
    std::string line;
    for (const std::string& word : command) {
        line += line.empty() ? "\"" : " \"";
        std::size_t backslashes = 0;
        for (const char letter : word) {
            if (letter == '"') line.append(backslashes + 1, '\\');
            backslashes = letter == '\\' ? backslashes + 1 : 0;
            line += letter;
        }
        line.append(backslashes, '\\') += '"';
    }
    std::wstring wide(line.size(), L'\0');
    const int size = static_cast<int>(line.size());
    wide.resize(static_cast<std::size_t>(MultiByteToWideChar(CP_UTF8, 0, line.data(), size, wide.data(), size)));
    return wide;
}

constexpr double ticks_per_second = 1e7;

Usage usage_of_job(HANDLE job) {
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION time{};
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION memory{};
    QueryInformationJobObject(job, JobObjectBasicAccountingInformation, &time, sizeof time, nullptr);
    QueryInformationJobObject(job, JobObjectExtendedLimitInformation, &memory, sizeof memory, nullptr);
    const auto ticks = static_cast<double>(time.TotalUserTime.QuadPart + time.TotalKernelTime.QuadPart);
    return {ticks / ticks_per_second, memory.PeakJobMemoryUsed};
}

Usage usage_of_process(HANDLE process) {
    FILETIME unused{};
    FILETIME kernel{};
    FILETIME user{};
    PROCESS_MEMORY_COUNTERS memory{};
    GetProcessTimes(process, &unused, &unused, &kernel, &user);
    GetProcessMemoryInfo(process, &memory, sizeof memory);
    const auto ticks = static_cast<double>(std::bit_cast<std::uint64_t>(kernel) + std::bit_cast<std::uint64_t>(user));
    return {ticks / ticks_per_second, memory.WorkingSetSize};
}

/// Our end of a pipe, with at most one transfer under way. Only a named pipe can be used without blocking.
class Pipe {
public:
    enum class Way : std::uint8_t { to_program, from_program };

    explicit Pipe(Way way) : way_(way), event_(checked(CreateEventW(nullptr, TRUE, FALSE, nullptr))) {
        static std::atomic<unsigned> count = 0;
        name_ = LR"(\\.\pipe\puzzlescope-)" + std::to_wstring(GetCurrentProcessId()) + L"-" + std::to_wstring(++count);
        const DWORD access = way == Way::to_program ? PIPE_ACCESS_OUTBOUND : PIPE_ACCESS_INBOUND;
        pipe_ = checked(CreateNamedPipeW(name_.c_str(), access | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
                                         PIPE_REJECT_REMOTE_CLIENTS, 1, buffer_bytes, buffer_bytes, 0, nullptr));
        transfer_.hEvent = event_.get();
    }
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;
    /// The system may write to the buffer until the transfer is over.
    ~Pipe() {
        if (!is_busy_) return;
        CancelIoEx(pipe_.get(), &transfer_);
        DWORD count = 0;
        GetOverlappedResult(pipe_.get(), &transfer_, &count, TRUE);
    }

    [[nodiscard]] Handle open_far_end() const {
        SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
        const DWORD access =
            way_ == Way::to_program ? GENERIC_READ | FILE_WRITE_ATTRIBUTES : GENERIC_WRITE | FILE_READ_ATTRIBUTES;
        return checked(CreateFileW(name_.c_str(), access, 0, &inherited, OPEN_EXISTING, 0, nullptr));
    }

    /// What is signalled when the transfer is over, or null if there is none.
    [[nodiscard]] HANDLE event() const { return is_busy_ ? event_.get() : nullptr; }

    void send(std::string& text) {
        finish();
        if (is_busy_ || text.empty()) return;
        const std::size_t count = text.copy(buffer_.data(), buffer_.size());
        text.erase(0, count);
        begin(WriteFile(pipe_.get(), buffer_.data(), static_cast<DWORD>(count), nullptr, &transfer_));
    }

    /// Adds what has come, and says whether there was any.
    bool receive(std::string& text) {
        if (!is_busy_) begin(ReadFile(pipe_.get(), buffer_.data(), buffer_bytes, nullptr, &transfer_));
        const DWORD count = finish();
        text.append(buffer_.data(), count);
        return count > 0;
    }

private:
    static constexpr DWORD buffer_bytes = 1 << 16;

    /// A transfer fails only when the program has closed its end.
    void begin(BOOL is_done) { is_busy_ = is_done != 0 || GetLastError() == ERROR_IO_PENDING; }

    /// The bytes that were moved, if the transfer is over.
    DWORD finish() {
        DWORD count = 0;
        if (!is_busy_) return 0;
        const bool is_done = GetOverlappedResult(pipe_.get(), &transfer_, &count, FALSE) != 0;
        is_busy_ = !is_done && GetLastError() == ERROR_IO_INCOMPLETE;
        return is_done ? count : 0;
    }

    Way way_;
    std::wstring name_;
    Handle event_;
    Handle pipe_;
    OVERLAPPED transfer_{};
    bool is_busy_ = false;
    std::array<char, buffer_bytes> buffer_{};
};

/// The program runs in a job object, which ends all that is in it when its last handle closes. So even if we are
/// killed, nothing is left spinning. It has no console, so that Ctrl+C does not reach it and no window opens.
class WindowsProcess final : public Process {
public:
    explicit WindowsProcess(const std::vector<std::string>& command)
        : job_(checked(CreateJobObjectW(nullptr, nullptr))) {
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        if (SetInformationJobObject(job_.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits) == 0) {
            fail_system();
        }
        const std::lock_guard lock(inheritance);
        const std::array<Handle, 3> ends{input_.open_far_end(), output_.open_far_end(), errors_.open_far_end()};
        STARTUPINFOW setup{};
        setup.cb = sizeof setup;
        setup.dwFlags = STARTF_USESTDHANDLES;
        setup.hStdInput = ends[0].get();
        setup.hStdOutput = ends[1].get();
        setup.hStdError = ends[2].get();
        PROCESS_INFORMATION started{};
        // It waits until it is in the job, or it could start another program that is not.
        if (CreateProcessW(nullptr, command_line(command).data(), nullptr, nullptr, TRUE,
                           CREATE_SUSPENDED | CREATE_NO_WINDOW, nullptr, nullptr, &setup, &started) == 0) {
            fail_system();
        }
        child_.reset(started.hProcess);
        const Handle thread(started.hThread);
        if (AssignProcessToJobObject(job_.get(), child_.get()) == 0) {
            const DWORD cause = GetLastError();
            TerminateProcess(child_.get(), 1);
            throw std::system_error(static_cast<int>(cause), std::system_category());
        }
        ResumeThread(thread.get());
    }
    ~WindowsProcess() override {
        TerminateJobObject(job_.get(), 1);
        WaitForSingleObject(child_.get(), INFINITE);
    }

    std::optional<std::string> exchange(Traffic& traffic) override {
        // Asked first, so that all that it wrote is in the pipes when they are read.
        const bool has_ended = WaitForSingleObject(child_.get(), 0) == WAIT_OBJECT_0;
        if (has_ended) TerminateJobObject(job_.get(), 1);
        input_.send(traffic.input);
        // In this order, what was printed before an answer comes with it.
        const bool has_output = output_.receive(traffic.output);
        if (errors_.receive(traffic.errors) || has_output) return std::nullopt;
        if (has_ended) {
            DWORD status = 0;
            GetExitCodeProcess(child_.get(), &status);
            return "exited with status " + std::to_string(status);
        }
        std::vector<HANDLE> events{child_.get(), input_.event(), output_.event(), errors_.event()};
        std::erase(events, nullptr);
        WaitForMultipleObjects(static_cast<DWORD>(events.size()), events.data(), FALSE, longest_wait_ms);
        return std::nullopt;
    }

    /// The job's, as a virtual environment's python.exe only starts the real one. Wine keeps no figures for a job.
    [[nodiscard]] Usage usage() const override {
        const Usage job = usage_of_job(job_.get());
        return job.memory_bytes > 0 ? job : usage_of_process(child_.get());
    }

private:
    Pipe input_{Pipe::Way::to_program};
    Pipe output_{Pipe::Way::from_program};
    Pipe errors_{Pipe::Way::from_program};
    Handle job_;
    Handle child_;
};

}  // namespace

std::unique_ptr<Process> Process::start(const std::vector<std::string>& command) {
    return std::make_unique<WindowsProcess>(command);
}

}  // namespace puzzlescope::own

#endif
