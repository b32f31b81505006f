// The panel of collections and levels, with its search field.
#pragma once

#include <QWidget>

#include "ui/library/level_painter.h"

class QHBoxLayout;
class QLineEdit;
class QTableView;

namespace puzzlescope::ui {

class LevelList : public QWidget {
    Q_OBJECT

public:
    explicit LevelList(ProgressStore& progress);

    [[nodiscard]] LevelRows& rows() { return rows_; }
    /// Marks a level, opens its shelf and scrolls to it.
    void show_current(const QString& path, std::size_t level);
    void begin_search();

signals:
    void chosen(const puzzlescope::ui::Shelf& shelf, std::size_t level);
    void removed(const QString& path);
    /// The keyboard should go back to the view.
    void finished();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void set_up_table();
    void add_shortcuts();
    void activate(int row);
    void offer_removal(QPoint point);
    /// Returns its row, or -1.
    int mark_current();

    ProgressStore& progress_;
    LevelRows rows_;
    LevelPainter painter_;
    QHBoxLayout* shortcuts_;
    QLineEdit* search_;
    QTableView* table_;
    QString current_path_;
    std::size_t current_level_ = 0;
};

}  // namespace puzzlescope::ui
