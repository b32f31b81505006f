// A card's picture of the nodes that its search has expanded, by g and h.
#pragma once

#include <QWidget>

#include "ui/compare/node_piles.h"

namespace puzzlescope::ui {

class NodePlot final : public QWidget {
    Q_OBJECT

public:
    struct Picture {
        NodePiles piles{};
        double nodes_per_dot = 1;
        Cost best_cost = infinite_cost;  ///< Where the dashed line meets both axes.
        QString h_name{};                ///< Beside the axis, where it is not the run's own h.
        QString note{};                  ///< What the picture leaves out.
    };

    NodePlot();

    void show_picture(Picture picture);
    /// In place of a picture.
    void show_words(const QString& words);
    [[nodiscard]] const std::optional<Picture>& picture() const { return picture_; }
    [[nodiscard]] const QString& words() const { return words_; }

    static QColor live_colour();
    static QColor dead_colour();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paint_dots(QPainter& painter, const QRectF& area);
    void paint_axes(QPainter& painter, const QRectF& area) const;

    std::optional<Picture> picture_;
    QString words_;
    QImage dots_;
};

}  // namespace puzzlescope::ui
