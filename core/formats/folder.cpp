// Reads a folder, or several files, as one collection.
#include <QDir>

#include "core/formats/files.h"
#include "core/formats/paths.h"
#include "core/formats/text/decode.h"
#include "core/formats/text/plain.h"
#include "core/formats/text/scan.h"
#include "core/formats/unknown_notation.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

class Folder final : public model::Collection {
public:
    /// `file_name` is for messages.
    void add(const QString& file_name, model::CollectionPtr levels) {
        if (levels->size() == 0) return;
        if (size_ + levels->size() > model::limits::levels) fail_too_many_levels(0);
        for (const model::Remark& warning : levels->warnings) warnings.push_back({0, locate(file_name, warning)});
        const std::string name = plain_line(QFileInfo(QDir::cleanPath(file_name)).completeBaseName().toStdString());
        parts_.push_back({size_, file_name, name, std::move(levels)});
        size_ += parts_.back().levels->size();
    }

    /// A file of several levels is a set. So is a run of one-level files whose names differ only in their last number.
    void find_sets() {
        std::vector<Set> runs;
        for (const Part& part : parts_) {
            const std::size_t size = part.levels->size();
            const std::string name =
                size > 1 ? part.name : part.name.substr(0, part.name.find_last_not_of("0123456789") + 1);
            const bool goes_on =
                size == 1 && part.first > 0 && part_of(part.first - 1).levels->size() == 1 && runs.back().title == name;
            if (!goes_on) runs.push_back({name, part.first});
            runs.back().size += size;
        }
        for (Set& run : runs) {
            run.title.resize(run.size > 1 ? run.title.find_last_not_of(" _-.") + 1 : 0);
            if (!run.title.empty() || sets.empty() || !sets.back().title.empty())
                sets.push_back({run.title, run.first});
            sets.back().size += run.size;
        }
        if (sets.size() == 1) sets.clear();
    }

    [[nodiscard]] std::size_t size() const override { return size_; }

    [[nodiscard]] model::Level level(std::size_t index) const override {
        const Part& part = part_of(index);
        model::Level level = part.levels->level(index - part.first);
        level.title = title_of(index);
        if (level.author.empty()) level.author = part.levels->author;
        if (level.fault) level.fault = {0, locate(part.file_name, *level.fault)};
        for (model::Remark& warning : level.warnings) warning = {0, locate(part.file_name, warning)};
        return level;
    }

    /// Titles such as "1" recur from file to file, so each begins with its file's name.
    [[nodiscard]] std::string title_of(std::size_t index) const override {
        const Part& part = part_of(index);
        const std::string own = part.levels->title_of(index - part.first);
        if (part.levels->size() == 1 && (own.empty() || to_int(own) || own == part.name)) return part.name;
        return part.name + ": " + (own.empty() ? std::to_string(index - part.first + 1) : own);
    }

private:
    struct Part {
        std::size_t first;
        QString file_name;
        std::string name;
        model::CollectionPtr levels;
    };

    [[nodiscard]] const Part& part_of(std::size_t index) const {
        return *std::prev(std::ranges::upper_bound(parts_, index, {}, &Part::first));
    }

    std::vector<Part> parts_;
    std::size_t size_ = 0;
};

/// The name with its numbers padded to one width. QCollator's numeric mode does nothing in the C locale.
QString natural_key(const QString& name) {
    QString key;
    QString digits;
    for (const QChar letter : name.toCaseFolded() + u' ') {
        if (letter.isDigit()) {
            digits += letter;
            continue;
        }
        if (!digits.isEmpty()) key += std::exchange(digits, {}).rightJustified(20, u'0');
        key += letter;
    }
    return key;
}

QByteArray head_of(const QFileInfo& info) {
    QFile file;
    return open_path(file, info.filePath()).empty() ? file.read(1024) : QByteArray();
}

/// Spares reading the whole of a picture or an archive.
bool starts_as_text(const QFileInfo& file) {
    try {
        return !decode(head_of(file)).empty();
    } catch (const Fault&) {
        return false;
    }
}

bool is_named_as_levels(const QFileInfo& file) {
    return QStringList{"sok", "xsb", "slc"}.contains(file.suffix(), Qt::CaseInsensitive);
}

