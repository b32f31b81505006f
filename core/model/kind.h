// What is known of a kind of puzzle before any level is read: its metrics and its heuristics.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

namespace puzzlescope::model {

enum class Metric : std::uint8_t {
    moves,   ///< Every action.
    pushes,  ///< Actions that move a box.
    slides,  ///< Runs of one action.
};

inline constexpr std::array<Metric, 3> all_metrics{Metric::moves, Metric::pushes, Metric::slides};

std::string_view name_of(Metric metric);
std::optional<Metric> find_metric(std::string_view name);

class MetricSet {
public:
    constexpr MetricSet() = default;
    constexpr MetricSet(std::initializer_list<Metric> metrics) {
        for (const Metric metric : metrics) bits_ |= 1U << static_cast<unsigned>(metric);
    }

    [[nodiscard]] constexpr bool contains(Metric metric) const {
        return (bits_ >> static_cast<unsigned>(metric) & 1U) != 0;
    }
    [[nodiscard]] std::vector<Metric> list() const;

private:
    unsigned bits_ = 0;
};

struct HeuristicInfo {
    std::string_view name;
    std::string_view summary;
    MetricSet admissible{};     ///< The metrics under which it never overestimates.
    MetricSet consistent{};     ///< The metrics under which one move lowers it by at most that move's cost.
    bool only_by_name = false;  ///< It is never a default, however strong.
};

struct Kind {
    std::string_view name;  ///< As in files and on the command line: "rushhour".
    std::string_view title;
    MetricSet metrics;
    std::vector<HeuristicInfo> heuristics;  ///< Weakest first.

    /// Throws BadRequest, naming the choices, if there is no such heuristic.
    [[nodiscard]] const HeuristicInfo& heuristic(std::string_view heuristic_name) const;

    // These two choose defaults, and so pass over a heuristic that is `only_by_name`.

    [[nodiscard]] const HeuristicInfo& strongest_admissible(Metric metric) const;
    /// Admissible or not.
    [[nodiscard]] const HeuristicInfo& strongest() const;
};

}  // namespace puzzlescope::model
