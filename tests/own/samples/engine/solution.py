from search import SearchEngine
from sokoban import sokoban_goal_state


def nearest(box, storage):
    return min(abs(box[0] - x) + abs(box[1] - y) for x, y in storage)


def heur_manhattan_distance(state):
    return sum(nearest(box, state.storage) for box in state.boxes)


def heur_alternate(state):
    return 2 * sum(nearest(box, state.storage) for box in state.boxes)


def fval_function(sN, weight):
    return sN.gval + sN.hval * weight


def anytime_weighted_astar(initial_state, heur_fn, weight=1.0, timebound=10):
    engine = SearchEngine("custom", "full")
    engine.init_search(initial_state, sokoban_goal_state, heur_fn, lambda sN: fval_function(sN, weight))
    return engine.search(timebound)


def anytime_gbfs(initial_state, heur_fn, timebound=10):
    engine = SearchEngine("best_first", "full")
    engine.init_search(initial_state, sokoban_goal_state, heur_fn=heur_fn)
    goal = engine.search(timebound)
    return goal
