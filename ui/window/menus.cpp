#include "ui/window/menus.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QFileDialog>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

#include "ui/batch/batch_bar.h"
#include "ui/boards/board_view.h"
#include "ui/common/shortcuts.h"
#include "ui/library/library.h"
#include "ui/store/user_folder.h"
#include "ui/theme/widgets.h"
#include "ui/view.h"
#include "ui/window/dialogs.h"
#include "ui/window/heuristic_desk.h"
#include "ui/window/preferences.h"
#include "ui/window/presenter.h"

namespace puzzlescope::ui {

Menus::Menus(const Parts& parts, std::vector<Tab> tabs)
    : window_(parts.window),
      library_(parts.library),
      rows_(parts.rows),
      preferences_(parts.preferences),
      presenter_(parts.presenter),
      batch_bar_(parts.batch_bar),
      desk_(parts.desk),
      tabs_(std::move(tabs)),
      tab_actions_(new QActionGroup(this)) {
    add_file_menu();
    add_edit_menu();
    add_game_menu();
    add_solve_menu();
    add_view_menu();
    add_help_menu();
}

void Menus::follow(View& view, int tab) {
    view_ = &view;
    tab_ = tab;
    tab_actions_->actions().at(tab)->setChecked(true);
    for (const auto& [command, action] : commands_) action->setEnabled(view.can(command));
}

QAction* Menus::add(QMenu* menu, const QString& text, Command command, const std::function<void()>& act) {
    QAction* action = menu->addAction(text, this, act);
    action->setShortcuts(shortcuts_of(command));
    return action;
}

void Menus::add(QMenu* menu, const QString& text, Command command) {
    commands_.emplace_back(command, add(menu, text, command, [this, command] {
                               if (view_->can(command)) view_->perform(command);
                           }));
}

void Menus::add_file_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&File"));
    const auto open = [this](const QString& path) {
        if (!path.isEmpty()) emit open_wanted(path);
    };
    add(menu, tr("&New Puzzle…"), Command::new_puzzle, [this] { Dialogs::new_puzzle(window_, library_); });
    add(menu, tr("&Open…"), Command::open, [=, this] {
        open(QFileDialog::getOpenFileName(&window_, tr("Open Levels or a Heuristic"), UserFolder::path()));
    });
    add(menu, tr("Add &Folder…"), Command::add_folder, [=, this] {
        open(QFileDialog::getExistingDirectory(&window_, tr("Add a Folder of Levels"), UserFolder::path()));
    });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] { list_recent_files(recent); });
    menu->addSeparator();
    add(menu, tr("&Save Level"), Command::save);
    add(menu, tr("Save Level &As…"), Command::save_as);
    menu->addAction(tr("Save the &Collection with Solutions…"), this, [this] {
        const LibraryEntry& entry = library_.entry();
        batch_bar_.ask_to_save(entry, {entry.title().toStdString(), 0, entry.collection->size()});
    });
    add(menu, tr("&Export a Picture…"), Command::export_picture);
    add(menu, tr("Export the Resul&ts…"), Command::export_results);
    menu->addSeparator();
    add(menu, tr("&Quit"), Command::quit, [this] { window_.close(); });
}

void Menus::list_recent_files(QMenu* menu) {
    menu->clear();
    for (const QString& path : library_.recent_files()) {
        const std::optional<std::size_t> listed = rows_.find(path);
        QString name =
            listed && !rows_.entry(*listed).name.isEmpty() ? rows_.entry(*listed).name : QDir::toNativeSeparators(path);
        menu->addAction(name.replace('&', "&&"), this, [this, path] { library_.open(path); });
    }
    menu->setEnabled(!menu->isEmpty());
}

