from board import Board, State


def is_goal(state):
    return set(state.board.boxes) <= set(state.board.storage)


def get_successors(state):
    old, states = state.board, []
    for x, y in old.robots:
        for dx, dy in ((0, 1), (1, 0), (0, -1), (-1, 0)):
            step, beyond = (x + dx, y + dy), (x + 2 * dx, y + 2 * dy)
            if (beyond if step in old.boxes else step) not in old.obstacles + old.robots + old.boxes:
                robots = [step if robot == (x, y) else robot for robot in old.robots]
                boxes = [beyond if box == step else box for box in old.boxes]
                board = Board(old.name, old.width, old.height, robots, boxes, old.storage, old.obstacles)
                states.append(State(board, state.hfn, 0, state.depth + 1, state))
    return states


def explore(board, end):
    paths, seen = [[State(board, None, 0, 0)]], set()
    while paths:
        path = paths.pop(end)
        key = frozenset(path[-1].board.robots), frozenset(path[-1].board.boxes)
        if is_goal(path[-1]):
            return path, len(path) - 1
        if key not in seen:
            seen.add(key)
            paths += [path + [state] for state in get_successors(path[-1])]
    return [], -1


def dfs(board):
    return explore(board, -1)


def a_star(board, hfn):
    return explore(board, 0)


def heuristic_basic(board):
    return sum(min(abs(x - u) + abs(y - v) for u, v in board.storage) for x, y in board.boxes)


def heuristic_advanced(board):
    raise NotImplementedError
