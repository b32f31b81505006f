"""The states that a heuristic is given. They have the attributes of the courses' classes, and a few of ours."""
from __future__ import annotations

TYPE_CHECKING = False  # The typing module would take longer to import than all of the adapter.
if TYPE_CHECKING:
    from typing import Any, Callable, Hashable
    Cell = tuple[int, int]

# The balls in each of the course's seven piles: 0 is the big one, 1 the medium and 2 the small.
PILES = ((0,), (1,), (2,), (0, 1), (1, 2), (0, 2), (0, 1, 2))


class Journey:
    """Answers a state's questions about how it was reached, and notes that they were asked.

    Few heuristics ask, so none of this is worked out until one does. For as long as none has, Puzzlescope may use a
    value again when it comes to the same position another way.
    """

    def __init__(self) -> None:
        self.make: Callable[[bytes], Any] = bytes
        self.start = b""
        self.read_g = False
        self.read_parent = False

    def gval(self, line: bytes) -> int:
        self.read_g = True
        return int(line.split(b";")[1])

    def action(self, line: bytes) -> str:
        self.read_parent = True
        return line.split(b";", 3)[3].decode(errors="replace").rstrip("\n")

    def parent(self, line: bytes) -> Parent | None:
        _, g, before, _ = line.split(b";", 3)
        if not before:
            return None
        # Only one step back is known. Beyond that, the line of parents goes straight to the start.
        if before == self.start:
            return Parent(before + b";0;;START")
        return Parent(b"%s;%d;%s;" % (before, int(g) - 1, self.start))


JOURNEY = Journey()


class Parent:
    """Stands for a state's parent. Testing it against None does not count as reading it."""

    def __init__(self, line: bytes) -> None:
        self._line = line
        self._state: Any = None

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or name in ("_line", "_state"):
            raise AttributeError(name)
        JOURNEY.read_parent = True
        if self._state is None:
            self._state = JOURNEY.make(self._line)
        return getattr(self._state, name)


class FromJourney:
    """An attribute that is read from the line of the protocol that the state was made from."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, state: Any, owner: type | None = None) -> Any:
        return self if state is None else getattr(JOURNEY, self.name)(state._line)


class Reached:
    _line = b";0;;START"
    index = 0
    gval: Any = FromJourney()
    action: Any = FromJourney()
    parent: Any = FromJourney()


class StateSpace(Reached):
    """The base class of Toronto's search.py, which students' Rush Hour states derive from."""

    def __init__(self, action: str, gval: int, parent: Any) -> None:
        self.action, self.gval, self.parent = action, gval, parent

    def hashable_state(self) -> Hashable:
        return self._line.partition(b";")[0]

    def print_state(self) -> None:
        print({name: value for name, value in vars(self).items() if not name.startswith("_")})


class SnowmanState(StateSpace):
    def __init__(self, action: str, gval: int, parent: Any, width: int, height: int, robot: Cell,
                 snowballs: dict[Cell, int], obstacles: frozenset[Cell], destination: Cell) -> None:
        super().__init__(action, gval, parent)
        self.width, self.height, self.obstacles, self.destination = width, height, obstacles, destination
        self.robot, self.snowballs = robot, snowballs

    @property
    def balls(self) -> tuple[Cell, ...]:
        """The cells of the big, the medium and the small ball."""
        cells = {ball: cell for cell, pile in self.snowballs.items() for ball in PILES[pile]}
        return cells[0], cells[1], cells[2]

    def hashable_state(self) -> Hashable:
        return hash((self.robot, frozenset(self.snowballs.items())))


class SokobanState(StateSpace):
    """With one robot, boxes and storage are dicts. In the form with several, they are frozensets."""

    def __init__(self, action: str, gval: int, parent: Any, width: int, height: int, robot: Any, boxes: Any,
                 storage: Any, obstacles: frozenset[Cell], restrictions: Any = None, box_colours: Any = None,
                 storage_colours: Any = None) -> None:
        super().__init__(action, gval, parent)
        self.width, self.height, self.obstacles = width, height, obstacles
        self.robot = self.robots = robot
        self.boxes, self.storage, self.restrictions = boxes, storage, restrictions
        self.box_colours, self.storage_colours = box_colours, storage_colours

    def allowed(self, box: Cell) -> Any:
        """The storage cells on which the box at this cell counts as stored."""
        return self.storage if self.restrictions is None else self.restrictions[self.boxes[box]]

    def hashable_state(self) -> Hashable:
        boxes = self.boxes.items() if isinstance(self.boxes, dict) else self.boxes
        return hash((self.robots, frozenset(boxes)))


class Board:
    """The board of Toronto's solve.py, whose cells count the outer wall."""

    def __init__(self, name: str, width: int, height: int, robots: list[Cell], boxes: list[Cell], storage: list[Cell],
                 obstacles: list[Cell]) -> None:
        self.name, self.width, self.height = name, width, height
        self.robots, self.boxes, self.storage, self.obstacles = robots, boxes, storage, obstacles

    def __hash__(self) -> int:
        return hash((tuple(self.robots), frozenset(self.boxes)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Board) and (self.robots, set(self.boxes)) == (other.robots, set(other.boxes))


class Vehicle:
    def __init__(self, name: str, loc: Cell, length: int, is_horizontal: bool, is_goal: bool) -> None:
        self.name, self.loc, self.length, self.is_horizontal, self.is_goal = name, loc, length, is_horizontal, is_goal


class Rushhour(StateSpace):
    wrap = True
    walls: frozenset[Cell] = frozenset()

    def __init__(self, action: str, gval: int, parent: Any, board_properties: tuple[Cell, Cell, str],
                 vehicle_list: list[Vehicle]) -> None:
        super().__init__(action, gval, parent)
        self.board_properties = board_properties
        (self.height, self.width), self.goal, self.direction = board_properties
        self.vehicles = self.vehicle_list = vehicle_list

    def cells(self, vehicle: Vehicle) -> list[Cell]:
        """The cells that a vehicle covers, its first one first."""
        x, y = vehicle.loc
        if vehicle.is_horizontal:
            return [((x + step) % self.width, y) for step in range(vehicle.length)]
        return [(x, (y + step) % self.height) for step in range(vehicle.length)]

    def get_vehicle_statuses(self) -> list[list[Any]]:
        return [[each.name, each.loc, each.length, each.is_horizontal, each.is_goal] for each in self.vehicle_list]

    def get_board_properties(self) -> tuple[Cell, Cell, str]:
        return self.board_properties


class TileState(StateSpace):
    """`config`, `n` and `cost` are Columbia's names."""

    cost = 0
    width: int
    height: int
    goal: tuple[int, ...]
    tiles: tuple[int, ...]

    @property
    def config(self) -> list[int]:
        return list(self.tiles)

    @property
    def n(self) -> int:
        return self.width


class JugState(StateSpace):
    capacities: tuple[int, ...]
    goal: tuple[int | None, ...]
    wanted: int | None
    amounts: tuple[int, ...]
