// A button that drops down the metric and the limits, which are seldom changed.
#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

#include "core/model/puzzle.h"

namespace puzzlescope::ui {

class OptionsButton final : public QPushButton {
    Q_OBJECT

public:
    OptionsButton(const QString& time_label, const QString& memory_label);

    /// Offers the puzzle's metrics, and chooses its default. This emits no metric_changed().
    void set_puzzle(const model::Puzzle& puzzle);
    void add_row(const QString& label, QWidget* field);

    [[nodiscard]] model::Metric metric() const;
    [[nodiscard]] search::Limits limits() const;

signals:
    void metric_changed();
    void memory_changed();

private:
    QFormLayout* form_;
    QComboBox* metric_;
    QDoubleSpinBox* seconds_;
    QSpinBox* megabytes_;
};

}  // namespace puzzlescope::ui
