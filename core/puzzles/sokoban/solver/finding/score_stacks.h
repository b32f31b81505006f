// A priority queue for small whole scores, which gives the newest of the lowest first.
#pragma once

#include "core/search/memory.h"

namespace puzzlescope::sokoban::solver {

/// A stack for each score, linked through one pool whose freed cells are used again.
template <class Item>
class ScoreStacks {
public:
    explicit ScoreStacks(search::Monitor& monitor) : tops_(monitor), cells_(monitor) { cells_.push_back({}); }

    [[nodiscard]] bool empty() const { return size_ == 0; }
    /// No item scores less. It is the score of the last one taken, unless a lower one has come since.
    [[nodiscard]] std::size_t floor() const { return floor_; }

    /// Keeps the memory for reuse.
    void clear() {
        tops_.clear();
        cells_.clear();
        cells_.push_back({});
        free_ = 0;
        size_ = 0;
    }

    void push(std::size_t score, const Item& item) {
        if (score >= tops_.size()) tops_.resize(score + 1);
        const std::uint32_t cell = free_ != 0 ? std::exchange(free_, cells_[free_].below) : cells_.push_back({});
        cells_[cell] = {item, std::exchange(tops_[score], cell)};
        floor_ = size_++ == 0 ? score : std::min(floor_, score);
    }

    Item pop() {
        while (tops_[floor_] == 0) ++floor_;
        Cell& cell = cells_[tops_[floor_]];
        const std::uint32_t below = std::exchange(cell.below, free_);
        free_ = std::exchange(tops_[floor_], below);
        --size_;
        return cell.item;
    }

private:
    struct Cell {
        Item item;
        std::uint32_t below;  ///< Cell 0 stands for none.
    };

    search::Vector<std::uint32_t> tops_;
    search::Pool<Cell> cells_;
    std::uint32_t free_ = 0;
    std::size_t floor_ = 0;
    std::size_t size_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
