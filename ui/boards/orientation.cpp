#include "ui/boards/orientation.h"

#include <cmath>

namespace puzzlescope::ui {
namespace {

Direction turned_by(Direction direction, int quarter_turns) {
    return directions[(index_of(direction) + static_cast<std::size_t>(quarter_turns)) % directions.size()];
}

Direction reflected(Direction direction) {
    return is_horizontal(direction) ? opposite(direction) : direction;
}

}  // namespace

/// Mirroring leaves "up" alone, so where that points tells the turn.
Orientation Orientation::of(const QTransform& transform) {
    const QPointF up(-transform.m21(), -transform.m22());
    const Direction across = up.x() > 0 ? Direction::right : Direction::left;
    const Direction along = up.y() > 0 ? Direction::down : Direction::up;
    const Direction nearest = std::abs(up.x()) > std::abs(up.y()) ? across : along;
    return {transform.determinant() < 0, static_cast<int>(index_of(nearest))};
}

QTransform Orientation::transform() const {
    const Cell x_axis = ahead({}, on_screen(Direction::right));
    const Cell y_axis = ahead({}, on_screen(Direction::down));
    return {1.0 * x_axis.x, 1.0 * x_axis.y, 1.0 * y_axis.x, 1.0 * y_axis.y, 0, 0};
}

Direction Orientation::on_screen(Direction direction) const {
    return turned_by(is_mirrored ? reflected(direction) : direction, quarter_turns);
}

Direction Orientation::on_board(Direction direction) const {
    const Direction unturned = turned_by(direction, 4 - quarter_turns);
    return is_mirrored ? reflected(unturned) : unturned;
}

}  // namespace puzzlescope::ui
