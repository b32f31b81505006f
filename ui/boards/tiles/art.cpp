#include "ui/boards/tiles/art.h"

#include "ui/boards/confetti.h"
#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::tray {
namespace {

constexpr QRectF tile_top(0.035, 0.03, 0.93, 0.89);
const QColor prize_gold(0xffc629);

/// From blue to orange by way of teal and green, as a straight mix of those two would be grey.
QColor hue_of_row(double row) {
    constexpr std::array<QRgb, 5> hues{0x3b6fd9, 0x2383bd, 0x14968a, 0x559f2c, 0xd9822b};
    const double place = row * (hues.size() - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(place), hues.size() - 2);
    return mix(hues[before], hues[before + 1], place - static_cast<double>(before));
}

void paint_slab(Canvas& canvas, const QColor& face, const QColor& side) {
    canvas.box(tile_top.translated(0, 0.05), 0.13, side);
    canvas.box(tile_top, 0.13, shaded(tile_top, face.lighter(108), face));
}

}  // namespace

void paint_tray(Canvas& canvas, int width, int height) {
    const QRectF well = QRect(0, 0, width, height);
    const QColor frame = theme().pick(0xc3ccda, 0x3a4354);
    canvas.box(inset(well, -0.2).translated(canvas.up() * -0.05), 0.28, frame.darker(130));
    canvas.box(inset(well, -0.2), 0.28, frame);
    canvas.box(inset(well, -0.05), 0.16, theme().pick(0x8794a9, 0x12161c));
}

void paint_tile(Canvas& canvas, int number, double row, bool home) {
    const QColor hue = hue_of_row(row);
    // A tile that is not home is pale in both themes, as a hue that is darkened turns to mud.
    const QColor face = home ? hue : mix(theme().pick(0xffffff, 0xe4e8ef), hue, 0.19);
    paint_slab(canvas, face, home ? face.darker(140) : mix(face, hue, 0.5).darker(120));
    const QColor ink = home ? QColor(Qt::white) : hue.darker(185);
    canvas.text(tile_top.center(), QString::number(number), number < 100 ? 0.42 : 0.33, ink);
}

void paint_tile_back(Canvas& canvas) {
    paint_slab(canvas, prize_gold, prize_gold.darker(135));
    canvas.shape(star(tile_top.center(), 0.27), Qt::white, stroke(Qt::white, 0.04));
}

void paint_prize(Canvas& canvas, double time) {
    if (time <= 0) return;
    const Scoped scoped(canvas, {0.5, 0.52});
    scoped->scale(timing::pop(time), timing::pop(time));
    paint_glint(canvas, {0.33, -0.33}, 0.085);
    paint_glint(canvas, {-0.35, 0.3}, 0.06);
    scoped->rotate(-144 * (1 - time) * (1 - time));
    canvas.shape(star({}, 0.32), shaded({0, -0.32, 1, 0.64}, prize_gold.lighter(130), prize_gold),
                 stroke(prize_gold.darker(112), 0.04));
}

void paint_arrangement(Canvas& canvas, int width, const std::vector<int>& tiles, const std::vector<int>& goal) {
    const int height = static_cast<int>(tiles.size()) / width;
    paint_tray(canvas, width, height);
    for (int at = 0; at < std::ssize(tiles); ++at) {
        const int tile = tiles[static_cast<std::size_t>(at)];
        const auto home = static_cast<int>(std::ranges::find(goal, tile) - goal.begin());
        const int home_row = home / width;
        const Upright upright(canvas, corner_of({at % width, at / width}));
        if (tile != 0) paint_tile(canvas, tile, home_row / (height - 1.0), home == at);
    }
}

}  // namespace puzzlescope::ui::tray
