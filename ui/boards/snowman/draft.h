// A Snowman level in the editor.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/snowman/puzzle.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

/// There is one of each piece, so placing it moves it. A ball placed on others joins their stack.
class SnowmanDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(SnowmanDraft)

public:
    SnowmanDraft();
    explicit SnowmanDraft(const snowman::Level& level);

    [[nodiscard]] std::shared_ptr<Draft> clone() const override;
    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& canvas, const Frame& frame) const override;
    [[nodiscard]] std::vector<Property> properties() const override;
    void set_property(std::size_t index, int value) override;
    [[nodiscard]] std::vector<Tool> tools() const override;
    bool use_tool(std::size_t tool, QPointF from, QPointF to) override;
    [[nodiscard]] QSize grid_size() const override { return grid_size_of(walls_); }
    void rearrange(const Rearrangement& change) override;
    [[nodiscard]] model::PuzzlePtr build() const override;

private:
    static constexpr std::size_t destination = 4;
    static constexpr std::size_t tree = 5;

    void remove_pieces(const std::function<bool(std::size_t piece, Cell at)>& test);
    [[nodiscard]] unsigned pile_on(Cell cell) const;
    [[nodiscard]] std::vector<std::string> letters() const;

    std::vector<std::string> walls_;
    std::array<std::optional<Cell>, 5> pieces_;  ///< By snowman::Piece, and then the destination.
};

}  // namespace puzzlescope::ui
