#include "ui/boards/tiles/art.h"

#include "ui/theme/theme.h"

namespace puzzlescope::ui::tray {

void paint_tray(Canvas& canvas, int width, int height) {
    const QRectF well = QRect(0, 0, width, height);
    const QColor frame = theme().pick(0xc3ccda, 0x3a4354);
    canvas.box(inset(well, -0.2).translated(0, 0.05), 0.28, frame.darker(130));
    canvas.box(inset(well, -0.2), 0.28, frame);
    canvas.box(inset(well, -0.05), 0.16, theme().pick(0x8794a9, 0x12161c));
}

void paint_tile(Canvas& canvas, int number, double row, bool home) {
    const QColor teal(0x14968a);
    const QColor hue = row < 0.5 ? mix(0x3b6fd9, teal, row * 2) : mix(teal, 0xd9822b, row * 2 - 1);
    const QColor face = home ? hue : mix(theme().pick(0xffffff, 0x48526a), hue, theme().dark ? 0.28 : 0.17);
    const QRectF top(0.035, 0.03, 0.93, 0.89);
    canvas.box(top.translated(0, 0.05), 0.13, home ? face.darker(140) : mix(face, hue, 0.5).darker(120));
    canvas.box(top, 0.13, shaded(top, face.lighter(108), face));
    const QColor ink = home || theme().dark ? QColor(Qt::white) : hue.darker(175);
    canvas.text(top.center(), QString::number(number), number < 100 ? 0.42 : 0.33, ink);
}

void paint_arrangement(Canvas& canvas, int width, const std::vector<int>& tiles, const std::vector<int>& goal) {
    const int height = static_cast<int>(tiles.size()) / width;
    paint_tray(canvas, width, height);
    for (int at = 0; at < std::ssize(tiles); ++at) {
        const int tile = tiles[static_cast<std::size_t>(at)];
        const auto home = static_cast<int>(std::ranges::find(goal, tile) - goal.begin());
        const int home_row = home / width;
        const Scoped scoped(canvas, corner_of({at % width, at / width}));
        if (tile != 0) paint_tile(canvas, tile, home_row / (height - 1.0), home == at);
    }
}

}  // namespace puzzlescope::ui::tray
