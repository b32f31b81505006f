#include "ui/inspect/step_bar.h"

#include "ui/charts/card.h"
#include "ui/common/shortcuts.h"
#include "ui/theme/numbers.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

StepBar::StepBar(StepSession& session)
    : session_(session), run_(make_button(tr("Pause"))), speed_(new QComboBox), counts_(new ElidedLabel("muted")) {
    QPushButton* step = make_button(tr("Step"), "primary");
    QPushButton* next_layer = make_button(tr("Next f-layer"));
    QPushButton* next_plan = make_button(tr("Next plan"));
    step->setIcon(icon_on_accent(Glyph::forward));
    step->setToolTip(with_key(tr("Expand one node"), Command::step_forward));
    run_->setToolTip(with_key(tr("Run or pause"), Command::play_pause));
    run_->setMinimumWidth(run_->sizeHint().width() + 24);
    next_layer->setToolTip(
        with_key(tr("On to the next node with another f; for IDA*, the next round"), Command::next_layer));
    next_plan->setToolTip(with_key(tr("On to the next plan"), Command::to_end));
    speed_->setAccessibleName(tr("Expansions a second"));
    speed_->setToolTip(tr("Expansions a second"));
    speed_->setFocusPolicy(Qt::TabFocus);
    speed_->setMinimumHeight(run_->sizeHint().height());
    for (const int speed : {1, 2, 5, 20, 100, 1000, 10'000, 1'000'000}) {
        speed_->addItem(tr("%1 / s").arg(compact_text(speed)), speed);
    }
    counts_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    auto* row = new WrapLayout(WrapLayout::Rows::filled, this);
    row->setSpacing(6);
    row->addWidget(
        bind(make_icon_button(Glyph::first, with_key(tr("To the start"), Command::to_start)), Command::to_start));
    row->addWidget(bind(make_icon_button(Glyph::back, with_key(tr("Back one expansion"), Command::step_back)),
                        Command::step_back));
    row->addWidget(bind(step, Command::step_forward));
    row->addWidget(bind(next_layer, Command::next_layer));
    row->addWidget(bind(next_plan, Command::to_end));
    row->addWidget(bind(run_, Command::play_pause));
    row->addWidget(speed_);
    row->add(counts_, 1, 32 * fontMetrics().averageCharWidth());

    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this] { session_.set_speed(speed_->currentData().toInt()); });
    connect(&session_, &StepSession::changed, this, &StepBar::refresh);
    speed_->setCurrentIndex(speed_->findData(5));
    refresh();
}

QAbstractButton* StepBar::bind(QAbstractButton* button, Command command) {
    button->setAutoRepeat(command == Command::step_back || command == Command::step_forward);
    connect(button, &QAbstractButton::clicked, this, [this, command] { perform(command); });
    buttons_.emplace_back(command, button);
    return button;
}

bool StepBar::can(Command command) const {
    const StepSession::Snapshot* now = session_.snapshot();
    const bool goes_on = now != nullptr && !now->frame.outcome;
    switch (command) {
        case Command::restart:
        case Command::to_start:
            if (!session_.is_open()) return true;
            [[fallthrough]];
        case Command::step_back: return now != nullptr && (now->frame.visit.number > 0 || session_.is_moving());
        case Command::step_forward: return (now == nullptr && session_.is_open()) || goes_on || session_.is_rewinding();
        case Command::play_pause:
        case Command::solve:
        case Command::next_layer:
        case Command::to_end: return goes_on;
        case Command::stop: return session_.is_moving();
        case Command::faster:
        case Command::slower: return true;
        default: return false;
    }
}

void StepBar::perform(Command command) {
    switch (command) {
        case Command::restart:
        case Command::to_start: return session_.is_open() ? session_.to_start() : emit reopening_wanted();
        case Command::step_back: return session_.step(-1);
        case Command::step_forward: return session_.step(1);
        case Command::play_pause: return session_.is_running() ? session_.stop() : session_.run();
        case Command::solve:
        case Command::to_end: return session_.to_next_plan();
        case Command::next_layer: return session_.to_next_layer();
        case Command::stop: return session_.stop();
        case Command::faster:
        case Command::slower: {
            const int wanted = speed_->currentIndex() + (command == Command::faster ? 1 : -1);
            return speed_->setCurrentIndex(std::clamp(wanted, 0, speed_->count() - 1));
        }
        default: return;
    }
}

void StepBar::refresh() {
    for (const auto& [command, button] : buttons_) button->setEnabled(can(command));
    run_->setText(session_.is_running() ? tr("Pause") : tr("Run"));
    run_->setIcon(icon(session_.is_running() ? Glyph::pause : Glyph::play));
    const StepSession::Snapshot* now = session_.snapshot();
    if (now == nullptr) return counts_->clear();
    const search::Statistics& counts = now->frame.statistics;
    counts_->setText(
        session_.is_rewinding()
            ? tr("going back…")
            : tr("%1 expanded, %2 generated").arg(whole_text(counts.expanded), whole_text(counts.generated)));
}

}  // namespace puzzlescope::ui
