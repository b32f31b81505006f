// Sokoban as a model::Puzzle.
#pragma once

#include "core/puzzles/common/rules_puzzle.h"
#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::sokoban {

const model::Kind& kind();

class Puzzle final : public RulesPuzzle<Rules> {
public:
    using RulesPuzzle::RulesPuzzle;

    [[nodiscard]] const model::Kind& kind() const override { return sokoban::kind(); }
    [[nodiscard]] model::PuzzlePtr starting_at(const model::Position& position) const override {
        return std::make_shared<Puzzle>(rules().level_at(position));
    }
    /// The author of a level that starts with every box stored means the boxes to be moved and brought back.
    [[nodiscard]] Cost least_pushes() const override { return rules().box_count() > 0 && is_goal(start()) ? 1 : 0; }

    [[nodiscard]] std::string write_plan(const model::Position& from, const Plan& plan) const override;
    [[nodiscard]] Plan read_plan(std::string_view text) const override;
    [[nodiscard]] std::vector<std::string> picture(const model::Position& position) const override;

    [[nodiscard]] std::optional<model::Deadlock> find_deadlock(const model::Position& position) const override;
    [[nodiscard]] std::vector<Cell> dead_cells() const override;
    [[nodiscard]] std::vector<std::string> warnings() const override { return rules().warnings(); }
    [[nodiscard]] std::unique_ptr<model::SearchSpace> search_space(const model::Position& from, model::Metric metric,
                                                                   std::string_view heuristic,
                                                                   search::Monitor& monitor) const override;
    void solve(const model::Position& from, model::Metric metric, search::Monitor& monitor) const override;
    void solve_with_a_push(const model::Position& from, model::Metric metric, search::Monitor& monitor) const override;
};

}  // namespace puzzlescope::sokoban
