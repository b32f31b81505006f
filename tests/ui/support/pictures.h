// Measures of what is painted.
#pragma once

#include <algorithm>
#include <cmath>

#include "ui/boards/board_view.h"

namespace puzzlescope::test {

/// `point` is in the board's coordinates.
inline QColor colour_at(ui::BoardView& board, QPointF point) {
    return board.grab({board.transform().map(point).toPoint(), QSize(1, 1)}).toImage().pixelColor(0, 0);
}

/// The share of the pixels that differ by more than rounding.
inline double difference(const QImage& one, const QImage& other) {
    if (one.size() != other.size()) return 1;
    int count = 0;
    for (int y = 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) count += std::abs(qGray(one.pixel(x, y)) - qGray(other.pixel(x, y))) > 12;
    }
    return 1.0 * count / (one.width() * one.height());
}

/// The ratio that the Web Content Accessibility Guidelines define, from 1 to 21.
inline double contrast(const QColor& one, const QColor& other) {
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    const auto light = [&](const QColor& colour) {
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF()) +
               0.05;
    };
    return std::max(light(one), light(other)) / std::min(light(one), light(other));
}

}  // namespace puzzlescope::test
