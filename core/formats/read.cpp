#include "core/formats/read.h"

#include <array>

#include <QFile>

#include "core/formats/format.h"
#include "core/formats/text/decode.h"
#include "core/formats/text/plain.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

/// In the order in which they are asked.
constexpr std::array all_formats{&native_format};

model::CollectionPtr read_collection(const QByteArray& bytes, const ReadOptions& options) {
    auto collection = std::make_shared<LazyCollection>(decode(bytes), options.tile_goal);
    Source source(collection->text(), options);
    for (const Format* format : all_formats) {
        if (!format->recognises(source.text())) continue;
        format->read(source, *collection);
        break;
    }
    if (collection->size() == 0) throw Fault(0, "no level was found");
    return collection;
}

}  // namespace

void Source::reached(const char* place) {
    const auto done = static_cast<std::size_t>(place - text_.data());
    if (done < next_report_) return;
    next_report_ = done + (std::size_t{1} << 18);
    if (options_->stop.stop_requested()) throw ReadCancelled();
    if (options_->progress) options_->progress(static_cast<double>(done) / static_cast<double>(text_.size() + 1));
}

std::string locate(const QString& file_name, const model::Remark& remark) {
    std::string place = plain_line(file_name.toStdString());
    if (remark.line > 0) place += (place.empty() ? "line " : ":") + std::to_string(remark.line);
    return place.empty() ? remark.text : place + ": " + remark.text;
}

model::CollectionPtr read_bytes(const QByteArray& bytes, const ReadOptions& options) {
    try {
        return read_collection(bytes, options);
    } catch (const Fault& fault) {
        throw ReadError(plain_line(locate(options.file_name, fault.remark())));
    }
}

model::CollectionPtr read_path(const QString& path, const ReadOptions& options) {
    ReadOptions named = options;
    named.file_name = path;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) throw ReadError(locate(path, {0, file.errorString().toStdString()}));
    return read_bytes(file.readAll(), named);
}

}  // namespace puzzlescope::formats
