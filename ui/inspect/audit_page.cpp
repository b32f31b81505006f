#include "ui/inspect/audit_page.h"

#include <numeric>

#include <QHideEvent>

#include "ui/charts/card.h"
#include "ui/library/library_entry.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

AuditPage::AuditPage()
    : button_(make_button(tr("Audit"), "primary")),
      scope_(new QComboBox),
      coverage_(make_paragraph()),
      export_(make_button(tr("Export…"))),
      scores_(new ScoreCard),
      chart_(new DensityChart),
      table_(new AuditTable(run_, before_)),
      findings_(new FindingsPanel) {
    lay_out();
    connect(button_, &QPushButton::clicked, this,
            [this] { emit commanded(is_running() ? Command::stop : Command::solve); });
    connect(export_, &QPushButton::clicked, this, [this] { emit commanded(Command::export_results); });
    connect(scope_, &QComboBox::currentIndexChanged, this, &AuditPage::reset);
    connect(&run_, &AuditRun::level_done, this, &AuditPage::take_result);
    connect(table_, &AuditTable::chosen, this, &AuditPage::show_level);
    connect(findings_, &FindingsPanel::board_wanted, this, &AuditPage::board_wanted);
}

void AuditPage::lay_out() {
    button_->setMinimumWidth(button_->sizeHint().width() + 30);
    scope_->setAccessibleName(tr("Levels to audit"));
    scope_->addItems({tr("This level"), tr("The whole collection")});
    scope_->setFocusPolicy(Qt::TabFocus);
    scope_->setMinimumHeight(export_->sizeHint().height());
    export_->setToolTip(tr("Save the findings and their boards as Markdown"));
    coverage_->setAccessibleName(tr("Coverage"));
    coverage_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 4);
    const int letter = fontMetrics().averageCharWidth();
    auto* top = new WrapLayout(WrapLayout::Rows::filled);
    top->add(button_);
    top->add(scope_);
    top->add(export_);
    top->add(coverage_, 1, 44 * letter);

    auto* figures = new QWidget;
    QBoxLayout* left = card_layout(QBoxLayout::TopToBottom, figures);
    left->addWidget(scores_);
    left->addWidget(chart_, 1);
    left->addWidget(table_, 1);
    auto* body = new WrapLayout(WrapLayout::Rows::even);
    body->add(figures, 3, 62 * letter);
    body->add(findings_, 2, 38 * letter);
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addLayout(top);
    layout->addLayout(body, 1);
}

void AuditPage::open(const LevelContext& context, const model::SolveRequest& request) {
    model::SolveRequest completed = complete(*context.level.puzzle, request);
    completed.settings.cycle_check.reset();  // That is for the other page.
    const auto what_is_audited = [](const model::SolveRequest& each) {
        return std::tie(each.heuristic, each.own, each.metric, each.settings.algorithm, each.settings.weight);
    };
    const bool same =
        context_.collection == context.collection && what_is_audited(request_) == what_is_audited(completed);
    completed.limits = request_.limits;
    context_ = context;
    request_ = std::move(completed);
    if (!same || !is_whole_collection()) return reset();
    if (run_.results().contains(context.index)) table_->choose(context.index);
}

void AuditPage::reset() {
    before_.clear();
    has_run_ = false;
    show_blank_results();
}

const model::Audit* AuditPage::audit_before() const {
    const auto found = before_.find(context_.index);
    return found != before_.end() ? &found->second.audit : nullptr;
}

void AuditPage::show_blank_results() {
    run_.clear();
    is_outdated_ = has_fault_ = false;
    const model::Conventions conventions = request_.own ? request_.own->conventions() : model::Conventions();
    scores_->arrange(conventions);
    table_->arrange(conventions);
    const QString invitation =
        is_whole_collection() ? tr("Hold “%1” against the exact distances of every level.")
                              : tr("Hold “%1” against the exact distance of every state that this level can reach.");
    coverage_->setText(invitation.arg(qt(request_.heuristic)));
    scores_->setVisible(!is_whole_collection());
    chart_->setVisible(!is_whole_collection());
    table_->setVisible(is_whole_collection());
    scores_->show_audit(nullptr, audit_before());
    chart_->set_density({});
    chart_->set_placeholder(tr("Press Audit to plot every state by its h and its true distance."));
    table_->refresh(context_.collection);
    const model::PuzzlePtr& puzzle = context_.level.puzzle;
    findings_->show_start(
        puzzle, *request_.from, qt(request_.heuristic),
        request_.own ? tr("Your own heuristic.") : qt(puzzle->kind().heuristic(request_.heuristic).summary) + '.');
    refresh_controls();
}

