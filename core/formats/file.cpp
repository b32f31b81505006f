// Reads one file from disk.
#include <QFileInfo>

#include "core/formats/files.h"
#include "core/formats/paths.h"
#include "core/formats/stored_solution.h"
#include "core/formats/text/decode.h"
#include "core/formats/text/scan.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

QByteArray load(const QString& path) {
    constexpr auto most = static_cast<qint64>(model::limits::file_bytes);
    QFile file;
    if (const std::string reason = open_path(file, path); !reason.empty())
        throw Fault(0, "cannot be opened: " + reason);
    if (file.size() > most) fail_file_too_large();
    // A pipe has no size, and may have no end.
    QByteArray bytes = file.read(file.size());
    for (QByteArray piece; !(piece = file.read(1 << 16)).isEmpty(); bytes += piece) {
        if (bytes.size() + piece.size() > most) fail_file_too_large();
    }
    if (file.error() != QFile::NoError) throw Fault(0, "cannot be read: " + file.errorString().toStdString());
    return bytes;
}

Builder solution_from(const QString& path) {
    try {
        std::string text = decode(load(path));
        std::erase(text, '\n');
        return [text](model::Level& level, const Choices& /*choices*/) {
            if (!trim(text).empty()) SolutionStore(level).add("", text, 0);
        };
    } catch (const Fault& fault) {
        return [text = locate(path, fault.remark())](model::Level& level, const Choices& /*choices*/) {
            level.warnings.push_back({0, text});
        };
    }
}

}  // namespace

std::shared_ptr<LazyCollection> read_file(const QString& path, ReadOptions options) {
    options.file_name = path;
    std::shared_ptr<LazyCollection> collection = read_any_format(load(path), options);
    const QFileInfo file(path);
    const QString solution = file.path() + '/' + file.completeBaseName() + ".sol";
    if (collection->size() == 1 && file.suffix() != "sol" && path_exists(solution) && !is_folder(solution)) {
        collection->amend(0, solution_from(solution));
    }
    return collection;
}

}  // namespace puzzlescope::formats
