// Reads sliding tiles: a board on each line, or grids, each perhaps with its goal.
#include "core/formats/board_rows.h"
#include "core/formats/format.h"
#include "core/formats/tiles/flaws.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::formats {
namespace {

/// Whether the label is one of the names, alone or as in "Goal state" and "final_board".
bool is_called(std::string_view label, std::initializer_list<std::string_view> names) {
    static const std::vector<std::string_view> endings =
        split("state board config configuration position puzzle grid node matrix tiles arrangement", " ");
    std::string letters;
    for (const char letter : label.substr(0, 40)) letters.append(is_letter(letter) ? 1 : 0, to_lower(letter));
    return std::ranges::any_of(names, [&](std::string_view name) {
        return letters.starts_with(name) &&
               (letters == name || std::ranges::count(endings, letters.substr(name.size())) > 0);
    });
}

/// Where a level's boards start, to be read again when it is built.
struct TileEntry {
    Passage board;
    Passage goal{};  ///< Empty where none is stated.
    std::string_view title{};
};

/// Finds the boards, and gives each the goal that is stated for it: the one below it, or in a file that starts with a
/// goal, the last one above.
class TileFinder {
public:
    TileFinder(Source& source, LazyCollection& collection) : source_(source), collection_(collection) {}

    std::vector<TileEntry> run() {
        for (Lines lines({source_.text()}); !lines.done();) {
            source_.reached(lines.rest().text.data());
            take(lines);
        }
        // A file of just a goal is read for its board, as by --goal FILE.
        if (entries_.empty() && !standing_goal_.text.empty()) entries_.push_back({standing_goal_});
        // Four small numbers are a 2x2 board by chance often enough, so such a file must hold nothing else.
        if (!has_larger_board_ && has_other_numbers_) return {};
        return std::move(entries_);
    }

private:
    void take(Lines& lines) {
        Lines ahead = lines;
        const NumberLine first(ahead);
        // What it passed over is a table's rules, or a list's brackets.
        collection_.account_for({{lines.rest().text.data(), first.passage.text.data()}, lines.rest().line});
        if (first.label.empty() && first.body.empty()) collection_.account_for(first.passage);
        const std::optional<TileBoard> board = take_tile_board(lines);
        if (!board) {
            lines = ahead;
            has_other_numbers_ |= first.numbers.size() > 1;
            heading_ = first.numbers.empty() ? std::optional(first) : std::nullopt;
            return;
        }
        has_larger_board_ |= board->tiles.size() > 4;
        has_other_numbers_ |= !is_arrangement(board->tiles);
        const Passage passage{{first.passage.text.data(), lines.rest().text.data()}, first.passage.line};
        const std::optional<NumberLine> heading = std::exchange(heading_, std::nullopt);
        // A row of digits with a mark for the blank is a line of text, as far as that line alone shows.
        const bool has_label =
            !first.label.empty() && (!first.numbers.empty() || count_among(first.passage.text, ":=") > 0);
        const NumberLine* named = has_label ? &first : heading ? &*heading : nullptr;
        if (named != nullptr && names_goal(*named)) return take_goal(passage, named->passage);
        follows_start_ = named != nullptr && is_called(named->label, {"start", "initial", "init", "begin"});
        // Any other line above is left to become a title in the usual way.
        const bool is_title = named != nullptr && (has_label || named->label != as_title(named->passage.text)) &&
                              !to_int(named->label) && !is_called(named->label, {"size", "n"});
        if (is_title) collection_.account_for(named->passage);
        entries_.push_back({passage, standing_goal_, is_title ? named->label : ""});
        if (board->is_sized_line) take_ordered_goal(lines, board->tiles.size());
    }

    /// A bare "END" may only close the board above it.
    [[nodiscard]] bool names_goal(const NumberLine& line) const {
        const bool is_marked = follows_start_ || count_among(line.passage.text, ":=[(") > 0;
        return is_called(line.label, {"goal", "final", "target", "solved", "desired"}) ||
               (is_marked && is_called(line.label, {"end"}));
    }

    /// A goal that no board is left for stays unaccounted for, and so is reported.
    void take_goal(Passage goal, Passage label) {
        if (entries_.empty() || !standing_goal_.text.empty()) {
            standing_goal_ = goal;
        } else if (entries_.back().goal.text.empty()) {
            entries_.back().goal = goal;
        } else {
            return;
        }
        collection_.account_for(label);
    }

