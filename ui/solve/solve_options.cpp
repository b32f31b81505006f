#include "ui/solve/solve_options.h"

namespace puzzlescope::ui {

SolveOptions::SolveOptions(OwnHeuristics& own)
    : form_(new QFormLayout(this)), picker_(new SearchPicker(SearchPicker::Use::searching, own, this)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(5);
    add_field(*form_, tr("Algorithm"), picker_->algorithm);
    add_field(*form_, tr("Heuristic"), picker_->heuristic);
    add_field(*form_, tr("Weight"), picker_->weight);
    limits_ = new LimitFields(LimitFields::Use::solving, *form_);
    for (int row = 0; row < form_->rowCount(); ++row) {
        QWidget* field = form_->itemAt(row, QFormLayout::FieldRole)->widget();
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        field->setFocusPolicy(Qt::TabFocus);
    }
    for (QAbstractSpinBox* number : findChildren<QAbstractSpinBox*>()) {
        number->setFocusPolicy(Qt::StrongFocus);
        connect(number, &QAbstractSpinBox::editingFinished, this, [this, number] {
            if (number->hasFocus()) emit finished();
        });
    }
    form_->setRowVisible(picker_->weight, false);
    connect(picker_, &SearchPicker::changed, this,
            [this] { form_->setRowVisible(picker_->weight, info_of(picker_->contender().algorithm).weighted); });
}

void SolveOptions::set_puzzle(const model::Puzzle& puzzle) {
    if (kind_ == &puzzle.kind() && default_metric_ == puzzle.default_metric()) return;
    model::Contender kept = picker_->contender();
    if (kind_ != &puzzle.kind()) kept = {kept.algorithm, {}, kept.weight};
    kind_ = &puzzle.kind();
    default_metric_ = puzzle.default_metric();
    picker_->set(*kind_, kept);
    limits_->set_puzzle(puzzle);
}

model::SolveRequest SolveOptions::request() const {
    model::SolveRequest request = request_for(picker_->contender());
    request.metric = limits_->metric();
    request.limits = limits_->limits();
    return request;
}

}  // namespace puzzlescope::ui
