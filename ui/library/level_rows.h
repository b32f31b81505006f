// The level list as one flat run of rows, worked out by arithmetic, so that millions of levels cost no more than ten.
#pragma once

#include <QAbstractListModel>

#include "ui/library/shelf.h"
#include "ui/solve/workers.h"

namespace puzzlescope::ui {

class LevelRows : public QAbstractListModel {
    Q_OBJECT

public:
    /// A shelf's heading, or one of its levels.
    struct Place {
        std::size_t shelf = 0;
        std::optional<std::size_t> level{};
    };

    [[nodiscard]] std::size_t shelf_count() const { return groups_.size(); }
    [[nodiscard]] const Shelf& shelf(std::size_t index) const { return groups_[index].shelf; }
    [[nodiscard]] std::optional<std::size_t> find(const QString& path) const;
    /// Replaces the shelf with the same path, if there is one.
    void add(Shelf shelf);
    void remove(std::size_t shelf);

    [[nodiscard]] bool is_open(std::size_t shelf) const { return groups_[shelf].open || groups_[shelf].matches; }
    void set_open(std::size_t shelf, bool open);
    /// Shows only the levels with this text in their title or their collection's, or with this number.
    void search(const QString& text);

    [[nodiscard]] Place place_of(int row) const;
    /// -1 if it is not shown.
    [[nodiscard]] int row_of(Place place) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    using Matches = std::vector<std::size_t>;

    struct Group {
        Shelf shelf;
        bool open = false;
        std::optional<Matches> matches{};

        [[nodiscard]] int rows() const;
    };

    void change(const std::function<void()>& edit);

    std::vector<Group> groups_;
    QString search_text_;
    Errand search_;
};

}  // namespace puzzlescope::ui
