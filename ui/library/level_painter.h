// Paints the level list's rows: headings with their tallies, and levels with a thumbnail, a tick and the best score.
#pragma once

#include <QCache>
#include <QStyledItemDelegate>

#include "ui/library/level_rows.h"
#include "ui/library/progress_store.h"

namespace puzzlescope::ui {

class LevelPainter : public QStyledItemDelegate {
    Q_OBJECT

public:
    LevelPainter(const LevelRows& rows, ProgressStore& progress) : rows_(rows), progress_(progress) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

    void set_current_row(int row) { current_row_ = row; }
    /// To be called when the shelves or the solutions have changed.
    void forget();

private:
    /// All that a level's row shows but its title.
    struct Summary {
        QPixmap thumbnail;
        bool dark = false;
        QString score;
        bool broken = false;
        bool solved = false;
        bool assisted = false;
    };

    void paint_heading(QPainter& painter, const QRect& box, std::size_t shelf) const;
    void paint_level(QPainter& painter, const QRect& box, const QModelIndex& index) const;
    [[nodiscard]] Summary summarise(const model::Level& level, int side, qreal pixel_ratio) const;
    [[nodiscard]] QString tally(const Shelf& shelf) const;

    const LevelRows& rows_;
    ProgressStore& progress_;
    int current_row_ = -1;
    mutable QCache<int, Summary> summaries_{400};
    mutable QHash<QString, QString> tallies_;
};

}  // namespace puzzlescope::ui
