#include "ui/boards/snowman/art.h"

#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::snow {
namespace {

constexpr double ground = 0.9;
const QColor coal(0x27303f);

double radius_of(snowman::Piece ball) {
    return ball == snowman::big ? 0.37 : ball == snowman::medium ? 0.27 : 0.18;
}

QPointF ball_centre(snowman::Piece ball, double lift) {
    return {0.5, ground - radius_of(ball) - lift};
}

QColor shadow() {
    return with_alpha(theme().pick(0x33568a, 0x050a14), theme().dark ? 0.4 : 0.22);
}

}  // namespace

void paint_field(Canvas& canvas, const Terrain& terrain) {
    terrain.paint_floor(canvas, theme().pick(0xdbe9f8, 0x3a4f70), theme().pick(0xd2e2f4, 0x354967));
    if (canvas.shows_detail()) {
        for (const Cell cell : terrain.floor()) {
            for (unsigned flake = 0; flake < 3 && canvas.shows(rect_of(cell)); ++flake) {
                const QPointF at(0.1 + 0.8 * scatter(cell, flake * 2), 0.1 + 0.8 * scatter(cell, flake * 2 + 1));
                canvas.disc(corner_of(cell) + at, 0.014 + 0.005 * flake,
                            with_alpha(Qt::white, theme().dark ? 0.25 : 0.9));
            }
        }
    }
    for (const Cell wall : terrain.walls()) {
        if (canvas.shows_specks()) {
            canvas.painter().fillRect(rect_of(wall), theme().pick(0x6b9aa3, 0x1f4a4b));
            continue;
        }
        const unsigned joins = terrain.joins(wall, canvas.orientation());
        const int variety = static_cast<int>(scatter(wall) * 3);
        canvas.stamp(joins * 4 + static_cast<unsigned>(variety), corner_of(wall),
                     [&](Canvas& cell) { paint_pine(cell, joins, variety); });
    }
}

void paint_pine(Canvas& canvas, unsigned joins, int variety) {
    canvas.shape(wall_outline(joins, 0.3), theme().pick(0x9dbadb, 0x222f47));
    const QColor needles = mix(theme().pick(0x2c7a5f, 0x1f6650), theme().pick(0x1f604f, 0x17503f), variety / 2.0);
    if (!canvas.shows_detail()) return canvas.polygon({{0.5, 0.1}, {0.85, 0.85}, {0.15, 0.85}}, needles);

    const Scoped scoped(canvas, {0.5, 0.9});
    scoped->scale(1 - 0.06 * variety, 1 - 0.06 * variety);
    canvas.oval({0, -0.02}, 0.3, 0.06, shadow());
    canvas.box({-0.05, -0.2, 0.1, 0.18}, 0.02, QColor(0x6b4a32));
    const QColor frost = theme().pick(0xf6faff, 0xb9cbe6);
    for (int tier = 0; tier < 3; ++tier) {
        const double base = -0.15 - 0.19 * tier;
        const double half = 0.33 - 0.075 * tier;
        const QColor green = needles.lighter(100 + 12 * tier);
        canvas.polygon({{0, base - 0.3}, {half, base}, {-half, base}}, green, stroke(green, 0.04));
        canvas.line({{-half, base}, {-half * 0.45, base + 0.012}}, frost, 0.04);
        canvas.line({{half * 0.35, base + 0.012}, {half, base}}, frost, 0.04);
    }
    canvas.polygon({{0, -0.83}, {0.08, -0.69}, {0, -0.72}, {-0.08, -0.69}}, frost, stroke(frost, 0.04));
}

void paint_destination(Canvas& canvas) {
    const QColor red = theme().pick(0xdd4550, 0xff7d85);
    canvas.box(inset(rect_of({}), 0.05), 0.2, with_alpha(red, 0.16), stroke(red, 0.045));
    canvas.shape(star({0.5, 0.52}, 0.24), red, stroke(red, 0.03));
}

