#include "ui/play/play_view.h"

#include <QBoxLayout>
#include <QKeyEvent>

#include "ui/boards/board_view.h"
#include "ui/common/shortcuts.h"
#include "ui/common/transport_bar.h"
#include "ui/library/library_entry.h"
#include "ui/play/assumptions_bar.h"
#include "ui/play/commentary.h"
#include "ui/play/game_buttons.h"
#include "ui/play/solutions_panel.h"
#include "ui/solve/solver_panel.h"
#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

PlayView::PlayView(ProgressStore& store, OwnHeuristics& own, Settings& state)
    : store_(store),
      own_(own),
      title_(new ElidedLabel("title")),
      credit_(new ElidedLabel("muted")),
      counters_(new QLabel),
      assumptions_(new AssumptionsBar),
      board_(new BoardView),
      banner_(new Banner),
      transport_(new TransportBar),
      panel_(new SolverPanel(own, state)),
      solutions_(new SolutionsPanel),
      buttons_(new GameButtons) {
    setAccessibleName(tr("Play"));
    counters_->setAccessibleName(tr("Counters"));
    counters_->setTextFormat(Qt::RichText);
    board_->allow_close_up();
    lay_out();
    connect_board();
    connect_solutions();
    connect_solver();
    connect(buttons_, &GameButtons::commanded, this, &PlayView::perform);
    connect(assumptions_, &AssumptionsBar::legend_wanted, this, &PlayView::legend_wanted);
    connect(assumptions_, &AssumptionsBar::chosen, this, [this](const QString& option, const QString& value) {
        setFocus();
        emit reading_chosen(option, value);
    });
}

PlayView::~PlayView() {
    if (run_.catch_up()) keep_best_plan();
}

void PlayView::save_now() {
    if (run_.catch_up()) keep_best_plan();
    session_->save_now();
}

void PlayView::lay_out() {
    auto* names = new QWidget;
    auto* lines = new QVBoxLayout(names);
    lines->setContentsMargins(0, 0, 0, 0);
    lines->setSpacing(0);
    lines->addWidget(title_);
    lines->addWidget(credit_);
    // In a narrow window the counters go below the title. They ask for a fixed width, so that the board never jumps.
    const int letter = fontMetrics().averageCharWidth();
    auto* header = new WrapLayout(WrapLayout::Rows::filled);
    header->setSpacing(2);
    header->add(names, 100, 26 * letter);
    header->add(counters_, 1, 58 * letter);
    counters_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    counters_->setMinimumWidth(1);

    banner_->hold_two_lines();

    auto* stage = new QVBoxLayout;
    stage->setContentsMargins(20, 12, 20, 10);
    stage->setSpacing(8);
    stage->addLayout(header);
    stage->addWidget(assumptions_);
    stage->addWidget(board_, 1);
    stage->addWidget(banner_);
    stage->addWidget(transport_);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addWidget(panel_);
    column->addWidget(solutions_);
    column->addStretch();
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
        change_game([&](model::Game& game) { game.seek(static_cast<std::size_t>(step)); }, milliseconds);
    });
}

void PlayView::set_level(const LevelContext& context) {
    const model::Level& level = context.level;
    transport_->pause();
    if (run_.catch_up()) keep_best_plan();
    run_.clear();
    attempt_ = {};
    pasting_.cancel();
    coach_.reset();
    session_.reset();  // Saves first, in case the next level is the same one.

    session_ = std::make_unique<Session>(level, store_);
    connect(session_.get(), &Session::loaded, this, &PlayView::show_loaded_game);
    connect(session_.get(), &Session::trouble, this, [this](const QString& message) {
        emit trouble(message);
        refresh();
    });
    connect(session_.get(), &Session::progress_changed, this, [this] {
        solutions_->show_lists(panel_->options().chosen_metric());
        refresh();
    });
    coach_ = std::make_unique<Coach>(*session_);
    coach_->set_watchful(warns_of_dead_ends_);
    connect(coach_.get(), &Coach::changed, this, &PlayView::refresh);
    connect(coach_.get(), &Coach::hope_found, this,
            [this](std::size_t step) { change_game([&](model::Game& game) { game.seek(step); }); });
    skin_ = &skin_of(level.puzzle->kind());
    controls_ = skin_->controls(level.puzzle);
    controls_->on_worked_out = [this](const Gesture& gesture) { play(gesture); };
    next_stored_ = 0;

    show_heading(context);
    assumptions_->show_level(level);
    board_->set_board(skin_->board(level.puzzle), game().position());
    transport_->set_pace(skin_->pace);
    solutions_->set_session(*session_);
    panel_->options().set_puzzle(*level.puzzle);
    panel_->show_idle();
    session_->load();
    if (!session_->is_loading()) return;
    solutions_->show_lists(panel_->options().chosen_metric());
    refresh();
}

