#include "app/cli/suggestion.h"

#include <algorithm>

#include "core/formats/text/scan.h"

namespace puzzlescope::cli {
namespace {

/// How many letters must be added, dropped, changed or swapped with a neighbour, in any letter case.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    const auto same = [&](std::size_t i, std::size_t j) {
        return formats::to_lower(from[i]) == formats::to_lower(to[j]);
    };
    // cost[i][j] is between the first i letters of one and the first j of the other.
    std::vector cost(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
    for (std::size_t i = 0; i <= from.size(); ++i) {
        for (std::size_t j = 0; j <= to.size(); ++j) {
            cost[i][j] = i + j;
            if (i == 0 || j == 0) continue;
            cost[i][j] =
                std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (same(i - 1, j - 1) ? 0 : 1)});
            if (i > 1 && j > 1 && same(i - 1, j - 2) && same(i - 2, j - 1)) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost.back().back();
}

std::string_view without_dashes(std::string_view word) {
    return word.substr(std::min(word.find_first_not_of('-'), word.size()));
}

}  // namespace

std::string suggestion(std::string_view typed, const std::vector<std::string>& names) {
    typed = without_dashes(typed).substr(0, 40);
    std::string nearest;
    // A slip for every three letters still leaves a word that can be recognised.
    std::size_t least = std::max<std::size_t>(1, typed.size() / 3) + 1;
    for (const std::string& name : names) {
        const std::string_view word = without_dashes(name);
        const bool shares_start = typed.size() > 2 && (word.starts_with(typed) || typed.starts_with(word));
        const std::size_t distance = std::min(edit_distance(typed, word), shares_start ? 1 : least);
        if (distance >= least) continue;
        least = distance;
        nearest = name;
    }
    return nearest.empty() ? "" : "; did you mean " + nearest + "?";
}

}  // namespace puzzlescope::cli
