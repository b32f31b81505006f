// A Snowman level in the editor.
#pragma once

#include <QCoreApplication>

#include "core/model/errors.h"
#include "core/puzzles/snowman/puzzle.h"
#include "ui/boards/letter_board.h"
#include "ui/boards/snowman/art.h"

namespace puzzlescope::ui {

/// There is one of each piece, so placing it moves it. A ball placed on others joins their stack.
class SnowmanDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(SnowmanDraft)

public:
    SnowmanDraft()
        : SnowmanDraft(
              {{"########", "#      #", "#? b   #", "#  m X #", "#  s   #", "#      #", "########"}, Cell{5, 3}}) {}

    explicit SnowmanDraft(const snowman::Level& level) : walls_(walls_only(squared_off(level.board))) {
        const snowman::Rules rules(level);
        for (std::size_t piece = 0; piece < rules.start().size(); ++piece)
            pieces_[piece] = rules.grid().cell(rules.start()[piece]);
        pieces_[destination] = level.destination;
    }

    [[nodiscard]] std::shared_ptr<Draft> clone() const override { return std::make_shared<SnowmanDraft>(*this); }
    [[nodiscard]] QRectF bounds() const override { return snow::bounds_of(Terrain(walls_)); }

    void paint_scenery(Canvas& canvas) const override {
        snow::paint_field(canvas, Terrain(walls_));
        if (pieces_[destination]) canvas.stamp(100, corner_of(*pieces_[destination]), snow::paint_destination);
    }

    void paint_pieces(Canvas& canvas, const Frame& /*frame*/) const override {
        const std::vector<std::string> board = letters();
        for (const Cell cell : find_letters(board, "?bmsABCG")) {
            const Scoped scoped(canvas, corner_of(cell));
            if (letter_at(board, cell) == '?') snow::paint_robot(canvas);
            snow::paint_pile(canvas, pile_on(cell));
        }
    }

    [[nodiscard]] std::vector<Property> properties() const override { return size_properties(walls_); }

    void set_property(std::size_t index, int value) override {
        resize_board(walls_, index, value);
        remove_pieces(
            [&](std::size_t, Cell cell) { return !contains(walls_, cell) || letter_at(walls_, cell) == '#'; });
    }

    /// In the order of pieces_, and then the two that paint.
    [[nodiscard]] std::vector<Tool> tools() const override {
        const auto ball = [](unsigned pile) { return [pile](Canvas& canvas) { snow::paint_pile(canvas, pile); }; };
        const QString stacks = tr("Click to move the ball there. On another ball, it joins the stack.");
        return {
            {tr("Robot"), tr("Click to move the robot there."), [](Canvas& canvas) { snow::paint_robot(canvas); },
             false},
            {tr("Big ball"), stacks, ball(1), false},
            {tr("Medium ball"), stacks, ball(2), false},
            {tr("Small ball"), stacks, ball(4), false},
            {tr("Destination"), tr("Click where the snowman is to stand."), snow::paint_destination, false},
            {tr("Tree"), tr("Click or drag to plant trees."), [](Canvas& canvas) { snow::paint_pine(canvas, 0, 0); }},
            {tr("Snow"), tr("Click or drag to clear cells."),
             [](Canvas& canvas) { snow::paint_field(canvas, Terrain({" "})); }},
        };
    }

    bool use_tool(std::size_t tool, QPointF /*from*/, QPointF to) override {
        const Cell cell = cell_under(to);
        if (!contains(walls_, cell)) return false;
        const auto before = std::pair(walls_, pieces_);
        letter_at(walls_, cell) = tool == tree ? '#' : ' ';
        remove_pieces([&](std::size_t piece, Cell at) {
            const bool clash =
                piece != destination && tool != destination && (piece == snowman::robot) != (tool == snowman::robot);
            return at == cell && (tool >= tree || clash);
        });
        if (tool < tree) pieces_[tool] = cell;
        return before != std::pair(walls_, pieces_);
    }

    [[nodiscard]] model::PuzzlePtr build() const override {
        if (!pieces_[destination]) throw model::BadLevel(tr("the board has no destination").toStdString());
        return std::make_shared<snowman::Puzzle>(snowman::Level{letters(), pieces_[destination]});
    }

private:
    static constexpr std::size_t destination = 4;
    static constexpr std::size_t tree = 5;

    template <class Test>
    void remove_pieces(Test test) {
        for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
            if (pieces_[piece] && test(piece, *pieces_[piece])) pieces_[piece].reset();
        }
    }

    [[nodiscard]] unsigned pile_on(Cell cell) const {
        unsigned pile = 0;
        for (const snowman::Piece ball : snowman::balls)
            pile |= pieces_[ball] == cell ? 1U << (ball - snowman::big) : 0U;
        return pile;
    }

    [[nodiscard]] std::vector<std::string> letters() const {
        std::vector<std::string> board = walls_;
        for (std::size_t piece = 0; piece < destination; ++piece) {
            if (const std::optional<Cell> cell = pieces_[piece]) {
                letter_at(board, *cell) = piece == snowman::robot ? '?' : snowman::pile_letters[pile_on(*cell)];
            }
        }
        return board;
    }

    std::vector<std::string> walls_;
    std::array<std::optional<Cell>, 5> pieces_;  ///< By snowman::Piece, and then the destination.
};

}  // namespace puzzlescope::ui
