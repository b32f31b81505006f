#include "ui/compare/stage.h"

namespace puzzlescope::ui {

Stage::Stage(QWidget* button) : board_(new BoardView), plot_(new NodePlot), button_(button) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    for (QWidget* part : std::initializer_list<QWidget*>{board_, plot_, button_}) part->setParent(this);
}

void Stage::resizeEvent(QResizeEvent* /*event*/) {
    constexpr double board_share = 0.52;
    constexpr int gap = 4;
    const bool is_wide = width() > height() * 3 / 2;
    if (is_wide) {
        const int across = std::min(width() / 2, height() * 5 / 4);
        board_->setGeometry(0, 0, across, height());
        plot_->setGeometry(rect().adjusted(across + gap, 0, 0, 0));
    } else {
        const int down = std::min(qRound(height() * board_share), width() * 5 / 4);
        board_->setGeometry(0, 0, width(), down);
        plot_->setGeometry(rect().adjusted(0, down + gap, 0, 0));
    }
    button_->move(plot_->geometry().right() - button_->width() + 1, plot_->y());
}

}  // namespace puzzlescope::ui
