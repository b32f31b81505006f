// A position of any puzzle, and the packing that stores it in as few words as its level allows.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

namespace puzzlescope::model {

using Field = std::uint16_t;

/// Everything that moves, as small numbers. Each puzzle's rules say what they mean; a level's positions have one
/// length.
using Position = std::vector<Field>;

/// Gives a search domain whose State is a Position its packed_size(), pack() and unpack().
class PositionPacker {
public:
    /// For positions of `fields` numbers, each below `range`.
    PositionPacker(std::size_t fields, std::size_t range);

    [[nodiscard]] std::size_t packed_size() const { return size_; }

    void pack(const Position& position, std::byte* bytes) const {
        std::uint64_t pending = 0;
        unsigned count = 0;
        for (const Field field : position) {
            pending |= std::uint64_t{field} << count;
            count += bits_;
            if (count < word_bits) continue;
            bytes = put(pending, bytes);
            pending >>= word_bits;
            count -= word_bits;
        }
        if (count > 0) put(pending, bytes);
    }

    /// `position` already has the right length.
    void unpack(const std::byte* bytes, Position& position) const {
        std::uint64_t pending = 0;
        unsigned count = 0;
        for (Field& field : position) {
            if (count < bits_) {
                std::uint32_t word = 0;
                std::memcpy(&word, bytes, sizeof word);
                bytes += sizeof word;
                pending |= std::uint64_t{word} << count;
                count += word_bits;
            }
            field = static_cast<Field>(pending & ((1U << bits_) - 1));
            pending >>= bits_;
            count -= bits_;
        }
    }

private:
    static constexpr unsigned word_bits = 32;

    static std::byte* put(std::uint64_t pending, std::byte* bytes) {
        const auto word = static_cast<std::uint32_t>(pending);
        std::memcpy(bytes, &word, sizeof word);
        return bytes + sizeof word;
    }

    unsigned bits_;
    std::size_t size_;
};

}  // namespace puzzlescope::model
