// Files for the tests that also run where there is no Qt.
#pragma once

#include <filesystem>
#include <string_view>

namespace puzzlescope::test {

/// Empty at first, and removed with all that is in it. Its name has a space and letters beyond ASCII, as a user's may.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// Makes the folders on the way too.
    void write(const std::filesystem::path& name, std::string_view text) const;

private:
    std::filesystem::path path_;
};

/// Sets what platform::cache_folder() returns.
void set_cache_folder(const std::filesystem::path& path);

}  // namespace puzzlescope::test
