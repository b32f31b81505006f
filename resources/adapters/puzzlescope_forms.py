"""Chooses the form of state that a function expects, and makes states of that form from the protocol's lines.

A maker runs once for each state, and can cost as much as the heuristic itself. So each does the least that it can:
no constructor runs, and what never changes is made once and shared.
"""
from __future__ import annotations

import puzzlescope_course as course
from puzzlescope_states import (PILES, Board, JugState, Reached, Rushhour, SnowmanState, SokobanState, TileState,
                                Vehicle)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable
    from puzzlescope_loading import Solution
    from puzzlescope_states import Cell
    Maker = Callable[[bytes], Any]
    Memo = dict[bytes, Any]
else:
    Memo = dict

blank = object.__new__


class Level:
    """The protocol's lines of facts."""

    def __init__(self, lines: list[bytes]) -> None:
        self.facts: dict[str, list[bytes]] = {}
        for line in lines:
            name, _, rest = line.partition(b" ")
            self.facts.setdefault(name.decode(), []).append(rest)

    def raw(self, name: str) -> bytes:
        return self.facts.get(name, [b""])[0]

    def text(self, name: str) -> str:
        return self.raw(name).decode(errors="replace")

    def numbers(self, name: str) -> list[int]:
        return [int(word) for word in self.raw(name).split()]

    def size(self) -> Cell:
        return int(self.raw("width")), int(self.raw("height"))


