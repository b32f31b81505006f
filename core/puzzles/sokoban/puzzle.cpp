#include "core/puzzles/sokoban/puzzle.h"

#include "core/puzzles/common/plan_text.h"
#include "core/puzzles/sokoban/heuristics/manhattan.h"
#include "core/puzzles/sokoban/heuristics/matching.h"
#include "core/puzzles/sokoban/round_trip.h"
#include "core/puzzles/sokoban/solver/diagnosis.h"
#include "core/puzzles/sokoban/solver/solver.h"

namespace puzzlescope::sokoban {

std::string Puzzle::write_plan(const model::Position& from, const Plan& plan) const {
    return write_lurd(*this, from, plan);
}

Plan Puzzle::read_plan(std::string_view text) const {
    return read_directions(text);
}

std::vector<std::string> Puzzle::picture(const model::Position& position) const {
    const auto list = [](const std::vector<Cell>& cells) {
        std::string text;
        for (const Cell cell : cells) text += " " + to_string(cell);
        return text.empty() ? " none" : text;
    };
    Level shown = rules().level_at(position);
    for (const Restriction& restriction : shown.restrictions) {
        if (restriction.boxes.empty()) continue;
        shown.board.push_back("boxes" + list(restriction.boxes) + " go to" + list(restriction.storage));
    }
    if (shown.finish == Finish::on_storage) shown.board.emplace_back("the player ends on storage");
    return shown.board;
}

/// The heuristic names every box that is plainly stuck, but takes too long on a huge level. The solver's tests see
/// more.
std::optional<model::Deadlock> Puzzle::find_deadlock(const model::Position& position) const {
    model::Deadlock deadlock;
    if (Matching::is_quick(rules())) {
        search::Monitor monitor;
        for (const model::Term& term : Matching(rules(), model::Metric::pushes, monitor).explain(position)) {
            if (term.cost == infinite_cost) deadlock.pieces.push_back(term.from);
        }
        if (!deadlock.pieces.empty()) return deadlock;
    }
    const std::optional<std::vector<Square>> doomed = solver::find_doomed_boxes(rules(), position);
    if (!doomed) return std::nullopt;
    for (const Square square : *doomed) deadlock.pieces.push_back(rules().grid().cell(square));
    return deadlock;
}

std::vector<Cell> Puzzle::dead_cells() const {
    return rules().dead_cells(std::span(rules().start()).first(1));
}

void Puzzle::solve(const model::Position& from, model::Metric metric, search::Monitor& monitor) const {
    if (solver::solve(rules(), from, metric, monitor)) return;
    const std::string_view heuristic = Matching::is_quick(rules()) ? Matching::info.name : Manhattan::info.name;
    search_space(from, metric, heuristic, monitor)
        ->run({.algorithm = search::Algorithm::anytime_wastar, .admissible = true});
}

void Puzzle::solve_with_a_push(const model::Position& from, model::Metric metric, search::Monitor& monitor) const {
    solve_round_trip(*this, from, metric, monitor);
}

}  // namespace puzzlescope::sokoban
