#include "ui/window/preferences.h"

#include "ui/boards/board_view.h"
#include "ui/common/shortcuts.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

QString text_size_key(bool presenting) {
    return presenting ? "presenting_text_size" : "text_size";
}

}  // namespace

Preferences::Preferences(Storage& storage) : settings_(storage, "preferences") {
    set_up_themes();
    set_up_switch(level_list, tr("&Level List"), "level_list", true);
    level_list.setShortcuts(shortcuts_of(Command::level_list));
    set_up_switch(motion, tr("&Motion"), "motion", true);
    set_up_switch(arrows_move_blank, tr("&Arrows Move the Blank, Not the Tile"), "arrows_move_blank", false);
    set_up_switch(dead_end_warning, tr("&Warn When There Is No Way to Win"), "dead_end_warning", true);
    set_up_switch(dead_squares, tr("&Show Dead Squares"), "dead_squares", false);
    dead_squares.setShortcuts(shortcuts_of(Command::dead_squares));
    BoardView::allow_motion(motion.isChecked());
    connect(&motion, &QAction::toggled, this, &BoardView::allow_motion);
}

std::optional<int> Preferences::text_size(bool presenting) const {
    const int percent = settings_.get(text_size_key(presenting)).toInt();
    return percent > 0 ? std::optional(percent) : std::nullopt;
}

void Preferences::set_text_size(bool presenting, int percent) {
    settings_.set(text_size_key(presenting), percent);
}

void Preferences::set_up_switch(QAction& action, const QString& text, const QString& key, bool by_default) {
    action.setText(text);
    action.setCheckable(true);
    action.setChecked(settings_.get(key).toBool(by_default));
    connect(&action, &QAction::toggled, this, [this, key](bool on) { settings_.set(key, on); });
}

void Preferences::set_up_themes() {
    ThemeChoice chosen = ThemeChoice::system;
    const auto add = [&](ThemeChoice choice, const QString& name, const QString& text) {
        QAction* action = themes.addAction(text);
        if (settings_.get("theme").toString() == name) chosen = choice;
        action->setCheckable(true);
        action->setChecked(chosen == choice);
        connect(action, &QAction::triggered, this, [this, choice, name] {
            settings_.set("theme", name);
            apply_theme(choice);
        });
    };
    add(ThemeChoice::system, "system", tr("As the &Desktop"));
    add(ThemeChoice::light, "light", tr("&Light"));
    add(ThemeChoice::dark, "dark", tr("Dar&k"));
    apply_theme(chosen);
}

}  // namespace puzzlescope::ui
