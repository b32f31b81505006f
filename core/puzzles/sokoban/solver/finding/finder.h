// Finds plans by running the searches of lanes.h in turns.
#pragma once

#include "core/puzzles/sokoban/solver/finding/lanes.h"
#include "core/puzzles/sokoban/solver/finding/rally.h"
#include "core/puzzles/sokoban/solver/rota.h"

namespace puzzlescope::sokoban::solver {

class Finder {
public:
    /// One of `count`, each on a thread. They take different lanes, or make different choices in the same ones.
    Finder(Toolkit& toolkit, std::size_t number, std::size_t count);

    /// Gives one search a turn. Tells the monitor if that proves the level unsolvable.
    std::optional<Route> run(Work turn);
    [[nodiscard]] bool is_finished() const { return !next_lane(); }
    /// Drops every search under way, to free its memory.
    void retreat();

private:
    struct Attempt {
        std::unique_ptr<PlanSearch> search;
        const AimedSearch* aimed = nullptr;  ///< The same search, if it is an aimed one.
        Work left = 0;
    };
    struct Runner {
        bool is_open = true;
        Work budget = 0;
        std::uint64_t attempts = 0;
        std::optional<Attempt> attempt;
    };

    [[nodiscard]] bool is_wanted(const Lane& lane) const;
    [[nodiscard]] Phase phase() const;
    [[nodiscard]] bool is_on_team(const Lane& lane, Phase phase) const;
    [[nodiscard]] double share_of(std::size_t lane) const;
    [[nodiscard]] std::optional<Turn> next_lane() const;
    Attempt start(std::size_t lane);
    std::optional<Route> advance(std::size_t lane, Attempt& attempt, Work turn);
    Trails& trails();

    Toolkit* toolkit_;
    Meter* meter_;
    std::size_t number_;
    bool can_aim_;
    bool has_teams_;
    Rota<lanes.size()> rota_;
    std::optional<Trails> trails_;
    Rally rally_;
    std::array<Runner, lanes.size()> runners_;
};

}  // namespace puzzlescope::sokoban::solver
