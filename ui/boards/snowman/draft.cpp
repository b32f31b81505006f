#include "ui/boards/snowman/draft.h"

#include "core/model/errors.h"
#include "ui/boards/letter_board.h"
#include "ui/boards/snowman/art.h"

namespace puzzlescope::ui {

SnowmanDraft::SnowmanDraft()
    : SnowmanDraft({{"########", "#      #", "#? b   #", "#  m X #", "#  s   #", "#      #", "########"}, Cell{5, 3}}) {
}

SnowmanDraft::SnowmanDraft(const snowman::Level& level) : walls_(walls_only(squared_off(level.board))) {
    const snowman::Rules rules(level);
    for (std::size_t piece = 0; piece < rules.start().size(); ++piece)
        pieces_[piece] = rules.grid().cell(rules.start()[piece]);
    pieces_[destination] = level.destination;
}

std::shared_ptr<Draft> SnowmanDraft::clone() const {
    return std::make_shared<SnowmanDraft>(*this);
}

QRectF SnowmanDraft::bounds() const {
    return snow::bounds_of(Terrain(walls_));
}

void SnowmanDraft::paint_scenery(Canvas& canvas) const {
    snow::paint_field(canvas, Terrain(walls_));
    if (pieces_[destination]) canvas.stamp(100, corner_of(*pieces_[destination]), snow::paint_destination);
}

void SnowmanDraft::paint_pieces(Canvas& canvas, const Frame& /*frame*/) const {
    const std::vector<std::string> board = letters();
    for (const Cell cell : find_letters(board, "?bmsABCG")) {
        const Scoped scoped(canvas, corner_of(cell));
        if (letter_at(board, cell) == '?') snow::paint_robot(canvas);
        snow::paint_pile(canvas, pile_on(cell));
    }
}

std::vector<Property> SnowmanDraft::properties() const {
    return size_properties(walls_);
}

void SnowmanDraft::set_property(std::size_t index, int value) {
    resize_board(walls_, index, value);
    remove_pieces([&](std::size_t, Cell cell) { return !contains(walls_, cell) || letter_at(walls_, cell) == '#'; });
}

/// In the order of pieces_, and then the two that paint.
std::vector<Tool> SnowmanDraft::tools() const {
    const auto ball = [](unsigned pile) { return [pile](Canvas& canvas) { snow::paint_pile(canvas, pile); }; };
    const QString stacks = tr("Click to move the ball there. On another ball, it joins the stack.");
    return {
        {tr("Robot"), tr("Click to move the robot there."), [](Canvas& canvas) { snow::paint_robot(canvas); }, false},
        {tr("Big ball"), stacks, ball(1), false},
        {tr("Medium ball"), stacks, ball(2), false},
        {tr("Small ball"), stacks, ball(4), false},
        {tr("Destination"), tr("Click where the snowman is to stand."), snow::paint_destination, false},
        {tr("Tree"), tr("Click or drag to plant trees."), [](Canvas& canvas) { snow::paint_pine(canvas, 0, 0); }},
        {tr("Snow"), tr("Click or drag to clear cells."),
         [](Canvas& canvas) { snow::paint_field(canvas, Terrain({" "})); }},
    };
}

bool SnowmanDraft::use_tool(std::size_t tool, QPointF /*from*/, QPointF to) {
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

void SnowmanDraft::rearrange(const Rearrangement& change) {
    walls_ = change.of(walls_);
    for (std::optional<Cell>& piece : pieces_) {
        if (piece) piece = change.of(*piece);
    }
}

model::PuzzlePtr SnowmanDraft::build() const {
    if (!pieces_[destination]) throw model::BadLevel(tr("the board has no destination").toStdString());
    return std::make_shared<snowman::Puzzle>(snowman::Level{letters(), pieces_[destination]});
}

void SnowmanDraft::remove_pieces(const std::function<bool(std::size_t piece, Cell at)>& test) {
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
        if (pieces_[piece] && test(piece, *pieces_[piece])) pieces_[piece].reset();
    }
}

unsigned SnowmanDraft::pile_on(Cell cell) const {
    unsigned pile = 0;
    for (const snowman::Piece ball : snowman::balls) pile |= pieces_[ball] == cell ? 1U << (ball - snowman::big) : 0U;
    return pile;
}

std::vector<std::string> SnowmanDraft::letters() const {
    std::vector<std::string> board = walls_;
    for (std::size_t piece = 0; piece < destination; ++piece) {
        if (const std::optional<Cell> cell = pieces_[piece]) {
            letter_at(board, *cell) = piece == snowman::robot ? '?' : snowman::pile_letters[pile_on(*cell)];
        }
    }
    return board;
}

}  // namespace puzzlescope::ui
