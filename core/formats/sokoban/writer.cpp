#include "core/formats/sokoban/writer.h"

#include "core/formats/read_back.h"
#include "core/formats/sokoban/enclosure.h"
#include "core/formats/sokoban/marks.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/text/plain.h"
#include "core/formats/write.h"
#include "core/model/errors.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

constexpr std::size_t moves_per_line = 70;

/// Everything off a board is wall, so this is the same level in a form that a reader can tell from the text around it.
sokoban::Level walled_in(const sokoban::Puzzle& puzzle) {
    const auto width = static_cast<std::size_t>(puzzle.rules().grid().width());
    std::vector<std::string> board{std::string(width + 2, '#')};
    for (const std::string& row : puzzle.level().board)
        board.push_back('#' + row + std::string(width + 1 - row.size(), '#'));
    board.push_back(board.front());
    return {board, {}, puzzle.level().finish};
}

/// Other programs know a row by this.
bool is_closed_row(std::string_view row) {
    while (!row.empty() && is_among(row.front(), " -_")) row.remove_prefix(1);
    while (!row.empty() && is_among(row.back(), " -_")) row.remove_suffix(1);
    return !row.empty() && is_among(row.front(), "#*") && is_among(row.back(), "#*");
}

std::string key_line(std::string_view key, const std::string& value) {
    return value.empty() ? "" : std::string(key) + ": " + value + '\n';
}

/// A block keeps a comment exactly. But YASS would take a line in it that is drawn like a row for a board, so such a
/// comment has its key on every line, unless that would lose its indentation.
std::string comment_text(const std::string& comment) {
    std::string keyed;
    bool has_row = false;
    for (Lines lines({comment}); !lines.done();) {
        const std::string_view line = lines.take().text;
        has_row |= is_closed_row(line);
        keyed.append("Comment: ").append(line) += '\n';
    }
    if (has_row && !contains(comment, "\n ") && !contains(comment, "\n\n\n")) return keyed;
    return comment.empty() ? "" : "Comment:\n" + comment + "\nComment-End:\n";
}

/// Programs take the last line of text above a board for its title, and drop a ';' in front of it. That mark keeps a
/// title from being taken for a row or for moves, and alone it keeps a note from being taken for a title.
std::string title_line(std::string title, Above above) {
    if (title.empty()) return above == Above::header || above == Above::notes ? ";\n\n" : "";
    // Below a level, YASS passes over a line with ": " in it as a key and its value. A tab reads back as the space.
    for (std::size_t at = title.find(": "); above >= Above::board && at != std::string::npos;
         at = title.find(": ", at)) {
        title[at + 1] = '\t';
    }
    const bool needs_mark = is_moves(title) || consists_of(title, "()") || names_solution(title) ||
                            count_among(title, "#*$@") > 0 || kind_of_line(title) == LineKind::row;
    return (needs_mark ? "; " : "") + title + "\n\n";
}

std::string solution_text(const model::Puzzle& puzzle, const model::StoredSolution& solution) {
    const std::string& name = solution.name;
    const bool is_heading = (name.starts_with("Solution") || name.starts_with("Best Solution")) && name != "Solution" &&
                            name.find(':') == std::string::npos;
    std::string text = '\n' + (is_heading ? name : "Solution") + '\n';
    const std::string moves = puzzle.write_plan(puzzle.start(), solution.plan);
    for (std::size_t at = 0; at < moves.size(); at += moves_per_line) text += moves.substr(at, moves_per_line) + '\n';
    return is_heading || name.empty() ? text : text + "Solution name: " + name + '\n';
}

std::string xsb_rows(const sokoban::Puzzle& puzzle, char floor) {
    std::string text;
    for (const std::string& row : puzzle.level().board) text += row + '\n';
    std::ranges::replace(text, ' ', floor);
    return text + key_line("Player finish", puzzle.level().finish == sokoban::Finish::on_storage ? "on-storage" : "");
}

bool is_same_board(const model::PuzzlePtr& found, const sokoban::Puzzle& wanted) {
    const auto* puzzle = dynamic_cast<const sokoban::Puzzle*>(found.get());
    return puzzle != nullptr && puzzle->level().board == wanted.level().board &&
           puzzle->level().finish == wanted.level().finish;
}

/// Whether a text is read back before it is settled on, so that another form can take its place.
enum class Check : std::uint8_t { now, later };

/// Without a value if it does not read back as the same puzzle.
std::optional<std::string> xsb_text(const sokoban::Puzzle& puzzle, Check check) {
    if (check == Check::later) return xsb_rows(puzzle, ' ');
    for (const char floor : {' ', '-'}) {
        std::string text = xsb_rows(puzzle, floor);
        if (const model::CollectionPtr back = read_back(text); back && is_same_board(back->level(0).puzzle, puzzle))
            return text;
    }
    return std::nullopt;
}

/// Gives the level its walled-in puzzle, if that is what was written.
std::string board_text(model::Level& level, Check check) {
    if (!level.puzzle) throw WriteError("it is broken");
    const auto puzzle = std::dynamic_pointer_cast<const sokoban::Puzzle>(level.puzzle);
    if (!puzzle) throw WriteError("it is " + std::string(level.puzzle->kind().title) + ", not Sokoban");
    if (!puzzle->level().restrictions.empty()) throw WriteError("its restrictions on storage would be lost");
    const std::vector<std::string>& rows = puzzle->level().board;
    if (std::ranges::all_of(rows, is_closed_row) && is_enclosed(rows)) {
        if (const std::optional<std::string> text = xsb_text(*puzzle, check)) return *text;
    }
    if (std::max(puzzle->rules().grid().width(), puzzle->rules().grid().height()) + 2 > model::limits::board_side) {
        throw WriteError("with the wall that it needs around it, the board would be past the limit of 250x250");
    }
    const auto enclosed = std::make_shared<sokoban::Puzzle>(walled_in(*puzzle));
    level.puzzle = enclosed;
    if (const std::optional<std::string> text = xsb_text(*enclosed, check)) return *text;
    throw WriteError("boxes or storage that are walled off from the player would be taken for decoration, and lost");
}

