#include "ui/play/play_solver.h"

#include "core/formats/deciding.h"
#include "ui/common/transport_bar.h"
#include "ui/own/own_heuristics.h"
#include "ui/solve/solver_panel.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

/// Whether it asks for the puzzle's solver. A budget or a user's heuristic would set that aside.
bool is_for_auto(const model::SolveRequest& request) {
    const bool has_budget = request.limits.max_expanded != search::no_budget;
    return request.settings.algorithm == search::Algorithm::automatic && !request.own && !has_budget;
}

}  // namespace

PlaySolver::PlaySolver(const Parts& parts)
    : session_(parts.session),
      panel_(parts.panel),
      transport_(parts.transport),
      heuristics_(parts.heuristics),
      search_(parts.session.store()) {
    connect(&search_, &KeptSearch::progressed, &panel_, &SolverPanel::show_progress);
    connect(&search_, &KeptSearch::improved, this, &PlaySolver::take_better_plan);
    connect(&search_, &KeptSearch::finished, this, &PlaySolver::finish);
    connect(&search_, &KeptSearch::failed, this, [this](const QString& message) {
        panel_.show_failure(message);
        emit changed();
    });
}

void PlaySolver::solve() {
    if (session_.game().is_solved()) session_.start_afresh();
    start(nullptr);
}

void PlaySolver::shorten(const KnownSolution& solution) {
    session_.start_afresh();
    start(&solution);
}

void PlaySolver::start(const KnownSolution* to_shorten) {
    transport_.pause();
    const model::Game& game = session_.game();
    before_ = game.timeline();
    before_.steps.resize(game.cursor());

    model::SolveRequest request = panel_.options().request();
    task_ = {.moves_before = before_.cursor,
             .choices = panel_.options().unusual(),
             .assumed = qt(formats::deciding_assumptions(session_.level()))};
    if (!is_for_auto(request) && (to_shorten != nullptr || game.needs_push())) {
        request = {.limits = request.limits, .metric = request.metric};
        request.limits.max_expanded = search::no_budget;
        task_.choices = QStringList{tr("the best solver, as no other can do this")};
    }
    request.played = game.history();

    if (request.own) heuristics_.begin_run();
    if (to_shorten != nullptr) {
        request.known_plan = *to_shorten->plan;
        task_.to_beat = to_shorten->score.in(panel_.options().chosen_metric());
        search_.shorten(session_.puzzle(), std::move(request));
    } else {
        search_.start(session_.puzzle(), std::move(request));
    }
    announce_start();
}

void PlaySolver::keep_going() {
    if (search_.request().own) heuristics_.begin_run();
    search_.keep_going();
    announce_start();
}

void PlaySolver::announce_start() {
    panel_.show_started(task_);
    emit started();
    emit changed();
}

/// Only the timeline ahead of a board at rest changes. Otherwise the plan waits behind "Watch the best plan".
void PlaySolver::take_better_plan() {
    if (is_waited_for() && !best_lies_ahead()) session_.lay_plan(search_.best_plan(), Session::Then::wait);
    emit changed();
}

void PlaySolver::finish(const model::SolveResult& result) {
    panel_.show_result(result);
    if (result.fault) heuristics_.report(*result.fault, session_.puzzle());
    emit changed();

    const bool ended_with_plan = result.plan && result.ending != search::Ending::cancelled;
    const bool player_is_waiting = is_waited_for() && transport_.isVisible();
    if (ended_with_plan && player_is_waiting) watch_best();
}

void PlaySolver::watch_best() {
    transport_.pause();
    const PlanPtr plan = search_.best_plan();
    if (!is_waited_for()) return session_.lay_plan_after(before_, plan);

    // A plan that could not be shortened is still the player's, and so is played as it lies.
    const bool is_given = *plan == search_.request().known_plan;
    if (!is_given || !best_lies_ahead()) return session_.lay_plan(plan, Session::Then::play);
    transport_.suit_speed_to_plan();
    if (!plan->empty()) transport_.play();
}

/// Whether the board is at rest, on the position being solved.
bool PlaySolver::is_waited_for() const {
    const model::Game& game = session_.game();
    if (transport_.is_playing() || game.cursor() != before_.cursor) return false;
    return session_.has_followed(before_.plan(before_.cursor));
}

bool PlaySolver::best_lies_ahead() const {
    const model::Game& game = session_.game();
    const Plan& plan = *search_.best_plan();
    return game.cursor() + plan.size() == game.length() && comes_next(game, plan);
}

}  // namespace puzzlescope::ui
