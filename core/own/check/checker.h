// Checks students' files the way that their courses mark them. This runs their code.
#pragma once

#include <functional>
#include <stop_token>

#include <QStringList>

#include "core/own/check/report.h"

namespace puzzlescope::check {

struct Options {
    /// The problems. By default they are the course's if those lie beside the file, and else ours.
    model::CollectionPtr levels{};
    std::size_t first_level = 0;  ///< From 0.
    std::size_t last_level = std::numeric_limits<std::size_t>::max();
    std::optional<double> seconds{};  ///< For each problem, in place of the course's time.
    std::size_t memory_bytes = std::min(std::size_t{2} << 30, search::default_memory_limit());  ///< For each process.
    int threads = search::default_thread_count();  ///< How many processes run at once.
    std::uint64_t seed = 0;
    bool is_thorough = false;  ///< Every board is tried, however slow the student's code is.
    QString python{};          ///< Empty for own::default_python().
};

/// Gets a file's report each time that it has grown: one call at a time, but on any thread.
using Listener = std::function<void(std::size_t file, const Report& so_far)>;

/// A ranked report for each file, in their order. Once it is stopped, it gives what there is.
std::vector<Report> check_files(const QStringList& paths, const Options& options, const std::stop_token& stop = {},
                                const Listener& listener = {});

}  // namespace puzzlescope::check
