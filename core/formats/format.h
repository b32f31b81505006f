// What a format's reader is. To add one, write its file, declare it here and list it in format.cpp.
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
    /// A quick look at whether the text may be in this format.
    bool (*recognises)(std::string_view text);
    /// Adds the levels, or none to let the next format try. Throws Fault where the file as a whole is unreadable.
    void (*read)(Source& source, LazyCollection& collection);
};

extern const Format native_format;
extern const Format slc_format;
extern const Format python_format;
extern const Format lisp_format;
extern const Format picture_format;
extern const Format rushhour_csv_format;
extern const Format rushhour_letters_format;
extern const Format tiles_format;

/// Decodes the bytes and has the first format that can read them do so. The result is empty if none can. Throws Fault.
std::shared_ptr<LazyCollection> read_any_format(const QByteArray& bytes, const ReadOptions& options);

}  // namespace puzzlescope::formats
