// One of the ways of searching that a comparison sets side by side, and the usual line-ups.
#pragma once

#include "core/model/solve.h"

namespace puzzlescope::model {

struct Contender {
    search::Algorithm algorithm = search::Algorithm::astar;
    std::string heuristic{};  ///< Empty for the strongest admissible one. An uninformed algorithm ignores it.
    double weight = 2;        ///< Only a weighted algorithm uses it.
    OwnHeuristicPtr own{};    ///< The heuristic that `heuristic` names, if it is not one of the puzzle's.

    /// As parse_contender() reads it, with only the parts that matter: "bfs", "wastar:manhattan:1.5".
    [[nodiscard]] std::string name() const;
    bool operator==(const Contender&) const = default;
};

/// Reads ALGORITHM[:HEURISTIC[:WEIGHT]]. Throws BadRequest. Whether the heuristic exists depends on the puzzle.
/// HEURISTIC may have colons of its own, as a file's path can.
Contender parse_contender(std::string_view text);

enum class Preset : std::uint8_t { heuristics, uninformed, weights, anytime, algorithms };

inline constexpr std::size_t most_preset_contenders = 6;

std::vector<Contender> line_up(Preset preset, const Kind& kind, Metric metric);

/// The shortest text that reads back as this number, whatever the locale.
std::string number_text(double number);

}  // namespace puzzlescope::model
