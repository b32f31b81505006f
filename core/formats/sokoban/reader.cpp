// Reads collections of drawn boards: .sok, .xsb and .txt, and the pictures that Toronto's programs print.
#include "core/formats/sokoban/boards.h"
#include "core/formats/sokoban/finish.h"
#include "core/formats/sokoban/gap.h"
#include "core/formats/sokoban/notes.h"
#include "core/formats/sokoban/picture.h"
#include "core/formats/sokoban/reverse.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/stored_solution.h"

namespace puzzlescope::formats {
namespace {

std::string moves_left_out(const Notes::Moves& moves) {
    return "the moves " + in_quotes(moves.text) +
           (moves.name.empty() ? "" : ", below " + in_quotes(moves.name, 60) + ",") + " are left out";
}

struct Entry {
    Passage before;
    Passage board;
    Passage after;
    std::shared_ptr<const LegendOffer> offer{};
    std::string_view spare_title{};  ///< A title line that a "Title:" has replaced.

    [[nodiscard]] Notes notes() const {
        Notes notes;
        notes.read(before);
        notes.read(after);
        return notes;
    }

    void operator()(model::Level& level, const Choices& /*choices*/) const {
        const Notes found = notes();
        level.author = found.author;
        level.comment = std::string(spare_title) + '\n' + found.comment;
        read_picture(level, rows_of(board), found.destination, offer.get());
        if (found.finishes_on_storage) set_finish(level, sokoban::Finish::on_storage);
        level.par = found.par;
        SolutionStore store(level);
        for (const Notes::Moves& moves : found.moves) {
            const SolutionStore::Notation notation = is_reverse(moves.text) ? forward_plan : nullptr;
            if (moves.is_called_solution) {
                store.add(moves.full_name(), moves.text, moves.line, notation);
            } else if (store.try_add(moves.full_name(), moves.text, notation)) {
                level.warnings.push_back({moves.line, moves_left_out(moves) + ", as they do not solve the level"});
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

SolutionTest solution_test(Passage board) {
    return [board](std::string_view moves) {
        // Counts could make a few letters stand for millions of steps, and this runs while the file is opened.
        if (contains(moves, "(") || count_among(moves, "0123456789") > 4) return false;
        const model::Level level = build_level("", 0, Entry{{}, board, {moves}});
        return !level.solutions.empty();
    };
}

/// "7" or "Level 7", which says nothing that the level's place does not.
bool is_only_a_number(std::string_view title) {
    if (starts_in_any_case(title, "level")) title.remove_prefix(5);
    return consists_of(title, "0123456789 #.");
}

bool recognises_pictures(const Source& source) {
    const std::string_view text = source.text();
    return contains(text, "#") || contains(text, "@") || contains(text, "$");
}

void read_pictures_text(Source& source, LazyCollection& collection) {
    const std::vector<Passage> boards = find_boards(source);
    if (boards.empty()) return;
    const std::string_view text = source.text();
    Gap above = share_out({{text.data(), boards.front().text.data()}}, {});
    Notes header;
    header.read(above.after_board);
    collection.title = header.title;
    collection.author = header.author;
    collection.comment = header.comment;
    for (const Notes::Moves& moves : header.moves) {
        collection.warnings.push_back({moves.line, moves_left_out(moves) + ", as they come before any board"});
    }
    collection.account_for({text});
    if (!header.destination.text.empty() || header.finishes_on_storage) above.before_board = above.after_board;

    const auto offer = std::make_shared<LegendOffer>(text, Legend());
    for (std::size_t index = 0; index < boards.size(); ++index) {
        const Passage board = boards[index];
        const Gap gap = index + 1 < boards.size()
                            ? share_out(below(board, boards[index + 1].text.data()), solution_test(board))
                            : Gap{below(board, text.data() + text.size()), {}, {}};
        Entry entry{above.before_board, board, gap.after_board, offer};
        std::string_view title = entry.notes().title;
        if (title.empty()) title = above.title_line;
        if (!contains(title, above.title_line) && !is_only_a_number(above.title_line)) {
            // Above the first board, it is more likely the end of the collection's notes.
            const bool ends_header = index == 0 && !collection.comment.empty();
            if (ends_header) (collection.comment += '\n').append(above.title_line);
            if (!ends_header) entry.spare_title = above.title_line;
        }
        // Where the second board has its "Title:" above it, the one above the first is not only the collection's.
        if (title.empty() && index == 0 && !title_key_above(gap.before_board).empty())
            title = title_key_above(above.after_board);
        if (title.empty() && !(title = title_below(entry.after)).empty()) {
            Lines rest(entry.after);
            rest.take();
            entry.after = rest.rest();
        }
        collection.add(title, board, entry);
        above = gap;
    }
}

}  // namespace

const Format picture_format{recognises_pictures, read_pictures_text};

}  // namespace puzzlescope::formats
