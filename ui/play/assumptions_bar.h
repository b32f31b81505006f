// What the level's file left unsaid, above the board, with a way to change whatever can be changed.
#pragma once

#include <QWidget>

#include "core/model/level.h"

class QGridLayout;

namespace puzzlescope::ui {

/// It takes no room for a level that assumes nothing.
class AssumptionsBar : public QWidget {
    Q_OBJECT

public:
    AssumptionsBar();

    void show_level(const model::Level& level);

signals:
    /// An option of the readers, or "goal-file" with a path. The value is empty for the reading that holds when none is
    /// chosen.
    void chosen(const QString& option, const QString& value);
    void legend_wanted();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* make_control(const model::Assumption& assumption);
    void ask_for_goal_file();
    void add_row(const QString& text, QWidget* control);

    QGridLayout* rows_;
    int row_count_ = 0;
    bool is_in_doubt_ = false;  ///< Something points to another reading.
};

}  // namespace puzzlescope::ui
