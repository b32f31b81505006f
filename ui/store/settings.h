// Named values that outlast the program. Each is saved by itself, so two windows keep each other's.
#pragma once

#include <QJsonArray>

#include "ui/store/storage.h"

namespace puzzlescope::ui {

class Settings {
public:
    /// The file is NAME.json, in the format puzzlescope-NAME/1.
    Settings(Storage& storage, const QString& name)
        : storage_(storage), file_(name + ".json"), format_("puzzlescope-" + name + "/1") {
        storage_.read(file_, format_, [&](formats::StoredFile& file) {
            file.read([&](const QJsonObject& stored) { values_ = stored; });
        });
    }

    /// Undefined if it has never been set.
    [[nodiscard]] QJsonValue get(const QString& key) const { return values_.value(key); }
    [[nodiscard]] QStringList list(const QString& key) const { return get(key).toVariant().toStringList(); }

    void set(const QString& key, const QJsonValue& value) {
        if (get(key) != value) change(key, [value](const QJsonValue&) { return value; });
    }

    void unset(const QString& key) { set(key, QJsonValue::Undefined); }
    [[nodiscard]] QStringList keys() const { return values_.keys(); }

    /// Puts an entry at the head of a list, which keeps its `most` latest.
    void remember(const QString& key, const QString& entry, qsizetype most) {
        change(key, [entry, most](const QJsonValue& old) {
            return QJsonArray::fromStringList((QStringList{entry} + without(old, entry)).mid(0, most));
        });
    }

    void forget(const QString& key, const QString& entry) {
        change(key, [entry](const QJsonValue& old) { return QJsonArray::fromStringList(without(old, entry)); });
    }

private:
    static QStringList without(const QJsonValue& list, const QString& entry) {
        QStringList entries = list.toVariant().toStringList();
        entries.removeAll(entry);
        return entries;
    }

    /// The edit is made twice: to the value here, and to whatever the file holds when its turn comes.
    void change(const QString& key, const std::function<QJsonValue(const QJsonValue&)>& edit) {
        values_.insert(key, edit(get(key)));
        storage_.write(file_, format_, [key, edit](formats::StoredFile& file) {
            file.update([&](QJsonObject stored) {
                stored.insert(key, edit(stored.value(key)));
                return stored;
            });
        });
    }

    Storage& storage_;
    QString file_;
    QString format_;
    QJsonObject values_;
};

}  // namespace puzzlescope::ui
