// A Rush Hour level in the editor.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/rushhour/puzzle.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

class RushHourDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(RushHourDraft)

public:
    RushHourDraft();
    explicit RushHourDraft(rushhour::Level level);

    [[nodiscard]] std::shared_ptr<Draft> clone() const override;
    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& canvas, const Frame& frame) const override;
    [[nodiscard]] std::vector<Property> properties() const override;
    void set_property(std::size_t index, int value) override;
    [[nodiscard]] std::vector<Tool> tools() const override;
    bool use_tool(std::size_t tool, QPointF from, QPointF to) override;
    [[nodiscard]] QSize grid_size() const override { return {level_.columns, level_.rows}; }
    void rearrange(const Rearrangement& change) override;
    [[nodiscard]] model::PuzzlePtr build() const override;

private:
    enum class Brush : std::uint8_t { vehicle, goal_vehicle, goal, wall, road };

    static Direction direction_of(QPointF drag);
    [[nodiscard]] bool contains(Cell cell) const;
    [[nodiscard]] Cell wrapped(Cell cell) const;
    [[nodiscard]] std::vector<Cell> cells_of(const rushhour::Vehicle& vehicle) const;
    void clear(Cell cell);
    void place_goal(Cell cell, QPointF drag);
    void draw_vehicle(QPointF from, QPointF to, bool goal);

    rushhour::Level level_;
};

}  // namespace puzzlescope::ui
