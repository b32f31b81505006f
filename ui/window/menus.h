// The menu bar. Every action of the window is here.
#pragma once

#include <QObject>

#include "ui/command.h"

class QAction;
class QMenu;

namespace puzzlescope::ui {

class MainWindow;
class View;

class Menus : public QObject {
    Q_OBJECT

public:
    explicit Menus(MainWindow& window);

    /// Enables the commands that this view can do now.
    void enable_for(const View& view);

private:
    void add_file_menu();
    void add_edit_menu();
    void add_game_menu();
    void add_solve_menu();
    void add_view_menu();
    void add_view_switch(QMenu* menu);
    void add_zoom(QMenu* menu);
    void add_help_menu();
    void list_recent_files(QMenu* menu);

    /// For what the window does itself.
    QAction* add(QMenu* menu, const QString& text, Command command, const std::function<void()>& act);
    /// For what the current view does.
    void add(QMenu* menu, const QString& text, Command command);

    MainWindow& window_;
    std::vector<std::pair<Command, QAction*>> commands_;
};

}  // namespace puzzlescope::ui
