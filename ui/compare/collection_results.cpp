#include "ui/compare/collection_results.h"

#include "ui/charts/card.h"
#include "ui/common/run_words.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {
namespace {

using model::Figure;
using model::Standing;
using model::Trial;
using Tone = FigureTable::Tone;

constexpr int progress_steps = 1000;

/// `level` is null for one that has not been tried and is not about to be.
FigureTable::Entry grid_entry(Figure figure, const model::LevelTrials* level, std::size_t run) {
    if (level == nullptr) return {"–", {}, Tone::muted};
    const Trial& trial = level->trials[run];
    if (!trial.is_over() || !trial.has_plan()) {
        const QString status = RunWords::status(trial);
        const bool failed =
            trial.stage == Trial::Stage::done && !trial.answered() && trial.status != search::Status::cancelled;
        const QString cause = RunWords::cause(trial);
        return {status, {}, failed ? Tone::bad : Tone::muted, {}, cause.isEmpty() ? status : cause};
    }
    const QString tip = CollectionResults::tr("%1; %2 expanded in %3")
                            .arg(RunWords::outcome(trial, level->metric), whole_text(trial.statistics.expanded),
                                 duration_text(trial.statistics.seconds));
    const Tone tone = is_best(figure, trial, level->trials) ? Tone::best : Tone::plain;
    return {RunWords::value(figure, value_of(figure, trial)), {}, tone, {}, tip};
}

/// Marks the greatest or the least of a column's figures, unless all are equal.
void mark_best(std::vector<FigureTable::Row>& rows, std::size_t column, bool greatest) {
    std::vector<double> figures;
    for (const FigureTable::Row& row : rows) {
        if (const std::optional<double> figure = row[column].order) figures.push_back(*figure);
    }
    if (figures.empty()) return;
    const auto range = std::ranges::minmax(figures);
    if (range.min == range.max) return;
    for (FigureTable::Row& row : rows) {
        if (row[column].order == (greatest ? range.max : range.min)) row[column].tone = Tone::best;
    }
}

}  // namespace

CollectionResults::CollectionResults()
    : progress_(new QProgressBar),
      progress_words_(make_label({}, "muted")),
      figure_(new QComboBox),
      grid_(new FigureTable(tr("Levels by run"))),
      totals_(new FigureTable(tr("Totals"))),
      common_(make_paragraph({}, "muted")),
      solved_(new LineChart(tr("Levels solved against time"),
                            {tr("time allowed for a level"), Axis::Scale::log_seconds}, {tr("levels solved")})) {
    progress_->setAccessibleName(tr("Progress"));
    progress_->setRange(0, progress_steps);
    progress_->setTextVisible(false);
    figure_->setAccessibleName(tr("Figure shown for each level"));
    figure_->setFocusPolicy(Qt::TabFocus);
    for (const Figure figure : model::all_figures) figure_->addItem(RunWords::heading(figure));
    figure_->setCurrentIndex(static_cast<int>(Figure::expanded));
    connect(figure_, &QComboBox::currentIndexChanged, this, &CollectionResults::fill_grid);
    totals_->set_columns({{tr("Run"), {}, 1, {}, true},
                          {tr("Solved")},
                          {tr("Cost"), tr("The total cost of its plans on the levels that every run solved.")},
                          {tr("Expanded"), tr("On the levels that every run solved.")}});
    totals_->make_sortable();
    totals_->fit_height_to_rows();

    auto* levels = new QWidget;
    QVBoxLayout* left = make_card(levels);
    QBoxLayout* heading = card_layout(QBoxLayout::LeftToRight);
    heading->addWidget(emphasised(make_label(tr("Level by level"))), 1);
    heading->addWidget(figure_);
    left->addLayout(heading);
    left->addWidget(grid_, 1);
    QWidget* totals = card_around(totals_);
    totals->layout()->addWidget(common_);
    totals->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* summary = new QWidget;
    QBoxLayout* right = card_layout(QBoxLayout::TopToBottom, summary);
    right->addWidget(totals);
    right->addWidget(solved_, 1);

    QBoxLayout* top = card_layout(QBoxLayout::LeftToRight);
    top->addWidget(progress_, 1);
    top->addWidget(progress_words_);
    auto* body = new WrapLayout(WrapLayout::Rows::even);
    body->add(levels, 5, 70 * fontMetrics().averageCharWidth());
    body->add(summary, 4, 56 * fontMetrics().averageCharWidth());
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->addLayout(top);
    layout->addLayout(body, 1);
}

void CollectionResults::prepare(model::ComparisonRequest request, const ComparisonPtr& before) {
    request_ = std::move(request);
    before_ = before;
    const std::vector<model::Contender>& contenders = request_.contenders;
    comparison_.reset();
    rows_tried_ = 0;
    solved_->set_placeholder(tr("Press Compare to try every run on every level."));
    names_ = RunWords::short_names(contenders);
    std::vector<FigureTable::Column> columns{{tr("Level"), {}, 6, {}, true}};
    for (int run = 0; run < names_.size(); ++run) {
        columns.push_back({names_[run], RunWords::name(contenders[static_cast<std::size_t>(run)]),
                           before_ && is_own(static_cast<std::size_t>(run)) ? 7 : 5, run});
    }
    grid_->set_columns(std::move(columns));
    progress_->setValue(0);
    progress_words_->setText(tr("0 of %1 levels").arg(whole_text(request_.level_count)));
    const model::Standings none(contenders.size());
    fill_grid();
    fill_totals(none);
    fill_chart(none);
}

