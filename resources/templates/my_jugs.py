"""My water jugs heuristic.

It guesses how many moves are left. The closer
it comes without ever being too high, the fewer
nodes A* needs to find a shortest plan. Return
float("inf") where the game is lost.

Save to see the new value, and to run the last
race or audit again.

  state.capacities  what each jug can hold
  state.amounts     what each holds now
  state.goal        what each should hold, or
                    None where any will do
  state.wanted      an amount that is wanted in
                    whichever jug, or None

Format: puzzlescope-heuristic/1
"""
from typing import Any


def heuristic(state: Any) -> float:
    if state.wanted is not None:
        found = state.wanted in state.amounts
        return 0 if found else 1

    # A move changes two jugs, at most.
    wrong = 0
    for jug, goal in enumerate(state.goal):
        if goal not in (None, state.amounts[jug]):
            wrong += 1

    # Things to try:
    # - Every move leaves a jug empty or full.
    #   Can the goal be one move away at all?
    return (wrong + 1) // 2
