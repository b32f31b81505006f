// The colour and shape that stand for one series wherever it appears, so that colour alone never has to tell.
#pragma once

#include <QIcon>
#include <QPainter>

namespace puzzlescope::ui {

/// The series that others are measured against: a dashed line in the text's colour.
inline constexpr int reference_series = -1;

QColor series_colour(int series);
void paint_marker(QPainter& painter, int series, QPointF centre, double radius);
/// Takes the theme's colours each time that it is painted.
QIcon marker_icon(int series);

}  // namespace puzzlescope::ui
