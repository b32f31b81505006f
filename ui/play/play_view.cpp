#include "ui/play/play_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QKeyEvent>

#include "core/formats/write.h"
#include "ui/boards/board_view.h"
#include "ui/common/shortcuts.h"
#include "ui/common/transport_bar.h"
#include "ui/play/assumptions_bar.h"
#include "ui/play/commentary.h"
#include "ui/play/game_buttons.h"
#include "ui/play/play_header.h"
#include "ui/play/sharing.h"
#include "ui/play/solutions_panel.h"
#include "ui/solve/solver_panel.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {
namespace {

constexpr int step_milliseconds = 110;

/// Of the solutions that make the level solved. Null if there is none.
const formats::SavedSolution* best_saved(const Session& session) {
    return session.progress().best(session.puzzle()->default_metric(), formats::Progress::Among::not_incidental);
}

}  // namespace

PlayView::PlayView(ProgressStore& store, OwnHeuristics& heuristics, Settings& state)
    : store_(store),
      heuristics_(heuristics),
      header_(new PlayHeader),
      assumptions_(new AssumptionsBar),
      board_(new BoardView),
      banner_(new Banner),
      transport_(new TransportBar),
      panel_(new SolverPanel(heuristics, state)),
      solutions_(new SolutionsPanel),
      buttons_(new GameButtons) {
    setAccessibleName(tr("Play"));
    board_->allow_close_up();
    lay_out();
    connect_board();
    connect_panels();
    connect_clipboard();
}

void PlayView::lay_out() {
    banner_->hold_two_lines();
    auto* stage = new QVBoxLayout;
    stage->setContentsMargins(20, 12, 20, 10);
    stage->setSpacing(8);
    stage->addWidget(header_);
    stage->addWidget(assumptions_);
    stage->addWidget(board_, 1);
    stage->addWidget(banner_);
    stage->addWidget(transport_);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addWidget(panel_);
    column->addWidget(solutions_);
    column->addStretch(1);
    QWidget* scrolling = make_side_panel(content, 38);
    buttons_->setFixedWidth(scrolling->width());
    auto* side = new QVBoxLayout;
    side->addWidget(scrolling, 1);
    side->addWidget(buttons_);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addLayout(stage, 1);
    row->addLayout(side);
}

void PlayView::connect_board() {
    connect(board_, &BoardView::pressed, this, [this](QPointF point) {
        transport_->pause();
        board_->show_position(game().position());
        controls_->press(game().position(), point);
        board_->set_selection(controls_->selection());
    });
    connect(board_, &BoardView::dragged, this, [this](QPointF point) {
        controls_->drag(game().position(), point);
        board_->set_selection(controls_->selection());
    });
    connect(board_, &BoardView::released, this,
            [this](QPointF point) { play(controls_->release(game().position(), point)); });
    connect(board_, &BoardView::right_clicked, this, [this] {
        if (controls_->selection().picked || controls_->selection().lifted) {
            controls_->let_go();
            play({});
        } else if (can(Command::undo)) {
            perform(Command::undo);
        }
    });
    // The keyboard is with the view, so that is what a screen reader reads.
    connect(board_, &BoardView::described, this, [this] { setAccessibleDescription(board_->accessibleDescription()); });
    connect(transport_, &TransportBar::sought, this, [this](int step, int milliseconds) {
        show_change([&] { session_->seek(static_cast<std::size_t>(step)); }, milliseconds);
    });
}

void PlayView::connect_panels() {
    connect(assumptions_, &AssumptionsBar::legend_wanted, this, &PlayView::legend_wanted);
    connect(assumptions_, &AssumptionsBar::chosen, this, [this](const QString& option, const QString& value) {
        setFocus();
        emit reading_chosen(option, value);
    });
    connect(buttons_, &GameButtons::commanded, this, &PlayView::perform);
    connect(panel_, &SolverPanel::commanded, this, &PlayView::perform);
    connect(&panel_->options(), &SolveOptions::changed, this, &PlayView::show_lists);
    connect(&panel_->options(), &SolveOptions::finished, this, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);

    connect(solutions_, &SolutionsPanel::replay_wanted, this, [this](const KnownSolution& solution) {
        replay(solution.plan, solution.source != KnownSolution::Source::mine);
    });
    connect(solutions_, &SolutionsPanel::copy_wanted, this,
            [this](const KnownSolution& solution) { clipboard_.copy(solution.plan, tr("Copied the solution.")); });
    connect(solutions_, &SolutionsPanel::shortening_wanted, this,
            [this](const KnownSolution& solution) { solver_->shorten(solution.plan); });
}

