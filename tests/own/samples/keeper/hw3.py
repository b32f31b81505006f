def goal_test(s):
    return 2 not in s


def next_states(s):
    grid = {(r, c): int(code) for r, row in enumerate(s) for c, code in enumerate(row)}
    (r, c), = [cell for cell in grid if grid[cell] in (3, 6)]
    boards = []
    for dr, dc in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        step, beyond = (r + dr, c + dc), (r + 2 * dr, c + 2 * dc)
        pushes = grid.get(step) in (2, 5)
        if grid.get(beyond if pushes else step) in (0, 4):
            board = s.copy()
            board[r, c] = 4 if grid[r, c] == 6 else 0
            board[step] = 6 if grid[step] >= 4 else 3
            if pushes:
                board[beyond] = 5 if grid[beyond] == 4 else 2
            boards.append(board)
    return boards


def h0(s):
    return 0


def h1(s):
    return list(s.flat).count(2)


def h700000001(s):
    return min(3, list(s.flat).count(2))
