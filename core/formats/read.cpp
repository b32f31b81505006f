#include "core/formats/read.h"

#include "core/formats/files.h"
#include "core/formats/paths.h"
#include "core/formats/text/plain.h"
#include "core/formats/unknown_notation.h"

namespace puzzlescope::formats {
namespace {

model::CollectionPtr refuse_if_useless(const std::shared_ptr<const LazyCollection>& collection) {
    if (collection->size() > 1) return collection;
    if (const std::optional<model::Remark> fault = collection->level(0).fault) throw Fault(fault->line, fault->text);
    return collection;
}

template <class Work>
model::CollectionPtr naming_faults(const QString& file_name, Work work) {
    try {
        return work();
    } catch (const UnknownNotation& unknown) {
        const std::string message = plain_line(locate(file_name, unknown.remark()));
        if (const std::optional<UnknownGrid>& grid = unknown.grid()) throw LegendNeeded(message, *grid);
        throw ReadError(message);
    } catch (const Fault& fault) {
        throw ReadError(plain_line(locate(file_name, fault.remark())));
    } catch (const std::bad_alloc&) {
        throw ReadError(locate(file_name, {0, "there is not enough memory to read it"}));
    }
}

}  // namespace

std::string locate(const QString& file_name, const model::Remark& remark) {
    std::string place = plain_line(file_name.toStdString());
    if (remark.line > 0) place += (place.empty() ? "line " : ":") + std::to_string(remark.line);
    return place.empty() ? remark.text : place + ": " + remark.text;
}

model::CollectionPtr read_bytes(const QByteArray& bytes, const ReadOptions& options) {
    return naming_faults(options.file_name, [&] { return refuse_if_useless(read_any_format(bytes, options)); });
}

model::CollectionPtr read_path(const QString& path, const ReadOptions& options) {
    return naming_faults(path, [&] {
        return is_folder(path) ? read_folder(path, options) : refuse_if_useless(read_file(path, options));
    });
}

model::CollectionPtr read_paths(const QStringList& paths, const ReadOptions& options) {
    if (paths.size() == 1) return read_path(paths.front(), options);
    return naming_faults({}, [&] { return read_files(paths, options); });
}

}  // namespace puzzlescope::formats
