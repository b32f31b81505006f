#include "ui/boards/sokoban/art.h"

#include <map>
#include <numbers>

#include "ui/boards/confetti.h"
#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::warehouse {
namespace {

constexpr std::size_t shape_count = 6;
constexpr quint64 plain_storage_key = 16;  // The walls take the keys below.
constexpr quint64 first_crate_key = 17;

QColor brick_colour() {
    return theme().pick(0x8793a6, 0x73809a);
}

QPainterPath regular_polygon(int corners, double turn) {
    QPolygonF points;
    for (int i = 0; i < corners; ++i) {
        const double angle = (i + turn) * 2 * std::numbers::pi / corners;
        points << QPointF(std::sin(angle), -std::cos(angle));
    }
    QPainterPath path;
    path.addPolygon(points);
    path.closeSubpath();
    return path;
}

/// When the shapes run out, a number takes their place.
void paint_mark(Canvas& canvas, std::size_t index, QPointF centre, double radius, const QColor& colour) {
    if (index >= shape_count) return canvas.text(centre, QString::number(index + 1), radius * 2, colour);
    const Scoped scoped(canvas, centre);
    scoped->scale(radius, radius);
    const QPen pen = stroke(colour, 0.16);
    switch (index) {
        case 0: return canvas.disc({}, 0.86, colour);
        case 1: return canvas.shape(regular_polygon(3, 0).translated(0, 0.2), colour, pen);
        case 2: return canvas.shape(regular_polygon(4, 0.5), colour, pen);
        case 3: return canvas.shape(star({0, 0.06}, 1.05), colour, pen);
        case 4: return canvas.shape(regular_polygon(4, 0), colour, pen);
        default:
            canvas.line({{-0.7, 0}, {0.7, 0}}, colour, 0.55);
            return canvas.line({{0, -0.7}, {0, 0.7}}, colour, 0.55);
    }
}

QColor floor_paint(const Mark& mark) {
    return theme().dark ? mix(mark.colour, Qt::white, 0.35) : mark.colour;
}

struct WorkerPose {
    QPointF gaze{};
    double swing = 0;  ///< Of the arms and legs in a step.
    double cheer = 0;  ///< From 0 with the arms down to 1 with them up.
    double wave = 0;   ///< How far the raised hands are to one side.
    double jump = 0;
    double toss = 0;  ///< The time of the helmet's flight, from 0 to 1.
};

const QColor worker_skin(0xeebb92);

void paint_worker_body(Canvas& canvas, const WorkerPose& pose) {
    const QColor overalls(0x2f6fd6);
    const QColor shirt(0xf07a35);
    for (const double side : {-1.0, 1.0}) {
        const QPointF foot(0.5 + side * (0.095 + 0.25 * pose.jump), 0.87 + side * pose.swing);
        canvas.line({{0.5 + side * 0.095, 0.72}, foot - QPointF(0, 0.04)}, overalls.darker(125), 0.13);
        canvas.oval(foot, 0.085, 0.05, theme().pick(0x6b4a32, 0x9a6c48));
        const QPointF lowered = QPointF(0.5 + side * 0.27, 0.69 - side * pose.swing) + pose.gaze * 0.1;
        const QPointF hand = between(lowered, QPointF(0.5 + side * 0.36 + pose.wave, 0.33), pose.cheer);
        canvas.line({{0.5 + side * 0.17, 0.55}, hand}, shirt, 0.095);
        canvas.disc(hand, 0.052, worker_skin);
    }
    canvas.box({0.315, 0.48, 0.37, 0.3}, 0.09, shirt);
    canvas.box({0.35, 0.58, 0.3, 0.21}, 0.05, overalls);
    for (const double x : {0.395, 0.605}) canvas.line({{x, 0.5}, {x, 0.6}}, overalls, 0.05);
}

void paint_worker_face(Canvas& canvas, const WorkerPose& pose) {
    const QColor ink(0x2b2f3a);
    canvas.disc({0.5, 0.34}, 0.185, worker_skin, stroke(worker_skin.darker(130), 0.014));
    if (pose.cheer < 0.5) {
        for (const double x : {0.432, 0.568}) canvas.oval(QPointF(x, 0.375) + pose.gaze * 0.03, 0.021, 0.029, ink);
        return canvas.line({{0.455, 0.452}, {0.5, 0.467}, {0.545, 0.452}}, worker_skin.darker(175), 0.016);
    }
    QPainterPath hair({0.325, 0.29});
    hair.cubicTo(0.34, 0.09, 0.66, 0.09, 0.675, 0.29);
    hair.quadTo(0.5, 0.2, 0.325, 0.29);
    canvas.shape(hair, QColor(0xa8642f));
    for (const double x : {0.428, 0.572}) canvas.line({{x - 0.03, 0.385}, {x, 0.355}, {x + 0.03, 0.385}}, ink, 0.02);
    QPainterPath laugh({0.435, 0.425});
    laugh.cubicTo(0.445, 0.52, 0.555, 0.52, 0.565, 0.425);
    canvas.shape(laugh, QColor(0x8e2f2f));
}

/// About its own middle.
void paint_helmet(Canvas& canvas) {
    const QColor yellow(0xffc629);
    QPainterPath dome({-0.205, 0.09});
    dome.cubicTo(-0.21, -0.18, 0.21, -0.18, 0.205, 0.09);
    canvas.shape(dome, shaded({0, -0.12, 1, 0.22}, yellow.lighter(125), yellow), stroke(yellow.darker(145), 0.016));
    canvas.line({{0, -0.1}, {0, 0.02}}, yellow.darker(116), 0.045);
    canvas.line({{-0.23, 0.09}, {0.23, 0.09}}, yellow.darker(116), 0.05);
}

void paint_posed_worker(Canvas& canvas, const WorkerPose& pose) {
    canvas.oval({0.5, 0.9}, 0.28 - 0.3 * pose.jump, 0.065, with_alpha(Qt::black, 0.25));
    const Scoped body(canvas, {0, -pose.jump});
    paint_worker_body(canvas, pose);
    const Scoped head(canvas, pose.gaze * 0.02);
    paint_worker_face(canvas, pose);
    const Scoped helmet(canvas, {0.5, 0.2 - 0.85 * timing::arch(pose.toss)});
    helmet->rotate(720 * pose.toss);
    paint_helmet(canvas);
}

}  // namespace