void PlayView::connect_clipboard() {
    connect(&clipboard_, &PlanClipboard::copied, this, &View::status);
    connect(&clipboard_, &PlanClipboard::pasting, this, &PlayView::plan_pasted);
    connect(&clipboard_, &PlanClipboard::paste_faulted, this, &PlayView::plan_faulted);
    connect(&clipboard_, &PlanClipboard::trouble, this, &PlayView::trouble);
}

void PlayView::set_level(const LevelContext& context) {
    const model::Level& level = context.level;
    transport_->pause();
    open_session(level);
    skin_ = &skin_of(level.puzzle->kind());
    controls_ = skin_->controls(level.puzzle);
    controls_->on_worked_out = [this](const Gesture& gesture) { play(gesture); };
    next_stored_ = 0;

    header_->show_level(context);
    assumptions_->show_level(level);
    board_->set_board(skin_->board(level.puzzle), game().position());
    transport_->set_pace(skin_->pace);
    panel_->options().set_puzzle(*level.puzzle);
    panel_->show_idle();
    session_->load();
    if (!session_->is_loading()) return;
    show_lists();
    refresh();
}

void PlayView::open_session(const model::Level& level) {
    solver_.reset();
    coach_.reset();
    session_.reset();  // Saves first, in case the next level is the same one.

    session_ = std::make_unique<Session>(level, store_);
    const Session* session = session_.get();
    connect(session, &Session::loaded, this, [this] {
        show_lists();
        show_new_timeline(Session::Then::wait);
        if (can(Command::other_game)) emit status(tr("This level has another unfinished game, beside the board."));
    });
    connect(session, &Session::reworking, transport_, &TransportBar::pause);
    connect(session, &Session::became_busy, this, &PlayView::refresh);
    connect(session, &Session::replaced, this, &PlayView::show_new_timeline);
    connect(session, &Session::game_set_aside, this,
            [this] { emit status(tr("The game that you left is kept beside the board, under Unfinished games.")); });
    connect(session, &Session::progress_changed, this, &PlayView::show_lists);
    connect(session, &Session::progress_changed, this, &PlayView::refresh);
    connect(session, &Session::trouble, this, &PlayView::trouble);
    connect(session, &Session::trouble, this, &PlayView::refresh);
    solutions_->set_session(*session_);
    clipboard_.set_session(*session_);

    coach_ = std::make_unique<Coach>(*session_);
    coach_->set_watchful(warns_of_dead_ends_);
    connect(coach_.get(), &Coach::changed, this, &PlayView::refresh);
    connect(coach_.get(), &Coach::hope_found, this,
            [this](std::size_t step) { show_change([&] { session_->take_back_to(step); }); });

    solver_ = std::make_unique<PlaySolver>(PlaySolver::Parts{*session_, *panel_, *transport_, heuristics_});
    connect(solver_.get(), &PlaySolver::started, this, &PlayView::moved_on);
    connect(solver_.get(), &PlaySolver::changed, this, &PlayView::refresh);
}

bool PlayView::can(Command command) const {
    if (command == Command::next_unsolved || command == Command::new_puzzle) return true;
    if (session_->is_loading()) return false;
    switch (command) {
        case Command::export_picture:
        case Command::copy_position:
        case Command::take_snapshot:
        case Command::solve: return true;
        case Command::rotate:
        case Command::mirror: return board_->board()->can_turn();
        case Command::undo: return game().can_undo();
        case Command::redo: return game().cursor() < game().length();
        case Command::copy_plan:
        case Command::restart: return game().length() > 0;
        case Command::back_to_solvable: return coach_->deadlock() && !coach_->is_lost_from_start();
        case Command::replay_best: return best_saved(*session_) != nullptr;
        case Command::replay_stored: return !session_->level().solutions.empty();
        case Command::other_game: return !session_->other_games().empty();
        case Command::stop: return search().is_running() || coach_->is_thinking();
        case Command::hint: return !game().is_solved();
        case Command::shorten: {
            const bool timeline_wins = game().ends_solved() && game().length() > 0;
            return !search().is_running() && (timeline_wins || can(Command::replay_best));
        }
        case Command::watch_best: return search().best_plan() != nullptr;
        case Command::keep_going: return search().can_keep_going();
        default: return transport_->can(command);
    }
}

