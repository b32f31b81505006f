"""A stand-in for the course's engine, with its calls and little else."""
import bisect
import types


class SearchEngine:
    def __init__(self, strategy, cycle_check):
        self.is_greedy = strategy == "best_first"

    def init_search(self, state, goal_fn, heur_fn=lambda state: 0, fval_function=None):
        self.goal_fn, self.heur_fn, self.fval_function = goal_fn, heur_fn, fval_function
        self.waiting, self.seen = [], set()
        self.offer(state)

    def offer(self, state):
        if (state.robots, state.boxes) not in self.seen:
            self.seen.add((state.robots, state.boxes))
            node = types.SimpleNamespace(state=state, gval=state.gval, hval=self.heur_fn(state))
            bisect.insort(self.waiting, (-(node.hval if self.is_greedy else self.fval_function(node)), len(self.seen), state))

    def search(self, timebound):
        """It counts nodes, so that what it finds does not depend on the machine."""
        while self.waiting and len(self.seen) < 400:
            state = self.waiting.pop()[2]
            if self.goal_fn(state):
                return state
            for child in state.successors():
                self.offer(child)
        return False
