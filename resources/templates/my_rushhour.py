"""A heuristic for Rush Hour, to be run by Puzzlescope (puzzlescope-heuristic/1).

It guesses how many moves are left. The closer it comes without ever being too high, the fewer nodes A* expands,
and the plan is still a shortest one. Return float("inf") for a position that can no longer be won.
Save the file to see the new value, and to run the last race or audit again.

Cells are (x, y) from the top left.
    state.width, state.height
    state.wrap          whether a vehicle that leaves one edge enters at the other
    state.walls         a set of cells
    state.goal          the cell that a goal vehicle's front has to reach
    state.direction     "N", "E", "S" or "W": which end is the front
    state.vehicles      each has name, loc (its top or left cell), length, is_horizontal and is_goal
    state.cells(car)    the cells that a vehicle covers, from the top or the left
"""
from typing import Any


def heuristic(state: Any) -> float:
    # Unless a goal vehicle is there already, one has to move.
    for car in state.vehicles:
        cells = state.cells(car)
        front = cells[-1] if state.direction in "ES" else cells[0]
        on_axis = car.is_horizontal == (state.direction in "EW")
        if car.is_goal and on_axis and front == state.goal:
            return 0

    # Things to try:
    # - Each vehicle between the goal vehicle and the goal has to move too.
    # - So does a vehicle that is in the way of one of those.
    # - Counted in moves, and not in slides, each cell of the way costs 1.
    return 1
