"""For a check: makes each assignment's states, and reads back the position that one of a student's is in.

Nothing here knows how a puzzle's pieces move. Whether a successor is the right one is for Puzzlescope to say.
"""
from __future__ import annotations

import puzzlescope_course as course
from puzzlescope_forms import FORMS, Room, Traffic, toronto_board, ucla
from puzzlescope_states import PILES, Complaint, Rushhour, Vehicle

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterable
    from puzzlescope_forms import Level
    from puzzlescope_loading import Solution
    from puzzlescope_states import Cell
    # The numbers of the protocol, if the state is a position of the level at all, and the state in the course's terms.
    Reading = tuple[list[int] | None, str]


def required(subject: str, name: str) -> Any:
    found = course.real(subject, name)
    if found is None:
        raise ImportError(f"{name} is part of the course's {subject}.py; put that file beside this one")
    return found


def parameters(function: Any) -> tuple[str, ...]:
    return tuple(function.__code__.co_varnames[1:function.__code__.co_argcount])


def as_tuples(value: Any) -> Any:
    """No handout tells a list from a tuple."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    return tuple(map(as_tuples, value)) if isinstance(value, (list, tuple)) else value


class Form:
    """The states of one level."""

    def __init__(self, level: Level, solution: Solution) -> None:
        self.level, self.solution = level, solution
        self.latest_source = ""  # Where the student's own code makes the states, and so may fail to.

    def make(self, position: bytes) -> tuple[Any, str]:
        """A state, and an expression that gives the same one."""
        raise NotImplementedError

    def read(self, state: Any) -> Reading:
        raise NotImplementedError

    def call(self, name: str, state: Any) -> Any:
        return self.solution.function(name)(state)


class Grids(Form):
    """UCLA's: rows of codes."""

    SCENERY = {0: 0, 1: 1, 2: 0, 3: 0, 4: 4, 5: 4, 6: 4}

    def __init__(self, level: Level, solution: Solution) -> None:
        super().__init__(level, solution)
        self.make_grid = ucla(level)
        start = self.make_grid(level.raw("start"))
        self.shape, self.scenery = start.shape, [self.SCENERY[code] for code in start.flat]

    def make(self, position: bytes) -> tuple[Any, str]:
        grid = self.make_grid(position)
        return grid, f"np.array({grid.tolist()})"

    def read(self, state: Any) -> Reading:
        rows = as_tuples(state)
        if not isinstance(rows, tuple) or not all(isinstance(row, tuple) for row in rows):
            return None, repr(state)
        text = "[" + ",\n ".join(str(list(row)) for row in rows) + "]"
        codes = [code for row in rows for code in row]
        has_shape = [len(row) for row in rows] == [self.shape[1]] * self.shape[0]
        keepers = [cell for cell, code in enumerate(codes) if code in (3, 6)]
        if not has_shape or len(keepers) != 1 or list(map(self.SCENERY.get, codes)) != self.scenery:
            return None, text
        return keepers + [cell for cell, code in enumerate(codes) if code in (2, 5)], text


class Vehicles(Form):
    """Toronto's Rush Hour, whose state is the student's own in some years and the course's in others."""

    def __init__(self, level: Level, solution: Solution) -> None:
        super().__init__(level, solution)
        self.traffic = Traffic(level)

    def make(self, position: bytes) -> tuple[Any, str]:
        size, goal, direction = self.traffic.size, self.traffic.goal, self.traffic.direction
        statuses = self.traffic.statuses(position)
        source = self.latest_source = f"make_init_state{size, statuses, goal, direction}"
        make_init_state = self.solution.names.get("make_init_state") or course.real("rushhour", "make_init_state")
        if make_init_state is None:
            vehicles = [Vehicle(*status) for status in statuses]
            return Rushhour("START", 0, None, (size, goal, direction), vehicles), source
        state = make_init_state(size, statuses, goal, direction)
        if state is None:
            raise Complaint("it returned None", make_init_state)
        return state, source

    def read(self, state: Any) -> Reading:
        given = state.get_vehicle_statuses()
        statuses = as_tuples(list(given)) if hasattr(given, "__iter__") else ()
        if not all(isinstance(status, tuple) and len(status) == 5 for status in statuses):
            return None, repr(given)
        by_name = {status[0]: status for status in statuses}
        lanes = self.traffic.lanes
        places = [by_name[name][1] for name, _, length, horizontal, is_goal in lanes
                  if by_name.get(name, ())[2:] == (length, horizontal, is_goal)]
        if not len(lanes) == len(places) == len(statuses):
            return None, repr(given)
        text = ",\n".join(f"{lane[0]} at {place}" for lane, place in zip(lanes, places))
        rows, columns = self.traffic.size
        offsets = [offset for (_, lane, _, horizontal, _), place in zip(lanes, places)
                   for offset in range(columns if horizontal else rows)
                   if place == ((offset, lane) if horizontal else (lane, offset))]
        return offsets if len(offsets) == len(lanes) else None, text

    def call(self, name: str, state: Any) -> Any:
        if name == "get_board_properties":
            return as_tuples(state.get_board_properties())
        return state.successors() if name == "successors" else super().call(name, state)


