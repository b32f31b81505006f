"""SokobanState("START", 0, None, 1, 1) in a string is no problem."""
corner = generate_coordinate_rect(0, 2, 1, 2)
size = (3, 5)

PROBLEMS = (
    # Thaw
    SnowmanState("START", 0, None, 5, 2, (0, 0), {(1, 0): 2, (3, 1): 3}, frozenset(corner + [(4, 0)]), (3, 1)),
    # SokobanState("START", 0, None, 2, 2),
    SokobanState("START", 0, None, 4, 2, (0, 0), {(1, 0): 0, (2, 1): 1}, {(3, 0): 0, (3, 1): 1}, frozenset(),
                 (frozenset(((3, 0),)), frozenset(((3, 1), (3, 0)))), {0: 'red', 1: 'blue'}),
)
jam = make_init_state(size, [['gv', (0, 1), 2, True, True], ['1', (3, 2), 3, False, False]], (4, 1), 'W')


def shifted(size):
    return make_init_state(size, [['gv', (0, 0), 2, True, True]], (1, 0), 'E')
