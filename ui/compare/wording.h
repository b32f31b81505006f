// Runs and their figures in words.
#pragma once

#include <QCoreApplication>

#include "core/model/compare/trial.h"

namespace puzzlescope::ui {

class RunWords {
    Q_DECLARE_TR_FUNCTIONS(RunWords)

public:
    /// Short enough for a card.
    static QString algorithm(search::Algorithm algorithm);
    /// "Weighted A*, w = 2, manhattan".
    static QString name(const model::Contender& contender);
    /// Names without the parts that all share, short enough for a legend.
    static QStringList short_names(const std::vector<model::Contender>& contenders);

    /// "solved", "out of time".
    static QString status(search::Status status);
    static QString status(const model::Trial& trial);
    /// "19 moves, optimal", "best so far: 24", or the status.
    static QString outcome(const model::Trial& trial, model::Metric metric);

    static QString heading(model::Figure figure);
    static QString meaning(model::Figure figure);
    static QString value(model::Figure figure, std::optional<double> value);
};

}  // namespace puzzlescope::ui
