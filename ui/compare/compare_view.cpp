#include "ui/compare/compare_view.h"

#include <QHideEvent>
#include <QMenu>

#include "ui/charts/card.h"
#include "ui/common/exporter.h"
#include "ui/common/shortcuts.h"
#include "ui/compare/collection_results.h"
#include "ui/compare/level_results.h"
#include "ui/compare/line_up.h"
#include "ui/compare/own_runs.h"
#include "ui/compare/saved_runs.h"
#include "ui/library/library_entry.h"
#include "ui/own/own_heuristics.h"
#include "ui/picker/options_button.h"
#include "ui/store/plan_keeper.h"
#include "ui/theme/text_size.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

CompareView::CompareView(OwnHeuristics& own, Settings& state, const ProgressStore& progress)
    : own_(own),
      state_(state),
      progress_(progress),
      preset_(new QComboBox),
      scope_(new QComboBox),
      add_(make_button(tr("Add a run"))),
      export_(make_button(tr("Export"), "menu")),
      start_(make_button(tr("Compare"), "primary")),
      options_(new OptionsButton(LimitFields::Use::comparing)),
      line_up_(new LineUp(own)),
      level_results_(new LevelResults),
      collection_results_(new CollectionResults),
      exporter_(new Exporter(this)),
      layout_(card_layout(QBoxLayout::TopToBottom, new QWidget)),
      scrolling_(make_scrolling(layout_->parentWidget())) {
    options_->fields().restore(state_.get("compare_limits").toObject());
    QBoxLayout* frame = card_layout(QBoxLayout::TopToBottom, this);
    frame->setContentsMargins(12, 10, 12, 10);
    frame->addLayout(make_toolbar());
    frame->addWidget(scrolling_, 1);
    scrolling_->installEventFilter(this);
    layout_->addWidget(line_up_);
    layout_->addWidget(level_results_);
    layout_->addWidget(collection_results_, 1);
    collection_results_->hide();

    connect(line_up_, &LineUp::edited, this, [this] {
        is_edited_ = true;
        preset_->setCurrentIndex(-1);
        reset();
    });
    connect(line_up_, &LineUp::stop_wanted, this,
            [this](std::size_t run) { session_.comparison()->stop_contender(run); });
    connect(line_up_, &LineUp::inspection_wanted, this, [this](const model::Contender& search, std::uint64_t visit) {
        emit inspection_wanted(search, line_up_->race()->metric(), visit);
    });
    connect(line_up_->timeline(), &TransportBar::abilities_changed, this, &View::changed);
    connect(line_up_->timeline(), &TransportBar::playing_changed, this, &View::changed);
    connect(&session_, &ComparisonSession::progressed, this, &CompareView::show_progress);
    connect(&session_, &ComparisonSession::finished, this, &CompareView::finish);
    connect(exporter_, &Exporter::saved, this, &View::status);
    connect(&own_, &OwnHeuristics::saved, this, &CompareView::run_again_for);
}

QLayout* CompareView::make_toolbar() {
    preset_->setAccessibleName(tr("Preset"));
    preset_->addItems({tr("Heuristics under A*"), tr("Uninformed searches"), tr("Weights"), tr("Anytime searches"),
                       tr("Four algorithms")});
    preset_->setPlaceholderText(tr("Your own runs"));
    scope_->setAccessibleName(tr("Levels to compare on"));
    scope_->addItems({tr("On this level"), tr("On the whole collection")});
    scope_->setCurrentIndex(state_.get("compare_whole_collection").toBool() ? 1 : 0);
    export_->setMenu(new QMenu(export_));
    follow_font(start_,
                [this] { start_->setMinimumWidth(start_->fontMetrics().horizontalAdvance(tr("Compare")) + 62); });

    // The last three stay together when the bar wraps.
    auto* bar = new WrapLayout(WrapLayout::Rows::filled);
    QBoxLayout* ending = card_layout(QBoxLayout::LeftToRight, new QWidget);
    ending->setSpacing(8);
    ending->addStretch();
    for (QWidget* widget : std::initializer_list<QWidget*>{preset_, scope_, add_, options_, export_, start_}) {
        widget->setFocusPolicy(Qt::TabFocus);
        widget->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);  // All as tall as the tallest.
        bar->count() < 3 ? bar->add(widget) : ending->addWidget(widget);
    }
    bar->add(ending->parentWidget(), 1);

    connect(preset_, &QComboBox::currentIndexChanged, this, &CompareView::apply_preset);
    connect(scope_, &QComboBox::currentIndexChanged, this, &CompareView::reset);
    connect(&options_->fields(), &LimitFields::metric_changed, this, &CompareView::reset);
    connect(&options_->fields(), &LimitFields::changed, this, &CompareView::remember);
    connect(add_, &QPushButton::clicked, this, &CompareView::add_run);
    connect(export_->menu(), &QMenu::aboutToShow, this, &CompareView::fill_export_menu);
    connect(start_, &QPushButton::clicked, this,
            [this] { perform(session_.is_running() ? Command::stop : Command::solve); });
    return bar;
}

