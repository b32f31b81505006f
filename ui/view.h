// The base of the window's views: Play, Compare, Inspect, Edit and Check.
#pragma once

#include <QWidget>

#include "core/model/level.h"
#include "ui/command.h"

namespace puzzlescope::ui {

struct LevelContext {
    model::CollectionPtr collection;
    std::size_t index = 0;
    model::Level level;        ///< Never a broken one.
    model::Position position;  ///< What the Play board shows.
    QString collection_title{};
    QString level_name{};          ///< Its title, or for one titled "12", "Sasquatch 12".
    model::Collection::Set set{};  ///< The levels among which it is counted. Untitled if they are the whole collection.
};

/// A view holds the keyboard focus itself, and takes it back at any click that no field wants.
class View : public QWidget {
    Q_OBJECT

public:
    View() { setFocusPolicy(Qt::StrongFocus); }

    /// Called when the view is about to be shown with another level or position than it had.
    virtual void set_level(const LevelContext& context) = 0;

    /// A menu entry and its shortcut work only while the current view can do it.
    [[nodiscard]] virtual bool can(Command /*command*/) const { return false; }
    virtual void perform(Command /*command*/) {}

    /// The line at the foot of the window: what this view is for, and its keys.
    [[nodiscard]] virtual QString help_line() const = 0;

    /// Where F6 stops after the view itself: parts that have controls in them. Without any, it stops at the first
    /// control.
    [[nodiscard]] virtual QWidgetList panes() const { return {}; }
    /// Asked before the window closes. A view with unsaved work asks the user.
    virtual bool may_close() { return true; }

signals:
    /// What can() or help_line() answer may have changed.
    void changed();
    /// A passing message for the foot of the window.
    void status(const QString& message);
};

}  // namespace puzzlescope::ui
