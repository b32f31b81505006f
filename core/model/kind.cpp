#include "core/model/kind.h"

#include <algorithm>
#include <string>

#include "core/model/errors.h"

namespace puzzlescope::model {

std::string_view name_of(Metric metric) {
    constexpr std::array<std::string_view, 3> names{"moves", "pushes", "slides"};
    return names[static_cast<std::size_t>(metric)];
}

std::optional<Metric> find_metric(std::string_view name) {
    for (const Metric metric : all_metrics) {
        if (name_of(metric) == name) return metric;
    }
    return std::nullopt;
}

std::vector<Metric> MetricSet::list() const {
    std::vector<Metric> metrics;
    for (const Metric metric : all_metrics) {
        if (contains(metric)) metrics.push_back(metric);
    }
    return metrics;
}

const HeuristicInfo& Kind::heuristic(std::string_view heuristic_name) const {
    std::string choices;
    for (const HeuristicInfo& info : heuristics) {
        if (info.name == heuristic_name) return info;
        choices.append(choices.empty() ? "" : ", ").append(info.name);
    }
    throw BadRequest(std::string(title) + " has no heuristic '" + std::string(heuristic_name) + "'; it has " + choices);
}

const HeuristicInfo& Kind::strongest_admissible(Metric metric) const {
    const auto found = std::find_if(heuristics.rbegin(), heuristics.rend(), [&](const HeuristicInfo& info) {
        return !info.only_by_name && info.admissible.contains(metric);
    });
    return found != heuristics.rend() ? *found : heuristics.front();
}

const HeuristicInfo& Kind::strongest() const {
    const auto found = std::find_if(heuristics.rbegin(), heuristics.rend(),
                                    [](const HeuristicInfo& info) { return !info.only_by_name; });
    return found != heuristics.rend() ? *found : heuristics.front();
}

}  // namespace puzzlescope::model
