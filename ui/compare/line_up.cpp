#include "ui/compare/line_up.h"

#include "ui/boards/skins.h"
#include "ui/charts/card.h"
#include "ui/compare/race_key.h"
#include "ui/theme/numbers.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

LineUp::LineUp(OwnHeuristics& own)
    : own_(own), row_(new WrapLayout(WrapLayout::Rows::even)), key_(new RaceKey), timeline_(new TransportBar) {
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->setSpacing(6);
    layout->addLayout(row_, 1);
    layout->addWidget(key_);
    layout->addWidget(timeline_);
    timeline_->divide_steps(RaceClock::ticks_per_step, [this](int tick) {
        return tr("%1 expansions").arg(count_text(race_ ? race_->clock().expansions_at(tick) : 0));
    });
    connect(timeline_, &TransportBar::playing_changed, this, &LineUp::show_resting_race);
    connect(timeline_, &TransportBar::sought, this, &LineUp::seek);
}

void LineUp::set_puzzle(model::PuzzlePtr puzzle) {
    puzzle_ = std::move(puzzle);
    for (RunCard* card : cards_) card->board()->set_puzzle(puzzle_);
    clear();
}

void LineUp::set_contenders(const std::vector<model::Contender>& contenders) {
    timeline_->pause();  // That shows the race once more, on the cards that it is of.
    for (RunCard* card : std::exchange(cards_, {})) {
        row_->removeWidget(card);
        card->hide();
        card->deleteLater();  // Its own button may be what asked for this.
    }
    for (const model::Contender& contender : contenders) {
        const std::size_t run = cards_.size();
        auto* card = new RunCard(static_cast<int>(run), puzzle_->kind(), contender, own_);
        row_->add(card, 1, 17 * fontMetrics().averageCharWidth());
        card->board()->set_puzzle(puzzle_);
        card->show_stage(!timeline_->isHidden());
        connect(card, &RunCard::edited, this, &LineUp::edited);
        connect(card, &RunCard::stop_wanted, this, [this, run] { emit stop_wanted(run); });
        connect(card, &RunCard::removal_wanted, this, [this, run] { remove(run); });
        connect(card, &RunCard::inspection_wanted, this, [this, run] { inspect(run); });
        cards_.push_back(card);
    }
    set_running(false);
    clear();
}

std::vector<model::Contender> LineUp::contenders() const {
    std::vector<model::Contender> all(cards_.size());
    std::ranges::transform(cards_, all.begin(), &RunCard::contender);
    return all;
}

void LineUp::remove(std::size_t run) {
    std::vector<model::Contender> rest = contenders();
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(run));
    set_contenders(rest);
    emit edited();
}

void LineUp::inspect(std::size_t run) {
    const Lane& lane = race_->lanes()[run];
    if (const std::optional<model::Contender>& search = lane.search()) emit inspection_wanted(*search, lane.visit());
}

void LineUp::show_boards(bool shown) {
    timeline_->setVisible(shown);
    key_->setVisible(shown);
    for (RunCard* card : cards_) card->show_stage(shown);
}

void LineUp::set_running(bool running) {
    for (RunCard* card : cards_) card->set_state(running, cards_.size() > fewest_runs);
}

void LineUp::clear() {
    timeline_->pause();
    race_.reset();
    timeline_->set_timeline(0, 0);
    key_->describe({});
    for (RunCard* card : cards_) {
        card->show_nothing();
        card->board()->show_position(puzzle_->start());
    }
}

void LineUp::start_race(const model::Comparison& comparison) {
    const auto piece_cells = [board = cards_.front()->board()->board()](const model::Position& position) {
        return board->piece_cells(position);
    };
    race_ = std::make_unique<Race>(puzzle_, comparison, piece_cells, skin_of(puzzle_->kind()).pace);
    connect(race_.get(), &Race::ready, this, &LineUp::play_race);
    connect(race_.get(), &Race::grew, this, &LineUp::show_resting_race);
}

void LineUp::play_race() {
    timeline_->set_timeline(0, race_->length());
    show_race(false);
    if (isVisible()) timeline_->play();
}

void LineUp::seek(int tick, int milliseconds) {
    race_->seek(tick);
    show_race(timeline_->is_playing() || milliseconds > 0);
}

/// One that is playing is shown with its next tick anyway.
void LineUp::show_resting_race() {
    if (timeline_->can(Command::play_pause) && !timeline_->is_playing()) show_race(false);
}

void LineUp::show_race(bool is_step) {
    const double speed = timeline_->is_playing() ? timeline_->speed() : 1;
    const RunCard::Motion motion{timeline_->is_playing(), is_step ? 1000 / RaceClock::ticks_per_second / speed : 0};
    for (RunCard* card : cards_) card->show_race(*race_, motion);

    const auto has_dead_ends = [](const Lane& lane) { return lane.piles().total().dead_ends > 0; };
    const auto has_trail = [](const Lane& lane) { return !lane.heat().empty(); };
    const bool has_plan = race_->best_cost() < infinite_cost;
    key_->describe({.has_dead_ends = std::ranges::any_of(race_->lanes(), has_dead_ends),
                    .has_trail = std::ranges::any_of(race_->lanes(), has_trail),
                    .best_plan = has_plan ? Words::cost(race_->best_cost(), race_->metric()) : QString()});
}

}  // namespace puzzlescope::ui
