#include "ui/compare/run_card.h"

#include <cmath>

#include <QApplication>
#include <QMouseEvent>

#include "ui/charts/card.h"
#include "ui/charts/marker.h"
#include "ui/common/run_words.h"
#include "ui/compare/swarm.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

class Marker final : public QWidget {
public:
    explicit Marker(int series) : series_(series) { setFixedSize(14, 14); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paint_marker(painter, series_, QRectF(rect()).center(), 5);
    }

private:
    int series_;
};

QBoxLayout* row_of(std::initializer_list<QWidget*> widgets, QWidget* elastic) {
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QWidget* widget : widgets) row->addWidget(widget, widget == elastic ? 1 : 0);
    return row;
}

const char* role_of(const model::Trial& trial) {
    if (trial.stage == model::Trial::Stage::queued) return "muted";
    if (trial.fault) return "bad";
    return trial.is_over() && trial.optimal() ? "good" : "";
}

/// Nothing is known of a user's heuristic.
bool may_overestimate(const model::Contender& search, const model::Kind& kind, model::Metric metric) {
    if (search.own || !info_of(search.algorithm).informed) return false;
    return !kind.heuristic(search.heuristic).admissible.contains(metric);
}

}  // namespace

RunCard::RunCard(int series, const model::Kind& kind, const model::Contender& contender, OwnHeuristics& own)
    : run_(static_cast<std::size_t>(series)),
      picker_(new SearchPicker(SearchPicker::Use::searching, own, this)),
      inspect_(make_icon_button(Glyph::magnifier, tr("Open this moment in Inspect"))),
      stage_(new Stage(inspect_)),
      counter_(new RaceCounter),
      outcome_(new ElidedLabel),
      detail_(new ElidedLabel("muted")),
      stop_(make_icon_button(Glyph::stop, tr("Stop this run"))),
      remove_(make_icon_button(Glyph::close, tr("Remove this run"))) {
    setAccessibleName(tr("Run %1").arg(series + 1));
    QVBoxLayout* layout = make_card(this);
    layout->addLayout(row_of({new Marker(series), picker_->algorithm, stop_, remove_}, picker_->algorithm));
    layout->addLayout(row_of({picker_->heuristic, picker_->weight}, picker_->heuristic));
    layout->addWidget(stage_, 1);

    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(counter_);
    words->addWidget(emphasised(outcome_));
    words->addWidget(detail_);
    layout->addLayout(words);
    for (QToolButton* button : {inspect_, stop_, remove_}) {
        set_role(button, "small");
        button->setFixedSize(20, 20);
    }

    picker_->set(kind, contender);
    connect(picker_, &SearchPicker::changed, this, &RunCard::edited);
    connect(stop_, &QToolButton::clicked, this, &RunCard::stop_wanted);
    connect(remove_, &QToolButton::clicked, this, &RunCard::removal_wanted);
    connect(inspect_, &QToolButton::clicked, this, &RunCard::inspection_wanted);
    installEventFilter(this);
    board()->installEventFilter(this);
    show_nothing();
}

/// A drag is no click, as it pans the board.
bool RunCard::eventFilter(QObject* watched, QEvent* event) {
    const bool is_press = event->type() == QEvent::MouseButtonPress;
    if (!is_press && event->type() != QEvent::MouseButtonRelease) return false;
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    if (mouse.button() != Qt::LeftButton) return false;
    if (is_press) {
        pressed_at_ = mouse.globalPosition();
    } else if ((mouse.globalPosition() - pressed_at_).manhattanLength() < QApplication::startDragDistance()) {
        inspect_->click();
    }
    return watched == this;
}

void RunCard::set_state(bool running, bool removable) {
    picker_->set_enabled(!running);
    stop_->setVisible(running);
    remove_->setVisible(!running && removable);
}

void RunCard::show_stage(bool shown) {
    for (QWidget* part : std::initializer_list<QWidget*>{stage_, counter_}) part->setVisible(shown);
    detail_->setVisible(!shown);
}

void RunCard::show_outcome(const QString& text, const char* role) {
    set_role(outcome_, role);
    outcome_->setText(text);
}