Mark mark_of(const std::vector<sokoban::Restriction>& restrictions, std::size_t index) {
    static const std::array<std::pair<std::string_view, QRgb>, 8> colours{{{"blue", 0x3b7de0},
                                                                           {"red", 0xdf4a4f},
                                                                           {"green", 0x2c9e63},
                                                                           {"purple", 0x8b62d9},
                                                                           {"cyan", 0x14a0b8},
                                                                           {"magenta", 0xd14fa6},
                                                                           {"yellow", 0xcfa310},
                                                                           {"orange", 0xea7a1c}}};
    const std::string name = index < restrictions.size() ? restrictions[index].colour : "";
    for (const auto& [known, colour] : colours) {
        if (known == name) return {colour, index};
    }
    const QColor stated = QColor::fromString(QString::fromStdString(name));
    if (!stated.isValid()) return {colours[index % colours.size()].second, index};
    // Neither so light that the white shape is lost, nor so dark that it is lost on the floor.
    return {QColor::fromHsl(stated.hslHue(), std::min(stated.hslSaturation(), 190),
                            std::clamp(stated.lightness(), 100, 140)),
            index};
}

void paint_building(Canvas& canvas, const Terrain& terrain, const sokoban::Level& level) {
    terrain.paint_floor(canvas, theme().pick(0xebe5da, 0x4f4c49), theme().pick(0xe5ded1, 0x4a4744));
    if (canvas.shows_specks()) {
        for (const Cell wall : terrain.walls()) canvas.painter().fillRect(rect_of(wall), brick_colour());
        for (const Cell cell : find_letters(level.board, ".*+")) canvas.painter().fillRect(rect_of(cell), theme().good);
        return;
    }
    const Orientation orientation = canvas.orientation();
    for (const Cell cell : terrain.floor()) {
        if (!terrain.is_wall(ahead(cell, orientation.on_board(Direction::up))) || !canvas.shows(rect_of(cell)))
            continue;
        const Upright upright(canvas, rect_of(cell));
        const QRectF strip(0, 0, 1, 0.16);
        canvas.painter().fillRect(strip, shaded(strip, with_alpha(Qt::black, 0.2), Qt::transparent));
    }
    for (const Cell wall : terrain.walls()) {
        const unsigned joins = terrain.joins(wall, orientation);
        canvas.stamp(joins, corner_of(wall), [&](Canvas& cell) { paint_wall(cell, joins); });
    }
    std::map<Cell, std::vector<Mark>> marks;
    for (std::size_t index = 0; index < level.restrictions.size(); ++index) {
        const Mark mark = mark_of(level.restrictions, index);
        for (const Cell cell : level.restrictions[index].storage) marks[cell].push_back(mark);
    }
    for (const Cell cell : find_letters(level.board, ".*+")) {
        if (!marks.contains(cell)) {
            canvas.stamp(plain_storage_key, corner_of(cell), [](Canvas& square) { paint_storage(square, {}); });
        } else if (canvas.shows(rect_of(cell))) {
            const Upright upright(canvas, rect_of(cell));
            paint_storage(canvas, marks[cell]);
        }
    }
}

