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

Coach::Coach(Session& session, model::Metric unit) : session_(session), unit_(unit) {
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
    review_hint();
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

HintRequest Coach::hint_request() const {
    const Plan history = session_.game().history();
    return {.puzzle = session_.puzzle(),
            .history = history,
            .position = session_.game().position(),
            .needs_push = session_.game().needs_push(),
            .followed = advice_.plan,
            .known = session_.solutions(session_.puzzle()->default_metric()),
            .keeper = keeper_after(history)};
}

/// A hinted push stays on show while the player walks, by whatever way.
void Coach::review_hint() {
    const Cost pushes = session_.game().score().pushes;
    const bool has_only_walked = unit_ == model::Metric::pushes && hinted_pushes_ == pushes;
    give_up_hint();
    if (!has_only_walked || session_.game().is_solved() || hint_from_advice()) return;

    hinted_pushes_ = pushes;
    hinting_.start([now = hint_request()](const std::stop_token& stop) { return walk_back_to_plan(now, stop); },
                   [this](PlanPtr plan) {
                       hinted_pushes_.reset();
                       if (plan) advice_.plan = std::move(plan);
                       hint_from_advice();
                       emit changed();
                   },
                   [this](const QString& cause) { fail_hint(cause); });
    hinting_.hurry();
}

void Coach::fail_hint(const QString& cause) {
    report_failure(tr("The search for a hint failed: %1"), cause);
    emit changed();
}

void Coach::ask_for_hint(double seconds) {
    if (hint_from_advice()) return emit changed();
    hinted_pushes_.reset();
    const HintRequest now = hint_request();
    hinting_.start([now, seconds](const std::stop_token& stop) { return advise(now, seconds, stop); },
                   [this](Advice advice) {
                       advice_ = std::move(advice);
                       stumped_ = !hint_from_advice();
                       if (advice_.is_lost && !deadlock_) set_deadlock(model::Deadlock{});
                       emit changed();
                   },
                   [this](const QString& cause) { fail_hint(cause); });
    emit changed();
}

PlanKeeper Coach::keeper_after(const Plan& played) const {
    return {session_.store(), session_.puzzle(), played, PlanKeeper::Purpose::incidental, session_.scores_in_file()};
}

bool Coach::is_hinted(const Plan& actions) const {
    if (!hint_ || actions.empty()) return false;
    if (actions.front() == hint_->actions.front()) return true;
    model::Position position = session_.game().position();
    for (const Action action : actions) {
        if (session_.puzzle()->apply(position, action) == model::Effect::push) return position == hint_->after;
    }
    return false;
}

void Coach::give_up_hint() {
    hinting_.cancel();
    hint_.reset();
    hinted_pushes_.reset();
    stumped_ = false;
}

bool Coach::hint_from_advice() {
    const model::Game& game = session_.game();
    if (!advice_.plan || game.cursor() >= advice_.plan->size() || !session_.has_followed(*advice_.plan)) return false;
    hint_ = first_stride(*session_.puzzle(), game.position(), std::span(*advice_.plan).subspan(game.cursor()), unit_);
    hinted_pushes_ = game.score().pushes;
    return true;
}

void Coach::measure_win() {
    constexpr double seconds = 2;
    if (std::exchange(measured_, true)) return;
    const auto measure = [puzzle = session_.puzzle(), keeper = keeper_after({})](const std::stop_token& stop) {
        const model::SolveRequest request{.limits = {.seconds = seconds}, .played = Plan(), .on_plan = keeper};
        model::SolveResult result = search_briefly(puzzle, request, stop);
        keeper.keep_proof(result);
        return result;
    };
    measuring_.start(
        measure,
        [this](const model::SolveResult& result) {
            standard_ = {result.statistics.best_cost, result.optimal()};
            emit changed();
        },
        reporting(tr("The search for a shorter solution failed: %1")));
}

}  // namespace puzzlescope::ui
