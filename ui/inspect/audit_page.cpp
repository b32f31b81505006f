#include "ui/inspect/audit_page.h"

#include <QHideEvent>

#include "ui/charts/card.h"
#include "ui/charts/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

QString coverage_of(const model::Audit& audit) {
    if (audit.complete) {
        return AuditPage::tr("All %1 reachable states were checked, in %2. The findings hold for this level.")
            .arg(whole_text(audit.states), duration_text(audit.seconds));
    }
    const QString cause = audit.ending == search::Ending::memory ? AuditPage::tr("Memory ran out")
                          : audit.ending == search::Ending::time ? AuditPage::tr("Time ran out")
                                                                 : AuditPage::tr("Stopped");
    return AuditPage::tr(
               "%1 after %2 states, so only part of the space is covered: the steps out of %3 of them were checked, "
               "and the exact distance of %4 is known. Nothing is claimed of the rest.")
        .arg(cause, whole_text(audit.states), whole_text(audit.expanded), whole_text(audit.settled));
}

/// Never rounded to all or nothing when it is neither.
QString percent_text(double share) {
    const double percent = std::round(share * 100);
    return AuditPage::tr("%1%").arg(whole_text(share > 0 && share < 1 ? std::clamp(percent, 1.0, 99.0) : percent));
}

}  // namespace

void AuditPage::Finding::set(const QString& new_value, const QString& new_detail, const char* role) const {
    value->setText(new_value);
    set_role(value, role);
    detail->setText(new_detail);
}

AuditPage::AuditPage()
    : button_(make_button(tr("Audit"), "primary")),
      coverage_(make_paragraph()),
      chart_(new DensityChart),
      faults_(new FaultPanel) {
    button_->setMinimumWidth(button_->sizeHint().width() + 40);
    coverage_->setAccessibleName(tr("Coverage"));
    coverage_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 4);
    QBoxLayout* top = card_layout(QBoxLayout::LeftToRight);
    top->addWidget(button_);
    top->addWidget(coverage_, 1);
    QBoxLayout* findings = card_layout(QBoxLayout::LeftToRight);
    admissible_ = add_finding(findings, tr("Admissible"));
    consistent_ = add_finding(findings, tr("Consistent"));
    share_ = add_finding(findings, tr("Share of the true distance"));
    dead_ends_ = add_finding(findings, tr("Dead ends spotted"));
    QBoxLayout* body = card_layout(QBoxLayout::LeftToRight);
    body->addWidget(chart_, 1);
    body->addWidget(faults_, 1);
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addLayout(top);
    layout->addLayout(findings);
    layout->addLayout(body, 1);

    clock_.setInterval(100);
    connect(&clock_, &QTimer::timeout, this, &AuditPage::show_progress);
    connect(button_, &QPushButton::clicked, this, [this] { is_running() ? stop() : emit start_wanted(); });
}

AuditPage::Finding AuditPage::add_finding(QBoxLayout* row, const QString& title) {
    const Finding finding{make_label(), make_paragraph({}, "muted")};
    QFont large;
    large.setPointSizeF(large.pointSizeF() * 1.9);
    large.setWeight(QFont::DemiBold);
    finding.value->setFont(large);
    finding.value->setAccessibleName(title);
    finding.detail->setAlignment(Qt::AlignTop);
    finding.detail->setMinimumHeight(2 * finding.detail->fontMetrics().lineSpacing() + 2);
    QWidget* card = card_around(finding.value, make_label(title));
    card->layout()->addWidget(finding.detail);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(card, 1);
    return finding;
}

void AuditPage::open(const model::PuzzlePtr& puzzle, const model::SolveRequest& request) {
    puzzle_ = puzzle;
    request_ = complete(*puzzle, request);
    clear();
}

