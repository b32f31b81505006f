"""My Snowman heuristic.

It guesses how many moves are left. The closer
it comes without ever being too high, the fewer
nodes A* needs to find a shortest plan. Return
float("inf") where the game is lost.

Save to see the new value, and to run the last
race or audit again.

A cell is (x, y) from the top left, without the
outer wall, as in Toronto's assignment.
  state.width, state.height
  state.obstacles    a set of cells
  state.robot        a cell
  state.destination  a cell
  state.balls        three cells: the big, the
                     medium and the small ball
  state.snowballs    the course's dict of piles

Format: puzzlescope-heuristic/1
"""
from typing import Any


def distance(a: Any, b: Any) -> int:
    dx, dy = a[0] - b[0], a[1] - b[1]
    return int(abs(dx) + abs(dy))


def heuristic(state: Any) -> float:
    # A move takes one ball one cell, at most.
    home = state.destination
    total = 0
    for ball in state.balls:
        total += distance(ball, home)

    # Things to try:
    # - A ball in a corner can never leave it.
    # - The robot has to walk to a ball before
    #   it can push one.
    return total
