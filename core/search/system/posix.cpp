// platform.h and allowance.h on Linux, macOS and the like.
#ifndef _WIN32

#include <algorithm>
#include <cstdlib>
#include <new>

#include <fcntl.h>
#include <pwd.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/search/platform.h"
#include "core/search/system/allowance.h"
#include "core/search/system/cgroup.h"

namespace puzzlescope::platform {
namespace {

/// Below this, the C library's heap is cheaper than a mapping of our own.
constexpr std::size_t smallest_mapping = std::size_t{1} << 20;

}  // namespace

std::byte* allocate_pages(std::size_t bytes) {
    if (bytes < smallest_mapping) {
        void* memory = std::calloc(bytes == 0 ? 1 : bytes, 1);
        if (memory == nullptr) throw std::bad_alloc();
        return static_cast<std::byte*>(memory);
    }
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr): the macro is POSIX's
#ifdef MADV_HUGEPAGE
    madvise(memory, bytes, MADV_HUGEPAGE);  // Searches read at random, so address translation is a large cost.
#endif
    return static_cast<std::byte*>(memory);
}

void release_pages(std::byte* pages, std::size_t bytes) noexcept {
    if (bytes < smallest_mapping) {
        std::free(pages);
    } else {
        munmap(pages, bytes);
    }
}

std::shared_ptr<const std::uint8_t> map_file(const std::filesystem::path& path, std::size_t bytes) {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) return nullptr;
    struct stat facts {};
    const bool fits = fstat(file, &facts) == 0 && static_cast<std::size_t>(facts.st_size) == bytes;
    void* memory = fits ? mmap(nullptr, bytes, PROT_READ, MAP_SHARED, file, 0) : nullptr;
    close(file);
    if (!fits || memory == MAP_FAILED) return nullptr;  // NOLINT(performance-no-int-to-ptr): the macro is POSIX's
#ifdef MADV_HUGEPAGE
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return {static_cast<std::uint8_t*>(memory), [bytes](std::uint8_t* start) { munmap(start, bytes); }};
}

std::filesystem::path cache_folder() {
    // The XDG specification has a relative path ignored.
    if (const char* stated = std::getenv("XDG_CACHE_HOME"); stated != nullptr && *stated == '/') return stated;
    const char* home = std::getenv("HOME");
    if (home == nullptr || *home == 0) {
        const passwd* user = getpwuid(getuid());
        home = user != nullptr ? user->pw_dir : "/";
    }
    return std::filesystem::path(home) / ".cache";
}

std::size_t physical_memory() {
    return static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

std::size_t peak_resident_memory() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return static_cast<std::size_t>(usage.ru_maxrss);
#else
    return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
#endif
}

bool is_terminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

Allowance process_allowance() {
    Allowance allowance;
#ifdef __linux__
    allowance = read_cgroups("/");
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        allowance.cores = std::min(allowance.cores, CPU_COUNT(&allowed));
    }
#endif
    return allowance;
}

}  // namespace puzzlescope::platform

#endif
