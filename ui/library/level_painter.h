// Paints the level list's rows: headings with their tallies, and levels with a thumbnail, marks and the best score.
#pragma once

#include <QStyledItemDelegate>

#include "ui/library/census.h"
#include "ui/library/level_cards.h"
#include "ui/library/level_rows.h"

namespace puzzlescope::ui {

/// It paints what is known, and never waits for more.
class LevelPainter : public QStyledItemDelegate {
    Q_OBJECT

public:
    LevelPainter(const LevelRows& rows, Census& census, LevelCards& cards)
        : rows_(rows), census_(census), cards_(cards) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    /// Shows a level's marks in words.
    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& index) override;
    static int row_height(const QFontMetrics& metrics);
    void set_current_row(int row) { current_row_ = row; }
    /// The row that Enter in the search field leads to.
    void set_offered_row(int row) { offered_row_ = row; }
    /// For a heading: "4/30", or "4+/2,500" while the count goes on.
    [[nodiscard]] QString tally(const LevelRows::Place& place) const;

    /// What the marks on a level's row mean, as far as they are known yet.
    [[nodiscard]] QStringList marks(const LevelRows::Place& place, const QWidget& view) const;

private:
    [[nodiscard]] const LevelCards::Card* card_at(const LevelRows::Place& place, const QWidget& view) const;
    /// Under the heading of a collection or a set. Without a value if they are not being counted.
    [[nodiscard]] std::optional<Census::Tally> count_solved(const LevelRows::Place& heading) const;
    void paint_heading(QPainter& painter, const QRect& box, const QModelIndex& index, bool is_inner) const;
    void paint_level(QPainter& painter, const QRect& box, const QModelIndex& index, const QWidget& view) const;

    const LevelRows& rows_;
    Census& census_;
    LevelCards& cards_;
    int current_row_ = -1;
    int offered_row_ = -1;
};

}  // namespace puzzlescope::ui
