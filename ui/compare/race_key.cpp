#include "ui/compare/race_key.h"

#include <QPainter>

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
    describe(false, {});
}

void RaceKey::describe(bool has_dead_ends, const QString& best_plan) {
    if (has_dead_ends == has_dead_ends_ && best_plan == best_plan_ && !accessibleName().isEmpty()) return;
    has_dead_ends_ = has_dead_ends;
    best_plan_ = best_plan;
    setAccessibleName(text());
    update();
}

std::vector<RaceKey::Entry> RaceKey::entries() const {
    std::vector<Entry> all{{Mark::live, tr("expanded, by cost so far (g) and estimate to go (h)"), tr("expanded")}};
    if (has_dead_ends_) all.push_back({Mark::dead, tr("wasted on dead ends"), tr("dead ends")});
    if (best_plan_.isEmpty()) return all;
    all.push_back({Mark::line, tr("a perfect h along the best plan, of %1").arg(best_plan_),
                   tr("g + h = %1, the best plan").arg(best_plan_)});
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
