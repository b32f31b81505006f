// A small chart of the best cost coming down and the proved bound coming up.
#pragma once

#include <QWidget>

#include "core/search/result.h"

namespace puzzlescope::ui {

class GapChart : public QWidget {
    Q_OBJECT

public:
    GapChart();

    void clear();
    void add(const search::Statistics& statistics);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Steps of cost against seconds.
    QList<QPointF> best_;
    QList<QPointF> bound_;
    double seconds_ = 0;
};

}  // namespace puzzlescope::ui
