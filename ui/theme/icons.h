// The window's small icons, drawn in the theme's colours at whatever size is asked for.
#pragma once

#include <cstdint>
#include <functional>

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
    magnifier,
    close
};

using IconPainting = std::function<void(QPainter& painter, const QRect& box, QIcon::Mode mode)>;

/// An icon that is painted afresh each time that it is shown, and so follows the theme and the pixel ratio.
QIcon painted_icon(IconPainting painting);

QIcon icon(Glyph glyph);
/// For a button with the "primary" role.
QIcon icon_on_accent(Glyph glyph);

void paint_glyph(QPainter& painter, Glyph glyph, const QRectF& box, const QColor& colour);

}  // namespace puzzlescope::ui
