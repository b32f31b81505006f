// A Sokoban level in the editor.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/sokoban/puzzle.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

class SokobanDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(SokobanDraft)

public:
    SokobanDraft();
    explicit SokobanDraft(const sokoban::Level& level);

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
    enum class Brush : std::uint8_t { wall, floor, worker, box, storage };
    static constexpr std::size_t plain_tools = 5;
    static constexpr int most_colours = 8;

    void paint(Brush brush, Cell cell);
    void colour(std::size_t index, bool is_box, Cell cell);
    void drop_stale_restrictions();

    sokoban::Level level_;
};

}  // namespace puzzlescope::ui
