#include "ui/boards/board_view.h"

#include <QMouseEvent>

#include "ui/boards/skins.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

bool motion_allowed = true;

/// In pixels. Below this, a box cannot be told from the player.
constexpr double smallest_playable_cell = 7;
/// Large enough to play on, and small enough that the scenery of the largest board takes tens of megabytes.
constexpr double close_up_cell = 14;

}  // namespace

BoardView::BoardView() {
    setAccessibleName(tr("Board"));
    setMinimumSize(60, 60);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    motion_.setStartValue(0.0);
    motion_.setEndValue(1.0);
    motion_.setEasingCurve(QEasingCurve::InOutSine);
    connect(&motion_, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
}

void BoardView::allow_motion(bool allowed) {
    motion_allowed = allowed;
}

void BoardView::set_puzzle(const model::PuzzlePtr& puzzle) {
    if (!puzzle) return set_board(nullptr);
    set_board(skin_of(puzzle->kind()).board(puzzle), puzzle->start());
}

void BoardView::set_board(BoardPtr board, model::Position position) {
    board_ = std::move(board);
    scenery_ = {};
    wants_whole_ = false;
    overlay_ = {};
    selection_ = {};
    show_position(std::move(position));
}

void BoardView::show_position(model::Position position) {
    animate_to(std::move(position), 0);
}

void BoardView::animate_to(model::Position position, int milliseconds) {
    animate_through({std::move(position)}, milliseconds);
}

void BoardView::animate_through(std::vector<model::Position> positions, int milliseconds) {
    motion_.stop();
    positions.insert(positions.begin(), position());
    path_ = std::move(positions);
    if (milliseconds > 0 && motion_allowed && path_.size() > 1 && isVisible()) {
        motion_.setDuration(milliseconds);
        motion_.start();
    }
    update();
}

void BoardView::set_overlay(Overlay overlay) {
    overlay_ = std::move(overlay);
    update();
}

void BoardView::set_selection(Selection selection) {
    selection_ = std::move(selection);
    update();
}

std::vector<Cell> BoardView::piece_cells(const model::Position& position) const {
    return board_ ? board_->piece_cells(position) : std::vector<Cell>();
}

bool BoardView::is_close_up() const {
    if (!may_close_up_ || wants_whole_ || !board_ || position().empty() || !board_->leading_cell(position()))
        return false;
    const QRectF bounds = board_->bounds();
    return std::min(width() / bounds.width(), height() / bounds.height()) < smallest_playable_cell;
}

void BoardView::keep_in_sight() {
    if (!is_close_up()) return;
    const QPointF piece = centre_of(board_->leading_cell(position()).value_or(Cell()));
    const QRectF bounds = board_->bounds();
    const auto follow = [](double middle, double at, double low, double high, double seen) {
        if (std::abs(at - middle) > seen * 0.35) middle = at;
        return high - low <= seen ? (low + high) / 2 : std::clamp(middle, low + seen / 2, high - seen / 2);
    };
    middle_ = {follow(middle_.x(), piece.x(), bounds.left(), bounds.right(), width() / close_up_cell),
               follow(middle_.y(), piece.y(), bounds.top(), bounds.bottom(), height() / close_up_cell)};
}

QTransform BoardView::transform() const {
    constexpr double largest_cell = 132;
    if (!board_) return {};
    const QRectF bounds = board_->bounds();
    if (is_close_up()) {
        const QPointF corner = QRectF(rect()).center() + (bounds.topLeft() - middle_) * close_up_cell;
        return fit_board(bounds, {corner, bounds.size() * close_up_cell}, devicePixelRatioF());
    }
    QRectF area(QPointF(), QSizeF(size()).boundedTo(bounds.size() * largest_cell));
    area.moveCenter(QRectF(rect()).center());
    return fit_board(bounds, area, devicePixelRatioF());
}

Frame BoardView::frame() const {
    if (!is_moving()) return {position(), position(), 1, selection_};
    const double along = motion_.currentValue().toDouble() * static_cast<double>(path_.size() - 1);
    const std::size_t leg = std::min(static_cast<std::size_t>(along), path_.size() - 2);
    return {path_[leg], path_[leg + 1], along - static_cast<double>(leg), selection_};
}

QRect BoardView::scenery_area() const {
    if (!is_close_up()) return rect();
    const QRectF whole = transform().mapRect(board_->bounds());
    return {whole.topLeft().toPoint(), whole.size().toSize()};
}

void BoardView::refresh_scenery() {
    const qreal ratio = devicePixelRatioF();
    const QRect area = scenery_area();
    const QSize pixels = area.size() * ratio;
    if (scenery_.size() == pixels && scenery_.devicePixelRatio() == ratio && scenery_is_dark_ == theme().dark) return;
    sprites_.clear();
    scenery_is_dark_ = theme().dark;
    scenery_ = QPixmap(pixels);
    scenery_.setDevicePixelRatio(ratio);
    scenery_.fill(Qt::transparent);
    QPainter painter(&scenery_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(transform() * QTransform::fromTranslate(-area.x(), -area.y()));
    Canvas canvas(painter, &sprites_);
    board_->paint_scenery(canvas);
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
    if (!board_) return;
    keep_in_sight();
    refresh_scenery();
    QPainter painter(this);
    painter.drawPixmap(scenery_area().topLeft(), scenery_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(transform());
    Canvas canvas(painter, &sprites_);
    paint_floor_marks(canvas, *board_, overlay_);
    board_->paint_pieces(canvas, frame());
    paint_top_marks(canvas, *board_, overlay_, selection_);
}

void BoardView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) emit pressed(transform().inverted().map(event->position()));
}

void BoardView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) emit dragged(transform().inverted().map(event->position()));
}

void BoardView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) emit released(transform().inverted().map(event->position()));
}

void BoardView::wheelEvent(QWheelEvent* event) {
    if (!may_close_up_ || event->angleDelta().y() == 0) return QWidget::wheelEvent(event);
    wants_whole_ = event->angleDelta().y() < 0;
    update();
}

}  // namespace puzzlescope::ui
