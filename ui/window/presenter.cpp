#include "ui/window/presenter.h"

#include <algorithm>
#include <array>

#include <QEvent>
#include <QScreen>
#include <QWidget>

#include "ui/common/shortcuts.h"
#include "ui/theme/text_size.h"
#include "ui/window/preferences.h"

namespace puzzlescope::ui {
namespace {

constexpr std::array text_sizes{80, 90, 100, 110, 125, 150, 175, 200};

/// The place of the largest size that is no larger.
int place_of_size(int percent) {
    const auto larger = std::ranges::upper_bound(text_sizes, percent) - text_sizes.begin();
    return std::max(0, static_cast<int>(larger) - 1);
}

int size_at(int place) {
    return text_sizes[static_cast<std::size_t>(std::clamp(place, 0, static_cast<int>(text_sizes.size()) - 1))];
}

}  // namespace

Presenter::Presenter(QWidget& window, QWidget& side_bar, Preferences& preferences)
    : presenting(tr("P&resent")), window_(window), side_bar_(side_bar), preferences_(preferences) {
    presenting.setCheckable(true);
    presenting.setShortcuts(shortcuts_of(Command::present));
    connect(&presenting, &QAction::toggled, this, &Presenter::present);
    connect(&preferences_.level_list, &QAction::toggled, this, &Presenter::show_side_bar);
    window_.installEventFilter(this);
    apply_text_size(chosen_size());
}

/// In presenting, text is as large as leaves the room of a window 900 pixels wide.
int Presenter::usual_size() const {
    if (!presenting.isChecked()) return 100;
    const int fitting = window_.screen()->size().width() * 100 / 900;
    return std::max({size_at(place_of_size(fitting)), 125, preferences_.text_size(false).value_or(100)});
}

int Presenter::chosen_size() const {
    return size_at(place_of_size(preferences_.text_size(presenting.isChecked()).value_or(usual_size())));
}

void Presenter::change_text_size(int direction) {
    const int percent = direction == 0 ? usual_size() : size_at(place_of_size(chosen_size()) + direction);
    preferences_.set_text_size(presenting.isChecked(), percent);
    apply_text_size(percent);
    emit status(tr("Text is at %1%.").arg(percent));
}

/// Asking for the list while presenting shows it, so that another level can be chosen.
void Presenter::show_side_bar() {
    const bool is_only_hidden_for_presenting = presenting.isChecked() && side_bar_.isHidden();
    if (is_only_hidden_for_presenting) preferences_.level_list.setChecked(true);
    side_bar_.setVisible(preferences_.level_list.isChecked());
}

void Presenter::present(bool on) {
    if (on) geometry_before_ = window_.saveGeometry();
    side_bar_.setVisible(!on && preferences_.level_list.isChecked());
    apply_text_size(chosen_size());
    window_.setWindowState(window_.windowState().setFlag(Qt::WindowFullScreen, on));
    if (on) emit status(tr("%1 ends presenting.").arg(key_name(Command::present)));
}

QByteArray Presenter::geometry() const {
    return presenting.isChecked() ? geometry_before_ : window_.saveGeometry();
}

/// The desktop has its own ways out of the full screen.
bool Presenter::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool has_left = event->type() == QEvent::WindowStateChange && !window_.isFullScreen();
    if (has_left && !window_.isMinimized()) presenting.setChecked(false);
    return false;
}

}  // namespace puzzlescope::ui
