// Reads the Sokoban files of Toronto's later years: a name, the width, the height, and a picture with '?' for a box
// and a letter for each robot.
#include "core/formats/format.h"
#include "core/formats/sokoban/picture.h"
#include "core/puzzles/robots/puzzle.h"

namespace puzzlescope::formats {
namespace {

struct SizedPicture {
    Passage passage;  ///< From the width to the last row.
    int width = 0;
    int height = 0;
    std::vector<Passage> rows;
};

/// Takes the sizes and the rows below them, if they come next. The name above is a title like any other.
std::optional<SizedPicture> take_sized_picture(Lines& lines) {
    Lines ahead = lines;
    const Passage first = ahead.take();
    const std::optional<int> width = to_int(trim(first.text));
    const std::optional<int> height = width ? to_int(trim(ahead.take_filled().text)) : std::nullopt;
    if (!width || !height) return std::nullopt;
    SizedPicture picture{first, *width, *height, {}};
    for (Lines next = ahead; !next.done(); ahead = next) {
        const Passage row = std::ssize(picture.rows) < *height ? next.take_filled() : next.take();
        const bool is_row = contains(row.text, "#") && count_among(row.text, "# .?*") * 2 > row.text.size();
        if (!is_row) break;
        if (picture.rows.size() <= model::limits::board_side) picture.rows.push_back(row);
        picture.passage = spanning(first, row);
    }
    // Its robots are letters from 'a', and it has none of XSB's players and boxes, nor Snowman's destination.
    const std::string_view text = picture.passage.text;
    const bool has_robot = count_among(text, "aA") > 0 || count_among(text, "?") > 1;
    if (picture.rows.empty() || !has_robot || count_among(text, "@+$X") > 0) return std::nullopt;
    lines = ahead;
    return picture;
}

void build_sized_picture(model::Level& level, Passage passage) {
    Lines lines(passage);
    const SizedPicture picture = take_sized_picture(lines).value_or(SizedPicture());
    BoardRows board;
    std::multimap<char, Cell> lettered;
    for (const Passage line : picture.rows) {
        std::string row(line.text);
        for (std::size_t x = 0; x < row.size(); ++x) {
            char& letter = row[x];
            const bool is_robot = to_lower(letter) >= 'a' && to_lower(letter) <= 'h';
            if (!is_robot && !is_among(letter, "# .?*")) {
                throw Doubt(line.line, in_quotes({&letter, 1}) + " is not one of this picture's letters, \"# .?*aA\"");
            }
            if (is_robot)
                lettered.emplace(to_lower(letter), Cell{static_cast<int>(x), static_cast<int>(board.rows.size())});
            letter = is_robot ? (is_capital(letter) ? '+' : '@') : letter == '?' ? '$' : letter;
        }
        board.add(std::move(row), line.line);
    }
    if (lettered.empty()) throw model::BadLevel("the board has no robot (a)");
    const Grid grid(walls_only(board.rows), "# ");
    if (grid.width() != picture.width || grid.height() != picture.height) {
        level.warnings.push_back({0, "the size is given as " + std::to_string(picture.width) + "x" +
                                         std::to_string(picture.height) + ", but the picture, which is used, is " +
                                         std::to_string(grid.width()) + "x" + std::to_string(grid.height())});
    }
    if (lettered.size() == 1) return read_xsb(level, std::move(board));
    robots::Level shared{board.rows};
    for (const auto& [letter, cell] : lettered) shared.robots.push_back(cell);
    level.puzzle = make_puzzle<robots::Puzzle>(std::move(shared), board.lines);
}

bool recognises_toronto(const Source& source) {
    Lines lines({source.text()});
    for (int tried = 0; tried < 20; ++tried, lines.take()) {
        if (take_sized_picture(lines)) return true;
    }
    return false;
}

void read_toronto_text(Source& source, LazyCollection& collection) {
    for (Lines lines({source.text()}); !lines.done();) {
        source.reached(lines.rest().text.data());
        if (const std::optional<SizedPicture> picture = take_sized_picture(lines)) {
            collection.add("", picture->passage, [passage = picture->passage](model::Level& level, const Choices&) {
                build_sized_picture(level, passage);
            });
        } else {
            lines.take();
        }
    }
}

}  // namespace

const Format toronto_format{recognises_toronto, read_toronto_text};

}  // namespace puzzlescope::formats
