// The window's small icons, drawn in the theme's colours at whatever size is asked for.
#pragma once

#include <cstdint>

#include <QIcon>

class QPainter;

namespace puzzlescope::ui {

enum class Glyph : std::uint8_t {
    play,
    pause,
    stop,
    back,
    forward,
    first,
    last,
    collapsed,
    expanded,
    tick,
    bulb,
    close
};

QIcon icon(Glyph glyph);
/// For a button with the "primary" role.
QIcon icon_on_accent(Glyph glyph);

void paint_glyph(QPainter& painter, Glyph glyph, const QRectF& box, const QColor& colour);

}  // namespace puzzlescope::ui
