#include "core/formats/sokoban/boards.h"

#include "core/formats/sokoban/enclosure.h"
#include "core/formats/sokoban/marks.h"
#include "core/formats/sokoban/rows.h"

namespace puzzlescope::formats {
namespace {

/// Rows with no blank line between them.
struct Piece {
    Passage rows;
    bool has_player = false;
};

Openings openings_in(Passage passage) {
    try {
        return openings_of(rows_of(passage).rows);
    } catch (const Fault&) {
        return {};  // It is reported when the level is built.
    }
}

/// Not a rule drawn with '#' or '*', an ornament, or a comment that happens to look like a row.
bool is_board(const Piece& piece) {
    const std::string_view text = piece.rows.text;
    if (count_among(text, "\n|") == 0) return piece.has_player && count_among(text, "$*bBG") > 0;
    // Walls with storage or strange letters between them are a broken board, which keeps its number.
    const bool has_contents =
        count_lines(text) >= 3 && contains(text, "##") && !consists_of(text, "#*-_>|() \t\n0123456789");
    return piece.has_player || has_contents || count_among(text, "$b") > 0 ||
           (contains(text, "X") && count_among(text, "ABCG") > 0);
}

/// It has no player, but might be part of a board that has: unless it keeps boxes of its own behind a solid wall, which
/// makes it a broken board.
bool is_spare(const Piece& piece, bool faces_up) {
    if (piece.has_player) return false;
    const std::string_view text = piece.rows.text;
    const std::string_view edge = faces_up ? text.substr(0, text.find('\n')) : text.substr(text.rfind('\n') + 1);
    return !consists_of(trim(unquoted(edge)), "#") || count_among(text, "$b") == 0;
}

class BoardFinder {
public:
    std::vector<Passage> run(Source& source) {
        std::size_t text_lines = 0;  // Since the last row.
        for (Lines lines({source.text()}); !lines.done();) {
            const Passage line = lines.take();
            source.reached(line.text.data());
            const LineKind kind = kind_of_line(unquoted(line.text));
            if (kind == LineKind::row) add_row(line);
            if (kind == LineKind::blank || kind == LineKind::text) in_piece_ = false;
            if (kind == LineKind::row) text_lines = 0;
            if (kind == LineKind::blank && text_lines > 0) join_pieces();
            if (kind != LineKind::text) continue;
            const bool follows_row = !pieces_.empty() && last_row_ + ++text_lines == line.line;
            if (take_comment_block(line.text, lines) || !follows_row) join_pieces();
        }
        join_pieces();
        return std::move(boards_);
    }

private:
    void add_row(Passage line) {
        if (!std::exchange(in_piece_, true)) pieces_.push_back({line});
        if (pieces_.size() > model::limits::levels) fail_too_many_levels(line.line);
        last_row_ = line.line;
        Piece& piece = pieces_.back();
        piece.rows.text = spanning(piece.rows.text, line.text);
        piece.has_player |= count_among(line.text, player_letters) > 0;
    }

    /// A blank line usually ends a board, but mail and web pages also put them inside one. So a piece that the player
    /// can walk out of takes in the pieces beside it that have no player. It does so even across text that touches
    /// both, which is then a damaged row: the level is broken, and not a smaller one.
    void join_pieces() {
        std::vector<Piece> joined;
        for (std::size_t next = 0; next < pieces_.size();) {
            Piece piece = pieces_[next++];
            while (piece.has_player) {
                const bool spare_above = !joined.empty() && is_spare(joined.back(), false);
                const bool spare_below = next < pieces_.size() && is_spare(pieces_[next], true);
                const Openings open = spare_above || spare_below ? openings_in(piece.rows) : Openings{};
                if (spare_above && open.above) {
                    piece.rows = {spanning(joined.back().rows.text, piece.rows.text), joined.back().rows.line};
                    joined.pop_back();
                } else if (spare_below && open.below) {
                    piece.rows.text = spanning(piece.rows.text, pieces_[next++].rows.text);
                } else {
                    break;
                }
            }
            joined.push_back(piece);
        }
        for (const Piece& piece : joined) {
            if (is_board(piece)) boards_.push_back(piece.rows);
            if (boards_.size() > model::limits::levels) fail_too_many_levels(piece.rows.line);
        }
        pieces_.clear();
    }

    std::vector<Passage> boards_;
    std::vector<Piece> pieces_;  ///< Since the last text that cannot be inside a board.
    std::size_t last_row_ = 0;
    bool in_piece_ = false;
};

}  // namespace

std::vector<Passage> find_boards(Source& source) {
    return BoardFinder().run(source);
}

}  // namespace puzzlescope::formats
