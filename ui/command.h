// What a menu entry, a button or a shortcut can ask for.
#pragma once

#include <cstdint>

namespace puzzlescope::ui {

enum class Command : std::uint8_t {
    // Of the current view.
    new_level,
    save,
    save_as,
    export_picture,
    export_results,
    undo,
    redo,
    copy_position,
    copy_plan,
    test_play,
    restart,
    back_to_solvable,
    replay_best,
    replay_stored,
    other_game,
    take_snapshot,
    next_unsolved,
    new_puzzle,
    play_pause,
    step_back,
    step_forward,
    next_layer,
    to_start,
    to_end,
    faster,
    slower,
    solve,
    stop,
    hint,
    shorten,
    watch_best,
    keep_going,

    // Of the window, whatever the view.
    open,
    add_folder,
    quit,
    paste,
    previous_level,
    next_level,
    find_level,
    solve_collection,
    write_heuristic,
    check_assignment,
    check_class,
    race_heuristic,
    audit_heuristic,
    tables,
    next_pane,
    previous_pane,
    zoom_in,
    zoom_out,
    zoom_to_fit,
    pan_up,
    pan_down,
    pan_left,
    pan_right,
    show_play,
    show_compare,
    show_inspect,
    show_edit,
    show_check,
    level_list,
    manual,
    rules,
};

inline constexpr Command last_command = Command::rules;

}  // namespace puzzlescope::ui
