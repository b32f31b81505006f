#include "core/formats/sokoban/picture.h"

#include "core/formats/sokoban/enclosure.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

std::size_t count(const BoardRows& board, std::string_view letters) {
    std::size_t found = 0;
    for (const std::string& row : board.rows) found += count_among(row, letters);
    return found;
}

void translate(BoardRows& board, std::string_view from, std::string_view to) {
    for (const Cell cell : find_letters(board.rows, from)) {
        char& letter = letter_at(board.rows, cell);
        letter = to[from.find(letter)];
    }
}

void read_snowman(model::Level& level, BoardRows board, Passage destination) {
    snowman::Level snowman{board.rows};
    if (!destination.text.empty()) {
        const std::vector<std::string_view> words = split(destination.text, " ,[]()");
        const std::optional<int> x = words.size() == 2 ? to_int(words[0]) : std::nullopt;
        const std::optional<int> y = words.size() == 2 ? to_int(words[1]) : std::nullopt;
        if (!x || !y) throw Fault(destination.line, "the destination needs two numbers, as in \"destination: [3, 1]\"");
        snowman.destination = {*x, *y};
    } else if (count(board, "X") == 0) {
        throw Fault(board.lines.front(),
                    "the picture shows no destination (X); if something stands on it, add a line such as "
                    "\"destination: [3, 1]\" below the picture, with x and y counted from 0 at its top left corner");
    }
    level.puzzle = make_puzzle<snowman::Puzzle>(std::move(snowman), board.lines);
}

void toronto_to_xsb(model::Level& level, BoardRows& board) {
    if (const std::vector<Cell> strays = find_letters(board.rows, "x"); !strays.empty()) {
        throw Fault(board.lines[static_cast<std::size_t>(strays[0].y)],
                    "'x' is a box on storage that it may not use, and a picture does not show which it may; open the "
                    "problem's Python file instead");
    }
    // The picture draws the robot over storage, which is the only way for there to be one cell too few.
    const bool hides_storage = count(board, "*") == count(board, ".") + 1;
    if (hides_storage) {
        level.warnings.push_back({board.lines.front(), "one storage cell is missing, and taken to be under the robot"});
    }
    translate(board, "?*$", hides_storage ? "+$*" : "@$*");
}

/// Stored boxes stay, as they change nothing and are often part of the art, unless they would pass the limit.
void drop_decoration(model::Level& level, BoardRows& board) {
    const std::vector<Cell> players = find_letters(board.rows, "@+");
    if (players.size() != 1) return;
    const Grid grid(walls_only(board.rows), "# ");
    std::vector<bool> inside(grid.size());
    for (const Square square : grid.region(grid.square(players.front()))) inside[square] = true;
    const bool has_too_many = count(board, "$*") > model::limits::boxes;
    std::vector<Cell> outside = find_letters(board.rows, has_too_many ? "$.*" : "$.");
    std::erase_if(outside, [&](Cell cell) { return inside[grid.square(cell)]; });
    if (outside.empty()) return;
    for (const Cell cell : outside) letter_at(board.rows, cell) = ' ';
    level.warnings.push_back({board.lines[static_cast<std::size_t>(outside.front().y)],
                              "boxes and storage that are walled off from the player are left out, as decoration"});
}

/// A picture with letters that its puzzle lacks may well be in a dialect.
void doubt_other_letters(const BoardRows& board, std::string_view letters) {
    try {
        const Grid grid(board.rows, letters);
    } catch (const model::BadLevel& fault) {
        if (!fault.row()) return;
        throw Doubt(board.lines[static_cast<std::size_t>(fault.row().value_or(0))],
                    std::string(fault.what()) + "; if the file has letters of its own, give them with --legend");
    }
}

/// Some dialects use only XSB's letters, but mean other things by them. For the board as it is written.
void doubt_xsb(model::Level& level, const BoardRows& board, const LegendOffer& offer) {
    const std::size_t loose = count(board, "$b");
    const std::size_t storage = count(board, ".");
    if (storage == 0 && loose > 0 && loose == count(board, "*") && offer.has_other())
        throw Doubt(0, "the boxes have no storage, unless that is '*'; if so, say it with --legend");

    // Levels that start solved do exist, but not with storage to spare, or with two letters for their boxes.
    const bool is_oddly_solved = loose == 0 && (storage > 0 || (count(board, "B") > 0 && count(board, "*") > 0));
    const bool dots_may_be_floor = storage > loose && count(board, " ") == 0;
    if (is_oddly_solved || (dots_may_be_floor && offer.has_other()))
        level.assumptions.push_back(offer.assumption("The letters are assumed to be XSB's.", "XSB's"));
}

}  // namespace

void read_picture(model::Level& level, BoardRows board, Passage destination, const LegendOffer* offer) {
    translate(board, "-_", "  ");
    if (count(board, "XmsACG") > count(board, "@+pP$*.")) {
        doubt_other_letters(board, "# ?XbmsABCG");
        if (count(board, "?") == 0 && (count(board, "m") == 0 || count(board, "s") == 0)) {
            throw Doubt(0, "the board has no robot (?)");
        }
        return read_snowman(level, std::move(board), destination);
    }
    if (!destination.text.empty()) level.warnings.push_back({destination.line, "only Snowman has a destination"});
    if (count(board, "?") > 0 && count(board, "@+pP") == 0) {
        doubt_other_letters(board, "# ?*$.x");
        toronto_to_xsb(level, board);
        level.puzzle = make_puzzle<sokoban::Puzzle>({board.rows}, board.lines);
        return;
    }
    if (offer != nullptr) doubt_xsb(level, board, *offer);
    translate(board, "pPbB", "@+$*");
    doubt_other_letters(board, "# @+$*.");
    // Rows in other letters are taken for text, and leave only pieces of a board, which are open above or below.
    const bool is_whole = consists_of(board.rows.front(), "# *") && consists_of(board.rows.back(), "# *") &&
                          contains(board.rows.front(), "##") && contains(board.rows.back(), "##");
    const bool is_clear = count(board, "$") > 0 && (is_whole || (count(board, "#") > 0 && count(board, "@+") > 1));
    if (count(board, "@+") != 1 && !is_clear) {
        throw Doubt(board.lines.front(),
                    count(board, "@+") == 0 ? "the board has no player (@)" : "the board has more than one player");
    }
    read_xsb(level, std::move(board));
}

void read_xsb(model::Level& level, BoardRows board) {
    drop_decoration(level, board);
    level.puzzle = make_puzzle<sokoban::Puzzle>({board.rows}, board.lines);
    // A single row is a corridor by its nature.
    if (board.rows.size() > 1 && !is_enclosed(board.rows)) {
        level.assumptions.push_back(
            {"The walls are not closed, so all that is off the picture is assumed to be wall."});
    }
}

}  // namespace puzzlescope::formats
