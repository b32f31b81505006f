#include "ui/inspect/node_lists.h"

#include "ui/charts/card.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {
namespace {

using Tone = FigureTable::Tone;

/// A first entry, then g, h and f.
FigureTable::Row row_of(const QString& first, const model::NodeView& node, Tone tone) {
    return {{first, {}, tone, {}, first},
            {whole_text(node.g), {}, tone},
            {estimate_text(node.exact_h()), {}, tone},
            {f_text(node), {}, tone}};
}

}  // namespace

NodeLists::NodeLists()
    : successors_title_(new ElidedLabel),
      frontier_title_(new ElidedLabel),
      successors_(new FigureTable(tr("Successors"))),
      frontier_(new FigureTable(tr("Frontier"))) {
    successors_->set_columns({{tr("Step"), {}, 2}, {tr("g")}, {tr("h")}, {tr("f")}, {tr("What became of it"), {}, 3}});
    frontier_->set_columns({{tr("In line"), {}, 1}, {tr("g")}, {tr("h")}, {tr("f")}});
    auto* layout = new WrapLayout(WrapLayout::Rows::even, this);
    layout->add(card_around(successors_, successors_title_), 2, 56 * fontMetrics().averageCharWidth());
    layout->add(card_around(frontier_, frontier_title_), 1, 32 * fontMetrics().averageCharWidth());

    for (FigureTable* table : {successors_, frontier_}) {
        table->setSelectionMode(QAbstractItemView::SingleSelection);
        table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        table->setMinimumHeight(6 * fontMetrics().height());
        connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this, table](const QItemSelection& selection) {
                    if (selection.empty()) return;
                    const auto row = static_cast<std::size_t>(selection.front().top());
                    (table == frontier_ ? successors_ : frontier_)->clearSelection();
                    if (table == frontier_) {
                        emit chosen(frontier_nodes_[row], tr("Number %1 in line").arg(row + 1));
                    } else {
                        emit chosen(successor_nodes_[row].node,
                                    tr("After %1").arg(qt(successor_nodes_[row].step_name)));
                    }
                });
    }
}

void NodeLists::show_frame(const model::Frame& frame, const model::Terms& terms) {
    clear_choice();
    successor_nodes_ = frame.visit.successors;
    for (model::Successor& successor : successor_nodes_) successor.step_name = terms.step(successor.step_name);
    frontier_nodes_ = frame.frontier_head;

    std::vector<FigureTable::Row> rows;
    int kept = 0;
    for (const model::Successor& successor : successor_nodes_) {
        const Tone tone = is_kept(successor.verdict) ? Tone::plain : Tone::muted;
        const QString verdict = tr(std::string(describe(successor.verdict)).c_str());
        kept += is_kept(successor.verdict) ? 1 : 0;
        rows.push_back(row_of(qt(successor.step_name), successor.node, tone));
        rows.back().push_back({verdict, {}, is_kept(successor.verdict) ? Tone::good : tone, {}, verdict});
    }
    successors_title_->setText(frame.visit.is_goal       ? tr("Successors: none, as a goal is not expanded")
                               : frame.visit.number == 0 ? tr("Successors: take a step to expand the start")
                                                         : tr("Successors: %1 of %2 kept").arg(kept).arg(rows.size()));
    successors_->set_rows(std::exchange(rows, {}));

    for (const model::NodeView& node : frontier_nodes_) {
        rows.push_back(row_of(rows.empty() ? tr("next") : whole_text(rows.size() + 1), node, Tone::plain));
    }
    frontier_title_->setText(tr("Frontier: %1 waiting").arg(whole_text(frame.frontier_size)));
    frontier_->set_rows(std::move(rows));
}

void NodeLists::clear_choice() {
    successors_->clearSelection();
    frontier_->clearSelection();
}

}  // namespace puzzlescope::ui
