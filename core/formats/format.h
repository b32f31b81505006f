// What a format's reader is. To add one, write its file, declare it here and list it in format.cpp.
//
// A reader adds the levels that it finds, broken ones too. The rest is done for it: the lines that it leaves become
// titles, comments or warnings, and if its levels are mostly Doubts, the next format is tried and it is never blamed.
#pragma once

#include <span>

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
    [[nodiscard]] const Choices& choices() const { return options_->choices; }
    /// Notes how far reading has come in text(). Cheap enough for every line. Throws ReadCancelled.
    void reached(const char* place);

private:
    std::string_view text_;
    const ReadOptions* options_;
    std::size_t next_report_ = 0;
};

struct Format {
    /// A quick look at whether the text may be in this format.
    bool (*recognises)(const Source& source);
    /// Adds the levels, or none to let the next format try. Throws Fault where the file as a whole is unreadable.
    void (*read)(Source& source, LazyCollection& collection);
};

extern const Format native_format;
extern const Format slc_format;
extern const Format python_format;
extern const Format pddl_format;
extern const Format puzzlescript_format;
extern const Format lists_format;
extern const Format legend_format;
extern const Format toronto_format;
extern const Format picture_format;
extern const Format rushhour_csv_format;
extern const Format princeton_format;
extern const Format rushhour_letters_format;
extern const Format tiles_format;

/// In the order in which they are tried.
std::span<const Format* const> all_formats();

/// Has the first of the formats that can read the collection's text do so, and says whether one could. Throws Fault.
bool read_into(LazyCollection& collection, const ReadOptions& options, std::span<const Format* const> formats);

/// Decodes the bytes and has the first of the formats that can read them do so. Throws Fault, and UnknownNotation if
/// none can.
std::shared_ptr<LazyCollection> read_any_format(const QByteArray& bytes, const ReadOptions& options,
                                                std::span<const Format* const> formats = all_formats());

}  // namespace puzzlescope::formats
