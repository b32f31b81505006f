#include "core/model/game.h"

#include <algorithm>

namespace puzzlescope::model {
namespace {

/// A checkpoint holds a whole position. Larger ones lie further apart, so that they never take over 8 bytes a step.
std::size_t steps_between_checkpoints(const Position& position) {
    return std::max<std::size_t>(256, position.size() / 4);
}

}  // namespace

Plan Timeline::plan(std::size_t length) const {
    Plan actions(std::min(length, steps.size()));
    for (std::size_t step = 0; step < actions.size(); ++step) actions[step] = steps[step].action;
    return actions;
}

Game::Game(PuzzlePtr puzzle) : Game(std::move(puzzle), 0) {}

Game::Game(PuzzlePtr puzzle, Cost least_pushes)
    : puzzle_(std::move(puzzle)),
      now_{puzzle_->start(), {}},
      checkpoints_{now_},
      checkpoint_interval_(steps_between_checkpoints(now_.position)),
      least_pushes_(least_pushes) {
    index_future();
}

bool Game::is_assisted() const {
    return std::ranges::any_of(std::span(timeline_.steps).first(cursor()), &Timeline::Step::assisted);
}

bool Game::play(const Plan& gesture, bool assisted) {
    const std::size_t end = cursor() + gesture.size();
    if (gesture.empty() || end > limits::plan_steps) return false;
    if (replay(*puzzle_, position(), gesture).illegal_step) return false;

    std::vector<Timeline::Step>& steps = timeline_.steps;
    const bool follows =
        end <= length() && std::ranges::equal(gesture, std::span(steps).subspan(cursor(), gesture.size()), {}, {},
                                              &Timeline::Step::action);
    if (!follows) set_future(gesture, assisted);
    PUZZLESCOPE_ASSERT(end <= length(), "a legal gesture is on the timeline whole");
    for (std::size_t step = cursor(); step < end; ++step) {
        steps[step].continues = step > cursor();
        steps[step].assisted = steps[step].assisted || assisted;
    }
    seek(end);
    return true;
}

void Game::set_future(const Plan& plan, bool assisted) {
    timeline_.steps.resize(cursor());
    for (const Action action : plan) timeline_.steps.push_back({action, false, assisted});
    index_future();
}

void Game::resume(Timeline timeline) {
    const std::size_t step = timeline.cursor;
    timeline_ = {std::move(timeline.steps), 0};
    now_ = checkpoints_.front();
    index_future();
    seek(step);
}

void Game::seek(std::size_t step) {
    step = std::min(step, length());
    if (step < cursor() || step - cursor() > checkpoint_interval_) {
        PUZZLESCOPE_ASSERT(step / checkpoint_interval_ < checkpoints_.size(), "every step has a checkpoint before it");
        now_ = checkpoints_[step / checkpoint_interval_];
        timeline_.cursor = step - step % checkpoint_interval_;
    }
    for (; cursor() < step; ++timeline_.cursor) {
        const bool is_legal = advance(now_, cursor());
        PUZZLESCOPE_ASSERT(is_legal, "a timeline holds only legal steps");
    }
}

void Game::undo() {
    if (cursor() > 0) {
        std::size_t step = cursor() - 1;
        while (step > 0 && timeline_.steps[step].continues) --step;
        seek(step);
    } else if (!restarted_.empty()) {
        resume(std::move(restarted_.back()));
        restarted_.pop_back();
    }
}

void Game::redo() {
    std::size_t step = cursor() + 1;
    while (step < length() && timeline_.steps[step].continues) ++step;
    seek(step);
}

void Game::restart() {
    if (length() > 0 && (restarted_.empty() || cursor() > 0 || restarted_.back().steps != timeline_.steps)) {
        restarted_.push_back(timeline_);
    }
    seek(0);
}

bool Game::advance(Moment& moment, std::size_t step) const {
    const Action action = timeline_.steps[step].action;
    const Effect effect = puzzle_->apply(moment.position, action);
    if (effect == Effect::illegal) return false;
    moment.score.add(effect, step > 0 && timeline_.steps[step - 1].action == action);
    return true;
}

void Game::index_future() {
    PUZZLESCOPE_ASSERT(cursor() <= length(), "the cursor is on the timeline");
    checkpoints_.resize(cursor() / checkpoint_interval_ + 1);
    Moment moment = now_;
    std::size_t step = cursor();
    const std::size_t end = std::min(length(), limits::plan_steps);
    while (step < end && advance(moment, step)) {
        if (++step % checkpoint_interval_ == 0) checkpoints_.push_back(moment);
    }
    timeline_.steps.resize(step);
    ends_solved_ = wins(moment);
    PUZZLESCOPE_ASSERT(checkpoints_.size() == length() / checkpoint_interval_ + 1, "checkpoints are evenly spaced");
}

}  // namespace puzzlescope::model
