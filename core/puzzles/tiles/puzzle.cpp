#include "core/puzzles/tiles/puzzle.h"

#include "core/puzzles/common/plan_text.h"

namespace puzzlescope::tiles {

std::string Puzzle::write_plan(const model::Position& /*from*/, const Plan& plan) const {
    std::string text;
    for (const Action action : plan) text += Rules::action_name(action).front();
    return text;
}

Plan Puzzle::read_plan(std::string_view text) const {
    return read_directions(text);
}

std::vector<std::string> Puzzle::picture(const model::Position& position) const {
    const std::size_t digits = std::to_string(position.size() - 1).size();
    std::vector<std::string> lines;
    for (std::size_t at = 0; at < position.size(); ++at) {
        const bool starts_row = rules().cell(at).x == 0;
        if (starts_row) lines.emplace_back();
        const std::string label = position[at] == 0 ? "_" : std::to_string(position[at]);
        lines.back().append(digits - label.size() + (starts_row ? 0 : 1), ' ').append(label);
    }
    return lines;
}

std::optional<model::Deadlock> Puzzle::find_deadlock(const model::Position& position) const {
    if (rules().is_solvable(position)) return std::nullopt;
    return model::Deadlock{};
}

}  // namespace puzzlescope::tiles
