// The Play view's dealings with the solver.
#include <algorithm>
#include <span>

#include "ui/common/transport_bar.h"
#include "ui/own/own_heuristics.h"
#include "ui/play/play_view.h"
#include "ui/solve/solver_panel.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

bool lies_ahead(const model::Game& game, const Plan& plan) {
    return std::ranges::equal(std::span(game.timeline().steps).subspan(game.cursor()), plan, {},
                              &model::Timeline::Step::action);
}

}  // namespace

void PlayView::connect_solver() {
    connect(panel_, &SolverPanel::commanded, this, &PlayView::perform);
    connect(&panel_->options(), &SolveOptions::finished, this, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
    connect(&run_, &SolveRun::progressed, panel_, &SolverPanel::show_progress);
    connect(&run_, &SolveRun::improved, this, &PlayView::take_better_plan);
    connect(&run_, &SolveRun::finished, this, [this](const model::SolveResult& result) {
        using enum search::Ending;
        attempt_.can_go_on = (result.ending == time || result.ending == budget) && !result.optimal();
        panel_->show_result(result);
        if (result.fault) own_.report(*result.fault, session_->puzzle());
        refresh();
        if (result.plan && result.ending != cancelled && waits_for_solver() && isVisible()) watch_best();
    });
    connect(&run_, &SolveRun::failed, this, [this](const QString& message) {
        panel_->show_failure(message);
        refresh();
    });
}

void PlayView::solve(const PlanPtr& to_shorten) {
    transport_->pause();
    if (run_.catch_up()) keep_best_plan();
    if (to_shorten || game().is_solved()) change_game(&model::Game::restart);
    attempt_ = {.request = panel_->options().request(),
                .before = game().timeline(),
                .prefix = game().history(),
                .needs_push = session_->needs_push(),
                .choices = panel_->options().unusual(),
                .mark = new_search_mark()};
    attempt_.before.steps.resize(game().cursor());

    model::SolveRequest& request = attempt_.request;
    const bool is_plain = request.settings.algorithm == search::Algorithm::automatic && !request.own &&
                          request.limits.max_expanded == search::no_budget;
    // Only the puzzle's solver shortens a plan, or can be told that a push is needed. A budget would set it aside.
    if ((to_shorten || attempt_.needs_push) && !is_plain) {
        request = {.limits = request.limits, .metric = request.metric};
        request.limits.max_expanded = search::no_budget;
        attempt_.choices = {Words::algorithm(search::Algorithm::automatic), tr("as no other can do this")};
    }
    request.from = game().position();
    if (to_shorten) request.known_plan = *to_shorten;
    launch();
}

/// The search starts afresh, as its memory is gone, but with the best plan to beat.
void PlayView::keep_going() {
    model::SolveRequest& request = attempt_.request;
    request.limits.seconds *= 2;
    if (request.limits.max_expanded != search::no_budget) request.limits.max_expanded *= 2;
    if (run_.best_plan()) request.known_plan = *run_.best_plan();
    launch();
}

void PlayView::launch() {
    emit moved_on();
    model::PuzzlePtr puzzle = session_->puzzle();
    model::SolveRequest request = attempt_.request;
    request.played = attempt_.prefix;
    if (request.own) own_.begin_run();
    attempt_.can_go_on = false;
    panel_->show_started(attempt_.choices, !attempt_.prefix.empty());
    run_.start(std::move(puzzle), std::move(request));
    refresh();
}

void PlayView::keep_best_plan() {
    if (*run_.best_plan() == attempt_.request.known_plan) return;
    formats::SavedSolution solution{.plan = attempt_.prefix, .assisted = true, .search = attempt_.mark};
    solution.plan.insert(solution.plan.end(), run_.best_plan()->begin(), run_.best_plan()->end());
    session_->store({.solution = std::move(solution)});
}

/// Only the timeline ahead of a board at rest changes. Otherwise the plan waits behind "Watch the best plan".
void PlayView::take_better_plan() {
    keep_best_plan();
    const PlanPtr plan = run_.best_plan();

    if (!waits_for_solver() || lies_ahead(game(), *plan)) return refresh();
    rework_game([plan](model::Game& game) { game.set_future(*plan, true); },
                [this] { transport_->suit_speed_to_plan(); });
}

bool PlayView::waits_for_solver() const {
    return !transport_->is_playing() && game().cursor() == attempt_.prefix.size() &&
           session_->has_followed(attempt_.prefix);
}

void PlayView::watch_best() {
    transport_->pause();
    const std::optional<model::Timeline> way_back = waits_for_solver() ? std::nullopt : std::optional(attempt_.before);
    // A plan that could not be shortened is still the player's own.
    const bool is_given = *run_.best_plan() == attempt_.request.known_plan;
    rework_game(
        [way_back, is_given, plan = run_.best_plan()](model::Game& game) {
            if (way_back) {
                game.restart();
                game.resume(*way_back);
            }
            if (!is_given || !lies_ahead(game, *plan)) game.set_future(*plan, true);
        },
        [this] { begin_playback(); });
}

/// The timeline if it wins, and otherwise the best solution that was saved.
PlanPtr PlayView::own_solution() const {
    if (game().ends_solved()) return std::make_shared<Plan>(game().timeline().plan(game().length()));
    return std::make_shared<Plan>(session_->progress().best(panel_->options().chosen_metric())->plan);
}

}  // namespace puzzlescope::ui
