#include "ui/store/progress_store.h"

#include <QFile>

namespace puzzlescope::ui {
namespace {

QString file_of(const QString& key) {
    return "progress/" + key + ".json";
}

}  // namespace

Record Record::of(const model::Puzzle& puzzle, const formats::Progress& progress) {
    using Among = formats::Progress::Among;
    const model::Metric metric = puzzle.default_metric();
    if (const formats::SavedSolution* own = progress.best(metric, Among::unassisted))
        return {Standing::own, own->score.in(metric)};
    const formats::SavedSolution* helped = progress.best(metric, Among::not_incidental);
    return helped != nullptr ? Record{Standing::helped, helped->score.in(metric)} : Record();
}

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
            progress =
                formats::progress_from_json(puzzle, formats::parse_stored(file.readAll(), formats::progress_format));
        }
    } catch (const formats::Damaged&) {
        // It is reported when its level is opened.
    }
    for (const auto& update : updates) progress.apply(puzzle, *update);
    return progress;
}

void Archive::write(const model::Puzzle& puzzle, const QString& key, formats::StoredFile& file, Reading& result) {
    const std::pair<Updates, std::uint64_t> taken = unsaved(key);
    if (taken.first.empty()) return;  // They went with an earlier write.
    const auto progress = std::make_shared<formats::Progress>();
    try {
        file.update([&](const QJsonObject& stored) {
            *progress = formats::progress_from_json(puzzle, stored);
            for (const auto& update : taken.first) progress->apply(puzzle, *update);
            return formats::progress_to_json(puzzle, *progress);
        });
    } catch (const formats::StoreError&) {
        result = {std::make_shared<formats::Progress>(peek(puzzle, key)), taken.second};
        throw;
    }
    result = {progress, taken.second};
    const std::lock_guard lock(mutex_);
    Updates& waiting = unsaved_[key];
    waiting.erase(waiting.begin(), waiting.begin() + std::ssize(taken.first));
    if (waiting.empty()) unsaved_.erase(key);
}

ProgressStore::ProgressStore(Storage& storage)
    : storage_(storage), archive_(std::make_shared<Archive>(storage.path_of({}))) {}

ProgressStore::~ProgressStore() {
    for (const auto& [key, puzzle] : failed_) write(puzzle, key);
}

void ProgressStore::save(const model::PuzzlePtr& puzzle, formats::ProgressUpdate update) {
    const QString key = formats::content_key(puzzle);
    archive_->add(key, std::move(update));
    failed_[key] = puzzle;
    for (const auto& [each_key, each_puzzle] : std::exchange(failed_, {})) write(each_puzzle, each_key);
}

void ProgressStore::write(const model::PuzzlePtr& puzzle, const QString& key) {
    struct Outcome {
        Archive::Reading reading;
        bool worked = false;
    };
    const auto outcome = std::make_shared<Outcome>();
    ++writes_waiting_;
    storage_.write(
        file_of(key), formats::progress_format,
        [archive = archive_, puzzle, key, outcome](formats::StoredFile& file) {
            archive->write(*puzzle, key, file, outcome->reading);
            outcome->worked = true;
        },
        [this, puzzle, key, outcome] {
            --writes_waiting_;
            if (!outcome->worked) failed_[key] = puzzle;
            if (!outcome->reading.progress) return;
            emit changed(key, outcome->reading);
            const Record record = Record::of(*puzzle, *outcome->reading.progress);
            const auto [known, is_new] = records_.try_emplace(key, record);
            if (std::exchange(known->second, record) != record || is_new) emit record_changed(key, record);
        });
}

}  // namespace puzzlescope::ui
