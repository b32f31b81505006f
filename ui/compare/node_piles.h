// Expanded nodes, counted in a coarse grid of g by h.
#pragma once

#include "core/model/race/recording.h"

namespace puzzlescope::ui {

class NodePiles {
public:
    /// Where the axes end. Both start at 0.
    struct Scale {
        Cost g = 1;
        Cost h = 1;

        bool operator==(const Scale&) const = default;
    };
    struct Pile {
        std::int64_t nodes = 0;
        std::int64_t dead_ends = 0;
    };

    NodePiles() : NodePiles(Scale{}) {}
    explicit NodePiles(Scale scale);

    /// A sign of -1 takes the sample away again. What lies beyond an axis is counted at its end.
    void count(const model::Sample& sample, int sign);

    [[nodiscard]] Scale scale() const { return scale_; }
    /// Piles are numbered from 0 to these, which are at the axes' ends.
    [[nodiscard]] int last_column() const { return last_column_; }
    [[nodiscard]] int last_row() const { return last_row_; }
    [[nodiscard]] const Pile& at(int column, int row) const { return piles_[index_of(column, row)]; }
    [[nodiscard]] const Pile& total() const { return total_; }
    /// Whether some h is above its axis.
    [[nodiscard]] bool overflows() const { return overflow_ > 0; }

private:
    [[nodiscard]] std::size_t index_of(int column, int row) const {
        const int index = row * (last_column_ + 1) + column;
        return static_cast<std::size_t>(index);
    }

    Scale scale_;
    int last_column_;
    int last_row_;
    std::vector<Pile> piles_;
    Pile total_;
    std::int64_t overflow_ = 0;
};

}  // namespace puzzlescope::ui
