// Reading and using the lists beside the Play board.
#pragma once

#include <QAbstractItemView>
#include <QInputDialog>

#include "tests/ui/support/window.h"

namespace puzzlescope::test {

/// Turns to the list of games, and reads it as Window::table() does.
inline QString games(Window& window) {
    window.click("Games");
    return window.table("Games");
}

/// One cell of a visible list, with the note under it.
inline QString spoken_cell(Window& window, const QString& list, int row, int column) {
    return window.find<QAbstractItemView>(list).model()->index(row, column).data(Qt::AccessibleTextRole).toString();
}

inline void choose_row(Window& window, const QString& list, int row) {
    QCoreApplication::processEvents();
    auto& view = window.find<QAbstractItemView>(list);
    const QModelIndex cell = view.model()->index(row, 0);
    view.scrollTo(cell);
    window.click(*view.viewport(), view.visualRect(cell).center());
}

/// Answers the question that is open. Without a name, the one on offer stays.
inline void give_name(Window& window, const QString& name) {
    auto& dialog = window.find<QInputDialog>();
    if (!name.isEmpty()) dialog.setTextValue(name);
    dialog.accept();
    window.activate();
    window.settle();
}

}  // namespace puzzlescope::test
