// The least-cost assignment of rows to distinct columns, by shortest augmenting paths (the Hungarian method).
#pragma once

#include <algorithm>
#include <vector>

#include "core/search/types.h"

namespace puzzlescope::sokoban {

/// Keeps its memory between problems. There are at least as many columns as rows.
class Assignment {
public:
    /// Forgets every row.
    void reset(std::size_t rows, std::size_t columns) {
        columns_.assign(columns + 1, {});
        row_prices_.assign(rows, 0);
    }

    /// Assigns one more row, moving others as needed. `cost(row, column)` may be infinite. Returns false if the rows so
    /// far cannot all be assigned; was_tried() then marks the rows that compete for too few columns.
    template <class Costs>
    bool add_row(std::size_t row, Costs cost) {
        const std::size_t root = columns_.size() - 1;
        for (Column& column : columns_) column = {column.row, column.price};
        columns_[root].row = row;
        std::size_t at = root;
        while (columns_[at].row != none) {
            at = grow_tree(at, cost);
            if (at == none) return false;
        }
        for (; at != root; at = columns_[at].previous) columns_[at].row = columns_[columns_[at].previous].row;
        return true;
    }

    /// Frees a row's column, so that the row can be added again at other costs. The result is the cheapest only if
    /// there are as many rows as columns.
    void remove_row(std::size_t row) {
        for (Column& column : columns_) {
            if (column.row == row) column.row = none;
        }
        row_prices_[row] = 0;
    }

    /// Calls `visit(row, column)` for each assigned pair.
    template <class Visit>
    void for_each_pair(Visit visit) const {
        for (std::size_t column = 0; column + 1 < columns_.size(); ++column) {
            if (columns_[column].row != none) visit(columns_[column].row, column);
        }
    }

    /// No row has a column whose cost less its price is under its own column's. None is positive, and a free column's
    /// is 0.
    [[nodiscard]] Cost price(std::size_t column) const { return columns_[column].price; }

    [[nodiscard]] bool was_tried(std::size_t row) const {
        return std::ranges::any_of(columns_, [&](const Column& column) { return column.in_tree && column.row == row; });
    }

private:
    static constexpr std::size_t none = ~std::size_t{0};

    struct Column {
        std::size_t row = none;
        Cost price = 0;
        Cost slack = infinite_cost;
        std::size_t previous = none;
        bool in_tree = false;
    };

    /// Takes a column into the tree, and returns the nearest one outside it.
    template <class Costs>
    std::size_t grow_tree(std::size_t at, Costs cost) {
        columns_[at].in_tree = true;
        const std::size_t row = columns_[at].row;
        std::size_t nearest = none;
        Cost least = infinite_cost;
        for (std::size_t index = 0; index + 1 < columns_.size(); ++index) {
            Column& column = columns_[index];
            if (column.in_tree) continue;
            const Cost direct = cost(row, index);
            if (const Cost slack = direct - row_prices_[row] - column.price;
                direct < infinite_cost && slack < column.slack) {
                column.slack = slack;
                column.previous = at;
            }
            // Of equally near columns, a free one ends the path at once.
            if (column.slack < least || (column.slack == least && least < infinite_cost && column.row == none)) {
                least = column.slack;
                nearest = index;
            }
        }
        if (nearest == none) return none;
        for (Column& column : columns_) {
            if (column.in_tree) {
                row_prices_[column.row] += least;
                column.price -= least;
            } else if (column.slack < infinite_cost) {
                column.slack -= least;
            }
        }
        return nearest;
    }

    std::vector<Column> columns_;  ///< The last is the root of each augmenting tree.
    std::vector<Cost> row_prices_;
};

}  // namespace puzzlescope::sokoban