void AuditPage::start(const search::Limits& limits, std::vector<std::size_t> order) {
    order_ = std::move(order);
    request_.limits = limits;
    before_.clear();
    launch();
}

/// A version of the file that only failed has no figures worth keeping, so the ones before it stay.
void AuditPage::run_again() {
    if (!has_run_) return;
    if (std::ranges::any_of(run_.results(), [](const auto& entry) { return !entry.second.audit.fault; }))
        before_ = run_.results();
    if (isVisible()) return launch();
    run_.clear();
    is_outdated_ = true;
}

void AuditPage::launch() {
    show_blank_results();
    has_run_ = true;
    chart_->set_placeholder(tr("Enumerating…"));
    if (is_whole_collection()) {
        model::SolveRequest from_each_start = request_;
        from_each_start.from.reset();
        std::vector<std::size_t> levels(context_.collection->size());
        std::iota(levels.begin(), levels.end(), 0);
        run_.start(context_.collection, order_.empty() ? levels : order_, from_each_start);
    } else {
        run_.start(context_.collection, {context_.index}, request_);
    }
    refresh_controls();
}

std::function<std::string()> AuditPage::report() const {
    std::vector<model::LevelAudit> levels;
    for (const auto& [index, level] : run_.results()) levels.push_back(level);
    return [heuristic = request_.heuristic, levels = std::move(levels)] { return audit_markdown(heuristic, levels); };
}

void AuditPage::showEvent(QShowEvent* /*event*/) {
    if (is_outdated_) launch();
}

void AuditPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) stop();
}

void AuditPage::show_progress() {
    if (is_whole_collection()) {
        const QString words = is_running() ? tr("%1 of %2 levels audited so far.")
                                           : tr("%1 of %2 levels audited. Choose one to see its findings.");
        return coverage_->setText(
            words.arg(whole_text(run_.results().size()), whole_text(context_.collection->size())));
    }
    const search::Statistics now = run_.progress();
    coverage_->setText(
        tr("%1 states so far, in %2 and %3.")
            .arg(whole_text(now.generated), rough_duration_text(now.seconds), bytes_text(now.memory_bytes)));
}

void AuditPage::take_result(std::size_t index) {
    const auto result = run_.results().find(index);
    const bool has_result = result != run_.results().end();
    if (is_whole_collection()) {
        show_progress();
        table_->refresh(context_.collection);
        if (table_->chosen_level() == index) show_level(index);
        if (has_result && !table_->chosen_level()) table_->choose(index);
    } else if (has_result) {
        show_level(index);
    } else {
        coverage_->setText(run_.refusals().at(index));
        chart_->set_placeholder(tr("There is nothing to plot."));
    }
    refresh_controls();
    if (has_result && result->second.audit.fault && !std::exchange(has_fault_, true)) {
        emit failed(*result->second.audit.fault, result->second.puzzle);
    }
}

void AuditPage::show_level(std::size_t index) {
    const auto result = run_.results().find(index);
    if (result == run_.results().end()) return;
    const model::Audit& audit = result->second.audit;
    findings_->show_findings(result->second, level_title(result->second.title, index));
    if (is_whole_collection()) return;
    coverage_->setText(qt(coverage_words(audit)));
    scores_->show_audit(&audit, audit_before());
    chart_->set_density(audit.density);
    chart_->set_placeholder(qt(no_estimate_words(audit)));
}

void AuditPage::refresh_controls() {
    poller_.start();
    button_->setText(is_running() ? tr("Stop") : tr("Audit"));
    button_->setIcon(icon_on_accent(is_running() ? Glyph::stop : Glyph::play));
    export_->setEnabled(has_report());
    emit changed();
}

}  // namespace puzzlescope::ui
