// Keeps the editor's unsaved level on disk, so that a logout or a crash does not lose it.
#pragma once

#include <memory>

#include <QLockFile>

#include "ui/store/settings.h"

namespace puzzlescope::ui {

/// Each window has an entry of its own, and holds a lock on it while it is open.
class DraftKeeper {
public:
    /// Takes over an entry whose window has gone, if there is one.
    DraftKeeper(Storage& storage, Settings& unsaved);

    /// Empty if there is none.
    [[nodiscard]] QJsonObject kept() const { return unsaved_.get(key_).toObject(); }
    void keep(const QJsonObject& draft);
    void drop() { unsaved_.unset(key_); }

private:
    bool claim(const QString& key);

    Storage& storage_;
    Settings& unsaved_;
    QString key_;
    std::unique_ptr<QLockFile> lock_;
};

}  // namespace puzzlescope::ui
