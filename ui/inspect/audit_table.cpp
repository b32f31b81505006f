#include "ui/inspect/audit_table.h"

#include "ui/charts/card.h"
#include "ui/common/run_words.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// Empty for those that are only in the exported report, and in the audit of one level.
QString column_heading(Score score) {
    switch (score) {
        case Score::admissible:
        case Score::false_dead_ends: return ScoreCard::name(score);
        case Score::share: return AuditTable::tr("Share");
        case Score::waste: return AuditTable::tr("Wasted");
        default: return {};
    }
}

QStringList sentences_of(const AuditResults& results) {
    model::AuditTotals totals;
    for (const auto& [index, level] : results) totals.add(level.audit);
    QStringList sentences;
    for (const std::string& sentence : summary_of(totals)) sentences << qt(sentence);
    return results.empty() ? QStringList() : sentences;
}

}  // namespace

AuditTable::AuditTable(const AuditRun& run, const AuditResults& before)
    : run_(run), before_(before), summary_(make_paragraph()), table_(new FigureTable(tr("Audits by level"))) {
    summary_->setAccessibleName(tr("Summary"));
    arrange({});
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    QVBoxLayout* layout = make_card(this);
    layout->addWidget(summary_);
    layout->addWidget(table_, 1);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
        if (!rows.empty()) emit chosen(static_cast<std::size_t>(rows.front().top()));
    });
}

void AuditTable::arrange(const model::Conventions& conventions) {
    scores_.clear();
    std::vector<FigureTable::Column> columns{{tr("Level"), {}, 1, {}, true}};
    for (const Score score : scores_in_order(conventions)) {
        if (column_heading(score).isEmpty()) continue;
        scores_.push_back(score);
        columns.push_back({column_heading(score), ScoreCard::question(score)});
    }
    table_->set_columns(std::move(columns));
}

void AuditTable::refresh(const model::CollectionPtr& collection) {
    QString text = sentences_of(run_.results()).join('\n');
    if (!before_.empty()) text += "\n\n" + tr("Before the save: %1").arg(sentences_of(before_).join(' '));
    summary_->setText(text.trimmed());
    summary_->setHidden(text.isEmpty());
    if (run_.results().empty()) table_->clearSelection();
    table_->set_rows(static_cast<int>(collection->size()),
                     [this, collection](int index) { return row_of(*collection, static_cast<std::size_t>(index)); });
}

FigureTable::Row AuditTable::row_of(const model::Collection& collection, std::size_t index) const {
    const QString title = RunWords::level(collection, index);
    FigureTable::Row row{{title, {}, FigureTable::Tone::plain, {}, title}};
    const auto now = run_.results().find(index);
    const auto before = before_.find(index);
    if (now == run_.results().end()) {
        const auto refusal = run_.refusals().find(index);
        if (refusal != run_.refusals().end())
            row.push_back({tr("cannot run"), {}, FigureTable::Tone::muted, {}, refusal->second});
        row.resize(scores_.size() + 1, {"–", {}, FigureTable::Tone::muted});
        return row;
    }
    for (const Score score : scores_) {
        row.push_back(ScoreCard::answer(score, now->second.audit));
        if (before == before_.end()) continue;
        const QString was = ScoreCard::answer(score, before->second.audit).text;
        if (was != row.back().text) row.back().text = tr("%1, was %2").arg(row.back().text, was);
    }
    return row;
}

std::optional<std::size_t> AuditTable::chosen_level() const {
    const QModelIndexList rows = table_->selectionModel()->selectedRows();
    return rows.empty() ? std::nullopt : std::optional(static_cast<std::size_t>(rows.front().row()));
}

void AuditTable::choose(std::size_t index) {
    table_->selectRow(static_cast<int>(index));
}

}  // namespace puzzlescope::ui
