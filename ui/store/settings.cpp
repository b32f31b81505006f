#include "ui/store/settings.h"

#include <mutex>

namespace puzzlescope::ui {
namespace {

QStringList without(const QJsonValue& list, const QString& entry) {
    QStringList entries = list.toVariant().toStringList();
    entries.removeAll(entry);
    return entries;
}

}  // namespace

/// The edits that have not reached the file. They stay until a write works.
class Settings::UnsavedEdits {
public:
    void add(const QString& key, const Edit& edit) {
        const std::lock_guard lock(mutex_);
        edits_.emplace_back(key, edit);
    }

    /// For the writing thread.
    void write(formats::StoredFile& file) {
        std::unique_lock lock(mutex_);
        const std::vector<std::pair<QString, Edit>> taken = edits_;
        lock.unlock();
        if (taken.empty()) return;  // They went with an earlier write.

        file.update([&](QJsonObject stored) {
            for (const auto& [key, edit] : taken) stored.insert(key, edit(stored.value(key)));
            return stored;
        });
        lock.lock();
        edits_.erase(edits_.begin(), edits_.begin() + std::ssize(taken));
    }

private:
    std::mutex mutex_;
    std::vector<std::pair<QString, Edit>> edits_;
};

Settings::Settings(Storage& storage, const QString& name)
    : storage_(storage),
      file_(name + ".json"),
      format_("puzzlescope-" + name + "/1"),
      unsaved_(std::make_shared<UnsavedEdits>()) {
    storage_.read(file_, format_,
                  [&](formats::StoredFile& file) { file.read([&](const QJsonObject& stored) { values_ = stored; }); });
}

void Settings::set(const QString& key, const QJsonValue& value) {
    if (get(key) != value) change(key, [value](const QJsonValue&) { return value; });
}

void Settings::remember(const QString& key, const QString& entry, qsizetype most) {
    change(key, [entry, most](const QJsonValue& old) {
        const QStringList entries = QStringList{entry} + without(old, entry);
        return QJsonArray::fromStringList(entries.mid(0, most));
    });
}

void Settings::forget(const QString& key, const QString& entry) {
    change(key, [entry](const QJsonValue& old) { return QJsonArray::fromStringList(without(old, entry)); });
}

/// The edit is made twice: to the value here, and to whatever the file holds when its turn comes.
void Settings::change(const QString& key, const Edit& edit) {
    values_.insert(key, edit(get(key)));
    unsaved_->add(key, edit);
    storage_.write(file_, format_, [unsaved = unsaved_](formats::StoredFile& file) { unsaved->write(file); });
}

}  // namespace puzzlescope::ui
