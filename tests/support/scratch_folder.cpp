#include "tests/support/scratch_folder.h"

#include <cstdlib>
#include <fstream>
#include <random>

namespace puzzlescope::test {

namespace fs = std::filesystem;

ScratchFolder::ScratchFolder() : path_(fs::temp_directory_path() / u8"puzzlescope \u00e9\u0436 ") {
    path_ += std::to_string(std::random_device()());
    fs::create_directory(path_);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

void ScratchFolder::write(const fs::path& name, std::string_view text) const {
    fs::create_directories((path_ / name).parent_path());
    std::ofstream(path_ / name, std::ios::binary) << text;
}

void set_cache_folder(const fs::path& path) {
#ifdef _WIN32
    _wputenv_s(L"LOCALAPPDATA", path.c_str());
#else
    setenv("XDG_CACHE_HOME", path.c_str(), 1);
#endif
}

}  // namespace puzzlescope::test
