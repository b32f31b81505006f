#include "ui/store/archive.h"

#include <QFile>

namespace puzzlescope::ui {

void Archive::add(const QString& key, formats::ProgressUpdate update) {
    const std::lock_guard lock(mutex_);
    ++changes_;
    Updates& waiting = unsaved_[key];
    // A game that has been played on need not be kept, though it still has to replace the one before it.
    for (auto& earlier : waiting) {
        if (!earlier->game || earlier->game->stamp != update.replaces) continue;
        earlier = std::make_shared<formats::ProgressUpdate>(formats::ProgressUpdate{.replaces = earlier->replaces});
    }
    waiting.push_back(std::make_shared<formats::ProgressUpdate>(std::move(update)));
}

std::pair<Archive::Updates, std::uint64_t> Archive::unsaved(const QString& key) const {
    const std::lock_guard lock(mutex_);
    const auto found = unsaved_.find(key);
    return {found != unsaved_.end() ? found->second : Updates(), changes_};
}

/// The changes are taken before the file is read. One that is written in between is then applied twice, and not lost.
Archive::Reading Archive::read(const model::PuzzlePtr& puzzle) const {
    const QString key = formats::content_key(puzzle);
    const auto [updates, changes] = unsaved(key);
    const auto progress = std::make_shared<formats::Progress>();
    formats::StoredFile file(folder_ + file_of(key), formats::progress_format);
    QStringList faults;
    try {
        file.read([&](const QJsonObject& stored) { *progress = formats::progress_from_json(*puzzle, stored); });
        // Writing it anew leaves out its damaged entries, so that they are reported only once.
        if (!progress->faults.empty()) merge(*puzzle, {}, file);
    } catch (const formats::StoreError& error) {
        faults << QString::fromUtf8(error.what());
    }
    for (const auto& update : updates) progress->apply(*puzzle, *update);
    return {progress, changes, file.notices() + faults};
}

formats::Progress Archive::peek(const model::Puzzle& puzzle, const QString& key) const {
    const Updates updates = unsaved(key).first;
    formats::Progress progress;
    try {
        if (QFile file(folder_ + file_of(key)); file.open(QFile::ReadOnly)) {
            const QJsonObject stored = formats::parse_stored(file.readAll(), formats::progress_format);
            progress = formats::progress_from_json(puzzle, stored);
        }
    } catch (const formats::Damaged&) {
        // It is reported when its level is opened.
    }
    for (const auto& update : updates) progress.apply(puzzle, *update);
    return progress;
}

formats::Progress Archive::merge(const model::Puzzle& puzzle, const Updates& updates, formats::StoredFile& file) {
    formats::Progress progress;
    file.update([&](const QJsonObject& stored) {
        progress = formats::progress_from_json(puzzle, stored);
        if (!progress.faults.empty()) file.keep_copy(progress.faults.constFirst());
        for (const auto& update : updates) progress.apply(puzzle, *update);
        return formats::progress_to_json(puzzle, progress);
    });
    return progress;
}

void Archive::write(const model::Puzzle& puzzle, const QString& key, formats::StoredFile& file, Reading& result) {
    const auto [updates, changes] = unsaved(key);
    result = {.progress = nullptr, .changes = changes};
    if (updates.empty()) return;  // They went with an earlier write.

    // A change that is too large would fail for ever, and hold up all that follow it. So it is given up.
    const auto fits = [&](const Updates& some) {
        try {
            result.progress = std::make_shared<formats::Progress>(merge(puzzle, some, file));
            return true;
        } catch (const formats::TooLarge& error) {
            result.notices = QStringList{QString::fromUtf8(error.what())};
            return false;
        }
    };
    try {
        if (!fits(updates)) {
            for (const auto& update : updates) fits({update});
        }
    } catch (const formats::StoreError&) {
        result.progress = std::make_shared<formats::Progress>(peek(puzzle, key));
        throw;
    }
    drop_written(key, updates.size());
}

void Archive::drop_written(const QString& key, std::size_t count) {
    const std::lock_guard lock(mutex_);
    Updates& waiting = unsaved_[key];
    PUZZLESCOPE_ASSERT(count <= waiting.size(), "only the writing thread takes changes off the queue");
    waiting.erase(waiting.begin(), waiting.begin() + static_cast<std::ptrdiff_t>(count));
    if (waiting.empty()) unsaved_.erase(key);
}

}  // namespace puzzlescope::ui