void paint_robot(Canvas& canvas, QPointF gaze) {
    const QColor shell(0xf5912e);
    const QPen edge = stroke(shell.darker(150), 0.02);
    canvas.oval({0.5, ground - 0.01}, 0.33, 0.075, shadow());
    canvas.box({0.22, 0.74, 0.56, 0.16}, 0.08, coal);
    for (const double x : {0.31, 0.5, 0.69}) canvas.disc({x, 0.82}, 0.04, QColor(0x9aa7ba));
    canvas.line({{0.2, 0.68}, {0.27, 0.57}, {0.73, 0.57}, {0.8, 0.68}}, QColor(0x5d6b80), 0.065);
    const QRectF body(0.3, 0.52, 0.4, 0.24);
    canvas.box(body, 0.06, shaded(body, shell, shell.darker(118)), edge);
    canvas.disc({0.5, 0.65}, 0.04, QColor(0xfff1d6));

    const Scoped scoped(canvas, gaze * 0.025);
    canvas.line({{0.5, 0.2}, {0.5, 0.1}}, QColor(0x5d6b80), 0.03);
    canvas.disc({0.5, 0.085}, 0.042, QColor(0xe8474f));
    const QRectF head(0.24, 0.18, 0.52, 0.35);
    canvas.box(head, 0.12, shaded(head, shell.lighter(122), shell), edge);
    canvas.box({0.3, 0.255, 0.4, 0.2}, 0.085, coal);
    for (const double x : {0.415, 0.585}) canvas.oval(QPointF(x, 0.355) + gaze * 0.035, 0.036, 0.05, QColor(0x7ee8ff));
}

double lift_of(snowman::Piece ball, unsigned pile) {
    double lift = 0;
    for (const snowman::Piece below : snowman::balls) {
        if (below < ball && (pile >> (below - snowman::big) & 1U) != 0) lift += radius_of(below) * 1.45;
    }
    return lift;
}

void paint_shadow(Canvas& canvas, snowman::Piece ball) {
    canvas.oval({0.52, ground - 0.025}, radius_of(ball) * 1.05, radius_of(ball) * 0.28, shadow());
}

void paint_ball(Canvas& canvas, snowman::Piece ball, double lift) {
    const double radius = radius_of(ball);
    const QPointF centre = ball_centre(ball, lift);
    QRadialGradient light(centre - QPointF(0.3, 0.4) * radius, radius * 1.5);
    light.setStops({{0, Qt::white}, {0.55, QColor(0xf3f8ff)}, {1, QColor(0xa9c2e3)}});
    canvas.disc(centre, radius, light, stroke(theme().pick(0x7595c0, 0x8aa6cf), 0.02));
}

void paint_trimmings(Canvas& canvas, double win) {
    const QPointF chest = ball_centre(snowman::medium, lift_of(snowman::medium, 7));
    const QPointF head = ball_centre(snowman::small, lift_of(snowman::small, 7));
    const double wave = timing::arch(win) * (0.1 + 0.09 * timing::swing(win, 4));
    for (const double side : {-1.0, 1.0}) {
        const QPointF elbow = chest + QPointF(side * 0.42, -0.08 - wave);
        canvas.line({chest + QPointF(side * 0.24, 0.02), elbow, elbow + QPointF(side * 0.09, -0.03)}, QColor(0x8a5d3b),
                    0.032);
        canvas.line({elbow, elbow + QPointF(side * 0.02, -0.1)}, QColor(0x8a5d3b), 0.028);
        canvas.disc(head + QPointF(side * 0.062, -0.03), 0.023, coal);
    }
    for (const double down : {0.02, 0.15, 0.42}) canvas.disc(chest + QPointF(0, down), 0.027, coal);
    const QColor wool(0xdd3f4b);
    canvas.line({head + QPointF(-0.14, 0.16), head + QPointF(0, 0.19), head + QPointF(0.14, 0.16)}, wool, 0.075);
    canvas.line({head + QPointF(0.11, 0.18), head + QPointF(0.15, 0.36)}, wool, 0.065);
    canvas.polygon({head + QPointF(0, 0.005), head + QPointF(0.19, 0.055), head + QPointF(0, 0.07)}, QColor(0xf58220));

    const QPen felt_edge = stroke(theme().pick(0x6a7890, 0xa9b8d0), 0.012);
    const double toss = timing::part(win, 0.08, 0.42);
    const Scoped hat(canvas, head - QPointF(0, 0.2 + 0.55 * timing::arch(toss)));
    hat->rotate(360 * toss);
    canvas.box({-0.115, -0.13, 0.23, 0.2}, 0.025, coal, felt_edge);
    canvas.box({-0.115, 0.005, 0.23, 0.05}, 0, wool);
    canvas.box({-0.2, 0.048, 0.4, 0.044}, 0.022, coal, felt_edge);
}

void paint_pile(Canvas& canvas, unsigned pile) {
    for (const snowman::Piece ball : snowman::balls) {
        if ((pile >> (ball - snowman::big) & 1U) == 0) continue;
        if (lift_of(ball, pile) == 0) paint_shadow(canvas, ball);
        paint_ball(canvas, ball, lift_of(ball, pile));
    }
    if (pile == 7) paint_trimmings(canvas);
}

}  // namespace puzzlescope::ui::snow
