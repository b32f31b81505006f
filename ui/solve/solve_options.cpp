#include "ui/solve/solve_options.h"

#include "ui/theme/words.h"

namespace puzzlescope::ui {

SolveOptions::SolveOptions(OwnHeuristics& own, Settings& state)
    : state_(state), form_(new QFormLayout(this)), picker_(new SearchPicker(SearchPicker::Use::searching, own, this)) {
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

    limits_->restore(state_.get("solve_limits").toObject());
    connect(picker_, &SearchPicker::changed, this, &SolveOptions::changed);
    connect(limits_, &LimitFields::changed, this, &SolveOptions::remember);
}

void SolveOptions::set_puzzle(const model::Puzzle& puzzle) {
    if (kind_ == &puzzle.kind() && default_metric_ == puzzle.default_metric()) return;
    model::Contender kept = picker_->contender();
    if (kind_ != &puzzle.kind()) kept = {kept.algorithm, {}, kept.weight};
    kind_ = &puzzle.kind();
    default_metric_ = puzzle.default_metric();
    picker_->set(*kind_, kept);
    limits_->set_puzzle(puzzle);
    const QString chosen = state_.get("solve_metrics")[qt(kind_->name)].toString();
    if (const std::optional<model::Metric> metric = model::find_metric(chosen.toStdString())) {
        const QSignalBlocker blocker(limits_);
        limits_->set_metric(*metric);
    }
    emit changed();
}

void SolveOptions::remember() {
    QJsonObject metrics = state_.get("solve_metrics").toObject();
    metrics[qt(kind_->name)] = qt(name_of(chosen_metric()));
    if (chosen_metric() == default_metric_) metrics.remove(qt(kind_->name));
    state_.set("solve_metrics", metrics);
    state_.set("solve_limits", limits_->saved());
    emit changed();
}

QStringList SolveOptions::unusual() const {
    const model::Contender chosen = picker_->contender();
    QStringList words;
    if (chosen.algorithm != search::Algorithm::automatic) words << Words::algorithm(chosen.algorithm);
    if (info_of(chosen.algorithm).weighted) words << tr("weight %1").arg(chosen.weight);
    if (!chosen.heuristic.empty()) words << tr("heuristic %1").arg(qt(chosen.heuristic));
    if (chosen_metric() != default_metric_) words << tr("fewest %1").arg(Words::metric(chosen_metric()));
    return words + limits_->unusual();
}

void SolveOptions::reset() {
    picker_->set(*kind_, {search::Algorithm::automatic});
    form_->setRowVisible(picker_->weight, false);
    limits_->set_metric(default_metric_);
    limits_->restore({});
    emit changed();
}

model::SolveRequest SolveOptions::request() const {
    model::SolveRequest request = request_for(picker_->contender());
    request.metric = limits_->metric();
    request.limits = limits_->limits();
    return request;
}

}  // namespace puzzlescope::ui
