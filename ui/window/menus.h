// The menu bar. Every action of the window is here.
#pragma once

#include <QObject>

#include "ui/command.h"

class QAction;
class QActionGroup;
class QMainWindow;
class QMenu;

namespace puzzlescope::ui {

class BatchBar;
class HeuristicDesk;
class LevelRows;
class Library;
class Preferences;
class Presenter;
class View;

class Menus : public QObject {
    Q_OBJECT

public:
    struct Parts {
        QMainWindow& window;  ///< It has the menu bar, and is the parent of dialogs.
        Library& library;
        const LevelRows& rows;
        Preferences& preferences;
        Presenter& presenter;
        BatchBar& batch_bar;
        HeuristicDesk& desk;
    };
    /// What the menus know of a view.
    struct Tab {
        QString name;
        Command command;      ///< Whose shortcut shows it.
        QString manual_page;  ///< As Dialogs::manual() takes it.
    };

    Menus(const Parts& parts, std::vector<Tab> tabs);

    /// Marks the view's tab, sends it the commands from now on, and enables those that it can do now.
    void follow(View& view, int tab);

signals:
    void view_wanted(int tab);
    void open_wanted(const QString& path);
    void paste_wanted();
    void unsolved_level_wanted();
    void level_search_wanted();
    /// The next, or with -1 the one before.
    void pane_wanted(int direction);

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

    QMainWindow& window_;
    Library& library_;
    const LevelRows& rows_;
    Preferences& preferences_;
    Presenter& presenter_;
    BatchBar& batch_bar_;
    HeuristicDesk& desk_;

    const std::vector<Tab> tabs_;
    QActionGroup* tab_actions_;
    View* view_ = nullptr;
    int tab_ = 0;
    std::vector<std::pair<Command, QAction*>> commands_;
};

}  // namespace puzzlescope::ui
