#include "ui/compare/swarm.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace puzzlescope::ui {
namespace {

/// Where a pile's dots go, in units of a dot's size. They wind outwards like a sunflower's seeds, so that a pile grows
/// without any dot having to move, and its area shows its count.
const std::vector<QPointF>& seed_places() {
    static const std::vector<QPointF> places = [] {
        constexpr double spacing = 0.62;  // Neighbours just touch.
        constexpr double golden_angle = 2 * std::numbers::pi / (std::numbers::phi * std::numbers::phi);
        std::vector<QPointF> all;
        for (int seed = 0; seed <= Swarm::most_dots; ++seed) {
            const double radius = spacing * std::sqrt(seed);
            all.emplace_back(radius * std::cos(seed * golden_angle), radius * std::sin(seed * golden_angle));
        }
        return all;
    }();
    return places;
}

double fraction_of(double number) {
    return number - std::floor(number);
}

int dot_side(const QRectF& area) {
    constexpr double share_covered = 0.75;  // Of the area, if no two dots overlapped.
    const double side = std::sqrt(area.width() * area.height() * share_covered / Swarm::most_dots);
    return std::max(2, static_cast<int>(std::lround(side)));
}

}  // namespace

Swarm::Swarm(QImage& image, const QRectF& area) : image_(image), area_(area), side_(dot_side(area)) {
    PUZZLESCOPE_ASSERT(image.format() == QImage::Format_RGB32, "dots are blended into opaque pixels");
    const double radius = side_ / 2.0;
    for (int y = 0; y < side_; ++y) {
        for (int x = 0; x < side_; ++x) {
            const double inside = radius + 0.5 - std::hypot(x + 0.5 - radius, y + 0.5 - radius);
            cover_.push_back(static_cast<int>(256 * std::clamp(inside, 0.0, 1.0)));
        }
    }
}

void Swarm::paint(const NodePiles& piles, double nodes_per_dot, const QColor& live, const QColor& dead) {
    constexpr double full = 0.8;       // Dots that overlap show through each other.
    constexpr double faintest = 0.55;  // For a pile with far less than a dot's worth.
    const std::vector<QPointF>& places = seed_places();

    for (int row = 0; row <= piles.last_row(); ++row) {
        for (int column = 0; column <= piles.last_column(); ++column) {
            const NodePiles::Pile& pile = piles.at(column, row);
            if (pile.nodes == 0) continue;
            const QPointF middle(area_.left() + area_.width() * column / piles.last_column(),
                                 area_.bottom() - area_.height() * row / piles.last_row());
            const double dots = std::min(static_cast<double>(pile.nodes) / nodes_per_dot, most_dots);
            const double dead_share = static_cast<double>(pile.dead_ends) / static_cast<double>(pile.nodes);

            // Multiples of an irrational number spread evenly, so any run of dots has the right share of dead ends.
            double lot = fraction_of(column * std::numbers::sqrt3 + row * std::numbers::pi);
            for (std::size_t dot = 0; static_cast<double>(dot) < dots; ++dot) {
                lot = fraction_of(lot + std::numbers::sqrt2);
                const double wholeness = std::min(1.0, dots - static_cast<double>(dot));
                const double opacity = std::max(full * wholeness, dot == 0 ? faintest : 0);
                paint_dot(middle + places[dot] * side_, (lot < dead_share ? dead : live).rgb(), opacity);
            }
        }
    }
}

void Swarm::paint_dot(QPointF centre, QRgb colour, double opacity) {
    const QPoint corner = (centre - QPointF(side_, side_) / 2).toPoint();
    const QRect box = QRect(corner, QSize(side_, side_)) & image_.rect();
    const int strength = static_cast<int>(256 * opacity);
    for (int y = box.top(); y <= box.bottom(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(image_.scanLine(y));
        const int* cover = cover_.data() + (y - corner.y()) * side_;
        for (int x = box.left(); x <= box.right(); ++x) {
            const int amount = cover[x - corner.x()] * strength / 256;
            const auto blend = [amount](int under, int over) { return under + (over - under) * amount / 256; };
            line[x] = qRgb(blend(qRed(line[x]), qRed(colour)), blend(qGreen(line[x]), qGreen(colour)),
                           blend(qBlue(line[x]), qBlue(colour)));
        }
    }
}

}  // namespace puzzlescope::ui
