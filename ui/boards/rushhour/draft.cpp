#include "ui/boards/rushhour/draft.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>

#include "core/model/errors.h"
#include "ui/boards/rushhour/art.h"

namespace puzzlescope::ui {

RushHourDraft::RushHourDraft() : level_{.goal = {{5, 2}}, .vehicles = {{"A", {0, 2}, 2, true, true}}} {}

RushHourDraft::RushHourDraft(rushhour::Level level) : level_(std::move(level)) {}

std::shared_ptr<Draft> RushHourDraft::clone() const {
    return std::make_shared<RushHourDraft>(*this);
}

QRectF RushHourDraft::bounds() const {
    return traffic::bounds_of(level_);
}

void RushHourDraft::paint_scenery(Canvas& canvas) const {
    traffic::paint_lot(canvas, level_);
}

void RushHourDraft::paint_pieces(Canvas& canvas, const Frame& /*frame*/) const {
    for (std::size_t index = 0; index < level_.vehicles.size(); ++index) {
        traffic::paint_vehicle(canvas, level_, index, corner_of(level_.vehicles[index].at), false);
    }
    traffic::paint_gate(canvas, level_.goal);
}

std::vector<Property> RushHourDraft::properties() const {
    return {{tr("Width"), level_.columns, 1, model::limits::board_side},
            {tr("Height"), level_.rows, 1, model::limits::board_side},
            {.name = tr("Edges wrap"), .value = level_.wrap ? 1 : 0, .is_switch = true}};
}

/// What no longer fits is taken off.
void RushHourDraft::set_property(std::size_t index, int value) {
    if (index == 0) level_.columns = value;
    if (index == 1) level_.rows = value;
    if (index == 2) level_.wrap = value != 0;
    level_.goal.at = {std::min(level_.goal.at.x, level_.columns - 1), std::min(level_.goal.at.y, level_.rows - 1)};
    std::erase_if(level_.walls, [&](Cell wall) { return !contains(wall); });
    std::erase_if(level_.vehicles, [&](const rushhour::Vehicle& vehicle) {
        return !contains(vehicle.at) || vehicle.length > (vehicle.horizontal ? level_.columns : level_.rows) ||
               !std::ranges::all_of(cells_of(vehicle), [&](Cell cell) { return contains(cell); });
    });
}

/// In the order of Brush.
std::vector<Tool> RushHourDraft::tools() const {
    const auto car = [](bool goal) {
        return [goal](Canvas& canvas) {
            canvas.painter().scale(0.5, 0.5);
            traffic::paint_vehicle(canvas, {.vehicles = {{"", {}, 2, true, goal}}}, 0, {0, 0.5}, false);
        };
    };
    const auto road = [](Canvas& canvas) { canvas.box(inset(rect_of({}), 0.04), 0.1, QColor(0x596273)); };
    const auto gate = [road](Canvas& canvas) {
        road(canvas);
        traffic::paint_goal_markings(canvas, Direction::right);
    };
    const QString draw = tr("Drag from one end of the vehicle to the other, past the edge too if the board wraps.");
    return {{tr("Vehicle"), draw, car(false), false},
            {tr("Goal vehicle"), draw, car(true), false},
            {tr("Goal"), tr("Click to move the goal, and again to turn it; or drag the way that it should face."), gate,
             false},
            {tr("Planter"), tr("Click or drag to block cells."), traffic::paint_barrier},
            {tr("Road"), tr("Click or drag to clear cells."), road}};
}

bool RushHourDraft::use_tool(std::size_t tool, QPointF from, QPointF to) {
    const Cell cell = cell_under(from);
    if (!contains(cell)) return false;
    const rushhour::Level before = level_;
    const auto brush = static_cast<Brush>(tool);
    if (brush == Brush::goal) {
        place_goal(cell, to - from);
    } else if (brush == Brush::vehicle || brush == Brush::goal_vehicle) {
        draw_vehicle(from, to, brush == Brush::goal_vehicle);
    } else {
        clear(cell);
        if (brush == Brush::wall) level_.walls.push_back(cell);
    }
    return level_ != before;
}

/// A vehicle is carried only if all of it is. Of what stays, only that which something lands on is taken off.
void RushHourDraft::rearrange(const Rearrangement& change) {
    const auto carries = [&](Cell cell) { return change.carries(cell); };
    std::set<Cell> taken;
    std::set<std::string> carried;
    for (rushhour::Vehicle& vehicle : level_.vehicles) {
        const std::vector<Cell> before = cells_of(vehicle);
        if (!std::ranges::all_of(before, carries)) continue;
        const std::vector<Cell> after = change.of(before);
        const Direction along = change.of(vehicle.horizontal ? Direction::right : Direction::down);
        vehicle.at = sign_of(along) > 0 ? after.front() : after.back();
        vehicle.horizontal = is_horizontal(along);
        taken.insert(after.begin(), after.end());
        carried.insert(vehicle.name);
    }
    std::vector<Cell> walls;
    std::ranges::copy_if(level_.walls, std::back_inserter(walls), carries);
    walls = change.of(walls);
    taken.insert(walls.begin(), walls.end());
    if (carries(level_.goal.at)) level_.goal = {change.of(level_.goal.at).value(), change.of(level_.goal.direction)};
    level_.columns = change.size_after().width();
    level_.rows = change.size_after().height();

    const auto is_taken = [&](Cell cell) { return taken.contains(cell); };
    std::erase_if(level_.walls, [&](Cell wall) { return carries(wall) || is_taken(wall); });
    level_.walls.insert(level_.walls.end(), walls.begin(), walls.end());
    std::erase_if(level_.vehicles, [&](const rushhour::Vehicle& vehicle) {
        return !carried.contains(vehicle.name) && std::ranges::any_of(cells_of(vehicle), is_taken);
    });
}

model::PuzzlePtr RushHourDraft::build() const {
    return std::make_shared<rushhour::Puzzle>(level_);
}

Direction RushHourDraft::direction_of(QPointF drag) {
    if (std::abs(drag.x()) >= std::abs(drag.y())) return drag.x() < 0 ? Direction::left : Direction::right;
    return drag.y() < 0 ? Direction::up : Direction::down;
}

bool RushHourDraft::contains(Cell cell) const {
    return traffic::lot_of(level_).contains(centre_of(cell));
}

Cell RushHourDraft::wrapped(Cell cell) const {
    if (!level_.wrap) return cell;
    return {(cell.x + level_.columns) % level_.columns, (cell.y + level_.rows) % level_.rows};
}

std::vector<Cell> RushHourDraft::cells_of(const rushhour::Vehicle& vehicle) const {
    std::vector<Cell> cells{vehicle.at};
    while (std::ssize(cells) < vehicle.length) {
        cells.push_back(wrapped(ahead(cells.back(), vehicle.horizontal ? Direction::right : Direction::down)));
    }
    return cells;
}

void RushHourDraft::clear(Cell cell) {
    std::erase(level_.walls, cell);
    std::erase_if(level_.vehicles,
                  [&](const rushhour::Vehicle& vehicle) { return std::ranges::count(cells_of(vehicle), cell) > 0; });
}

void RushHourDraft::place_goal(Cell cell, QPointF drag) {
    rushhour::Goal& goal = level_.goal;
    if (drag.manhattanLength() > 0.3) {
        goal.direction = direction_of(drag);
    } else if (goal.at == cell) {
        goal.direction = clockwise(goal.direction);
    }
    goal.at = cell;
}

void RushHourDraft::draw_vehicle(QPointF from, QPointF to, bool goal) {
    const Direction direction = direction_of(to - from);
    const bool horizontal = is_horizontal(direction);
    const Cell first = cell_under(from);
    const int span = std::abs(horizontal ? cell_under(to).x - first.x : cell_under(to).y - first.y) + 1;
    int length = std::min(span, horizontal ? level_.columns : level_.rows);
    while (!contains(wrapped(ahead(first, direction, length - 1)))) --length;
    rushhour::Vehicle vehicle{"", sign_of(direction) > 0 ? first : wrapped(ahead(first, direction, length - 1)), length,
                              horizontal, goal};
    for (const Cell cell : cells_of(vehicle)) clear(cell);
    for (int number = 0; vehicle.name.empty(); ++number) {
        const std::string name =
            number < 26 ? std::string(1, static_cast<char>('A' + number)) : std::to_string(number - 25);
        if (std::ranges::count(level_.vehicles, name, &rushhour::Vehicle::name) == 0) vehicle.name = name;
    }
    level_.vehicles.push_back(vehicle);
}

}  // namespace puzzlescope::ui
