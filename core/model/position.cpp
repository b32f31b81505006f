#include "core/model/position.h"

#include <algorithm>
#include <bit>

namespace puzzlescope::model {

PositionPacker::PositionPacker(std::size_t fields, std::size_t range)
    : bits_(static_cast<unsigned>(std::bit_width(std::max<std::size_t>(range, 2) - 1))),
      size_((fields * bits_ + word_bits - 1) / word_bits * sizeof(std::uint32_t)) {}

}  // namespace puzzlescope::model