void PlayView::perform(Command command) {
    const model::Puzzle& puzzle = *session_->puzzle();
    switch (command) {
        case Command::export_picture:
            return emit status(Sharing::ask_and_export(this, puzzle.starting_at(game().position())));
        case Command::copy_position: {
            const std::string text = formats::position_text(puzzle, game().position(), session_->level().title);
            QApplication::clipboard()->setText(qt(text));
            return emit status(tr("Copied the position."));
        }
        case Command::copy_plan: {
            const auto plan = std::make_shared<Plan>(game().timeline().plan(game().length()));
            return clipboard_.copy(plan, tr("Copied the moves from the start."));
        }
        case Command::rotate: return board_->set_orientation(board_->orientation().rotated());
        case Command::mirror: return board_->set_orientation(board_->orientation().mirrored());
        case Command::undo: return step(&Session::undo);
        case Command::redo: return step(&Session::redo);
        case Command::restart: return step(&Session::restart);
        case Command::back_to_solvable: return coach_->look_back();
        case Command::replay_best: return replay_best();
        case Command::replay_stored: return replay_stored();
        // The one that has waited longest, so that doing this again goes through them all.
        case Command::other_game: return session_->go_to_game(session_->other_games().back());
        case Command::take_snapshot: transport_->pause(); return solutions_->take_snapshot();
        case Command::next_unsolved: return emit unsolved_level_wanted();
        case Command::new_puzzle: return emit new_puzzle_wanted();
        case Command::solve: return solver_->solve();
        case Command::shorten: return solver_->shorten_best();
        case Command::keep_going: return solver_->keep_going();
        case Command::watch_best: return solver_->watch_best();
        case Command::stop:
            search().stop();
            coach_->give_up_hint();
            return refresh();
        case Command::hint:
            transport_->pause();
            return coach_->hint() ? take_hint() : coach_->ask_for_hint(panel_->options().request().limits.seconds);
        default: return transport_->perform(command);
    }
}

void PlayView::paste_plan(const QString& text, std::function<void()> otherwise) {
    transport_->pause();
    clipboard_.paste(text, std::move(otherwise));
}

QString PlayView::help_line() const {
    const Help help = skin_->help(*session_->puzzle());
    return tr("%1  %2  %3 tells more.").arg(help.goal, help.keys, key_name(Command::rules));
}

QWidgetList PlayView::panes() const {
    return {assumptions_, banner_, transport_, panel_, solutions_, buttons_};
}

bool PlayView::is_busy() const {
    return session_->is_busy() || controls_->is_working() || clipboard_.is_busy();
}

void PlayView::set_warns_of_dead_ends(bool warns) {
    warns_of_dead_ends_ = warns;
    if (!coach_) return;
    coach_->set_watchful(warns);
    show_game(0);
}

void PlayView::set_shows_dead_squares(bool shows) {
    shows_dead_squares_ = shows;
    if (session_) refresh();
}

/// On some layouts a key in the place of W, A, S or D is also a shortcut, as the comma is on Dvorak's.
bool PlayView::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !hasFocus()) return View::event(event);
    const auto& key = *static_cast<QKeyEvent*>(event);
    event->setAccepted(key.modifiers() == Qt::NoModifier && KeyPress::of(key, false).by_place);
    return true;
}

void PlayView::keyPressEvent(QKeyEvent* event) {
    const bool plain = (event->modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) == 0;
    const bool confirms = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    // Keys also arrive from a field that did not want them, and those are not for the board.
    if (!plain || !hasFocus()) return View::keyPressEvent(event);
    if (confirms && game().is_solved()) return emit next_level_wanted();
    if (event->key() == Qt::Key_Escape) {
        controls_->let_go();
        return play({});
    }
    const KeyPress press = KeyPress::of(*event, arrows_move_blank_, board_->orientation());
    if (const std::optional<Gesture> gesture = controls_->key(game().position(), press)) return play(*gesture);
    View::keyPressEvent(event);
}

/// A search left running behind another view would spoil that view's timings. It ends with its best plan.
void PlayView::hideEvent(QHideEvent* event) {
    if (solver_ && !event->spontaneous()) search().stop();
}

bool PlayView::focusNextPrevChild(bool next) {
    return !(hasFocus() && controls_->uses_tab()) && View::focusNextPrevChild(next);
}