void Menus::add_edit_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Edit"));
    add(menu, tr("&Undo"), Command::undo);
    add(menu, tr("Undo a Pus&h or Slide"), Command::undo_push);
    add(menu, tr("&Redo"), Command::redo);
    menu->addSeparator();
    add(menu, tr("&Copy the Position"), Command::copy_position);
    add(menu, tr("Copy the P&lan"), Command::copy_plan);
    add(menu, tr("&Paste a Level or a Plan"), Command::paste, [this] { emit paste_wanted(); });
    menu->addSeparator();
    add(menu, tr("R&otate the Board"), Command::rotate);
    add(menu, tr("&Mirror the Board"), Command::mirror);
    menu->addSeparator();
    add(menu, tr("Edit a &Blank Level"), Command::new_level);
    add(menu, tr("&Test the Edited Level"), Command::test_play);
}

void Menus::add_game_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Game"));
    add(menu, tr("&Restart"), Command::restart);
    add(menu, tr("Back to the &Last Solvable Position"), Command::back_to_solvable);
    menu->addActions({&preferences_.dead_end_warning, &preferences_.dead_squares});
    add(menu, tr("Ta&ke a Snapshot…"), Command::take_snapshot);
    menu->addSeparator();
    QMenu* timeline = menu->addMenu(tr("&Timeline"));
    add(timeline, tr("Play or P&ause"), Command::play_pause);
    add(timeline, tr("Step &Back"), Command::step_back);
    add(timeline, tr("Step &Forward"), Command::step_forward);
    add(timeline, tr("To the &Previous Push or Slide"), Command::previous_push);
    add(timeline, tr("To the &Next Push or Slide"), Command::next_push);
    add(timeline, tr("To the Ne&xt f-Layer"), Command::next_layer);
    add(timeline, tr("To the &Start"), Command::to_start);
    add(timeline, tr("To the &End"), Command::to_end);
    add(timeline, tr("Faster"), Command::faster);
    add(timeline, tr("Slower"), Command::slower);
    add(menu, tr("Replay &My Best Solution"), Command::replay_best);
    add(menu, tr("Replay a Solution from the F&ile"), Command::replay_stored);
    add(menu, tr("Switch to An&other Unfinished Game"), Command::other_game);
    menu->addSeparator();
    add(menu, tr("&Previous Level"), Command::previous_level, [this] { library_.step(-1); });
    add(menu, tr("&Next Level"), Command::next_level, [this] { library_.step(1); });
    add(menu, tr("Next &Unsolved Level"), Command::next_unsolved, [this] { emit unsolved_level_wanted(); });
    add(menu, tr("Fin&d a Level"), Command::find_level, [this] { emit level_search_wanted(); });
}

void Menus::add_solve_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Solve"));
    add(menu, tr("&Solve from Here"), Command::solve);
    add(menu, tr("S&top"), Command::stop);
    add(menu, tr("&Hint"), Command::hint);
    add(menu, tr("&Watch the Best Plan"), Command::watch_best);
    add(menu, tr("Shorten the Chosen Solutio&n"), Command::shorten);
    add(menu, tr("&Keep Going"), Command::keep_going);
    add(menu, tr("Solve or Shorten the &Collection…"), Command::solve_collection,
        [this] { batch_bar_.ask_to_start(library_.entry(), library_.entry().set_of(library_.index())); });
    menu->addSeparator();
    using Job = HeuristicPane::Job;
    add(menu, tr("Write a H&euristic"), Command::write_heuristic, [this] { desk_.write(); });
    add(menu, tr("Check My Assi&gnment"), Command::check_assignment, [this] { desk_.start(Job::check); });
    add(menu, tr("Check a C&lass…"), Command::check_class, [this] { desk_.choose_class(); });
    add(menu, tr("&Race My Heuristic"), Command::race_heuristic, [this] { desk_.start(Job::race); });
    add(menu, tr("A&udit My Heuristic"), Command::audit_heuristic, [this] { desk_.start(Job::audit); });
    menu->addAction(tr("Choose the &Python…"), this, [this] { desk_.choose_python(); });
    menu->addSeparator();
    add(menu, tr("15-Puzzle T&ables…"), Command::tables, [this] { Dialogs::tables(window_); });
}

