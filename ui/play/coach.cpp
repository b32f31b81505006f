#include "ui/play/coach.h"

#include "ui/workers/quick_search.h"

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

Coach::Coach(Session& session) : session_(session) {
    constexpr int pause_milliseconds = 120;
    pause_.setSingleShot(true);
    pause_.setInterval(pause_milliseconds);
    connect(&pause_, &QTimer::timeout, this, &Coach::assess);
}

void Coach::set_watchful(bool is_watchful) {
    if (std::exchange(is_watchful_, is_watchful) == is_watchful) return;
    reviewed_.clear();
    deadlock_.reset();
}

void Coach::review() {
    const model::Position before = std::exchange(reviewed_, session_.game().position());
    if (before == reviewed_) return;
    give_up_hint();
    looking_back_.cancel();
    if (session_.game().is_solved()) measure_win();

    // A step that can be taken back changes nothing, and that is every step but a push or a pour.
    const model::Puzzle& puzzle = *session_.puzzle();
    const bool hopeful = session_.game().ends_solved() || session_.game().is_solved();
    if (!hopeful && !before.empty() && leads_to(puzzle, before, reviewed_) && leads_to(puzzle, reviewed_, before))
        return;
    assessing_.cancel();
    pause_.stop();
    // What follows a lost position is lost, though the pieces at fault have to be found again.
    const bool still_lost = deadlock_ && is_watchful_ && !hopeful && leads_to(puzzle, before, reviewed_);
    deadlock_ = still_lost ? std::optional(model::Deadlock{}) : std::nullopt;
    if (!hopeful && is_watchful_) pause_.start();
}

void Coach::assess() {
    assessing_.start([puzzle = session_.puzzle(),
                      position = reviewed_](const std::stop_token& stop) { return prove_lost(puzzle, position, stop); },
                     [this](std::optional<model::Deadlock> deadlock) {
                         if (deadlock) set_deadlock(std::move(*deadlock));
                     },
                     reporting(tr("The check for a lost position failed: %1")));
}

void Coach::set_deadlock(model::Deadlock deadlock) {
    deadlock_ = std::move(deadlock);
    if (session_.game().cursor() == 0) lost_from_start_ = true;
    emit changed();
}

void Coach::look_back() {
    looking_back_.start([puzzle = session_.puzzle(), plan = session_.game().history()](
                            const std::stop_token& stop) { return last_solvable_step(puzzle, plan, stop); },
                        [this](std::optional<std::size_t> step) {
                            lost_from_start_ = !step;
                            emit hope_found(step.value_or(0));
                        },
                        reporting(tr("The search for the last solvable position failed: %1")));
}

void Coach::ask_for_hint(double seconds) {
    if (hint_from_advice()) return emit changed();
    const Plan history = session_.game().history();
    const HintRequest now{.puzzle = session_.puzzle(),
                          .history = history,
                          .position = reviewed_,
                          .needs_push = session_.game().needs_push(),
                          .followed = advice_.plan,
                          .known = session_.solutions(session_.puzzle()->default_metric()),
                          .on_plan = keeper_after(history)};
    hinting_.start([now, seconds](const std::stop_token& stop) { return advise(now, seconds, stop); },
                   [this](Advice advice) {
                       advice_ = std::move(advice);
                       stumped_ = !hint_from_advice();
                       if (advice_.is_lost && !deadlock_) set_deadlock(model::Deadlock{});
                       emit changed();
                   },
                   [this](const QString& cause) {
                       report_failure(tr("The search for a hint failed: %1"), cause);
                       emit changed();
                   });
    emit changed();
}

PlanKeeper Coach::keeper_after(const Plan& played) const {
    return {session_.store(), session_.puzzle(), played, PlanKeeper::Purpose::incidental};
}

void Coach::give_up_hint() {
    hinting_.cancel();
    hint_.reset();
    stumped_ = false;
}

bool Coach::hint_from_advice() {
    const std::size_t step = session_.game().cursor();
    if (advice_.plan && step < advice_.plan->size() && session_.has_followed(*advice_.plan))
        hint_ = (*advice_.plan)[step];
    return hint_.has_value();
}

void Coach::measure_win() {
    constexpr double seconds = 2;
    if (std::exchange(measured_, true)) return;
    const model::SolveRequest request{.limits = {.seconds = seconds}, .played = Plan(), .on_plan = keeper_after({})};
    measuring_.start([puzzle = session_.puzzle(),
                      request](const std::stop_token& stop) { return search_briefly(puzzle, request, stop); },
                     [this](const model::SolveResult& result) {
                         standard_ = {result.statistics.best_cost, result.optimal()};
                         emit changed();
                     },
                     reporting(tr("The search for a shorter solution failed: %1")));
}

}  // namespace puzzlescope::ui
