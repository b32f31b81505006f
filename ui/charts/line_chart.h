// A chart of several lines, straight or in steps.
#pragma once

#include "ui/charts/chart.h"

namespace puzzlescope::ui {

class LineChart final : public Chart {
    Q_OBJECT

public:
    struct Line {
        int series = 0;
        QString name{};
        std::vector<QPointF> points{};  ///< From left to right.
        /// If given, each value holds until the next point, and the last until this x.
        std::optional<double> steps_until{};
    };

    using Chart::Chart;

    /// The axes fit the lines. The y axis starts from 0 unless `from_zero` is false.
    void set_lines(std::vector<Line> lines, bool from_zero = true);
    [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
    [[nodiscard]] bool is_empty() const override;

protected:
    void paint_data(QPainter& painter, const Plot& plot) const override;
    [[nodiscard]] std::optional<Hover> hover_at(QPointF point, const Plot& plot) const override;

private:
    std::vector<Line> lines_;
};

}  // namespace puzzlescope::ui
