#include "core/formats/format.h"

#include <array>

#include "core/formats/text/decode.h"
#include "core/formats/text/plain.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

/// Those with the surest marks come first: a program's comments may hold pictures, and any file may hold numbers.
constexpr std::array all_formats{&native_format,  &slc_format,          &python_format,           &lisp_format,
                                 &picture_format, &rushhour_csv_format, &rushhour_letters_format, &tiles_format};

}  // namespace

void Source::reached(const char* place) {
    const auto done = static_cast<std::size_t>(place - text_.data());
    if (done < next_report_) return;
    next_report_ = done + (std::size_t{1} << 18);
    if (options_->stop.stop_requested()) throw ReadCancelled();
    if (options_->progress) options_->progress(static_cast<double>(done) / static_cast<double>(text_.size() + 1));
}

std::shared_ptr<LazyCollection> read_any_format(const QByteArray& bytes, const ReadOptions& options) {
    if (static_cast<std::size_t>(bytes.size()) > model::limits::file_bytes) fail_file_too_large();
    auto collection = std::make_shared<LazyCollection>(decode(bytes), options.tile_goal);
    for (const Format* format : all_formats) {
        Source source(collection->text(), options);
        if (format->recognises(source.text())) format->read(source, *collection);
        if (collection->size() > 0) break;
    }
    collection->title = plain_line(collection->title);
    collection->author = plain_line(collection->author);
    collection->comment = plain_comment(collection->comment);
    return collection;
}

}  // namespace puzzlescope::formats
