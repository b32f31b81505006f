// Toronto CSC384's first assignment, in its many years.
#include "core/formats/read.h"
#include "core/formats/text/scan.h"
#include "core/model/compare/contender.h"
#include "core/own/check/assignments.h"
#include "core/own/check/boards.h"
#include "core/own/check/heuristic_probes.h"
#include "core/own/check/rule_probes.h"
#include "core/own/check/search_probes.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::check {
namespace {

using formats::contains;
using sokoban::Finish;

/// The handouts do not say what a vehicle that fills its lane may do, and in a lane of two both moves are the same.
bool has_roomy_lanes(const model::Puzzle& puzzle) {
    const rushhour::Level& level = *level_if<rushhour::Puzzle>(puzzle);
    return std::ranges::all_of(level.vehicles, [&](const rushhour::Vehicle& vehicle) {
        return (vehicle.horizontal ? level.columns : level.rows) > std::max(vehicle.length, 2);
    });
}

model::PuzzlePtr as_wrapping_problem(const model::Level& level) {
    const rushhour::Level* traffic = level_if<rushhour::Puzzle>(*level.puzzle);
    return traffic != nullptr && traffic->wrap && traffic->walls.empty() ? level.puzzle : nullptr;
}

model::PuzzlePtr as_robots_problem(const model::Level& level) {
    return is_plain_sokoban(*level.puzzle) || &level.puzzle->kind() == &robots::kind() ? level.puzzle : nullptr;
}

/// Nothing that we have of solve.py's handout provides for any, and most published solutions assume that there is none.
bool has_no_spare_storage(const model::Puzzle& puzzle) {
    const auto* several = dynamic_cast<const robots::Puzzle*>(&puzzle);
    const sokoban::Rules& rules =
        several != nullptr ? several->rules().warehouse() : dynamic_cast<const sokoban::Puzzle&>(puzzle).rules();
    return rules.storage().size() == rules.box_count();
}

/// The puzzle of a year of solution.py: the parts that come before the searches, and the boards to search.
struct TorontoPuzzle {
    Assignment assignment;
    Boards boards;
    std::string baseline = "Manhattan";
    double weight = 10;
};

TorontoPuzzle toronto_snowman(const Submission& file) {
    const std::string& text = file.outline.text;
    const bool is_before_2021 =
        contains(text, "between the snowballs and the destination") && !contains(text, "yet to be stored");
    const auto has_no_stack = [](const model::Position& position) {
        const std::span<const Square> balls = snowman::balls_of(position);
        return std::set(balls.begin(), balls.end()).size() == balls.size();
    };
    const Boards boards = snowman_boards(file.seed, 600);
    const Probe manhattan = is_before_2021 ? exactly("manhattan", has_no_stack) : exactly("manhattan");
    return {
        {.name = "toronto-snowman",
         .title = "Toronto's Snowman",
         .parts = {{.name = "heur_manhattan_distance",
                    .boards = {boards.begin(), boards.begin() + 100},
                    .probe = manhattan}},
         .assumptions = {is_before_2021
                             ? "The comments are from before 2021, when the handout did not say how a stack "
                               "counts in the Manhattan distance. So boards with a stack are left out."
                             : "The Manhattan distance counts each ball of a stack, as the handout of 2021 has it."},
         .as_problem =
             [](const model::Level& level) {
                 return &level.puzzle->kind() == &snowman::kind() ? level.puzzle : nullptr;
             },
         .our_problems = [] { return formats::read_path(":/levels/1-snowman.json"); }},
        solvable_among(boards, 20),
        "Manhattan",
        is_before_2021 ? 10.0 : 100.0};
}

TorontoPuzzle toronto_sokoban(const Submission& file, const CourseFiles& course) {
    WarehouseStyle style{.most_robots = course.has_robots ? 2 : 0,
                         .has_outer_wall = true,
                         .has_restrictions = course.has_restrictions && !course.has_robots};
    const Boards solvable = solvable_among(warehouse_boards(file.seed, 100, style), 20);
    style.has_any_position = true;
    TorontoPuzzle puzzle{
        {.name = "toronto-robots",
         .title = "Toronto's Sokoban with several robots",
         .parts = {{"heur_manhattan_distance", warehouse_boards(file.seed, 100, style), exactly("manhattan")}},
         .as_problem = as_robots_problem,
         .our_problems = [] { return formats::read_path(":/levels/8-robots.json"); }},
        solvable};
    if (course.has_robots) return puzzle;
    puzzle.assignment.name = "toronto-sokoban";
    puzzle.assignment.title = "Toronto's Sokoban";
    puzzle.assignment.as_problem = [](const model::Level& level) {
        const sokoban::Level* room = level_if<sokoban::Puzzle>(*level.puzzle);
        return room != nullptr && room->finish == Finish::anywhere ? level.puzzle : nullptr;
    };
    puzzle.assignment.our_problems = [] { return formats::read_path(":/levels/3-colours.json"); };
    return puzzle;
}

TorontoPuzzle toronto_traffic(const Submission& file) {
    const Boards boards = rush_hour_boards(file.seed, 120);
    Assignment assignment{
        .name = "toronto-rush-hour-searches",
        .title = "Toronto's Rush Hour, with the course's state",
        .parts = {{"rushhour_goal_fn", boards, probe_goal_test}},
        .assumptions = {"The course's problems are a pickle, which is never loaded, as loading one can run any code."},
        .is_settled = has_roomy_lanes,
        .as_problem = as_wrapping_problem,
        .our_problems = [] { return formats::read_path(":/levels/5-wrapping.json"); }};
    if (file.outline.find("heur_min_dist") == nullptr) {
        assignment.parts.push_back({"heur_min_moves", boards, exactly("min-moves")});
    } else {
        assignment.assumptions.emplace_back(
            "heur_min_dist is not judged, as its handout does not give it one right value.");
    }
    return {std::move(assignment), solvable_among(boards, 20), "min-moves", 100};
}

}  // namespace

