#include "ui/solve/gap_chart.h"

#include <QPainter>

#include "ui/theme/numbers.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

GapChart::GapChart() {
    setAccessibleName(tr("Best cost and proved bound over time"));
}

void GapChart::clear() {
    best_.clear();
    bound_.clear();
    update();
}

void GapChart::add(const search::Statistics& statistics) {
    seconds_ = statistics.seconds;
    for (const auto& [steps, cost] :
         {std::pair(&best_, statistics.best_cost), std::pair(&bound_, statistics.lower_bound)}) {
        if (cost > 0 && cost < infinite_cost && (steps->isEmpty() || steps->back().y() != cost))
            *steps << QPointF(seconds_, cost);
    }
    update();
}

void GapChart::paintEvent(QPaintEvent* /*event*/) {
    constexpr double seconds_worth_showing = 0.15;
    if (seconds_ <= seconds_worth_showing || (best_.isEmpty() && bound_.isEmpty())) {
        QPainter painter(this);
        painter.setPen(theme().muted);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, tr("A long search is charted here."));
        return;
    }

    const auto [lowest, highest] = std::ranges::minmax(best_ + bound_, {}, &QPointF::y);
    const double low = lowest.y();
    const double high = std::max(highest.y(), low + 1);
    const int line = fontMetrics().height();
    const QString top_label = QString::number(high);
    const QRectF plot =
        QRectF(rect()).adjusted(fontMetrics().horizontalAdvance(top_label) + 7, line / 2.0, -2, -line * 1.5);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().border);
    painter.drawLine(plot.topLeft(), plot.topRight());
    painter.drawLine(plot.bottomLeft(), plot.bottomRight());
    painter.setPen(theme().muted);
    painter.drawText(QRectF(0, 0, plot.left() - 6, line), Qt::AlignRight, top_label);
    painter.drawText(QRectF(0, plot.bottom() - line / 2.0, plot.left() - 6, line), Qt::AlignRight,
                     QString::number(low));
    QRectF legend(plot.left(), height() - line, plot.width(), line);
    painter.drawText(legend, Qt::AlignRight, rough_duration_text(seconds_));

    const auto draw = [&](const QList<QPointF>& steps, const QString& name, const QColor& colour) {
        QPolygonF points;
        for (const QPointF step : steps) {
            const QPointF at(plot.left() + plot.width() * step.x() / seconds_,
                             plot.bottom() - plot.height() * (step.y() - low) / (high - low));
            if (!points.isEmpty()) points << QPointF(at.x(), points.back().y());
            points << at;
        }
        if (!points.isEmpty()) points << QPointF(plot.right(), points.back().y());
        painter.setPen(QPen(colour, 2));
        painter.drawPolyline(points);
        painter.drawText(legend, Qt::AlignLeft, name);
        legend.setLeft(legend.left() + fontMetrics().horizontalAdvance(name) + 10);
    };
    draw(best_, tr("best"), theme().series(0));
    draw(bound_, tr("bound"), theme().series(1));
}

}  // namespace puzzlescope::ui
