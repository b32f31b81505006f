#include "ui/charts/chart.h"

#include <QMouseEvent>

#include "ui/charts/marker.h"
#include "ui/theme/text_size.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

constexpr double margin = 12;
constexpr double key_indent = 15;
constexpr double names_share = 0.55;  // Of the width, for the names beside bars.

}  // namespace

Chart::Chart(QString title, Axis x, Axis y, QWidget* parent)
    : QWidget(parent), x_(std::move(x)), y_(std::move(y)), title_(std::move(title)) {
    setAccessibleName(title_);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Chart::set_placeholder(const QString& text) {
    placeholder_ = text;
    update();
}

QPointF Chart::Plot::place(double x_value, double y_value) const {
    return {area.left() + x.share_of(x_value) * area.width(), area.bottom() - y.share_of(y_value) * area.height()};
}

QSize Chart::minimumSizeHint() const {
    constexpr double widest = 480;  // Past this, a name is a whole path, and the window has no such room.
    const QFontMetricsF metrics(small_font());
    double width = std::max(220.0, fontMetrics().horizontalAdvance(title_) * 1.15 + 2 * margin);
    for (const Key& key : legend_)
        width = std::max(width, metrics.horizontalAdvance(key.name) + key_indent + 2 * margin);
    for (const QString& name : y_.names) width = std::max(width, (metrics.horizontalAdvance(name) + 2) / names_share);
    width = std::min(width, widest);
    const std::vector<QPointF> keys = lay_out_legend({width, 0});
    const double bars = static_cast<double>(y_.names.size()) * metrics.height();
    return QSizeF(width, std::max(160.0, (keys.empty() ? 25 : keys.back().y()) + std::max(bars + 55, 115.0))).toSize();
}

QFont Chart::small_font() const {
    return smaller(font());
}

std::vector<QPointF> Chart::lay_out_legend(QSizeF size) const {
    const QFontMetricsF metrics(small_font());
    std::vector<QPointF> corners;
    QPointF next(margin, margin + fontMetrics().height() + 1);
    for (const Key& key : legend_) {
        const double width = key_indent + metrics.horizontalAdvance(key.name);
        if (next.x() > margin && next.x() + width > size.width() - margin) next = {margin, next.y() + metrics.height()};
        corners.push_back(next);
        next.rx() += width + 10;
    }
    return corners;
}

Chart::Plot Chart::lay_out(QSizeF size) const {
    const QFontMetricsF metrics(small_font());
    const double line = metrics.height();
    const std::vector<QPointF> keys = lay_out_legend(size);
    const double top = (keys.empty() ? margin + fontMetrics().height() : keys.back().y() + line) + line * 0.7;
    const double bottom = size.height() - 2 * line - margin;
    Plot plot{{}, {}, y_.rounded(static_cast<int>((bottom - top) / (line * 2.2)) + 1)};
    double widest = 0;
    for (Axis::Tick& tick : plot.y.ticks) {
        tick.label = metrics.elidedText(tick.label, Qt::ElideMiddle, size.width() * names_share);
        widest = std::max(widest, metrics.horizontalAdvance(tick.label));
    }
    const double left = margin + (y_.title.isEmpty() ? 0 : line + 2) + widest + 6;
    plot.x = x_.rounded(static_cast<int>((size.width() - 2 * margin - left) / (line * 3.4)) + 1);
    const double right = size.width() - margin - metrics.horizontalAdvance(plot.x.ticks.back().label) / 2;
    plot.area = QRectF(QPointF(left, top), QPointF(right, bottom));
    return plot;
}

void Chart::paint(QPainter& painter, QSizeF size) const {
    const QRectF whole(QPointF(), size);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().border);
    painter.setBrush(theme().panel);
    painter.drawRoundedRect(whole.adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);

    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    painter.setPen(theme().text);
    painter.drawText(whole.adjusted(margin, margin - 3, 0, 0),
                     QFontMetricsF(bold).elidedText(title_, Qt::ElideRight, size.width() - 2 * margin));
    if (is_empty()) {
        painter.setFont(font());
        painter.setPen(theme().muted);
        painter.drawText(whole.adjusted(24, 24, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
        return;
    }
    painter.setFont(small_font());
    const double line = QFontMetricsF(small_font()).height();
    const std::vector<QPointF> keys = lay_out_legend(size);
    for (std::size_t i = 0; i < keys.size(); ++i) {
        paint_marker(painter, legend_[i].series, keys[i] + QPointF(5, line / 2), 4);
        painter.drawText(QRectF(keys[i] + QPointF(key_indent, 0), size), legend_[i].name);
    }
    const Plot plot = lay_out(size);
    paint_axes(painter, plot);
    paint_data(painter, plot);
}

void Chart::paint_axes(QPainter& painter, const Plot& plot) const {
    const QRectF& area = plot.area;
    const double line = QFontMetricsF(small_font()).height();
    const bool named = plot.y.scale == Axis::Scale::names;
    const QPen grid(theme().border, 0.7);
    for (const Axis::Tick& tick : plot.x.ticks) {
        const double x = std::round(plot.place(tick.value, 0).x()) + 0.5;
        painter.setPen(grid);
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
        painter.setPen(theme().muted);
        painter.drawText(QRectF(x - 50, area.bottom() + 3, 100, line), Qt::AlignCenter, tick.label);
    }
    for (const Axis::Tick& tick : plot.y.ticks) {
        const double y = std::round(plot.place(0, tick.value).y()) + 0.5;
        painter.setPen(grid);
        if (!named) painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y));
        painter.setPen(named ? theme().text : theme().muted);
        painter.drawText(QRectF(0, y - line, area.left() - 6, 2 * line), Qt::AlignRight | Qt::AlignVCenter, tick.label);
    }
    constexpr int centred = static_cast<int>(Qt::AlignCenter) | Qt::TextDontClip;
    painter.setPen(theme().muted);
    painter.drawText(QRectF(area.left(), area.bottom() + line + 4, area.width(), line), centred, plot.x.title);
    painter.save();
    painter.translate(margin - 2, area.bottom());
    painter.rotate(-90);
    painter.drawText(QRectF(0, 0, area.height(), line), centred, plot.y.title);
    painter.restore();
}