void CollectionResults::show_progress(const ComparisonSession& session) {
    comparison_ = session.comparison();
    const model::Standings standings = comparison_->standings();
    rows_tried_ = session.is_running() ? request_.level_count : standings.levels;
    const std::size_t trials = request_.level_count * static_cast<std::size_t>(names_.size());
    progress_->setValue(static_cast<int>(comparison_->trials_over() * progress_steps / trials));
    progress_words_->setText(tr("%1 of %2 levels").arg(whole_text(standings.levels), whole_text(request_.level_count)));
    fill_grid();
    fill_totals(standings);
    fill_chart(standings);
    solved_->set_placeholder(tr("No level has been solved."));
}

void CollectionResults::fill_grid() {
    grid_->set_rows(static_cast<int>(request_.level_count), [this](int number) {
        const auto index = static_cast<std::size_t>(number);
        const QString title = RunWords::level(*request_.collection, request_.level_at(index));
        const bool tried = index < rows_tried_;
        const model::LevelTrials level = tried ? comparison_->row(index) : model::LevelTrials();
        FigureTable::Row row{{title, {}, Tone::plain, {}, title}};
        for (std::size_t run = 0; std::cmp_less(run, names_.size()); ++run) {
            const auto figure = static_cast<Figure>(figure_->currentIndex());
            row.push_back(grid_entry(figure, tried ? &level : nullptr, run));
            if (!before_ || !is_own(run)) continue;
            const model::LevelTrials earlier = before_->row(index);
            const Trial& was = earlier.trials[run];
            if (!tried || !was.is_over() || !level.trials[run].is_over()) continue;
            if (!was.has_plan() && !level.trials[run].has_plan()) continue;
            const QString figure_before = was.has_plan() ? grid_entry(figure, &earlier, run).text : tr("unsolved");
            if (figure_before == row.back().text) continue;
            row.back().text = row.back().tip = tr("%1, was %2").arg(row.back().text, figure_before);
        }
        return row;
    });
}

FigureTable::Row CollectionResults::total_of(std::size_t run, const model::Standings& standings) const {
    const Standing& standing = standings.contenders[run];
    const QString name = names_[static_cast<int>(run)];
    FigureTable::Row row{{name, run, Tone::plain, static_cast<int>(run), name},
                         {whole_text(standing.solved), standing.solved}};
    if (standings.has_totals(standing)) {
        row.push_back({whole_text(standing.common_cost), standing.common_cost});
        row.push_back({compact_text(static_cast<double>(standing.common_expanded)), standing.common_expanded});
    }
    row.resize(4, {"–", {}, Tone::muted});
    return row;
}

QString CollectionResults::totals_words(const model::Standings& standings) const {
    const bool leaves_one_out =
        standings.common_levels > 0 && std::ranges::count(standings.contenders, 0U, &Standing::solved) > 0;
    const QString count = whole_text(standings.common_levels);
    QStringList sentences{leaves_one_out
                              ? tr("Totals cover the levels (%1) solved by every run that solved any.").arg(count)
                              : tr("Totals cover the levels (%1) that every run solved.").arg(count)};
    if (before_) {
        sentences << tr("Before the save, those were %1.").arg(whole_text(before_->standings().common_levels));
    }
    for (std::size_t run = 0; run < standings.contenders.size() && standings.levels > 0; ++run) {
        if (!is_own(run)) continue;
        const Standing& standing = standings.contenders[run];
        sentences << tr("%1 took %2 in all, %3 of it inside your function.")
                         .arg(names_[static_cast<int>(run)], duration_text(standing.seconds),
                              duration_text(standing.evaluator_seconds));
    }
    return sentences.join(' ');
}

void CollectionResults::fill_totals(const model::Standings& standings) {
    const std::size_t runs = standings.contenders.size();
    std::vector<FigureTable::Row> rows(runs);
    for (std::size_t run = 0; run < runs; ++run) rows[run] = total_of(run, standings);
    for (const std::size_t column : {1U, 2U, 3U}) mark_best(rows, column, column == 1);
    for (std::size_t run = runs; before_ && run-- > 0;) {
        if (!is_own(run)) continue;
        rows.insert(rows.begin() + static_cast<std::ptrdiff_t>(run + 1),
                    RunWords::as_before(total_of(run, before_->standings())));
    }
    totals_->set_rows(std::move(rows));
    common_->setText(totals_words(standings));
}

void CollectionResults::fill_chart(const model::Standings& standings) {
    std::vector<LineChart::Line> lines;
    double longest = 0;
    for (const Standing& standing : standings.contenders) {
        const auto run = static_cast<int>(lines.size());
        lines.push_back({run, names_[run]});
        double solved = 0;
        for (const auto& [seconds, count] : standing.first_plans) {
            lines.back().points.emplace_back(seconds, solved += static_cast<double>(count));
            longest = std::max(longest, seconds);
        }
    }
    for (LineChart::Line& line : lines) line.steps_until = longest;
    solved_->set_lines(std::move(lines));
}

}  // namespace puzzlescope::ui