    /// Benchmark files often give a size, a board and then the tiles in order, which is their goal too.
    void take_ordered_goal(Lines& lines, std::size_t cells) {
        Lines ahead = lines;
        const NumberLine line(ahead);
        if (line.numbers != tiles::blank_first(cells) && line.numbers != tiles::blank_last(cells)) return;
        entries_.back().goal = line.passage;
        lines = ahead;
    }

    Source& source_;
    LazyCollection& collection_;
    std::vector<TileEntry> entries_;
    std::optional<NumberLine> heading_;  ///< The line of text just taken.
    Passage standing_goal_;
    bool follows_start_ = false;
    bool has_larger_board_ = false;
    bool has_other_numbers_ = false;
};

/// Throws Fault, or Doubt where the numbers are little like tiles.
TileBoard sound_board(Passage passage, bool needs_shape) {
    Lines lines(passage);
    TileBoard board = take_tile_board(lines).value_or(TileBoard());
    const std::optional<model::Remark> flaw = flaw_in(board, passage, needs_shape);
    if (flaw && !is_clearly_tiles(board)) throw Doubt(flaw->line, flaw->text);
    if (flaw) throw Fault(flaw->line, flaw->text);
    return board;
}

void build_tiles(model::Level& level, const TileEntry& entry, const Choices& choices, GoalClues clues, bool is_pair) {
    TileBoard board = sound_board(entry.board, true);
    std::vector<int> goal;
    if (!entry.goal.text.empty()) {
        TileBoard stated = sound_board(entry.goal, false);
        // A goal on one line takes its board's shape.
        if (stated.row_lines.size() > 1 && stated.width != board.width && stated.tiles.size() == board.tiles.size()) {
            throw Fault(entry.goal.line, "the goal is not the same shape as its board");
        }
        (is_pair ? clues.second_board : goal) = std::move(stated.tiles);
    }
    if (board.has_numbered_blank) {
        clues.usual = NamedGoal::blank_last;
        level.assumptions.push_back(
            {"There is no 0, so " + std::to_string(board.tiles.size()) + " is assumed to be the blank."});
    }
    tiles::Level tiles{static_cast<int>(board.width), std::move(board.tiles), std::move(goal)};
    level.puzzle = make_puzzle<tiles::Puzzle>(std::move(tiles), board.row_lines);
    settle_tile_goal(level, choices.tile_goal, clues);
}

/// Programs and logs have lines of numbers too, but few among the rest.
bool recognises_tiles(const Source& source) {
    int numeric = 0;
    int other = 0;
    for (Lines lines({source.text()}); !lines.done() && numeric + other < 100;) {
        const NumberLine line(lines);
        const std::vector<std::string_view> words = words_of(line.body);
        const auto is_digit_row = [](std::string_view word) { return word.size() > 2 && !digits_of(word).empty(); };
        const bool has_digit_rows = words.size() > 1 && std::ranges::all_of(words, is_digit_row);
        if (!is_comment(line.passage.text)) ++(line.numbers.empty() && !has_digit_rows ? other : numeric);
    }
    return numeric > 0 && other <= 10 + 2 * numeric;
}

void read_tiles_text(Source& source, LazyCollection& collection) {
    const std::vector<TileEntry> entries = TileFinder(source, collection).run();
    const auto lacks_goal = [](const TileEntry& entry) { return entry.goal.text.empty(); };
    const auto boards = static_cast<std::size_t>(std::ranges::count_if(entries, lacks_goal));
    const bool in_pairs = source.choices().tile_goal == TileGoal(NamedGoal::second_board);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        TileEntry entry = entries[index];
        const bool is_pair =
            in_pairs && lacks_goal(entry) && index + 1 < entries.size() && lacks_goal(entries[index + 1]);
        if (is_pair) entry.goal = entries[++index].board;
        collection.account_for(entry.goal);
        collection.add(entry.title, entry.board, [entry, boards, is_pair](model::Level& level, const Choices& choices) {
            build_tiles(level, entry, choices, {.boards = boards}, is_pair);
        });
    }
    // Some lists begin with how many boards they have.
    const Passage first = Lines({source.text()}).take_filled();
    if (entries.size() > 1 && to_int(trim(first.text)) == std::ssize(entries)) collection.account_for(first);
}

}  // namespace

const Format tiles_format{recognises_tiles, read_tiles_text};

}  // namespace puzzlescope::formats
