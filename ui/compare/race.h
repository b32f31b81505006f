// The searches of a finished comparison on one timeline, each followed by its plan. It has no widgets.
#pragma once

#include "core/model/compare/comparison.h"
#include "core/model/game.h"
#include "ui/compare/lane.h"
#include "ui/compare/race_clock.h"
#include "ui/workers/errand.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {

class Race final : public QObject {
    Q_OBJECT

public:
    /// Starts to record. `pace` is Skin::pace.
    Race(const model::PuzzlePtr& puzzle, const model::Comparison& comparison, const model::PieceCells& piece_cells,
         int pace);

    /// In ticks of the clock.
    [[nodiscard]] int length() const;
    void seek(int tick);

    [[nodiscard]] bool is_recording() const;
    [[nodiscard]] const RaceClock& clock() const { return clock_; }
    [[nodiscard]] std::uint64_t expansions() const { return clock_.expansions_at(tick_); }
    [[nodiscard]] model::Metric metric() const { return metric_; }
    [[nodiscard]] const std::vector<Lane>& lanes() const { return lanes_; }
    /// Of the cheapest plan that any run found; infinite if there is none.
    [[nodiscard]] Cost best_cost() const { return best_cost_; }
    /// From 1, by expansions, among the runs that answered. Equal runs share a place.
    [[nodiscard]] std::optional<int> place_of(std::size_t run) const;
    /// Its expansions over those of the run in first place, if that made any.
    [[nodiscard]] std::optional<double> work_of(std::size_t run) const;
    /// Its plan, played as far as the clock says. Only once the race is ready.
    [[nodiscard]] const model::Game& game_of(std::size_t run) const { return games_.at(run); }
    [[nodiscard]] double ticks_per_move(std::size_t run) const;

signals:
    /// There is enough to start playing.
    void ready();
    /// More has been recorded since.
    void grew();

private:
    void add_lanes(const model::PuzzlePtr& puzzle, const model::Comparison& comparison,
                   const model::PieceCells& piece_cells);
    void record();
    void set_up_games(const model::PuzzlePtr& puzzle);
    void poll();
    void choose_scales();

    int pace_;
    model::Metric metric_;
    Cost best_cost_ = infinite_cost;
    std::vector<Lane> lanes_;
    std::vector<std::shared_ptr<model::Recording>> recordings_;  ///< For each lane; null where it has none.
    std::vector<model::Game> games_;
    RaceClock clock_;
    int tick_ = 0;

    ErrandGroup errands_;
    int polls_ = 0;
    bool is_ready_ = false;
    Poller poller_;
};

}  // namespace puzzlescope::ui
