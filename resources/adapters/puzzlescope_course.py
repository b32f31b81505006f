"""Stand-ins for the courses' own modules, which a solution imports but which may not lie beside it."""
from __future__ import annotations

import os
import sys
from importlib.machinery import ModuleSpec

from puzzlescope_states import Board, Rushhour, SnowmanState, SokobanState, StateSpace, Vehicle

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType
    from typing import Any, Callable
    from puzzlescope_states import Cell


class Direction:
    def __init__(self, name: str, delta: Cell) -> None:
        self.name, self.delta = name, delta

    def __repr__(self) -> str:
        return self.name

    def move(self, location: Cell) -> Cell:
        return location[0] + self.delta[0], location[1] + self.delta[1]


def sokoban_goal_state(state: SokobanState) -> bool:
    return all(box in state.allowed(box) for box in state.boxes)


def snowman_goal_state(state: SnowmanState) -> bool:
    return state.snowballs.get(state.destination) == 6


def missing(module: str, name: str) -> type:
    """What may be imported, named in an annotation or derived from, but not used."""
    def refuse(self: object, *arguments: object, **keywords: object) -> None:
        raise ImportError(f"{name} is part of the course's {module}.py; put that file beside this one")

    return type(name, (), {"__init__": refuse})


# What `from MODULE import *` gives, which for the real ones includes whatever they import themselves.

def search() -> dict[str, Any]:
    import collections
    import heapq
    return {"StateSpace": StateSpace, "heapq": heapq, "deque": collections.deque, "os": os,
            **{name: missing("search", name) for name in ("SearchEngine", "sNode")}}


def walking() -> dict[str, Any]:
    steps = {"up": (0, -1), "right": (1, 0), "down": (0, 1), "left": (-1, 0)}
    return {**search(), "Direction": Direction, "PROBLEMS": (),
            **{name.upper(): Direction(name, delta) for name, delta in steps.items()}}


def board() -> dict[str, Any]:
    import copy
    import typing
    return {"Board": Board, "State": missing("board", "State"), "List": typing.List, "copy": copy,
            "heuristic_zero": lambda board: 0}


CONTENTS: dict[str, Callable[[], dict[str, Any]]] = {
    "search": search,
    "snowman": lambda: {**walking(), "SnowmanState": SnowmanState, "snowman_goal_state": snowman_goal_state},
    "sokoban": lambda: {**walking(), "SokobanState": SokobanState, "sokoban_goal_state": sokoban_goal_state},
    "rushhour": lambda: {**search(), "Rushhour": Rushhour, "Vehicle": Vehicle},
    "test_problems": lambda: {"PROBLEMS": ()},
    "board": board,
    "astar": dict,
    "src": dict,
}


class StandIns:
    """Comes last among Python's finders, so a real file always wins. Some years keep the modules in a package, src."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in CONTENTS and not name.startswith("src."):
            return None
        loader: Any = self
        return ModuleSpec(name, loader, is_package=name == "src")

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__.rpartition(".")[2]

        def anything(attribute: str) -> Any:
            if attribute.startswith("__") or (name == "src" and attribute in CONTENTS):
                raise AttributeError(attribute)
            return missing(name, attribute)

        vars(module).update(CONTENTS.get(name, dict)(), __getattr__=anything)


def install() -> None:
    sys.meta_path.append(StandIns())


def real(subject: str, name: str) -> Any:
    """A class or value of the course's own modules on a subject, if the solution has imported one. Otherwise None.

    Those on "search" are search.py, or in later years src/search_engine.py and its like.
    """
    for module_name, module in list(sys.modules.items()):
        is_on_subject = module_name.rpartition(".")[2].partition("_")[0] == subject
        if is_on_subject and not isinstance(getattr(module, "__loader__", None), StandIns) and name in vars(module):
            value = vars(module)[name]
            if not getattr(value, "__module__", "").startswith("puzzlescope"):
                return value
    return None


def supplies(file: str) -> bool:
    """Whether a file beside a solution has the name of one of the courses' own."""
    name = os.path.splitext(os.path.basename(file))[0]
    return name in CONTENTS or name.startswith(("search_", "sokoban_"))
