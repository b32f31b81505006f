"""My Rush Hour heuristic.

It guesses how many moves are left. The closer
it comes without ever being too high, the fewer
nodes A* needs to find a shortest plan. Return
float("inf") where the game is lost.

Save to see the new value, and to run the last
race or audit again.

A cell is (x, y) from the top left.
  state.width, state.height
  state.wrap        whether the edges join
  state.walls       a set of cells
  state.goal        the cell for the goal car
  state.direction   "N", "E", "S" or "W": the
                    end that must get there
  state.vehicles    each has name, loc, length,
                    is_horizontal and is_goal
  state.cells(car)  the cells that it covers,
                    from the top or the left

Format: puzzlescope-heuristic/1
"""
from typing import Any


def heuristic(state: Any) -> float:
    # Unless a goal car is there already,
    # something has to move.
    across = state.direction in "EW"
    end = -1 if state.direction in "ES" else 0
    for car in state.vehicles:
        if car.is_goal and car.is_horizontal == across:
            if state.cells(car)[end] == state.goal:
                return 0

    # Things to try:
    # - Each car between the goal car and the
    #   goal has to move too.
    # - So does a car that blocks one of those.
    return 1
