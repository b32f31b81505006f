#include "ui/play/transport_bar.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMouseEvent>
#include <QSlider>
#include <QStyle>

#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

constexpr int normal_step_milliseconds = 180;
constexpr int frame_milliseconds = 16;

/// Jumps to where it is pressed, and scrubs from there.
class Scrubber : public QSlider {
public:
    Scrubber() : QSlider(Qt::Horizontal) { setFocusPolicy(Qt::NoFocus); }

protected:
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override {
        constexpr int handle = 14;
        if (!event->buttons().testFlag(Qt::LeftButton)) return;
        setValue(QStyle::sliderValueFromPosition(0, maximum(), qRound(event->position().x()) - handle / 2,
                                                 width() - handle));
    }
};

Glyph glyph_of(Command command) {
    switch (command) {
        case Command::to_start: return Glyph::first;
        case Command::step_back: return Glyph::back;
        case Command::step_forward: return Glyph::forward;
        case Command::to_end: return Glyph::last;
        default: return Glyph::play;
    }
}

}  // namespace

TransportBar::TransportBar() : slider_(new Scrubber), counter_(make_label({}, "muted")), speed_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    row->addWidget(add_button(Command::to_start, tr("To the start (Home)")));
    row->addWidget(add_button(Command::step_back, tr("Step back (,)")));
    row->addWidget(play_button_ = add_button(Command::play_pause, tr("Play or pause (Space)")));
    row->addWidget(add_button(Command::step_forward, tr("Step forward (.)")));
    row->addWidget(add_button(Command::to_end, tr("To the end (End)")));
    row->addSpacing(8);
    row->addWidget(slider_, 1);
    row->addSpacing(8);
    row->addWidget(counter_);
    row->addSpacing(8);
    row->addWidget(speed_);

    slider_->setMinimumWidth(60);
    slider_->setAccessibleName(tr("Timeline"));
    counter_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    speed_->setAccessibleName(tr("Playback speed"));
    speed_->setToolTip(tr("Playback speed"));
    speed_->setFocusPolicy(Qt::TabFocus);
    for (const double speed : {0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 50.0, 500.0})
        speed_->addItem(tr("%1×").arg(speed), speed);
    speed_->setCurrentIndex(speed_->findData(1.0));

    clock_.setTimerType(Qt::PreciseTimer);
    connect(&clock_, &QTimer::timeout, this, &TransportBar::tick);
    connect(slider_, &QSlider::valueChanged, this, [this](int step) {
        pause();
        seek(step, 0);
    });
    refresh();
}

QToolButton* TransportBar::add_button(Command command, const QString& name) {
    QToolButton* button = make_icon_button(glyph_of(command), name);
    button->setAutoRepeat(command == Command::step_back || command == Command::step_forward);
    connect(button, &QToolButton::clicked, this, [this, command] { perform(command); });
    buttons_.emplace_back(command, button);
    return button;
}

void TransportBar::set_timeline(int step, int length) {
    step_ = step;
    length_ = length;
    refresh();
}

void TransportBar::play() {
    if (length_ == 0 || is_playing()) return;
    const bool again = step_ == length_;
    if (again) seek(0, 0);
    clock_.start(again ? normal_step_milliseconds : 0);
    play_button_->setIcon(icon(Glyph::pause));
    emit playing_changed();
}

void TransportBar::pause() {
    if (!is_playing()) return;
    clock_.stop();
    play_button_->setIcon(icon(Glyph::play));
    emit playing_changed();
}

bool TransportBar::can(Command command) const {
    switch (command) {
        case Command::play_pause: return length_ > 0;
        case Command::to_start:
        case Command::step_back: return step_ > 0;
        case Command::to_end:
        case Command::step_forward: return step_ < length_;
        case Command::faster:
        case Command::slower: return true;
        default: return false;
    }
}

void TransportBar::perform(Command command) {
    const auto go = [&](int step, int milliseconds) {
        pause();
        seek(step, milliseconds);
    };
    switch (command) {
        case Command::play_pause: return is_playing() ? pause() : play();
        case Command::to_start: return go(0, 0);
        case Command::to_end: return go(length_, 0);
        case Command::step_back: return go(step_ - 1, normal_step_milliseconds * pace_);
        case Command::step_forward: return go(step_ + 1, normal_step_milliseconds * pace_);
        case Command::faster: return speed_->setCurrentIndex(std::min(speed_->currentIndex() + 1, speed_->count() - 1));
        case Command::slower: return speed_->setCurrentIndex(std::max(speed_->currentIndex() - 1, 0));
        default: return;
    }
}

void TransportBar::hideEvent(QHideEvent* /*event*/) {
    pause();
}

void TransportBar::seek(int step, int milliseconds) {
    step = std::clamp(step, 0, length_);
    if (step == step_) return;
    set_timeline(step, length_);
    emit sought(step, milliseconds);
}

double TransportBar::step_milliseconds() const {
    return normal_step_milliseconds * pace_ / speed_->currentData().toDouble();
}

/// At high speeds several steps go by in each frame.
void TransportBar::tick() {
    const int steps = std::max(1, qRound(frame_milliseconds / step_milliseconds()));
    const int interval = std::max(frame_milliseconds, qRound(step_milliseconds()));
    clock_.start(interval);
    seek(step_ + steps, interval > 2 * frame_milliseconds ? interval : 0);
    if (step_ >= length_) pause();
}

void TransportBar::refresh() {
    const QSignalBlocker blocker(slider_);
    slider_->setRange(0, length_);
    slider_->setValue(step_);
    slider_->setEnabled(length_ > 0);
    counter_->setText(tr("%1 / %2").arg(step_).arg(length_));
    counter_->setMinimumWidth(counter_->fontMetrics().horizontalAdvance(tr("%1 / %1").arg(std::max(length_, 88))) + 2);
    for (const auto& [command, button] : buttons_) button->setEnabled(can(command));
}

}  // namespace puzzlescope::ui