void PlayView::show_heading(const LevelContext& context) {
    const model::Level& level = context.level;
    title_->setText(level_title(level.title, context.index));
    QStringList credit{context.collection_title};
    if (context.collection->size() > 1)
        credit << tr("%1 of %2").arg(count_text(context.index + 1), count_text(context.collection->size()));
    if (const std::string& author = level.author.empty() ? context.collection->author : level.author; !author.empty()) {
        credit << tr("by %1").arg(qt(author));
    }
    credit_->setText(credit.join(" · "));
}

void PlayView::show_loaded_game() {
    solutions_->show_lists(panel_->options().chosen_metric());
    show_game(0);
    transport_->suit_speed_to_plan();
    if (session_->has_other_game())
        emit status(tr("Another window left a different game of this level; the Game menu switches to it."));
}

QString PlayView::help_line() const {
    const Help help = skin_->help(*session_->puzzle());
    return tr("%1  %2  %3 tells more.").arg(help.goal, help.keys, key_name(Command::rules));
}

QWidgetList PlayView::panes() const {
    return {assumptions_, banner_, transport_, panel_, solutions_, buttons_};
}

bool PlayView::is_busy() const {
    return session_->is_busy() || controls_->is_working() || pasting_.busy() || copying_.busy();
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
    const KeyPress press = KeyPress::of(*event, arrows_move_blank_);
    if (const std::optional<Gesture> gesture = controls_->key(game().position(), press)) return play(*gesture);
    View::keyPressEvent(event);
}

/// A search left running behind another view would spoil that view's timings. It ends with its best plan.
void PlayView::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) run_.stop();
}

bool PlayView::focusNextPrevChild(bool next) {
    return !(hasFocus() && controls_->uses_tab()) && View::focusNextPrevChild(next);
}

void PlayView::change_game(const Session::Edit& edit, int milliseconds) {
    const std::size_t before = game().cursor();
    session_->change(edit);
    const bool is_single_step = game().cursor() == before + 1 || game().cursor() + 1 == before;
    show_game(is_single_step ? milliseconds : 0);
}

void PlayView::rework_game(Session::Edit edit, std::function<void()> then) {
    transport_->pause();
    session_->rework(std::move(edit), [this, then = std::move(then)] {
        show_game(0);
        if (then) then();
    });
    if (session_->is_busy()) refresh();
}

void PlayView::show_game(int milliseconds) {
    if (game().position() != board_->position()) {
        board_->animate_to(game().position(), milliseconds);
        controls_->let_go();
    }
    coach_->review();
    refresh();
}

void PlayView::play(const Gesture& gesture) {
    constexpr int step_milliseconds = 110;
    constexpr int further_step_milliseconds = 45;
    constexpr int longest_milliseconds = 1200;
    // Each step that is shown holds a whole position.
    const std::size_t longest_shown = std::min<std::size_t>(2000, 2'000'000 / game().position().size());

    board_->set_selection(controls_->selection());
    const Plan& actions = gesture.actions;
    if (actions.empty() || session_->is_loading()) return;
    const auto edit = [actions, hinted = coach_->hint() == actions.front()](model::Game& game) {
        game.play(actions, hinted);
    };
    if (actions.size() > longest_shown) return rework_game(edit);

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
    board_->animate_through(std::move(path),
                            gesture.motion == Gesture::Motion::done ? 0 : std::min(milliseconds, longest_milliseconds));
    controls_->let_go();
    change_game(edit);
}

void PlayView::take_hint() {
    if (const std::optional<Action> hint = coach_->hint()) play({{*hint}});
}

void PlayView::refresh() {
    if (coach_->hint()) controls_->choose_for(*coach_->hint());
    Overlay overlay;
    if (coach_->deadlock()) overlay.at_fault = coach_->deadlock()->pieces;
    if (coach_->hint()) overlay.hint = board_->board()->arrow_for(game().position(), *coach_->hint());
    board_->set_overlay(std::move(overlay));
    board_->set_selection(controls_->selection());
    counters_->setText(Commentary::counters(*session_));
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
                change_game([step = coach_->advice().way_back](model::Game& game) { game.seek(step.value_or(0)); });
                return perform(Command::hint);
            case Commentary::Offer::nothing: return;
        }
    };
    banner_->say(std::move(remark.message));
    emit changed();
}

}  // namespace puzzlescope::ui
