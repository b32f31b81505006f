#include "ui/inspect/inspect_view.h"

#include <QStackedWidget>

#include "ui/charts/card.h"
#include "ui/compare/contender_picker.h"
#include "ui/compare/exporter.h"
#include "ui/compare/options_button.h"
#include "ui/inspect/audit_page.h"
#include "ui/inspect/step_page.h"

namespace puzzlescope::ui {

InspectView::InspectView()
    : picker_(new ContenderPicker(ContenderPicker::Use::inspecting, this)),
      search_fields_(new QWidget),
      from_here_(new QCheckBox(tr("From the position in Play"))),
      cycle_check_(new QComboBox),
      options_(new OptionsButton(tr("Time for an audit"), tr("Memory"))),
      pages_(new QStackedWidget),
      steps_(new StepPage),
      audit_(new AuditPage),
      exporter_(new Exporter(this)) {
    pages_->addWidget(steps_);
    pages_->addWidget(audit_);
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->addLayout(make_toolbar());
    layout->addWidget(pages_, 1);

    connect(picker_, &ContenderPicker::changed, this, &InspectView::open);
    connect(from_here_, &QCheckBox::clicked, this, &InspectView::open);
    connect(cycle_check_, &QComboBox::currentIndexChanged, this, &InspectView::open);
    connect(options_, &OptionsButton::metric_changed, this, &InspectView::open);
    connect(options_, &OptionsButton::memory_changed, this, &InspectView::open);
    connect(&steps_->session(), &StepSession::changed, this, &View::changed);
    connect(audit_, &AuditPage::changed, this, &View::changed);
    connect(audit_, &AuditPage::start_wanted, this, [this] { perform(Command::solve); });
    connect(exporter_, &Exporter::saved, this, &View::status);
}

QBoxLayout* InspectView::make_toolbar() {
    QBoxLayout* bar = card_layout(QBoxLayout::LeftToRight);
    bar->setSpacing(8);
    for (const QString& name : {tr("Step a search"), tr("Audit a heuristic")}) {
        const int page = bar->count();
        QPushButton* tab = make_button(name);
        tab->setCheckable(true);
        tab->setAutoExclusive(true);
        tab->setChecked(page == 0);
        bar->addWidget(tab);
        connect(tab, &QPushButton::toggled, this, [this, page](bool checked) {
            if (!checked) return;
            pages_->setCurrentIndex(page);
            search_fields_->setHidden(is_auditing());
            emit changed();
        });
    }
    cycle_check_->addItem(tr("the algorithm's own"));
    cycle_check_->addItem(tr("none"), static_cast<int>(search::CycleCheck::none));
    cycle_check_->addItem(tr("along the path"), static_cast<int>(search::CycleCheck::path));
    cycle_check_->addItem(tr("full"), static_cast<int>(search::CycleCheck::full));
    options_->add_row(tr("Cycle checking"), cycle_check_);
    from_here_->setFocusPolicy(Qt::TabFocus);
    from_here_->setToolTip(tr("Start from what the Play board shows, not from the level's start"));

    QBoxLayout* fields = card_layout(QBoxLayout::LeftToRight, search_fields_);
    fields->setSpacing(8);
    fields->addWidget(picker_->algorithm);
    fields->addWidget(picker_->weight);
    for (QWidget* field : std::initializer_list<QWidget*>{picker_->algorithm, picker_->weight, picker_->heuristic}) {
        field->setMinimumHeight(options_->sizeHint().height());
    }
    bar->addStretch();
    bar->addWidget(from_here_);
    bar->addWidget(search_fields_);
    bar->addWidget(picker_->heuristic);
    bar->addWidget(options_);
    return bar;
}

bool InspectView::is_auditing() const {
    return pages_->currentWidget() == audit_;
}

/// A search under way is kept while only the Play board has moved, unless it started from there.
void InspectView::set_level(const LevelContext& context) {
    const model::Puzzle& puzzle = *context.level.puzzle;
    const LevelContext before = std::exchange(context_, context);
    const bool same_kind = before.level.puzzle && &before.level.puzzle->kind() == &puzzle.kind();
    const bool same_collection = same_kind && before.collection == context.collection;
    const bool same_level = same_collection && before.index == context.index;
    from_here_->setVisible(context.position != puzzle.start());
    if (same_level && !from_here_->isChecked()) return;
    if (!same_level) from_here_->setChecked(false);
    if (!same_collection) options_->set_puzzle(puzzle);
    if (!same_kind) {
        const model::Contender strongest = line_up(model::Preset::heuristics, puzzle.kind(), options_->metric()).back();
        picker_->set(puzzle.kind(), strongest);
    }
    open();
}

void InspectView::open() {
    const model::Contender chosen = picker_->contender();
    model::SolveRequest request;
    request.settings.algorithm = chosen.algorithm;
    request.settings.weight = chosen.weight;
    if (const QVariant check = cycle_check_->currentData(); check.isValid()) {
        request.settings.cycle_check = static_cast<search::CycleCheck>(check.toInt());
    }
    request.heuristic = chosen.heuristic;
    request.metric = options_->metric();
    request.limits = options_->limits();
    if (from_here_->isChecked()) request.from = context_.position;
    steps_->open(context_.level.puzzle, request);
    audit_->open(context_.level.puzzle, request);
}

bool InspectView::can(Command command) const {
    if (!is_auditing()) return steps_->bar()->can(command);
    if (command == Command::export_picture) return !audit_->chart()->is_empty();
    return command == (audit_->is_running() ? Command::stop : Command::solve);
}

void InspectView::perform(Command command) {
    if (!is_auditing()) return steps_->bar()->perform(command);
    if (command == Command::export_picture) return exporter_->export_charts({audit_->chart()});
    command == Command::stop ? audit_->stop() : audit_->start(options_->limits());
}

QString InspectView::help_line() const {
    if (is_auditing()) return tr("Is this heuristic safe, and how sharp is it?  Ctrl+Return audits, Esc stops.");
    return tr("Full stop steps, comma goes back, Space runs, F goes to the next f-layer and End to the next plan.");
}

}  // namespace puzzlescope::ui
