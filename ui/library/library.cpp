#include "ui/library/library.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include "core/formats/native.h"

namespace puzzlescope::ui {
namespace {

constexpr qsizetype most_recent_files = 12;
constexpr qsizetype most_folders = 100;

std::optional<std::size_t> first_sound_level(const model::Collection& collection, const std::stop_token& stop) {
    for (std::size_t index = 0; index < collection.size() && !stop.stop_requested(); ++index) {
        if (collection.level(index).puzzle) return index;
    }
    return std::nullopt;
}

}  // namespace

Library::Library(LevelRows& rows, Storage& storage, Settings& state) : rows_(rows), storage_(storage), state_(state) {}

void Library::restore() {
    for (Shelf& shelf : built_in_shelves()) rows_.add(std::move(shelf));
    const QString path = state_.get("place")["path"].toString();
    const auto index = static_cast<std::size_t>(state_.get("place")["level"].toInteger(1) - 1);
    const std::optional<std::size_t> listed = rows_.find(path);
    if (!listed || index >= rows_.shelf(*listed).collection->size() || !show(rows_.shelf(*listed), index))
        show(rows_.shelf(0), 0);
    if (!listed && QFileInfo::exists(path)) open(path, index);

    restoring_.start(
        [folders = state_.list("folders")](const std::stop_token& stop) {
            std::vector<Shelf> shelves;
            for (const QString& folder : folders) {
                try {
                    shelves.push_back({folder, formats::read_path(folder, {.stop = stop})});
                } catch (const formats::ReadError&) {
                    // A folder on a drive that is not there today stays remembered.
                }
            }
            return shelves;
        },
        [this](const std::vector<Shelf>& shelves) {
            for (const Shelf& shelf : shelves) {
                if (!rows_.find(shelf.path)) rows_.add(shelf);
            }
        });
}

void Library::open(const QString& path, std::optional<std::size_t> level) {
    start([path = QFileInfo(path).absoluteFilePath(), level](const formats::ReadOptions& options) {
        return Opened{{path, formats::read_path(path, options)}, level};
    });
}

void Library::adopt(std::function<model::CollectionPtr(const formats::ReadOptions&)> make) {
    start([make = std::move(make), folder = storage_.path_of("levels")](const formats::ReadOptions& options) {
        Opened opened{{tr("New levels"), make(options)}, std::nullopt};
        try {
            const QByteArray bytes = formats::write_native(*opened.shelf.collection);
            const QByteArray name = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(8);
            const QString path = folder + "/new-" + QString::fromLatin1(name) + ".json";
            formats::write_atomically(path, bytes);
            opened.shelf.path = path;
        } catch (const std::runtime_error& error) {
            opened.complaint = tr("These levels are open, but will not be here next time. %1").arg(error.what());
        }
        return opened;
    });
}

void Library::start(std::function<Opened(formats::ReadOptions)> read) {
    progress_ = std::make_shared<std::atomic<double>>(0);
    opening_.start(
        [read = std::move(read), progress = progress_](const std::stop_token& stop) {
            Opened opened = read({.progress = [progress](double share) { *progress = share; }, .stop = stop});
            if (!opened.level) opened.level = first_sound_level(*opened.shelf.collection, stop);
            return opened;
        },
        [this](const Opened& opened) { finish(opened); }, [this](const QString& message) { emit trouble(message); });
    emit opening_began();
}

void Library::finish(const Opened& opened) {
    const Shelf& shelf = opened.shelf;
    rows_.add(shelf);
    if (const QFileInfo file(shelf.path); file.isDir()) {
        state_.remember("folders", shelf.path, most_folders);
    } else if (file.exists()) {
        state_.remember("recent", shelf.path, most_recent_files);
    }
    if (const std::size_t index = opened.level.value_or(0); index < shelf.collection->size()) {
        select(shelf, index);
    } else {
        emit trouble(
            tr("%1 has no level %2; its last is %3.").arg(shelf.path).arg(index + 1).arg(shelf.collection->size()));
    }
    if (!opened.complaint.isEmpty()) emit trouble(opened.complaint);
}

void Library::forget(const QString& path) {
    state_.forget("folders", path);
}

std::optional<double> Library::progress() const {
    return opening_.busy() ? std::optional(progress_->load()) : std::nullopt;
}

bool Library::show(const Shelf& shelf, std::size_t index) {
    model::Level level = shelf.collection->level(index);
    if (!level.puzzle) return false;
    shelf_ = shelf;
    index_ = index;
    level_ = std::move(level);
    emit level_changed();
    return true;
}

void Library::select(const Shelf& shelf, std::size_t index) {
    if (show(shelf, index)) {
        if (QFileInfo::exists(shelf_.path))
            state_.set("place", QJsonObject{{"path", shelf_.path}, {"level", static_cast<qint64>(index + 1)}});
        return;
    }
    const std::string fault =
        formats::locate(shelf.path, shelf.collection->level(index).fault.value_or(model::Remark{}));
    emit trouble(tr("Level %1 is broken. %2").arg(index + 1).arg(QString::fromStdString(fault)));
}

void Library::step(int direction) {
    constexpr int most_skipped = 1000;
    const auto shelves = static_cast<std::ptrdiff_t>(rows_.shelf_count());
    auto place = static_cast<std::ptrdiff_t>(rows_.find(shelf_.path).value_or(rows_.shelf_count()));
    Shelf shelf = shelf_;
    auto index = static_cast<std::ptrdiff_t>(index_);
    for (int skipped = 0; skipped < most_skipped; ++skipped) {
        index += direction;
        if (index < 0 || index >= std::ssize(*shelf.collection)) {
            place += direction;
            if (place < 0 || place >= shelves) return;
            shelf = rows_.shelf(static_cast<std::size_t>(place));
            index = direction > 0 ? 0 : std::ssize(*shelf.collection) - 1;
        }
        if (shelf.collection->level(static_cast<std::size_t>(index)).puzzle) break;
    }
    select(shelf, static_cast<std::size_t>(index));
}

}  // namespace puzzlescope::ui
