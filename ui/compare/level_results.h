// The results of a comparison on one level: a table, and three charts.
#pragma once

#include "core/model/compare/profile.h"
#include "ui/charts/bar_chart.h"
#include "ui/charts/figure_table.h"
#include "ui/charts/line_chart.h"
#include "ui/compare/comparison_session.h"

namespace puzzlescope::ui {

class LevelResults final : public QWidget {
    Q_OBJECT

public:
    LevelResults();

    /// Shows a row for each run, with no figures yet. Under a user's heuristic goes its trial in `before`, if any.
    void prepare(const std::vector<model::Contender>& contenders, const ComparisonPtr& before);
    void show_trials(const model::LevelTrials& row);
    /// Works out the third chart in the background, once every run is over.
    void chart_heuristics(const model::PuzzlePtr& puzzle, const model::LevelTrials& row, const search::Limits& limits);
    [[nodiscard]] int table_height() const { return table_->height(); }

private:
    [[nodiscard]] bool has_own() const;
    [[nodiscard]] FigureTable::Row row_of(std::size_t run, const std::vector<model::Trial>& trials) const;
    void fill_table(const std::vector<model::Trial>& trials);
    void show_profile(const model::Profile& profile);

    std::vector<model::Contender> contenders_;
    std::vector<model::Trial> before_;
    FigureTable* table_;
    BarChart* expansions_;
    LineChart* costs_;
    LineChart* heuristics_;
    Errand profiling_;
};

}  // namespace puzzlescope::ui
