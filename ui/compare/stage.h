// The middle of a card: its board, and its picture of the nodes.
#pragma once

#include "ui/boards/board_view.h"
#include "ui/compare/node_plot.h"

namespace puzzlescope::ui {

/// The two stand one above the other, or side by side where that makes the board larger.
class Stage final : public QWidget {
public:
    /// The button floats in the picture's top right corner.
    explicit Stage(QWidget* button);

    [[nodiscard]] BoardView* board() const { return board_; }
    [[nodiscard]] NodePlot* plot() const { return plot_; }

    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override { return {100, 80}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    BoardView* board_;
    NodePlot* plot_;
    QWidget* button_;
};

}  // namespace puzzlescope::ui