/// The first part of the level that has not come back as it was written, or nothing.
std::string part_changed(const model::Level& found, const model::Level& wanted) {
    const auto is_same = [](const model::StoredSolution& a, const model::StoredSolution& b) {
        return a.name == b.name && a.plan == b.plan;
    };
    if (found.comment != wanted.comment) return "comment";
    if (found.title != wanted.title) return "title";
    if (found.author != wanted.author) return "author";
    if (!std::ranges::equal(found.solutions, wanted.solutions, is_same)) return "solutions";
    return is_same_board(found.puzzle, dynamic_cast<const sokoban::Puzzle&>(*wanted.puzzle)) ? "" : "text";
}

/// The same for the text of some levels. What stands above bears on that, so they are read below a stand-in, which must
/// come back untouched.
std::string part_changed(const std::string& text, std::span<const model::Level> levels, Above above) {
    const std::size_t stand_ins = above < Above::board ? 0 : 1;
    const model::CollectionPtr back =
        read_back((stand_ins == 0 ? "" : "#####\n#@$.#\n#####\n\n") + text, stand_ins + levels.size());
    if (!back) return "text";
    for (std::size_t index = 0; index < levels.size(); ++index) {
        std::string part = part_changed(back->level(stand_ins + index), levels[index]);
        if (!part.empty()) return part;
    }
    if (!(back->title + back->author + back->comment).empty()) return "title";
    if (stand_ins == 0) return "";
    const model::Level stand_in = back->level(0);
    return stand_in.puzzle && part_changed(stand_in, {stand_in.puzzle}).empty() ? "" : "title";
}

/// Leaves the level as it should be read back.
std::string level_text(model::Level& level, Above above, Check check) {
    level.title = plain_line(level.title);
    level.author = plain_line(level.author);
    level.comment = plain_comment(level.comment);
    const std::string board = board_text(level, check);
    std::string notes = key_line("Author", level.author) + comment_text(level.comment);
    if (level.par) notes += key_line("Par", std::to_string(*level.par));
    for (const model::StoredSolution& solution : level.solutions) notes += solution_text(*level.puzzle, solution);
    const std::string heading = title_line(level.title, above);
    if (check == Check::later) return heading + board + notes;

    // A title that a line of its own cannot carry is repeated under its key, and at worst is only there.
    const std::string keyed = board + key_line("Title", level.title) + notes;
    std::string changed;
    const std::array texts{heading + board + notes, heading + keyed, title_line("", above) + keyed};
    for (const std::string& text : texts) {
        changed = part_changed(text, {&level, 1}, above);
        if (changed.empty()) return text;
    }
    throw WriteError("its " + changed + " would be read back changed");
}

/// Some levels in a row, as text.
struct Batch {
    Batch(const model::Collection& collection, std::size_t first, std::size_t end, Above above, Check check)
        : above_next(above) {
        for (std::size_t index = first; index < end; ++index) {
            model::Level& level = levels.emplace_back(collection.level(index));
            try {
                text += (index == first ? "" : "\n") + level_text(level, above_next, check);
            } catch (const WriteError& error) {
                throw WriteError(std::string(error.what()) + "; .sok cannot hold this, so convert to json instead",
                                 index);
            }
            above_next = level.comment.empty() && level.solutions.empty() ? Above::board : Above::notes;
        }
    }

    std::string text;
    std::vector<model::Level> levels;
    Above above_next;
};

}  // namespace

std::string sok_text(model::Level level, Above above) {
    return level_text(level, above, Check::now);
}

QByteArray write_sok(const model::Collection& collection) {
    const std::string comment = plain_comment(collection.comment);
    std::string text = key_line("Collection", plain_line(collection.title)) +
                       key_line("Author", plain_line(collection.author)) + comment_text(comment);
    if (const model::CollectionPtr back = read_back(text + "\n#@$.#"); !back || back->comment != comment) {
        throw WriteError("the collection's comment would be read back changed from .sok; convert to json instead");
    }
    Above above = text.empty() ? Above::nothing : Above::header;
    // Reading a level back by itself builds it a dozen times over, and nearly every level comes back in its plainest
    // form. So they are read back in batches, and one by one only where a batch does not come back.
    constexpr std::size_t batch_size = 32;
    for (std::size_t first = 0; first < collection.size(); first += batch_size) {
        const std::size_t end = std::min(first + batch_size, collection.size());
        Batch batch(collection, first, end, above, Check::later);
        if (!part_changed(batch.text, batch.levels, above).empty())
            batch = Batch(collection, first, end, above, Check::now);
        text += (text.empty() ? "" : "\n") + batch.text;
        above = batch.above_next;
        if (text.size() > model::limits::file_bytes) fail_output_too_large();
    }
    // Each level has been read back, but all together their notes could make the file look like something else.
    if (collection.size() > 1 && !read_back(text, collection.size())) {
        throw WriteError("the levels' notes would be read back as something else from .sok; convert to json instead");
    }
    return QByteArray::fromStdString(text);
}

}  // namespace puzzlescope::formats
