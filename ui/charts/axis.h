// A chart's axis: its range, widened to round ticks, and where a value falls along it.
#pragma once

#include <vector>

#include <QStringList>

namespace puzzlescope::ui {

struct Axis {
    enum class Scale : std::uint8_t {
        counts,       ///< Linear, with ticks at whole numbers.
        log_counts,   ///< From 1.
        log_seconds,  ///< From a microsecond.
        names,        ///< One band for each name, the first at the top.
    };
    struct Tick {
        double value = 0;
        QString label;
    };

    QString title{};
    Scale scale = Scale::counts;
    double low = 0;
    double high = 1;
    QStringList names{};
    std::vector<Tick> ticks{};

    /// This axis with about this many ticks at most, and its range widened to end on them.
    [[nodiscard]] Axis rounded(int most_ticks) const;
    /// 0 at the low end and 1 at the high end; never below 0 on a log scale.
    [[nodiscard]] double share_of(double value) const;
    [[nodiscard]] double value_at(double share) const;
    /// A value in full, as shown on hover.
    [[nodiscard]] QString text_of(double value) const;
    [[nodiscard]] bool is_log() const { return scale == Scale::log_counts || scale == Scale::log_seconds; }
};

}  // namespace puzzlescope::ui
