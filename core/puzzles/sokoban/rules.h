// Sokoban, in which a box may be restricted to some of the storage.
#pragma once

#include <span>

#include "core/model/puzzle.h"
#include "core/puzzles/common/grid.h"

namespace puzzlescope::sokoban {

struct Restriction {
    std::vector<Cell> boxes;
    std::vector<Cell> storage;  ///< The only cells on which these boxes count as stored.
    std::string colour{};       ///< Only for display.

    bool operator==(const Restriction&) const = default;
};

/// Where the player has to be at the end.
enum class Finish : std::uint8_t { anywhere, on_storage };

constexpr std::string_view name_of(Finish finish) {
    return finish == Finish::anywhere ? "anywhere" : "on-storage";
}
constexpr std::optional<Finish> finish_named(std::string_view name) {
    for (const Finish finish : {Finish::anywhere, Finish::on_storage}) {
        if (name == name_of(finish)) return finish;
    }
    return std::nullopt;
}

struct Level {
    /// XSB letters: '#' wall, '@' player, '$' box, '.' storage, '+' and '*' the player or a box on storage.
    std::vector<std::string> board;
    std::vector<Restriction> restrictions{};
    Finish finish = Finish::anywhere;
    /// Its problem was written for the course with several robots. Only a user's heuristic can tell.
    bool is_among_robots = false;
};

/// Boxes with the same allowed cells, which are therefore interchangeable.
struct Group {
    std::size_t first_box = 0;  ///< Its boxes are numbered consecutively.
    std::size_t box_count = 0;
    std::vector<Square> storage;  ///< Sorted.
};

// A Position is the player's square, then each box's. A box keeps its number as it moves.
inline Square player_of(const model::Position& position) {
    return position.front();
}
inline std::span<const Square> boxes_of(const model::Position& position) {
    return std::span(position).subspan(1);
}
inline std::span<Square> boxes_of(model::Position& position) {
    return std::span(position).subspan(1);
}

class Rules {
public:
    /// Throws BadLevel.
    explicit Rules(Level level);

    /// Without what warnings() says was dropped.
    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] Level level_at(const model::Position& position) const;
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
    [[nodiscard]] const Grid& grid() const { return grid_; }
    [[nodiscard]] std::size_t field_range() const { return grid_.size(); }

    /// Sorted.
    [[nodiscard]] const std::vector<Square>& storage() const { return storage_; }
    [[nodiscard]] bool is_storage(Square square) const { return is_storage_[square]; }
    [[nodiscard]] std::size_t box_count() const { return group_of_.size(); }
    [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
    [[nodiscard]] std::size_t group_of(std::size_t box) const { return group_of_[box]; }
    /// The index of the level's restriction that names this box.
    [[nodiscard]] std::optional<std::size_t> restriction_of(std::size_t box) const { return restriction_of_[box]; }
    [[nodiscard]] bool allows(std::size_t box, Square square) const {
        return allowed_[group_of_[box] * grid_.size() + square];
    }

    [[nodiscard]] bool may_finish_on(Square square) const {
        return level_.finish == Finish::anywhere || is_storage(square);
    }
    /// The floor that these players can get to, from which no box can be pushed to storage that is wanted.
    [[nodiscard]] std::vector<Cell> dead_cells(std::span<const Square> players) const;

    [[nodiscard]] const model::Position& start() const { return start_; }
    [[nodiscard]] bool is_goal(const model::Position& position) const;
    static constexpr std::array<Action, 4> all_actions() { return {0, 1, 2, 3}; }
    static std::string action_name(Action action);
    model::Effect apply(model::Position& position, Action action) const;

private:
    std::vector<std::optional<std::size_t>> read_restrictions(const std::vector<Cell>& boxes);
    [[nodiscard]] std::vector<Square> allowed_by(std::optional<std::size_t> restriction) const;
    void form_groups(const std::vector<Cell>& boxes, const std::vector<std::optional<std::size_t>>& restrictions);

    Level level_;
    Grid grid_;
    std::vector<std::string> warnings_;
    std::vector<Square> storage_;
    std::vector<bool> is_storage_;
    std::vector<Group> groups_;
    std::vector<std::size_t> group_of_;
    std::vector<std::optional<std::size_t>> restriction_of_;
    std::vector<bool> allowed_;  ///< By group, then square.
    model::Position start_;
};

}  // namespace puzzlescope::sokoban
