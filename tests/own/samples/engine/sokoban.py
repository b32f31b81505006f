class SokobanState:
    def __init__(self, action, gval, parent, width, height, robots, boxes, storage, obstacles):
        self.action, self.gval, self.parent, self.robots, self.boxes = action, gval, parent, robots, boxes
        self.width, self.height, self.storage, self.obstacles = width, height, storage, obstacles

    def successors(self):
        free = {(x, y) for x in range(self.width) for y in range(self.height)} - self.obstacles - self.boxes - set(self.robots)
        for who, (x, y) in enumerate(self.robots):
            for way, dx, dy in (("up", 0, -1), ("right", 1, 0), ("down", 0, 1), ("left", -1, 0)):
                step, beyond = (x + dx, y + dy), (x + dx + dx, y + dy + dy)
                if step in free or (step in self.boxes and beyond in free):
                    robots = tuple(step if other == who else cell for other, cell in enumerate(self.robots))
                    boxes = frozenset(beyond if box == step else box for box in self.boxes)
                    yield SokobanState("%d %s" % (who, way), self.gval + 1, self, self.width, self.height, robots, boxes,
                                       self.storage, self.obstacles)


def sokoban_goal_state(state):
    return not state.boxes - state.storage


PROBLEMS = (
    SokobanState("START", 0, None, 4, 1, ((0, 0),), frozenset(((1, 0),)), frozenset(((3, 0),)), frozenset()),
    SokobanState("START", 0, None, 3, 2, ((1, 0), (2, 1)), frozenset(((0, 0),)), frozenset(((2, 0),)), frozenset()),
)
