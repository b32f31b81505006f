// Paints piles of nodes as swarms of dots. There are thousands in every frame, so it writes the pixels itself.
#pragma once

#include <QImage>

#include "ui/compare/node_piles.h"

namespace puzzlescope::ui {

class Swarm {
public:
    /// About as many as a picture has room for.
    static constexpr double most_dots = 1500;

    /// `area` is where the axes are in the image, in its pixels.
    Swarm(QImage& image, const QRectF& area);

    /// A pile has a dot for each so many of its nodes, in a disc around its place.
    void paint(const NodePiles& piles, double nodes_per_dot, const QColor& live, const QColor& dead);

private:
    void paint_dot(QPointF centre, QRgb colour, double opacity);

    QImage& image_;
    QRectF area_;
    int side_;                ///< Of a dot, in pixels.
    std::vector<int> cover_;  ///< How much of each of those pixels the dot covers, out of 256.
};

}  // namespace puzzlescope::ui
