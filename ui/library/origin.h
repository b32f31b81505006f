// Where a collection comes from and how it is to be read; and the reading of it, which is done on a worker.
#pragma once

#include <QJsonObject>

#include "core/formats/read.h"
#include "ui/library/library_entry.h"

namespace puzzlescope::ui {

struct Origin {
    QString path;  ///< Empty for levels that have no file yet.
    /// Set for levels that are pasted or generated. The file is then only our copy of what this gives.
    std::function<model::CollectionPtr(const formats::ReadOptions&)> make{};
    QJsonObject choices{};  ///< The readers' options, by name.

    /// Without a value, the option is unset.
    void choose(const QString& option, const QString& value);
    /// One that this version cannot take is passed over.
    [[nodiscard]] formats::Choices readers_choices() const;
};

struct Opened {
    Origin origin;  ///< With the path of the copy, and without choices that had to be dropped.
    model::CollectionPtr collection{};
    std::optional<formats::UnknownGrid> grid{};  ///< In place of a collection, where a legend is needed.
    std::optional<std::size_t> index{};
    model::Level level{};  ///< At that index, if there is one.
    QString complaint{};
};

/// For the level list. A file in `copies_folder` goes by a name that says what is in it.
LibraryEntry entry_of(const QString& path, const model::CollectionPtr& collection, const QString& copies_folder);

/// Levels that have no file are given one in `copies_folder`. Throws formats::ReadError.
Opened read_origin(Origin origin, formats::ReadOptions options, const QString& copies_folder);

}  // namespace puzzlescope::ui
