#include "core/formats/tile_goal.h"

#include "core/formats/text/scan.h"
#include "core/model/errors.h"
#include "core/model/replay.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::formats {
namespace {

struct GoalWords {
    std::string_view value;
    std::string_view name;
    std::string_view phrase;
};

/// In the order of NamedGoal.
constexpr std::array<GoalWords, 4> goal_words{{
    {"blank-first", "Blank first", "with the blank first"},
    {"blank-last", "Blank last", "with the blank last"},
    {"snail", "Snail", "in a spiral"},
    {"second-board", "Second board", "as the second board of each pair"},
}};

const GoalWords& words_for(NamedGoal goal) {
    return goal_words[static_cast<std::size_t>(goal)];
}

model::Assumption::Reading reading_of(NamedGoal goal, std::string reason = {}) {
    return {std::string(words_for(goal).value), std::string(words_for(goal).name), std::move(reason)};
}

std::vector<int> snail_goal(const tiles::Rules& board) {
    std::vector<int> goal(board.size());
    Cell cell;
    Direction heading = Direction::right;
    for (int tile = 1; tile < std::ssize(goal); ++tile) {
        goal[board.index(cell)] = tile;
        const Cell next = ahead(cell, heading);
        if (!board.contains(next) || goal[board.index(next)] != 0) heading = clockwise(heading);
        cell = ahead(cell, heading);
    }
    return goal;
}

tiles::Level with_goal(const tiles::Rules& board, const TileGoal& goal, const GoalClues& clues) {
    const auto towards = [&](std::vector<int> tiles) {
        return tiles::Level{board.width(), board.level().tiles, std::move(tiles)};
    };
    if (const auto* listed = std::get_if<ListedGoal>(&goal)) {
        if (listed->width != 0 && listed->width != static_cast<std::size_t>(board.width()))
            throw model::BadLevel("the goal is not the same shape as the board");
        return towards(listed->tiles);
    }
    switch (std::get<NamedGoal>(goal)) {
        case NamedGoal::blank_first: return towards(tiles::blank_first(board.size()));
        case NamedGoal::blank_last: return towards(tiles::blank_last(board.size()));
        case NamedGoal::snail: return towards(snail_goal(board));
        case NamedGoal::second_board: break;
    }
    if (clues.second_board.empty()) throw model::BadLevel("the boards are taken in pairs, but this one has no second");
    return towards(clues.second_board);
}

/// The tiles' Manhattan distances from a goal; infinite if it cannot be reached.
Cost distance_to(NamedGoal goal, const tiles::Rules& board) {
    const tiles::Rules rules(with_goal(board, goal, {}));
    const model::Position start = rules.start();
    if (!rules.is_solvable(start)) return infinite_cost;
    Cost sum = 0;
    for (std::size_t at = 0; at < start.size(); ++at) {
        if (start[at] != 0) sum += manhattan_distance(rules.cell(at), rules.home(start[at]));
    }
    return sum;
}

/// Boards are made by shuffling their goal, so one that is much nearer another goal was probably made from that.
std::string reason_for(NamedGoal other, Cost distance, Cost usual_distance) {
    const std::string phrase(words_for(other).phrase);
    if (distance == infinite_cost) return {};
    if (usual_distance == infinite_cost) return "this board cannot reach the assumed goal, but is solvable " + phrase;
    // A well shuffled board is about as far from one goal as from another, and seldom within three fifths.
    const bool is_much_nearer = distance * 5 <= usual_distance * 3 && distance + 4 <= usual_distance;
    return is_much_nearer ? "this board is much nearer the goal " + phrase : "";
}

/// The usual goal first.
std::vector<model::Assumption::Reading> goals_on_offer(const tiles::Rules& board, const GoalClues& clues) {
    std::vector<model::Assumption::Reading> readings{reading_of(clues.usual)};
    const Cost usual_distance = distance_to(clues.usual, board);
    Cost nearest = infinite_cost;
    for (const NamedGoal other : {NamedGoal::blank_first, NamedGoal::blank_last, NamedGoal::snail}) {
        if (other == clues.usual) continue;
        // They come from the commonest to the rarest, and a rarer one has to fit better to be named too.
        const Cost distance = distance_to(other, board);
        readings.push_back(reading_of(other, distance < nearest ? reason_for(other, distance, usual_distance) : ""));
        nearest = std::min(nearest, distance);
    }
    if (clues.boards % 2 == 0) {
        readings.push_back(reading_of(NamedGoal::second_board,
                                      clues.boards == 2 ? "the file's two boards may be a start and its goal" : ""));
    }
    return readings;
}

void change_goal(model::Level& level, tiles::Level board) {
    if (board.goal != tiles::blank_first(board.tiles.size())) level.par.reset();
    level.puzzle = std::make_shared<tiles::Puzzle>(std::move(board));
    const auto fails = [&](const model::StoredSolution& solution) {
        return !model::replay(*level.puzzle, level.puzzle->start(), solution.plan).solves;
    };
    if (std::erase_if(level.solutions, fails) > 0) {
        level.warnings.push_back({0, "a stored solution is left out: it is for another goal"});
    }
}

}  // namespace

std::optional<TileGoal> parse_tile_goal(std::string_view text) {
    const auto* named = std::ranges::find(goal_words, text, &GoalWords::value);
    if (named != goal_words.end()) return static_cast<NamedGoal>(named - goal_words.begin());
    std::vector<int> listed;
    if (text.size() > 3 && consists_of(text, "0123456789")) {
        for (const char digit : text) listed.push_back(digit - '0');
        return ListedGoal{listed};
    }
    for (const std::string_view word : split(text, ", \t[]()/")) {
        const std::optional<int> tile = to_int(word);
        if (!tile) return std::nullopt;
        listed.push_back(*tile);
    }
    if (listed.empty()) return std::nullopt;
    const std::size_t rows = split(text, "/").size();
    const bool has_rows = rows > 1 && rows < listed.size() && listed.size() % rows == 0;
    return ListedGoal{listed, has_rows ? listed.size() / rows : 0};
}

void settle_tile_goal(model::Level& level, const std::optional<TileGoal>& chosen, const GoalClues& clues) {
    const auto puzzle = std::dynamic_pointer_cast<const tiles::Puzzle>(level.puzzle);
    if (!puzzle || !puzzle->level().goal.empty()) return;
    const TileGoal goal = chosen.value_or(clues.usual);
    // A level without a goal already has the blank first, and its saved games are kept under that form of it.
    if (chosen || clues.usual != NamedGoal::blank_first) change_goal(level, with_goal(puzzle->rules(), goal, clues));

    model::Assumption assumption{.text = {}, .option = "goal", .readings = goals_on_offer(puzzle->rules(), clues)};
    const NamedGoal* named = std::get_if<NamedGoal>(&goal);
    const std::string phrase(named != nullptr ? words_for(*named).phrase : "as listed");
    if (named != nullptr) assumption.value = words_for(*named).value;
    assumption.is_chosen = chosen.has_value();
    assumption.text = chosen ? "The tiles end " + phrase + ", as chosen."
                             : "No goal is stated, so the tiles are assumed to end in order, " + phrase + ".";
    level.assumptions.push_back(std::move(assumption));
}

}  // namespace puzzlescope::formats
