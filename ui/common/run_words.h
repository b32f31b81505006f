// Runs and their figures in words.
#pragma once

#include <QCoreApplication>

#include "core/model/compare/trial.h"
#include "core/model/level.h"
#include "ui/charts/figure_table.h"

namespace puzzlescope::ui {

class RunWords {
    Q_DECLARE_TR_FUNCTIONS(RunWords)

public:
    /// "Weighted A*, w = 2, manhattan".
    /// For a table's row: "3  First Frost". A course's problem has its own number, and is not given a second.
    static QString level(const model::Collection& collection, std::size_t index);
    static QString name(const model::Contender& contender);
    /// Names without the parts that all share, short enough for a legend.
    static QStringList short_names(const std::vector<model::Contender>& contenders);

    /// "solved", "out of time".
    static QString status(search::Status status);
    static QString status(const model::Trial& trial);
    /// Why it failed, was refused, or ran dry. Empty for any other trial.
    static QString cause(const model::Trial& trial);
    /// "19 moves, optimal", "best so far: 24", or the status.
    static QString outcome(const model::Trial& trial, model::Metric metric);

    static QString heading(model::Figure figure);
    static QString meaning(model::Figure figure);
    static QString value(model::Figure figure, std::optional<double> value);
    static QString own_time_meaning();

    /// A run's row of figures, as what it did before its file was saved.
    static FigureTable::Row as_before(FigureTable::Row row);
};

}  // namespace puzzlescope::ui
