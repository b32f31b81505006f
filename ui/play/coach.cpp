#include "ui/play/coach.h"

#include "ui/solve/outlook.h"

namespace puzzlescope::ui {
namespace {

bool leads_to(const model::Puzzle& puzzle, const model::Position& from, const model::Position& to) {
    return std::ranges::any_of(puzzle.actions(from), [&](Action action) {
        model::Position next = from;
        puzzle.apply(next, action);
        return next == to;
    });
}

}  // namespace

Coach::Coach(const model::Game& game) : game_(game) {
    constexpr int pause_milliseconds = 120;
    pause_.setSingleShot(true);
    pause_.setInterval(pause_milliseconds);
    connect(&pause_, &QTimer::timeout, this, &Coach::assess);
}

void Coach::review() {
    const model::Position before = std::exchange(reviewed_, game_.position());
    if (before == reviewed_) return;
    give_up_hint();
    looking_back_.cancel();
    if (game_.is_solved()) measure_win();

    // A step that can be taken back changes nothing, and that is every step but a push or a pour.
    const model::Puzzle& puzzle = *game_.puzzle();
    const bool hopeful = game_.ends_solved() || game_.is_solved();
    if (!hopeful && !before.empty() && leads_to(puzzle, before, reviewed_) && leads_to(puzzle, reviewed_, before))
        return;
    assessing_.cancel();
    pause_.stop();
    // What follows a lost position is lost, though the pieces at fault have to be found again.
    const bool still_lost = deadlock_ && !hopeful && leads_to(puzzle, before, reviewed_);
    deadlock_ = still_lost ? std::optional(model::Deadlock{}) : std::nullopt;
    if (!hopeful) pause_.start();
}

void Coach::assess() {
    assessing_.start([puzzle = game_.puzzle(),
                      position = reviewed_](const std::stop_token& stop) { return prove_lost(puzzle, position, stop); },
                     [this](std::optional<model::Deadlock> deadlock) {
                         if (deadlock) set_deadlock(std::move(*deadlock));
                     });
}

void Coach::set_deadlock(model::Deadlock deadlock) {
    deadlock_ = std::move(deadlock);
    if (game_.cursor() == 0) lost_from_start_ = true;
    emit changed();
}

void Coach::look_back() {
    looking_back_.start([puzzle = game_.puzzle(),
                         plan = game_.history()](const std::stop_token& stop) { return last_hope(puzzle, plan, stop); },
                        [this](std::optional<std::size_t> step) {
                            lost_from_start_ = !step;
                            emit hope_found(step.value_or(0));
                        });
}

void Coach::ask_for_hint(double seconds) {
    if (hint_from_known_plan()) return emit changed();
    hinting_.start(
        [puzzle = game_.puzzle(), from = reviewed_, seconds](const std::stop_token& stop) {
            constexpr double patience = 1;
            const model::SolveResult result = search_briefly(puzzle, from, std::min(seconds, patience), false, stop);
            return result.status == search::Status::timeout ? search_briefly(puzzle, from, seconds, true, stop)
                                                            : result;
        },
        [this](const model::SolveResult& result) {
            plan_start_ = reviewed_;
            plan_ = result.plan.value_or(Plan());
            stumped_ = !hint_from_known_plan();
            if (result.status == search::Status::unsolvable && !deadlock_) set_deadlock(model::Deadlock{});
            emit changed();
        });
    emit changed();
}

void Coach::give_up_hint() {
    hinting_.cancel();
    hint_.reset();
    stumped_ = false;
}

bool Coach::hint_from_known_plan() {
    model::Position position = plan_start_;
    for (const Action action : plan_) {
        if (position == reviewed_) hint_ = action;
        game_.puzzle()->apply(position, action);
    }
    return hint_.has_value();
}

void Coach::measure_win() {
    constexpr double seconds = 2;
    if (std::exchange(measured_, true)) return;
    measuring_.start(
        [puzzle = game_.puzzle()](const std::stop_token& stop) {
            return search_briefly(puzzle, puzzle->start(), seconds, false, stop);
        },
        [this](const model::SolveResult& result) {
            standard_ = {result.statistics.best_cost, result.optimal()};
            emit changed();
        });
}

}  // namespace puzzlescope::ui
