#include "ui/compare/node_plot.h"

#include <QPainter>

#include "ui/compare/swarm.h"
#include "ui/theme/numbers.h"
#include "ui/theme/text_size.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

NodePlot::NodePlot() {
    setAccessibleName(tr("Expanded nodes by g and h"));
    setAttribute(Qt::WA_OpaquePaintEvent);
}

QColor NodePlot::live_colour() {
    return theme().accent;
}

QColor NodePlot::dead_colour() {
    return theme().pick(0xe0452b, 0xff7a5c);
}

void NodePlot::show_picture(Picture picture) {
    picture_ = std::move(picture);
    words_.clear();
    update();
}

void NodePlot::show_words(const QString& words) {
    picture_.reset();
    words_ = words;
    update();
}

void NodePlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(smaller(font()));
    if (!picture_) {
        painter.fillRect(rect(), theme().panel);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme().border, 1, Qt::DashLine));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 2.5, -0.5, -2.5), 6, 6);
        painter.setPen(theme().muted);
        painter.drawText(rect().adjusted(6, 0, -6, 0), static_cast<int>(Qt::AlignCenter) | Qt::TextWordWrap, words_);
        return;
    }
    // Piles on the axes reach beyond them, most of all those with h = 0.
    const double line = painter.fontMetrics().height();
    const double below = std::max(line, height() * 0.17);
    const QRectF area = QRectF(rect()).adjusted(line * 0.5, line * 1.3, -line * 0.7, -below);
    paint_dots(painter, area);
    paint_axes(painter, area);
}

void NodePlot::paint_dots(QPainter& painter, const QRectF& area) {
    const double ratio = devicePixelRatioF();
    if (dots_.size() != size() * ratio) dots_ = QImage(size() * ratio, QImage::Format_RGB32);
    dots_.setDevicePixelRatio(ratio);
    dots_.fill(theme().panel);
    Swarm swarm(dots_, QTransform::fromScale(ratio, ratio).mapRect(area));
    swarm.paint(picture_->piles, picture_->nodes_per_dot, live_colour(), dead_colour());
    painter.drawImage(0, 0, dots_);
}

void NodePlot::paint_axes(QPainter& painter, const QRectF& area) const {
    const NodePiles::Scale scale = picture_->piles.scale();
    constexpr int room_for_button = 22;
    const QRect frame = area.toRect();
    painter.setPen(with_alpha(theme().muted, 0.55));
    painter.drawLine(frame.topLeft(), frame.bottomLeft());
    painter.drawLine(frame.bottomLeft(), frame.bottomRight());

    const QString top = whole_text(scale.h) + (picture_->piles.overflows() ? "+" : "");
    const QString h_label =
        picture_->h_name.isEmpty() ? tr("h %1").arg(top) : tr("h %1 (%2, not used)").arg(top, picture_->h_name);
    painter.setPen(theme().muted);
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignTop,
                     painter.fontMetrics().elidedText(h_label, Qt::ElideRight, width() - room_for_button));
    painter.setBackgroundMode(Qt::OpaqueMode);
    painter.setBackground(with_alpha(theme().panel, 0.85));
    painter.drawText(rect(), Qt::AlignRight | Qt::AlignBottom, tr("g %1").arg(whole_text(scale.g)));
    painter.drawText(frame, static_cast<int>(Qt::AlignRight | Qt::AlignTop) | Qt::TextWordWrap, picture_->note);

    painter.setBackgroundMode(Qt::TransparentMode);
    if (picture_->best_cost == infinite_cost) return;
    const QPointF on_h_axis(area.left(), area.bottom() - area.height() * picture_->best_cost / scale.h);
    const QPointF on_g_axis(area.left() + area.width() * picture_->best_cost / scale.g, area.bottom());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(with_alpha(theme().text, 0.7), 1, Qt::DashLine));
    painter.drawLine(on_h_axis, on_g_axis);
}

}  // namespace puzzlescope::ui
