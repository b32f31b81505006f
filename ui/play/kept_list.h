// A list of what is kept of a level. Each row has two lines, and the list scrolls within whatever room it is given.
#pragma once

#include <vector>

#include <QTableWidget>

namespace puzzlescope::ui {

class KeptList final : public QTableWidget {
    Q_OBJECT

public:
    struct Entry {
        QString text;
        QString note{};  ///< Under the text. A figure's note is a distinction, and is coloured as one.

        bool operator==(const Entry&) const = default;
    };
    /// A name, and then figures.
    using Row = std::vector<Entry>;

    static constexpr int note_role = Qt::UserRole;

    KeptList(const QString& name, QString when_empty);

    /// `headings` are those of the figures.
    void show_rows(const QStringList& headings, std::vector<Row> rows, std::size_t chosen);
    /// A list that has rows always has one chosen.
    [[nodiscard]] std::size_t chosen_row() const;

    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] int row_height() const;

    QString when_empty_;
    std::vector<Row> rows_;
};

}  // namespace puzzlescope::ui
