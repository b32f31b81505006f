#include "ui/common/transport_bar.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMouseEvent>
#include <QSlider>
#include <QStyle>
#include <QWheelEvent>
#include <QtMath>

#include "ui/common/shortcuts.h"
#include "ui/theme/text_size.h"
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
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }  // The whole bar takes the wheel.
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
    row->addWidget(add_button(Command::to_start, tr("To the start")));
    row->addWidget(add_button(Command::step_back, tr("Step back")));
    row->addWidget(play_button_ = add_button(Command::play_pause, tr("Play or pause")));
    row->addWidget(add_button(Command::step_forward, tr("Step forward")));
    row->addWidget(add_button(Command::to_end, tr("To the end")));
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
    speed_->addItem(tr("Auto"));
    speed_->setItemData(speed_->count() - 1, tr("Normal speed, or as fast as ends the plan in half a minute"),
                        Qt::ToolTipRole);
    speed_->setCurrentIndex(speed_->count() - 1);

    clock_.setTimerType(Qt::PreciseTimer);
    connect(&clock_, &QTimer::timeout, this, &TransportBar::tick);
    connect(slider_, &QSlider::valueChanged, this, [this](int step) {
        pause();
        seek(step, 0);
    });
    follow_font(counter_, [this] { refresh(); });
}

QToolButton* TransportBar::add_button(Command command, const QString& name) {
    QToolButton* button = make_icon_button(glyph_of(command), with_key(name, command));
    button->setAutoRepeat(command == Command::step_back || command == Command::step_forward);
    connect(button, &QToolButton::clicked, this, [this, command] { perform(command); });
    buttons_.emplace_back(command, button);
    return button;
}

void TransportBar::set_timeline(int step, int length) {
    const auto abilities = [this] { return std::pair(can(Command::step_back), can(Command::step_forward)); };
    const auto before = abilities();
    step_ = step;
    length_ = length;
    refresh();
    if (abilities() != before) emit abilities_changed();
}

void TransportBar::divide_steps(int parts, std::function<QString(int)> caption) {
    parts_ = parts;
    caption_ = std::move(caption);
    refresh();
}

void TransportBar::play() {
    if (length_ == 0 || is_playing()) return;
    const bool again = step_ == length_;
    if (again) seek(0, 0);
    clock_.start(again ? normal_step_milliseconds : 0);
    since_tick_.invalidate();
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
        case Command::step_back: return go(step_ - parts_, normal_step_milliseconds * pace_);
        case Command::step_forward: return go(step_ + parts_, normal_step_milliseconds * pace_);
        case Command::faster: return change_speed(1);
        case Command::slower: return change_speed(-1);
        default: return;
    }
}

void TransportBar::hideEvent(QHideEvent* /*event*/) {
    pause();
}

/// A notch is a step, or with Ctrl ten. Down is on.
void TransportBar::wheelEvent(QWheelEvent* event) {
    constexpr int notch = 120;
    if (length_ == 0) return event->ignore();
    wheel_turned_ -= event->angleDelta().y() + event->angleDelta().x();
    const int steps = wheel_turned_ / notch * (event->modifiers().testFlag(Qt::ControlModifier) ? 10 : 1);
    wheel_turned_ %= notch;
    if (steps == 0) return;
    pause();
    seek(step_ + steps * parts_, 0);
}

void TransportBar::seek(int step, int milliseconds) {
    step = std::clamp(step, 0, length_);
    if (step == step_) return;
    set_timeline(step, length_);
    emit sought(step, milliseconds);
}

double TransportBar::fitting_speed() const {
    constexpr double half_a_minute = 30'000;
    return std::max(1.0, 1.0 * length_ / parts_ * normal_step_milliseconds * pace_ / half_a_minute);
}

double TransportBar::speed() const {
    return speed_->currentData().isValid() ? speed_->currentData().toDouble() : fitting_speed();
}

void TransportBar::suit_speed_to_plan() {
    if (fitting_speed() > std::max(1.0, speed())) speed_->setCurrentIndex(speed_->count() - 1);
}

/// To the nearest fixed speed on that side of the present one.
void TransportBar::change_speed(int direction) {
    const int fixed = speed_->count() - 1;
    for (int index = direction > 0 ? 0 : fixed - 1; index >= 0 && index < fixed; index += direction) {
        if ((speed_->itemData(index).toDouble() - speed()) * direction > 0) return speed_->setCurrentIndex(index);
    }
}

double TransportBar::step_milliseconds() const {
    return normal_step_milliseconds * pace_ / speed() / parts_;
}

/// At high speeds several steps go by in each frame. They are counted by the clock, so that slow frames do not slow the
/// plan.
void TransportBar::tick() {
    constexpr qint64 longest_frame = 200;
    const int interval = std::max(frame_milliseconds, qRound(step_milliseconds()));
    const bool goes_by_clock = interval == frame_milliseconds && since_tick_.isValid();
    steps_owed_ = goes_by_clock ? steps_owed_ + static_cast<double>(std::min(since_tick_.elapsed(), longest_frame)) /
                                                    step_milliseconds()
                                : 1;
    since_tick_.start();
    const int steps = qFloor(steps_owed_);
    steps_owed_ -= steps;
    clock_.start(interval);
    seek(step_ + steps, interval > 2 * frame_milliseconds ? interval : 0);
    if (step_ >= length_) pause();
}

void TransportBar::refresh() {
    const QSignalBlocker blocker(slider_);
    slider_->setRange(0, length_);
    slider_->setValue(step_);
    slider_->setEnabled(length_ > 0);
    // With a fixed size, a new text does not have the window laid out again.
    const QString longest = caption_ ? caption_(length_) + "88" : tr("%1 / %1").arg(std::max(length_, 88));
    counter_->setFixedSize(counter_->fontMetrics().size(0, longest) + QSize(2, 0));
    counter_->setText(caption_ ? caption_(step_) : tr("%1 / %2").arg(step_).arg(length_));
    for (const auto& [command, button] : buttons_) button->setEnabled(can(command));
}

}  // namespace puzzlescope::ui
