"""A heuristic for water jugs, to be run by Puzzlescope (puzzlescope-heuristic/1).

It guesses how many moves are left. The closer it comes without ever being too high, the fewer nodes A* expands,
and the plan is still a shortest one. Return float("inf") for a position that can no longer be won.
Save the file to see the new value, and to run the last race or audit again.

    state.capacities    what each jug can hold
    state.amounts       what each holds now
    state.goal          what each should hold, or None where any amount will do
    state.wanted        the amount that is wanted in whichever jug, or None
"""
from typing import Any


def heuristic(state: Any) -> float:
    if state.wanted is not None:
        return 0 if state.wanted in state.amounts else 1

    # A move changes two jugs, at most.
    wrong = 0
    for amount, goal in zip(state.amounts, state.goal):
        if goal is not None and amount != goal:
            wrong += 1

    # Things to try:
    # - Every move leaves some jug empty or full. Is the goal one move away at all?
    return (wrong + 1) // 2
