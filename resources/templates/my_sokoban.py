"""A heuristic for Sokoban, to be run by Puzzlescope (puzzlescope-heuristic/1).

It guesses how many moves are left. The closer it comes without ever being too high, the fewer nodes A* expands,
and the plan is still a shortest one. Return float("inf") for a position that can no longer be won.
Save the file to see the new value, and to run the last race or audit again.

Cells are (x, y) from the top left, without the outer wall. The state is that of Toronto's assignment:
    state.width, state.height
    state.obstacles     a set of cells
    state.robot         the player's cell
    state.boxes         the boxes' cells, as the keys of a dict
    state.storage       the storage cells, likewise
    state.allowed(box)  the storage cells that this box may end on
"""
from typing import Any


def distance(a: Any, b: Any) -> int:
    return int(abs(a[0] - b[0]) + abs(a[1] - b[1]))


def heuristic(state: Any) -> float:
    # A move takes one box one cell, at most.
    total = 0.0
    for box in state.boxes:
        gaps = [distance(box, cell) for cell in state.allowed(box)]
        total += min(gaps, default=float("inf"))

    # Things to try:
    # - A box in a corner can never leave it.
    # - Two boxes cannot end on the same cell.
    # - The player has to walk to a box before pushing it.
    return total
