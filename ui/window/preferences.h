// The user's preferences. Each switch is a menu action that remembers itself.
#pragma once

#include <optional>

#include <QAction>
#include <QActionGroup>

#include "ui/store/settings.h"

namespace puzzlescope::ui {

class Preferences : public QObject {
    Q_OBJECT

public:
    /// Applies the theme and the setting for motion, now and whenever they change.
    explicit Preferences(Storage& storage);

    /// The program that runs users' heuristics. Empty for the default.
    [[nodiscard]] QString python() const { return settings_.get("python").toString(); }
    void set_python(const QString& python) { settings_.set("python", python); }

    /// In percent. Presenting has its own.
    [[nodiscard]] std::optional<int> text_size(bool presenting) const;
    void set_text_size(bool presenting, int percent);

    QActionGroup themes{nullptr};
    QAction level_list;
    QAction motion;
    QAction arrows_move_blank;
    QAction dead_end_warning;
    QAction dead_squares;

private:
    void set_up_switch(QAction& action, const QString& text, const QString& key, bool by_default);
    void set_up_themes();

    Settings settings_;
};

}  // namespace puzzlescope::ui
