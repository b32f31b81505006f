#include "ui/window/menus.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QFileDialog>
#include <QMenuBar>

#include "ui/batch/batch_bar.h"
#include "ui/boards/board_view.h"
#include "ui/library/level_list.h"
#include "ui/library/user_folder.h"
#include "ui/theme/widgets.h"
#include "ui/window/dialogs.h"
#include "ui/window/heuristic_desk.h"
#include "ui/window/main_window.h"
#include "ui/window/side_bar.h"

namespace puzzlescope::ui {
namespace {

QList<QKeySequence> keys(const char* first, const char* second = nullptr) {
    QList<QKeySequence> all{QKeySequence(first)};
    if (second != nullptr) all << QKeySequence(second);
    return all;
}

}  // namespace

Menus::Menus(MainWindow& window) : window_(window) {
    add_file_menu();
    add_edit_menu();
    add_game_menu();
    add_solve_menu();
    add_view_menu();
    add_help_menu();
}

void Menus::enable_for(const View& view) {
    for (const auto& [command, action] : commands_) action->setEnabled(view.can(command));
}

QAction* Menus::add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& act) {
    QAction* action = menu->addAction(text, this, act);
    action->setShortcuts(keys);
    return action;
}

void Menus::add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, Command command) {
    commands_.emplace_back(command, add(menu, text, keys, [this, command] {
                               if (window_.view().can(command)) window_.view().perform(command);
                           }));
}

void Menus::add_file_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&File"));
    const auto open = [this](const QString& path) {
        if (!path.isEmpty()) window_.open(path);
    };
    add(menu, tr("&New Puzzle…"), keys("Ctrl+N"), [this] { Dialogs::new_puzzle(window_); });
    add(menu, tr("&Open…"), keys("Ctrl+O"), [=, this] {
        open(QFileDialog::getOpenFileName(&window_, tr("Open Levels or a Heuristic"), UserFolder::path()));
    });
    add(menu, tr("Add &Folder…"), keys("Ctrl+Shift+O"), [=, this] {
        open(QFileDialog::getExistingDirectory(&window_, tr("Add a Folder of Levels"), UserFolder::path()));
    });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] { list_recent_files(recent); });
    menu->addSeparator();
    add(menu, tr("&Save Level"), keys("Ctrl+S"), Command::save);
    add(menu, tr("Save Level &As…"), keys("Ctrl+Shift+S"), Command::save_as);
    add(menu, tr("Save the &Collection with Solutions…"), {}, [this] {
        const LibraryEntry& entry = window_.library().entry();
        window_.batch_bar().ask_to_save(entry, {entry.title().toStdString(), 0, entry.collection->size()});
    });
    add(menu, tr("&Export a Picture…"), keys("Ctrl+E"), Command::export_picture);
    add(menu, tr("Export the Resul&ts…"), keys("Ctrl+Shift+E"), Command::export_results);
    menu->addSeparator();
    add(menu, tr("&Quit"), keys("Ctrl+Q"), [this] { window_.close(); });
}

void Menus::list_recent_files(QMenu* menu) {
    menu->clear();
    for (const QString& path : window_.library().recent_files()) {
        const LevelRows& rows = window_.level_list().rows();
        const std::optional<std::size_t> listed = rows.find(path);
        QString name =
            listed && !rows.entry(*listed).name.isEmpty() ? rows.entry(*listed).name : QDir::toNativeSeparators(path);
        menu->addAction(name.replace('&', "&&"), this, [this, path] { window_.library().open(path); });
    }
    menu->setEnabled(!menu->isEmpty());
}

void Menus::add_edit_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Edit"));
    add(menu, tr("&Undo"), keys("Ctrl+Z", "Backspace"), Command::undo);
    add(menu, tr("&Redo"), keys("Ctrl+Shift+Z", "Ctrl+Y"), Command::redo);
    menu->addSeparator();
    add(menu, tr("&Copy the Position"), keys("Ctrl+C"), Command::copy_position);
    add(menu, tr("Copy the P&lan"), keys("Ctrl+Shift+C"), Command::copy_plan);
    add(menu, tr("&Paste a Level or a Plan"), keys("Ctrl+V"), [this] { window_.paste(); });
    menu->addSeparator();
    add(menu, tr("Edit a &Blank Level"), keys("Ctrl+Shift+N"), Command::new_level);
    add(menu, tr("&Test the Edited Level"), keys("Ctrl+T"), Command::test_play);
}

