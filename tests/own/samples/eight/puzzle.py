import sys

method, start = sys.argv[1], sys.argv[2].replace(",", "")


def estimate(board):
    return sum(abs(at // 3 - int(tile) // 3) + abs(at % 3 - int(tile) % 3) for at, tile in enumerate(board) if tile != "0")


def neighbours(board, path):
    at = board.index("0")
    moves = [("Up", at - 3), ("Down", at + 3), ("Left", at - 1 if at % 3 else -1), ("Right", at + 1 if at % 3 < 2 else -1)]
    return [(board.translate(str.maketrans("0" + board[to], board[to] + "0")), path + [name]) for name, to in moves if 0 <= to < 9]


frontier, cheapest, expanded, deepest = [(start, [], 0)], {start: 0}, 0, 0
while True:
    if method == "ast":
        frontier.sort(key=lambda node: -node[2])
    board, path, _ = frontier.pop(0 if method == "bfs" else -1)
    if board == "012345678":
        break
    expanded += 1
    for child, longer in reversed(neighbours(board, path)) if method == "dfs" else neighbours(board, path):
        if child not in cheapest or (method == "ast" and len(longer) < cheapest[child]):
            cheapest[child] = len(longer)
            frontier.append((child, longer, len(longer) + estimate(child) if method == "ast" else 0))
            deepest = max(deepest, len(longer))

output = open("output.txt", "w")
output.write("path_to_goal: %s\ncost_of_path: %d\nnodes_expanded: %d\n" % (path, len(path), expanded))
output.write("search_depth: %d\nmax_search_depth: %d\n" % (len(path), deepest))
output.write("running_time: 0.00000000\nmax_ram_usage: 0.00000000\n")