/// In other files, what looks like a broken level is more likely something else.
bool is_named_as_data(const QFileInfo& file) {
    return is_named_as_levels(file) ||
           QStringList{"txt", "csv", "json", "lsp"}.contains(file.suffix(), Qt::CaseInsensitive);
}

std::vector<QFileInfo> candidates_in(const QString& folder) {
    // Names that differ only in case or in zeros have one natural key, and the name itself decides between them.
    std::map<std::pair<QString, QString>, QFileInfo> sorted;
    std::uintmax_t bytes = 0;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(system_path(folder), error)) {
        const QFileInfo file(path_from_system(entry.path()));
        if (!entry.is_regular_file(error) || file.fileName().startsWith('.') || file.suffix() == "sol") continue;
        if (!is_named_as_levels(file) && !starts_as_text(file)) continue;
        sorted.emplace(std::pair(natural_key(file.fileName()), file.fileName()), file);
        if (const std::uintmax_t size = entry.file_size(error); !error) bytes += size;
    }
    if (bytes > model::limits::file_bytes) {
        throw Fault(0, "the folder's files are past the limit of 256 MB in all; open them one at a time");
    }
    std::vector<QFileInfo> files;
    files.reserve(sorted.size());
    for (const auto& entry : sorted) files.push_back(entry.second);
    return files;
}

model::CollectionPtr one_broken_level(const Fault& fault) {
    auto list = std::make_shared<model::LevelList>();
    list->levels.push_back({.fault = {{fault.remark().line, plain_line(fault.what())}}});
    return list;
}

/// An unreadable file is one broken level if it is meant to hold levels, and otherwise nothing.
model::CollectionPtr levels_in(const QFileInfo& file, const ReadOptions& options) {
    try {
        model::CollectionPtr levels = read_file(file.filePath(), options);
        if (is_named_as_data(file) || !levels->level(0).fault) return levels;
    } catch (const Fault& fault) {
        const auto* unknown = dynamic_cast<const UnknownNotation*>(&fault);
        const bool has_grid = unknown != nullptr && unknown->grid() && is_named_as_data(file);
        if (has_grid || is_named_as_levels(file) || head_of(file).contains("\"puzzlescope/")) {
            return one_broken_level(fault);
        }
    }
    return std::make_shared<model::LevelList>();
}

/// The options for one of several files, whose progress is a part of the whole. Throws ReadCancelled.
ReadOptions for_part(const ReadOptions& options, std::size_t done, std::size_t parts) {
    if (options.stop.stop_requested()) throw ReadCancelled();
    ReadOptions each = options;
    each.progress = [&options, done, parts](double share) {
        if (options.progress) options.progress((static_cast<double>(done) + share) / static_cast<double>(parts));
    };
    return each;
}

}  // namespace

model::CollectionPtr read_folder(const QString& path, const ReadOptions& options) {
    auto folder = std::make_shared<Folder>();
    const QString top = absolute_path(path);
    folder->title = plain_line(QFileInfo(top).fileName().toStdString());
    // A game's own folder keeps its levels one step down.
    for (const char* place : {".", "maps", "levels"}) {
        const std::vector<QFileInfo> files = candidates_in(top + '/' + place);
        for (std::size_t done = 0; done < files.size(); ++done) {
            folder->add(files[done].fileName(), levels_in(files[done], for_part(options, done, files.size())));
        }
        if (folder->size() == 0) continue;
        folder->find_sets();
        return folder;
    }
    throw Fault(0, "no level was found in any file of this folder; the folders inside it are not searched");
}

model::CollectionPtr read_files(const QStringList& paths, const ReadOptions& options) {
    auto all = std::make_shared<Folder>();
    std::size_t done = 0;
    for (const QString& path : paths) {
        const ReadOptions each = for_part(options, done++, static_cast<std::size_t>(paths.size()));
        model::CollectionPtr levels;
        try {
            levels = is_folder(path) ? read_folder(path, each) : read_file(path, each);
        } catch (const Fault& fault) {
            levels = one_broken_level(fault);
        }
        all->add(path, std::move(levels));
    }
    return all;
}

}  // namespace puzzlescope::formats
