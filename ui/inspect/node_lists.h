// The two lists of a stepped search: the node's successors with what became of each, and the head of the frontier.
#pragma once

#include "core/model/inspect/stepper.h"
#include "core/model/text/terms.h"
#include "ui/charts/figure_table.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

class NodeLists final : public QWidget {
    Q_OBJECT

public:
    NodeLists();

    void show_frame(const model::Frame& frame, const model::Terms& terms = {});
    void clear_choice();

signals:
    void chosen(const puzzlescope::model::NodeView& node, const QString& caption);

private:
    ElidedLabel* successors_title_;
    ElidedLabel* frontier_title_;
    FigureTable* successors_;
    FigureTable* frontier_;
    std::vector<model::Successor> successor_nodes_;
    std::vector<model::NodeView> frontier_nodes_;
};

}  // namespace puzzlescope::ui
