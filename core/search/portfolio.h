// Several searches of one level side by side: some that aim at a proof, and some that aim at a plan soon.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "core/search/monitor.h"

namespace puzzlescope::search {

/// Each call does a fraction of a millisecond's work, and returns false if there was none to do.
using Strategy = std::function<bool()>;

/// A strategy whose `bool take_turn()` is on an S, which is made from copies of the arguments at its first turn. Most
/// levels are solved before most strategies have had one.
template <class S, class... Arguments>
Strategy strategy(Arguments... arguments) {
    return [=, made = std::shared_ptr<S>()]() mutable {
        if (!made) made = std::make_shared<S>(arguments...);
        return made->take_turn();
    };
}

struct Portfolio {
    std::vector<Strategy> provers;
    std::vector<Strategy> finders;
    int head_start = 8;  ///< Turns that the first prover takes before any other strategy starts.
    /// Over all strategies. With a limit here, they all stay on the calling thread.
    std::optional<std::uint64_t> most_turns{};
};

/// Gives the strategies turns until the monitor has a proof, or none has work left. The finders move to a thread of
/// their own if the search is long. Turns go by count and not by the clock, so a run on one thread is repeatable.
/// A strategy that runs out of memory is dropped, and the others go on.
void run_portfolio(Portfolio portfolio, Monitor& monitor);

}  // namespace puzzlescope::search
