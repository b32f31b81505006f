#include "ui/compare/node_piles.h"

#include <algorithm>
#include <cmath>

namespace puzzlescope::ui {
namespace {

// A picture on a card has room for about this many dots across and up.
constexpr int most_columns = 60;
constexpr int most_rows = 40;

int pile_of(double value, Cost end, int last) {
    return static_cast<int>(std::lround(std::clamp(value / end, 0.0, 1.0) * last));
}

}  // namespace

/// On a short axis each whole number has a pile to itself, and an h with fractions has the rows between.
NodePiles::NodePiles(Scale scale)
    : scale_(scale),
      last_column_(std::min(scale.g, most_columns)),
      last_row_(scale.h < most_rows ? most_rows / scale.h * scale.h : most_rows),
      piles_(index_of(last_column_, last_row_) + 1) {}

void NodePiles::count(const model::Sample& sample, int sign) {
    const std::int64_t nodes = sign * static_cast<std::int64_t>(sample.weight);
    const int column = pile_of(sample.g, scale_.g, last_column_);
    const int row = pile_of(sample.h, scale_.h, last_row_);
    for (Pile* pile : {&piles_[index_of(column, row)], &total_}) {
        pile->nodes += nodes;
        if (sample.is_dead_end) pile->dead_ends += nodes;
        PUZZLESCOPE_ASSERT(pile->nodes >= 0, "only what was counted is taken away");
    }
    if (sample.h > scale_.h) overflow_ += sign;
}

}  // namespace puzzlescope::ui
