// What a format's reader is. To add one, write its file, declare it here and list it in read.cpp.
#pragma once

#include "core/formats/lazy_collection.h"
#include "core/formats/read.h"

namespace puzzlescope::formats {

/// A decoded file that is being read.
class Source {
public:
    Source(std::string_view text, const ReadOptions& options) : text_(text), options_(&options) {}

    /// UTF-8 with '\n' for line ends. It lives as long as the collection, so levels may keep views of it.
    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] const QString& file_name() const { return options_->file_name; }
    /// Notes how far reading has come in text(). Cheap enough for every line. Throws ReadCancelled.
    void reached(const char* place);

private:
    std::string_view text_;
    const ReadOptions* options_;
    std::size_t next_report_ = 0;
};

struct Format {
    /// Asked only if no format before it in the list has claimed the text.
    bool (*recognises)(std::string_view text);
    /// Throws Fault where the file as a whole is unreadable.
    void (*read)(Source& source, LazyCollection& collection);
};

extern const Format native_format;

}  // namespace puzzlescope::formats