class Rooms(Form):
    """What Toronto's Snowman and Sokoban share: cells as (x, y)."""

    def __init__(self, level: Level, solution: Solution, keeps_outer_wall: bool) -> None:
        super().__init__(level, solution)
        self.number_of = {cell: int(number) for number, cell in Room(level, keeps_outer_wall).at.items()}

    def numbers(self, cells: Iterable[Cell]) -> list[int] | None:
        numbers = [self.number_of.get(as_tuples(cell), -1) for cell in cells]
        return None if -1 in numbers else numbers


class EngineStates(Rooms):
    """Those of the course's own class, which its SearchEngine can expand. Without that class, ours stand in."""

    def __init__(self, level: Level, solution: Solution) -> None:
        super().__init__(level, solution, keeps_outer_wall=False)
        self.is_snowman = level.text("kind") == "snowman"
        self.make_ours = FORMS[level.text("kind")](level, solution)
        self.theirs = course.real(*(("snowman", "SnowmanState") if self.is_snowman else ("sokoban", "SokobanState")))

    def make(self, position: bytes) -> tuple[Any, str]:
        ours = self.make_ours(position + b";0;;START")
        names = parameters(self.theirs.__init__) if self.theirs else list(vars(ours))[1:]
        values = {name: getattr(ours, name, None) for name in names}
        source = f"{type(ours).__name__}({', '.join(f'{name}={value!r}' for name, value in values.items())})"
        return (self.course_problem(ours) or self.theirs(**values) if self.theirs else ours), source

    def course_problem(self, ours: Any) -> Any:
        """The order of a problem's sets and dicts can decide ties, so the course's own object is used if it is here."""
        if not self.level.raw("problem"):
            return None
        problems = self.solution.names.get("PROBLEMS") or course.real("sokoban", "PROBLEMS") or ()
        number = int(self.level.raw("problem"))
        is_same = number < len(problems) and self.outline(problems[number]) == self.outline(ours)
        return problems[number] if is_same else None

    def outline(self, state: Any) -> tuple[object, ...]:
        places = state.destination if self.is_snowman else set(state.storage)
        walls = {(x, y) for x, y in state.obstacles if 0 <= x < state.width and 0 <= y < state.height}
        return state.width, state.height, walls, places, self.read(state)[0]

    def read(self, state: Any) -> Reading:
        if self.is_snowman:
            balls = {ball: cell for cell, pile in state.snowballs.items() for ball in PILES[pile]}
            cells = [state.robot, *(balls[ball] for ball in sorted(balls))]
            return self.numbers(cells), f"robot {state.robot},\nsnowballs {state.snowballs}"
        robots = getattr(state, "robots", None) or [state.robot]
        boxes = sorted(state.boxes)
        return self.numbers([*robots, *boxes]), f"robots {list(robots)},\nboxes {boxes}"


class Boards(Rooms):
    """Those of solve.py: a State around a Board. The heuristics take the Board alone."""

    def __init__(self, level: Level, solution: Solution) -> None:
        super().__init__(level, solution, keeps_outer_wall=True)
        self.make_board = toronto_board(level)

    def make(self, position: bytes) -> tuple[Any, str]:
        board = self.make_board(position)
        board.obstacles = board.obstacles[:]
        given = "level", board.width, board.height, board.robots, board.boxes, board.storage, board.obstacles
        return required("board", "State")(board, lambda board: 0, 0, 0, None), f"Board{given}"

    def read(self, state: Any) -> Reading:
        board = state.board
        storage = self.numbers(board.storage)
        is_intact = storage is not None and sorted(storage) == self.level.numbers("storage")
        text = f"robots {list(board.robots)},\nboxes {list(board.boxes)}"
        if not is_intact or len(board.robots) != int(self.level.raw("robots") or 1):
            return None, f"{text},\nstorage {list(board.storage)}"
        return self.numbers([*board.robots, *board.boxes]), text

    def call(self, name: str, state: Any) -> Any:
        return super().call(name, state.board if name.startswith("heuristic") else state)


def form_of(level: Level, solution: Solution) -> Form:
    if level.text("kind") == "rushhour":
        return Vehicles(level, solution)
    forms = {"ucla-sokoban": Grids, "toronto-solve": Boards}
    return forms.get(level.text("assignment"), EngineStates)(level, solution)
