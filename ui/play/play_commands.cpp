// The Play view's menu commands, and how plans get onto its timeline and off it.
#include <QApplication>
#include <QClipboard>

#include "core/formats/write.h"
#include "ui/common/transport_bar.h"
#include "ui/play/pasted_plan.h"
#include "ui/play/play_view.h"
#include "ui/play/sharing.h"
#include "ui/play/solutions_panel.h"
#include "ui/solve/solver_panel.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

bool PlayView::can(Command command) const {
    if (command == Command::next_unsolved || command == Command::new_puzzle) return true;
    if (session_->is_loading()) return false;
    switch (command) {
        case Command::export_picture:
        case Command::copy_position:
        case Command::take_snapshot:
        case Command::solve: return true;
        case Command::undo: return game().can_undo();
        case Command::redo: return game().cursor() < game().length();
        case Command::copy_plan:
        case Command::restart: return game().length() > 0;
        case Command::back_to_solvable: return coach_->deadlock() && !coach_->is_lost_from_start();
        case Command::replay_best:
            return session_->progress().best(model::Metric::moves, formats::Progress::Among::not_incidental) != nullptr;
        case Command::replay_stored: return !session_->level().solutions.empty();
        case Command::other_game: return session_->has_other_game();
        case Command::stop: return run_.is_running() || coach_->is_thinking();
        case Command::hint: return !game().is_solved();
        case Command::shorten:
            return !run_.is_running() && ((game().ends_solved() && game().length() > 0) || can(Command::replay_best));
        case Command::watch_best: return run_.best_plan() != nullptr;
        case Command::keep_going: return attempt_.can_go_on;
        default: return transport_->can(command);
    }
}

void PlayView::perform(Command command) {
    const auto edit = [this](void (model::Game::*method)()) {
        constexpr int milliseconds = 110;
        transport_->pause();
        emit moved_on();
        change_game(method, milliseconds * skin_->pace);
    };
    const model::Puzzle& puzzle = *session_->puzzle();
    switch (command) {
        case Command::export_picture:
            return emit status(Sharing::ask_and_export(this, puzzle.starting_at(game().position())));
        // At the start, undoing brings back a whole game.
        case Command::undo: return game().cursor() > 0 ? edit(&model::Game::undo) : rework_game(&model::Game::undo);
        case Command::redo: return edit(&model::Game::redo);
        case Command::restart: return edit(&model::Game::restart);
        case Command::copy_position:
            QApplication::clipboard()->setText(
                qt(formats::position_text(puzzle, game().position(), session_->level().title)));
            return emit status(tr("Copied the position."));
        case Command::copy_plan:
            return copy_plan(std::make_shared<Plan>(game().timeline().plan(game().length())),
                             tr("Copied the moves from the start."));
        case Command::back_to_solvable: return coach_->look_back();
        case Command::replay_best: {
            const formats::SavedSolution& best =
                *session_->progress().best(puzzle.default_metric(), formats::Progress::Among::not_incidental);
            return replay(std::make_shared<Plan>(best.plan), true, best.assisted);
        }
        case Command::replay_stored: return replay_stored();
        case Command::other_game: transport_->pause(); return session_->switch_game([this] { show_game(0); });
        case Command::take_snapshot: transport_->pause(); return solutions_->take_snapshot();
        case Command::next_unsolved: return emit unsolved_level_wanted();
        case Command::new_puzzle: return emit new_puzzle_wanted();
        case Command::solve: return solve(nullptr);
        case Command::shorten: return solve(own_solution());
        case Command::keep_going: return keep_going();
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

void PlayView::connect_solutions() {
    connect(solutions_, &SolutionsPanel::replay_wanted, this, [this](const KnownSolution& solution) {
        replay(solution.plan, true, solution.source != KnownSolution::Source::mine);
    });
    connect(solutions_, &SolutionsPanel::copy_wanted, this,
            [this](const KnownSolution& solution) { copy_plan(solution.plan, tr("Copied the solution.")); });
    connect(solutions_, &SolutionsPanel::shortening_wanted, this,
            [this](const KnownSolution& solution) { solve(solution.plan); });
    connect(solutions_, &SolutionsPanel::snapshot_wanted, this,
            [this](std::size_t index) { rework_game(session_->return_to(index)); });
    connect(&panel_->options(), &SolveOptions::changed, this,
            [this] { solutions_->show_lists(panel_->options().chosen_metric()); });
}

void PlayView::paste_plan(const QString& text, std::function<void()> otherwise) {
    transport_->pause();
    pasting_.start([puzzle = session_->puzzle(), position = game().position(),
                    text](const std::stop_token& stop) { return PastedPlan::read(*puzzle, position, text, stop); },
                   [this, otherwise = std::move(otherwise)](std::optional<PastedPlan> pasted) {
                       if (!pasted) return otherwise();
                       emit plan_pasted();
                       if (!pasted->plan.empty())
                           replay(std::make_shared<Plan>(std::move(pasted->plan)), pasted->from_start, false);
                       emit plan_faulted(pasted->fault);
                   },
                   [this](const QString& message) { emit plan_faulted(message); });
    pasting_.hurry();
}

void PlayView::copy_plan(const PlanPtr& plan, const QString& message) {
    copying_.start([puzzle = session_->puzzle(),
                    plan](const std::stop_token& /*stop*/) { return qt(puzzle->write_plan(puzzle->start(), *plan)); },
                   [this, message](const QString& text) {
                       QApplication::clipboard()->setText(text);
                       emit status(message);
                   },
                   [this](const QString& fault) { emit trouble(fault); });
    copying_.hurry();
}

void PlayView::replay(const PlanPtr& plan, bool from_start, bool assisted) {
    emit moved_on();
    rework_game(
        [plan, from_start, assisted](model::Game& game) {
            if (from_start) game.restart();
            game.set_future(*plan, assisted);
        },
        [this] { begin_playback(); });
}

void PlayView::begin_playback() {
    transport_->suit_speed_to_plan();
    if (game().cursor() < game().length()) transport_->play();
}

/// Each time, the next of the solutions that came with the level.
void PlayView::replay_stored() {
    const std::vector<model::StoredSolution>& stored = session_->level().solutions;
    const std::size_t index = next_stored_++ % stored.size();
    replay(std::make_shared<Plan>(stored[index].plan), true, true);
    emit status(tr("Stored solution %1 of %2. %3").arg(index + 1).arg(stored.size()).arg(qt(stored[index].name)));
}

}  // namespace puzzlescope::ui