void CompareView::fill_export_menu() {
    QMenu* menu = export_->menu();
    menu->clear();
    using enum model::ReportFormat;
    for (const auto& entry : {std::pair(csv, tr("Results as CSV…")), std::pair(json, tr("Results as JSON…")),
                              std::pair(markdown, tr("Results as Markdown…"))}) {
        menu->addAction(entry.second, this, [this, format = entry.first] {
            if (session_.comparison()) exporter_->export_report(session_.comparison(), format);
        });
    }
    menu->addSeparator();
    for (Chart* chart : charts()) {
        menu->addAction(tr("“%1” as PNG…").arg(chart->accessibleName()), this,
                        [this, chart] { exporter_->export_charts({chart}); });
    }
}

bool CompareView::is_whole_collection() const {
    return scope_->currentIndex() == 1;
}

QList<Chart*> CompareView::charts() const {
    QList<Chart*> shown = findChildren<Chart*>();
    shown.removeIf([this](const Chart* chart) { return !chart->isVisibleTo(this) || chart->is_empty(); });
    return shown;
}

/// The runs stay from one level to the next of the same puzzle, and so do results that cover both.
void CompareView::set_level(const LevelContext& context) {
    const model::Puzzle& puzzle = *context.level.puzzle;
    const bool same_kind = context_.level.puzzle && &context_.level.puzzle->kind() == &puzzle.kind();
    const bool same_collection = same_kind && context_.collection == context.collection;
    if (same_collection && context_.index == context.index) return;
    context_ = context;
    line_up_->set_puzzle(context.level.puzzle);
    if (same_collection && is_whole_collection()) return show_progress();
    if (!same_collection) options_->fields().set_puzzle(puzzle);
    if (same_kind) return reset();
    restore_line_up();
}

void CompareView::restore_line_up() {
    const QJsonValue saved = state_.get("compare_line_ups")[qt(context_.level.puzzle->kind().name)];
    std::vector<model::Contender> runs = runs_from_json(saved["runs"].toArray(), own_);
    const int preset = saved["preset"].toInt(std::max(preset_->currentIndex(), 0));
    const bool is_own_choice = preset < 0 && runs.size() >= LineUp::fewest_runs;
    is_edited_ = saved["edited"].toBool();
    const QSignalBlocker quiet_preset(preset_);
    preset_->setCurrentIndex(is_own_choice ? -1 : std::clamp(preset, 0, preset_->count() - 1));
    if (const std::optional<model::Metric> metric = model::find_metric(saved["metric"].toString().toStdString())) {
        const QSignalBlocker quiet_fields(options_->fields());
        options_->fields().set_metric(*metric);
    }
    if (!is_own_choice) return apply_preset();
    runs.resize(std::min(runs.size(), LineUp::most_runs));
    line_up_->set_contenders(runs);
    reset();
}

void CompareView::remember() {
    const model::Puzzle& puzzle = *context_.level.puzzle;
    QJsonObject saved{{"preset", preset_->currentIndex()}, {"runs", runs_to_json(line_up_->contenders(), own_)}};
    if (is_edited_) saved["edited"] = true;
    if (options_->fields().metric() != puzzle.default_metric())
        saved["metric"] = qt(name_of(options_->fields().metric()));
    QJsonObject line_ups = state_.get("compare_line_ups").toObject();
    line_ups[qt(puzzle.kind().name)] = saved;
    state_.set("compare_line_ups", line_ups);
    state_.set("compare_limits", options_->fields().saved());
    state_.set("compare_whole_collection", is_whole_collection());
}

