// A user's file, loaded in a process of its own that speaks the protocol of docs/protocol.md.
#pragma once

#include <chrono>

#include "core/model/evaluator.h"
#include "core/own/child_process.h"
#include "core/own/interpreter.h"

namespace puzzlescope::own {

/// The file to run, and how.
struct Subject {
    QString path;            ///< Absolute.
    std::string label;       ///< The file, as messages name it.
    std::string function{};  ///< The heuristic. A program may need none, and a check has none.
    std::string order{};     ///< The function that gives f in a weighted search, or empty.
    std::size_t line = 0;    ///< Where the function begins, if that is known.
    Launch launch{};
    ChildProcess::Listener print{};
};

/// How the process is watched while we wait for it.
struct Supervision {
    std::function<void(Usage)> check;  ///< Called every few milliseconds. It may throw.
    ChildProcess::Listener print;
    std::size_t memory_bytes;
};

/// The process has passed its limit on memory, and has been ended.
struct OutOfMemory : model::EvaluatorError {
    using EvaluatorError::EvaluatorError;
};

class Conversation {
public:
    /// An interpreter with numpy or SBCL's core takes up to half of this before any code of the user's has run.
    static constexpr std::size_t least_memory_limit = std::size_t{200} << 20;

    /// Starts the process, sends it the facts, and has it load the file. Throws EvaluatorError. The subject outlives
    /// it.
    Conversation(const Subject& subject, const std::string& facts, Supervision supervision);
    Conversation(const Conversation&) = delete;
    Conversation& operator=(const Conversation&) = delete;

    void write(std::string_view text) { process_->write(text); }
    /// Valid until the next call. There is none once the process has ended. Throws OutOfMemory.
    std::optional<std::string_view> read_line();

    /// From a line that starts with "error".
    [[nodiscard]] model::EvaluatorFault read_fault(std::string_view line) const;
    /// Once the process has ended: how.
    [[nodiscard]] model::EvaluatorFault exit_error() const;
    [[noreturn]] void fail_to_follow(std::string_view line, std::string_view expected) const;

private:
    void supervise();

    const Subject& subject_;
    const Supervision supervision_;
    std::optional<ChildProcess> process_;
    bool has_overflowed_ = false;  ///< CLISP only prints that, and ends.
    Usage usage_;
    std::chrono::steady_clock::time_point next_measurement_;
};

/// Another program's bytes, cut short and on one line, so that they are fit to be shown.
std::string shown_text(std::string_view text, std::size_t longest);

}  // namespace puzzlescope::own
