"""For a check: runs a student's search, and reports what it did. Puzzlescope judges that."""
from __future__ import annotations

import gc
import os

import puzzlescope_course as course
from puzzlescope_rules import Boards, required
from puzzlescope_states import PILES, Complaint

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable
    from puzzlescope_rules import Form

TRACED_CALLS = 300  # Enough for two weights to part ways.
LONGEST_PATH = 20_000


def manhattan(state: Any) -> int:
    """Ours, so that a fault in a student's heuristic is not laid on their search. In Rush Hour it is min-moves."""
    if hasattr(state, "snowballs"):
        u, v = state.destination
        return sum(len(PILES[pile]) * (abs(x - u) + abs(y - v)) for (x, y), pile in state.snowballs.items())
    if hasattr(state, "boxes"):
        limits = getattr(state, "restrictions", None)
        return sum(min(abs(x - u) + abs(y - v) for u, v in (limits[state.boxes[x, y]] if limits else state.storage))
                   for x, y in state.boxes)
    (rows, columns), goal, direction = state.get_board_properties()
    along, cells = (0, columns) if direction in "EW" else (1, rows)
    gaps = [(goal[along] - at[along] - (length - 1 if direction in "ES" else 0)) % cells
            for _, at, length, horizontal, is_goal in state.get_vehicle_statuses()
            if is_goal and horizontal == (along == 0) and at[1 - along] == goal[1 - along]]
    return int(min([cells, *gaps, *(cells - gap for gap in gaps)]))


def in_course_engine(initial_state: Any, heur_fn: Any, timebound: float, weight: float | None = None) -> Any:
    """The search by which the course marks a heuristic: greedy, or with a weight weighted A*."""
    given = course.real("snowman", "snowman_goal_state") or course.real("sokoban", "sokoban_goal_state")
    engine = required("search", "SearchEngine")("best_first" if weight is None else "custom", "full")
    engine.init_search(initial_state, given or (lambda state: manhattan(state) == 0), heur_fn,
                       lambda node: node.gval + weight * node.hval)
    return engine.search(timebound)


class Search:
    """One call of a search, watched from its heuristic and from the course's engine."""

    def __init__(self, form: Form, heuristic: Callable[[Any], Any], is_traced: bool) -> None:
        self.form, self.heuristic, self.is_traced = form, heuristic, is_traced
        self.calls = 0
        self.trace: list[object] = []
        self.weights: list[float] = []
        self.unanswered: Any = None  # The state for which the heuristic failed.
        self.engine: Any = None
        self.collection_began = self.longest_collection = 0.0

    def heur_fn(self, state: Any) -> Any:
        self.calls += 1
        if self.is_traced and self.calls <= TRACED_CALLS:
            self.trace.append(self.form.read(state)[1])
        self.unanswered = state
        h = self.heuristic(state)
        if h is None:
            raise Complaint("it returned None, which is not a number", self.heuristic)
        self.unanswered = None
        return h

    def weighing(self, order: Callable[[Any], Any]) -> Callable[[Any], Any]:
        """The same order. The first time that it can tell, it notes what weight the order gives to h."""
        count = len(self.weights)

        def weighed(node: Any) -> Any:
            f = order(node)
            if len(self.weights) == count and node.hval > 0:
                self.weights.append(round(float((f - node.gval) / node.hval), 6))
            return f

        return weighed

    def time_collection(self, phase: str, _: object) -> None:
        if phase == "start":
            self.collection_began = os.times()[0]
        else:
            self.longest_collection = max(self.longest_collection, os.times()[0] - self.collection_began)

    def watching(self, call: Callable[[], Any]) -> tuple[Any, float]:
        """The result, and the processor time that the search could help taking.

        It cannot help a pause for Python's collector, nor the freeing of its last engine, which is therefore held.
        """
        engine_class = required("search", "SearchEngine")
        init_search = engine_class.init_search

        def watched_init_search(engine: Any, *given: Any, **named: Any) -> Any:
            self.engine = engine
            if self.is_traced:
                given = (*given[:3], *map(self.weighing, given[3:4]), *given[4:])
                named = {name: self.weighing(value) if "fval" in name else value for name, value in named.items()}
            return init_search(engine, *given, **named)

        gc.collect()
        engine_class.init_search = watched_init_search
        gc.callbacks.append(self.time_collection)
        try:
            began = os.times()[0]
            return call(), os.times()[0] - began - self.longest_collection
        finally:
            gc.callbacks.remove(self.time_collection)
            engine_class.init_search = init_search

    def in_engine(self, function: Any, start: Any, seconds: float, weight: float | None) -> dict[str, Any]:
        more = {} if weight is None else {"weight": weight}
        result, taken = self.watching(lambda: function(start, heur_fn=self.heur_fn, timebound=seconds, **more))
        self.engine = None
        is_pair = isinstance(result, tuple) and len(result) == 2
        goal = result[0] if is_pair else result
        reply = {"seconds": taken, "calls": self.calls, "trace": str(hash(tuple(self.trace))), "weights": self.weights,
                 "pair": is_pair}
        if not goal:
            return reply
        if not hasattr(goal, "parent"):
            raise Complaint(f"it returned {repr(result)[:80]}, which is not a state", function)
        states = way_to(goal)
        return {**reply, "path": self.positions(states), "cost": cost_text(goal.gval),
                "lawful": all(map(self.follows, states, states[1:]))}

    def on_board(self, function: Any, start: Any, takes_heuristic: bool) -> dict[str, Any]:
        began = os.times()[0]
        result = function(start.board, self.heur_fn) if takes_heuristic else function(start.board)
        if not isinstance(result, (tuple, list)) or len(result) != 2:
            raise Complaint(f"it returned {repr(result)[:80]}, which is not a path and its cost", function)
        states, cost = result
        reply = {"seconds": os.times()[0] - began, "calls": self.calls, "cost": cost_text(cost)}
        if states and not all(hasattr(state, "board") for state in states):
            raise Complaint("its path holds something that is not a State", function)
        return {**reply, "path": self.positions(list(states))} if states else reply

    def run(self, function: Any, start: Any, seconds: float, weight: float | None) -> dict[str, Any]:
        if isinstance(self.form, Boards):
            return self.on_board(function, start, takes_heuristic=function is not self.form.solution.names.get("dfs"))
        return self.in_engine(function, start, seconds, weight)

    def positions(self, states: list[Any]) -> list[list[int] | None]:
        if len(states) > LONGEST_PATH:
            raise ImportError(f"its path has more than {LONGEST_PATH:,} states, which is too long to replay")
        return [self.form.read(state)[0] for state in states]

    def follows(self, before: Any, after: Any) -> bool:
        """By the course's own rules, action and all."""
        step = after.action, self.form.read(after)[0]
        return any((each.action, self.form.read(each)[0]) == step for each in before.successors())


def cost_text(cost: Any) -> str:
    return repr(cost.item() if hasattr(cost, "item") else cost)[:80]


def way_to(state: Any) -> list[Any]:
    states: dict[int, Any] = {}
    while state is not None and state is not False and id(state) not in states:
        states[id(state)] = state
        state = getattr(state, "parent", None)
    return list(states.values())[::-1]
