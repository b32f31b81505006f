#include "ui/solve/search_figures.h"

#include <QBoxLayout>
#include <QFormLayout>

#include "ui/solve/gap_chart.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// It is shown only for a user's heuristic, and the chart then gives up its room.
constexpr int own_time_row = 3;

QString proof_text(Cost bound, model::Metric metric) {
    if (bound >= infinite_cost) return SearchFigures::tr("there is no plan");
    if (bound == 0) return SearchFigures::tr("nothing");
    return SearchFigures::tr("at least %1").arg(Words::cost(bound, metric));
}

}  // namespace

SearchFigures::SearchFigures() : form_(new QFormLayout), chart_(new GapChart) {
    form_->setVerticalSpacing(2);
    const std::array names{tr("Best plan"), tr("Proved"),    tr("Time"),       tr("Time in your code"),
                           tr("Expanded"),  tr("Generated"), tr("Peak memory")};
    for (std::size_t row = 0; row < names.size(); ++row) {
        values_[row] = make_label();
        values_[row]->setAlignment(Qt::AlignRight);
        values_[row]->setAccessibleName(names[row]);
        form_->addRow(make_label(names[row], "muted"), values_[row]);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addLayout(form_);
    column->addWidget(chart_, 1);
    clear();
}

QSize SearchFigures::sizeHint() const {
    constexpr int lines = 12;  // Seven for six spaced rows, and five for the chart.
    return {0, fontMetrics().height() * lines};
}

void SearchFigures::clear() {
    for (QLabel* value : values_) value->setText(QStringLiteral("–"));
    form_->setRowVisible(own_time_row, false);
    chart_->clear();
}

void SearchFigures::show_progress(const search::Statistics& statistics, model::Metric metric) {
    const bool has_plan = statistics.best_cost < infinite_cost;
    const std::array texts{has_plan ? Words::cost(statistics.best_cost, metric) : tr("none"),
                           proof_text(statistics.lower_bound, metric),
                           rough_duration_text(statistics.seconds),
                           rough_duration_text(statistics.evaluator.seconds),
                           count_text(statistics.expanded),
                           count_text(statistics.generated),
                           bytes_text(statistics.peak_memory_bytes)};
    for (std::size_t row = 0; row < texts.size(); ++row) values_[row]->setText(texts[row]);
    form_->setRowVisible(own_time_row, statistics.evaluator.calls > 0);
    chart_->add(statistics);
}

}  // namespace puzzlescope::ui
