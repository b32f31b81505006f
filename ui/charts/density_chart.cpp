#include "ui/charts/density_chart.h"

#include <cmath>

#include "ui/charts/marker.h"
#include "ui/theme/numbers.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

QString range_text(int bin, Cost width) {
    return whole_text(bin * width) + (width > 1 ? "–" + whole_text((bin + 1) * width - 1) : QString());
}

}  // namespace

DensityChart::DensityChart(QWidget* parent)
    : Chart(tr("The heuristic against the truth"), {tr("true distance to the goal")}, {tr("h")}, parent) {
    legend_ = {{reference_series, tr("a perfect heuristic; above it, h is too high")}};
}

void DensityChart::set_density(model::Density density) {
    density_ = std::move(density);
    x_.high = density_.columns * density_.distance_bin;
    y_.high = std::max<double>(x_.high, density_.rows * density_.h_bin);
    most_ = is_empty() ? 1 : std::ranges::max(density_.counts);
    update();
}

/// A bin is centred on its whole numbers.
QRectF DensityChart::box_of(int column, int row, const Plot& plot) const {
    return {plot.place(column * density_.distance_bin - 0.5, (row + 1) * density_.h_bin - 0.5),
            plot.place((column + 1) * density_.distance_bin - 0.5, row * density_.h_bin - 0.5)};
}

QColor DensityChart::shade(std::uint64_t count, bool too_high) const {
    const double share = most_ > 1 ? std::log(count) / std::log(most_) : 1;
    return with_alpha(too_high ? theme().bad : theme().accent, 0.22 + 0.78 * share);
}

void DensityChart::paint_data(QPainter& painter, const Plot& plot) const {
    for (int row = 0; row < density_.rows; ++row) {
        for (int column = 0; column < density_.columns; ++column) {
            if (density_.at(column, row) == 0) continue;
            const bool too_high = row * density_.h_bin >= (column + 1) * density_.distance_bin;
            const QRectF box = box_of(column, row, plot).adjusted(0.3, 0.3, -0.3, -0.3);
            painter.fillRect(box & plot.area.adjusted(-3, -3, 3, 3), shade(density_.at(column, row), too_high));
        }
    }
    const double end = std::min(plot.x.high, plot.y.high);
    painter.setPen(QPen(theme().text, 1.3, Qt::DashLine));
    painter.drawLine(plot.place(0, 0), plot.place(end, end));
    paint_scale(painter, plot);
}

/// At the top right, level with the title.
void DensityChart::paint_scale(QPainter& painter, const Plot& plot) const {
    const QFontMetricsF metrics(small_font());
    const QString most = most_ > 1 ? tr("%1 states").arg(compact_text(static_cast<double>(most_))) : tr("1 state");
    const QRectF bar(plot.area.right() - metrics.horizontalAdvance(most) - 66, 14, 60, 8);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    gradient.setStops({{0, shade(1, false)}, {1, shade(most_, false)}});
    painter.fillRect(bar, gradient);
    painter.setPen(theme().muted);
    const double baseline = bar.center().y() + metrics.capHeight() / 2;
    painter.drawText(QPointF(bar.left() - 12, baseline), whole_text(1));
    painter.drawText(QPointF(bar.right() + 6, baseline), most);
}

std::optional<Chart::Hover> DensityChart::hover_at(QPointF point, const Plot& plot) const {
    const double distance = plot.x.value_at((point.x() - plot.area.left()) / plot.area.width());
    const double h = plot.y.value_at((plot.area.bottom() - point.y()) / plot.area.height());
    const int column = static_cast<int>(std::floor((distance + 0.5) / density_.distance_bin));
    const int row = static_cast<int>(std::floor((h + 0.5) / density_.h_bin));
    if (column < 0 || column >= density_.columns || row < 0 || row >= density_.rows) return std::nullopt;
    if (density_.at(column, row) == 0) return std::nullopt;
    return Hover{box_of(column, row, plot).center(),
                 tr("true distance: %1\nh: %2\nstates: %3")
                     .arg(range_text(column, density_.distance_bin), range_text(row, density_.h_bin),
                          whole_text(density_.at(column, row)))};
}

}  // namespace puzzlescope::ui
