// The window's colours, light or dark. Read theme() at paint time: a change of theme repaints everything.
#pragma once

#include <cstdint>

#include <QColor>

namespace puzzlescope::ui {

struct Theme {
    bool dark = false;
    QColor window;  ///< Behind the board.
    QColor panel;   ///< Side panels and cards.
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor good;
    QColor bad;

    /// Colours that stay apart for the common kinds of colour blindness. They repeat after eight.
    [[nodiscard]] QColor series(std::size_t index) const;
    /// One of two colours, given as 0xRRGGBB.
    [[nodiscard]] QColor pick(QRgb light_colour, QRgb dark_colour) const { return {dark ? dark_colour : light_colour}; }
};

const Theme& theme();

enum class ThemeChoice : std::uint8_t { system, light, dark };

/// Sets the application's style, palette and style sheet. Widgets opt into a look by their "role" property; see
/// resources/style.qss.
void apply_theme(ThemeChoice choice);
/// Sets the style sheet again, for another size of text.
void apply_style_sheet();

/// `amount` of the way from one colour to the other.
QColor mix(const QColor& from, const QColor& to, double amount);
QColor with_alpha(QColor colour, double alpha);

}  // namespace puzzlescope::ui
