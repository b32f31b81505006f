#include "ui/boards/robots/draft.h"

#include <algorithm>

#include "ui/boards/robots/art.h"
#include "ui/boards/sokoban/art.h"
#include "ui/boards/sokoban/letters.h"

namespace puzzlescope::ui {

RobotsDraft::RobotsDraft()
    : RobotsDraft(
          {{"########", "#      #", "#@ $ . #", "#      #", "# . $ @#", "#      #", "########"}, {{1, 2}, {6, 4}}}) {}

RobotsDraft::RobotsDraft(const robots::Level& level) : level_{squared_off(level.board), level.robots} {}

std::shared_ptr<Draft> RobotsDraft::clone() const {
    return std::make_shared<RobotsDraft>(*this);
}

QRectF RobotsDraft::bounds() const {
    return warehouse::bounds_of(Terrain(level_.board));
}

void RobotsDraft::paint_scenery(Canvas& canvas) const {
    warehouse::paint_building(canvas, Terrain(level_.board), {level_.board});
}

void RobotsDraft::paint_pieces(Canvas& canvas, const Frame& /*frame*/) const {
    for (const Cell cell : find_letters(level_.board, "$*")) {
        warehouse::stamp_crate(canvas, corner_of(cell), {}, xsb::is_storage(level_.board, cell));
    }
    for (std::size_t robot = 0; robot < level_.robots.size(); ++robot) {
        const Scoped scoped(canvas, corner_of(level_.robots[robot]));
        warehouse::paint_numbered_robot(canvas, robot);
    }
}

std::vector<Property> RobotsDraft::properties() const {
    return size_properties(level_.board);
}

void RobotsDraft::set_property(std::size_t index, int value) {
    resize_board(level_.board, index, value);
    drop_lost_robots();
}

/// In the order of Brush.
std::vector<Tool> RobotsDraft::tools() const {
    using namespace warehouse;
    return {
        {tr("Wall"), tr("Click or drag to build walls."), [](Canvas& canvas) { paint_wall(canvas, 0); }},
        {tr("Floor"), tr("Click or drag to clear cells."),
         [](Canvas& canvas) { paint_building(canvas, Terrain({" "}), {}); }},
        {tr("Robot"), tr("Click to add a robot, up to eight, or to take one away. Drag one to move it."),
         [](Canvas& canvas) { paint_numbered_robot(canvas, 0); }, false},
        {tr("Box"), tr("Click to add a box."), [](Canvas& canvas) { paint_crate(canvas, {}, false); }},
        {tr("Storage"), tr("Click to add storage."), [](Canvas& canvas) { paint_storage(canvas, {}); }},
    };
}

bool RobotsDraft::use_tool(std::size_t tool, QPointF from, QPointF to) {
    const Cell cell = cell_under(to);
    if (!contains(level_.board, cell)) return false;
    const std::vector<std::string> before = level_.board;
    switch (static_cast<Brush>(tool)) {
        case Brush::wall: xsb::put(level_.board, cell, '#', '#'); break;
        case Brush::floor: xsb::put(level_.board, cell, ' ', ' '); break;
        case Brush::robot: place_robot(cell_under(from), cell); break;
        case Brush::box: xsb::put(level_.board, cell, '$', '*'); break;
        case Brush::storage: xsb::make_storage(level_.board, cell); break;
    }
    drop_lost_robots();
    return before != level_.board;
}

void RobotsDraft::rearrange(const Rearrangement& change) {
    level_.board = change.of(level_.board);
    level_.robots = change.of(level_.robots);
}

model::PuzzlePtr RobotsDraft::build() const {
    return std::make_shared<robots::Puzzle>(level_);
}

void RobotsDraft::place_robot(Cell from, Cell to) {
    if (xsb::shows(level_.board, to, "@+")) {
        if (from == to) xsb::put(level_.board, to, ' ', '.');
        return;
    }
    if (const auto held = std::ranges::find(level_.robots, from); held != level_.robots.end()) {
        xsb::put(level_.board, from, ' ', '.');
        *held = to;
    } else if (level_.robots.size() < robots::most_robots) {
        level_.robots.push_back(to);
    } else {
        return;
    }
    xsb::put(level_.board, to, '@', '+');
}

void RobotsDraft::drop_lost_robots() {
    std::erase_if(level_.robots, [this](Cell cell) { return !xsb::shows(level_.board, cell, "@+"); });
}

}  // namespace puzzlescope::ui
