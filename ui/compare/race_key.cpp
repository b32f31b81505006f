#include "ui/compare/race_key.h"

#include <QPainter>

#include "ui/boards/overlay.h"
#include "ui/compare/node_plot.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

RaceKey::RaceKey() {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setToolTip(plain_tip(tr(
        "A dot stands for the same number of expanded nodes on every card. Across is g, the cost so far; up is h, the "
        "estimate of the rest.\n\nA* has to expand every node that it can reach below the dashed line. A sharper "
        "heuristic lifts nodes over the line, and so leaves fewer to expand.\n\nA dead end is a position that is "
        "proved to have no solution. Others may be lost too.")));
    describe({});
}

void RaceKey::describe(const Shown& shown) {
    if (shown == shown_ && !accessibleName().isEmpty()) return;
    shown_ = shown;
    setAccessibleName(text());
    update();
}

std::vector<RaceKey::Entry> RaceKey::entries() const {
    std::vector<Entry> all{{Mark::live, tr("expanded, by cost so far (g) and estimate to go (h)"), tr("expanded")}};
    if (shown_.has_dead_ends) all.push_back({Mark::dead, tr("wasted on dead ends"), tr("dead ends")});
    if (shown_.has_trail) all.push_back({Mark::trail, tr("where pieces have been"), tr("explored")});
    if (shown_.best_plan.isEmpty()) return all;
    all.push_back({Mark::line, tr("the best plan, %1, as a perfect h would draw it").arg(shown_.best_plan),
                   tr("g + h = %1, the best plan").arg(shown_.best_plan)});
    return all;
}

QString RaceKey::text() const {
    QStringList parts;
    for (const Entry& entry : entries()) parts << entry.words;
    return parts.join("; ");
}

QSize RaceKey::sizeHint() const {
    return {0, fontMetrics().height()};
}

void RaceKey::paintEvent(QPaintEvent* /*event*/) {
    const int mark_width = fontMetrics().height() * 5 / 4;
    const std::vector<Entry> all = entries();
    const int room_for_words = width() - static_cast<int>(2 * all.size()) * mark_width;
    const bool is_roomy = fontMetrics().horizontalAdvance(text()) <= room_for_words;

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double middle = height() / 2.0;
    int x = 4;
    for (const Entry& entry : all) {
        if (entry.mark == Mark::line) {
            painter.setPen(QPen(theme().text, 1, Qt::DashLine));
            painter.drawLine(QPointF(x - 4, middle - 3), QPointF(x + mark_width - 6, middle + 3));
        } else if (entry.mark == Mark::trail) {
            painter.fillRect(QRectF(x + (mark_width - middle) / 2, middle / 2, middle, middle), trail_colour());
        } else {
            painter.setPen(Qt::NoPen);
            painter.setBrush(entry.mark == Mark::live ? NodePlot::live_colour() : NodePlot::dead_colour());
            painter.drawEllipse(QPointF(x + mark_width / 2.0, middle), middle / 2, middle / 2);
        }
        const QString& words = is_roomy ? entry.words : entry.few_words;
        painter.setPen(theme().muted);
        painter.drawText(rect().adjusted(x + mark_width, 0, 0, 0), Qt::AlignVCenter, words);
        x += 2 * mark_width + fontMetrics().horizontalAdvance(words);
    }
}

}  // namespace puzzlescope::ui
