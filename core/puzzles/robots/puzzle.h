// Sokoban with several robots as a model::Puzzle.
#pragma once

#include "core/puzzles/common/rules_puzzle.h"
#include "core/puzzles/robots/rules.h"

namespace puzzlescope::robots {

const model::Kind& kind();

class Puzzle final : public RulesPuzzle<Rules> {
public:
    using RulesPuzzle::RulesPuzzle;

    [[nodiscard]] const model::Kind& kind() const override { return robots::kind(); }
    [[nodiscard]] model::PuzzlePtr starting_at(const model::Position& position) const override {
        return std::make_shared<Puzzle>(rules().level_at(position));
    }

    /// Each robot's turn as its letter and LURD: "a:RRd b:ul". A lone robot needs no letter.
    [[nodiscard]] std::string write_plan(const model::Position& from, const Plan& plan) const override;
    [[nodiscard]] Plan read_plan(std::string_view text) const override;
    /// XSB, with each robot's letter: a capital on storage.
    [[nodiscard]] std::vector<std::string> picture(const model::Position& position) const override;

    [[nodiscard]] std::optional<model::Deadlock> find_deadlock(const model::Position& position) const override;
    [[nodiscard]] std::vector<Cell> dead_cells() const override;
    [[nodiscard]] std::unique_ptr<model::SearchSpace> search_space(const model::Position& from, model::Metric metric,
                                                                   std::string_view heuristic,
                                                                   search::Monitor& monitor) const override;
    void solve(const model::Position& from, model::Metric metric, search::Monitor& monitor) const override;
};

}  // namespace puzzlescope::robots
