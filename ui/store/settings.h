// Named values that outlast the program. Each is saved by itself, so two windows keep each other's.
#pragma once

#include <memory>

#include <QJsonArray>

#include "ui/store/storage.h"

namespace puzzlescope::ui {

class Settings {
public:
    /// The file is NAME.json, in the format puzzlescope-NAME/1.
    Settings(Storage& storage, const QString& name);

    /// Undefined if it has never been set.
    [[nodiscard]] QJsonValue get(const QString& key) const { return values_.value(key); }
    [[nodiscard]] QStringList list(const QString& key) const { return get(key).toVariant().toStringList(); }
    [[nodiscard]] QStringList keys() const { return values_.keys(); }

    void set(const QString& key, const QJsonValue& value);
    void unset(const QString& key) { set(key, QJsonValue::Undefined); }
    /// Puts an entry at the head of a list, which keeps its `most` latest.
    void remember(const QString& key, const QString& entry, qsizetype most);
    void forget(const QString& key, const QString& entry);

private:
    using Edit = std::function<QJsonValue(const QJsonValue&)>;
    class UnsavedEdits;

    void change(const QString& key, const Edit& edit);

    Storage& storage_;
    QString file_;
    QString format_;
    QJsonObject values_;
    std::shared_ptr<UnsavedEdits> unsaved_;
};

}  // namespace puzzlescope::ui
