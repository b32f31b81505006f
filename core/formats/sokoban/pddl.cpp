// Reads the planning competitions' Sokoban in PDDL. The picture in a problem's comment is often left out or out of
// date, so the board is laid out from the facts, whatever its places are called.
#include <set>

#include "core/formats/board_rows.h"
#include "core/formats/format.h"
#include "core/formats/sokoban/pddl_problem.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

using Place = std::string;

[[noreturn]] void fail_at_fact(const PddlProblem::Fact& fact) {
    std::string text;
    for (const std::string& word : fact.words) text += (text.empty() ? "(" : " ") + word;
    throw Fault(fact.line, in_quotes(text + ')', 60) + " is not part of the planning competitions' Sokoban, which is " +
                               "the only PDDL that is read");
}

Direction direction_in(const PddlProblem::Fact& fact) {
    std::string_view name = fact.words.back();
    if (name.starts_with("dir-") || name.starts_with("dir_")) name.remove_prefix(4);
    if (name == "up" || name == "north") return Direction::up;
    if (name == "down" || name == "south") return Direction::down;
    if (name == "left" || name == "west") return Direction::left;
    if (name == "right" || name == "east") return Direction::right;
    throw Fault(fact.line, in_quotes(name) + " is not one of the four directions of a square grid");
}

/// What a problem says, in the words of either domain: the main tracks' stones and goal places, or the learning
/// tracks' boxes that each have a place of their own.
struct Warehouse {
    explicit Warehouse(const PddlProblem& problem) {
        for (const PddlProblem::Fact& fact : problem.start) take_start(fact, problem);
        for (const PddlProblem::Fact& fact : problem.goal) take_goal(fact);
        if (players.size() != 1)
            throw Fault(0, "the problem has " + std::to_string(players.size()) + " players, but Sokoban has one");
        for (const auto& entry : boxes) {
            if (!wanted.contains(entry.first)) throw Fault(0, "the goal leaves out the box " + in_quotes(entry.first));
        }
    }

    std::map<std::pair<Place, Direction>, Place> next;
    std::set<Place> floor;  ///< Clear, or with a piece on it. A wall may have neighbours too.
    std::set<Place> storage;
    std::vector<Place> players;
    std::map<std::string, Place> boxes;
    std::map<std::string, std::optional<Place>> wanted;  ///< By box: its own place, or none for any storage.

private:
    void take_start(const PddlProblem::Fact& fact, const PddlProblem& problem) {
        // Types, costs, and what follows from the other facts.
        static const std::vector<std::string_view> idle =
            split("is-nongoal at-goal total-cost = direction location box move is-player is-stone", " ");
        const std::vector<std::string>& words = fact.words;
        const auto is = [&](const char* name, std::size_t size) {
            return words[0] == name && words.size() == size + 1;
        };
        if (is("move-dir", 3) || is("adjacent", 3)) {
            const auto arc = next.emplace(std::pair(words[1], direction_in(fact)), words[2]).first;
            if (arc->second != words[2])
                throw Fault(fact.line, in_quotes(words[1]) + " has two neighbours on one side");
        } else if (is("is-goal", 1)) {
            storage.insert(words[1]);
        } else if (is("clear", 1)) {
            floor.insert(words[1]);
        } else if (is("at-robot", 1) || (is("at", 2) && is_player(words[1], problem))) {
            players.push_back(words.back());
            floor.insert(words.back());
        } else if (is("at", 2)) {
            boxes[words[1]] = words[2];
            floor.insert(words[2]);
        } else if (std::ranges::count(idle, words[0]) == 0) {
            fail_at_fact(fact);
        }
    }

    void take_goal(const PddlProblem::Fact& fact) {
        const std::vector<std::string>& words = fact.words;
        if (words.size() < 2 || !boxes.contains(words[1])) fail_at_fact(fact);
        if (words[0] == "at-goal" && words.size() == 2) {
            wanted.emplace(words[1], std::nullopt);
        } else if (words[0] == "at" && words.size() == 3) {
            wanted[words[1]] = words[2];
        } else {
            fail_at_fact(fact);
        }
    }

    static bool is_player(const std::string& object, const PddlProblem& problem) {
        const auto type = problem.types.find(object);
        return object.starts_with("player") || (type != problem.types.end() && type->second == "player");
    }
};

/// The cells of the floor that the player can get to, with the player's at [0, 0].
std::map<Place, Cell> lay_out(const Warehouse& warehouse) {
    std::map<Place, Cell> cells{{warehouse.players.front(), {}}};
    std::map<Cell, Place> places{{{}, warehouse.players.front()}};
    const auto neighbour = [&](const Place& place, Direction direction) {
        const auto arc = warehouse.next.find({place, direction});
        return arc != warehouse.next.end() && warehouse.floor.contains(arc->second) ? arc->second : Place();
    };
    for (std::vector<Place> pending = warehouse.players; !pending.empty();) {
        const Place place = pending.back();
        pending.pop_back();
        for (const Direction direction : directions) {
            const Place other = neighbour(place, direction);
            const Cell cell = ahead(cells[place], direction);
            if (other.empty() || !cells.emplace(other, cell).second) continue;
            places.emplace(cell, other);
            pending.push_back(other);
        }
    }
    // On a board, one can step both ways between any two cells of floor that touch, and nowhere else.
    for (const auto& [place, cell] : cells) {
        for (const Direction direction : directions) {
            const auto beside = places.find(ahead(cell, direction));
            if (places[cell] != place || neighbour(place, direction) != (beside == places.end() ? "" : beside->second))
                throw Fault(0, "the steps from " + in_quotes(place) + " are not those of a grid of floor and walls");
        }
    }
    return cells;
}

