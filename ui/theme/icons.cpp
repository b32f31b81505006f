#include "ui/theme/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace puzzlescope::ui {
namespace {

class PaintingEngine final : public QIconEngine {
public:
    explicit PaintingEngine(IconPainting painting) : painting_(std::move(painting)) {}

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State /*state*/) override {
        painting_(*painter, box, mode);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new PaintingEngine(painting_); }

private:
    IconPainting painting_;
};

QIcon glyph_icon(Glyph glyph, QPalette::ColorRole role) {
    return painted_icon([glyph, role](QPainter& painter, const QRect& box, QIcon::Mode mode) {
        const QPalette palette = QApplication::palette();
        paint_glyph(painter, glyph, box,
                    mode == QIcon::Disabled ? palette.color(QPalette::Disabled, QPalette::Text) : palette.color(role));
    });
}

/// On a grid of 16 by 16.
void draw(QPainter& painter, Glyph glyph) {
    const auto line = [&](const QList<QPointF>& points) { painter.drawPolyline(QPolygonF(points)); };
    const auto solid = [&](const QList<QPointF>& points) { painter.drawPolygon(QPolygonF(points)); };
    switch (glyph) {
        case Glyph::play: return solid({{5, 3}, {13, 8}, {5, 13}});
        case Glyph::pause: painter.drawRect(QRectF(4.5, 3.5, 1.5, 9)); return painter.drawRect(QRectF(10, 3.5, 1.5, 9));
        case Glyph::stop: return painter.drawRect(QRectF(4, 4, 8, 8));
        case Glyph::back: return line({{10, 3.5}, {5.5, 8}, {10, 12.5}});
        case Glyph::forward: return line({{6, 3.5}, {10.5, 8}, {6, 12.5}});
        case Glyph::first: line({{4, 3.5}, {4, 12.5}}); return line({{12, 3.5}, {7.5, 8}, {12, 12.5}});
        case Glyph::last: line({{12, 3.5}, {12, 12.5}}); return line({{4, 3.5}, {8.5, 8}, {4, 12.5}});
        case Glyph::collapsed: return line({{6.5, 4.5}, {10, 8}, {6.5, 11.5}});
        case Glyph::expanded: return line({{4.5, 6.5}, {8, 10}, {11.5, 6.5}});
        case Glyph::tick: return line({{3, 8.5}, {6.5, 12}, {13, 4.5}});
        case Glyph::bulb:
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(QPointF(8, 6), 4, 4);
            line({{6.5, 12}, {9.5, 12}});
            return line({{7.2, 14.5}, {8.8, 14.5}});
        case Glyph::magnifier:
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(QPointF(7, 7), 3.8, 3.8);
            return line({{10, 10}, {13, 13}});
        case Glyph::close: line({{4.5, 4.5}, {11.5, 11.5}}); return line({{4.5, 11.5}, {11.5, 4.5}});
    }
}

}  // namespace

QIcon painted_icon(IconPainting painting) {
    return QIcon(new PaintingEngine(std::move(painting)));
}

QIcon icon(Glyph glyph) {
    return glyph_icon(glyph, QPalette::Text);
}

QIcon icon_on_accent(Glyph glyph) {
    return glyph_icon(glyph, QPalette::HighlightedText);
}

void paint_glyph(QPainter& painter, Glyph glyph, const QRectF& box, const QColor& colour) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.topLeft());
    painter.scale(box.width() / 16, box.height() / 16);
    painter.setPen(QPen(colour, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(colour);
    draw(painter, glyph);
    painter.restore();
}

}  // namespace puzzlescope::ui
