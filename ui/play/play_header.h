// Above the board: the level's title, where it is from, and the game's counters.
#pragma once

#include "ui/view.h"

class QLabel;

namespace puzzlescope::ui {

class PlayHeader final : public QWidget {
    Q_OBJECT

public:
    PlayHeader();

    void show_level(const LevelContext& context);
    void show_counters(const QString& rich_text);

private:
    QLabel* title_;
    QLabel* credit_;
    QLabel* counters_;
};

}  // namespace puzzlescope::ui