class Room:
    """A walled board's cells as (x, y), with or without its outer wall."""

    def __init__(self, level: Level, keeps_outer_wall: bool) -> None:
        width, height = level.size()
        walls = set(level.numbers("walls"))
        left, top, right, bottom = 0, 0, width, height
        if not keeps_outer_wall:
            # A side is outer wall if nothing can ever be on it. A ragged level has floor outside its walls, too.
            used = self.reachable(level.numbers("start")[:int(level.raw("robots") or 1)], walls, width, height)
            used.update(level.numbers("start"), level.numbers("storage"), level.numbers("destination"))
            xs, ys = {cell % width for cell in used}, {cell // width for cell in used}
            left, right = min(1, *xs), max(width - 2, *xs) + 1
            top, bottom = min(1, *ys), max(height - 2, *ys) + 1
        self.width, self.height = right - left, bottom - top
        self.at = {b"%d" % (y * width + x): (x - left, y - top) for y in range(top, bottom) for x in range(left, right)}
        self.obstacles = self.cells(level.raw("walls"))

    def cells(self, numbers: bytes) -> list[Cell]:
        return [self.at[number] for number in numbers.split() if number in self.at]

    @staticmethod
    def reachable(starts: list[int], walls: set[int], width: int, height: int) -> set[int]:
        found, waiting = set(starts), starts
        while waiting:
            y, x = divmod(waiting.pop(), width)
            for u, v in ((x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)):
                cell = v * width + u
                if 0 <= u < width and 0 <= v < height and cell not in walls and cell not in found:
                    found.add(cell)
                    waiting.append(cell)
        return found


class Layouts(Memo):
    """The boxes for each text of their cells. Most steps move no box, so most are asked for again."""

    def __init__(self, make: Maker) -> None:
        self.make = make

    def __missing__(self, cells: bytes) -> Any:
        if len(self) >= 10_000:
            self.clear()
        boxes = self[cells] = self.make(cells)
        return boxes


def state_class(ours: type, module: str, **shared: Any) -> type:
    """Ours, with the methods of the course's own class if that is at hand, and with what all states share."""
    theirs = course.real(module, ours.__name__)
    bases = (theirs, ours) if isinstance(theirs, type) and not issubclass(theirs, ours) else (theirs or ours,)
    return type(ours.__name__, bases, shared)


def snowman(level: Level, solution: Solution) -> Maker:
    room = Room(level, keeps_outer_wall=False)
    at, width, height, obstacles = room.at, room.width, room.height, frozenset(room.obstacles)
    destination = at[level.raw("destination")]
    kind = state_class(SnowmanState, "snowman", snowball_sizes=dict(enumerate("bmsABCG")))

    def make(line: bytes) -> Any:
        robot, big, medium, small = line.partition(b";")[0].split()
        state: Any = blank(kind)
        state._line, state.robot, state.destination = line, at[robot], destination
        state.width, state.height, state.obstacles = width, height, obstacles
        if big != medium != small != big:
            state.snowballs = {at[big]: 0, at[medium]: 1, at[small]: 2}
        else:
            balls = (big, medium, small)
            state.snowballs = {at[cell]: PILES.index(tuple(i for i in range(3) if balls[i] == cell)) for cell in balls}
        return state

    return make


def sokoban(level: Level, solution: Solution) -> Maker:
    name = level.text("function")
    is_numbered = name[:1] == "h" and (name[1:].isdigit() or name[1:] in ("", "UID"))
    takes_grid = is_numbered and (parameter(level, solution) != "state" or "isKeeper" in solution.names)
    if takes_grid or level.text("assignment") == "ucla-sokoban":
        return ucla(level)
    if takes_board(level, solution):
        return toronto_board(level)
    theirs = course.real("sokoban", "SokobanState")
    course_has_robots = theirs is not None and "robots" in theirs.__init__.__code__.co_varnames
    has_robots = level.raw("robots") or course_has_robots or solution.mentions("robots")
    return toronto_robots(level) if has_robots else toronto_sokoban(level)


def robots(level: Level, solution: Solution) -> Maker:
    return toronto_board(level) if takes_board(level, solution) else toronto_robots(level)


def parameter(level: Level, solution: Solution) -> str:
    """What the heuristic calls its state."""
    code = getattr(solution.names.get(level.text("function")), "__code__", None)
    return str(code.co_varnames[0]) if code is not None and code.co_argcount else ""


def takes_board(level: Level, solution: Solution) -> bool:
    return level.text("function") in ("heuristic_advanced", "heuristic_basic") or parameter(level, solution) == "board"


def toronto_sokoban(level: Level) -> Maker:
    room = Room(level, keeps_outer_wall=False)
    cell_of, width, height, obstacles = room.at.__getitem__, room.width, room.height, frozenset(room.obstacles)
    restrictions = tuple(frozenset(room.cells(cells)) for cells in level.facts.get("allowed", ())) or None
    indices = level.numbers("groups") or range(len(level.numbers("start")) - 1)
    storage = {cell: next((index for index, cells in enumerate(restrictions or ()) if cell in cells), number)
               for number, cell in enumerate(room.cells(level.raw("storage")))}
    kind = state_class(SokobanState, "sokoban", box_colours=None, storage_colours=None,
                       robots=property(lambda state: (state.robot,)))
    layouts = Layouts(lambda cells: dict(zip(map(cell_of, cells.split()), indices)))

    def make(line: bytes) -> Any:
        robot, _, boxes = line.partition(b";")[0].partition(b" ")
        state: Any = blank(kind)
        state._line, state.robot, state.boxes = line, cell_of(robot), layouts[boxes].copy()
        state.width, state.height, state.obstacles = width, height, obstacles
        state.storage, state.restrictions = storage, restrictions
        return state

    return make


def toronto_robots(level: Level) -> Maker:
    room = Room(level, keeps_outer_wall=False)
    cell_of, width, height, obstacles = room.at.__getitem__, room.width, room.height, frozenset(room.obstacles)
    storage = frozenset(room.cells(level.raw("storage")))
    count = int(level.raw("robots") or 1)
    kind = state_class(SokobanState, "sokoban", restrictions=None, robot=property(lambda state: state.robots[0]))
    layouts = Layouts(lambda cells: frozenset(map(cell_of, cells.split())))

    def make(line: bytes) -> Any:
        cells = (line.partition(b";")[0] + b" ").split(b" ", count)
        state: Any = blank(kind)
        state._line, state.boxes = line, layouts[cells.pop()]
        state.robots = tuple(map(cell_of, cells))
        state.width, state.height, state.obstacles, state.storage = width, height, obstacles, storage
        return state

    return make


def toronto_board(level: Level) -> Maker:
    room = Room(level, keeps_outer_wall=True)
    storage = room.cells(level.raw("storage"))
    count = int(level.raw("robots") or 1)
    kind = course.real("board", "Board") or Board

    def make(line: bytes) -> Any:
        cells = list(map(room.at.__getitem__, line.partition(b";")[0].split()))
        return kind("level", room.width, room.height, cells[:count], cells[count:], storage[:], room.obstacles)

    return make


def ucla(level: Level) -> Maker:
    import numpy
    floor, wall, box, keeper, star, box_on_star, keeper_on_star = range(7)
    width, height = level.size()
    scenery = [floor] * (width * height)
    for code, name in ((wall, "walls"), (star, "storage")):
        for cell in level.numbers(name):
            scenery[cell] = code
    empty = numpy.array(scenery)

    def make(line: bytes) -> Any:
        player, *boxes = map(int, line.partition(b";")[0].split())
        board = empty.copy()
        board[player] = keeper_on_star if scenery[player] == star else keeper
        for cell in boxes:
            board[cell] = box_on_star if scenery[cell] == star else box
        return board.reshape(height, width)

    return make


class Traffic:
    """A Rush Hour level in the terms of make_init_state."""

    def __init__(self, level: Level) -> None:
        width, height = level.size()
        number, self.direction = level.text("goal").split()
        self.size, self.goal = (height, width), (int(number) % width, int(number) // width)
        self.lanes = []
        for fact in level.facts["vehicle"]:
            lane, length, horizontal, is_goal, name = (fact.decode(errors="replace").split(" ", 4) + [""])[:5]
            self.lanes.append((name, int(lane), int(length), horizontal == "1", is_goal == "1"))

    def statuses(self, line: bytes) -> list[list[Any]]:
        offsets = map(int, line.partition(b";")[0].split())
        return [[name, (offset, lane) if horizontal else (lane, offset), length, horizontal, is_goal]
                for (name, lane, length, horizontal, is_goal), offset in zip(self.lanes, offsets)]


def rushhour(level: Level, solution: Solution) -> Maker:
    width, height = level.size()
    traffic = Traffic(level)
    size, goal, direction, statuses = traffic.size, traffic.goal, traffic.direction, traffic.statuses
    make_init_state = solution.names.get("make_init_state") or course.real("rushhour", "make_init_state")
    if hasattr(make_init_state, "__code__"):
        return reached(lambda line: make_init_state(size, statuses(line), goal, direction))

    walls = frozenset((cell % width, cell // width) for cell in level.numbers("walls"))
    kind = type("Rushhour", (Rushhour,), {
        "width": width, "height": height, "wrap": level.raw("wrap") == b"1", "walls": walls, "goal": goal,
        "direction": direction, "board_properties": (size, goal, direction)})

    def make(line: bytes) -> Any:
        state: Any = blank(kind)
        state._line = line
        state.vehicles = state.vehicle_list = [Vehicle(*status) for status in statuses(line)]
        return state

    return make


def reached(make_start: Maker) -> Maker:
    """The student's own constructor makes every state a start. This gives each its parent, gval and action."""
    kinds: dict[type, type] = {}

    def make(line: bytes) -> Any:
        state = make_start(line)
        kind = type(state)
        if hasattr(state, "__dict__"):
            if kind not in kinds:
                kinds[kind] = kind if issubclass(kind, Reached) else type(kind.__name__, (kind, Reached), {})
            state.__class__ = kinds[kind]
            for name in ("gval", "action", "parent"):
                state.__dict__.pop(name, None)
            state._line = line
        return state

    return make


def tiles(level: Level, solution: Solution) -> Maker:
    width, height = level.size()
    theirs: Any = solution.names.get("PuzzleState")
    if theirs is not None and level.text("function") != "heuristic" and width == height:
        try:
            theirs(level.numbers("start"), width)
        except TypeError:
            pass  # The student has changed the constructor. Our own state has the skeleton's attributes too.
        else:
            return lambda line: theirs(list(map(int, line.partition(b";")[0].split())), width)
    goal = tuple(level.numbers("goal"))

    def make(line: bytes) -> Any:
        state = blank(TileState)
        state._line, state.tiles = line, tuple(map(int, line.partition(b";")[0].split()))
        state.width, state.height, state.goal = width, height, goal
        return state

    return make


def jugs(level: Level, solution: Solution) -> Maker:
    capacities = tuple(level.numbers("capacities"))
    goal = tuple(None if amount < 0 else amount for amount in level.numbers("goal"))
    wanted = int(level.raw("wanted")) if level.raw("wanted") else None

    def make(line: bytes) -> Any:
        state = blank(JugState)
        state._line, state.amounts = line, tuple(map(int, line.partition(b";")[0].split()))
        state.capacities, state.goal, state.wanted = capacities, goal, wanted
        return state

    return make


FORMS: dict[str, Callable[[Level, Solution], Maker]] = {
    "snowman": snowman, "sokoban": sokoban, "rushhour": rushhour, "tiles": tiles, "jugs": jugs, "robots": robots}
