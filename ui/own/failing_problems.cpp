#include "ui/own/failing_problems.h"

#include <algorithm>

namespace puzzlescope::ui {

void FailingProblems::note(const model::OwnHeuristicPtr& heuristic, const model::CollectionPtr& collection,
                           std::vector<std::size_t> levels, Engine engine) {
    const std::vector<std::size_t> before = of(heuristic, collection);
    Record& record = records_[heuristic];
    if (!before.empty() && record.engine == Engine::courses && engine == Engine::ours) return;
    std::erase_if(levels, [&](std::size_t level) { return level >= collection->size(); });
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    record = {collection, std::move(levels), engine};
    if (record.levels != before) emit changed();
}

std::vector<std::size_t> FailingProblems::of(const model::OwnHeuristicPtr& heuristic,
                                             const model::CollectionPtr& collection) const {
    const auto found = records_.find(heuristic);
    const bool is_known = collection && found != records_.end() && found->second.collection.lock() == collection;
    return is_known ? found->second.levels : std::vector<std::size_t>();
}

std::vector<std::size_t> FailingProblems::order_for(const model::OwnHeuristicPtr& heuristic,
                                                    const model::CollectionPtr& collection) const {
    const std::vector<std::size_t> failing = of(heuristic, collection);
    std::vector<std::size_t> order = failing;
    for (std::size_t level = 0; !failing.empty() && level < collection->size(); ++level) {
        if (!std::ranges::binary_search(failing, level)) order.push_back(level);
    }
    return order;
}

}  // namespace puzzlescope::ui
