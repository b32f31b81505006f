// Reads the levels of a PuzzleScript game that is plain Sokoban, by the game's own legend.
#include "core/formats/board_rows.h"
#include "core/formats/format.h"
#include "core/formats/sokoban/legend.h"
#include "core/formats/sokoban/puzzlescript_game.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

struct Script {
    explicit Script(std::string_view source)
        : text(without_script_comments(source)), sections(script_sections(text)), game(sections) {}

    std::string text;
    ScriptSections sections;
    ScriptGame game;
};

/// What follows the word that the line starts with, if it is that one.
std::optional<std::string_view> after_keyword(std::string_view line, std::string_view keyword) {
    const bool is_whole_word = line.size() <= keyword.size() || is_space(line[keyword.size()]);
    if (!starts_in_any_case(line, keyword) || !is_whole_word) return std::nullopt;
    return trim(line.substr(keyword.size()));
}

void build_script_level(model::Level& level, const ScriptGame& game, std::span<const Passage> rows) {
    BoardRows board;
    for (const Passage line : rows) {
        std::string row;
        for (const char32_t letter : code_points(line.text)) {
            const std::optional<char> known = game.to_xsb(letter);
            if (!known) throw Fault(line.line, quoted_letter(letter) + " is not in the game's LEGEND");
            row += *known;
        }
        board.add(std::move(row), line.line);
    }
    const std::size_t crates = find_letters(board.rows, "$*").size();
    const std::size_t targets = find_letters(board.rows, ".*+").size();
    if (game.wants_every_target && targets > crates)
        throw Fault(0, "the game wants a crate on every target, but this level has too few crates");
    if (!game.wants_every_crate && crates > targets)
        throw Fault(0, "the game lets a crate be left over, which these rules do not");
    level.puzzle = make_puzzle<sokoban::Puzzle>({board.rows}, board.lines);
}

/// The last message above a level is its title, and any other is a comment.
void add_script_levels(Source& source, LazyCollection& collection, const std::shared_ptr<const Script>& script) {
    const auto section = script->sections.find("levels");
    if (section == script->sections.end()) return;
    const std::vector<Passage>& lines = section->second;
    const auto message_on = [&](std::size_t index) { return after_keyword(lines[index].text, "message"); };
    std::vector<std::string_view> messages;
    const auto keep_messages = [&] {
        for (const std::string_view message : messages) collection.add_comment(collection.size() - 1, message);
        messages.clear();
    };
    for (std::size_t first = 0, end = 1; first < lines.size(); first = end++) {
        if (const std::optional<std::string_view> message = message_on(first)) {
            messages.push_back(*message);
            continue;
        }
        source.reached(source.text().data() + (lines[first].text.data() - script->text.data()));
        while (end < lines.size() && lines[end].line == lines[end - 1].line + 1 && !message_on(end)) ++end;
        const std::span<const Passage> rows = std::span(lines).subspan(first, end - first);
        collection.add(messages.empty() ? "" : messages.back(), rows.front(),
                       [script, rows](model::Level& level, const Choices& /*choices*/) {
                           build_script_level(level, script->game, rows);
                       });
        if (!messages.empty()) messages.pop_back();
        keep_messages();
    }
    if (collection.size() > 0) keep_messages();
}

bool recognises_puzzlescript(const Source& source) {
    // A game's objects and legend come before any of its levels, and are short.
    const std::string_view head = source.text().substr(0, 1 << 18);
    bool has_objects = false;
    for (Lines lines({head}); !lines.done();) {
        const std::string_view line = trim(lines.take().text);
        has_objects |= equal_in_any_case(line, "objects");
        if (has_objects && equal_in_any_case(line, "collisionlayers")) return true;
    }
    return false;
}

void read_puzzlescript_text(Source& source, LazyCollection& collection) {
    const auto script = std::make_shared<const Script>(source.text());
    for (const Passage line : script->sections.at("")) {
        collection.title = after_keyword(line.text, "title").value_or(collection.title);
        collection.author = after_keyword(line.text, "author").value_or(collection.author);
    }
    add_script_levels(source, collection, script);
    if (collection.size() == 0) throw Fault(0, "this PuzzleScript game has no board under LEVELS");
    collection.account_for({source.text()});
}

}  // namespace

const Format puzzlescript_format{recognises_puzzlescript, read_puzzlescript_text};

}  // namespace puzzlescope::formats
