#include "ui/compare/options_button.h"

#include <QMenu>
#include <QWidgetAction>

#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

OptionsButton::OptionsButton(const QString& time_label, const QString& memory_label)
    : QPushButton(tr("Options")), metric_(new QComboBox), seconds_(new QDoubleSpinBox), megabytes_(new QSpinBox) {
    setFocusPolicy(Qt::TabFocus);
    set_role(this, "menu");
    auto* fields = new QWidget;
    form_ = new QFormLayout(fields);
    setMenu(new QMenu(this));
    auto* holder = new QWidgetAction(menu());
    holder->setDefaultWidget(fields);
    menu()->addAction(holder);

    seconds_->setObjectName("time");
    seconds_->setRange(0.1, 86'400);
    seconds_->setDecimals(1);
    seconds_->setValue(10);
    seconds_->setSuffix(tr(" s"));
    const auto half_of_machine = static_cast<int>(search::default_memory_limit() >> 20);
    megabytes_->setRange(8, 2 * half_of_machine);
    megabytes_->setValue(half_of_machine);
    megabytes_->setKeyboardTracking(false);
    megabytes_->setSingleStep(256);
    megabytes_->setSuffix(tr(" MB"));
    add_row(tr("Cost counted in"), metric_);
    add_row(time_label, seconds_);
    add_row(memory_label, megabytes_);
    connect(metric_, &QComboBox::currentIndexChanged, this, &OptionsButton::metric_changed);
    connect(megabytes_, &QSpinBox::valueChanged, this, &OptionsButton::memory_changed);
}

void OptionsButton::add_row(const QString& label, QWidget* field) {
    field->setAccessibleName(label);
    form_->addRow(label, field);
}

void OptionsButton::set_puzzle(const model::Puzzle& puzzle) {
    const QSignalBlocker blocker(metric_);
    metric_->clear();
    for (const model::Metric metric : puzzle.kind().metrics.list()) {
        metric_->addItem(Words::metric(metric), static_cast<int>(metric));
    }
    metric_->setCurrentIndex(metric_->findData(static_cast<int>(puzzle.default_metric())));
    metric_->setEnabled(metric_->count() > 1);
}

model::Metric OptionsButton::metric() const {
    return static_cast<model::Metric>(metric_->currentData().toInt());
}

search::Limits OptionsButton::limits() const {
    return {.seconds = seconds_->value(), .memory_bytes = static_cast<std::size_t>(megabytes_->value()) << 20};
}

}  // namespace puzzlescope::ui
