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
    return true;
}();

}  // namespace
}  // namespace puzzlescope::bench
