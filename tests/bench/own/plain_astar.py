"""The baseline: A* for Sokoban in plain Python, with a heap and a dict, as a course's script has it.

plain_astar.py FUNCTION EXPANSIONS ROW... calls that function of heuristics.py, and prints its expansions and seconds.
"""
from __future__ import annotations

import heapq
import sys
import time
from typing import Any, Callable, Iterator

import heuristics

Cell = tuple[int, int]


class State:
    def __init__(self, gval: int, parent: State | None, width: int, height: int, robot: Cell, boxes: dict[Cell, int],
                 storage: dict[Cell, int], obstacles: frozenset[Cell]) -> None:
        self.gval, self.parent, self.width, self.height = gval, parent, width, height
        self.robot, self.boxes, self.storage, self.obstacles = robot, boxes, storage, obstacles

    def is_floor(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.width and 0 <= cell[1] < self.height and cell not in self.obstacles

    def successors(self) -> Iterator[State]:
        for dx, dy in ((0, -1), (1, 0), (0, 1), (-1, 0)):
            robot, boxes = (self.robot[0] + dx, self.robot[1] + dy), self.boxes
            if not self.is_floor(robot):
                continue
            if robot in boxes:
                beyond = (robot[0] + dx, robot[1] + dy)
                if beyond in boxes or not self.is_floor(beyond):
                    continue
                boxes = dict(boxes)
                boxes[beyond] = boxes.pop(robot)
            yield State(self.gval + 1, self, self.width, self.height, robot, boxes, self.storage, self.obstacles)

    def key(self) -> Any:
        return self.robot, frozenset(self.boxes)


def search(start: State, heuristic: Callable[[State], float], budget: int) -> int:
    frontier = [(heuristic(start), 0, 0, start)]
    least_g = {start.key(): 0}
    expanded = pushed = 0
    while frontier and expanded < budget:
        state = heapq.heappop(frontier)[-1]
        if state.gval > least_g[state.key()]:
            continue
        if all(box in state.storage for box in state.boxes):
            break
        expanded += 1
        for successor in state.successors():
            key = successor.key()
            if least_g.get(key, sys.maxsize) <= successor.gval:
                continue
            least_g[key] = successor.gval
            h = heuristic(successor)
            if h != float("inf"):
                pushed += 1
                heapq.heappush(frontier, (successor.gval + h, -successor.gval, -pushed, successor))
    return expanded


def main(function: str, budget: str, *rows: str) -> None:
    def cells(letters: str) -> list[Cell]:
        return [(x, y) for y, row in enumerate(rows[1:-1]) for x, letter in enumerate(row[1:-1]) if letter in letters]

    start = State(0, None, len(rows[0]) - 2, len(rows) - 2, cells("@+")[0], dict.fromkeys(cells("$*"), 0),
                  dict.fromkeys(cells(".+*"), 0), frozenset(cells("#")))
    began = time.perf_counter()
    expanded = search(start, getattr(heuristics, function), int(budget))
    print(expanded, time.perf_counter() - began)


if __name__ == "__main__":
    main(*sys.argv[1:])
