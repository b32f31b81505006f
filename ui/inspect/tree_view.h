// The top of a search tree, root uppermost. The wheel zooms, a drag pans, and a click or the arrow keys choose a node.
#pragma once

#include <QWidget>

#include "core/model/inspect/recorder.h"

namespace puzzlescope::ui {

class TreeView final : public QWidget {
    Q_OBJECT

public:
    explicit TreeView(QWidget* parent = nullptr);

    /// The node of this visit is marked, with its path from the root.
    void set_tree(model::SearchTree tree, std::uint64_t visit);
    [[nodiscard]] const model::SearchTree& tree() const { return tree_; }
    [[nodiscard]] QPointF centre_of(std::size_t node) const;

    /// Never further out than to show the whole tree, which 0 therefore does.
    void zoom_by(double factor);
    void clear_choice();

signals:
    void chosen(const puzzlescope::model::TreeNode& node);

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void lay_out();
    /// Pixels between columns, and between depths.
    [[nodiscard]] QSizeF spacing() const;
    [[nodiscard]] QPointF origin() const;
    void zoom_about(QPointF point, double factor);
    void pan_to(QPointF pan);
    void centre_on(std::size_t node);
    void keep_in_sight(std::size_t node);
    void choose(std::size_t node);
    void paint_edges(QPainter& painter, const std::vector<QPointF>& centres) const;
    void paint_node(QPainter& painter, std::size_t node, QPointF centre, double radius) const;

    model::SearchTree tree_;
    std::vector<double> columns_;  ///< By node. Each leaf has a column of its own.
    QSizeF extent_{1, 1};          ///< In columns and depths.
    std::optional<std::size_t> current_;
    std::optional<std::size_t> chosen_;
    double zoom_ = 1;
    QPointF pan_;
    QPointF pressed_at_;
    QPointF pan_at_press_;
    bool dragged_ = false;
};

}  // namespace puzzlescope::ui
