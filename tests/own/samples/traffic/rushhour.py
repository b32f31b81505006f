from search import StateSpace


class Jam(StateSpace):
    def __init__(self, action, gval, parent, size, gate, heading, fleet):
        super().__init__(action, gval, parent)
        self.size, self.gate, self.heading, self.fleet = size, gate, heading, fleet

    def wrap(self, x, y):
        return x % self.size[1], y % self.size[0]

    def cell(self, name, step):
        (x, y), _, across, _ = self.fleet[name]
        return self.wrap(x + step, y) if across else self.wrap(x, y + step)

    def successors(self):
        taken = {self.cell(name, step) for name in self.fleet for step in range(self.fleet[name][1])}
        states = []
        for name, (_, length, across, is_goal) in self.fleet.items():
            for letter, front, first in zip("WE" if across else "NS", (-1, length), (-1, 1)):
                if self.cell(name, front) not in taken:
                    fleet = {**self.fleet, name: (self.cell(name, first), length, across, is_goal)}
                    action = "move_vehicle(%s, %s)" % (name, letter)
                    states.append(Jam(action, self.gval + 1, self, self.size, self.gate, self.heading, fleet))
        return states

    def hashable_state(self):
        return frozenset(self.fleet.items())

    def get_vehicle_statuses(self):
        return [[name, *rest] for name, rest in self.fleet.items()]

    def get_board_properties(self):
        return self.size, self.gate, self.heading


def make_init_state(size, vehicles, gate, heading):
    return Jam("START", 0, None, size, gate, heading, {vehicle[0]: tuple(vehicle[1:]) for vehicle in vehicles})


def distances(state):
    for name, (_, length, across, is_goal) in state.fleet.items():
        if is_goal and across == (state.heading in "WE"):
            lane = state.size[across]
            nose = length - 1 if state.heading in "ES" else 0
            yield from (abs(step) for step in range(-lane, lane) if state.cell(name, nose + step) == state.gate)


def rushhour_goal_fn(state):
    return 0 in distances(state)


def heur_min_moves(state):
    return min(distances(state), default=-1)
