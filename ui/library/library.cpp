#include "ui/library/library.h"

#include <QFileInfo>

#include "core/formats/paths.h"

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

/// The first few, as a folder may have some for each of a thousand files.
QString warnings_text(const Shelf& shelf) {
    constexpr std::size_t most_shown = 12;
    const std::vector<model::Remark>& warnings = shelf.collection->warnings;
    QStringList lines;
    for (std::size_t index = 0; index < std::min(warnings.size(), most_shown); ++index) {
        lines << QString::fromStdString(formats::locate(QFileInfo(shelf.path).fileName(), warnings[index]) + '.');
    }
    return lines.join('\n');
}

}  // namespace

Library::Library(LevelRows& rows, Storage& storage, Settings& state)
    : rows_(rows), storage_(storage), state_(state), readings_(storage, "readings") {}

void Library::restore() {
    for (Shelf& shelf : built_in_shelves()) rows_.add(std::move(shelf));
    const QString path = state_.get("place")["path"].toString();
    const auto index = static_cast<std::size_t>(state_.get("place")["level"].toInteger(1) - 1);
    const std::optional<std::size_t> listed = rows_.find(path);
    if (!listed || index >= rows_.shelf(*listed).collection->size() || !show(rows_.shelf(*listed), index))
        show(rows_.shelf(0), 0);
    if (!listed && formats::path_exists(path)) open(path, index);

    std::vector<Origin> folders;
    for (const QString& folder : state_.list("folders")) folders.push_back(origin_of(folder));
    restoring_.start(
        [folders](const std::stop_token& stop) {
            std::vector<Shelf> shelves;
            for (const Origin& folder : folders) {
                try {
                    shelves.push_back(
                        {folder.path,
                         formats::read_path(folder.path, {.choices = folder.readers_choices(), .stop = stop})});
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
    const QString file = formats::absolute_path(path);
    adopted_.erase(file);  // Our copy may have been edited since, and is now a file like any other.
    start(origin_of(file), level);
}

void Library::adopt(std::function<model::CollectionPtr(const formats::ReadOptions&)> make) {
    start({{}, std::move(make)}, std::nullopt);
}

void Library::reopen(std::size_t level) {
    const QString path = state_.get("place")["path"].toString();
    open(path.isEmpty() ? shelf_.path : path, level);
}

void Library::choose(const QString& option, const QString& value) {
    Origin origin = origin_of(shelf_.path);
    // Taking the boards in pairs, or ceasing to, numbers the levels anew.
    const bool was_paired = origin.choices.value(option) == "second-board";
    const bool is_paired = value == "second-board";
    origin.choose(option, value);
    const std::size_t in_file = is_paired ? index_ / 2 : index_ * 2;
    start(std::move(origin), was_paired == is_paired ? index_ : formats::is_folder(shelf_.path) ? 0 : in_file);
}

void Library::review_legend() {
    // A folder has no one text to show, so its files go back to being read by themselves.
    if (formats::is_folder(shelf_.path)) return choose("legend", {});
    start(origin_of(shelf_.path), index_, true);
}

Origin Library::origin_of(const QString& path) const {
    const auto adopted = adopted_.find(path);
    return adopted != adopted_.end() ? adopted->second : Origin{path, {}, readings_.get(path).toObject()};
}

void Library::start(Origin origin, std::optional<std::size_t> level, bool asks_for_legend) {
    progress_ = std::make_shared<std::atomic<double>>(0);
    opening_.start(
        [=, origin = std::move(origin), progress = progress_,
         folder = storage_.path_of("levels")](const std::stop_token& stop) {
            const auto note = [progress](double share) { *progress = share; };
            Opened opened =
                read_origin(origin, {.progress = note, .stop = stop, .asks_for_legend = asks_for_legend}, folder);
            opened.level = level || !opened.collection ? level : first_sound_level(*opened.collection, stop);
            return opened;
        },
        [this](const Opened& opened) { opened.grid ? ask_for_legend(opened, *opened.grid) : finish(opened); },
        [this](const QString& message) { emit trouble(message); });
    emit opening_began();
}

void Library::ask_for_legend(const Opened& opened, const formats::UnknownGrid& grid) {
    const auto accept = [this, origin = opened.origin, level = opened.level](const QString& legend) {
        Origin chosen = origin;
        chosen.choose("legend", legend);
        start(std::move(chosen), level);
    };
    // This stays on show if the user gives no legend.
    if (!opened.complaint.isEmpty()) emit trouble(opened.complaint);
    emit legend_wanted(opened.origin.make ? tr("Pasted text") : QFileInfo(opened.origin.path).fileName(), grid, accept);
}

void Library::finish(const Opened& opened) {
    const Origin& origin = opened.origin;
    const Shelf shelf{origin.path, opened.collection};
    rows_.add(shelf);
    if (origin.make) {
        adopted_[shelf.path] = origin;
    } else if (origin.choices != readings_.get(shelf.path).toObject()) {
        readings_.set(shelf.path, origin.choices);
    }
    if (formats::is_folder(shelf.path)) {
        state_.remember("folders", shelf.path, most_folders);
    } else if (!shelf.is_built_in() && formats::path_exists(shelf.path)) {
        state_.remember("recent", shelf.path, most_recent_files);
    }
    if (!shelf.collection->warnings.empty()) emit trouble(warnings_text(shelf));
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
        if (formats::path_exists(shelf_.path))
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
