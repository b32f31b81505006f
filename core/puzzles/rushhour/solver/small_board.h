// A Rush Hour board of up to 8x8 as bitboards, which gives all of a position's moves at once as a set of bits.
#pragma once

#include "core/puzzles/rushhour/rules.h"

namespace puzzlescope::rushhour {

class SmallBoard {
public:
    /// Three bits for each vehicle's offset.
    using Key = std::uint64_t;
    /// A bit for each vehicle and each offset that it might go to, in the order of the vehicles.
    using Moves = std::array<std::uint64_t, 2>;

    /// What a bit of Moves stands for.
    struct Destination {
        Key kept = 0;     ///< The bits of the other vehicles.
        Key offset = 0;   ///< In its place in the key.
        Moves earlier{};  ///< All moves of the vehicles before this one.
        Moves own{};
        std::uint8_t shift = 0;
        std::uint8_t short_from = 0;  ///< The offsets from which the vehicle passes over no cell on its way here.

        [[nodiscard]] Key after(Key key) const { return (key & kept) | offset; }
        [[nodiscard]] bool is_short(Key from) const { return (short_from >> (from >> shift & 7) & 1) != 0; }
    };

    static bool fits(const Rules& rules);
    SmallBoard(const Rules& rules, bool by_slides);

    static Key key_of(const model::Position& position);
    [[nodiscard]] const Destination& destination(std::size_t word, int bit) const {
        return destinations_[word * 64 + static_cast<std::size_t>(bit)];
    }
    [[nodiscard]] const Moves& winning_moves() const { return winning_; }

    [[nodiscard]] Moves moves(Key key) const {
        Cells taken = walls_;
        Key rest = key;
        for (const Car& car : cars_) {
            taken[0] |= car.cells[rest & 7][0];
            taken[1] |= car.cells[rest & 7][1];
            rest >>= 3;
        }
        // A byte for each row, then one for each column.
        std::array<std::uint8_t, 16> lanes{};
        for (std::size_t i = 0; i < lanes.size(); ++i)
            lanes[i] = static_cast<std::uint8_t>(taken[i / 8] >> (i % 8 * 8));
        const auto gather = [&](std::size_t first, std::size_t last) {
            std::uint64_t bits = 0;
            for (; first < last; ++first, key >>= 3) {
                const Car& car = cars_[first];
                bits |= std::uint64_t{reaches_[car.reach + (key & 7) * 256 + lanes[car.lane]]} << car.first_bit;
            }
            return bits;
        };
        const std::uint64_t low = gather(0, cars_in_first_word_);
        return {low, gather(cars_in_first_word_, cars_.size())};
    }

    /// Adds the single actions of the move that leads from one key to the other.
    void spell_out(Key from, Key to, Plan& plan) const;

private:
    /// Row by row, and column by column.
    using Cells = std::array<std::uint64_t, 2>;

    struct Car {
        std::array<Cells, 8> cells{};  ///< By offset.
        std::size_t reach = 0;         ///< Where its table starts in `reaches_`.
        std::size_t lane = 0;
        std::size_t first_bit = 0;
    };

    static void mark(Cells& cells, Cell cell);
    void add_car(std::size_t vehicle, std::size_t first_bit);
    std::size_t reach_table(std::size_t vehicle);

    const Rules* rules_;
    bool by_slides_;
    Cells walls_{};
    std::vector<Car> cars_;
    std::size_t cars_in_first_word_ = 0;
    /// By offset and by the lane's taken cells, the offsets that one move reaches. Vehicles of one build share a table.
    std::vector<std::uint8_t> reaches_;
    std::array<Destination, 128> destinations_{};
    Moves winning_{};
};

}  // namespace puzzlescope::rushhour
