#include "core/formats/sokoban/writer.h"

#include "core/formats/native.h"
#include "core/formats/read_back.h"
#include "core/formats/text/plain.h"
#include "core/formats/write.h"
#include "core/model/errors.h"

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
    return {board};
}

std::string notes_text(const std::string& title, const std::string& author, const std::string& comment) {
    return (title.empty() ? "" : "Title: " + title + '\n') + (author.empty() ? "" : "Author: " + author + '\n') +
           (comment.empty() ? "" : "Comment:\n" + comment + "\nComment-End:\n");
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

/// Gives the level its walled-in puzzle, if that is what was written.
std::string board_text(model::Level& level) {
    if (!level.puzzle) throw WriteError("it is broken");
    const auto* puzzle = dynamic_cast<const sokoban::Puzzle*>(level.puzzle.get());
    if (puzzle == nullptr) throw WriteError("it is " + std::string(level.puzzle->kind().title) + ", not Sokoban");
    if (!puzzle->level().restrictions.empty()) throw WriteError("its restrictions on storage would be lost");
    if (const std::optional<std::string> text = xsb_text(*puzzle)) return *text;
    if (std::max(puzzle->rules().grid().width(), puzzle->rules().grid().height()) + 2 <= model::limits::board_side) {
        const auto enclosed = std::make_shared<sokoban::Puzzle>(walled_in(*puzzle));
        level.puzzle = enclosed;
        if (const std::optional<std::string> text = xsb_text(*enclosed)) return *text;
    }
    throw WriteError("boxes or storage that are walled off from the player would be taken for decoration, and lost");
}

std::string level_text(model::Level level) {
    level.title = plain_line(level.title);
    level.author = plain_line(level.author);
    level.comment = plain_comment(level.comment);
    std::string text = board_text(level);
    text += notes_text(level.title, level.author, level.comment);
    if (level.par) text += "Par: " + std::to_string(*level.par) + '\n';
    for (const model::StoredSolution& solution : level.solutions) text += solution_text(*level.puzzle, solution);

    const model::CollectionPtr back = read_back(text);
    const QJsonObject found = back ? level_to_json(back->level(0)) : QJsonObject();
    const QJsonObject wanted = level_to_json(level);
    for (const char* key : {"comment", "title", "author", "solutions"}) {
        if (found[key] != wanted[key]) throw WriteError("its " + std::string(key) + " would be read back changed");
    }
    return text;
}

}  // namespace

std::optional<std::string> xsb_text(const sokoban::Puzzle& puzzle) {
    if (!puzzle.level().restrictions.empty()) return std::nullopt;
    std::string text;
    for (const std::string& row : puzzle.level().board) text += row + '\n';
    for (const char floor : {' ', '-'}) {
        std::ranges::replace(text, ' ', floor);
        const model::CollectionPtr back = read_back(text);
        if (back && back->level(0).puzzle->picture(back->level(0).puzzle->start()) == puzzle.level().board) return text;
    }
    return std::nullopt;
}

QByteArray write_sok(const model::Collection& collection) {
    const std::string comment = plain_comment(collection.comment);
    std::string text = notes_text(plain_line(collection.title), plain_line(collection.author), comment);
    if (const model::CollectionPtr back = read_back(text + "\n#@$.#"); !back || back->comment != comment) {
        throw WriteError("the collection's comment would be read back changed from .sok; convert to json instead");
    }
    for (std::size_t index = 0; index < collection.size(); ++index) {
        try {
            text += (text.empty() ? "" : "\n") + level_text(collection.level(index));
        } catch (const WriteError& error) {
            throw WriteError(std::string(error.what()) + "; .sok cannot hold this, so convert to json instead", index);
        }
        if (text.size() > model::limits::file_bytes) fail_output_too_large();
    }
    return QByteArray::fromStdString(text);
}

}  // namespace puzzlescope::formats
