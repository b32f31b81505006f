// The results of a comparison over a collection: a level-by-run grid, the totals, and levels solved against time.
#pragma once

#include <QComboBox>
#include <QLabel>
#include <QProgressBar>

#include "ui/charts/figure_table.h"
#include "ui/charts/line_chart.h"
#include "ui/compare/comparison_session.h"

namespace puzzlescope::ui {

class CollectionResults final : public QWidget {
    Q_OBJECT

public:
    CollectionResults();

    /// Lists the levels, with no figures yet. Beside those of a user's heuristic go its figures in `before`, if any.
    void prepare(model::ComparisonRequest request, const ComparisonPtr& before);
    void show_progress(const ComparisonSession& session);

private:
    [[nodiscard]] bool is_own(std::size_t run) const { return request_.contenders[run].own != nullptr; }
    void fill_grid();
    [[nodiscard]] FigureTable::Row total_of(std::size_t run, const model::Standings& standings) const;
    [[nodiscard]] QString totals_words(const model::Standings& standings) const;
    void fill_totals(const model::Standings& standings);
    void fill_chart(const model::Standings& standings);

    model::ComparisonRequest request_;
    ComparisonPtr comparison_;
    ComparisonPtr before_;
    QStringList names_;
    std::size_t rows_tried_ = 0;  ///< Or about to be.

    QProgressBar* progress_;
    QLabel* progress_words_;
    QComboBox* figure_;
    FigureTable* grid_;
    FigureTable* totals_;
    QLabel* common_;
    LineChart* solved_;
};

}  // namespace puzzlescope::ui
