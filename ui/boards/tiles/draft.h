// A sliding-tile level in the editor: the start and the goal, side by side.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/tiles/puzzle.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

class TilesDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(TilesDraft)

public:
    TilesDraft();
    explicit TilesDraft(tiles::Level level);

    [[nodiscard]] std::shared_ptr<Draft> clone() const override;
    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& /*canvas*/, const Frame& /*frame*/) const override {}
    [[nodiscard]] std::vector<Property> properties() const override;
    void set_property(std::size_t index, int value) override;
    [[nodiscard]] std::vector<Tool> tools() const override;
    bool use_tool(std::size_t tool, QPointF from, QPointF to) override;
    [[nodiscard]] QSize grid_size() const override { return {level_.width, height()}; }
    [[nodiscard]] bool can_move_area() const override { return false; }
    void rearrange(const Rearrangement& change) override;
    [[nodiscard]] model::PuzzlePtr build() const override;

private:
    [[nodiscard]] int height() const;
    [[nodiscard]] double caption() const;
    [[nodiscard]] std::size_t index(Cell cell) const;

    tiles::Level level_;
};

}  // namespace puzzlescope::ui
