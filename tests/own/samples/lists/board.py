class Board:
    def __init__(self, name, width, height, robots, boxes, storage, obstacles):
        self.name, self.width, self.height = name, width, height
        self.robots, self.boxes, self.storage, self.obstacles = robots, boxes, storage, obstacles


class State:
    def __init__(self, board, hfn, f, depth, parent=None):
        self.board, self.hfn, self.f, self.depth, self.parent = board, hfn, f, depth, parent
