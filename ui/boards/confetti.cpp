#include "ui/boards/confetti.h"

#include <array>

#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

void paint_confetti(Canvas& canvas, QPointF origin, double time, double reach) {
    constexpr std::array<QRgb, 6> colours{0xffc629, 0xf0545c, 0x4f9cf5, 0x3cc78a, 0xb07cf0, 0xff8f3c};
    constexpr double scraps_per_cell = 18;
    constexpr double fan = 2.5;  // In radians, about straight up.
    if (time <= 0 || time >= 1) return;

    // The air stops the throw in the first third of the time, and then the scraps drift down.
    const double thrown = 1 - std::exp(-8 * time);
    const double fallen = 0.75 * time * time;
    const double size = std::max(0.07, canvas.cells_for(2)) * (1 - timing::eased_part(time, 0.7, 1));
    const Upright upright(canvas, QRectF(origin, QSizeF(0, 0)));
    const int scraps = qRound(scraps_per_cell * reach);
    for (int scrap = 0; scrap < scraps; ++scrap) {
        const auto chance = [&](unsigned salt) { return scatter({scrap, qRound(origin.x() + 7 * origin.y())}, salt); };
        const double angle = ((scrap + chance(1)) / scraps - 0.5) * fan;
        const QPointF flight = QPointF(std::sin(angle), -std::cos(angle)) * (0.35 + 0.65 * chance(2)) * thrown;
        const QPointF drift(0.04 * time * timing::swing(time + chance(3), 2), fallen * (0.6 + 0.6 * chance(4)));
        const QPointF centre = (flight + drift) * reach;

        const double spin = 6 * chance(5) + 14 * time * (chance(6) - 0.5);
        const double flutter = 0.2 + 0.5 * std::abs(timing::swing(time + chance(7), 2));
        const QPointF along = QPointF(std::cos(spin), std::sin(spin)) * size;
        const QPointF across = QPointF(-along.y(), along.x()) * flutter;
        canvas.polygon(
            {centre + along + across, centre + along - across, centre - along - across, centre - along + across},
            QColor(colours[static_cast<std::size_t>(scrap) % colours.size()]));
    }
}

void paint_glint(Canvas& canvas, QPointF centre, double radius) {
    if (radius <= 0) return;
    QPainterPath glint(centre + step_of(Direction::left) * radius);
    for (const Direction point : directions) glint.quadTo(centre, centre + step_of(point) * radius);
    const QColor gold = theme().pick(0xf2a900, 0xffd54a);
    canvas.shape(glint, gold, stroke(gold, radius * 0.16));
}

}  // namespace puzzlescope::ui
