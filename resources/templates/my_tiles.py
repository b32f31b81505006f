"""A heuristic for sliding tiles, to be run by Puzzlescope (puzzlescope-heuristic/1).

It guesses how many moves are left. The closer it comes without ever being too high, the fewer nodes A* expands,
and the plan is still a shortest one. Return float("inf") for a position that can no longer be won.
Save the file to see the new value, and to run the last race or audit again.

    state.width, state.height
    state.tiles         the tiles row by row, with 0 for the blank
    state.goal          how they should lie, likewise
"""
from typing import Any


def heuristic(state: Any) -> float:
    # A move takes one tile one cell.
    total = 0
    for place, tile in enumerate(state.tiles):
        if tile != 0:
            y, x = divmod(place, state.width)
            home_y, home_x = divmod(state.goal.index(tile), state.width)
            total += abs(x - home_x) + abs(y - home_y)

    # Things to try:
    # - Two tiles in their own row, but in the wrong order, cannot pass each other
    #   unless one leaves the row: 2 moves more.
    # - The same holds for columns.
    return total
