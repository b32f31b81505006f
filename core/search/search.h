// The front door of the search library: run any algorithm on a Domain with a Heuristic.
#pragma once

#include <memory>

#include "core/search/graph_search.h"
#include "core/search/idastar.h"

namespace puzzlescope::search {

/// A search that has not visited anything yet. The monitor and the observer must outlive it.
template <Domain D, Heuristic<typename D::State> H>
std::unique_ptr<Search<typename D::State>> make_search(D domain, H heuristic, const Settings& settings,
                                                       Monitor& monitor,
                                                       Observer<typename D::State>* observer = nullptr) {
    const auto make = [&]<class S>(std::type_identity<S>) -> std::unique_ptr<Search<typename D::State>> {
        return std::make_unique<S>(std::move(domain), std::move(heuristic), settings, monitor, observer);
    };
    switch (settings.algorithm) {
        case Algorithm::bfs: return make(std::type_identity<GraphSearch<D, H, QueueFrontier>>());
        case Algorithm::dfs: return make(std::type_identity<GraphSearch<D, H, StackFrontier>>());
        case Algorithm::beam: return make(std::type_identity<GraphSearch<D, H, BeamFrontier>>());
        case Algorithm::idastar: return make(std::type_identity<IdaStar<D, H>>());
        default: return make(std::type_identity<GraphSearch<D, H, BestFirstFrontier>>());
    }
}

/// Runs a search to its end, or to a limit.
template <Domain D, Heuristic<typename D::State> H>
Result run(D domain, H heuristic, const Settings& settings, const Limits& limits = {}, std::stop_token stop = {}) {
    Monitor monitor(limits, std::move(stop));
    return monitor.run([&] { make_search(std::move(domain), std::move(heuristic), settings, monitor)->finish(); });
}

}  // namespace puzzlescope::search
