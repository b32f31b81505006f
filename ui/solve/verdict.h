// What a search is doing or has found, as a headline and a sentence or two.
#pragma once

#include <QCoreApplication>

#include "core/model/solve.h"

namespace puzzlescope::ui {

/// What a search was asked to do.
struct SearchTask {
    std::size_t moves_before = 0;   ///< Of the game that it goes on from.
    std::optional<Cost> to_beat{};  ///< The cost of the solution that it is to shorten.
    QStringList choices{};          ///< Those that are not the default.
    QString assumed{};              ///< What was guessed in reading the level, to follow "assuming that".
};

struct Verdict {
    Q_DECLARE_TR_FUNCTIONS(Verdict)

public:
    QString headline;
    QString detail;

    static Verdict so_far(const search::Statistics& statistics, model::Metric metric, const SearchTask& task);
    static Verdict of(const model::SolveResult& result, const SearchTask& task);

private:
    static Verdict of_solving(const model::SolveResult& result, const SearchTask& task);
    static Verdict of_shortening(const model::SolveResult& result, Cost to_beat);
    /// Why a search has ended without a proof, and what it did prove.
    static QString unproved(const model::SolveResult& result);
    static QString ending(const model::SolveResult& result);
    /// Empty for a search from the level's start.
    static QString origin(const SearchTask& task);
};

}  // namespace puzzlescope::ui
