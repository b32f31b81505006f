#include "ui/batch/batch_dialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>

#include "ui/picker/limit_fields.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

BatchDialog::BatchDialog(QWidget* parent, LibraryEntry entry, std::optional<std::size_t> set, bool replaces_another)
    : QDialog(parent),
      entry_(std::move(entry)),
      scope_(new QComboBox),
      job_(new QComboBox),
      metric_(new QComboBox),
      seconds_(new QDoubleSpinBox),
      first_only_(new QCheckBox(tr("Move on at the first solution, however long it is"))) {
    constexpr double usual_seconds = 3;
    constexpr int longest_title = 40;
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Solve or Shorten a Collection"));
    if (set) scopes_.push_back(entry_.collection->sets[*set]);
    scopes_.push_back({entry_.title().toStdString(), 0, entry_.collection->size()});
    for (const model::Collection::Set& scope : scopes_)
        scope_->addItem(tr("%1 (%2)").arg(qt(scope.title).left(longest_title), count_text(scope.size)));
    job_->addItems({tr("Solve those that have no solution"), tr("Shorten the best solution of each")});
    metric_->addItem(tr("each level's usual metric"));
    for (const model::Metric metric : model::all_metrics)
        metric_->addItem(Words::metric(metric), static_cast<int>(metric));
    seconds_->setRange(0.1, 86'400);
    seconds_->setDecimals(1);
    seconds_->setSuffix(tr(" s"));
    seconds_->setValue(usual_seconds);
    connect(job_, &QComboBox::currentIndexChanged, first_only_, [this](int job) { first_only_->setEnabled(job == 0); });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Start"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QString note = tr("You can play on meanwhile. Each solution is saved as it is found, and is listed as “Solver”.");
    if (replaces_another) note += ' ' + tr("Starting this stops the work that is under way.");

    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 18, 20, 16);
    add_field(*form, tr("Levels"), scope_);
    add_field(*form, tr("Job"), job_);
    add_field(*form, tr("Count cost in"), metric_);
    add_field(*form, tr("Time for each"), seconds_);
    form->addRow(first_only_);
    form->addRow(make_paragraph(note, "muted"));
    form->addRow(buttons);
}

Batch::Request BatchDialog::request() const {
    seconds_->interpretText();
    const QVariant metric = metric_->currentData();
    // One core is left to the player.
    return {entry_,
            scopes_.at(static_cast<std::size_t>(scope_->currentIndex())),
            static_cast<Batch::Job>(job_->currentIndex()),
            {.seconds = seconds_->value(),
             .threads = std::max(1, search::default_thread_count() - 1),
             .first_plan_only = first_only_->isEnabled() && first_only_->isChecked()},
            metric.isValid() ? std::optional(static_cast<model::Metric>(metric.toInt())) : std::nullopt};
}

}  // namespace puzzlescope::ui