void CompareView::apply_preset() {
    if (preset_->currentIndex() < 0) return;
    is_edited_ = false;
    const auto preset = static_cast<model::Preset>(preset_->currentIndex());
    line_up_->set_contenders(line_up(preset, context_.level.puzzle->kind(), options_->fields().metric()));
    reset();
}

void CompareView::add_run() {
    std::vector<model::Contender> contenders = line_up_->contenders();
    using enum search::Algorithm;
    constexpr std::array<search::Algorithm, LineUp::most_runs> offers{astar, greedy, wastar, anytime_wastar, beam, bfs};
    contenders.push_back({*std::ranges::find_if(offers, [&](search::Algorithm offer) {
        return std::ranges::count(contenders, offer, &model::Contender::algorithm) == 0;
    })});
    line_up_->set_contenders(contenders);
    emit line_up_->edited();
}

void CompareView::race(const model::OwnHeuristicPtr& heuristic, bool whole_collection) {
    // Without a budget, each level that a run cannot solve would take all of its time.
    constexpr std::uint64_t collection_budget = 100'000;
    std::vector<model::Contender> runs;
    if (is_edited_) runs = runs_with(heuristic, line_up_->contenders(), own_);
    is_edited_ = !runs.empty();
    if (runs.empty()) runs = usual_race(heuristic, context_.level.puzzle->kind());
    preset_->setCurrentIndex(-1);
    line_up_->set_contenders(runs);
    scope_->setCurrentIndex(whole_collection ? 1 : 0);
    if (whole_collection) options_->fields().suggest_budget(collection_budget);
    if (!whole_collection) emit status(tr("Racing on %1.").arg(context_.level_name));
    reset();
    start();
}

void CompareView::reset() {
    remember();
    before_.reset();
    order_.clear();
    for (const model::Contender& run : line_up_->contenders()) {
        if (run.own && order_.empty()) order_ = own_.failing().order_for(own_.unordered(run.own), context_.collection);
    }
    show_blank_results();
}

void CompareView::show_blank_results() {
    session_.clear();
    is_outdated_ = has_fault_ = false;
    rows_read_ = 0;
    const bool whole = is_whole_collection();
    line_up_->clear();
    line_up_->show_boards(!whole);
    layout_->setStretchFactor(line_up_, whole ? 0 : 9);
    layout_->setStretchFactor(level_results_, 7 + static_cast<int>(line_up_->cards().size()));
    level_results_->setVisible(!whole);
    collection_results_->setVisible(whole);
    make_room_for_race();
    level_results_->prepare(line_up_->contenders(), whole ? nullptr : before_);
    if (whole) collection_results_->prepare(request(), before_);
    refresh_controls();
}

/// The race comes first. The table gets what is left of the view, and the charts are a scroll away.
void CompareView::make_room_for_race() {
    constexpr int lines_wanted = 28;
    const int room = scrolling_->height();
    const int above_table = room - level_results_->table_height() - 4 * card_gap;
    const int wanted = std::max(lines_wanted * fontMetrics().height(), std::min(above_table, room * 2 / 3));
    line_up_->setMinimumHeight(is_whole_collection() ? 0 : window()->isFullScreen() ? room : std::min(room, wanted));
}

bool CompareView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) make_room_for_race();
    return false;
}

model::ComparisonRequest CompareView::request() const {
    model::ComparisonRequest request{
        context_.collection,        context_.index, 1, line_up_->contenders(), options_->fields().metric(),
        options_->fields().limits()};
    if (!is_whole_collection()) return request;
    request.first_level = 0;
    request.level_count = context_.collection->size();
    request.order = order_;
    return request;
}

void CompareView::start() {
    show_blank_results();
    own_.begin_run();
    model::ComparisonRequest asked = request();
    if (!is_whole_collection()) {
        asked.on_plan = PlanKeeper(progress_, context_.level.puzzle, {}, PlanKeeper::Purpose::incidental);
    }
    session_.start(std::move(asked));
    refresh_controls();
}

/// A version of the file that only failed has no figures worth keeping, so the ones before it stay.
void CompareView::run_again_for(const QString& path) {
    if (!session_.comparison()) return;
    const std::vector<model::Contender>& contenders = session_.comparison()->request().contenders;
    const auto saved =
        std::ranges::find_if(contenders, [&](const model::Contender& each) { return own_.is_from(each.own, path); });
    if (saved == contenders.end()) return;
    const model::Standings standings = session_.comparison()->standings();
    const bool has_solved = standings.contenders[static_cast<std::size_t>(saved - contenders.begin())].solved > 0;
    if (!is_outdated_ && standings.levels > 0 && (has_solved || !has_fault_)) before_ = session_.comparison();
    if (isVisible()) return start();
    is_outdated_ = true;
    session_.comparison()->stop();
}

