// A level with several robots in the editor.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/robots/puzzle.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

class RobotsDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(RobotsDraft)

public:
    RobotsDraft();
    explicit RobotsDraft(const robots::Level& level);

    [[nodiscard]] std::shared_ptr<Draft> clone() const override;
    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& canvas, const Frame& frame) const override;
    [[nodiscard]] std::vector<Property> properties() const override;
    void set_property(std::size_t index, int value) override;
    [[nodiscard]] std::vector<Tool> tools() const override;
    bool use_tool(std::size_t tool, QPointF from, QPointF to) override;
    [[nodiscard]] QSize grid_size() const override { return grid_size_of(level_.board); }
    void rearrange(const Rearrangement& change) override;
    [[nodiscard]] model::PuzzlePtr build() const override;

private:
    enum class Brush : std::uint8_t { wall, floor, robot, box, storage };

    /// A robot that is moved keeps its letter, and a new one takes the next.
    void place_robot(Cell from, Cell to);
    void drop_lost_robots();

    robots::Level level_;
};

}  // namespace puzzlescope::ui
