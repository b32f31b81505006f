#include "ui/common/shortcuts.h"

#include <QCoreApplication>

namespace puzzlescope::ui {
namespace {

/// With a space between one and the next.
const char* usual_keys(Command command) {
    switch (command) {
        case Command::new_level: return "Ctrl+Shift+N";
        case Command::save: return "Ctrl+S";
        case Command::save_as: return "Ctrl+Shift+S";
        case Command::export_picture: return "Ctrl+E";
        case Command::export_results: return "Ctrl+Shift+E";
        case Command::undo: return "Ctrl+Z Backspace";
        case Command::undo_push: return "Shift+Backspace";
        case Command::redo: return "Ctrl+Shift+Z Ctrl+Y";
        case Command::copy_position: return "Ctrl+C";
        case Command::copy_plan: return "Ctrl+Shift+C";
        case Command::test_play: return "Ctrl+T";
        case Command::rotate: return "Ctrl+Shift+R";
        case Command::mirror: return "Ctrl+Shift+F";
        case Command::restart: return "Ctrl+R";
        case Command::back_to_solvable: return "Ctrl+B";
        case Command::replay_best: return "Ctrl+M";
        case Command::replay_stored: return "Ctrl+Shift+M";
        case Command::other_game: return "Ctrl+Shift+G";
        case Command::take_snapshot: return "Ctrl+K";
        case Command::next_unsolved: return "Ctrl+U";
        case Command::new_puzzle: return "Ctrl+N";
        case Command::play_pause: return "Space";
        case Command::step_back: return ",";
        case Command::step_forward: return ".";
        case Command::previous_push: return "<";
        case Command::next_push: return ">";
        case Command::next_layer: return "F";
        case Command::to_start: return "Home";
        case Command::to_end: return "End";
        case Command::faster: return "]";
        case Command::slower: return "[";
        case Command::solve: return "Ctrl+Return Ctrl+Enter";
        case Command::stop: return "Esc";
        case Command::hint: return "Ctrl+H";
        case Command::shorten: return "Ctrl+Shift+Return Ctrl+Shift+Enter";
        case Command::watch_best: return "Ctrl+Shift+W";
        case Command::keep_going: return "Ctrl+G";
        case Command::open: return "Ctrl+O";
        case Command::add_folder: return "Ctrl+Shift+O";
        case Command::quit: return "Ctrl+Q";
        case Command::paste: return "Ctrl+V";
        case Command::previous_level: return "PgUp";
        case Command::next_level: return "PgDown";
        case Command::find_level: return "Ctrl+F";
        case Command::solve_collection: return "Ctrl+Shift+B";
        case Command::write_heuristic: return "F4";
        case Command::check_assignment: return "F7";
        case Command::check_class: return "Shift+F7";
        case Command::race_heuristic: return "F5";
        case Command::audit_heuristic: return "Shift+F5";
        case Command::tables: return "Ctrl+Shift+T";
        case Command::next_pane: return "F6";
        case Command::previous_pane: return "Shift+F6";
        case Command::zoom_in: return "+ = Ctrl++ Ctrl+=";
        case Command::zoom_out: return "- Ctrl+-";
        case Command::zoom_to_fit: return "Ctrl+0";
        case Command::pan_up: return "Shift+Up";
        case Command::pan_down: return "Shift+Down";
        case Command::pan_left: return "Shift+Left";
        case Command::pan_right: return "Shift+Right";
        case Command::show_play: return "Ctrl+1";
        case Command::show_compare: return "Ctrl+2";
        case Command::show_inspect: return "Ctrl+3";
        case Command::show_edit: return "Ctrl+4";
        case Command::show_check: return "Ctrl+5";
        case Command::level_list: return "F9";
        case Command::dead_squares: return "Ctrl+D";
        case Command::larger_text: return "Ctrl+]";
        case Command::smaller_text: return "Ctrl+[";
        case Command::usual_text: return "Ctrl+Shift+D";
        case Command::present: return "F11";
        case Command::manual: return "Shift+F1";
        case Command::rules: return "F1";
    }
    return "";
}

/// Each has other keys only because macOS has a use for the usual ones, which is given beside it.
const char* mac_keys(Command command) {
    switch (command) {
        case Command::hint: return "Ctrl+I";                 // Hides the program.
        case Command::watch_best: return "Ctrl+Shift+I";     // Closes all of a document's windows.
        case Command::replay_best: return "Ctrl+J";          // Minimises the window.
        case Command::replay_stored: return "Ctrl+Shift+J";  // Opens a manual page in Terminal.
        case Command::level_list: return "Ctrl+Meta+S";      // Mission Control, on older keyboards.
        case Command::present: return "Ctrl+Shift+P";        // Shows the desktop.
        default: return usual_keys(command);
    }
}

}  // namespace

QList<QKeySequence> shortcuts_of(Command command, Platform platform) {
    const QString keys(platform == Platform::macos ? mac_keys(command) : usual_keys(command));
    QList<QKeySequence> shortcuts;
    for (const QString& key : keys.split(' ')) shortcuts << QKeySequence(key, QKeySequence::PortableText);
    return shortcuts;
}

QString key_name(Command command) {
    return shortcuts_of(command).constFirst().toString(QKeySequence::NativeText);
}

QString key_names(Command command) {
    QStringList names;
    for (const QKeySequence& shortcut : shortcuts_of(command)) names << shortcut.toString(QKeySequence::NativeText);
    return names.join(", ");
}

QString with_key(const QString& text, Command command) {
    return QCoreApplication::translate("Shortcuts", "%1 (%2)").arg(text, key_name(command));
}

}  // namespace puzzlescope::ui
