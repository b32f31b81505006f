// The keys of every command. Menus, tooltips and help all take them from here.
#pragma once

#include <QKeySequence>

#include "ui/command.h"
#include "ui/common/platform.h"

namespace puzzlescope::ui {

/// At least one, and the first is the one to show. On macOS, Qt's Ctrl is the Command key.
QList<QKeySequence> shortcuts_of(Command command, Platform platform = this_platform);

/// The first, as this system writes it: "Ctrl+H", "⌘I".
QString key_name(Command command);
/// All of them, with commas between.
QString key_names(Command command);
/// "Show the next move (Ctrl+H)".
QString with_key(const QString& text, Command command);

}  // namespace puzzlescope::ui
