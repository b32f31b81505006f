#include "ui/library/library.h"

#include <algorithm>

#include <QDir>
#include <QFileInfo>

#include "core/formats/goal_file.h"
#include "core/formats/paths.h"
#include "ui/library/census.h"
#include "ui/store/user_folder.h"

namespace puzzlescope::ui {
namespace {

constexpr qsizetype most_recent_files = 12;
constexpr qsizetype most_listed = 500;

/// Builds the level that is asked for, or else the first sound one.
void take_level(Opened& opened, const std::stop_token& stop) {
    const bool takes_any = !opened.index;
    const model::Collection& collection = *opened.collection;
    for (std::size_t index = opened.index.value_or(0); index < collection.size() && !stop.stop_requested(); ++index) {
        model::Level level = collection.level(index);
        const bool is_final = level.puzzle || !takes_any;
        if (is_final || index == 0) {
            opened.index = index;
            opened.level = std::move(level);
        }
        if (is_final) return;
    }
}

/// The first few, as a folder may have some for each of a thousand files.
QString warnings_text(const LibraryEntry& entry) {
    constexpr std::size_t most_shown = 12;
    const std::vector<model::Remark>& warnings = entry.collection->warnings;
    QStringList lines;
    for (std::size_t index = 0; index < std::min(warnings.size(), most_shown); ++index) {
        lines << QString::fromStdString(formats::locate(QFileInfo(entry.path).fileName(), warnings[index]) + '.');
    }
    return lines.join('\n');
}

/// The files and folders that are remembered for the list. Earlier releases kept the folders apart.
QStringList oldest_first(const Settings& state) {
    QStringList paths = state.list("files") + state.list("folders");
    std::reverse(paths.begin(), paths.end());
    return paths;
}

}  // namespace

Library::Library(LevelRows& rows, Storage& storage, Settings& state, ArchivePtr archive)
    : rows_(rows), storage_(storage), state_(state), readings_(storage, "readings"), archive_(std::move(archive)) {}

void Library::restore() {
    for (LibraryEntry& entry : built_in_entries()) rows_.add(std::move(entry));
    const QString path = state_.get("place")["path"].toString();
    const auto index = static_cast<std::size_t>(state_.get("place")["level"].toInteger(1) - 1);
    const std::optional<std::size_t> listed = rows_.find(path);
    const bool is_ours = listed && index < rows_.entry(*listed).collection->size();
    now_ = {rows_.entry(is_ours ? *listed : 0), is_ours ? index : 0};
    now_.level = now_.entry.collection->level(now_.index);
    emit level_changed();
    restore_files(path);
    if (listed || !formats::path_exists(path)) return;
    open(path, index);
    left_path_ = path;
}

void Library::restore_files(const QString& except) {
    const QString copies = storage_.path_of("levels");
    // Before there was a list of files, there were only the recent ones, and the copies that had dropped off those.
    if (state_.get("files").isUndefined()) {
        QStringList files = recent_files();
        for (const QFileInfo& copy : QDir(copies).entryInfoList({"*.json"}, QDir::Files, QDir::Time))
            files << copy.filePath();
        files.removeDuplicates();
        if (!files.empty()) state_.set("files", QJsonArray::fromStringList(files));
    }
    QStringList others = oldest_first(state_);
    others.removeAll(except);
    list_again(restoring_, others);
}

void Library::list_again(Errand& errand, const QStringList& paths) {
    // A file on a drive that is not there today is no fault, and stays remembered.
    errand.start(
        reader_of(paths),
        [this](const Listing& found) {
            for (const LibraryEntry& entry : found.entries) {
                if (!rows_.find(entry.path)) rows_.add(entry);
            }
            if (!found.entries.empty()) rows_.arrange(oldest_first(state_));
        },
        reporting(tr("The collections that were open last time could not be listed: %1")));
}

void Library::list_left_collection() {
    const QString path = std::exchange(left_path_, {});
    if (!path.isEmpty() && opening_.busy()) list_again(relisting_, {path});
}

void Library::cancel() {
    list_left_collection();
    opening_.cancel();
}

std::function<Library::Listing(const std::stop_token&)> Library::reader_of(const QStringList& paths) const {
    std::vector<Origin> origins;
    for (const QString& path : paths) origins.push_back(origin_of(path));
    return [origins, copies = storage_.path_of("levels")](const std::stop_token& stop) {
        Listing found;
        for (const Origin& origin : origins) {
            try {
                const formats::ReadOptions options{.choices = origin.readers_choices(), .stop = stop};
                found.entries.push_back(entry_of(origin.path, formats::read_path(origin.path, options), copies));
            } catch (const formats::ReadError& error) {
                found.faults << QString::fromUtf8(error.what());
            }
        }
        return found;
    };
}

void Library::list(QStringList paths) {
    for (QString& path : paths) path = formats::absolute_path(path);
    listing_.start(
        reader_of(paths),
        [this](const Listing& found) {
            for (const LibraryEntry& entry : found.entries) {
                if (entry.path != now_.entry.path) rows_.add(entry);
                remember(entry);
            }
            rows_.arrange(oldest_first(state_));
            if (!found.faults.empty()) emit warning(found.faults.join('\n'));
        },
        reporting(tr("The other files could not be listed: %1")));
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
    open(path.isEmpty() ? now_.entry.path : path, level);
}

void Library::choose(const QString& option, const QString& value) {
    if (option == "goal-file") return take_goal_from(value);
    Origin origin = origin_of(now_.entry.path);
    const std::size_t boards_before = origin.readers_choices().boards_in_a_level();
    origin.choose(option, value);
    const std::size_t boards_after = origin.readers_choices().boards_in_a_level();

    // Another number of boards to a level numbers the levels anew. In one file the same board can still be found.
    const bool loses_place = boards_before != boards_after && formats::is_folder(now_.entry.path);
    start(std::move(origin), loses_place ? 0 : now_.index * boards_before / boards_after);
}

/// The board is remembered, and not the file, which may change or go.
void Library::take_goal_from(const QString& path) {
    list_left_collection();
    progress_ = std::make_shared<std::atomic<double>>(0);
    opening_.start([path](const std::stop_token& /*stop*/) { return formats::tile_goal_in_file(path); },
                   [this, levels = now_.entry.path](const std::string& goal) {
                       if (now_.entry.path == levels) choose("goal", QString::fromStdString(goal));
                   },
                   [this](const QString& message) { emit trouble(message); });
}

void Library::review_legend() {
    // A folder has no one text to show, so its files go back to being read by themselves.
    if (formats::is_folder(now_.entry.path)) return choose("legend", {});
    start(origin_of(now_.entry.path), now_.index, true);
}

Origin Library::origin_of(const QString& path) const {
    const auto adopted = adopted_.find(path);
    return adopted != adopted_.end() ? adopted->second : Origin{path, {}, readings_.get(path).toObject()};
}

void Library::start(Origin origin, std::optional<std::size_t> level, bool asks_for_legend) {
    if (origin.path != left_path_) list_left_collection();
    progress_ = std::make_shared<std::atomic<double>>(0);
    opening_.start(
        [=, origin = std::move(origin), progress = progress_,
         folder = storage_.path_of("levels")](const std::stop_token& stop) {
            const auto note = [progress](double share) { *progress = share; };
            Opened opened =
                read_origin(origin, {.progress = note, .stop = stop, .asks_for_legend = asks_for_legend}, folder);
            opened.index = level;
            if (opened.collection) take_level(opened, stop);
            return opened;
        },
        [this](const Opened& opened) { opened.grid ? ask_for_legend(opened, *opened.grid) : finish(opened); },
        [this](const QString& message) { emit trouble(message); });
    emit moved_on();
    emit opening_began();
}

void Library::ask_for_legend(const Opened& opened, const formats::UnknownGrid& grid) {
    const auto accept = [this, origin = opened.origin, level = opened.index](const QString& legend) {
        Origin chosen = origin;
        chosen.choose("legend", legend);
        start(std::move(chosen), level);
    };
    emit legend_wanted(opened.origin.make ? tr("Pasted text") : QFileInfo(opened.origin.path).fileName(), grid, accept);
}

void Library::finish(const Opened& opened) {
    const Origin& origin = opened.origin;
    const LibraryEntry entry = entry_of(origin.path, opened.collection, storage_.path_of("levels"));
    turning_.cancel();
    left_path_.clear();
    emit this->opened();
    rows_.add(entry);
    if (origin.make) {
        adopted_[entry.path] = origin;
    } else if (origin.choices != readings_.get(entry.path).toObject()) {
        readings_.set(entry.path, origin.choices);
    }
    remember(entry);
    rows_.arrange(oldest_first(state_));
    if (!entry.collection->warnings.empty()) emit warning(warnings_text(entry));
    if (const std::size_t index = opened.index.value_or(0); index < entry.collection->size()) {
        show({entry, index, opened.level});
    } else {
        emit trouble(
            tr("%1 has no level %2; its last is %3.").arg(entry.path).arg(index + 1).arg(entry.collection->size()));
    }
    if (!opened.complaint.isEmpty()) emit warning(opened.complaint);
}

void Library::remember(const LibraryEntry& entry) {
    if (entry.is_built_in() || !formats::path_exists(entry.path)) return;
    if (!oldest_first(state_).contains(entry.path)) state_.remember("files", entry.path, most_listed);
    if (!formats::is_folder(entry.path)) state_.remember("recent", entry.path, most_recent_files);
    UserFolder::note_file(entry.path);
}

void Library::forget(const QString& path) {
    state_.forget("files", path);
    state_.forget("folders", path);
    if (state_.get("place")["path"] == path) state_.set("place", QJsonObject());
}

std::optional<double> Library::progress() const {
    return opening_.busy() ? std::optional(progress_->load()) : std::nullopt;
}

LevelContext Library::context() const {
    const LibraryEntry& entry = now_.entry;
    const std::optional<std::size_t> listed = rows_.find(entry.path);
    const QString whence = listed ? rows_.distinction(*listed) : QString();
    const QString title = entry.is_lone_level() ? section_title(entry.section()) : entry.title();
    const std::optional<std::size_t> set = entry.set_of(now_.index);
    return {.collection = entry.collection,
            .index = now_.index,
            .level = now_.level,
            .position = {},
            .collection_title = whence.isEmpty() ? title : tr("%1 (%2)").arg(title, whence),
            .level_name = entry.level_name(now_.index),
            .set = set ? entry.collection->sets[*set] : model::Collection::Set{{}, 0, entry.collection->size()}};
}

void Library::show(Spot spot) {
    if (!spot.level.puzzle) {
        const std::string fault = formats::locate(spot.entry.path, spot.level.fault.value_or(model::Remark{}));
        return emit trouble(tr("Level %1 is broken. %2").arg(spot.index + 1).arg(QString::fromStdString(fault)));
    }
    now_ = std::move(spot);
    if (formats::path_exists(now_.entry.path))
        state_.set("place", QJsonObject{{"path", now_.entry.path}, {"level", static_cast<qint64>(now_.index + 1)}});
    emit level_changed();
}

void Library::turn(std::function<std::optional<Spot>(const std::stop_token&)> find) {
    emit moved_on();
    turning_.start(
        std::move(find), [this](std::optional<Spot> spot) { spot ? show(std::move(*spot)) : emit all_solved(); },
        [this](const QString& message) { emit trouble(message); });
    turning_.hurry();
}

void Library::select(const LibraryEntry& entry, std::size_t index) {
    aim_ = {entry, index};
    turn([entry, index](const std::stop_token& /*stop*/) {
        return Spot{entry, index, entry.collection->level(index)};
    });
}

void Library::take_up(const LibraryEntry& entry, std::size_t index, const model::Level& level) {
    turning_.cancel();
    emit moved_on();
    show({entry, index, level});
}

void Library::to_unsolved(const LibraryEntry& entry, std::size_t first) {
    aim_ = {now_.entry, now_.index};
    const bool is_elsewhere = entry.path != now_.entry.path;
    turn([entry, first, is_elsewhere, archive = archive_](const std::stop_token& stop) -> std::optional<Spot> {
        const std::optional<std::size_t> found = next_unsolved(*entry.collection, first, *archive, stop);
        if (!found && !is_elsewhere) return std::nullopt;
        return Spot{entry, found.value_or(first), entry.collection->level(found.value_or(first))};
    });
}

bool Library::advance(Spot& spot, int direction, const std::vector<LibraryEntry>& entries) {
    if (direction > 0 ? spot.index + 1 < spot.entry.collection->size() : spot.index > 0) {
        spot.index = direction > 0 ? spot.index + 1 : spot.index - 1;
        return true;
    }
    const std::ptrdiff_t place =
        std::ranges::find(entries, spot.entry.path, &LibraryEntry::path) - entries.begin() + direction;
    if (place < 0 || place >= std::ssize(entries)) return false;
    spot.entry = entries[static_cast<std::size_t>(place)];
    spot.index = direction > 0 ? 0 : spot.entry.collection->size() - 1;
    return true;
}

void Library::step(int direction) {
    if (!turning_.busy()) aim_ = {now_.entry, now_.index};
    const std::vector<LibraryEntry> entries = rows_.entries_as_listed();
    if (!advance(aim_, direction, entries)) return;
    turn([spot = aim_, direction, entries](const std::stop_token& stop) mutable {
        do {
            spot.level = spot.entry.collection->level(spot.index);
        } while (!spot.level.puzzle && !stop.stop_requested() && advance(spot, direction, entries));
        return spot;
    });
}

}  // namespace puzzlescope::ui
