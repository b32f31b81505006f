"""The states that a heuristic is given. They have the attributes of the courses' classes, and a few of ours."""
from __future__ import annotations

TYPE_CHECKING = False  # The typing module would take longer to import than all of the adapter.
if TYPE_CHECKING:
    from typing import Any, Callable, Hashable, NoReturn
    Cell = tuple[int, int]

# The balls in each of the course's seven piles: 0 is the big one, 1 the medium and 2 the small.
PILES = ((0,), (1,), (2,), (0, 1), (1, 2), (0, 2), (0, 1, 2))


class Complaint(Exception):
    """A fault that is the user's, but is noticed by the adapter."""

    def __init__(self, cause: str, function: object = None) -> None:
        super().__init__(cause)
        code = getattr(function, "__code__", None)
        self.place = (code.co_filename, code.co_firstlineno) if code else None


class Journey:
    """Answers a state's questions about how it was reached, and notes that they were asked.

    Few heuristics ask, so none of this is worked out until one does. For as long as none has, Puzzlescope may use a
    value again when it comes to the same position another way.
    """

    def __init__(self) -> None:
        self.read_g = False
        self.read_parent = False
        self.states = 0

    def gval(self, line: bytes) -> int:
        self.read_g = True
        return int(line.split(b";")[1])

    def action(self, line: bytes) -> str:
        self.read_parent = True
        return line.split(b";", 3)[3].decode(errors="replace").rstrip("\n")

    def parent(self, line: bytes) -> UnkeptParent | None:
        return UNKEPT_PARENT if line.split(b";", 3)[2] else None

    def index(self, line: bytes) -> int:
        self.states += 1
        return self.states if self.parent(line) else 0

    def keeping_states(self, make: Callable[[bytes], Any]) -> Callable[[bytes], Any]:
        """For a heuristic that reads its state's parent: that is the very object which it was given before."""
        by_cost: dict[tuple[bytes, int], Any] = {}
        latest: dict[bytes, Any] = {}

        def make_and_keep(line: bytes) -> Any:
            state = make(line)
            if not isinstance(state, Reached):
                return state
            self.read_g = self.read_parent = True
            position, g, before, _ = line.split(b";", 3)
            if before:
                if before not in latest:
                    raise Complaint("the heuristic reads state.parent, and was never given this board's parent")
                state.parent = by_cost.get((before, int(g) - 1), latest[before])
            by_cost[position, int(g)] = latest[position] = state
            return state

        return make_and_keep


class UnkeptParent:
    """The parent, for a heuristic whose source only tests it against None. Keeping every state would slow that one."""

    def refuse(self, *_: object) -> NoReturn:
        raise Complaint("state.parent is read in a way that cannot be seen in the source, so it was not kept; "
                        "write state.parent in the heuristic itself")

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("__"):  # Copying a state looks for such names, and reads nothing.
            raise AttributeError(name)
        self.refuse()

    __setattr__ = __hash__ = refuse


JOURNEY = Journey()
UNKEPT_PARENT = UnkeptParent()


class FromJourney:
    """An attribute that is worked out, on first use, from the line of the protocol that the state was made from."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, state: Any, owner: type | None = None) -> Any:
        if state is None:
            return self
        value = state.__dict__[self.name] = getattr(JOURNEY, self.name)(state._line)
        return value


class Reached:
    _line = b";0;;START"
    index: Any = FromJourney()
    gval: Any = FromJourney()
    action: Any = FromJourney()
    parent: Any = FromJourney()


class StateSpace(Reached):
    """The base class of Toronto's search.py, which students' Rush Hour states derive from."""

    def __init__(self, action: str, gval: int, parent: Any) -> None:
        JOURNEY.states += 1
        self.action, self.gval, self.parent, self.index = action, gval, parent, JOURNEY.states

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
