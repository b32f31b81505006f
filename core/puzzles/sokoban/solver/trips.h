// Everywhere that one box can be taken while the others stand still.
#pragma once

#include "core/puzzles/sokoban/solver/meter.h"
#include "core/puzzles/sokoban/solver/route.h"
#include "core/puzzles/sokoban/solver/topology.h"

namespace puzzlescope::sokoban::solver {

/// A breadth-first search over the box's square and the player's side of it.
class Trips {
public:
    struct Stop {
        Square square;
        Direction side;    ///< Where the player is left.
        Sides sides;       ///< Where it can walk to from there.
        PushCount length;  ///< It stops just short of `never`.
        std::uint32_t previous;
    };

    static constexpr std::size_t most_stops = std::numeric_limits<std::uint32_t>::max();

    Trips(const Board& board, Meter& meter);

    /// Takes the obstacles from a scene that lacks the moving box. The scene must not change during the trips.
    void survey(const Scene& scene);

    /// Finds the stops of a box that starts on any of the squares, with the player on any of the sides. If given,
    /// `live` has for each square the sides from which it is worth going on. Stops once there are `most`.
    std::span<const Stop> explore(Motion motion, std::span<const Square> squares, Sides sides,
                                  const Sides* live = nullptr, std::size_t most = most_stops);
    std::span<const Stop> explore(Motion motion, Square square, Sides sides, const Sides* live = nullptr,
                                  std::size_t most = most_stops) {
        return explore(motion, {&square, 1}, sides, live, most);
    }

    /// Adds the single steps that lead to one of the latest stops.
    void append_steps(Motion motion, const Stop& stop, Route& route) const;

    const Cut& cut(Square square) {
        Mark& mark = marks_[square];
        if (mark.survey != survey_) mark = {survey_, topology_.cut(square)};
        return mark.cut;
    }
    [[nodiscard]] int closed_links() const { return topology_.closed_links(); }

private:
    struct Mark {
        std::uint64_t survey = 0;  ///< The cut holds only for the survey with this number.
        Cut cut;
    };

    void arrive(Square square, Direction side, std::size_t length, std::size_t previous);

    const Scene* scene_ = nullptr;
    Meter* meter_;
    Topology topology_;
    std::uint64_t survey_ = 0;
    std::vector<Mark> marks_;
    std::vector<Sides> visited_;
    std::vector<Stop> stops_;
};

}  // namespace puzzlescope::sokoban::solver
