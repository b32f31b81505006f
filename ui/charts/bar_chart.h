// A chart of named bars on a log scale.
#pragma once

#include "ui/charts/chart.h"

namespace puzzlescope::ui {

class BarChart final : public Chart {
    Q_OBJECT

public:
    struct Bar {
        QString name;
        double value = 0;
        bool partial = false;  ///< The count was cut short, or is still rising. It is drawn pale.
    };

    BarChart(QString title, QString value_title, QWidget* parent = nullptr);

    /// Bar i is series i.
    void set_bars(std::vector<Bar> bars);
    [[nodiscard]] bool is_empty() const override { return bars_.empty(); }

protected:
    void paint_data(QPainter& painter, const Plot& plot) const override;
    [[nodiscard]] std::optional<Hover> hover_at(QPointF point, const Plot& plot) const override;

private:
    std::vector<Bar> bars_;
};

}  // namespace puzzlescope::ui
