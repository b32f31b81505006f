// One node of a search on its board, with g, h and f, and the overlays that explain them.
#pragma once

#include <QCheckBox>

#include "core/model/inspect/recorder.h"
#include "ui/boards/board_view.h"
#include "ui/theme/widgets.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class NodePanel final : public QWidget {
    Q_OBJECT

public:
    NodePanel();

    void set_puzzle(const model::PuzzlePtr& puzzle);
    /// Safe to call from any thread, for as long as it is kept.
    [[nodiscard]] model::PieceCells piece_cells() const;

    /// The position alone, until there is a node to show.
    void show_waiting(const model::Position& position, const QString& caption);
    void show_node(const model::NodeView& node, const QString& caption);
    /// Ignored unless the board still shows this position.
    void set_explanation(const model::Position& position, const model::Explanation& explanation);
    void set_heat(const model::Heat& heat);

private:
    void refresh_overlay();

    ElidedLabel* caption_;
    QLabel* values_;
    BoardView* board_;
    QCheckBox* shows_terms_;
    QCheckBox* shows_dead_;
    QCheckBox* shows_heat_;
    Overlay marks_;  ///< All of them, shown or not.
    Errand finding_dead_;
};

}  // namespace puzzlescope::ui
