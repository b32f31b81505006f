"""My heuristic for several robots.

It guesses how many moves are left. The closer
it comes without ever being too high, the fewer
nodes A* needs to find a shortest plan. Return
float("inf") where the game is lost.

Save to see the new value, and to run the last
race or audit again.

A cell is (x, y) from the top left, without the
outer wall, as in Toronto's assignment.
  state.width, state.height
  state.obstacles  a set of cells
  state.robots     a tuple of cells
  state.boxes      a set of cells
  state.storage    likewise

Format: puzzlescope-heuristic/1
"""
from typing import Any


def distance(a: Any, b: Any) -> int:
    dx, dy = a[0] - b[0], a[1] - b[1]
    return int(abs(dx) + abs(dy))


def heuristic(state: Any) -> float:
    # A move takes one box one cell, at most.
    total = 0.0
    for box in state.boxes:
        total += min(distance(box, cell)
                     for cell in state.storage)

    # Things to try:
    # - A box in a corner can never leave it.
    # - Two boxes cannot end on the same cell.
    # - One of state.robots has to walk to a
    #   box before any is pushed.
    return total