void AuditPage::clear() {
    errand_.cancel();
    const QString none = QStringLiteral("–");
    coverage_->setText(tr("Find every state that this level can reach, and hold “%1” against each one's exact distance "
                          "to the goal.")
                           .arg(qt(request_.heuristic)));
    admissible_.set(none, tr("Is h never above the true distance?"), "muted");
    consistent_.set(none, tr("Does no step lower h by more than 1?"), "muted");
    share_.set(none, tr("How much of the truth does h see?"), "muted");
    dead_ends_.set(none, tr("How many lost states does it know?"), "muted");
    chart_->set_density({});
    chart_->set_placeholder(tr("Press Audit to plot every state by its h and its true distance."));
    faults_->show_start(puzzle_, *request_.from, qt(request_.heuristic),
                        qt(puzzle_->kind().heuristic(request_.heuristic).summary) + '.');
    refresh_controls();
}

void AuditPage::start(const search::Limits& limits) {
    clear();
    request_.limits = limits;
    job_ = std::make_shared<model::AuditJob>(puzzle_, request_);
    chart_->set_placeholder(tr("Enumerating…"));
    errand_.start(
        [job = job_](const std::stop_token& stop) {
            const std::stop_callback forward(stop, [&] { job->abandon(); });
            return job->run();
        },
        [this](const model::Audit& audit) { show_audit(audit); },
        [this](const QString& message) {
            clear();
            coverage_->setText(message);
        });
    refresh_controls();
}

void AuditPage::stop() {
    if (is_running()) job_->stop();
}

void AuditPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) stop();
}

void AuditPage::show_progress() {
    const search::Statistics now = job_->monitor().statistics();
    coverage_->setText(
        tr("%1 states so far, in %2 and %3.")
            .arg(whole_text(now.generated), Words::seconds(now.seconds), Words::bytes(now.memory_bytes)));
}

void AuditPage::show_audit(const model::Audit& audit) {
    coverage_->setText(coverage_of(audit));
    show_verdicts(audit);
    const QString none = QStringLiteral("–");
    if (audit.mean_share) {
        share_.set(percent_text(*audit.mean_share), tr("The mean of h over the true distance, where that is known."),
                   audit.complete ? "" : "muted");
    } else {
        share_.set(none, tr("No state has a known way to a goal."), "muted");
    }
    if (audit.dead_ends > 0) {
        dead_ends_.set(
            percent_text(static_cast<double>(audit.dead_ends_spotted) / static_cast<double>(audit.dead_ends)),
            tr("h is infinite on %1 of the %2 states proved lost.")
                .arg(whole_text(audit.dead_ends_spotted), whole_text(audit.dead_ends)),
            audit.complete ? "" : "muted");
    } else {
        dead_ends_.set(none, audit.complete ? tr("This level has none.") : tr("None in the part covered."), "muted");
    }
    chart_->set_density(audit.density);
    chart_->set_placeholder(audit.complete ? tr("No state can reach a goal, so there is nothing to plot.")
                                           : tr("No goal was reached, so no distance is known."));
    if (audit.overestimate || audit.inconsistency) faults_->show_faults(audit, *request_.metric);
    refresh_controls();
}

void AuditPage::show_verdicts(const model::Audit& audit) {
    const auto show = [](const Finding& finding, std::optional<bool> verdict, const QString& yes, const QString& no) {
        if (!verdict) return finding.set(tr("Unknown"), tr("No fault in the part covered."), "muted");
        *verdict ? finding.set(tr("Yes"), yes, "good") : finding.set(tr("No"), no, "bad");
    };
    show(admissible_, audit.admissible(), tr("h is never above the true distance."),
         tr("States where h is too high: %1.").arg(whole_text(audit.overestimates)));
    show(consistent_, audit.consistent(), tr("No step lowers h by more than 1."),
         tr("Places where h falls too fast: %1.").arg(whole_text(audit.inconsistencies)));
}

void AuditPage::refresh_controls() {
    is_running() ? clock_.start() : clock_.stop();
    button_->setText(is_running() ? tr("Stop") : tr("Audit"));
    button_->setIcon(icon_on_accent(is_running() ? Glyph::stop : Glyph::play));
    emit changed();
}

}  // namespace puzzlescope::ui
