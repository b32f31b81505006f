// Levels from a file or a text, in any format that Puzzlescope reads. Safe to call from any thread.
#pragma once

#include <filesystem>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>

#include "core/model/level.h"

namespace puzzlescope::formats {

/// Nothing could be read. what() is the whole message: "file:line: cause; mend".
class ReadError : public std::runtime_error {
public:
    using runtime_error::runtime_error;
};

/// What a file leaves unsaid, by the command line's options without their dashes: {{"goal", "blank-last"}}. Where one
/// is needed and not given, the level's `assumptions` say what was taken for it.
using LoadOptions = std::map<std::string, std::string>;

/// Reads a file, or a folder's files as one collection, which is never empty. A broken level among others keeps its
/// place, with a `fault` and no `puzzle`. Throws ReadError, and model::BadRequest for an option that is wrong.
model::CollectionPtr load_file(const std::filesystem::path& path, const LoadOptions& options = {});
/// The same for what a file would hold, in any of the encodings that a file may have.
model::CollectionPtr load_text(std::string_view text, const LoadOptions& options = {});

}  // namespace puzzlescope::formats
