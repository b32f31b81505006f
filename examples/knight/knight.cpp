// A new puzzle on the search library: take a knight from one corner of a large board to the other.
#include <array>
#include <iostream>

#include "core/search/search.h"

using namespace puzzlescope;

constexpr int last = 49;

struct Knight {
    struct State {  // Stored as its bytes, so it has no padding.
        int x;
        int y;
    };
    static constexpr bool unit_costs = true;

    static State start() { return {0, 0}; }
    static bool is_goal(State at) { return at.x == last && at.y == last; }

    template <class Visit>
    static void successors(State from, Visit visit) {
        constexpr std::array<State, 8> jumps{{{1, 2}, {2, 1}, {2, -1}, {1, -2}, {-1, -2}, {-2, -1}, {-2, 1}, {-1, 2}}};
        for (Action action = 0; action < jumps.size(); ++action) {
            const State to{from.x + jumps[action].x, from.y + jumps[action].y};
            if (to.x >= 0 && to.y >= 0 && to.x <= last && to.y <= last) visit(action, to, 1);
        }
    }
};

// A jump covers at most three squares of the way, so this never overestimates.
Cost jumps_needed(Knight::State at) {
    return (last - at.x + last - at.y + 2) / 3;
}

void report(const char* name, const search::Result& result) {
    std::cout << name << ": " << result.statistics.best_cost << " jumps" << (result.optimal() ? ", optimal" : "")
              << ", " << result.statistics.expanded << " expanded\n";
}

int main() {
    search::Settings settings{.algorithm = search::Algorithm::astar, .admissible = true};
    report("A*", search::run(Knight(), jumps_needed, settings));

    settings.algorithm = search::Algorithm::anytime_wastar;
    settings.weight = 3;
    const search::Result anytime = search::run(Knight(), jumps_needed, settings, {.seconds = 5});
    for (const search::Improvement& plan : anytime.improvements) std::cout << "a plan of " << plan.cost << '\n';
    report("anytime weighted A*", anytime);
}