void paint_wall(Canvas& canvas, unsigned joins) {
    const QColor brick = brick_colour();
    const QColor mortar = brick.darker(122);
    const QPainterPath outline = wall_outline(joins, 0.14);
    canvas.shape(outline, canvas.shows_detail() ? mortar : brick);
    if (!canvas.shows_detail()) return;
    const Scoped scoped(canvas);
    scoped->setClipPath(outline, Qt::IntersectClip);
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 3; ++column) {
            const QRectF face(column * 0.5 - (row == 1 ? 0.25 : 0), row / 3.0, 0.5, 1 / 3.0);
            canvas.box(inset(face, 0.016), 0.04, brick.lighter(100 + (row * 2 + column % 2) % 3 * 4));
        }
    }
    if (!joins_towards(joins, Direction::up)) scoped->fillRect(QRectF(0, 0, 1, 0.05), with_alpha(Qt::white, 0.25));
    if (!joins_towards(joins, Direction::down)) scoped->fillRect(QRectF(0, 0.88, 1, 0.12), with_alpha(Qt::black, 0.25));
}

void paint_storage(Canvas& canvas, const std::vector<Mark>& marks) {
    QColor paint = theme().pick(0x2c9e63, 0x5fd69c);
    if (!marks.empty()) paint = marks.size() == 1 ? floor_paint(marks.front()) : theme().muted;
    canvas.box(inset(rect_of({}), 0.045), 0.12, with_alpha(paint, 0.15), stroke(with_alpha(paint, 0.8), 0.035));
    if (marks.empty()) return canvas.disc({0.5, 0.5}, 0.14, Qt::NoBrush, stroke(paint, 0.07));

    const int count = static_cast<int>(marks.size());
    const int columns = qCeil(std::sqrt(count));
    const int rows = (count + columns - 1) / columns;
    const double pitch = 0.74 / columns;
    for (int i = 0; i < count; ++i) {
        const int row = i / columns;
        const QPointF place(i % columns - (std::min(columns, count - row * columns) - 1) / 2.0, row - (rows - 1) / 2.0);
        const Mark& mark = marks[static_cast<std::size_t>(i)];
        paint_mark(canvas, mark.index, QPointF(0.5, 0.5) + place * pitch, std::min(0.21, pitch * 0.4),
                   floor_paint(mark));
    }
}