void Menus::add_game_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Game"));
    add(menu, tr("&Restart"), keys("Ctrl+R"), Command::restart);
    add(menu, tr("Back to the &Last Solvable Position"), keys("Ctrl+B"), Command::back_to_solvable);
    menu->addAction(&window_.preferences().dead_end_warning);
    add(menu, tr("Ta&ke a Snapshot…"), keys("Ctrl+K"), Command::take_snapshot);
    menu->addSeparator();
    QMenu* timeline = menu->addMenu(tr("&Timeline"));
    add(timeline, tr("Play or P&ause"), keys("Space"), Command::play_pause);
    add(timeline, tr("Step &Back"), keys(","), Command::step_back);
    add(timeline, tr("Step &Forward"), keys("."), Command::step_forward);
    add(timeline, tr("To the Ne&xt f-Layer"), keys("F"), Command::next_layer);
    add(timeline, tr("To the &Start"), keys("Home"), Command::to_start);
    add(timeline, tr("To the &End"), keys("End"), Command::to_end);
    add(timeline, tr("Faster"), keys("]"), Command::faster);
    add(timeline, tr("Slower"), keys("["), Command::slower);
    add(menu, tr("Replay &My Best Solution"), keys("Ctrl+M"), Command::replay_best);
    add(menu, tr("Replay a Solution from the F&ile"), keys("Ctrl+Shift+M"), Command::replay_stored);
    add(menu, tr("Switch to the &Other Window's Game"), keys("Ctrl+Shift+G"), Command::other_game);
    menu->addSeparator();
    add(menu, tr("&Previous Level"), keys("PgUp"), [this] { window_.library().step(-1); });
    add(menu, tr("&Next Level"), keys("PgDown"), [this] { window_.library().step(1); });
    add(menu, tr("Next &Unsolved Level"), keys("Ctrl+U"), [this] { window_.to_next_unsolved(); });
    add(menu, tr("Fin&d a Level"), keys("Ctrl+F"), [this] {
        window_.preferences().level_list.setChecked(true);
        window_.side_bar().turn_to(SideBar::Page::levels);
        window_.level_list().begin_search();
    });
}

void Menus::add_solve_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Solve"));
    add(menu, tr("&Solve from Here"), keys("Ctrl+Return", "Ctrl+Enter"), Command::solve);
    add(menu, tr("S&top"), keys("Esc"), Command::stop);
    add(menu, tr("&Hint"), keys("Ctrl+H"), Command::hint);
    add(menu, tr("&Watch the Best Plan"), keys("Ctrl+Shift+W"), Command::watch_best);
    add(menu, tr("Shorten &My Solution"), keys("Ctrl+Shift+Return", "Ctrl+Shift+Enter"), Command::shorten);
    add(menu, tr("&Keep Going"), keys("Ctrl+G"), Command::keep_going);
    add(menu, tr("Solve or Shorten the &Collection…"), keys("Ctrl+Shift+B"), [this] {
        const Library& library = window_.library();
        window_.batch_bar().ask_to_start(library.entry(), library.entry().set_of(library.index()));
    });
    menu->addSeparator();
    using Job = HeuristicPane::Job;
    add(menu, tr("Write a H&euristic"), keys("F4"), [this] { window_.heuristics().write(); });
    add(menu, tr("&Race My Heuristic"), keys("F5"), [this] { window_.heuristics().start(Job::race); });
    add(menu, tr("A&udit My Heuristic"), keys("Shift+F5"), [this] { window_.heuristics().start(Job::audit); });
    add(menu, tr("Choose the &Python…"), {}, [this] { window_.heuristics().choose_python(); });
    menu->addSeparator();
    add(menu, tr("15-Puzzle T&ables…"), keys("Ctrl+Shift+T"), [this] { Dialogs::tables(window_); });
}

