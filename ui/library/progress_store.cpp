#include "ui/library/progress_store.h"

namespace puzzlescope::ui {
namespace {

QString file_of(const QString& key) {
    return "progress/" + key + ".json";
}

}  // namespace

const formats::Progress& ProgressStore::known(const model::PuzzlePtr& puzzle) {
    const QString key = formats::content_key(puzzle);
    if (!entries_.contains(key)) read(*puzzle, key);
    return entries_[key].progress;
}

const formats::Progress& ProgressStore::reload(const model::PuzzlePtr& puzzle) {
    const QString key = formats::content_key(puzzle);
    const Entry& entry = entries_[key];
    if (entry.writes_waiting == 0 && !entry.write_failed) read(*puzzle, key);
    return entry.progress;
}

void ProgressStore::read(const model::Puzzle& puzzle, const QString& key) {
    storage_.read(file_of(key), formats::progress_format, [&](formats::StoredFile& file) {
        file.read(
            [&](const QJsonObject& stored) { entries_[key].progress = formats::progress_from_json(puzzle, stored); });
    });
}

void ProgressStore::save(const model::PuzzlePtr& puzzle, formats::ProgressUpdate update) {
    const QString key = formats::content_key(puzzle);
    const bool has_solutions = !update.solutions.empty();
    Entry& entry = entries_[key];
    entry.progress.apply(puzzle->kind(), update);
    if (entry.write_failed) update.solutions = entry.progress.solutions;
    ++entry.writes_waiting;

    const auto merge = [puzzle, update = std::move(update)](formats::StoredFile& file) {
        file.update([&](const QJsonObject& stored) {
            formats::Progress progress = formats::progress_from_json(*puzzle, stored);
            progress.apply(puzzle->kind(), update);
            return formats::progress_to_json(*puzzle, progress);
        });
    };
    storage_.write(file_of(key), formats::progress_format, merge, [&entry](bool worked) {
        --entry.writes_waiting;
        entry.write_failed = !worked;
    });
    if (has_solutions) emit solutions_changed();
}

}  // namespace puzzlescope::ui
