// Each puzzle's `auto`, beside the shared engine on the same levels.
#include "tests/bench/levels.h"

namespace puzzlescope::bench {
namespace {

using search::Algorithm;

[[maybe_unused]] const bool registered = [] {
    const auto fields = [] { return snow_fields(7, 10); };
    add("snowman/auto", fields, request(Algorithm::automatic));
    add("snowman/bfs", fields, request(Algorithm::bfs));

    const auto classic = [] { return traffic(6, false, 12, 200); };
    add("rushhour/classic/auto", classic, request(Algorithm::automatic));
    add("rushhour/classic/bfs", classic, request(Algorithm::bfs));
    const auto wrapping = [] { return traffic(30, true, 30, 20); };
    add("rushhour/wrapping/auto", wrapping, request(Algorithm::automatic));

    const auto fifteen = [] { return scrambled_tiles(4, 1000, 20); };
    add("tiles/15/auto", fifteen, request(Algorithm::automatic));
    add("tiles/15/auto/two_threads", fifteen, request(Algorithm::automatic, {}, 2));
    for (const int side : {5, 16}) {
        const std::string name = "tiles/" + std::to_string(side * side - 1);
        const auto board = [side] { return scrambled_tiles(side, 100'000, 1); };
        model::SolveRequest anytime = request(Algorithm::automatic);
        anytime.limits.seconds = 2;
        add(name + "/two_seconds", board, anytime);
        anytime.limits.first_plan_only = true;
        add(name + "/first_plan", board, anytime);
    }
    return true;
}();

}  // namespace
}  // namespace puzzlescope::bench
