#include "ui/solve/solve_options.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

#include "ui/theme/words.h"

namespace puzzlescope::ui {

SolveOptions::SolveOptions()
    : algorithm_(new QComboBox),
      heuristic_(new QComboBox),
      weight_(new QDoubleSpinBox),
      metric_(new QComboBox),
      seconds_(new QDoubleSpinBox),
      megabytes_(new QSpinBox),
      threads_(new QSpinBox) {
    const model::SolveRequest defaults;
    for (const search::AlgorithmInfo& info : search::algorithms) algorithm_->addItem(qt(info.title));
    algorithm_->setMaxVisibleItems(algorithm_->count());
    weight_->setRange(0, 1000);
    weight_->setSingleStep(0.5);
    weight_->setValue(defaults.settings.weight);
    seconds_->setRange(0.1, 86'400);
    seconds_->setDecimals(1);
    seconds_->setSuffix(tr(" s"));
    seconds_->setValue(defaults.limits.seconds);
    const auto half_the_memory = static_cast<int>(defaults.limits.memory_bytes >> 20);
    megabytes_->setRange(1, half_the_memory * 2);
    megabytes_->setSingleStep(256);
    megabytes_->setSuffix(tr(" MB"));
    megabytes_->setValue(half_the_memory);
    threads_->setRange(1, defaults.limits.threads);
    threads_->setValue(defaults.limits.threads);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(5);
    const auto add = [&](const QString& name, QWidget* field) {
        field->setAccessibleName(name);
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        field->setFocusPolicy(Qt::TabFocus);
        form->addRow(name, field);
    };
    add(tr("Algorithm"), algorithm_);
    add(tr("Heuristic"), heuristic_);
    add(tr("Weight"), weight_);
    add(tr("Metric"), metric_);
    add(tr("Time"), seconds_);
    add(tr("Memory"), megabytes_);
    add(tr("Threads"), threads_);
    for (QAbstractSpinBox* number : findChildren<QAbstractSpinBox*>()) {
        number->setFocusPolicy(Qt::StrongFocus);
        connect(number, &QAbstractSpinBox::editingFinished, this, [this, number] {
            if (number->hasFocus()) emit finished();
        });
    }
    connect(algorithm_, &QComboBox::currentIndexChanged, this, &SolveOptions::enable_what_applies);
    enable_what_applies();
}

void SolveOptions::set_puzzle(const model::Puzzle& puzzle) {
    if (kind_ == &puzzle.kind() && default_metric_ == puzzle.default_metric()) return;
    kind_ = &puzzle.kind();
    default_metric_ = puzzle.default_metric();
    heuristic_->clear();
    for (const model::HeuristicInfo& info : kind_->heuristics) {
        heuristic_->addItem(qt(info.name));
        heuristic_->setItemData(heuristic_->count() - 1, qt(info.summary), Qt::ToolTipRole);
    }
    heuristic_->setCurrentText(qt(kind_->strongest_admissible(default_metric_).name));
    metric_->clear();
    for (const model::Metric metric : kind_->metrics.list())
        metric_->addItem(Words::metric(metric), static_cast<int>(metric));
    metric_->setCurrentIndex(metric_->findData(static_cast<int>(default_metric_)));
    metric_->setEnabled(metric_->count() > 1);
}

void SolveOptions::enable_what_applies() {
    const search::AlgorithmInfo& info = search::algorithms[static_cast<std::size_t>(algorithm_->currentIndex())];
    heuristic_->setEnabled(info.informed && info.algorithm != search::Algorithm::automatic);
    weight_->setEnabled(info.weighted);
}

model::SolveRequest SolveOptions::request() const {
    seconds_->interpretText();
    megabytes_->interpretText();
    weight_->interpretText();
    return {
        .settings = {.algorithm = static_cast<search::Algorithm>(algorithm_->currentIndex()),
                     .weight = weight_->value()},
        .limits = {seconds_->value(), static_cast<std::size_t>(megabytes_->value()) << 20, threads_->value()},
        .heuristic = heuristic_->isEnabledTo(this) ? heuristic_->currentText().toStdString() : "",
        .metric = static_cast<model::Metric>(metric_->currentData().toInt()),
    };
}

}  // namespace puzzlescope::ui
