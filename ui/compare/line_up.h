// The row of cards, whose plans play in lockstep from one timeline.
#pragma once

#include "core/model/game.h"
#include "ui/common/transport_bar.h"
#include "ui/compare/run_card.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

class WrapLayout;

class LineUp final : public QWidget {
    Q_OBJECT

public:
    static constexpr std::size_t fewest_runs = 2;
    static constexpr std::size_t most_runs = 6;

    explicit LineUp(OwnHeuristics& own);

    void set_puzzle(model::PuzzlePtr puzzle);
    void set_contenders(const std::vector<model::Contender>& contenders);
    [[nodiscard]] std::vector<model::Contender> contenders() const;
    [[nodiscard]] const std::vector<RunCard*>& cards() const { return cards_; }
    [[nodiscard]] TransportBar* timeline() const { return timeline_; }

    void show_boards(bool shown);
    void set_running(bool running);
    /// Takes the boards back to the start, and forgets the plans and the counters.
    void clear();
    void play_plans(const std::vector<model::Trial>& trials);

signals:
    /// The user has changed or removed a run.
    void edited();
    void stop_wanted(std::size_t run);

private:
    void remove(std::size_t run);
    void seek(int step, int milliseconds);

    OwnHeuristics& own_;
    model::PuzzlePtr puzzle_;
    std::vector<RunCard*> cards_;
    WrapLayout* row_;
    TransportBar* timeline_;
    std::vector<model::Game> games_;  ///< One for each card, once there are plans.
    Errand replaying_;
};

}  // namespace puzzlescope::ui
