// platform.h and allowance.h on Windows.
#ifdef _WIN32

#include <bit>
#include <cstdlib>
#include <new>

#include <io.h>
#include <windows.h>

// This one needs windows.h before it.
#include <psapi.h>

#include "core/search/platform.h"
#include "core/search/system/allowance.h"

namespace puzzlescope::platform {
namespace {

/// Below this, the C library's heap is cheaper than pages of our own.
constexpr std::size_t smallest_mapping = std::size_t{1} << 20;

}  // namespace

std::byte* allocate_pages(std::size_t bytes) {
    void* memory = bytes < smallest_mapping ? std::calloc(bytes == 0 ? 1 : bytes, 1)
                                            : VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
    if (memory == nullptr) throw std::bad_alloc();
    return static_cast<std::byte*>(memory);
}

void release_pages(std::byte* pages, std::size_t bytes) noexcept {
    if (bytes < smallest_mapping) {
        std::free(pages);
    } else {
        VirtualFree(pages, 0, MEM_RELEASE);
    }
}

/// A view keeps its file open, so both handles can be closed.
std::shared_ptr<const std::uint8_t> map_file(const std::filesystem::path& path, std::size_t bytes) {
    const HANDLE file = CreateFileW(path.c_str(), GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                                    OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (file == INVALID_HANDLE_VALUE) return nullptr;
    LARGE_INTEGER size{};
    const bool fits = GetFileSizeEx(file, &size) != 0 && static_cast<std::size_t>(size.QuadPart) == bytes;
    const HANDLE mapping = fits ? CreateFileMappingW(file, nullptr, PAGE_READONLY, 0, 0, nullptr) : nullptr;
    CloseHandle(file);
    if (mapping == nullptr) return nullptr;
    void* view = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
    CloseHandle(mapping);
    if (view == nullptr) return nullptr;
    return {static_cast<std::uint8_t*>(view), [](std::uint8_t* start) { UnmapViewOfFile(start); }};
}

std::filesystem::path cache_folder() {
    const wchar_t* local = _wgetenv(L"LOCALAPPDATA");
    return local != nullptr && *local != 0 ? local : std::filesystem::temp_directory_path();
}

std::size_t physical_memory() {
    MEMORYSTATUSEX status{};
    status.dwLength = sizeof status;
    GlobalMemoryStatusEx(&status);
    return status.ullTotalPhys;
}

std::size_t peak_resident_memory() {
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return counters.PeakWorkingSetSize;
}

bool is_terminal(std::FILE* stream) {
    // _isatty() would count NUL as one too.
    DWORD mode = 0;
    return GetConsoleMode(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))), &mode) != 0;
}

/// Containers and schedulers put a process in a job object.
Allowance process_allowance() {
    Allowance allowance;
    DWORD_PTR ours = 0;
    DWORD_PTR all = 0;
    if (GetProcessAffinityMask(GetCurrentProcess(), &ours, &all) != 0 && ours != 0 && ours != all) {
        allowance.cores = std::popcount(ours);
    }
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION job{};
    if (QueryInformationJobObject(nullptr, JobObjectExtendedLimitInformation, &job, sizeof job, nullptr) != 0) {
        const DWORD limits = job.BasicLimitInformation.LimitFlags;
        if ((limits & JOB_OBJECT_LIMIT_JOB_MEMORY) != 0) allowance.memory_bytes = job.JobMemoryLimit;
        if ((limits & JOB_OBJECT_LIMIT_PROCESS_MEMORY) != 0 && job.ProcessMemoryLimit < allowance.memory_bytes) {
            allowance.memory_bytes = job.ProcessMemoryLimit;
        }
    }
    return allowance;
}

}  // namespace puzzlescope::platform

#endif