void Menus::add_view_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&View"));
    add_view_switch(menu);
    menu->addSeparator();
    add_zoom(menu);
    add(menu, tr("&Next Pane"), keys("F6"), [this] { window_.focus_pane(1); });
    add(menu, tr("Pre&vious Pane"), keys("Shift+F6"), [this] { window_.focus_pane(-1); });
    menu->addSeparator();
    Preferences& preferences = window_.preferences();
    menu->addMenu(tr("&Theme"))->addActions(preferences.themes.actions());
    menu->addActions({&preferences.level_list, &preferences.motion, &preferences.arrows_move_blank});
}

/// These act on every board in sight, so that Compare's stay alike.
void Menus::add_zoom(QMenu* menu) {
    const auto on_boards = [this](auto act) {
        return [this, act] {
            for (BoardView* board : window_.view().findChildren<BoardView*>()) {
                if (board->isVisible()) act(*board);
            }
        };
    };
    const auto zoom = [&](double factor) { return on_boards([factor](BoardView& board) { board.zoom_by(factor); }); };
    const auto pan = [&](Direction way) { return on_boards([way](BoardView& board) { board.pan_towards(way); }); };
    constexpr double step = 1.5;
    add(menu, tr("Zoom &In"), keys("+", "=") + keys("Ctrl++", "Ctrl+="), zoom(step));
    add(menu, tr("Zoom &Out"), keys("-", "Ctrl+-"), zoom(1 / step));
    add(menu, tr("Show the &Whole Board"), keys("Ctrl+0"), zoom(0));
    QMenu* panning = menu->addMenu(tr("&Pan"));
    add(panning, tr("&Up"), keys("Shift+Up"), pan(Direction::up));
    add(panning, tr("&Down"), keys("Shift+Down"), pan(Direction::down));
    add(panning, tr("&Left"), keys("Shift+Left"), pan(Direction::left));
    add(panning, tr("&Right"), keys("Shift+Right"), pan(Direction::right));
    menu->addSeparator();
}

/// The same actions are the entries of the menu and the tabs in the corner of the bar.
void Menus::add_view_switch(QMenu* menu) {
    auto* tabs = new QWidget;
    auto* row = new QHBoxLayout(tabs);
    row->setContentsMargins(0, 0, 6, 0);
    row->setSpacing(2);
    auto* group = new QActionGroup(this);
    for (const QString& name : window_.view_names()) {
        const auto index = static_cast<int>(group->actions().size());
        QAction* action = add(menu, name, {QKeySequence(QString("Ctrl+%1").arg(index + 1))},
                              [this, index] { window_.show_view(index); });
        action->setCheckable(true);
        action->setActionGroup(group);
        action->setToolTip(tr("%1 (%2)").arg(name, action->shortcut().toString(QKeySequence::NativeText)));
        auto* tab = new QToolButton;
        tab->setDefaultAction(action);
        tab->setFocusPolicy(Qt::NoFocus);
        set_role(tab, "tab");
        row->addWidget(tab);
    }
    connect(&window_, &MainWindow::view_shown, this,
            [group](int index) { group->actions().at(index)->setChecked(true); });
    window_.menuBar()->setCornerWidget(tabs);
}

void Menus::add_help_menu() {
    QMenu* menu = window_.menuBar()->addMenu(tr("&Help"));
    add(menu, tr("&Manual"), keys("Shift+F1"), [this] {
        const bool is_studying =
            window_.view_index() == MainWindow::compare_view || window_.view_index() == MainWindow::inspect_view;
        Dialogs::manual(window_, is_studying ? "comparing" : "playing");
    });
    add(menu, tr("&Rules and Keys"), keys("F1"),
        [this] { Dialogs::rules(window_, *window_.library().level().puzzle); });
    add(menu, tr("&About Puzzlescope"), {}, [this] { Dialogs::about(window_); });
}

}  // namespace puzzlescope::ui
