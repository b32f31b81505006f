#include "ui/play/play_view.h"

#include <QBoxLayout>
#include <QKeyEvent>

#include "ui/boards/board_view.h"
#include "ui/common/shortcuts.h"
#include "ui/common/transport_bar.h"
#include "ui/play/announcer.h"
#include "ui/play/assumptions_bar.h"
#include "ui/play/commentary.h"
#include "ui/play/play_header.h"
#include "ui/play/sharing.h"
#include "ui/play/side_panel.h"

namespace puzzlescope::ui {

PlayView::PlayView(ProgressStore& store, OwnHeuristics& heuristics, Settings& state)
    : store_(store),
      heuristics_(heuristics),
      header_(new PlayHeader),
      assumptions_(new AssumptionsBar),
      board_(new BoardView),
      banner_(new Banner),
      transport_(new TransportBar),
      side_(new SidePanel(heuristics, state)),
      announcer_(new Announcer(*this)) {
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

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addLayout(stage, 1);
    row->addWidget(side_);
}

void PlayView::connect_board() {
    // The keyboard is with the view, so that is what a screen reader reads.
    connect(board_, &BoardView::described, this, [this] {
        setAccessibleDescription(board_->accessibleDescription());
        announcer_->announce_rest(game().cursor(), accessibleDescription());
    });
    connect(&marks_, &BoardMarks::changed, this, &PlayView::show_marks);
    connect(&marks_, &BoardMarks::found_no_dead_squares, this,
            [this] { emit status(tr("There are no dead squares to show on this level.")); });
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
    connect(side_, &SidePanel::commanded, this, &PlayView::perform);
    connect(&side_->solver(), &SolverPanel::concluded, announcer_, &Announcer::announce);
    connect(&side_->solver().options(), &SolveOptions::finished, this, qOverload<>(&QWidget::setFocus),
            Qt::QueuedConnection);
    connect(&side_->solutions(), &SolutionsPage::replay_wanted, this,
            [this](const KnownSolution& solution) { replayer_->replay(solution); });
    connect(&side_->solutions(), &SolutionsPage::copy_wanted, this,
            [this](const KnownSolution& solution) { clipboard_.copy(solution.plan, tr("Copied the solution.")); });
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
    skin_ = &skin_of(level.puzzle->kind());
    open_session(level);
    make_controls();

    header_->show_level(context);
    assumptions_->show_level(level);
    board_->set_board(skin_->board(level.puzzle), game().position());
    transport_->set_pace(skin_->pace);
    marks_.set_puzzle(level.puzzle);
    announcer_->note_motion();
    side_->solver().options().set_puzzle(*level.puzzle);
    side_->solver().show_idle();
    session_->load();
    if (!session_->is_loading()) return;
    side_->show_lists();
    refresh();
}

void PlayView::open_session(const model::Level& level) {
    mouse_.reset();
    replayer_.reset();
    solver_.reset();
    coach_.reset();
    session_.reset();  // Saves first, in case the next level is the same one.

    session_ = std::make_unique<Session>(level, store_);
    const Session* session = session_.get();
    connect(session, &Session::loaded, this, [this] {
        side_->show_lists();
        show_new_timeline(Session::Then::wait);
        if (can(Command::other_game)) emit status(tr("This level has another unfinished game, listed under Games."));
    });
    connect(session, &Session::reworking, transport_, &TransportBar::pause);
    connect(session, &Session::became_busy, this, &PlayView::refresh);
    connect(session, &Session::replaced, this, &PlayView::show_new_timeline);
    connect(session, &Session::game_set_aside, this,
            [this] { emit status(tr("Your unfinished game is kept, and is listed under Games.")); });
    connect(session, &Session::progress_changed, side_, &SidePanel::show_lists);
    connect(session, &Session::progress_changed, this, &PlayView::refresh);
    connect(session, &Session::trouble, this, &PlayView::trouble);
    connect(session, &Session::trouble, this, &PlayView::refresh);
    side_->set_session(*session_);
    clipboard_.set_session(*session_);

    coach_ = std::make_unique<Coach>(*session_, skin_->unit);
    coach_->set_watchful(warns_of_dead_ends_);
    connect(coach_.get(), &Coach::changed, this, &PlayView::refresh);
    connect(coach_.get(), &Coach::hope_found, this,
            [this](std::size_t step) { show_change([&] { session_->take_back_to(step); }); });

    solver_ = std::make_unique<PlaySolver>(PlaySolver::Parts{*session_, side_->solver(), *transport_, heuristics_});
    connect(solver_.get(), &PlaySolver::started, this, &PlayView::moved_on);
    connect(solver_.get(), &PlaySolver::changed, this, &PlayView::refresh);

    replayer_ = std::make_unique<Replayer>(*session_);
    connect(replayer_.get(), &Replayer::started, this, &PlayView::moved_on);
    connect(replayer_.get(), &Replayer::status, this, &View::status);
}

void PlayView::make_controls() {
    controls_ = skin_->controls(session_->puzzle());
    controls_->on_worked_out = [this](const Gesture& gesture) { play(gesture); };
    mouse_ = std::make_unique<BoardMouse>(*board_, *controls_, *session_);
    connect(mouse_.get(), &BoardMouse::pressing, transport_, &TransportBar::pause);
    connect(mouse_.get(), &BoardMouse::gestured, this, &PlayView::play);
    connect(mouse_.get(), &BoardMouse::undo_wanted, this, [this] {
        if (can(Command::undo)) perform(Command::undo);
    });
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
        case Command::undo_push:
        case Command::previous_push: return game().cursor() > 0;
        case Command::next_push:
        case Command::redo: return game().cursor() < game().length();
        case Command::copy_plan:
        case Command::restart: return game().length() > 0;
        case Command::back_to_solvable: return coach_->deadlock() && !coach_->is_lost_from_start();
        case Command::replay_best: return replayer_->has_best();
        case Command::replay_stored: return replayer_->has_stored();
        case Command::other_game: return !session_->other_games().empty();
        case Command::stop: return search().is_running() || coach_->is_thinking();
        case Command::hint: return !game().is_solved();
        case Command::shorten: return !search().is_running() && side_->solutions().count() > 0;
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
        case Command::copy_position: return clipboard_.copy_position();
        case Command::copy_plan: return clipboard_.copy_timeline();
        case Command::rotate: return board_->set_orientation(board_->orientation().rotated());
        case Command::mirror: return board_->set_orientation(board_->orientation().mirrored());
        case Command::undo: return step(&Session::undo);
        case Command::redo: return step(&Session::redo);
        case Command::undo_push: return go_to(Landmark::undone);
        case Command::previous_push: return go_to(Landmark::previous_end);
        case Command::next_push: return go_to(Landmark::next_end);
        case Command::restart: return step(&Session::restart);
        case Command::back_to_solvable: return coach_->look_back();
        case Command::replay_best: return replayer_->replay_best();
        case Command::replay_stored: return replayer_->replay_stored();
        // The one that has waited longest, so that doing this again goes through them all.
        case Command::other_game: return session_->go_to_game(session_->other_games().back());
        case Command::take_snapshot: transport_->pause(); return side_->games().take_snapshot();
        case Command::next_unsolved: return emit unsolved_level_wanted();
        case Command::new_puzzle: return emit new_puzzle_wanted();
        case Command::solve: return solver_->solve();
        case Command::shorten: return solver_->shorten(side_->solutions().chosen());
        case Command::keep_going: return solver_->keep_going();
        case Command::watch_best: return solver_->watch_best();
        case Command::stop:
            search().stop();
            coach_->give_up_hint();
            return refresh();
        case Command::hint:
            transport_->pause();
            if (coach_->hint()) return take_hint();
            return coach_->ask_for_hint(side_->solver().options().request().limits.seconds);
        default: return transport_->perform(command);
    }
}

