#include "core/search/result.h"

#include <algorithm>
#include <thread>

#include "core/search/platform.h"
#include "core/search/system/allowance.h"

namespace puzzlescope::search {

std::size_t default_memory_limit() {
    static const std::size_t half =
        std::min(platform::physical_memory(), platform::process_allowance().memory_bytes) / 2;
    return half;
}

int default_thread_count() {
    static const int cores =
        std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, platform::process_allowance().cores);
    return cores;
}

std::string_view name_of(Status status) {
    switch (status) {
        case Status::solved: return "solved";
        case Status::unsolvable: return "unsolvable";
        case Status::not_found: return "not-found";
        case Status::timeout: return "timeout";
        case Status::memory: return "memory";
        case Status::cancelled: return "cancelled";
    }
    return {};
}

}  // namespace puzzlescope::search