void Menus::add_view_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&View"));
    add_view_switch(menu);
    menu->addSeparator();
    add_zoom(menu);
    add(menu, tr("&Next Pane"), Command::next_pane, [this] { emit pane_wanted(1); });
    add(menu, tr("Pre&vious Pane"), Command::previous_pane, [this] { emit pane_wanted(-1); });
    menu->addSeparator();
    menu->addAction(&presenter_.presenting);
    QMenu* text = menu->addMenu(tr("Text &Size"));
    add(text, tr("&Larger"), Command::larger_text, [this] { presenter_.change_text_size(1); });
    add(text, tr("&Smaller"), Command::smaller_text, [this] { presenter_.change_text_size(-1); });
    add(text, tr("&Usual"), Command::usual_text, [this] { presenter_.change_text_size(0); });
    menu->addMenu(tr("&Theme"))->addActions(preferences_.themes.actions());
    menu->addActions({&preferences_.level_list, &preferences_.motion, &preferences_.arrows_move_blank});
}

/// These act on every board in sight, so that Compare's stay alike.
void Menus::add_zoom(QMenu* menu) {
    const auto on_boards = [this](auto act) {
        return [this, act] {
            for (BoardView* board : view_->findChildren<BoardView*>()) {
                if (board->isVisible()) act(*board);
            }
        };
    };
    const auto zoom = [&](double factor) { return on_boards([factor](BoardView& board) { board.zoom_by(factor); }); };
    const auto pan = [&](Direction way) { return on_boards([way](BoardView& board) { board.pan_towards(way); }); };
    constexpr double step = 1.5;
    add(menu, tr("Zoom &In"), Command::zoom_in, zoom(step));
    add(menu, tr("Zoom &Out"), Command::zoom_out, zoom(1 / step));
    add(menu, tr("Show the &Whole Board"), Command::zoom_to_fit, zoom(0));
    QMenu* panning = menu->addMenu(tr("&Pan"));
    add(panning, tr("&Up"), Command::pan_up, pan(Direction::up));
    add(panning, tr("&Down"), Command::pan_down, pan(Direction::down));
    add(panning, tr("&Left"), Command::pan_left, pan(Direction::left));
    add(panning, tr("&Right"), Command::pan_right, pan(Direction::right));
    menu->addSeparator();
}

/// The same actions are the entries of the menu and the tabs in the corner of the bar.
void Menus::add_view_switch(QMenu* menu) {
    auto* tabs = new QWidget;
    auto* row = new QHBoxLayout(tabs);
    row->setContentsMargins(0, 0, 6, 0);
    row->setSpacing(2);
    for (const Tab& view : tabs_) {
        const auto index = static_cast<int>(tab_actions_->actions().size());
        QAction* action = add(menu, view.name, view.command, [this, index] { emit view_wanted(index); });
        action->setCheckable(true);
        action->setActionGroup(tab_actions_);
        action->setToolTip(with_key(view.name, view.command));
        auto* tab = new QToolButton;
        tab->setDefaultAction(action);
        tab->setFocusPolicy(Qt::NoFocus);
        set_role(tab, "tab");
        row->addWidget(tab);
    }
    if (!window_.menuBar()->isNativeMenuBar()) return window_.menuBar()->setCornerWidget(tabs);
    // A menu bar at the top of the screen, as on a Mac, has no corner to put them in.
    QToolBar* bar = window_.addToolBar(tr("Views"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->addWidget(tabs);
}

void Menus::add_help_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Help"));
    add(menu, tr("&Manual"), Command::manual,
        [this] { Dialogs::manual(window_, tabs_.at(static_cast<std::size_t>(tab_)).manual_page); });
    add(menu, tr("&Rules and Keys"), Command::rules, [this] { Dialogs::rules(window_, *library_.level().puzzle); });
    menu->addAction(tr("&About Puzzlescope"), this, [this] { Dialogs::about(window_); });
}

}  // namespace puzzlescope::ui
