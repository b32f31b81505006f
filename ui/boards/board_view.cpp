#include "ui/boards/board_view.h"

#include <QApplication>
#include <QGesture>
#include <QMetaMethod>
#include <QMouseEvent>

#include "ui/boards/narration.h"
#include "ui/boards/skins.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

bool motion_allowed = true;

/// In pixels. Below this, a box is hard to tell from the player, and to click on.
constexpr double smallest_playable_cell = 12;
constexpr double close_up_cell = 22;
/// The share of the view that the player moves freely in. It leaves room to see what lies ahead.
constexpr double roaming_share = 0.4;

}  // namespace

BoardView::BoardView() {
    setAccessibleName(tr("Board"));
    setMinimumSize(60, 60);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    motion_.setStartValue(0.0);
    motion_.setEndValue(1.0);
    motion_.setEasingCurve(QEasingCurve::InOutSine);
    connect(&motion_, &QVariantAnimation::valueChanged, this, [this] {
        if (is_moving()) follow(frame(), roaming_share);
        update();
    });
    connect(&motion_, &QVariantAnimation::finished, this, &BoardView::play_win);
    connect(&win_, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&win_, &QVariantAnimation::stateChanged, this, qOverload<>(&QWidget::update));

    constexpr int rest_milliseconds = 250;  // Longer than a step, so that a plan is not read out move by move.
    rest_.setSingleShot(true);
    rest_.setInterval(rest_milliseconds);
    connect(&rest_, &QTimer::timeout, this, &BoardView::describe);
    setMouseTracking(true);
    setAttribute(Qt::WA_AcceptTouchEvents);
    grabGesture(Qt::PinchGesture);
}

void BoardView::allow_motion(bool allowed) {
    motion_allowed = allowed;
}

bool BoardView::is_motion_allowed() {
    return motion_allowed;
}

void BoardView::set_puzzle(const model::PuzzlePtr& puzzle) {
    if (!puzzle) return set_board(nullptr);
    set_board(skin_of(puzzle->kind()).board(puzzle), puzzle->start());
}

void BoardView::set_board(BoardPtr board, model::Position position) {
    motion_.stop();
    win_.stop();
    path_ = {std::move(position)};
    orientation_ = {};
    is_aimed_by_user_ = false;
    replace_board(std::move(board));
}

void BoardView::replace_board(BoardPtr board) {
    board_ = std::move(board);
    scenery_scale_ = 0;
    overlay_ = {};
    selection_ = painted_selection_ = {};
    aim_camera();
    rest_.start();
    update();
}

void BoardView::show_position(model::Position position) {
    animate_to(std::move(position), 0);
}

void BoardView::animate_to(model::Position position, int milliseconds) {
    start_motion({std::move(position)}, milliseconds);
}

void BoardView::animate_through(std::vector<model::Position> positions, int milliseconds) {
    start_motion(std::move(positions), milliseconds);
    if (!is_moving()) play_win();
}

void BoardView::start_motion(std::vector<model::Position> positions, int milliseconds) {
    motion_.stop();
    win_.stop();
    held_ = std::exchange(painted_selection_, {});
    positions.insert(positions.begin(), position());
    path_ = std::move(positions);
    if (milliseconds > 0 && path_.size() > 1 && may_animate()) {
        motion_.setDuration(milliseconds);
        motion_.start();
    } else if (path_.front() != position()) {
        follow({path_[path_.size() - 2], position(), 1, selection_}, roaming_share);
    }
    rest_.start();
    update();
}

void BoardView::play_win() {
    if (!board_ || path_.size() < 2 || !may_animate()) return;
    const model::Position& before = path_[path_.size() - 2];
    if (!before.empty() && board_->wins(before, position())) win_.start();
}

bool BoardView::may_animate() const {
    return motion_allowed && isVisible();
}

/// A view that is zoomed in goes on showing the same part of the board.
void BoardView::set_orientation(Orientation orientation) {
    if (!board_ || !board_->can_turn()) return;
    const QPointF middle = orientation_.on_board(camera_.middle());
    orientation_ = orientation;
    scenery_scale_ = 0;
    pointer_.reset();
    aim_camera();
    if (is_aimed_by_user_) camera_.look_at(orientation_.on_screen(middle));
    rest_.start();
    update();
}

