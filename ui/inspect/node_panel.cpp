#include "ui/inspect/node_panel.h"

#include "ui/charts/card.h"
#include "ui/theme/numbers.h"

namespace puzzlescope::ui {

NodePanel::NodePanel()
    : caption_(new ElidedLabel),
      values_(make_label({}, "heading")),
      board_(new BoardView),
      shows_terms_(new QCheckBox(tr("Parts of h"))),
      shows_dead_(new QCheckBox(tr("Dead squares"))),
      shows_heat_(new QCheckBox(tr("Expansions"))) {
    values_->setToolTip(tr("g is the cost so far, h the estimate of the rest, and f what the search orders nodes by"));
    shows_terms_->setToolTip(
        tr("How the heuristic gets its value: what each piece adds, and where it is sent. Among many pieces, point at "
           "one to see its arrow."));
    shows_dead_->setToolTip(tr("Squares from which a piece can never reach its goal"));
    shows_heat_->setToolTip(tr("Where the pieces stood in the nodes expanded so far: the redder, the more often"));
    values_->setMinimumHeight(fontMetrics().height() + 10);
    shows_terms_->setChecked(true);

    QBoxLayout* heading = card_layout(QBoxLayout::LeftToRight);
    heading->addWidget(emphasised(caption_), 1);
    heading->addWidget(values_);
    QBoxLayout* overlays = card_layout(QBoxLayout::LeftToRight);
    overlays->addStretch();
    for (QCheckBox* box : {shows_terms_, shows_dead_, shows_heat_}) {
        box->setFocusPolicy(Qt::TabFocus);
        box->setAccessibleName(box->text());
        overlays->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &NodePanel::refresh_overlay);
    }
    overlays->addStretch();
    QVBoxLayout* layout = make_card(this);
    layout->addLayout(heading);
    layout->addWidget(board_, 1);
    layout->addLayout(overlays);
}

void NodePanel::set_puzzle(const model::PuzzlePtr& puzzle) {
    board_->set_puzzle(puzzle);
    marks_ = {};
    finding_dead_.start([puzzle](const std::stop_token& /*stop*/) { return puzzle->dead_cells(); },
                        [this](std::vector<Cell> cells) {
                            shows_dead_->setEnabled(!cells.empty());
                            marks_.dead = std::move(cells);
                            refresh_overlay();
                        },
                        reporting(tr("The dead squares could not be worked out: %1")));
}

model::PieceCells NodePanel::piece_cells() const {
    return [board = board_->board()](const model::Position& position) { return board->piece_cells(position); };
}

void NodePanel::show_waiting(const model::Position& position, const QString& caption) {
    show_node({.state = position}, caption);
    values_->setText(" ");
    set_heat({});
}

void NodePanel::show_node(const model::NodeView& node, const QString& caption) {
    caption_->setText(caption);
    values_->setText(tr("g %1    h %2    f %3").arg(whole_text(node.g), estimate_text(node.exact_h()), f_text(node)));
    board_->show_position(node.state);
    set_explanation(node.state, {});
}

void NodePanel::set_explanation(const model::Position& position, const model::Explanation& explanation) {
    if (position != board_->position()) return;
    marks_.explanation = explanation;
    refresh_overlay();
}

void NodePanel::set_heat(const model::Heat& heat) {
    std::uint64_t most = 1;
    for (const auto& [cell, count] : heat) most = std::max(most, count);
    marks_.heat.clear();
    for (const auto& [cell, count] : heat) {
        marks_.heat.emplace_back(cell, static_cast<double>(count) / static_cast<double>(most));
    }
    refresh_overlay();
}

void NodePanel::refresh_overlay() {
    Overlay shown;
    if (shows_terms_->isChecked()) shown.explanation = marks_.explanation;
    if (shows_dead_->isChecked()) shown.dead = marks_.dead;
    if (shows_heat_->isChecked()) shown.heat = marks_.heat;
    board_->set_overlay(std::move(shown));
}

}  // namespace puzzlescope::ui
