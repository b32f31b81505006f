#include "ui/compare/line_up.h"

#include "ui/boards/skins.h"
#include "ui/charts/card.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

LineUp::LineUp(OwnHeuristics& own)
    : own_(own), row_(new WrapLayout(WrapLayout::Rows::even)), timeline_(new TransportBar) {
    QBoxLayout* layout = card_layout(QBoxLayout::TopToBottom, this);
    layout->setSpacing(6);
    layout->addLayout(row_, 1);
    layout->addWidget(timeline_);
    connect(timeline_, &TransportBar::sought, this, &LineUp::seek);
}

void LineUp::set_puzzle(model::PuzzlePtr puzzle) {
    puzzle_ = std::move(puzzle);
    timeline_->set_pace(skin_of(puzzle_->kind()).pace);
    for (RunCard* card : cards_) card->board()->set_puzzle(puzzle_);
    clear();
}

void LineUp::set_contenders(const std::vector<model::Contender>& contenders) {
    for (RunCard* card : std::exchange(cards_, {})) {
        row_->removeWidget(card);
        card->hide();
        card->deleteLater();  // Its own button may be what asked for this.
    }
    for (const model::Contender& contender : contenders) {
        const std::size_t run = cards_.size();
        auto* card = new RunCard(static_cast<int>(run), puzzle_->kind(), contender, own_);
        row_->add(card, 1, 24 * fontMetrics().averageCharWidth());
        card->board()->set_puzzle(puzzle_);
        card->board()->setHidden(timeline_->isHidden());
        connect(card, &RunCard::edited, this, &LineUp::edited);
        connect(card, &RunCard::stop_wanted, this, [this, run] { emit stop_wanted(run); });
        connect(card, &RunCard::removal_wanted, this, [this, run] { remove(run); });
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

void LineUp::show_boards(bool shown) {
    timeline_->setVisible(shown);
    for (RunCard* card : cards_) card->board()->setVisible(shown);
}

void LineUp::set_running(bool running) {
    for (RunCard* card : cards_) card->set_state(running, cards_.size() > fewest_runs);
}

void LineUp::clear() {
    replaying_.cancel();
    games_.clear();
    timeline_->pause();
    timeline_->set_timeline(0, 0);
    for (RunCard* card : cards_) {
        card->show_nothing();
        card->board()->show_position(puzzle_->start());
    }
}

/// A depth-first plan can have millions of steps, so the games are set up on a worker.
void LineUp::play_plans(const std::vector<model::Trial>& trials) {
    replaying_.start(
        [puzzle = puzzle_, trials](const std::stop_token& /*stop*/) {
            std::vector<model::Game> games;
            for (const model::Trial& trial : trials) {
                games.emplace_back(puzzle);
                if (trial.plan) games.back().set_future(*trial.plan, true);
            }
            return games;
        },
        [this](std::vector<model::Game> games) {
            games_ = std::move(games);
            timeline_->set_timeline(
                0, static_cast<int>(std::ranges::max_element(games_, {}, &model::Game::length)->length()));
            timeline_->suit_speed_to_plan();
            if (isVisible()) timeline_->play();
        },
        reporting(tr("The plans cannot be played: %1")));
}

void LineUp::seek(int step, int milliseconds) {
    for (std::size_t run = 0; run < games_.size(); ++run) {
        model::Game& game = games_[run];
        const std::size_t cursor = std::min(static_cast<std::size_t>(step), game.length());
        if (cursor == game.cursor()) continue;
        game.seek(cursor);
        cards_[run]->board()->animate_to(game.position(), milliseconds);
    }
}

}  // namespace puzzlescope::ui
