#include "ui/store/progress_store.h"

#include "ui/theme/numbers.h"

namespace puzzlescope::ui {

Record Record::of(const model::Puzzle& puzzle, const formats::Progress& progress) {
    using Among = formats::Progress::Among;
    const model::Metric metric = puzzle.default_metric();
    if (const formats::SavedSolution* unassisted = progress.best(metric, Among::unassisted))
        return {Standing::unassisted, unassisted->score.in(metric)};
    const formats::SavedSolution* helped = progress.best(metric, Among::not_incidental);
    return helped != nullptr ? Record{Standing::helped, helped->score.in(metric)} : Record();
}

ProgressStore::ProgressStore(Storage& storage)
    : storage_(storage), archive_(std::make_shared<Archive>(storage.path_of({}))) {
    constexpr int pause_milliseconds = 60;
    inbox_pause_.setSingleShot(true);
    inbox_pause_.setInterval(pause_milliseconds);
    connect(&inbox_pause_, &QTimer::timeout, this, &ProgressStore::empty_inbox);

    const auto take_plans = [this] {
        if (!inbox_pause_.isActive()) empty_inbox();
    };
    inbox_ = std::make_shared<PlanInbox>(
        [this, take_plans] { QMetaObject::invokeMethod(this, take_plans, Qt::QueuedConnection); });
}

ProgressStore::~ProgressStore() {
    inbox_->close();
    empty_inbox();
}

void ProgressStore::save(const model::PuzzlePtr& puzzle, formats::ProgressUpdate update) {
    const QString key = formats::content_key(puzzle);
    archive_->add(key, std::move(update));
    const auto reading = std::make_shared<Archive::Reading>();
    storage_.write(
        Archive::file_of(key), formats::progress_format,
        [archive = archive_, puzzle, key, reading](formats::StoredFile& file) {
            archive->write(*puzzle, key, file, *reading);
        },
        [this, puzzle, key, reading] { announce(*puzzle, key, *reading); });
}

void ProgressStore::flush() {
    emit flushing();
    empty_inbox();
    storage_.retry();
}

void ProgressStore::empty_inbox() {
    for (PlanInbox::Found& found : inbox_->take()) {
        if (found.unsaved_steps > 0) {
            emit storage_.trouble(tr("The solver found a plan of %1 moves, which is not saved: the limit is %2.")
                                      .arg(whole_text(found.unsaved_steps), whole_text(model::limits::plan_steps)));
            continue;
        }
        save(found.puzzle, std::move(found.update));
        inbox_pause_.start();
    }
}

void ProgressStore::announce(const model::Puzzle& puzzle, const QString& key, const Archive::Reading& reading) {
    for (const QString& notice : reading.notices) emit storage_.trouble(notice);
    if (!reading.progress) return;
    emit changed(key, reading);

    const Record record = Record::of(puzzle, *reading.progress);
    const auto [known, is_new] = records_.try_emplace(key, record);
    const bool differs = std::exchange(known->second, record) != record;
    if (is_new || differs) emit record_changed(key, record);
}

}  // namespace puzzlescope::ui
