#include "core/puzzles/sokoban/rules.h"

#include <algorithm>
#include <map>

#include "core/model/errors.h"
#include "core/puzzles/common/plan_text.h"

namespace puzzlescope::sokoban {
namespace {

Cell find_player(const Level& level) {
    const std::vector<Cell> players = find_letters(level.board, "@+");
    if (players.empty()) throw model::BadLevel("the board has no player (@)");
    if (players.size() > 1) {
        throw model::BadLevel("there is a second player at " + to_string(players[1]), players[1].y);
    }
    return players.front();
}

/// The box on a square, or null. Among thousands, whole blocks are ruled out first, in a loop that can be vectorised.
Square* find_box(std::span<Square> boxes, Square square) {
    constexpr std::size_t block = 64;
    for (; boxes.size() > block; boxes = boxes.subspan(block)) {
        Square matches = 0;
        for (const Square box : boxes.first<block>()) matches |= box == square ? Square{1} : Square{0};
        if (matches != 0) break;
    }
    const auto found = std::ranges::find(boxes, square);
    return found == boxes.end() ? nullptr : &*found;
}

std::string counted(std::size_t count, const char* one, const char* many) {
    return std::to_string(count) + " " + (count == 1 ? one : many);
}

}  // namespace

Rules::Rules(Level level) : level_(std::move(level)), grid_(level_.board, "# @+$*."), is_storage_(grid_.size()) {
    start_.push_back(grid_.square(find_player(level_)));
    for (const Cell cell : find_letters(level_.board, ".*+")) {
        storage_.push_back(grid_.square(cell));
        is_storage_[storage_.back()] = true;
    }
    const std::vector<Cell> boxes = find_letters(level_.board, "$*");
    if (boxes.size() > model::limits::boxes) {
        throw model::BadLevel(std::to_string(boxes.size()) + " boxes are past the limit of 16,000");
    }
    if (boxes.size() > storage_.size()) {
        throw model::BadLevel("the board has " + counted(boxes.size(), "box", "boxes") + " but only " +
                              counted(storage_.size(), "storage cell", "storage cells"));
    }
    form_groups(boxes, read_restrictions(boxes));
    level_ = level_at(start_);
}

/// Returns the restriction of each box, and drops the allowed cells that are not storage.
std::vector<std::optional<std::size_t>> Rules::read_restrictions(const std::vector<Cell>& boxes) {
    std::vector<std::optional<std::size_t>> restrictions(boxes.size());
    for (std::size_t index = 0; index < level_.restrictions.size(); ++index) {
        const std::string name = "restriction " + std::to_string(index + 1);
        for (const Cell cell : level_.restrictions[index].boxes) {
            const auto box = std::lower_bound(boxes.begin(), boxes.end(), cell);
            if (box == boxes.end() || *box != cell) {
                throw model::BadLevel(name + " names a box at " + to_string(cell) + ", where there is none");
            }
            std::optional<std::size_t>& restriction = restrictions[static_cast<std::size_t>(box - boxes.begin())];
            if (restriction.value_or(index) != index) {
                warnings_.push_back("the box at " + to_string(cell) + " is restricted twice; " + name + " holds");
            }
            restriction = index;
        }
        std::erase_if(level_.restrictions[index].storage, [&](Cell cell) {
            if (grid_.contains(cell) && is_storage(grid_.square(cell))) return false;
            warnings_.push_back(name + " allows " + to_string(cell) + ", which is not storage and is dropped");
            return true;
        });
    }
    return restrictions;
}

std::vector<Square> Rules::allowed_by(std::optional<std::size_t> restriction) const {
    if (!restriction) return storage_;
    std::vector<Square> allowed;
    for (const Cell cell : level_.restrictions[*restriction].storage) allowed.push_back(grid_.square(cell));
    std::ranges::sort(allowed);
    allowed.erase(std::unique(allowed.begin(), allowed.end()), allowed.end());
    return allowed;
}

void Rules::form_groups(const std::vector<Cell>& boxes, const std::vector<std::optional<std::size_t>>& restrictions) {
    std::map<std::vector<Square>, std::vector<std::size_t>> members;
    // Looking a set of cells up takes as long as it is, so that is done once for each restriction, and once for none.
    std::map<std::optional<std::size_t>, std::vector<std::size_t>*> joined;
    for (std::size_t box = 0; box < boxes.size(); ++box) {
        std::vector<std::size_t>*& group = joined[restrictions[box]];
        if (group == nullptr) group = &members[allowed_by(restrictions[box])];
        group->push_back(box);
    }
    allowed_.resize(members.size() * grid_.size());
    for (const auto& [allowed, group_boxes] : members) {
        const std::size_t group = groups_.size();
        groups_.push_back({box_count(), group_boxes.size(), allowed});
        for (const Square square : allowed) allowed_[group * grid_.size() + square] = true;
        for (const std::size_t box : group_boxes) {
            start_.push_back(grid_.square(boxes[box]));
            group_of_.push_back(group);
            restriction_of_.push_back(restrictions[box]);
        }
    }
}

Level Rules::level_at(const model::Position& position) const {
    Level level{walls_only(level_.board), level_.restrictions, level_.finish, level_.is_among_robots};
    for (Restriction& restriction : level.restrictions) restriction.boxes.clear();
    for (const Square square : storage_) letter_at(level.board, grid_.cell(square)) = '.';
    letter_at(level.board, grid_.cell(player_of(position))) = is_storage(player_of(position)) ? '+' : '@';
    for (std::size_t box = 0; box < box_count(); ++box) {
        const Square square = boxes_of(position)[box];
        letter_at(level.board, grid_.cell(square)) = is_storage(square) ? '*' : '$';
        if (restriction_of_[box]) level.restrictions[*restriction_of_[box]].boxes.push_back(grid_.cell(square));
    }
    return level;
}

bool Rules::is_goal(const model::Position& position) const {
    for (std::size_t box = 0; box < box_count(); ++box) {
        if (!allows(box, boxes_of(position)[box])) return false;
    }
    return may_finish_on(player_of(position));
}

std::vector<Cell> Rules::dead_cells(std::span<const Square> players) const {
    std::vector<Square> wanted;
    for (const Group& group : groups_) wanted.insert(wanted.end(), group.storage.begin(), group.storage.end());
    std::vector<PushCount> pushes(grid_.size());
    fill_push_distances(grid_, wanted, pushes.data());
    std::vector<bool> is_met(grid_.size());
    std::vector<Cell> cells;
    for (const Square player : players) {
        if (is_met[player]) continue;
        for (const Square square : grid_.region(player)) {
            is_met[square] = true;
            if (pushes[square] == never) cells.push_back(grid_.cell(square));
        }
    }
    return cells;
}

std::string Rules::action_name(Action action) {
    return std::string(name_of(direction_of(action % 4)));
}

model::Effect Rules::apply(model::Position& position, Action action) const {
    if (action >= directions.size()) return model::Effect::illegal;
    const Square near = grid_.next(player_of(position), direction_of(action));
    if (!grid_.is_floor(near)) return model::Effect::illegal;
    const std::span<Square> boxes = boxes_of(position);
    Square* const box = find_box(boxes, near);
    if (box != nullptr) {
        const Square far = grid_.next(near, direction_of(action));
        if (!grid_.is_floor(far) || find_box(boxes, far) != nullptr) return model::Effect::illegal;
        *box = far;
    }
    position.front() = near;
    return box != nullptr ? model::Effect::push : model::Effect::move;
}

}  // namespace puzzlescope::sokoban
