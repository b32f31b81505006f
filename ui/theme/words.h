// Costs and algorithms in plain words.
#pragma once

#include <QCoreApplication>

#include "core/model/solve.h"

namespace puzzlescope::ui {

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)

public:
    /// "19 moves", "1 push".
    static QString cost(Cost cost, model::Metric metric);
    /// "moves".
    static QString metric(model::Metric metric);
    /// Short enough for a card.
    static QString algorithm(search::Algorithm algorithm);
};

}  // namespace puzzlescope::ui