void Chart::paint_hover(QPainter& painter, const Hover& hover) const {
    QRectF box(QPointF(), QFontMetricsF(small_font()).size(0, hover.text) + QSizeF(14, 8));
    box.moveBottomLeft(hover.anchor + QPointF(8, -8));
    if (box.right() > width() - 2) box.moveLeft(std::max(2.0, hover.anchor.x() - 8 - box.width()));
    if (box.top() < 2) box.moveTop(2);
    painter.setPen(QPen(theme().text, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(hover.anchor, 5, 5);
    painter.setBrush(theme().text);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(theme().panel);
    painter.setFont(small_font());
    painter.drawText(box.adjusted(7, 4, 0, 0), hover.text);
}

void Chart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter, size());
    if (!mouse_ || is_empty()) return;
    if (const std::optional<Hover> hover = hover_at(*mouse_, lay_out(size()))) paint_hover(painter, *hover);
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    mouse_ = event->position();
    update();
}

void Chart::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    update();
}

QString Chart::value_at(QPointF point) const {
    return is_empty() ? QString() : hover_at(point, lay_out(size())).value_or(Hover()).text;
}

QImage Chart::picture() const {
    constexpr QSize size(640, 400);
    QImage image(size * 2, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(2);
    image.setDotsPerMeterX(qRound(logicalDpiX() / 0.0254));
    image.setDotsPerMeterY(qRound(logicalDpiY() / 0.0254));
    image.fill(Qt::transparent);
    QPainter painter(&image);
    paint(painter, size);
    return image;
}

}  // namespace puzzlescope::ui