/// Only the first, as the rest are most likely the same.
void CompareView::report_faults() {
    const model::Comparison& comparison = *session_.comparison();
    for (; !has_fault_ && rows_read_ < comparison.request().level_count; ++rows_read_) {
        const model::LevelTrials row = comparison.row(rows_read_);
        const auto failed =
            std::ranges::find_if(row.trials, [](const model::Trial& trial) { return trial.fault.has_value(); });
        has_fault_ = failed != row.trials.end();
        if (has_fault_) own_.report(*failed->fault, comparison.request().collection->level(row.index).puzzle);
        if (!std::ranges::all_of(row.trials, &model::Trial::is_over)) return;
    }
}

void CompareView::show_progress() {
    if (!session_.comparison()) return;
    report_faults();
    const std::vector<RunCard*>& cards = line_up_->cards();
    if (is_whole_collection()) {
        const model::Standings standings = session_.comparison()->standings();
        for (std::size_t run = 0; run < cards.size(); ++run) {
            cards[run]->show_standing(standings.contenders[run], standings.levels);
        }
        collection_results_->show_progress(session_);
    } else {
        const model::LevelTrials row = session_.comparison()->row(0);
        for (std::size_t run = 0; run < cards.size(); ++run) cards[run]->show_trial(row.trials[run], row.metric);
        level_results_->show_trials(row);
    }
}

void CompareView::finish() {
    if (is_whole_collection()) {
        note_failing_problems(*session_.comparison(), own_);
    } else {
        const model::LevelTrials row = session_.comparison()->row(0);
        // In a collection a run may just not suit a level. Here it was chosen for this one, so a refusal is a failure.
        const auto refused = std::ranges::find(row.trials, model::Trial::Stage::refused, &model::Trial::stage);
        if (refused != row.trials.end()) report_failure(tr("A run of the comparison failed: %1"), qt(refused->refusal));
        line_up_->start_race(*session_.comparison());
        level_results_->chart_heuristics(context_.level.puzzle, row, options_->fields().limits());
    }
    refresh_controls();
}

void CompareView::refresh_controls() {
    const bool running = session_.is_running();
    line_up_->set_running(running);
    for (QWidget* widget : std::initializer_list<QWidget*>{preset_, scope_, options_}) widget->setEnabled(!running);
    add_->setEnabled(!running && line_up_->cards().size() < LineUp::most_runs);
    export_->setEnabled(!running && session_.comparison());
    start_->setText(running ? tr("Stop") : tr("Compare"));
    start_->setIcon(icon_on_accent(running ? Glyph::stop : Glyph::play));
    emit changed();
}

bool CompareView::can(Command command) const {
    switch (command) {
        case Command::solve: return !session_.is_running();
        case Command::stop: return session_.is_running();
        case Command::export_results:
        case Command::export_picture: return export_->isEnabled();
        default: return line_up_->timeline()->can(command);
    }
}

void CompareView::perform(Command command) {
    switch (command) {
        case Command::solve: reset(); return start();
        case Command::stop: return session_.comparison()->stop();
        case Command::export_results: return export_->showMenu();
        case Command::export_picture: return exporter_->export_charts(charts());
        default: return line_up_->timeline()->perform(command);
    }
}

QString CompareView::help_line() const {
    const QString keys = tr("%1 compares, %2 stops").arg(key_name(Command::solve), key_name(Command::stop));
    if (is_whole_collection())
        return tr("Every run tries every level; the best of each row is in bold.  %1.").arg(keys);
    return tr("%1, %2 plays or pauses the race.  Click a card to open that moment in Inspect.")
        .arg(keys, key_name(Command::play_pause));
}

QWidgetList CompareView::panes() const {
    return {preset_, start_->parentWidget(), line_up_, level_results_, collection_results_};
}

void CompareView::showEvent(QShowEvent* /*event*/) {
    session_.hold(false);
    if (is_outdated_) start();
}

/// A minimised window goes on, as a long comparison is often left to run.
void CompareView::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) session_.hold(true);
}

}  // namespace puzzlescope::ui
