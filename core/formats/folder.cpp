// Reads a folder as one collection.
#include <QDir>

#include "core/formats/files.h"
#include "core/formats/text/decode.h"
#include "core/formats/text/plain.h"
#include "core/formats/text/scan.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

class Folder final : public model::Collection {
public:
    void add(const QFileInfo& file, model::CollectionPtr levels) {
        if (levels->size() == 0) return;
        if (size_ + levels->size() > model::limits::levels) fail_too_many_levels(0);
        parts_.push_back(
            {size_, file.fileName(), plain_line(file.completeBaseName().toStdString()), std::move(levels)});
        size_ += parts_.back().levels->size();
    }

    [[nodiscard]] std::size_t size() const override { return size_; }

    [[nodiscard]] model::Level level(std::size_t index) const override {
        const Part& part = part_of(index);
        model::Level level = part.levels->level(index - part.first);
        level.title = title_of(index);
        if (level.author.empty()) level.author = part.levels->author;
        if (level.fault) level.fault = {0, locate(part.file_name, *level.fault)};
        for (model::Remark& warning : level.warnings) {
            warning = {0, is_goal_note(warning) ? warning.text : locate(part.file_name, warning)};
        }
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

/// Spares reading the whole of a picture or an archive.
bool starts_as_text(const QFileInfo& info) {
    QFile file(info.filePath());
    try {
        return file.open(QIODevice::ReadOnly) && !decode(file.read(1024)).empty();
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

std::vector<QFileInfo> candidates_in(const QDir& folder) {
    std::multimap<QString, QFileInfo> sorted;
    qint64 bytes = 0;
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files, QDir::Name)) {
        if (file.suffix() == "sol" || !(is_named_as_levels(file) || starts_as_text(file))) continue;
        sorted.emplace(natural_key(file.fileName()), file);
        bytes += file.size();
    }
    if (bytes > static_cast<qint64>(model::limits::file_bytes)) {
        throw Fault(0, "the folder's files are past the limit of 256 MB in all; open them one at a time");
    }
    std::vector<QFileInfo> files;
    for (const auto& entry : sorted) files.push_back(entry.second);
    return files;
}

/// An unreadable file is one broken level if it is meant to hold levels, and otherwise nothing.
model::CollectionPtr levels_in(const QFileInfo& file, const ReadOptions& options) {
    auto unreadable = std::make_shared<model::LevelList>();
    try {
        model::CollectionPtr levels = read_file(file.filePath(), options);
        if (levels->size() == 0) throw Fault(0, "no level was found");
        if (is_named_as_data(file) || !levels->level(0).fault) return levels;
    } catch (const Fault& fault) {
        QFile content(file.filePath());
        const bool is_native = content.open(QIODevice::ReadOnly) && content.read(1024).contains("\"puzzlescope/");
        if (is_native || is_named_as_levels(file)) {
            unreadable->levels.push_back({.fault = {{fault.remark().line, plain_line(fault.what())}}});
        }
    }
    return unreadable;
}

}  // namespace

model::CollectionPtr read_folder(const QString& path, const ReadOptions& options) {
    auto folder = std::make_shared<Folder>();
    const QDir top(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    folder->title = plain_line(top.dirName().toStdString());
    // A game's own folder keeps its levels one step down.
    for (const char* place : {".", "maps", "levels"}) {
        const std::vector<QFileInfo> files = candidates_in(top.filePath(place));
        for (std::size_t done = 0; done < files.size(); ++done) {
            if (options.stop.stop_requested()) throw ReadCancelled();
            ReadOptions each = options;
            each.progress = [&](double share) {
                if (!options.progress) return;
                options.progress((static_cast<double>(done) + share) / static_cast<double>(files.size()));
            };
            folder->add(files[done], levels_in(files[done], each));
        }
        if (folder->size() > 0) return folder;
    }
    throw Fault(0, "no level was found in any file of this folder; the folders inside it are not searched");
}

}  // namespace puzzlescope::formats
