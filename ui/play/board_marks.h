// What Play draws over the board: dead squares, the pieces that lose the game, and a hint.
#pragma once

#include "ui/boards/overlay.h"
#include "ui/play/coach.h"

namespace puzzlescope::ui {

class BoardMarks final : public QObject {
    Q_OBJECT

public:
    void set_puzzle(model::PuzzlePtr puzzle);
    /// They are found on a worker, and only once they are wanted.
    void set_shows_dead_squares(bool shows);
    [[nodiscard]] bool is_busy() const { return finding_.busy(); }

    [[nodiscard]] Overlay overlay(const Board& board, const model::Position& position, const Selection& selection,
                                  const Coach& coach) const;

signals:
    void changed();
    /// Dead squares have just been switched on, and there are none to show.
    void found_no_dead_squares();

private:
    void find_dead_squares(bool was_asked);
    void mark_hint(Overlay& overlay, const Board& board, model::Position position, const Coach& coach) const;

    model::PuzzlePtr puzzle_;
    bool shows_dead_squares_ = false;
    std::vector<Cell> dead_;
    Errand finding_;
};

/// The piece that a stride pushes, and where it goes. Empty if it pushes none.
std::vector<Cell> pushed_cells(const Board& board, const Stride& stride);

}  // namespace puzzlescope::ui
