#include "ui/inspect/tree_view.h"

#include <cmath>

#include <QKeyEvent>
#include <QPainter>

#include "ui/theme/numbers.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

using model::TreeNode;

constexpr double margin = 8;
constexpr QSizeF widest_spacing(44, 56);

}  // namespace

TreeView::TreeView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Search tree"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void TreeView::set_tree(model::SearchTree tree, std::uint64_t visit) {
    tree_ = std::move(tree);
    const auto found = std::ranges::find(tree_, visit, &TreeNode::visited_at);
    current_ = found != tree_.end() ? std::optional<std::size_t>(found - tree_.begin()) : std::nullopt;
    chosen_.reset();
    lay_out();
    pan_to(pan_);
    if (current_) keep_in_sight(*current_);
}

/// A parent always comes before its children, so leaves are counted in one pass up and placed in one pass down.
void TreeView::lay_out() {
    std::vector<double> leaves(tree_.size());
    extent_ = {1, 1};
    for (std::size_t node = tree_.size(); node-- > 0;) {
        leaves[node] = std::max(leaves[node], 1.0);
        if (node > 0) leaves[tree_[node].parent] += leaves[node];
        extent_ = extent_.expandedTo({leaves[node], tree_[node].node.depth + 1.0});
    }
    std::vector<double> next_free(tree_.size());
    columns_.resize(tree_.size());
    for (std::size_t node = 0; node < tree_.size(); ++node) {
        if (node > 0) {
            next_free[node] = next_free[tree_[node].parent];
            next_free[tree_[node].parent] += leaves[node];
        }
        columns_[node] = next_free[node] + leaves[node] / 2;
    }
}

QSizeF TreeView::spacing() const {
    const QSizeF fitted((width() - 2 * margin) / extent_.width(), (height() - 2 * margin) / extent_.height());
    return (fitted * zoom_).boundedTo(widest_spacing);
}

QPointF TreeView::origin() const {
    return pan_ + QPointF((width() - spacing().width() * extent_.width()) / 2, margin);
}

QPointF TreeView::centre_of(std::size_t node) const {
    const QSizeF step = spacing();
    return origin() + QPointF(columns_[node] * step.width(), (tree_[node].node.depth + 0.5) * step.height());
}

void TreeView::pan_to(QPointF pan) {
    const double spare_x = std::max(0.0, spacing().width() * extent_.width() + 2 * margin - width()) / 2;
    const double spare_y = std::max(0.0, spacing().height() * extent_.height() + 2 * margin - height());
    pan_ = {std::clamp(pan.x(), -spare_x, spare_x), std::clamp(pan.y(), -spare_y, 0.0)};
    update();
}

void TreeView::zoom_about(QPointF point, double factor) {
    const QSizeF before = spacing();
    if (factor > 1 && before == widest_spacing) return;
    const QPointF inside = point - origin();
    zoom_ = std::max(1.0, zoom_ * factor);
    const QPointF scaled(inside.x() * spacing().width() / before.width(),
                         inside.y() * spacing().height() / before.height());
    pan_to(pan_ + point - origin() - scaled);
}

void TreeView::zoom_by(double factor) {
    const std::optional<std::size_t> focus = chosen_ ? chosen_ : current_;
    zoom_about(QRectF(rect()).center(), factor);
    if (focus) centre_on(*focus);
}

void TreeView::centre_on(std::size_t node) {
    pan_to(pan_ + QRectF(rect()).center() - centre_of(node));
}

void TreeView::keep_in_sight(std::size_t node) {
    constexpr double rim = 30;
    if (!QRectF(rect()).adjusted(rim, rim, -rim, -rim).contains(centre_of(node))) centre_on(node);
    update();
}

void TreeView::clear_choice() {
    chosen_.reset();
    update();
}