void RunCard::offer_inspection(bool offered) {
    if (offered == inspect_->isEnabled()) return;
    inspect_->setEnabled(offered);
    inspect_->setVisible(offered);
    stage_->setCursor(offered ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void RunCard::show_nothing() {
    show_outcome(tr("ready"), "muted");
    detail_->setText(" ");
    counter_->show_count({});
    plot()->show_words(tr("The nodes that it expands will be drawn here."));
    board()->set_overlay({});
    shown_move_.reset();
    trailed_to_.reset();
    offer_inspection(false);
    stop_->setEnabled(true);
    setToolTip({});
}

void RunCard::show_trial(const model::Trial& trial, model::Metric metric) {
    show_outcome(RunWords::outcome(trial, metric), role_of(trial));
    if (value_of(model::Figure::expanded, trial)) counter_->show_count(trial.statistics.expanded);
    plot()->show_words(tr("The race starts when every run has been timed."));
    stop_->setEnabled(!trial.is_over());
    setToolTip(plain_tip(RunWords::cause(trial)));
}

void RunCard::show_standing(const model::Standing& standing, std::size_t levels) {
    const std::size_t tried = levels - standing.refused;
    show_outcome(tr("%1 of %2 solved").arg(whole_text(standing.solved), whole_text(tried)), "");
    detail_->setText(standing.refused > 0 ? tr("%1 cannot run").arg(whole_text(standing.refused))
                                          : tr("%1 proved optimal").arg(whole_text(standing.optimal)));
}

void RunCard::show_race(const Race& race, Motion motion) {
    show_progress(race);
    show_position(race, motion);
    show_trail(race);
    show_plot(race);
    offer_inspection(race.lanes()[run_].search().has_value());
}

void RunCard::show_progress(const Race& race) {
    const Lane& lane = race.lanes()[run_];
    const model::Trial& trial = lane.trial();
    const bool is_beaten = trial.has_plan() && trial.statistics.best_cost > race.best_cost();
    std::optional<RaceCounter::Finish> finish;
    if (const std::optional<int> place = race.place_of(run_); place && lane.has_ended()) {
        finish = {*place, race.work_of(run_), is_beaten};
    }
    counter_->show_count(lane.expanded(), finish);

    // A fault is not kept waiting.
    if (!lane.has_ended() && !trial.fault) {
        const Cost cost = lane.latest() != nullptr ? lane.latest()->best_cost : infinite_cost;
        const bool has_plan = cost < infinite_cost;
        return show_outcome(has_plan ? tr("%1 so far").arg(Words::cost(cost, race.metric())) : tr("searching…"),
                            "muted");
    }
    const QString outcome = RunWords::outcome(trial, race.metric());
    show_outcome(is_beaten ? tr("%1; best %2").arg(outcome, whole_text(race.best_cost())) : outcome, role_of(trial));
}

/// While the search goes on, the board gives glimpses of the nodes that it expands. Then it plays the plan.
void RunCard::show_position(const Race& race, Motion motion) {
    constexpr int glimpse_milliseconds = 140;  // One in every frame would be a blur.
    const Lane& lane = race.lanes()[run_];
    const model::Game& game = race.game_of(run_);
    if (lane.has_ended()) {
        if (shown_move_ == game.cursor()) return;
        const bool is_next_move = shown_move_ && (*shown_move_ + 1 == game.cursor());
        const double milliseconds = is_next_move ? motion.tick_milliseconds * race.ticks_per_move(run_) : 0;
        shown_move_ = game.cursor();
        return board()->animate_to(game.position(), qRound(milliseconds));
    }

    shown_move_.reset();
    const bool is_too_soon = since_glimpse_.isValid() && since_glimpse_.elapsed() < glimpse_milliseconds;
    if (motion.is_playing && motion.tick_milliseconds > 0 && is_too_soon) return;
    const bool keeps_still = motion.is_playing && !BoardView::is_motion_allowed();
    const model::Position& position =
        lane.latest() == nullptr || keeps_still ? game.position() : lane.latest()->position;
    if (position != board()->position()) board()->show_position(position);
    since_glimpse_.start();
}

/// The trail is measured against the longest search, so that the cards can be compared. A root keeps a short one in
/// sight.
void RunCard::show_trail(const Race& race) {
    constexpr double root = 0.35;
    const Lane& lane = race.lanes()[run_];
    const std::uint64_t latest = lane.latest() != nullptr ? lane.latest()->number : 0;
    if (std::exchange(trailed_to_, latest) == latest) return;
    const auto most = static_cast<double>(std::min(race.clock().longest(), model::Recording::most_expansions));
    Overlay overlay;
    for (const auto& [cell, times] : lane.heat()) {
        overlay.trail.emplace_back(cell, std::min(1.0, std::pow(static_cast<double>(times) / most, root)));
    }
    board()->set_overlay(std::move(overlay));
}

void RunCard::show_plot(const Race& race) {
    const Lane& lane = race.lanes()[run_];
    const std::optional<model::Contender>& search = lane.search();
    if (lane.trial().stage == model::Trial::Stage::refused) return plot()->show_words(RunWords::cause(lane.trial()));
    if (!search) return plot()->show_words(tr("This solver's nodes cannot be drawn."));

    const auto most_drawn = static_cast<double>(std::min(race.expansions(), model::Recording::most_expansions));
    NodePlot::Picture picture{lane.piles(), std::max(1.0, most_drawn / Swarm::most_dots), race.best_cost()};
    if (!info_of(search->algorithm).informed) picture.h_name = qt(search->heuristic);
    if (lane.went_another_way()) {
        picture.note = tr("a second run, which went another way");
    } else if (lane.recorded() == 0 && lane.expanded() > 0 && !lane.is_recording()) {
        picture.note = tr("not recorded");
    } else if (lane.recorded() < lane.expanded()) {
        picture.note = tr("the first %1").arg(compact_text(static_cast<double>(lane.recorded())));
    } else if (may_overestimate(*search, race.game_of(run_).puzzle()->kind(), race.metric())) {
        picture.note = tr("h can overestimate");
    }
    plot()->show_picture(std::move(picture));
}

}  // namespace puzzlescope::ui