void PlayView::play(const Gesture& gesture) {
    constexpr int further_step_milliseconds = 45;
    constexpr int longest_milliseconds = 1200;
    // Each step that is shown holds a whole position.
    const std::size_t longest_shown = std::min<std::size_t>(2000, 2'000'000 / game().position().size());

    board_->set_selection(controls_->selection());
    const Plan& actions = gesture.actions;
    if (actions.empty() || session_->is_loading()) return;
    if (const QString lack = session_->lack_of_room(actions.size()); !lack.isEmpty()) return emit plan_faulted(lack);
    const bool is_hinted = coach_->hint() == actions.front();
    if (actions.size() > longest_shown) return session_->play_slowly(actions, is_hinted);

    std::vector<model::Position> path;
    model::Position position = game().position();
    for (const Action action : actions) {
        if (session_->puzzle()->apply(position, action) == model::Effect::illegal) return;
        if (gesture.motion != Gesture::Motion::stepwise) path.clear();
        path.push_back(position);
    }
    transport_->pause();
    emit moved_on();
    const int milliseconds =
        step_milliseconds * skin_->pace + further_step_milliseconds * static_cast<int>(path.size() - 1);
    const bool is_shown_already = gesture.motion == Gesture::Motion::done;
    board_->animate_through(std::move(path), is_shown_already ? 0 : std::min(milliseconds, longest_milliseconds));
    controls_->let_go();
    show_change([&] { session_->play(actions, is_hinted); });
}

void PlayView::take_hint() {
    if (const std::optional<Action> hint = coach_->hint()) play({{*hint}});
}

void PlayView::step(void (Session::*change)()) {
    transport_->pause();
    emit moved_on();
    show_change([&] { std::invoke(change, *session_); }, step_milliseconds * skin_->pace);
}

void PlayView::replay(const PlanPtr& solution, bool assisted) {
    emit moved_on();
    session_->replay(solution, assisted);
}

void PlayView::replay_best() {
    const formats::SavedSolution& best = *best_saved(*session_);
    replay(std::make_shared<Plan>(best.plan), best.assisted);
}

/// Each time, the next of the solutions that came with the level.
void PlayView::replay_when_loaded() {
    if (!session_->is_loading()) return replay_stored();
    connect(session_.get(), &Session::loaded, this, &PlayView::replay_stored, Qt::SingleShotConnection);
}

void PlayView::replay_stored() {
    const std::vector<model::StoredSolution>& stored = session_->level().solutions;
    const std::size_t index = next_stored_++ % stored.size();
    replay(std::make_shared<Plan>(stored[index].plan), true);
    emit status(tr("Stored solution %1 of %2. %3").arg(index + 1).arg(stored.size()).arg(qt(stored[index].name)));
}

void PlayView::show_change(const std::function<void()>& change, int milliseconds) {
    const std::size_t before = game().cursor();
    change();
    const bool is_single_step = game().cursor() == before + 1 || game().cursor() + 1 == before;
    show_game(is_single_step ? milliseconds : 0);
}

void PlayView::show_new_timeline(Session::Then then) {
    show_game(0);
    transport_->suit_speed_to_plan();
    if (then == Session::Then::play && game().cursor() < game().length()) transport_->play();
}

void PlayView::show_game(int milliseconds) {
    if (game().position() != board_->position()) {
        board_->animate_to(game().position(), milliseconds);
        controls_->let_go();
    }
    coach_->review();
    refresh();
}

void PlayView::show_lists() {
    solutions_->show_lists(panel_->options().chosen_metric());
}

void PlayView::refresh() {
    if (coach_->hint()) controls_->choose_for(*coach_->hint());
    Overlay overlay;
    if (coach_->deadlock()) overlay.at_fault = coach_->deadlock()->pieces;
    if (coach_->hint()) overlay.hint = board_->board()->arrow_for(game().position(), *coach_->hint());
    board_->set_overlay(std::move(overlay));
    board_->set_selection(controls_->selection());
    header_->show_counters(Commentary::counters(*session_));
    transport_->set_timeline(static_cast<int>(game().cursor()), static_cast<int>(game().length()));
    panel_->offer([this](Command command) { return can(command); });
    buttons_->offer([this](Command command) { return can(command); });

    Commentary::Remark remark = Commentary::remark(*session_, *coach_);
    remark.message.accept = [this, offer = remark.offer] {
        switch (offer) {
            case Commentary::Offer::next_level: return emit next_level_wanted();
            case Commentary::Offer::go_back: return coach_->look_back();
            case Commentary::Offer::take_hint: return take_hint();
            case Commentary::Offer::rejoin:
                show_change([this] { session_->seek(coach_->advice().way_back.value_or(0)); });
                return perform(Command::hint);
            case Commentary::Offer::nothing: return;
        }
    };
    banner_->say(std::move(remark.message));
    emit changed();
}

}  // namespace puzzlescope::ui
