// A set of squares as a bit for each, held in a few 128-bit vectors, so that a flood fill or a test of every box at
// once takes tens of instructions. The vectors are the compiler's own, which become SSE2 or NEON.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "core/model/geometry.h"

namespace puzzlescope::sokoban::solver {

/// A row of the board is one `Row`, with column 0 in its lowest bit.
///
/// Rows are dealt out to the vectors like cards: with four vectors, row 0 is in the first, row 1 in the second, and row
/// 4 in the first again, one lane on. The row below any row is then in the same lane of the next vector, so only the
/// step from the last vector to the first has to move lanes.
template <class Row, std::size_t vector_count>
class Bits {
    using Vector [[gnu::vector_size(16)]] = Row;
    static constexpr std::size_t lanes = 16 / sizeof(Row);

public:
    static constexpr int columns = 8 * sizeof(Row);
    static constexpr int rows = lanes * vector_count;
    /// The bits are numbered from 0 up to this, in the order of memory.
    static constexpr std::size_t size = 128 * vector_count;

    static constexpr std::size_t index_of(Cell cell) {
        const auto y = static_cast<std::size_t>(cell.y);
        return y % vector_count * 128 + y / vector_count * columns + static_cast<std::size_t>(cell.x);
    }
    static Bits only(std::size_t index) {
        Bits bits;
        bits.vectors_[index / 128][index % 128 / columns] = static_cast<Row>(Row{1} << index % columns);
        return bits;
    }

    Bits& operator&=(const Bits& other) {
        for (std::size_t at = 0; at < vector_count; ++at) vectors_[at] &= other.vectors_[at];
        return *this;
    }
    Bits& operator|=(const Bits& other) {
        for (std::size_t at = 0; at < vector_count; ++at) vectors_[at] |= other.vectors_[at];
        return *this;
    }
    /// Takes out the other's squares.
    Bits& operator-=(const Bits& other) {
        for (std::size_t at = 0; at < vector_count; ++at) vectors_[at] &= ~other.vectors_[at];
        return *this;
    }
    friend Bits operator&(Bits left, const Bits& right) { return left &= right; }
    friend Bits operator|(Bits left, const Bits& right) { return left |= right; }
    friend Bits operator-(Bits left, const Bits& right) { return left -= right; }

    bool operator==(const Bits& other) const { return ((*this - other) | (other - *this)).none(); }

