#include "ui/compare/level_results.h"

#include "ui/charts/card.h"
#include "ui/charts/marker.h"
#include "ui/compare/wording.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

using model::Figure;
using model::Trial;
using Tone = FigureTable::Tone;

FigureTable::Entry optimal_entry(const Trial& trial, const std::vector<Trial>& all) {
    if (!trial.has_plan()) return {"–", {}, Tone::muted};
    if (trial.optimal()) return {LevelResults::tr("yes"), 0};
    const bool beaten = std::ranges::any_of(
        all, [&](const Trial& other) { return other.statistics.best_cost < trial.statistics.best_cost; });
    if (beaten) return {LevelResults::tr("no"), 2};
    return {LevelResults::tr("unproved"), 1, Tone::muted};
}

/// The run with the cheapest plan, a proved one if there is a tie.
const Trial& best_of(const std::vector<Trial>& trials) {
    return *std::ranges::min_element(
        trials, {}, [](const Trial& trial) { return std::pair(trial.statistics.best_cost, !trial.optimal()); });
}

}  // namespace

LevelResults::LevelResults()
    : table_(new FigureTable(tr("Results"))),
      expansions_(new BarChart(tr("Expansions"), tr("nodes expanded (log scale)"))),
      costs_(new LineChart(tr("Best cost against time"), {tr("time"), Axis::Scale::log_seconds}, {tr("cost")})),
      heuristics_(new LineChart(tr("Heuristics along the best plan"), {tr("cost so far")}, {tr("cost to go")})) {
    std::vector<FigureTable::Column> columns{{tr("Run"), {}, 7}, {tr("Status"), {}, 3}};
    for (const Figure figure : model::all_figures) {
        columns.push_back({RunWords::heading(figure), RunWords::meaning(figure)});
        if (figure != Figure::cost) continue;
        columns.push_back({tr("Optimal"), tr("Whether this run proved that no plan is cheaper.")});
    }
    table_->set_columns(std::move(columns));
    table_->make_sortable();
    table_->fit_height_to_rows();

    QBoxLayout* charts = card_layout(QBoxLayout::LeftToRight);
    for (Chart* chart : std::array<Chart*, 3>{expansions_, costs_, heuristics_}) charts->addWidget(chart, 1);
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addWidget(card_around(table_));
    layout->addLayout(charts, 1);
}

void LevelResults::prepare(const std::vector<model::Contender>& contenders) {
    contenders_ = contenders;
    profiling_.cancel();
    fill_table({});
    expansions_->set_bars({});
    costs_->set_lines({});
    heuristics_->set_lines({});
    expansions_->set_placeholder(tr("Press Compare to see each run's work."));
    costs_->set_placeholder(tr("When each run finds its plans."));
    heuristics_->set_placeholder(tr("How close each heuristic stays to the true remaining cost."));
}

void LevelResults::fill_table(const std::vector<Trial>& trials) {
    std::vector<FigureTable::Row> rows;
    for (std::size_t run = 0; run < contenders_.size(); ++run) {
        const Trial trial = trials.empty() ? Trial() : trials[run];
        const QString name = RunWords::name(contenders_[run]);
        FigureTable::Row row{{name, run, Tone::plain, static_cast<int>(run), name},
                             {trials.empty() ? tr("ready") : RunWords::status(trial),
                              {},
                              trial.answered() ? Tone::plain : Tone::muted,
                              {},
                              qt(trial.refusal)}};
        for (const Figure figure : model::all_figures) {
            const std::optional<double> value = value_of(figure, trial);
            const Tone tone = is_best(figure, trial, trials) ? Tone::best : value ? Tone::plain : Tone::muted;
            row.push_back({RunWords::value(figure, value), value, tone});
            if (figure == Figure::cost) row.push_back(optimal_entry(trial, trials));
        }
        rows.push_back(std::move(row));
    }
    table_->set_rows(std::move(rows));
}

void LevelResults::show_trials(const model::LevelTrials& row) {
    fill_table(row.trials);
    const QStringList names = RunWords::short_names(contenders_);
    double longest = 0;
    for (const Trial& trial : row.trials) longest = std::max(longest, trial.statistics.seconds);
    std::vector<BarChart::Bar> bars;
    std::vector<LineChart::Line> lines;
    for (const Trial& trial : row.trials) {
        const auto run = static_cast<int>(bars.size());
        const bool whole = trial.answered() && trial.ending == search::Ending::finished;
        bars.push_back({names[run], static_cast<double>(trial.statistics.expanded), !whole});
        lines.push_back({run, names[run], {}, longest});
        for (const search::Improvement& plan : trial.improvements)
            lines.back().points.emplace_back(plan.seconds, plan.cost);
    }
    expansions_->set_bars(std::move(bars));
    costs_->set_lines(std::move(lines), false);
}

void LevelResults::chart_heuristics(const model::PuzzlePtr& puzzle, const model::LevelTrials& row,
                                    const search::Limits& limits) {
    const Trial& best = best_of(row.trials);
    if (!best.plan) {
        for (LineChart* chart : {costs_, heuristics_}) chart->set_placeholder(tr("No run found a plan."));
        return;
    }
    model::ProfileRequest request{row.metric, {}, best.optimal()};
    request.limits.memory_bytes = limits.memory_bytes;
    for (const model::Contender& contender : contenders_) {
        if (contender.heuristic.empty() || std::ranges::count(request.heuristics, contender.heuristic) > 0) continue;
        request.heuristics.push_back(contender.heuristic);
    }
    heuristics_->set_placeholder(tr("Working out the true remaining cost…"));
    profiling_.start(
        [puzzle, request, plan = best.plan](const std::stop_token& stop) mutable {
            request.plan = *plan;
            return model::profile(puzzle, request, stop);
        },
        [this](const model::Profile& profile) { show_profile(profile); },
        [this](const QString& message) { heuristics_->set_placeholder(message); });
}

/// A heuristic takes the colour of the first run that uses it.
void LevelResults::show_profile(const model::Profile& profile) {
    std::vector<LineChart::Line> lines;
    for (const model::Profile::Curve& curve : profile.curves) {
        const auto run = std::ranges::find(contenders_, curve.heuristic, &model::Contender::heuristic);
        lines.push_back({static_cast<int>(run - contenders_.begin()), qt(curve.heuristic)});
        for (std::size_t i = 0; i < curve.values.size(); ++i) {
            if (curve.values[i] < infinite_cost) lines.back().points.emplace_back(profile.spent[i], curve.values[i]);
        }
    }
    lines.push_back({reference_series, profile.exact ? tr("true cost") : tr("the plan, not proved optimal")});
    for (const Cost spent : profile.spent) lines.back().points.emplace_back(spent, profile.cost - spent);
    heuristics_->set_lines(std::move(lines));
}

}  // namespace puzzlescope::ui
