// The row of cards, and the timeline from which they play their race.
#pragma once

#include "ui/common/transport_bar.h"
#include "ui/compare/run_card.h"

namespace puzzlescope::ui {

class RaceKey;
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
    /// Null until start_race().
    [[nodiscard]] const Race* race() const { return race_.get(); }

    void show_boards(bool shown);
    void set_running(bool running);
    /// Takes the boards back to the start, and forgets the race and the counters.
    void clear();
    /// For a comparison on one level that is over.
    void start_race(const model::Comparison& comparison);

signals:
    /// The user has changed or removed a run.
    void edited();
    void stop_wanted(std::size_t run);
    void inspection_wanted(const puzzlescope::model::Contender& search, std::uint64_t visit);

private:
    void remove(std::size_t run);
    void inspect(std::size_t run);
    void play_race();
    void seek(int tick, int milliseconds);
    void show_resting_race();
    void show_race(bool is_step);

    OwnHeuristics& own_;
    model::PuzzlePtr puzzle_;
    std::vector<RunCard*> cards_;
    WrapLayout* row_;
    RaceKey* key_;
    TransportBar* timeline_;
    std::unique_ptr<Race> race_;
};

}  // namespace puzzlescope::ui
