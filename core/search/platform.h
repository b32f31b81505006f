// Everything that Puzzlescope asks of the operating system beyond standard C++ and Qt.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>

namespace puzzlescope::platform {

/// Zeroed memory that takes up no room until it is touched. Throws std::bad_alloc.
std::byte* allocate_pages(std::size_t bytes);
void release_pages(std::byte* pages, std::size_t bytes) noexcept;

/// A file's bytes, read as they are touched. Null if it cannot be read, or is not of this size.
std::shared_ptr<const std::uint8_t> map_file(const std::filesystem::path& path, std::size_t bytes);

/// Where the user's programs keep what they can make again. It may not exist yet.
std::filesystem::path cache_folder();

std::size_t physical_memory();

/// The most memory that this process has held at once.
std::size_t peak_resident_memory();

bool is_terminal(std::FILE* stream);

}  // namespace puzzlescope::platform
