#include "core/formats/load.h"

#include "core/formats/paths.h"
#include "core/formats/read.h"

namespace puzzlescope::formats {
namespace {

ReadOptions read_options(const LoadOptions& options) {
    ReadOptions read;
    for (const auto& [option, value] : options) read.choices.set(option, value);
    return read;
}

}  // namespace

model::CollectionPtr load_file(const std::filesystem::path& path, const LoadOptions& options) {
    return read_path(path_from_system(path), read_options(options));
}

model::CollectionPtr load_text(std::string_view text, const LoadOptions& options) {
    return read_bytes(QByteArray(text.data(), std::ssize(text)), read_options(options));
}

}  // namespace puzzlescope::formats
