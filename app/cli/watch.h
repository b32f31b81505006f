// Keeping an eye on long work: Ctrl+C stops it in good order, and a terminal shows its progress.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/model/solve.h"

namespace puzzlescope::cli {

/// Whether Ctrl+C was pressed while a Watch existed.
bool interrupted();

/// One for a whole run, as it starts a thread. While it exists, Ctrl+C no longer ends the program.
class Watch {
public:
    /// Both functions are called on the watching thread.
    struct Task {
        std::function<void()> stop;
        /// One line, for a terminal. May be null.
        std::function<std::string()> progress;
    };

    Watch();
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;
    ~Watch();

    /// Does the work on the calling thread, and leaves no progress line behind.
    void during(const Task& task, const std::function<void()>& work);
    /// Runs the job. An observed one shows no progress, as its observer has the terminal.
    model::SolveResult run(model::SolveJob& job, const std::string& label, model::Observer* observer = nullptr);

private:
    void follow(const Task* task);
    void poll(const std::stop_token& stop);

    std::mutex mutex_;
    std::condition_variable_any never_notified_;
    const Task* task_ = nullptr;
    int polls_ = 0;  ///< Since the task began.
    bool line_shown_ = false;
    std::jthread thread_;
};

}  // namespace puzzlescope::cli
