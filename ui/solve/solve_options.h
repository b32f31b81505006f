// The Options of the solver panel: algorithm, heuristic, weight, metric and limits.
#pragma once

#include <QWidget>

#include "core/model/solve.h"

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace puzzlescope::ui {

class SolveOptions : public QWidget {
    Q_OBJECT

public:
    SolveOptions();

    /// Keeps the choices where they still apply.
    void set_puzzle(const model::Puzzle& puzzle);
    [[nodiscard]] model::SolveRequest request() const;

signals:
    /// A number has been typed, and the keyboard should go back to the board.
    void finished();

private:
    void enable_what_applies();

    const model::Kind* kind_ = nullptr;
    model::Metric default_metric_ = model::Metric::moves;
    QComboBox* algorithm_;
    QComboBox* heuristic_;
    QDoubleSpinBox* weight_;
    QComboBox* metric_;
    QDoubleSpinBox* seconds_;
    QSpinBox* megabytes_;
    QSpinBox* threads_;
};

}  // namespace puzzlescope::ui
