#include "core/formats/choices.h"

#include "core/formats/goal_file.h"
#include "core/formats/paths.h"
#include "core/formats/text/scan.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {

void Choices::set(std::string_view option, std::string_view value) {
    if (option == "goal") {
        tile_goal = parse_tile_goal(value);
        if (tile_goal) return;
        if (const QString path = path_from_bytes(value); path_exists(path)) {
            tile_goal = parse_tile_goal(tile_goal_in_file(path));
            return;
        }
        throw model::BadRequest(
            in_quotes(value, 60) +
            " is not one of blank-first, blank-last, snail, second-board, a list such as 1,2,3,0, or a file");
    }
    if (option == "goal-car") {
        if (value.empty()) throw model::BadRequest("the car needs a name, such as R");
        goal_car = value;
    } else if (option == "legend") {
        legend = Legend::parse(value);
    } else if (option == "finish") {
        finish = sokoban::finish_named(value);
        if (!finish) throw model::BadRequest(in_quotes(value) + " is not one of anywhere, on-storage");
    } else {
        throw model::BadRequest(in_quotes(option) + " is not an option of the readers");
    }
}

std::size_t Choices::boards_in_a_level() const {
    return tile_goal == TileGoal(NamedGoal::second_board) ? 2 : 1;
}

std::string as_typed(std::string_view option, std::string_view value) {
    const std::string start = "--" + std::string(option) + ' ';
    if (count_among(value, " \t!\"$&'()*;<>?[\\]`{|}~") == 0) return start + std::string(value);
#ifdef _WIN32
    constexpr char quote = '"';  // The only kind that cmd knows.
    constexpr std::string_view quote_inside = R"("")";
#else
    constexpr char quote = '\'';
    constexpr std::string_view quote_inside = R"('\'')";
#endif
    std::string text = start + quote;
    for (const char letter : value) text += letter == quote ? quote_inside : std::string_view(&letter, 1);
    return text + quote;
}

}  // namespace puzzlescope::formats
