#include "core/own/conventions.h"

#include <algorithm>

#include "core/model/errors.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::own {
namespace {

using Cells = model::Conventions::Cells;

class CourseHeuristic final : public model::OwnHeuristic {
public:
    CourseHeuristic(model::OwnHeuristicPtr plain, Outline outline)
        : plain_(std::move(plain)), outline_(std::move(outline)) {}

    [[nodiscard]] std::string name() const override { return plain_->name(); }
    [[nodiscard]] model::Conventions conventions() const override { return conventions_of(outline_); }

    void check_level(const model::Puzzle& puzzle) const override {
        const std::string objection = objection_to(outline_, puzzle);
        if (!objection.empty()) throw model::BadRequest(objection);
    }

    [[nodiscard]] std::unique_ptr<model::Evaluator> open(model::EvaluatorTask task) const override {
        const std::string objection = objection_to(outline_, *task.puzzle);
        if (!objection.empty()) throw model::EvaluatorError({.cause = objection});
        return plain_->open(std::move(task));
    }

private:
    model::OwnHeuristicPtr plain_;
    Outline outline_;
};

/// As the adapter has it: a side is outer wall if nothing can ever be on it.
Cell first_cell_inside_wall(const Grid& grid, const model::Position& start, std::size_t walkers,
                            std::span<const Square> goals) {
    Cell first{1, 1};
    const auto include = [&](std::span<const Square> squares) {
        for (const Square square : squares) {
            first = {std::min(first.x, grid.cell(square).x), std::min(first.y, grid.cell(square).y)};
        }
    };
    for (std::size_t walker = 0; walker < walkers; ++walker) include(grid.region(start[walker]));
    include(start);
    include(goals);
    return first;
}

Cell first_cell_inside_wall(const model::Puzzle& puzzle) {
    const model::Position start = puzzle.start();
    if (const auto* level = dynamic_cast<const snowman::Puzzle*>(&puzzle)) {
        return first_cell_inside_wall(level->rules().grid(), start, 1, std::array{level->rules().destination()});
    }
    if (const auto* level = dynamic_cast<const sokoban::Puzzle*>(&puzzle)) {
        return first_cell_inside_wall(level->rules().grid(), start, 1, level->rules().storage());
    }
    if (const auto* level = dynamic_cast<const robots::Puzzle*>(&puzzle)) {
        const robots::Rules& rules = level->rules();
        return first_cell_inside_wall(rules.grid(), start, rules.robot_count(), rules.warehouse().storage());
    }
    return {};
}

}  // namespace

model::Conventions conventions_of(const Outline& outline) {
    switch (outline.course) {
        case Course::toronto_searches: return {search::Algorithm::greedy, false, Cells::x_y_inside_wall};
        case Course::toronto_solve: return {.cells = Cells::x_y};
        case Course::ucla: return {.cells = Cells::row_column};
        default: return {.cells = Cells::x_y_inside_wall};
    }
}

std::string objection_to(const Outline& outline, const model::Puzzle& puzzle) {
    const bool is_columbias = outline.course == Course::columbia || outline.main == "calculate_total_cost";
    const auto* board = dynamic_cast<const tiles::Puzzle*>(&puzzle);
    if (!is_columbias || board == nullptr) return "";
    const tiles::Rules& rules = board->rules();
    if (rules.width() != rules.height()) return "Columbia's heuristics are for square boards, and this one is not";
    if (std::ranges::is_sorted(rules.goal())) return "";
    return "Columbia's heuristics are for the goal with the blank first, and this board has another";
}

model::OwnHeuristicPtr course_heuristic(const HeuristicName& name, std::string label, const Environment& environment) {
    model::OwnHeuristicPtr plain = file_heuristic(name, std::move(label), environment);
    return std::make_shared<CourseHeuristic>(std::move(plain), outline_file(name.path));
}

model::Terms terms_for(const model::Puzzle& puzzle, const model::OwnHeuristicPtr& heuristic) {
    model::Terms terms;
    terms.has_robot_letters = dynamic_cast<const robots::Puzzle*>(&puzzle) != nullptr;
    if (heuristic) terms.cells = heuristic->conventions().cells;
    if (terms.cells == Cells::x_y_inside_wall) terms.origin = first_cell_inside_wall(puzzle);
    return terms;
}

}  // namespace puzzlescope::own
