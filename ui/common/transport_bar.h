// Play, pause, step, scrub and speed, for any timeline of steps.
#pragma once

#include <functional>

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include "ui/command.h"

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace puzzlescope::ui {

class TransportBar : public QWidget {
    Q_OBJECT

public:
    TransportBar();

    /// Shows where the timeline is. This emits no sought().
    void set_timeline(int step, int length);
    [[nodiscard]] int step() const { return step_; }
    /// Slows every speed by this factor; see Skin::pace.
    void set_pace(int pace) { pace_ = pace; }

    /// For a timeline that changes in every frame. It then counts in parts of a step, while the buttons and the speeds
    /// still go by whole steps. `caption` names each part, in place of "3 / 19".
    void divide_steps(int parts, std::function<QString(int)> caption);

    [[nodiscard]] bool is_playing() const { return clock_.isActive(); }
    /// For a plan that has just been laid on the timeline. A long one goes at the speed that ends it in half a minute.
    void suit_speed_to_plan();
    /// As a multiple of the normal speed.
    [[nodiscard]] double speed() const;
    /// From the start again if the timeline is at its end.
    void play();
    void pause();

    /// For the commands from play_pause to slower; the others are not its business.
    [[nodiscard]] bool can(Command command) const;
    void perform(Command command);

signals:
    /// The user or the clock wants this step, in a motion of this many milliseconds; 0 is a jump.
    void sought(int step, int milliseconds);
    void playing_changed();
    /// What can() answers has changed.
    void abilities_changed();

protected:
    void hideEvent(QHideEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QToolButton* add_button(Command command, const QString& name);
    void seek(int step, int milliseconds);
    void tick();
    void change_speed(int direction);
    [[nodiscard]] double fitting_speed() const;
    void refresh();
    [[nodiscard]] double step_milliseconds() const;

    std::vector<std::pair<Command, QToolButton*>> buttons_;
    QToolButton* play_button_ = nullptr;
    QSlider* slider_;
    QLabel* counter_;
    QComboBox* speed_;
    QTimer clock_;
    QElapsedTimer since_tick_;
    double steps_owed_ = 0;
    int wheel_turned_ = 0;  ///< Less than a notch, from a touchpad.
    int step_ = 0;
    int length_ = 0;
    int pace_ = 1;
    int parts_ = 1;
    std::function<QString(int)> caption_;
};

}  // namespace puzzlescope::ui
