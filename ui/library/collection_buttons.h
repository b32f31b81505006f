// The pictures above the level list. One open collection fills the list, so each of our own has one that leads to it.
#pragma once

#include <QButtonGroup>
#include <QWidget>

#include "ui/library/library_entry.h"

namespace puzzlescope::ui {

class CollectionButtons final : public QWidget {
    Q_OBJECT

public:
    CollectionButtons();

    /// Does nothing if the collection has a button already.
    void add(const LibraryEntry& entry);
    /// Lights the button of the collection with this path, if it has one, and no other.
    void mark_current(const QString& path);

signals:
    void chosen(const puzzlescope::ui::LibraryEntry& entry);

protected:
    void changeEvent(QEvent* event) override;

private:
    void size_icons();

    QButtonGroup buttons_;
    QStringList paths_;  ///< By the buttons' ids.
    QString current_path_;
};

}  // namespace puzzlescope::ui
