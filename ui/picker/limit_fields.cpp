#include "ui/picker/limit_fields.h"

#include <utility>

#include "core/model/solve.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

LimitFields::LimitFields(Use use, QFormLayout& form)
    : QObject(&form),
      metric_(new QComboBox),
      seconds_(new QDoubleSpinBox),
      budget_(new QSpinBox),
      megabytes_(new QSpinBox),
      threads_(new QSpinBox) {
    const search::Limits usual = model::SolveRequest().limits;
    seconds_->setObjectName("time");
    seconds_->setRange(0.1, 86'400);
    seconds_->setDecimals(1);
    seconds_->setSuffix(tr(" s"));
    seconds_->setKeyboardTracking(false);
    budget_->setObjectName("budget");
    budget_->setRange(0, std::numeric_limits<int>::max());
    budget_->setSingleStep(10'000);
    budget_->setGroupSeparatorShown(true);
    budget_->setSpecialValueText(tr("no limit"));
    budget_->setKeyboardTracking(false);
    const auto half_of_machine = static_cast<int>(usual.memory_bytes >> 20);
    megabytes_->setRange(1, 2 * half_of_machine);
    megabytes_->setSingleStep(256);
    megabytes_->setSuffix(tr(" MB"));
    megabytes_->setKeyboardTracking(false);
    threads_->setRange(1, usual.threads);
    restore({});

    const bool is_one_search = use == Use::solving;
    add_field(form, tr("Metric"), metric_);
    add_field(form, tr("Time"), seconds_);
    add_field(form, tr("Expansions"), budget_);
    add_field(form, tr("Memory"), megabytes_);
    add_field(form, tr("Threads"), threads_);
    form.setRowVisible(budget_, use != Use::inspecting);
    metric_->setToolTip(tr("What a plan's cost is counted in"));
    seconds_->setToolTip(use == Use::inspecting ? tr("For the audit of one level") : tr("For one search on one level"));
    budget_->setToolTip(tr("A budget in nodes, under which a heuristic in a slow language loses nothing"));
    megabytes_->setToolTip(is_one_search ? tr("For the search") : tr("For all that runs at once"));
    threads_->setToolTip(is_one_search ? tr("For the best solver; the other algorithms use one")
                                       : tr("How many run at once"));

    connect(metric_, &QComboBox::currentIndexChanged, this, &LimitFields::metric_changed);
    connect(megabytes_, &QSpinBox::valueChanged, this, &LimitFields::memory_changed);
    connect(budget_, &QSpinBox::valueChanged, this, &LimitFields::budget_changed);
    connect(metric_, &QComboBox::currentIndexChanged, this, &LimitFields::changed);
    connect(seconds_, &QDoubleSpinBox::valueChanged, this, &LimitFields::changed);
    for (const QSpinBox* field : {budget_, megabytes_, threads_})
        connect(field, &QSpinBox::valueChanged, this, &LimitFields::changed);
}

void LimitFields::set_puzzle(const model::Puzzle& puzzle) {
    const QSignalBlocker blocker(metric_);
    metric_->clear();
    for (const model::Metric metric : puzzle.kind().metrics.list()) {
        metric_->addItem(Words::metric(metric), static_cast<int>(metric));
    }
    metric_->setCurrentIndex(metric_->findData(static_cast<int>(puzzle.default_metric())));
    metric_->setEnabled(metric_->count() > 1);
}

void LimitFields::set_metric(model::Metric metric) {
    if (const int index = metric_->findData(static_cast<int>(metric)); index >= 0) metric_->setCurrentIndex(index);
}

QJsonObject LimitFields::saved() const {
    const search::Limits usual = model::SolveRequest().limits;
    QJsonObject json;
    if (seconds_->value() != usual.seconds) json["seconds"] = seconds_->value();
    if (budget_->value() > 0) json["expansions"] = budget_->value();
    if (std::cmp_not_equal(megabytes_->value(), usual.memory_bytes >> 20)) json["megabytes"] = megabytes_->value();
    if (threads_->value() != usual.threads) json["threads"] = threads_->value();
    return json;
}

void LimitFields::restore(const QJsonObject& saved) {
    const search::Limits usual = model::SolveRequest().limits;
    seconds_->setValue(saved["seconds"].toDouble(usual.seconds));
    budget_->setValue(saved["expansions"].toInt());
    megabytes_->setValue(saved["megabytes"].toInt(static_cast<int>(usual.memory_bytes >> 20)));
    threads_->setValue(saved["threads"].toInt(usual.threads));
}

QStringList LimitFields::unusual() const {
    const QJsonObject json = saved();
    QStringList words;
    if (json.contains("seconds")) words << tr("up to %1").arg(rough_duration_text(seconds_->value()));
    if (json.contains("expansions"))
        words << tr("up to %1 expansions").arg(count_text(static_cast<std::uint64_t>(budget_->value())));
    if (json.contains("megabytes")) words << tr("up to %1 MB").arg(megabytes_->value());
    if (json.contains("threads"))
        words << (threads_->value() == 1 ? tr("one thread") : tr("%1 threads").arg(threads_->value()));
    return words;
}

void LimitFields::suggest_budget(std::uint64_t expansions) {
    if (budget_->value() == 0) budget_->setValue(static_cast<int>(expansions));
}

model::Metric LimitFields::metric() const {
    return static_cast<model::Metric>(metric_->currentData().toInt());
}

search::Limits LimitFields::limits() const {
    for (QAbstractSpinBox* field : std::array<QAbstractSpinBox*, 4>{seconds_, budget_, megabytes_, threads_}) {
        field->interpretText();
    }
    return {.seconds = seconds_->value(),
            .memory_bytes = static_cast<std::size_t>(megabytes_->value()) << 20,
            .threads = threads_->value(),
            .max_expanded = budget_->value() > 0 ? static_cast<std::uint64_t>(budget_->value()) : search::no_budget};
}

void add_field(QFormLayout& form, const QString& label, QWidget* field) {
    field->setAccessibleName(label);
    form.addRow(label, field);
}

}  // namespace puzzlescope::ui
