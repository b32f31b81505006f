#include "core/own/child_process.h"

#include <algorithm>
#include <utility>

namespace puzzlescope::own {

ChildProcess::ChildProcess(const std::vector<std::string>& command, Listener listener, Check check)
    : listener_(std::move(listener)), check_(std::move(check)), process_(Process::start(command)) {}

std::optional<std::string_view> ChildProcess::read_line() {
    // No answer is near this long, so more than this without a line's end is taken as one line, and refused as
    // nonsense.
    constexpr std::size_t longest_line = std::size_t{1} << 20;
    for (;;) {
        const std::string_view unread = std::string_view(traffic_.output).substr(read_up_to_);
        if (const std::size_t end = unread.find('\n'); end != std::string_view::npos || unread.size() > longest_line) {
            std::string_view line = unread.substr(0, end);
            read_up_to_ = std::min(read_up_to_ + line.size() + 1, traffic_.output.size());
            if (line.ends_with('\r')) line.remove_suffix(1);
            return line;
        }
        if (ending_) return std::nullopt;
        traffic_.output.erase(0, std::exchange(read_up_to_, 0));
        check_();
        ending_ = process_->exchange(traffic_);
        if (const std::string errors = std::exchange(traffic_.errors, {}); !errors.empty() && listener_)
            listener_(errors);
    }
}

}  // namespace puzzlescope::own
