// A chart of how many states have each h at each true distance. Anything above the diagonal is an overestimate.
#pragma once

#include "core/model/inspect/audit.h"
#include "ui/charts/chart.h"

namespace puzzlescope::ui {

class DensityChart final : public Chart {
    Q_OBJECT

public:
    explicit DensityChart(QWidget* parent = nullptr);

    void set_density(model::Density density);
    [[nodiscard]] bool is_empty() const override { return density_.counts.empty(); }

protected:
    void paint_data(QPainter& painter, const Plot& plot) const override;
    [[nodiscard]] std::optional<Hover> hover_at(QPointF point, const Plot& plot) const override;

private:
    [[nodiscard]] QRectF box_of(int column, int row, const Plot& plot) const;
    [[nodiscard]] QColor shade(std::uint64_t count, bool too_high) const;
    void paint_scale(QPainter& painter, const Plot& plot) const;

    model::Density density_;
    std::uint64_t most_ = 1;
};

}  // namespace puzzlescope::ui
