// Solve, for the game on the board: what is asked of the search, and how its plans get onto the timeline.
#pragma once

#include "ui/play/session.h"
#include "ui/solve/verdict.h"
#include "ui/store/kept_search.h"

namespace puzzlescope::ui {

class OwnHeuristics;
class SolverPanel;
class TransportBar;

/// It lasts for one level, as its session does.
class PlaySolver final : public QObject {
    Q_OBJECT

public:
    struct Parts {
        Session& session;
        SolverPanel& panel;  ///< It has the options, and shows the search.
        TransportBar& transport;
        OwnHeuristics& heuristics;
    };

    explicit PlaySolver(const Parts& parts);

    /// From the position on the board, or from the start if the game is won.
    void solve();
    /// Looks for a cheaper plan from the start than this one.
    void shorten(const KnownSolution& solution);
    void keep_going();
    void watch_best();

    [[nodiscard]] KeptSearch& search() { return search_; }

signals:
    void started();
    /// What can be done with the search may have changed.
    void changed();

private:
    /// `to_shorten` may be null.
    void start(const KnownSolution* to_shorten);
    void announce_start();
    void take_better_plan();
    void finish(const model::SolveResult& result);
    [[nodiscard]] bool is_waited_for() const;
    [[nodiscard]] bool best_lies_ahead() const;

    Session& session_;
    SolverPanel& panel_;
    TransportBar& transport_;
    OwnHeuristics& heuristics_;

    KeptSearch search_;
    model::Timeline before_;  ///< The steps that led to the position being solved.
    SearchTask task_;
};

}  // namespace puzzlescope::ui
