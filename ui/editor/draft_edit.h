// One undoable step in the editor, as data. A draft may be no level yet, so what is kept of it is the level that it
// began as, and these.
#pragma once

#include <QJsonObject>
#include <QLineF>

#include "ui/boards/draft.h"

namespace puzzlescope::ui {

/// Tools and properties go by their names, which a later version must therefore go on knowing.
struct DraftEdit {
    enum class Kind : std::uint8_t { tool_or_property, rotate, mirror, move };

    QString name{};
    QList<QLineF> uses{};  ///< Of a tool, each from one point to another.
    int value = 0;         ///< Of a property, if there are no uses.
    Kind kind = Kind::tool_or_property;
    QRect area{};  ///< The cells that are moved.
    QPoint shift{};

    /// What does not fit the draft is passed over.
    void apply_to(Draft& draft) const;

    [[nodiscard]] QJsonObject to_json() const;
    static DraftEdit from_json(const QJsonObject& json);
};

}  // namespace puzzlescope::ui
