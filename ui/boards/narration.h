// The words that boards share in describing themselves to a screen reader.
#pragma once

#include <span>

#include <QCoreApplication>

#include "core/puzzles/sokoban/rules.h"
#include "ui/boards/orientation.h"

namespace puzzlescope::ui {

class Narration {
    Q_DECLARE_TR_FUNCTIONS(Narration)

public:
    /// "column 3, row 1", counted from 1.
    static QString place(Cell cell);
    /// "7 columns by 5 rows."
    static QString size(int columns, int rows);
    /// "Up: wall; right: box; ...", where `piece` is what stands on the squares in `pieces`.
    static QString surroundings(const Grid& grid, Square walker, std::span<const Square> pieces, const QString& piece);
    /// How many boxes are stored, and the loose boxes and the free storage that are nearest to the walker.
    static QString storage(const sokoban::Rules& rules, Square walker, std::span<const Square> boxes);
    /// Descriptions are of the level as it is written, so this says what the keys do there while the board is turned.
    static QString turned_keys(Orientation orientation);

private:
    static QString nearest(std::vector<Cell> cells, Cell from);
};

}  // namespace puzzlescope::ui
