// Everything that Puzzlescope asks of the operating system beyond standard C++ and Qt.
#pragma once

#include <cstddef>
#include <cstdio>

namespace puzzlescope::platform {

/// Zeroed memory that takes up no room until it is touched. Throws std::bad_alloc.
std::byte* allocate_pages(std::size_t bytes);
void release_pages(std::byte* pages, std::size_t bytes) noexcept;

std::size_t physical_memory();

/// The most memory that this process has held at once.
std::size_t peak_resident_memory();

bool is_terminal(std::FILE* stream);

}  // namespace puzzlescope::platform
