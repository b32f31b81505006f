// Reads collections of drawn boards: .sok, .xsb and .txt, and the pictures that Toronto's programs print.
#include "core/formats/sokoban/boards.h"
#include "core/formats/sokoban/gap.h"
#include "core/formats/sokoban/notes.h"
#include "core/formats/sokoban/picture.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/stored_solution.h"

namespace puzzlescope::formats {
namespace {

struct Entry {
    Passage before;
    Passage board;
    Passage after;

    [[nodiscard]] Notes notes() const {
        Notes notes;
        notes.read(before);
        notes.read(after);
        return notes;
    }

    void operator()(model::Level& level) const {
        const Notes found = notes();
        level.author = found.author;
        level.comment = found.comment;
        level.par = found.par;
        read_picture(level, rows_of(board), found.destination);
        SolutionStore store(level);
        for (const Notes::Moves& moves : found.moves) {
            if (moves.is_called_solution) {
                store.add(moves.name, moves.text, moves.line);
            } else {
                store.try_add(moves.name, moves.text);
            }
        }
    }
};

/// From the line below a board up to `end`.
Passage below(Passage board, const char* end) {
    Lines lines({{board.text.data() + board.text.size(), end}, board.line + count_lines(board.text)});
    lines.take();
    return lines.rest();
}

bool recognises_pictures(std::string_view text) {
    return contains(text, "#") || contains(text, "@") || contains(text, "$");
}

void read_pictures_text(Source& source, LazyCollection& collection) {
    const std::vector<Passage> boards = find_boards(source);
    if (boards.empty()) return;
    const std::string_view text = source.text();
    Gap above = share_out({{text.data(), boards.front().text.data()}}, true);
    Notes header;
    header.read(above.after_board);
    collection.title = header.title;
    collection.author = header.author;
    collection.comment = header.comment;
    if (!header.destination.text.empty()) above.before_board = above.after_board;

    for (std::size_t index = 0; index < boards.size(); ++index) {
        const Passage board = boards[index];
        const Gap gap = index + 1 < boards.size() ? share_out(below(board, boards[index + 1].text.data()), false)
                                                  : Gap{below(board, text.data() + text.size()), {}, {}};
        Entry entry{above.before_board, board, gap.after_board};
        std::string_view title = entry.notes().title;
        if (title.empty()) title = above.title_line;
        // Where the second board has its "Title:" above it, the one above the first is not only the collection's.
        if (title.empty() && index == 0 && !title_key_above(gap.before_board).empty())
            title = title_key_above(above.after_board);
        if (title.empty() && !(title = title_below(entry.after)).empty()) {
            Lines rest(entry.after);
            rest.take();
            entry.after = rest.rest();
        }
        collection.add(title, board.line, entry);
        above = gap;
    }
}

}  // namespace

const Format picture_format{recognises_pictures, read_pictures_text};

}  // namespace puzzlescope::formats
