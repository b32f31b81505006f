// The three fields that choose a search: algorithm, heuristic and weight. Its owner lays them out.
#pragma once

#include <QComboBox>
#include <QDoubleSpinBox>

#include "core/model/compare/contender.h"

namespace puzzlescope::ui {

class ContenderPicker final : public QObject {
    Q_OBJECT

public:
    enum class Use : std::uint8_t {
        comparing,   ///< Offers the puzzle's own solver too, and no heuristic to an uninformed search.
        inspecting,  ///< Only the course algorithms, and always a heuristic to show.
    };

    ContenderPicker(Use use, QWidget* owner);

    /// This emits no changed().
    void set(const model::Kind& kind, const model::Contender& contender);
    [[nodiscard]] model::Contender contender() const;
    void set_enabled(bool enabled);

    QComboBox* const algorithm;
    QComboBox* const heuristic;
    QDoubleSpinBox* const weight;

signals:
    void changed();

private:
    void refresh();

    const Use use_;
    bool enabled_ = true;
};

}  // namespace puzzlescope::ui
