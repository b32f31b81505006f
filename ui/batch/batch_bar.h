// The strip that follows the work on a whole collection, with the dialogs that start it and save what it found.
#pragma once

#include <QWidget>

#include "ui/batch/batch.h"

class QLabel;
class QProgressBar;
class QPushButton;

namespace puzzlescope::ui {

/// It takes no room until there is something to show.
class BatchBar final : public QWidget {
    Q_OBJECT

public:
    explicit BatchBar(ProgressStore& store);

    /// `set` is one of the collection's, which the dialog then offers first.
    void ask_to_start(const LibraryEntry& entry, std::optional<std::size_t> set);
    void ask_to_save(const LibraryEntry& entry, const model::Collection::Set& levels);

    [[nodiscard]] const Batch& batch() const { return batch_; }

signals:
    /// Empty once it no longer matters.
    void trouble(const QString& message);
    void status(const QString& message);

private:
    void refresh();
    void save(const LibraryEntry& entry, const model::Collection::Set& levels, const QString& path);

    ProgressStore& store_;
    Batch batch_;
    Errand looking_;
    ErrandGroup saving_;

    QLabel* words_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QPushButton* save_;
    QPushButton* dismiss_;
};

}  // namespace puzzlescope::ui
