// Getting plans and pictures into and out of the Play view.
#pragma once

#include <QCoreApplication>

#include "core/model/game.h"

namespace puzzlescope::ui {

class Sharing {
    Q_DECLARE_TR_FUNCTIONS(Sharing)

public:
    struct PastedPlan {
        Plan plan;
        bool from_start = false;  ///< Otherwise it goes on from the position on the board.
        QString fault{};          ///< Set if the plan is legal from neither.
    };

    /// Without a result, the text is not a plan for this level. It may have a heading on its first line.
    static std::optional<PastedPlan> read_plan(const model::Game& game, const QString& text);

    /// Writes the position as SVG if the name ends so, and otherwise as PNG. Throws formats::StoreError.
    static void export_picture(const model::PuzzlePtr& puzzle, const model::Position& position, const QString& path);
    /// Asks where to export the puzzle's start, and returns what to tell the user.
    static QString ask_and_export(QWidget* parent, const model::PuzzlePtr& puzzle);
};

}  // namespace puzzlescope::ui