/// Draws the floor with a wall around it, and moves the cells to where they then are.
std::vector<std::string> draw_floor(std::map<Place, Cell>& cells) {
    Cell least;
    Cell most;
    for (const auto& [place, cell] : cells) {
        least = {std::min(least.x, cell.x), std::min(least.y, cell.y)};
        most = {std::max(most.x, cell.x), std::max(most.y, cell.y)};
    }
    const int width = most.x - least.x + 3;
    const int height = most.y - least.y + 3;
    if (std::max(width, height) > model::limits::board_side) BoardRows::fail_too_large(0);
    std::vector<std::string> board(static_cast<std::size_t>(height), std::string(static_cast<std::size_t>(width), ' '));
    for (auto& [place, cell] : cells) {
        cell = {cell.x - least.x + 1, cell.y - least.y + 1};
        for (int around = 0; around < 9; ++around)
            letter_at(board, {cell.x - 1 + around % 3, cell.y - 1 + around / 3}) = '#';
    }
    for (const auto& entry : cells) letter_at(board, entry.second) = ' ';
    for (std::string& row : board) row.resize(trim_end(row).size());
    return board;
}

sokoban::Level level_of(const Warehouse& warehouse) {
    std::map<Place, Cell> cells = lay_out(warehouse);
    sokoban::Level level{draw_floor(cells)};
    const auto cell_of = [&](const Place& place) {
        if (!cells.contains(place)) throw Fault(0, in_quotes(place) + " is needed, but walled off from the player");
        return cells[place];
    };
    std::vector<Cell> shared;
    for (const Place& place : warehouse.storage) {
        if (cells.contains(place)) shared.push_back(cells[place]);
    }
    std::vector<Cell> boxes;
    for (const auto& [box, place] : warehouse.boxes) {
        const std::optional<Place>& own = warehouse.wanted.at(box);
        // One that is stored already and out of reach is decoration.
        if (!cells.contains(place) && (own ? *own == place : warehouse.storage.contains(place))) continue;
        boxes.push_back(cell_of(place));
        if (!own) continue;
        level.restrictions.push_back({{boxes.back()}, {cell_of(*own)}});
        letter_at(level.board, cell_of(*own)) = '.';
    }
    if (!level.restrictions.empty() && level.restrictions.size() < boxes.size())
        throw Fault(0, "the goal gives some boxes a place of their own, but not all");
    for (const Cell cell : shared) letter_at(level.board, cell) = '.';
    const auto put = [&](Cell cell, char on_floor, char on_storage) {
        char& letter = letter_at(level.board, cell);
        if (!is_among(letter, " .")) throw Fault(0, "two pieces start on one place");
        letter = letter == '.' ? on_storage : on_floor;
    };
    for (const Cell cell : boxes) put(cell, '$', '*');
    put(cell_of(warehouse.players.front()), '@', '+');
    if (boxes.size() == 1 && shared.empty()) level.restrictions.clear();
    return level;
}

/// For tokens that start just inside a bracket: "problem" or "domain", and then its name. Otherwise nothing.
std::pair<std::string, std::string_view> what_is_defined(ListTokens tokens) {
    if (!equal_in_any_case(tokens.take().text, "define") || !opens(tokens.take())) return {};
    std::string kind = in_small_letters(tokens.take().text);
    return {std::move(kind), tokens.take().text};
}

bool recognises_pddl(const Source& source) {
    ListTokens tokens({source.text().substr(0, 1 << 18)}, Language::lisp);
    // A line or two of title may come first.
    for (int words = 0; words < 20; ++words) {
        if (!opens(tokens.take())) continue;
        const std::string kind = what_is_defined(tokens).first;
        return kind == "problem" || kind == "domain";
    }
    return false;
}

void read_pddl_text(Source& source, LazyCollection& collection) {
    ListTokens tokens({source.text()}, Language::lisp);
    for (Passage token = tokens.take(); !token.text.empty(); token = tokens.take()) {
        if (!opens(token)) continue;
        source.reached(token.text.data());
        const auto [kind, name] = what_is_defined(tokens);
        if (kind != "problem") continue;
        collection.add(name, token, [tokens](model::Level& level, const Choices& /*choices*/) {
            const PddlProblem problem(tokens);
            level.puzzle = std::make_shared<sokoban::Puzzle>(level_of(Warehouse(problem)));
            if (problem.counts_costs) level.comment = "The competition's cost of a plan is its pushes.";
        });
    }
    if (collection.size() == 0) throw Fault(0, "this PDDL is a domain, which has no level; open one of its problems");
    collection.account_for({source.text()});
}

}  // namespace

const Format pddl_format{recognises_pddl, read_pddl_text};

}  // namespace puzzlescope::formats
