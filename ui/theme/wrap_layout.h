// A row of widgets that goes on in further rows when it is too narrow for them, as text does.
#pragma once

#include <vector>

#include <QLayout>

namespace puzzlescope::ui {

/// No widget gets less than the width that it asks for. Spare width goes to those with a stretch, and spare height is
/// shared between the rows.
class WrapLayout final : public QLayout {
public:
    enum class Rows : std::uint8_t {
        filled,  ///< Each takes all that fits, as in a toolbar.
        even,    ///< All have as many widgets as each other, as cards should.
    };

    explicit WrapLayout(Rows rows, QWidget* owner = nullptr);
    ~WrapLayout() override;

    /// `least_width` is for a widget whose own wish says nothing, such as a card of wrapped text. It follows the
    /// size of text from now on.
    void add(QWidget* widget, int stretch = 0, int least_width = 0);
    /// Sends what follows to the right.
    void add_gap();

    void addItem(QLayoutItem* item) override { entries_.push_back({item}); }
    [[nodiscard]] int count() const override { return static_cast<int>(entries_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override;
    QLayoutItem* takeAt(int index) override;
    [[nodiscard]] Qt::Orientations expandingDirections() const override;
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize minimumSize() const override;
    [[nodiscard]] QSize sizeHint() const override;
    void setGeometry(const QRect& area) override;

private:
    struct Entry {
        QLayoutItem* item;
        int stretch = 0;
        double least_width = 0;  ///< For each percent of the size of text.
    };
    struct Row {
        std::vector<std::pair<Entry, int>> widths{};
        int height = 0;
    };

    [[nodiscard]] std::vector<Row> arrange(int width) const;
    /// With at most this many widgets in a row.
    [[nodiscard]] std::vector<Row> break_rows(int width, std::size_t most) const;
    void share_out(Row& row, int width) const;

    Rows rows_;
    std::vector<Entry> entries_;
};

}  // namespace puzzlescope::ui
