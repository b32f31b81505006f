#include "ui/inspect/fault_panel.h"

#include "ui/charts/card.h"
#include "ui/charts/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

FaultPanel::FaultPanel()
    : title_(new ElidedLabel),
      switch_(make_button({})),
      board_(new BoardView),
      after_(new BoardView),
      words_(make_paragraph()) {
    after_->setAccessibleName(tr("The board after the step"));
    QBoxLayout* boards = card_layout(QBoxLayout::LeftToRight);
    boards->addWidget(board_, 1);
    boards->addWidget(after_, 1);
    QVBoxLayout* layout = make_card(this);
    layout->setSpacing(8);
    layout->addWidget(emphasised(title_));
    layout->addLayout(boards, 1);
    layout->addWidget(words_);
    layout->addWidget(switch_, 0, Qt::AlignLeft);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(switch_, &QPushButton::clicked, this,
            [this] { shows_overestimate_ ? show_inconsistency() : show_overestimate(); });
}

void FaultPanel::show_start(const model::PuzzlePtr& puzzle, const model::Position& start, const QString& title,
                            const QString& words) {
    board_->set_puzzle(puzzle);
    after_->set_puzzle(puzzle);
    title_->setText(title);
    switch_->hide();
    show_position(start, {}, words);
}

void FaultPanel::show_faults(const model::Audit& audit, model::Metric metric) {
    overestimate_ = audit.overestimate;
    inconsistency_ = audit.inconsistency;
    metric_ = metric;
    switch_->setVisible(overestimate_ && inconsistency_);
    overestimate_ ? show_overestimate() : show_inconsistency();
}

void FaultPanel::show_overestimate() {
    shows_overestimate_ = true;
    title_->setText(tr("Where it overestimates"));
    switch_->setText(tr("Show where it is inconsistent"));
    const QString form = overestimate_->exact ? tr("Here h is %1, but the goal is only %2 away.")
                                              : tr("Here h is %1, but the goal is at most %2 away.");
    show_position(overestimate_->position, overestimate_->explanation,
                  form.arg(estimate_text(overestimate_->h), Words::cost(overestimate_->distance, metric_)));
}

void FaultPanel::show_inconsistency() {
    shows_overestimate_ = false;
    title_->setText(tr("Where it is inconsistent"));
    switch_->setText(tr("Show where it overestimates"));
    const model::Inconsistency& fault = *inconsistency_;
    const QString h = estimate_text(fault.h);
    if (fault.step.empty())
        return show_position(fault.position, fault.explanation, tr("This is a goal, but h is %1.").arg(h));
    show_position(fault.position, fault.explanation,
                  tr("One step, %1, takes h from %2 on the left to %3 on the right. A step may lower it by 1 at most.")
                      .arg(qt(fault.step), h, estimate_text(fault.successor_h)));
    after_->show_position(fault.successor);
    after_->set_overlay({.explanation = fault.successor_explanation});
    after_->show();
}

void FaultPanel::show_position(const model::Position& position, const model::Explanation& explanation,
                               const QString& words) {
    board_->show_position(position);
    board_->set_overlay({.explanation = explanation});
    after_->hide();
    words_->setText(words);
}

}  // namespace puzzlescope::ui
