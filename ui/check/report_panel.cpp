#include "ui/check/report_panel.h"

#include <QScopedValueRollback>

#include "core/own/check/report_text.h"
#include "ui/charts/card.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

using check::Verdict;

ReportPanel::ReportPanel()
    : summary_(make_paragraph({}, "heading")),
      error_(make_paragraph({}, "bad")),
      error_line_(make_button({})),
      assumptions_(make_paragraph({}, "muted")),
      table_(new FigureTable(tr("Parts"))),
      part_(new PartPanel) {
    summary_->setAccessibleName(tr("Summary of the check"));
    error_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    table_->set_columns({{tr("Part"), {}, 1}, {tr("Verdict"), {}, 1}, {tr("Why"), {}, 40, {}, true}});
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->fit_height_to_rows();
    auto* overview = new QWidget;
    QVBoxLayout* stack = make_card(overview);
    stack->setSpacing(6);
    for (QLabel* label : {summary_, error_, assumptions_}) {
        label->setMinimumWidth(1);
        stack->addWidget(label);
    }
    stack->addWidget(error_line_, 0, Qt::AlignLeft);
    stack->addWidget(table_);
    connect(error_line_, &QPushButton::clicked, this, &ReportPanel::line_wanted);
    connect(part_, &PartPanel::line_wanted, this, &ReportPanel::line_wanted);
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addWidget(overview);
    layout->addWidget(part_);
    layout->addStretch();
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
        if (is_refreshing_ || rows.empty()) return;
        chosen_ = report_.parts.at(static_cast<std::size_t>(rows.front().top())).name;
        show_part();
    });
}

void ReportPanel::show_report(const check::Report& report, bool is_running, const QString& student) {
    const QScopedValueRollback refreshing(is_refreshing_, true);
    if (report.file != report_.file) chosen_.clear();
    report_ = report;
    offers_advice_ = student.isEmpty();

    const bool has_begun = !report.parts.empty() || report.is_finished;
    QString summary = has_begun || !is_running ? qt(summary_words(report)) : tr("Waiting…");
    if (has_begun && !report.is_finished && !is_running) summary = tr("%1, then stopped").arg(summary);
    const QString subject = student.isEmpty() ? qt(report.title) : student;
    summary_->setText(subject.isEmpty() ? summary : tr("%1: %2").arg(subject, summary));
    error_line_->setText(tr("Show line %1").arg(report.error_line));
    error_line_->setVisible(report.error_line > 0);
    error_->setText(qt(report.error));
    error_->setVisible(!report.error.empty());
    QStringList assumptions;
    for (const std::string& assumption : report.assumptions) assumptions << qt(assumption);
    assumptions_->setText(assumptions.join('\n'));
    assumptions_->setVisible(!assumptions.empty() && report.error.empty());

    std::vector<FigureTable::Row> rows;
    for (const check::PartReport& part : report.parts) rows.push_back(row_of(part, is_running));
    table_->set_rows(std::move(rows));
    const check::PartReport* part = part_in_sight();
    table_->setVisible(part != nullptr);
    if (part != nullptr) table_->selectRow(static_cast<int>(part - report_.parts.data()));
    show_part();
}

FigureTable::Row ReportPanel::row_of(const check::PartReport& part, bool is_running) const {
    using Tone = FigureTable::Tone;
    if (!part.verdict) return {{qt(part.name)}, {is_running ? tr("waiting") : tr("not tried"), {}, Tone::muted}, {}};
    const QString verdict = part.is_finished ? qt(name_of(*part.verdict)) : tr("right so far");
    const std::vector<std::string> score = score_words(report_, part);
    const QString why = score.empty() ? as_sentence(verdict_words(part)) : qt(score.front());
    return {{qt(part.name)}, {verdict, {}, tone_of(*part.verdict)}, {why, {}, Tone::plain, {}, why}};
}

const check::PartReport* ReportPanel::part_in_sight() const {
    if (report_.parts.empty() || !report_.error.empty()) return nullptr;
    if (const check::PartReport* chosen = report_.find(chosen_)) return chosen;
    const auto interest = [](const check::PartReport& part) {
        if (part.verdict == Verdict::wrong) return 3;
        if (part.verdict == Verdict::missing || part.verdict == Verdict::unknown) return 2;
        return part.runs.empty() ? 0 : 1;
    };
    return &*std::ranges::max_element(report_.parts, {}, interest);
}

void ReportPanel::show_part() {
    const check::PartReport* part = part_in_sight();
    part_->setVisible(part != nullptr);
    if (part != nullptr) part_->show_part(report_, *part, offers_advice_);
    emit part_shown();
}

std::size_t ReportPanel::line_at_fault() const {
    const check::PartReport* part = part_in_sight();
    return part == nullptr || part->fault ? line() : 0;
}

std::size_t ReportPanel::line() const {
    const check::PartReport* part = part_in_sight();
    return part != nullptr ? line_of(report_, *part) : report_.error_line;
}

FigureTable::Tone tone_of(Verdict verdict) {
    using Tone = FigureTable::Tone;
    return verdict == Verdict::right ? Tone::good : verdict == Verdict::unknown ? Tone::muted : Tone::bad;
}

}  // namespace puzzlescope::ui
