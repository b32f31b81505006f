"""Sokoban heuristics of the sorts that students write, for the benchmark of users' own heuristics."""
from typing import Any


def heur_manhattan(state: Any) -> float:
    """The lightest that is usual, so the search's own cost shows most."""
    return float(sum(min(abs(x - u) + abs(y - v) for u, v in state.storage) for x, y in state.boxes))


def heur_typical(state: Any) -> float:
    """Corners are dead; each box takes the nearest free storage; the robot walks to the nearest box."""
    def blocked(x: int, y: int) -> bool:
        return not (0 <= x < state.width and 0 <= y < state.height) or (x, y) in state.obstacles

    free = [cell for cell in state.storage if cell not in state.boxes]
    total, walk = 0, state.width + state.height
    for x, y in sorted(state.boxes):
        if (x, y) in state.storage:
            continue
        if (blocked(x - 1, y) or blocked(x + 1, y)) and (blocked(x, y - 1) or blocked(x, y + 1)):
            return float("inf")
        gap, nearest = min((abs(x - u) + abs(y - v), (u, v)) for u, v in free)
        free.remove(nearest)
        total += gap
        walk = min(walk, abs(x - state.robot[0]) + abs(y - state.robot[1]) - 1)
    return float(total + walk if total else 0)
