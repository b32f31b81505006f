"""A heuristic for Snowman, to be run by Puzzlescope (puzzlescope-heuristic/1).

It guesses how many moves are left. The closer it comes without ever being too high, the fewer nodes A* expands,
and the plan is still a shortest one. Return float("inf") for a position that can no longer be won.
Save the file to see the new value, and to run the last race or audit again.

Cells are (x, y) from the top left, without the outer wall. The state is that of Toronto's assignment:
    state.width, state.height
    state.obstacles     a set of cells
    state.robot         a cell
    state.destination   a cell
    state.balls         the cells of the big, the medium and the small ball
    state.snowballs     the course's dict from a cell to 0 big, 1 medium, 2 small,
                        3 medium on big, 4 small on medium, 5 small on big or 6 all three
"""
from typing import Any


def distance(a: Any, b: Any) -> int:
    return int(abs(a[0] - b[0]) + abs(a[1] - b[1]))


def heuristic(state: Any) -> float:
    # A move takes one ball one cell, at most.
    total = 0
    for ball in state.balls:
        total += distance(ball, state.destination)

    # Things to try:
    # - A ball in a corner can never leave it.
    # - The robot has to walk to a ball before it can push one.
    return total
