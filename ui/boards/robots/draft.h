// A level with several robots in the editor.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/robots/puzzle.h"
#include "ui/boards/robots/art.h"
#include "ui/boards/sokoban/art.h"
#include "ui/boards/sokoban/letters.h"

namespace puzzlescope::ui {

class RobotsDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(RobotsDraft)

public:
    RobotsDraft()
        : RobotsDraft({{"########", "#      #", "#@ $ . #", "#      #", "# . $ @#", "#      #", "########"},
                       {{1, 2}, {6, 4}}}) {}
    explicit RobotsDraft(const robots::Level& level) : level_{squared_off(level.board), level.robots} {}

    [[nodiscard]] std::shared_ptr<Draft> clone() const override { return std::make_shared<RobotsDraft>(*this); }
    [[nodiscard]] QRectF bounds() const override { return warehouse::bounds_of(Terrain(level_.board)); }
    void paint_scenery(Canvas& canvas) const override {
        warehouse::paint_building(canvas, Terrain(level_.board), {level_.board});
    }

    void paint_pieces(Canvas& canvas, const Frame& /*frame*/) const override {
        for (const Cell cell : find_letters(level_.board, "$*")) {
            warehouse::stamp_crate(canvas, corner_of(cell), {}, xsb::is_storage(level_.board, cell));
        }
        for (std::size_t robot = 0; robot < level_.robots.size(); ++robot) {
            const Scoped scoped(canvas, corner_of(level_.robots[robot]));
            warehouse::paint_numbered_robot(canvas, robot);
        }
    }

    [[nodiscard]] std::vector<Property> properties() const override { return size_properties(level_.board); }
    void set_property(std::size_t index, int value) override {
        resize_board(level_.board, index, value);
        drop_lost_robots();
    }

    /// In the order of Brush.
    [[nodiscard]] std::vector<Tool> tools() const override {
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

    bool use_tool(std::size_t tool, QPointF from, QPointF to) override {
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

    [[nodiscard]] model::PuzzlePtr build() const override { return std::make_shared<robots::Puzzle>(level_); }

private:
    enum class Brush : std::uint8_t { wall, floor, robot, box, storage };

    /// A robot that is moved keeps its letter, and a new one takes the next.
    void place_robot(Cell from, Cell to) {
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

    void drop_lost_robots() {
        std::erase_if(level_.robots, [this](Cell cell) { return !xsb::shows(level_.board, cell, "@+"); });
    }

    robots::Level level_;
};

}  // namespace puzzlescope::ui