Assignment toronto_rush_hour(const Submission& file) {
    const Boards boards = rush_hour_boards(file.seed, 120);
    const std::vector<std::string> states{"make_init_state"};
    const std::vector<std::string> readable{"make_init_state", "get_vehicle_statuses"};
    return {.name = "toronto-rush-hour",
            .title = "Toronto's Rush Hour",
            .parts = {{.name = "make_init_state", .boards = boards, .probe = probe_making_states, .seconds = 0.2},
                      {.name = "get_vehicle_statuses",
                       .boards = boards,
                       .probe = probe_vehicle_statuses,
                       .needs = states,
                       .seconds = 0.2},
                      {"get_board_properties", boards, probe_board_properties, states},
                      {"successors", boards, probe_successors, readable},
                      {.name = "action",
                       .boards = boards,
                       .probe = probe_action_names,
                       .needs = {"make_init_state", "get_vehicle_statuses", "successors"},
                       .function = "successors"},
                      {"hashable_state", boards, probe_keys, readable},
                      {"rushhour_goal_fn", boards, probe_goal_test, readable},
                      {"heur_min_moves", boards, exactly("min-moves"), readable}},
            .successors = "successors",
            .walk_length = 30,
            .is_settled = has_roomy_lanes,
            .as_problem = as_wrapping_problem};
}

