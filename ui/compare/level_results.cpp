#include "ui/compare/level_results.h"

#include "ui/charts/card.h"
#include "ui/charts/marker.h"
#include "ui/common/run_words.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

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

/// Beside a user's heuristic and its editor, memory and depth give way to the time that is spent inside it.
std::vector<Figure> shown_figures(bool has_own) {
    std::vector<Figure> figures(model::all_figures.begin(), model::all_figures.end());
    std::erase_if(figures,
                  [&](Figure each) { return has_own && (each == Figure::peak_memory || each == Figure::depth); });
    return figures;
}

std::vector<FigureTable::Column> columns_for(bool has_own) {
    std::vector<FigureTable::Column> columns{{LevelResults::tr("Run"), {}, 7, {}, true},
                                             {LevelResults::tr("Status"), {}, has_own ? 4 : 3, {}, true}};
    for (const Figure figure : shown_figures(has_own)) {
        columns.push_back({RunWords::heading(figure), RunWords::meaning(figure)});
        if (figure == Figure::cost) {
            columns.push_back(
                {LevelResults::tr("Optimal"), LevelResults::tr("Whether this run proved that no plan is cheaper.")});
        } else if (figure == Figure::seconds && has_own) {
            columns.push_back({LevelResults::tr("In h"), RunWords::own_time_meaning()});
        }
    }
    return columns;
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
    table_->make_sortable();
    table_->fit_height_to_rows();

    auto* charts = new WrapLayout(WrapLayout::Rows::even);
    for (Chart* chart : std::array<Chart*, 3>{expansions_, costs_, heuristics_}) charts->add(chart, 1);
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addWidget(card_around(table_));
    layout->addLayout(charts, 1);
}

void LevelResults::prepare(const std::vector<model::Contender>& contenders, const ComparisonPtr& before) {
    contenders_ = contenders;
    before_ = before ? before->row(0).trials : std::vector<Trial>();
    profiling_.cancel();
    table_->set_columns(columns_for(has_own()));
    fill_table({});
    expansions_->set_bars({});
    costs_->set_lines({});
    heuristics_->set_lines({});
    expansions_->set_placeholder(tr("Press Compare to see each run's work."));
    costs_->set_placeholder(tr("When each run finds its plans."));
    heuristics_->set_placeholder(tr("How close each heuristic stays to the true remaining cost."));
}

bool LevelResults::has_own() const {
    return std::ranges::any_of(contenders_, [](const model::Contender& each) { return each.own != nullptr; });
}

FigureTable::Row LevelResults::row_of(std::size_t run, const std::vector<Trial>& trials) const {
    const Trial trial = trials.empty() ? Trial() : trials[run];
    const QString name = RunWords::name(contenders_[run]);
    FigureTable::Row row{{name, run, Tone::plain, static_cast<int>(run), name},
                         {trials.empty() ? tr("ready") : RunWords::status(trial),
                          {},
                          trial.fault        ? Tone::bad
                          : trial.answered() ? Tone::plain
                                             : Tone::muted,
                          {},
                          RunWords::cause(trial)}};
    for (const Figure figure : shown_figures(has_own())) {
        const std::optional<double> value = value_of(figure, trial);
        const Tone tone = is_best(figure, trial, trials) ? Tone::best : value ? Tone::plain : Tone::muted;
        row.push_back({RunWords::value(figure, value), value, tone});
        if (figure == Figure::cost) row.push_back(optimal_entry(trial, trials));
        if (figure != Figure::seconds || !has_own()) continue;
        const search::EvaluatorWork& work = trial.statistics.evaluator;
        const std::optional<double> inside = work.calls > 0 ? std::optional(work.seconds) : std::nullopt;
        row.push_back({RunWords::value(figure, inside),
                       inside,
                       inside ? Tone::plain : Tone::muted,
                       {},
                       inside ? tr("%1 calls").arg(whole_text(work.calls)) : QString()});
    }
    return row;
}

void LevelResults::fill_table(const std::vector<Trial>& trials) {
    std::vector<FigureTable::Row> rows;
    for (std::size_t run = 0; run < contenders_.size(); ++run) {
        rows.push_back(row_of(run, trials));
        if (contenders_[run].own && !before_.empty()) rows.push_back(RunWords::as_before(row_of(run, before_)));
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
        if (contender.own) request.own.push_back(contender.own);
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
        for (std::size_t i = 0; i < curve.real_values.size(); ++i) {
            const double h = curve.real_values[i];
            if (std::abs(h) < infinite_cost) lines.back().points.emplace_back(profile.spent[i], h);
        }
    }
    lines.push_back({reference_series, profile.exact ? tr("true cost") : tr("the plan, not proved optimal")});
    for (const Cost spent : profile.spent) lines.back().points.emplace_back(spent, profile.cost - spent);
    heuristics_->set_lines(std::move(lines));
}

}  // namespace puzzlescope::ui
