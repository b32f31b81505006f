// A read-only table of figures. It asks only for the rows in sight, so it may have millions.
#pragma once

#include <functional>
#include <limits>
#include <optional>

#include <QTableView>

namespace puzzlescope::ui {

class FigureTable final : public QTableView {
    Q_OBJECT

public:
    enum class Tone : std::uint8_t { plain, muted, good, best, bad };

    struct Entry {
        QString text{};
        std::optional<double> order{};  ///< What it sorts by. Entries without one come last, by their text.
        Tone tone = Tone::plain;
        std::optional<int> series{};  ///< Whose marker it carries.
        QString tip{};
    };
    struct Column {
        QString title{};
        QString tip{};
        /// Columns share the spare width by these weights, and are set to the left unless they belong to a series.
        /// With 0, a column is as wide as its numbers.
        int stretch = 0;
        std::optional<int> series{};
        bool may_be_cut = false;  ///< For names, which can be of any length. They give way to the figures.
    };

    using Row = std::vector<Entry>;

    explicit FigureTable(const QString& name, QWidget* parent = nullptr);

    /// For a short table only: sorting asks for every row.
    void make_sortable();
    /// Makes the table exactly as tall as its rows, up to this many.
    void fit_height_to_rows(int most_rows = std::numeric_limits<int>::max());
    void set_columns(std::vector<Column> columns);
    void set_rows(int count, std::function<Row(int)> row_at);
    void set_rows(std::vector<Row> rows);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    [[nodiscard]] int need_of(int column) const;
    void share_width();
    /// Returns the width that it has taken from them.
    int cut_names(std::vector<int>& widths, int lack) const;

    Model* model_;
    int most_rows_ = 0;       ///< 0 if its height is not its own business.
    std::vector<int> needs_;  ///< Each column's. They only grow, so that live figures do not make the table shake.
};

}  // namespace puzzlescope::ui
