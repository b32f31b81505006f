#include "ui/check/class_table.h"

#include <QAbstractProxyModel>

#include "core/own/check/report_text.h"
#include "ui/charts/card.h"
#include "ui/check/report_panel.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

constexpr int first_score_column = 6;  ///< Solved, and then Moves and Time.

/// Blank for 0, which then sorts last whichever way the column runs.
FigureTable::Entry count_entry(std::size_t count, FigureTable::Tone tone = FigureTable::Tone::plain) {
    if (count == 0) return {};
    return {whole_text(count), static_cast<double>(count), tone};
}

FigureTable::Row student_row(const check::Report& report, const std::string& name) {
    using check::Verdict;
    QStringList faulty;
    for (const check::PartReport& part : report.parts) {
        if (part.verdict == Verdict::wrong || part.verdict == Verdict::missing) faulty << qt(part.name);
    }
    const QString trouble = report.error.empty() ? faulty.join(", ") : ClassTable::tr("nothing could be checked");
    FigureTable::Row row{count_entry(report.rank), {.text = qt(name), .tip = qt(report.file)}};
    for (const Verdict verdict : {Verdict::right, Verdict::wrong, Verdict::missing, Verdict::unknown}) {
        row.push_back(count_entry(report.count(verdict), tone_of(verdict)));
    }
    const auto is_scored = [](const check::PartReport& part) { return !part.runs.empty(); };
    const std::size_t set =
        report.problems.size() * static_cast<std::size_t>(std::ranges::count_if(report.parts, is_scored));
    const QString solved = ClassTable::tr("%1 of %2").arg(whole_text(report.solved()), whole_text(set));
    row.push_back(set > 0 ? FigureTable::Entry{solved, static_cast<double>(report.solved())} : FigureTable::Entry{});
    row.push_back(count_entry(report.moves()));
    row.push_back(report.solved() > 0 ? FigureTable::Entry{duration_text(report.seconds()), report.seconds()}
                                      : FigureTable::Entry{});
    row.push_back({.text = trouble, .tip = report.error.empty() ? trouble : qt(report.error)});
    return row;
}

}  // namespace

ClassTable::ClassTable() : table_(new FigureTable(tr("The class"))) {
    table_->set_columns({
        {tr("Rank"), tr("By parts right, then problems solved, then moves or, for UCLA's competition, time")},
        {tr("Student"), {}, 1, {}, true},
        {tr("Right")},
        {tr("Wrong")},
        {tr("Missing")},
        {tr("Unknown")},
        {tr("Solved"), tr("Problems, added up over the parts that are right")},
        {tr("Moves"), tr("In all the plans for those")},
        {tr("Time"), tr("For all of those")},
        {tr("To mend"), {}, 2, {}, true},
    });
    table_->make_sortable();
    table_->sortByColumn(0, Qt::AscendingOrder);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    make_card(this)->addWidget(table_);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ClassTable::choice_changed);
}

void ClassTable::show_reports(std::span<const check::Report> reports) {
    const std::vector<std::string> names = check::student_names(reports);
    std::vector<FigureTable::Row> rows;
    for (const check::Report& report : reports) rows.push_back(student_row(report, names[rows.size()]));
    const bool has_scores = std::ranges::any_of(
        rows, [](const FigureTable::Row& row) { return row[first_score_column].order.has_value(); });
    for (const int column : {0, 1, 2}) table_->setColumnHidden(first_score_column + column, !has_scores);
    table_->set_rows(std::move(rows));
}

std::optional<std::size_t> ClassTable::chosen() const {
    const QModelIndexList rows = table_->selectionModel()->selectedRows();
    if (rows.empty()) return std::nullopt;
    return static_cast<std::size_t>(
        static_cast<QAbstractProxyModel*>(table_->model())->mapToSource(rows.front()).row());
}

}  // namespace puzzlescope::ui
