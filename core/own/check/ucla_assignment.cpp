// UCLA CS161's Sokoban, in Lisp or in Python.
#include "core/formats/read.h"
#include "core/formats/sokoban/finish.h"
#include "core/formats/text/scan.h"
#include "core/own/check/assignments.h"
#include "core/own/check/boards.h"
#include "core/own/check/heuristic_probes.h"
#include "core/own/check/rule_probes.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::check {
namespace {

using sokoban::Finish;

/// Where the comments do not say, the student's goal test tells which year's rule they were given.
Finish ucla_finish(const Submission& file, const std::string& goal_test, std::vector<std::string>& assumptions) {
    const QString words = QString::fromStdString(file.outline.text).remove(';').remove('#').simplified();
    const bool is_stated = words.contains("no box is on a non-goal", Qt::CaseInsensitive);
    Finish finish = formats::finish_in_comments(file.outline.text);
    std::string source = "as the file's comments say";
    if (finish == Finish::anywhere && !is_stated) {
        const auto takes_for_goal = [&](const char* row) {
            const sokoban::Puzzle board({{"#####", row, "#####"}});
            file.student->show(board, "assignment ucla-sokoban\n");
            return file.student->call(goal_test, file.student->state(board.start())).truth;
        };
        source = "as the file's comments do not say otherwise";
        try {
            if (file.student != nullptr && takes_for_goal("#+ *#") && !takes_for_goal("#@ *#")) {
                finish = Finish::on_storage;
                source = "as " + goal_test + " has it; the file's comments do not say";
            }
        } catch (const CallFailed&) {  // The goal test's own turn will come.
        } catch (const CannotTry&) {
        } catch (const NoState&) {
        }
    }
    assumptions.push_back(
        (finish == Finish::anywhere ? "The keeper may end anywhere, " : "The keeper must end on a goal too, ") +
        source + ".");
    return finish;
}

/// h with the student's number, or what the skeleton calls it.
std::string competition_entry(const own::Outline& outline) {
    const auto fitness = [](const own::Function& function) {
        const std::string_view digits = std::string_view(function.name).substr(1);
        if (!own::is_numbered(function.name) || digits == "0" || digits == "1") return 0;
        const bool is_student_number = digits.size() > 3;
        return is_student_number ? 4 : formats::equal_in_any_case(digits, "UID") ? 3 : digits == "2" ? 2 : 1;
    };
    const auto best = std::ranges::max_element(outline.heuristics.rbegin(), outline.heuristics.rend(), {}, fitness);
    return best != outline.heuristics.rend() && fitness(*best) > 0 ? best->name : "hUID";
}

}  // namespace

Assignment ucla_sokoban(const Submission& file) {
    const bool is_lisp = file.outline.language == own::Language::lisp;
    const std::string goal_test = is_lisp ? "goal-test" : "goal_test";
    Assignment ucla{.name = "ucla-sokoban",
                    .title = "UCLA's Sokoban",
                    .successors = is_lisp ? "next-states" : "next_states",
                    .walk_length = 3,
                    .is_ranked_by_time = true};
    const Finish finish = ucla_finish(file, goal_test, ucla.assumptions);
    const Boards any =
        warehouse_boards(file.seed, 400, {.least_side = 2, .most_side = 5, .finish = finish, .has_any_position = true});
    // For the heuristic, solvable boards like the course's take turns with any at all.
    Boards mixed = warehouse_boards(file.seed, 150, {.most_boxes = 4, .has_outer_wall = true, .finish = finish});
    const Boards open = warehouse_boards(file.seed, 100, {.finish = finish, .has_any_position = true});
    for (std::size_t index = 0; index < open.size(); ++index) {
        mixed.insert(mixed.begin() + static_cast<std::ptrdiff_t>(2 * index + 1), open[index]);
    }
    // Without a time of the user's, the race must leave a whole check under ten seconds.
    const double seconds = file.seconds.value_or(0.5);
    const Scoring race{.words = "our A*, " + seconds_each(seconds),
                       .probe = racing(seconds),
                       .most_misses = file.seconds ? any_depth : 3};
    ucla.parts = {
        {.name = goal_test, .boards = any, .probe = probe_goal_test, .seconds = 0.5},
        {ucla.successors, any, probe_successors},
        {.name = "h0", .boards = {any.begin(), any.begin() + 10}, .probe = exactly("zero"), .may_be_constant = true},
        {.name = "h1", .boards = any, .probe = exactly("displaced"), .seconds = 0.5},
        {.name = competition_entry(file.outline),
         .boards = mixed,
         .probe = probe_admissible,
         .scoring = race,
         .may_be_constant = true}};
    ucla.is_settled = [finish](const model::Puzzle& puzzle) {
        const sokoban::Rules& rules = dynamic_cast<const sokoban::Puzzle&>(puzzle).rules();
        return finish == Finish::anywhere || rules.storage().size() > rules.box_count();
    };
    ucla.as_problem = [finish](model::Level level) {
        formats::set_finish(level, Finish::anywhere);
        if (!is_plain_sokoban(*level.puzzle)) return model::PuzzlePtr();
        formats::set_finish(level, finish);
        return level.puzzle;
    };
    ucla.our_problems = [] { return formats::read_path(":/levels/2-sokoban.json"); };
    return ucla;
}

}  // namespace puzzlescope::check