void PlayView::paste_plan(const QString& text, std::function<void()> otherwise) {
    transport_->pause();
    clipboard_.paste(text, std::move(otherwise));
}

/// The goal is under the board.
QString PlayView::help_line() const {
    return tr("%1 %2 shows the rules and more keys.")
        .arg(skin_->help(*session_->puzzle()).keys, key_name(Command::rules));
}

QWidgetList PlayView::panes() const {
    return QWidgetList{assumptions_, banner_, transport_} + side_->panes();
}

bool PlayView::is_busy() const {
    return session_->is_busy() || controls_->is_working() || clipboard_.is_busy() || marks_.is_busy();
}

void PlayView::set_warns_of_dead_ends(bool warns) {
    warns_of_dead_ends_ = warns;
    if (!coach_) return;
    coach_->set_watchful(warns);
    show_game(0);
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
    show_marks();
    const Plan& actions = gesture.actions;
    if (actions.empty() || session_->is_loading()) return;
    if (const QString lack = session_->lack_of_room(actions.size()); !lack.isEmpty()) return emit plan_faulted(lack);
    const bool is_hinted = coach_->is_hinted(actions);
    if (!Motion::can_show(actions.size(), game().position())) return session_->play_slowly(actions, is_hinted);

    std::optional<Motion> motion = Motion::of_gesture(game(), gesture, skin_->pace);
    if (!motion) return;
    transport_->pause();
    emit moved_on();
    session_->play(actions, is_hinted);
    show_motion(std::move(*motion));
}

void PlayView::take_hint() {
    if (const std::optional<Stride>& hint = coach_->hint()) play({hint->actions});
}

void PlayView::go_to(Landmark landmark) {
    transport_->pause();
    emit moved_on();
    const std::size_t from = game().cursor();
    const model::Position position = game().position();
    const std::size_t step = session_->find_step(landmark, skin_->unit);
    landmark == Landmark::undone ? session_->take_back_to(step) : session_->seek(step);
    show_motion(Motion::along_timeline(game(), from, position, skin_->pace));
}

void PlayView::step(void (Session::*change)()) {
    transport_->pause();
    emit moved_on();
    show_change([&] { std::invoke(change, *session_); }, walk_milliseconds * skin_->pace);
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
        announcer_->note_motion();
    }
    coach_->review();
    refresh();
}

void PlayView::show_motion(Motion motion) {
    board_->animate_through(std::move(motion.path), motion.milliseconds);
    controls_->let_go();
    announcer_->note_motion();
    show_game(0);
}

void PlayView::show_marks() {
    board_->set_overlay(marks_.overlay(*board_->board(), game().position(), controls_->selection(), *coach_));
    board_->set_selection(controls_->selection());
}

void PlayView::show_remark() {
    Commentary::Remark remark = Commentary::remark(*session_, *coach_);
    announcer_->set_remark(Commentary::spoken(remark, *coach_, *board_->board()));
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
}

void PlayView::refresh() {
    if (const std::optional<Stride>& hint = coach_->hint()) controls_->choose_for(hint->actions.front());
    show_marks();
    header_->show_counters(Commentary::counters(*session_));
    transport_->set_timeline(static_cast<int>(game().cursor()), static_cast<int>(game().length()));
    side_->offer([this](Command command) { return can(command); });
    show_remark();
    emit changed();
}

}  // namespace puzzlescope::ui
