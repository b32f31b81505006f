// The Play view's menu commands, and its dealings with the solver.
#include <QApplication>
#include <QClipboard>

#include "core/formats/write.h"
#include "ui/own/own_heuristics.h"
#include "ui/play/play_view.h"
#include "ui/play/sharing.h"
#include "ui/play/transport_bar.h"
#include "ui/solve/solver_panel.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

bool PlayView::can(Command command) const {
    switch (command) {
        case Command::export_picture:
        case Command::copy_position:
        case Command::solve: return true;
        case Command::undo: return game().can_undo();
        case Command::redo: return game().cursor() < game().length();
        case Command::copy_plan:
        case Command::restart: return game().length() > 0;
        case Command::back_to_solvable: return coach_->deadlock() && !coach_->is_lost_from_start();
        case Command::replay_best: return !session_->progress().solutions.empty();
        case Command::replay_stored: return !session_->level().solutions.empty();
        case Command::other_game: return session_->has_other_game();
        case Command::stop: return run_.is_running() || coach_->is_thinking();
        case Command::hint: return !game().is_solved();
        case Command::shorten:
            return !run_.is_running() && ((game().ends_solved() && game().length() > 0) || can(Command::replay_best));
        case Command::watch_best: return run_.best_plan().has_value();
        default: return transport_->can(command);
    }
}

void PlayView::perform(Command command) {
    const auto edit = [this](void (model::Game::*method)()) {
        constexpr int milliseconds = 110;
        transport_->pause();
        change_game(method, milliseconds * skin_->pace);
    };
    const auto copy = [this](const std::string& text, const QString& message) {
        QApplication::clipboard()->setText(QString::fromStdString(text));
        emit status(message);
    };
    const model::Puzzle& puzzle = *session_->puzzle();
    switch (command) {
        case Command::export_picture:
            return emit status(Sharing::ask_and_export(this, puzzle.starting_at(game().position())));
        case Command::undo: return edit(&model::Game::undo);
        case Command::redo: return edit(&model::Game::redo);
        case Command::restart: return edit(&model::Game::restart);
        case Command::copy_position:
            return copy(formats::position_text(puzzle, game().position(), session_->level().title),
                        tr("Copied the position."));
        case Command::copy_plan:
            return copy(puzzle.write_plan(puzzle.start(), game().timeline().plan(game().length())),
                        tr("Copied the moves from the start."));
        case Command::back_to_solvable: return coach_->look_back();
        case Command::replay_best: {
            const formats::SavedSolution best = *session_->progress().best(puzzle.default_metric());
            return replay(best.plan, true, best.assisted);
        }
        case Command::replay_stored: return replay_stored();
        case Command::other_game:
            transport_->pause();
            return change_game([this](model::Game&) { session_->switch_game(); });
        case Command::solve: return solve(std::nullopt);
        case Command::shorten: return solve(own_solution());
        case Command::stop:
            run_.stop();
            coach_->give_up_hint();
            return refresh();
        case Command::hint:
            transport_->pause();
            return coach_->hint() ? take_hint() : coach_->ask_for_hint(panel_->options().request().limits.seconds);
        case Command::watch_best: return watch_best();
        default: return transport_->perform(command);
    }
}

bool PlayView::paste_plan(const QString& text) {
    const std::optional<Sharing::PastedPlan> pasted = Sharing::read_plan(game(), text);
    if (pasted && pasted->fault.isEmpty()) replay(pasted->plan, pasted->from_start, false);
    if (pasted && !pasted->fault.isEmpty()) emit trouble(pasted->fault);
    return pasted.has_value();
}

void PlayView::replay(const Plan& plan, bool from_start, bool assisted) {
    transport_->pause();
    change_game([&](model::Game& game) {
        if (from_start) game.restart();
        game.set_future(plan, assisted);
    });
    if (game().cursor() < game().length()) transport_->play();
}

/// Each time, the next of the solutions that came with the level.
void PlayView::replay_stored() {
    const std::vector<model::StoredSolution>& stored = session_->level().solutions;
    const std::size_t index = next_stored_++ % stored.size();
    replay(stored[index].plan, true, true);
    emit status(tr("Stored solution %1 of %2. %3").arg(index + 1).arg(stored.size()).arg(qt(stored[index].name)));
}

void PlayView::connect_solver() {
    connect(panel_, &SolverPanel::commanded, this, &PlayView::perform);
    connect(&panel_->options(), &SolveOptions::finished, this, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
    connect(&run_, &SolveRun::progressed, panel_, &SolverPanel::show_progress);
    connect(&run_, &SolveRun::improved, this, [this] {
        // Only the timeline ahead of a board at rest changes. Otherwise the plan waits behind "Watch the best plan".
        const bool same = game().timeline().plan(game().length()) == *run_.best_plan();
        if (!waits_for_solver() || same) return refresh();
        change_game([&](model::Game& game) { game.set_future(*run_.best_plan(), true); });
    });
    connect(&run_, &SolveRun::finished, this, [this](const model::SolveResult& result) {
        panel_->show_result(result);
        if (result.fault) own_.report(*result.fault, session_->puzzle());
        refresh();
        if (result.plan && result.ending != search::Ending::cancelled && waits_for_solver() && isVisible())
            watch_best();
    });
    connect(&run_, &SolveRun::failed, this, [this](const QString& message) {
        panel_->show_failure(message);
        refresh();
    });
}

void PlayView::solve(std::optional<Plan> to_shorten) {
    transport_->pause();
    if (to_shorten || game().is_solved()) change_game(&model::Game::restart);
    model::SolveRequest request = panel_->options().request();
    request.from = game().position();
    if (to_shorten) {
        request = {.limits = request.limits, .metric = request.metric, .known_plan = std::move(to_shorten)};
        request.limits.max_expanded = search::no_budget;  // A budget would set the solver's own shortening aside.
    }
    if (request.own) own_.begin_run();
    before_solve_ = game().timeline();
    before_solve_.steps.resize(game().cursor());
    panel_->show_started();
    run_.start(session_->puzzle(), std::move(request));
    refresh();
}

bool PlayView::waits_for_solver() const {
    return !transport_->is_playing() && game().history() == before_solve_.plan(before_solve_.cursor);
}

void PlayView::watch_best() {
    transport_->pause();
    if (!waits_for_solver()) {
        change_game([&](model::Game& game) {
            game.restart();
            game.resume(before_solve_);
        });
    }
    replay(*run_.best_plan(), false, true);
}

/// The timeline if it wins, and otherwise the best solution that was saved.
std::optional<Plan> PlayView::own_solution() const {
    if (game().ends_solved()) return game().timeline().plan(game().length());
    return session_->progress().best(*panel_->options().request().metric)->plan;
}

}  // namespace puzzlescope::ui