void BoardView::set_overlay(Overlay overlay) {
    overlay_ = std::move(overlay);
    update();
}

void BoardView::set_selection(Selection selection) {
    const bool is_another = selection.chosen != selection_.chosen;
    selection_ = std::move(selection);
    // A piece that the mouse has taken hold of is in sight, and must not move from under it.
    if (is_another && QGuiApplication::mouseButtons() == Qt::NoButton) follow(frame(), 0.8);
    update();
}

std::vector<Cell> BoardView::piece_cells(const model::Position& position) const {
    return board_ ? board_->piece_cells(position) : std::vector<Cell>();
}

void BoardView::describe() {
    if (!board_ || position().empty()) return;
    QString description = board_->describe(position());
    if (orientation_ != Orientation()) description += ' ' + Narration::turned_keys(orientation_);
    setAccessibleDescription(description);
    emit described();
}

void BoardView::fit_camera() {
    camera_.set_scene(board_->turned_bounds(orientation_), size(), devicePixelRatioF());
}

void BoardView::aim_camera() {
    if (!board_) return;
    fit_camera();
    if (is_aimed_by_user_) return;
    camera_.show_whole();
    const bool has_player = !position().empty() && board_->centre_of_play(frame());
    const bool is_too_small = may_close_up_ && has_player && camera_.cell() < smallest_playable_cell;
    camera_.zoom(is_too_small ? close_up_cell / camera_.cell() : 1, {});
    follow(frame(), 0);
}

void BoardView::follow(const Frame& frame, double share) {
    if (!board_ || camera_.shows_whole() || frame.from.empty()) return;
    const std::optional<QPointF> point = board_->centre_of_play(frame);
    if (point) camera_.follow(orientation_.on_screen(*point), share);
}

bool BoardView::zoom_at(double factor, QPointF anchor) {
    if (!board_ || !camera_.zoom(factor, anchor)) return false;
    is_aimed_by_user_ = true;
    update();
    return true;
}

void BoardView::zoom_by(double factor) {
    if (zoom_at(factor, QRectF(rect()).center())) follow(frame(), roaming_share);
}

void BoardView::pan_by(QPointF pixels) {
    is_aimed_by_user_ = is_aimed_by_user_ || !camera_.shows_whole();
    camera_.pan(pixels);
    update();
}

void BoardView::pan_towards(Direction direction) {
    pan_by({-step_of(direction).x() * width() / 4, -step_of(direction).y() * height() / 4});
}

Frame BoardView::frame() const {
    if (!is_moving()) return {position(), position(), 1, selection_, win_.time()};
    const double along = motion_.currentValue().toDouble() * static_cast<double>(path_.size() - 1);
    const std::size_t leg = std::min(static_cast<std::size_t>(along), path_.size() - 2);
    return {path_[leg], path_[leg + 1], along - static_cast<double>(leg), selection_, 1, &held_};
}

