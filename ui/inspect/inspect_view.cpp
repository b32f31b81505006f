#include "ui/inspect/inspect_view.h"

#include <QButtonGroup>
#include <QStackedWidget>

#include "ui/charts/card.h"
#include "ui/common/exporter.h"
#include "ui/common/shortcuts.h"
#include "ui/inspect/audit_page.h"
#include "ui/inspect/step_page.h"
#include "ui/own/own_heuristics.h"
#include "ui/picker/options_button.h"
#include "ui/picker/search_picker.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

InspectView::InspectView(OwnHeuristics& own)
    : own_(own),
      tabs_(new QButtonGroup(this)),
      picker_(new SearchPicker(SearchPicker::Use::inspecting, own, this)),
      from_here_(new QCheckBox(tr("From the position in Play"))),
      cycle_check_(new QComboBox),
      options_(new OptionsButton(LimitFields::Use::inspecting)),
      pages_(new QStackedWidget),
      steps_(new StepPage),
      audit_(new AuditPage),
      exporter_(new Exporter(this)) {
    pages_->addWidget(make_scrolling(steps_));
    pages_->addWidget(make_scrolling(audit_));
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->addLayout(make_toolbar());
    layout->addWidget(pages_, 1);

    connect(picker_, &SearchPicker::changed, this, &InspectView::open);
    connect(from_here_, &QCheckBox::clicked, this, &InspectView::open);
    connect(cycle_check_, &QComboBox::currentIndexChanged, this, &InspectView::open);
    connect(&options_->fields(), &LimitFields::metric_changed, this, &InspectView::open);
    connect(&options_->fields(), &LimitFields::memory_changed, this, &InspectView::open);
    connect(&steps_->session(), &StepSession::changed, this, &View::changed);
    connect(audit_, &AuditPage::changed, this, &View::changed);
    connect(audit_, &AuditPage::commanded, this, &InspectView::perform);
    connect(audit_, &AuditPage::board_wanted, this, &InspectView::board_wanted);
    connect(audit_, &AuditPage::failed, &own_, &OwnHeuristics::report);
    connect(steps_, &StepPage::failed, this,
            [this](const model::EvaluatorFault& fault) { own_.report(fault, context_.level.puzzle); });
    connect(&own_, &OwnHeuristics::saved, this, &InspectView::run_again_for);
    connect(exporter_, &Exporter::saved, this, &View::status);
}

QLayout* InspectView::make_toolbar() {
    auto* bar = new WrapLayout(WrapLayout::Rows::filled);
    for (const QString& name : {tr("Step a search"), tr("Audit a heuristic")}) {
        const int page = bar->count();
        QPushButton* tab = make_button(name);
        tab->setCheckable(true);
        tabs_->addButton(tab, page);
        tab->setChecked(page == 0);
        bar->addWidget(tab);
        connect(tab, &QPushButton::toggled, this, [this, page](bool checked) {
            if (!checked) return;
            pages_->setCurrentIndex(page);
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

    QBoxLayout* fields = card_layout(QBoxLayout::LeftToRight, new QWidget);
    fields->setSpacing(8);
    fields->addWidget(picker_->algorithm);
    fields->addWidget(picker_->weight);
    for (QWidget* field : std::initializer_list<QWidget*>{picker_->algorithm, picker_->weight, picker_->heuristic}) {
        field->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);  // As tall as the buttons.
    }
    bar->add_gap();
    bar->addWidget(from_here_);
    bar->addWidget(fields->parentWidget());
    bar->addWidget(picker_->heuristic);
    bar->addWidget(options_);
    return bar;
}

bool InspectView::is_auditing() const {
    return pages_->currentWidget()->isAncestorOf(audit_);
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
    if (!same_collection) options_->fields().set_puzzle(puzzle);
    if (!same_kind) {
        const model::Contender strongest{search::Algorithm::astar, std::string(puzzle.kind().strongest().name)};
        picker_->set(puzzle.kind(), strongest);
        offered_ = strongest.algorithm;
    }
    open();
}

void InspectView::audit(const model::OwnHeuristicPtr& heuristic) {
    model::Contender search = picker_->contender();
    const bool is_users_choice = search.algorithm != offered_ && info_of(search.algorithm).informed;
    if (!is_users_choice) search.algorithm = offered_ = heuristic->conventions().marked_search;
    if (!search.own || own_.unordered(search.own) != heuristic) {
        search.heuristic = heuristic->name();
        search.own = heuristic;
    }
    picker_->set(context_.level.puzzle->kind(), search);
    tabs_->button(pages_->count() - 1)->setChecked(true);
    open();
    perform(Command::solve);
}

void InspectView::step_to(const model::Contender& search, model::Metric metric, std::uint64_t visit) {
    {
        const QSignalBlocker quiet_fields(options_->fields());
        const QSignalBlocker quiet_check(cycle_check_);
        options_->fields().set_metric(metric);
        cycle_check_->setCurrentIndex(0);
    }
    from_here_->setChecked(false);
    picker_->set(context_.level.puzzle->kind(), search);
    offered_ = search.algorithm;
    tabs_->button(0)->setChecked(true);
    open();
    steps_->go_to(visit);
}

model::SolveRequest InspectView::request() const {
    model::SolveRequest request = request_for(picker_->contender());
    if (const QVariant check = cycle_check_->currentData(); check.isValid()) {
        request.settings.cycle_check = static_cast<search::CycleCheck>(check.toInt());
    }
    request.metric = options_->fields().metric();
    request.limits = options_->fields().limits();
    if (from_here_->isChecked()) request.from = context_.position;
    return request;
}

void InspectView::open() {
    steps_->open(context_.level.puzzle, request());
    audit_->open(context_, request());
}

void InspectView::run_again_for(const QString& path) {
    if (!own_.is_from(picker_->contender().own, path)) return;
    steps_->open(context_.level.puzzle, request());
    audit_->run_again();
}

bool InspectView::can(Command command) const {
    if (!is_auditing()) return steps_->bar()->can(command);
    if (command == Command::export_picture) return audit_->chart()->isVisible() && !audit_->chart()->is_empty();
    if (command == Command::export_results) return audit_->has_report();
    return command == (audit_->is_running() ? Command::stop : Command::solve);
}

void InspectView::perform(Command command) {
    if (!is_auditing()) return steps_->bar()->perform(command);
    switch (command) {
        case Command::export_picture: return exporter_->export_charts({audit_->chart()});
        case Command::export_results: return exporter_->export_markdown(tr("audit"), audit_->report());
        case Command::stop: return audit_->stop();
        default: break;
    }
    const model::OwnHeuristicPtr own = picker_->contender().own;
    own_.begin_run();
    audit_->start(options_->fields().limits(),
                  own_.failing().order_for(own ? own_.unordered(own) : own, context_.collection));
}

QWidgetList InspectView::panes() const {
    return {tabs_->checkedButton(), pages_};
}

QString InspectView::help_line() const {
    if (is_auditing())
        return tr("Is this heuristic safe, and how sharp is it?  %1 audits, %2 stops.")
            .arg(key_name(Command::solve), key_name(Command::stop));
    return tr("Press %1 to run, “%2” to step, “%3” to go back, %4 for the next f-layer and %5 for the next plan.")
        .arg(key_name(Command::play_pause), key_name(Command::step_forward), key_name(Command::step_back),
             key_name(Command::next_layer), key_name(Command::to_end));
}

}  // namespace puzzlescope::ui