    [[nodiscard]] bool any() const {
        Vector all = vectors_[0];
        for (std::size_t at = 1; at < vector_count; ++at) all |= vectors_[at];
        return is_nonzero(all);
    }
    [[nodiscard]] bool none() const { return !any(); }
    [[nodiscard]] bool has(std::size_t index) const { return (word(index / 64) >> index % 64 & 1) != 0; }
    /// The set must not be empty.
    [[nodiscard]] std::size_t first() const {
        std::size_t at = 0;
        while (word(at) == 0) ++at;
        return 64 * at + static_cast<std::size_t>(std::countr_zero(word(at)));
    }
    template <class Visit>
    void for_each(Visit visit) const {
        for (std::size_t at = 0; at < word_count; ++at) {
            for (std::uint64_t rest = word(at); rest != 0; rest &= rest - 1)
                visit(64 * at + static_cast<std::size_t>(std::countr_zero(rest)));
        }
    }
    [[nodiscard]] int count() const {
        // Plain x86-64 has no instruction for it, so bits are summed in pairs, in fours, and then in bytes and halves.
        using Halves [[gnu::vector_size(16)]] = std::uint64_t;
        Halves sums{};
        for (const Vector vector : vectors_) {
            auto bits = reinterpret_cast<Halves>(vector);
            bits -= bits >> 1 & 0x5555'5555'5555'5555;
            bits = (bits & 0x3333'3333'3333'3333) + (bits >> 2 & 0x3333'3333'3333'3333);
            bits = (bits + (bits >> 4)) & 0x0f0f'0f0f'0f0f'0f0f;
            sums += (bits + (bits >> 8)) & 0x00ff'00ff'00ff'00ff;
        }
        return static_cast<int>((sums[0] + sums[1]) * 0x0001'0001'0001'0001 >> 48);
    }

    static constexpr std::size_t word_count = 2 * vector_count;
    [[nodiscard]] std::uint64_t word(std::size_t at) const {
        std::uint64_t value = 0;
        std::memcpy(&value, reinterpret_cast<const char*>(vectors_) + 8 * at, sizeof value);
        return value;
    }

    /// The set in one word. A subset's bits are among its superset's, which rules out most other sets at once.
    [[nodiscard]] std::uint64_t folded() const {
        std::uint64_t all = 0;
        for (std::size_t at = 0; at < word_count; ++at) all |= std::rotl(word(at), static_cast<int>(7 * at));
        return all;
    }
    [[nodiscard]] std::uint64_t hash() const {
        std::uint64_t sum = 0;
        for (std::size_t at = 0; at < word_count; ++at) {
            const __uint128_t product = __uint128_t{word(at)} * (0x9e3779b97f4a7c15 * (2 * at + 1));
            sum += static_cast<std::uint64_t>(product) ^ std::rotl(static_cast<std::uint64_t>(product >> 64), 32);
        }
        return sum;
    }

    /// Every square one step on.
    [[nodiscard, gnu::always_inline]] Bits moved(Direction direction) const {
        Bits result;
        for (std::size_t at = 0; at < vector_count; ++at) {
            switch (direction) {
                case Direction::up: result.vectors_[at] = row_below(at); break;
                case Direction::down: result.vectors_[at] = row_above(at); break;
                case Direction::right: result.vectors_[at] = vectors_[at] << 1; break;
                case Direction::left: result.vectors_[at] = vectors_[at] >> 1; break;
            }
        }
        return result;
    }
    /// The squares beside these.
    [[nodiscard]] Bits neighbours() const {
        return moved(Direction::up) | moved(Direction::right) | moved(Direction::down) | moved(Direction::left);
    }

    /// All of `open` that is joined to these squares, which must be part of it.
    [[nodiscard]] Bits flooded(const Bits& open) const {
        Bits wet = *this;
        for (;;) {
            // Along the rows. Adding a wet bit to a run of open ones carries through to the run's right end. There is
            // no such trick leftwards, so the water goes one square and then two.
            for (std::size_t at = 0; at < vector_count; ++at) {
                const Vector room = open.vectors_[at];
                Vector row = wet.vectors_[at];
                row |= (((room + row) ^ room) | row >> 1) & room;
                wet.vectors_[at] = row | (row >> 2 & room & room >> 1);
            }
            for (std::size_t at = 0; at < vector_count; ++at) wet.vectors_[at] |= wet.row_above(at) & open.vectors_[at];
            for (std::size_t at = vector_count; at-- > 0;) wet.vectors_[at] |= wet.row_below(at) & open.vectors_[at];
            if (((wet.neighbours() & open) - wet).none()) return wet;
        }
    }

private:
    static bool is_nonzero(Vector vector) {
        using Halves [[gnu::vector_size(16)]] = std::uint64_t;
        const auto halves = reinterpret_cast<Halves>(vector);
        return (halves | __builtin_shufflevector(halves, halves, 1, 0))[0] != 0;
    }

    /// Each lane takes the value of the lane `step` after it, and 0 where there is none.
    template <int step, std::size_t... lane>
    static Vector slide(Vector vector, std::index_sequence<lane...> /*lanes*/) {
        if constexpr (step > 0) return __builtin_shufflevector(vector, Vector{}, (lane + 1)...);
        return __builtin_shufflevector(Vector{}, vector, (lane + lanes - 1)...);
    }
    [[nodiscard]] Vector row_above(std::size_t at) const {
        return at > 0 ? vectors_[at - 1] : slide<-1>(vectors_[vector_count - 1], std::make_index_sequence<lanes>());
    }
    [[nodiscard]] Vector row_below(std::size_t at) const {
        return at + 1 < vector_count ? vectors_[at + 1] : slide<1>(vectors_[0], std::make_index_sequence<lanes>());
    }

    // NOLINTNEXTLINE(modernize-avoid-c-arrays): as a template's argument, the type would lose its attribute
    Vector vectors_[vector_count]{};
};

}  // namespace puzzlescope::sokoban::solver