void BoardView::refresh_scenery() {
    const qreal ratio = devicePixelRatioF();
    const double scale = camera_.transform().m11() * ratio;
    const QRectF bounds = inset(board_->turned_bounds(orientation_), -0.5);
    const QRect whole = QTransform::fromScale(scale, scale).mapRect(bounds).toAlignedRect();
    const QRect seen(-(transform().map(QPointF()) * ratio).toPoint(), size() * ratio);
    const bool looks_the_same =
        scenery_scale_ == scale && scenery_.devicePixelRatio() == ratio && scenery_is_dark_ == theme().dark;
    if (looks_the_same && scenery_area_.contains(seen & whole)) return;

    if (!looks_the_same) sprites_.clear();
    scenery_scale_ = scale;
    scenery_is_dark_ = theme().dark;
    scenery_area_ = seen.adjusted(-seen.width() / 4, -seen.height() / 4, seen.width() / 4, seen.height() / 4) & whole;
    scenery_ = QPixmap(scenery_area_.size().expandedTo({1, 1}));
    scenery_.setDevicePixelRatio(ratio);
    scenery_.fill(Qt::transparent);
    QPainter painter(&scenery_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-QPointF(scenery_area_.topLeft()) / ratio);
    painter.scale(scale / ratio, scale / ratio);
    painter.setTransform(orientation_.transform(), true);
    Canvas canvas(painter, &sprites_);
    board_->paint_scenery(canvas);
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
    if (!board_) return;
    fit_camera();
    refresh_scenery();
    painted_selection_ = {.lifted = selection_.lifted, .drag = selection_.drag};
    QPainter painter(this);
    painter.drawPixmap(transform().map(QPointF()) + QPointF(scenery_area_.topLeft()) / devicePixelRatioF(), scenery_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(transform());
    Canvas canvas(painter, &sprites_);
    paint_floor_marks(canvas, *board_, overlay_);
    board_->paint_pieces(canvas, frame());
    paint_top_marks(canvas, *board_, overlay_, selection_, pointer_);
    painter.resetTransform();
    paint_whereabouts(painter);
}

/// Thin bars along two edges, like a scroll bar's handle, say which part of the board this is.
void BoardView::paint_whereabouts(QPainter& painter) const {
    const QRectF whole = camera_.transform().mapRect(board_->turned_bounds(orientation_));
    const double across = width() / whole.width();
    const double down = height() / whole.height();
    painter.setPen(QPen(theme().panel, 1));
    painter.setBrush(theme().accent);
    if (across < 0.99)
        painter.drawRoundedRect(QRectF(-whole.left() * across, height() - 5.5, width() * across, 5), 2, 2);
    if (down < 0.99) painter.drawRoundedRect(QRectF(width() - 5.5, -whole.top() * down, 5, height() * down), 2, 2);
}

void BoardView::resizeEvent(QResizeEvent* /*event*/) {
    aim_camera();
}

void BoardView::hideEvent(QHideEvent* /*event*/) {
    win_.stop();
}

bool BoardView::event(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {  // From a touchpad.
        const auto& gesture = *static_cast<QNativeGestureEvent*>(event);
        if (gesture.gestureType() == Qt::ZoomNativeGesture) zoom_at(1 + gesture.value(), gesture.position());
        return true;
    }
    if (event->type() == QEvent::Gesture) {  // From a touch screen.
        if (const auto* pinch =
                static_cast<QPinchGesture*>(static_cast<QGestureEvent*>(event)->gesture(Qt::PinchGesture))) {
            if (pinch->state() == Qt::GestureUpdated) pan_by(pinch->centerPoint() - pinch->lastCenterPoint());
            zoom_at(pinch->scaleFactor(), mapFromGlobal(pinch->centerPoint()));
        }
        return true;
    }
    if (event->type() == QEvent::Leave && std::exchange(pointer_, std::nullopt) && !overlay_.explanation.empty())
        update();
    return QWidget::event(event);
}

void BoardView::mousePressEvent(QMouseEvent* event) {
    grip_ = event->position();
    has_panned_ = false;
    if (event->button() == Qt::LeftButton) emit pressed(transform().inverted().map(event->position()));
}

void BoardView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = transform().inverted().map(event->position());
    if (!overlay_.explanation.empty()) update();
    // The left button pans too, on a board that has no other use for it.
    if (event->buttons().testFlag(Qt::LeftButton) && isSignalConnected(QMetaMethod::fromSignal(&BoardView::dragged)))
        return emit dragged(*pointer_);
    if (event->buttons() == Qt::NoButton) return;
    has_panned_ = has_panned_ || (event->position() - grip_).manhattanLength() >= QApplication::startDragDistance();
    if (has_panned_) pan_by(event->position() - std::exchange(grip_, event->position()));
}

void BoardView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) emit released(transform().inverted().map(event->position()));
    if (event->button() == Qt::RightButton && !has_panned_) emit right_clicked();
}

/// Two fingers on a touchpad pan, as they pinch to zoom. What changes nothing here goes on to scroll the page.
void BoardView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    const bool is_touchpad = event->deviceType() == QInputDevice::DeviceType::TouchPad && !event->pixelDelta().isNull();
    const bool pans = !camera_.shows_whole() && !event->modifiers().testFlag(Qt::ControlModifier) &&
                      (is_touchpad || event->angleDelta().y() == 0);
    if (pans) return pan_by(is_touchpad ? event->pixelDelta() : event->angleDelta() / 2);
    event->setAccepted(zoom_at(std::pow(1.25, event->angleDelta().y() / notch), event->position()));
}

}  // namespace puzzlescope::ui