Assignment toronto_solve(const Submission& file) {
    const Boards any = warehouse_boards(
        file.seed, 200, {.most_side = 5, .most_robots = 3, .has_outer_wall = true, .has_any_position = true});
    WarehouseStyle tiny{
        .most_side = 3, .most_boxes = 1, .most_robots = 1, .has_outer_wall = true, .has_any_position = true};
    Boards small = warehouse_boards(file.seed, 12, tiny);
    const Boards deep =
        warehouse_boards(file.seed, 60, {.most_side = 4, .most_boxes = 2, .most_robots = 2, .has_outer_wall = true});
    small.insert(small.end(), deep.begin(), deep.end());
    const double seconds = file.seconds.value_or(2);
    const Scoring scoring{"your a_star, " + seconds_each(seconds), "Manhattan", path_search_on_problem(seconds)};
    return {.name = "toronto-solve",
            .title = "Toronto's Sokoban, with searches of your own",
            .parts = {{"is_goal", any, probe_goal_test},
                      {"get_successors", any, probe_successors},
                      {"heuristic_basic", any, exactly("manhattan")},
                      {.name = "dfs", .boards = small, .probe = path_search(false), .is_search = true, .seconds = 2},
                      {.name = "a_star", .boards = small, .probe = path_search(true), .is_search = true, .seconds = 2},
                      {.name = "heuristic_advanced",
                       .boards = any,
                       .probe = probe_number_noting_overestimates,
                       .scoring = scoring}},
            .successors = "get_successors",
            .walk_length = 6,
            .has_outer_wall = true,
            .is_settled = has_no_spare_storage,
            .as_problem = as_robots_problem,
            .our_problems = [] { return formats::read_path(":/levels/8-robots.json"); },
            .wants_optima = true};
}

Assignment toronto_searches(const Submission& file) {
    const CourseFiles course = file.student != nullptr ? file.student->course_files() : CourseFiles{};
    const auto defines = [&](std::string_view name) { return file.outline.find(name) != nullptr; };
    const bool is_traffic = defines("rushhour_goal_fn") || defines("heur_min_moves");
    TorontoPuzzle puzzle = is_traffic                              ? toronto_traffic(file)
                           : file.outline.kind == &snowman::kind() ? toronto_snowman(file)
                                                                   : toronto_sokoban(file, course);
    const bool is_recent = defines("iterative_gbfs") || defines("iterative_astar");
    const double course_seconds = is_recent ? 2 : 5;
    const double seconds = file.seconds.value_or(course_seconds);
    const double weight = is_recent ? 10 : puzzle.weight;
    const std::string no_engine =
        course.has_engine ? ""
                          : "it runs in the course's own search.py and puzzle file, which are not both beside this one";

    Assignment assignment = std::move(puzzle.assignment);
    assignment.walk_length = 20;
    assignment.has_outer_wall = assignment.numbers_from_zero = assignment.wants_optima = true;
    assignment.parts.push_back({"fval_function", {puzzle.boards.front()}, probe_weighted_sum});
    Part& alternate = assignment.parts.emplace_back(Part{"heur_alternate", puzzle.boards, probe_any_number});
    if (course.has_engine) {
        alternate.probe = probe_in_course_engine;
        alternate.scoring = {"greedy best-first search, " + seconds_each(seconds), puzzle.baseline,
                             course_engine_on_problem(seconds)};
    }
    const auto add_search = [&](const std::string& name, bool is_weighted, bool is_anytime) {
        const SearchTerms terms{is_weighted ? std::optional(weight) : std::nullopt, is_anytime, is_recent,
                                course_seconds, seconds};
        const std::string words =
            (is_weighted ? "weight " + model::number_text(weight) + ", " : "") + seconds_each(seconds);
        assignment.parts.push_back({.name = name,
                                    .boards = puzzle.boards,
                                    .probe = timed_search(terms),
                                    .obstacle = no_engine,
                                    .scoring = {.words = words, .probe = timed_search_on_problem(terms)},
                                    .is_search = true,
                                    .seconds = 1.5});
    };
    if (is_recent) add_search("weighted_astar", true, false);
    add_search(is_recent ? "iterative_astar" : "anytime_weighted_astar", true, true);
    add_search(is_recent ? "iterative_gbfs" : "anytime_gbfs", false, true);
    return assignment;
}

}  // namespace puzzlescope::check