void TreeView::choose(std::size_t node) {
    chosen_ = node;
    keep_in_sight(node);
    emit chosen(tree_[node]);
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    std::vector<QPointF> centres(tree_.size());
    for (std::size_t node = 0; node < tree_.size(); ++node) centres[node] = centre_of(node);
    const double radius = std::clamp(std::min(spacing().width() * 0.42, spacing().height() * 0.34), 1.2, 14.0);
    painter.setRenderHint(QPainter::Antialiasing);
    paint_edges(painter, centres);

    QFont label = font();
    label.setPixelSize(std::clamp(qRound(radius), 8, 12));
    painter.setFont(label);
    const QRectF in_sight = QRectF(rect()).adjusted(-radius, -radius, radius, radius);
    for (std::size_t node = 0; node < tree_.size(); ++node) {
        if (in_sight.contains(centres[node])) paint_node(painter, node, centres[node], radius);
    }
    for (const std::optional<std::size_t> marked : {current_, chosen_}) {
        if (!marked) continue;
        const double large = std::max(radius, 4.0);
        paint_node(painter, *marked, centres[*marked], large);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(marked == current_ ? theme().text : theme().series(1), 2));
        painter.drawEllipse(centres[*marked], large + 3, large + 3);
    }
}

void TreeView::paint_edges(QPainter& painter, const std::vector<QPointF>& centres) const {
    QList<QLineF> edges;
    for (std::size_t node = 1; node < tree_.size(); ++node) edges << QLineF(centres[tree_[node].parent], centres[node]);
    painter.setPen(QPen(with_alpha(theme().muted, 0.45), 0));
    painter.drawLines(edges);

    edges.clear();
    for (std::size_t node = chosen_.value_or(current_.value_or(0)); node > 0; node = tree_[node].parent) {
        edges << QLineF(centres[tree_[node].parent], centres[node]);
    }
    painter.setPen(QPen(chosen_ ? theme().series(1) : theme().text, 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(edges);
}

/// Expanded nodes are filled, waiting ones hollow, and goals square.
void TreeView::paint_node(QPainter& painter, std::size_t node, QPointF centre, double radius) const {
    const TreeNode& entry = tree_[node];
    const bool waits = entry.visited_at == 0;
    if (entry.is_goal) radius = std::max(radius, 4.0);
    const QRectF box(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    if (radius < 2) return painter.fillRect(box, waits ? theme().muted : theme().accent);
    painter.setPen(waits ? QPen(theme().muted, 1) : QPen(Qt::NoPen));
    painter.setBrush(entry.is_goal ? theme().good : waits ? theme().panel : theme().accent);
    entry.is_goal ? painter.drawRoundedRect(box, radius / 4, radius / 4) : painter.drawEllipse(box);
    if (radius < 8) return;
    painter.setPen(waits ? theme().text : theme().panel);
    painter.drawText(box.adjusted(-9, 0, 9, 0), Qt::AlignCenter, f_text(entry.node));
}

void TreeView::wheelEvent(QWheelEvent* event) {
    zoom_about(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    pressed_at_ = event->position();
    pan_at_press_ = pan_;
    dragged_ = false;
}

void TreeView::mouseMoveEvent(QMouseEvent* event) {
    dragged_ = dragged_ || (event->position() - pressed_at_).manhattanLength() > 4;
    if (dragged_) pan_to(pan_at_press_ + event->position() - pressed_at_);
}

void TreeView::mouseReleaseEvent(QMouseEvent* event) {
    std::optional<std::size_t> nearest;
    double least = 20;
    for (std::size_t node = 0; node < tree_.size() && !dragged_; ++node) {
        const double distance = QLineF(event->position(), centre_of(node)).length();
        if (distance >= least) continue;
        least = distance;
        nearest = node;
    }
    if (nearest) choose(*nearest);
}

/// Siblings have consecutive numbers.
void TreeView::keyPressEvent(QKeyEvent* event) {
    if (tree_.empty()) return QWidget::keyPressEvent(event);
    const std::size_t from = chosen_.value_or(current_.value_or(0));
    std::size_t to = from;
    switch (event->key()) {
        case Qt::Key_Plus: return zoom_by(1.5);
        case Qt::Key_Minus: return zoom_by(1 / 1.5);
        case Qt::Key_Up: to = tree_[from].parent; break;
        case Qt::Key_Down:
            to = static_cast<std::size_t>(std::ranges::find(tree_, from, &TreeNode::parent) - tree_.begin());
            break;
        case Qt::Key_Left:
        case Qt::Key_Right:
            to = event->key() == Qt::Key_Left ? from - 1 : from + 1;
            if (to < tree_.size() && tree_[to].parent != tree_[from].parent) return;
            break;
        default: return QWidget::keyPressEvent(event);
    }
    if (to < tree_.size()) choose(to);
}

}  // namespace puzzlescope::ui
