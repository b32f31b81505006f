#include "ui/theme/theme.h"

#include <array>
#include <atomic>

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QToolTip>

#include "ui/theme/text_size.h"

namespace puzzlescope::ui {
namespace {

/// Thumbnails are painted on workers, which read this too.
std::atomic<bool> theme_is_dark = false;

/// Fusion, but a list that passes under the mouse while a page scrolls does not change its choice, and the focus on a
/// primary button is a ring in the colour of its text. A style sheet can put such a ring only tight round the text.
class Style final : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_ComboBox_AllowWheelScrolling ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const bool is_primary =
            element == PE_FrameFocusRect && widget != nullptr && widget->property("role") == "primary";
        if (!is_primary) return QProxyStyle::drawPrimitive(element, option, painter, widget);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(QApplication::palette().highlightedText(), 2));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(widget->rect().adjusted(3, 3, -3, -3), 3.5, 3.5);
        painter->restore();
    }
};

QPalette palette_of(const Theme& colours) {
    QPalette palette(colours.panel, colours.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, mix(colours.muted, colours.panel, 0.4));
    }
    palette.setColor(QPalette::Base, colours.panel);
    palette.setColor(QPalette::AlternateBase, mix(colours.panel, colours.window, 0.6));
    palette.setColor(QPalette::Button, mix(colours.panel, colours.border, colours.dark ? 0.6 : 0.1));
    palette.setColor(QPalette::ToolTipBase, colours.panel);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Mid, colours.border);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.pick(0xffffff, 0x0d1522));
    palette.setColor(QPalette::Link, colours.accent);
    return palette;
}

QString style_sheet_of(const Theme& colours) {
    QFile file(":/resources/style.qss");
    QString sheet = file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::array<std::pair<const char*, QColor>, 12> names{{
        {"@window", colours.window},
        {"@panel", colours.panel},
        {"@border", colours.border},
        {"@text", colours.text},
        {"@muted", colours.muted},
        {"@accent", colours.accent},
        {"@good", colours.good},
        {"@bad", colours.bad},
        {"@hover", mix(colours.panel, colours.accent, 0.13)},
        {"@pressed", mix(colours.accent, colours.text, 0.25)},
        {"@on-accent", colours.pick(0xffffff, 0x0d1522)},
        {"@faint", mix(colours.muted, colours.panel, 0.4)},
    }};
    for (const auto& [name, colour] : names) sheet.replace(name, colour.name());
    sheet.replace("@title-size", QString::number(15.0 * text_size() / 100) + "pt");
    sheet.replace("@heading-size", QString::number(11.0 * text_size() / 100) + "pt");
    return sheet;
}

}  // namespace

QColor Theme::series(std::size_t index) const {
    constexpr std::array<QRgb, 8> on_light{0x2468d6, 0xe07b00, 0x0f9470, 0xc7459b,
                                           0x7a5bd0, 0x8c6d1f, 0x1d9cc4, 0xc93a3f};
    constexpr std::array<QRgb, 8> on_dark{0x5b9cf5, 0xf5a142, 0x3cc79e, 0xe87cc3,
                                          0xa78cf0, 0xd4bc5e, 0x62cbea, 0xf2777a};
    return pick(on_light[index % on_light.size()], on_dark[index % on_dark.size()]);
}

const Theme& theme() {
    static const Theme light{false, 0xf3f5f8, 0xffffff, 0xd9dee6, 0x1c2430, 0x626d7e, 0x2468d6, 0x18834f, 0xc93a3f};
    static const Theme dark{true, 0x171b22, 0x20252e, 0x343b48, 0xe6e9ef, 0x98a2b3, 0x5b9cf5, 0x4cc38a, 0xf2777a};
    return theme_is_dark ? dark : light;
}

void apply_theme(ThemeChoice choice) {
    // Qt 6.4 cannot be asked for the desktop's colour scheme, so it is judged once, from the palette that we start
    // with.
    static const bool system_is_dark = [] {
        const QPalette palette = QApplication::palette();
        QApplication::setStyle(new Style);
        return palette.window().color().lightness() < palette.windowText().color().lightness();
    }();
    theme_is_dark = choice == ThemeChoice::system ? system_is_dark : choice == ThemeChoice::dark;
    QPixmapCache::clear();
    QApplication::setPalette(palette_of(theme()));
    QToolTip::setPalette(palette_of(theme()));
    apply_style_sheet();
}

void apply_style_sheet() {
    qApp->setStyleSheet(style_sheet_of(theme()));
}

QColor mix(const QColor& from, const QColor& to, double amount) {
    const auto blend = [&](int a, int b) { return qRound(a + (b - a) * amount); };
    return {blend(from.red(), to.red()), blend(from.green(), to.green()), blend(from.blue(), to.blue())};
}

QColor with_alpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(std::clamp(alpha, 0.0, 1.0)));
    return colour;
}

}  // namespace puzzlescope::ui