void paint_crate(Canvas& canvas, const std::optional<Mark>& mark, bool stored) {
    const QColor wood = mark ? mark->colour : stored ? QColor(0x58b07c) : QColor(0xd99a4e);
    const QRectF face(0.1, 0.08, 0.8, 0.8);
    if (!canvas.shows_detail()) return canvas.box(face, 0.1, wood);
    canvas.box(face.translated(0.015, 0.06), 0.09, with_alpha(Qt::black, 0.28));
    canvas.box(face, 0.07, shaded(face, wood.lighter(116), wood), stroke(wood.darker(165), 0.022));
    const QRectF panel = inset(face, 0.115);
    canvas.box(panel, 0.02, wood.darker(114), stroke(wood.darker(145), 0.016));
    if (mark) {
        paint_mark(canvas, mark->index, face.center(), 0.2, Qt::white);
    } else {
        for (const double x : {0.405, 0.595})
            canvas.line({{x, panel.top()}, {x, panel.bottom()}}, wood.darker(135), 0.014);
        const QRectF brace = inset(panel, 0.025);
        canvas.line({brace.bottomLeft(), brace.topRight()}, wood.darker(145), 0.135);
        canvas.line({brace.bottomLeft(), brace.topRight()}, wood.lighter(108), 0.105);
    }
    const QRectF nails = inset(face, 0.06);
    for (const QPointF nail : {nails.topLeft(), nails.topRight(), nails.bottomLeft(), nails.bottomRight()}) {
        canvas.disc(nail, 0.016, wood.darker(180));
    }
    if (!stored) return;
    canvas.disc({0.8, 0.19}, 0.135, QColor(0x157a47), stroke(Qt::white, 0.028));
    canvas.line({{0.74, 0.195}, {0.785, 0.24}, {0.86, 0.145}}, Qt::white, 0.036);
}

void stamp_crate(Canvas& canvas, QPointF corner, const std::optional<Mark>& mark, bool stored) {
    const quint64 key = first_crate_key + (mark ? mark->index + 1 : 0) * 2 + (stored ? 1 : 0);
    canvas.stamp(key, corner, [&](Canvas& cell) { paint_crate(cell, mark, stored); });
}

void paint_worker(Canvas& canvas, QPointF gaze, double stride) {
    paint_posed_worker(canvas, {.gaze = gaze, .swing = 0.04 * timing::swing(stride, 1)});
}

void paint_cheering_worker(Canvas& canvas, double win) {
    const double leap = 0.3 * timing::arch(timing::part(win, 0.03, 0.21));
    const double skips = 0.14 * std::abs(timing::swing(timing::part(win, 0.5, 0.76), 1));
    paint_posed_worker(canvas, {.cheer = timing::eased_part(win, 0, 0.08),
                                .wave = 0.06 * timing::arch(win) * timing::swing(win, 5),
                                .jump = leap + skips,
                                .toss = timing::part(win, 0.1, 0.46)});
    const double glint = timing::pop(timing::part(win, 0.72, 0.88));
    paint_glint(canvas, {0.13, 0.12}, 0.1 * glint);
    paint_glint(canvas, {0.89, 0.1}, 0.075 * glint);
}

double crate_hop(const Terrain& terrain, QPointF source, QPointF corner, double win) {
    constexpr double crossing = 0.4;  // Of the win: the time that the wave takes from corner to corner.
    const double share = QLineF(source, corner).length() / QLineF({}, terrain.rect().bottomRight()).length();
    const double time = win - crossing * share;
    const double hop = 0.26 * timing::arch(timing::part(time, 0.1, 0.26));
    const double rebound = 0.08 * timing::arch(timing::part(time, 0.26, 0.35));
    return hop + rebound;
}

}  // namespace puzzlescope::ui::warehouse
