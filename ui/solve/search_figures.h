// The figures and the chart of a search. They take the same room before, during and after it.
#pragma once

#include <array>

#include <QWidget>

#include "core/model/kind.h"
#include "core/search/result.h"

class QFormLayout;
class QLabel;

namespace puzzlescope::ui {

class GapChart;

class SearchFigures final : public QWidget {
    Q_OBJECT

public:
    SearchFigures();

    void clear();
    void show_progress(const search::Statistics& statistics, model::Metric metric);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

private:
    QFormLayout* form_;
    std::array<QLabel*, 7> values_{};
    GapChart* chart_;
};

}  // namespace puzzlescope::ui
