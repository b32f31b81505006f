// Every position that a small board's vehicles can reach, and how many slides each is from a goal.
#pragma once

#include "core/puzzles/common/generator/context.h"
#include "core/puzzles/common/key_table.h"
#include "core/puzzles/rushhour/rules.h"

namespace puzzlescope::rushhour {

/// For boards up to 8x8 whose goal is to the right, with every goal car in its lane.
class Cluster {
public:
    static constexpr std::size_t most_vehicles = 21;
    static constexpr int unsolvable = -1;

    explicit Cluster(generator::Context& context) : context_(&context), index_(context.monitor()) {}

    /// False if there are more positions than this, which must be at most 65,000. The level's own is number 0.
    bool explore(const Level& level, std::size_t most_positions);

    [[nodiscard]] std::size_t size() const { return states_.size(); }
    [[nodiscard]] int slides(std::size_t position) const { return slides_[position]; }
    /// Moves the explored level's vehicles to a position.
    void arrange(Level& level, std::size_t position) const;

    /// A bit for each cell that the vehicle covers. On a walled board it must fit.
    static std::uint64_t footprint(const Level& level, const Vehicle& vehicle);
    static std::uint64_t bit_of(Cell cell) { return std::uint64_t{1} << (cell.y * 8 + cell.x); }

private:
    using Number = std::uint16_t;
    static constexpr Number none = 0xffff;

    struct Lane {
        std::array<std::uint64_t, 8> footprints{};   ///< By offset.
        std::array<std::array<int, 2>, 8> beside{};  ///< The offset one step back and one step on, or -1.
        int winning_offset = -1;
    };

    static Lane lane_of(const Level& level, Vehicle vehicle);
    Number add(std::uint64_t state);
    void expand(Number position);
    void measure();
    Number& neighbour(Number position, std::size_t way) { return neighbours_[position * lanes_.size() * 2 + way]; }

    generator::Context* context_;
    std::vector<Lane> lanes_;
    std::uint64_t walls_ = 0;
    KeyTable index_;
    std::vector<std::uint64_t> states_;  ///< Three bits for each vehicle's offset.
    std::vector<Number> neighbours_;     ///< By position, then way: twice the vehicle, plus 1 for onwards.
    std::vector<int> slides_;
    std::vector<Number> queue_;
};

}  // namespace puzzlescope::rushhour
