#include "ui/play/play_view.h"

#include <QBoxLayout>
#include <QKeyEvent>

#include "ui/boards/board_view.h"
#include "ui/library/shelf.h"
#include "ui/play/assumptions_bar.h"
#include "ui/play/commentary.h"
#include "ui/play/transport_bar.h"
#include "ui/solve/solver_panel.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

PlayView::PlayView(ProgressStore& store, OwnHeuristics& own)
    : store_(store),
      own_(own),
      title_(new ElidedLabel("title")),
      credit_(new ElidedLabel("muted")),
      counters_(new QLabel),
      assumptions_(new AssumptionsBar),
      board_(new BoardView),
      banner_(new Banner),
      transport_(new TransportBar),
      panel_(new SolverPanel(own)) {
    setAccessibleName(tr("Play"));
    counters_->setAccessibleName(tr("Counters"));
    counters_->setTextFormat(Qt::RichText);
    board_->allow_close_up();
    lay_out();
    connect_board();
    connect_solver();
    connect(assumptions_, &AssumptionsBar::legend_wanted, this, &PlayView::legend_wanted);
    connect(assumptions_, &AssumptionsBar::chosen, this, [this](const QString& option, const QString& value) {
        setFocus();
        emit reading_chosen(option, value);
    });
}

void PlayView::lay_out() {
    auto* header = new QGridLayout;
    header->setVerticalSpacing(0);
    header->addWidget(title_, 0, 0);
    header->addWidget(credit_, 1, 0);
    header->addWidget(counters_, 0, 1, 2, 1);
    header->setColumnStretch(0, 1);
    // The banner keeps its height when it is silent, so that the board never jumps.
    banner_->setFixedHeight(fontMetrics().height() * 2 + 18);

    auto* stage = new QVBoxLayout;
    stage->setContentsMargins(20, 12, 20, 10);
    stage->setSpacing(8);
    stage->addLayout(header);
    stage->addWidget(assumptions_);
    stage->addWidget(board_, 1);
    stage->addWidget(banner_);
    stage->addWidget(transport_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addLayout(stage, 1);
    row->addWidget(panel_);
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
    connect(transport_, &TransportBar::sought, this, [this](int step, int milliseconds) {
        change_game([&](model::Game& game) { game.seek(static_cast<std::size_t>(step)); }, milliseconds);
    });
}

void PlayView::set_level(const LevelContext& context) {
    const model::Level& level = context.level;
    transport_->pause();
    run_.clear();
    coach_.reset();
    session_.reset();  // Saves first, in case the next level is the same one.
    session_ = std::make_unique<Session>(level, store_);
    coach_ = std::make_unique<Coach>(game());
    connect(coach_.get(), &Coach::changed, this, &PlayView::refresh);
    connect(coach_.get(), &Coach::hope_found, this,
            [this](std::size_t step) { change_game([&](model::Game& game) { game.seek(step); }); });
    skin_ = &skin_of(level.puzzle->kind());
    controls_ = skin_->controls(level.puzzle);
    next_stored_ = 0;

    title_->setText(level_title(level.title, context.index));
    QStringList credit{qt(context.collection->title.empty() ? level.puzzle->kind().title : context.collection->title)};
    if (context.collection->size() > 1)
        credit << tr("%1 of %2").arg(Words::count(context.index + 1), Words::count(context.collection->size()));
    if (const std::string& author = level.author.empty() ? context.collection->author : level.author; !author.empty()) {
        credit << tr("by %1").arg(qt(author));
    }
    credit_->setText(credit.join(" · "));
    assumptions_->show_level(level);
    board_->set_board(skin_->board(level.puzzle), game().position());
    transport_->set_pace(skin_->pace);
    panel_->options().set_puzzle(*level.puzzle);
    panel_->show_idle();
    coach_->review();
    refresh();
    if (session_->has_other_game())
        emit status(tr("Another window left a different game of this level; the Game menu switches to it."));
}

QString PlayView::help_line() const {
    const Help help = skin_->help(*session_->puzzle());
    return tr("%1  %2  F1 tells more.").arg(help.goal, help.keys);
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
    const KeyPress press{event->key(), event->modifiers().testFlag(Qt::ShiftModifier), arrows_move_blank_};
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

void PlayView::change_game(const std::function<void(model::Game&)>& edit, int milliseconds) {
    const std::size_t before = game().cursor();
    session_->change(edit);
    if (game().position() != board_->position()) {
        const bool single_step = game().cursor() == before + 1 || game().cursor() + 1 == before;
        board_->animate_to(game().position(), single_step ? milliseconds : 0);
        controls_->let_go();
    }
    coach_->review();
    refresh();
}

void PlayView::play(const Gesture& gesture) {
    constexpr int step_milliseconds = 110;
    constexpr int further_step_milliseconds = 45;
    constexpr int longest_milliseconds = 1200;
    constexpr std::size_t longest_shown = 2000;
    board_->set_selection(controls_->selection());
    const Plan& actions = gesture.actions;
    if (actions.empty() || model::replay(*session_->puzzle(), game().position(), actions).illegal_step) return;

    transport_->pause();
    std::vector<model::Position> path;
    model::Position position = game().position();
    for (const Action action : actions) {
        session_->puzzle()->apply(position, action);
        if (gesture.motion != Gesture::Motion::stepwise || actions.size() > longest_shown) path.clear();
        path.push_back(position);
    }
    const int milliseconds =
        step_milliseconds * skin_->pace + further_step_milliseconds * static_cast<int>(path.size() - 1);
    board_->animate_through(std::move(path),
                            gesture.motion == Gesture::Motion::done ? 0 : std::min(milliseconds, longest_milliseconds));
    controls_->let_go();
    change_game([&, hinted = coach_->hint() == actions.front()](model::Game& game) { game.play(actions, hinted); });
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

    Commentary::Remark remark = Commentary::remark(*session_, *coach_);
    remark.message.accept = [this, offer = remark.offer] {
        switch (offer) {
            case Commentary::Offer::next_level: return emit next_level_wanted();
            case Commentary::Offer::go_back: return coach_->look_back();
            case Commentary::Offer::take_hint: return take_hint();
            case Commentary::Offer::nothing: return;
        }
    };
    banner_->say(std::move(remark.message));
    emit changed();
}

}  // namespace puzzlescope::ui
