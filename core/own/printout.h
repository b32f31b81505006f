// What users' heuristics print, up to a limit. One that prints at each call would otherwise drown everything else.
#pragma once

#include <mutex>
#include <string>

namespace puzzlescope::own {

/// Safe to share between threads.
class Printout {
public:
    static constexpr std::size_t limit = 32 << 10;

    void add(std::string_view text);
    /// The whole lines that have come since the last call, fit to be shown; with `all`, a last unfinished one too.
    std::string take(bool all = false);
    /// Starts on the limit afresh.
    void clear();

private:
    std::mutex mutex_;
    std::string waiting_;
    std::size_t room_ = limit;
};

}  // namespace puzzlescope::own
