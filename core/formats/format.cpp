#include "core/formats/format.h"

#include <array>

#include "core/formats/leftovers.h"
#include "core/formats/text/decode.h"
#include "core/formats/text/plain.h"
#include "core/formats/unknown_notation.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

void leave_only_plain_text(model::Collection& collection) {
    collection.title = plain_line(collection.title);
    collection.author = plain_line(collection.author);
    collection.comment = plain_comment(collection.comment);
    for (model::Remark& warning : collection.warnings) warning.text = plain_line(warning.text);
    std::ranges::stable_sort(collection.warnings, {}, &model::Remark::line);
}

}  // namespace

void Source::reached(const char* place) {
    const auto done = static_cast<std::size_t>(place - text_.data());
    if (done < next_report_) return;
    next_report_ = done + (std::size_t{1} << 18);
    if (options_->stop.stop_requested()) throw ReadCancelled();
    if (options_->progress) options_->progress(static_cast<double>(done) / static_cast<double>(text_.size() + 1));
}

std::span<const Format* const> all_formats() {
    // Those with the surest marks come first: a program's comments may hold pictures, and any file may hold numbers.
    static constexpr std::array formats{&native_format,       &slc_format,          &python_format,
                                        &pddl_format,         &puzzlescript_format, &lists_format,
                                        &legend_format,       &toronto_format,      &picture_format,
                                        &rushhour_csv_format, &princeton_format,    &rushhour_letters_format,
                                        &tiles_format};
    return formats;
}

bool read_into(LazyCollection& collection, const ReadOptions& options, std::span<const Format* const> formats) {
    for (const Format* format : formats) {
        Source source(collection.text(), options);
        if (!format->recognises(source)) continue;
        format->read(source, collection);
        if (collection.is_credible()) return true;
        collection.clear();
    }
    return false;
}

std::shared_ptr<LazyCollection> read_any_format(const QByteArray& bytes, const ReadOptions& options,
                                                std::span<const Format* const> formats) {
    if (static_cast<std::size_t>(bytes.size()) > model::limits::file_bytes) fail_file_too_large();
    Decoded decoded = decode_with_doubts(bytes);
    auto collection = std::make_shared<LazyCollection>(std::move(decoded.text), options.choices);
    if (options.asks_for_legend) throw UnknownNotation::of_grid(collection->text());
    if (!read_into(*collection, options, formats)) throw UnknownNotation::of(collection->text());
    settle_leftovers(*collection);
    if (decoded.doubtful_line > 0) {
        collection->warnings.push_back({decoded.doubtful_line,
                                        "the code page is not known, and is read as Windows-1252, so titles may be "
                                        "garbled; save the file as UTF-8"});
    }
    leave_only_plain_text(*collection);
    return collection;
}

}  // namespace puzzlescope::formats
