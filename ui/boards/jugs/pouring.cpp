#include "ui/boards/jugs/pouring.h"

#include <tuple>

#include "ui/boards/timing.h"

namespace puzzlescope::ui::kitchen {
namespace {

constexpr std::size_t the_well = jugs::Pour::well;

/// When water leaves its source, in the time of the whole action, and how long it falls.
struct Flow {
    double start;
    double end;
    double fall;

    /// The share of the water that has left, and that has arrived.
    [[nodiscard]] double left(double time) const { return timing::part(time, start, end); }
    [[nodiscard]] double arrived(double time) const { return left(time - fall); }
};

constexpr Flow from_tap{.start = 0.04, .end = 0.78, .fall = 0.12};
/// Before this the jug is carried there, and after it back.
constexpr Flow from_jug{.start = 0.29, .end = 0.68, .fall = 0.07};

std::optional<jugs::Pour> pour_between(const model::Position& from, const model::Position& to) {
    jugs::Pour pour{the_well, the_well};
    for (std::size_t jug = 0; jug < to.size(); ++jug) {
        if (to[jug] == from[jug]) continue;
        std::size_t& end = to[jug] < from[jug] ? pour.from : pour.to;
        if (end != the_well) return std::nullopt;
        end = jug;
    }
    return pour.from == pour.to ? std::nullopt : std::optional(pour);
}

/// The tilt in degrees at which the water reaches the rim. It then fills the jug but for a triangle of air; or, once
/// that would be more than half of the jug, only a triangle.
double spilling_tilt(const jugs::Level& level, std::size_t jug, double water) {
    const QRectF area = jug_area(level, jug);
    const double depth = area.bottom() - surface_of(level, jug, water);
    const double air = area.height() - depth;
    return qRadiansToDegrees(depth >= air ? std::atan2(2 * air, area.width())
                                          : std::atan2(area.height() * area.height(), 2 * area.width() * depth));
}

/// The way of a jug from its place to where it pours. It is steered by its spout.
class Carry {
public:
    Carry(const jugs::Level& level, jugs::Pour pour);

    /// Where the water should land, from left to right.
    [[nodiscard]] double aim() const { return aim_; }
    /// `way` runs from 0 in its place, or at `start` from there, to 1 where it pours with this tilt.
    [[nodiscard]] JugPose pose(double way, double tilt, QPointF start) const;

private:
    [[nodiscard]] double spout_height(double tilt) const;

    QRectF area_;
    QRectF room_;       ///< No jug is carried out of this.
    double side_ = -1;  ///< -1 if it pours to the left, and 1 to the right.
    double aim_ = 0;
    QPointF lowest_spout_;  ///< Where the spout would be if nothing were in the way.
    double ground_ = 0;     ///< The top of the highest thing that the jug is held over.
};

Carry::Carry(const jugs::Level& level, jugs::Pour pour)
    : area_(jug_area(level, pour.from)), room_(inset(bounds_of(level), 0.05)), ground_(area_.bottom()) {
    if (pour.to == the_well) {
        // Its foot swings over the lower of its neighbours.
        constexpr double gap_to_neighbour = 1.25;
        const auto top_of = [&](std::size_t jug) { return jug_area(level, jug).top(); };
        const bool is_last = pour.from + 1 == level.capacities.size();
        const bool left_is_lower = is_last || (pour.from > 0 && top_of(pour.from - 1) > top_of(pour.from + 1));
        side_ = left_is_lower ? 1 : -1;
        aim_ = drain_of(pour.from).x();
        lowest_spout_ = {aim_ - side_ * 0.25, area_.bottom() - 0.55};
        if (area_.height() > gap_to_neighbour) ground_ = top_of(left_is_lower ? pour.from - 1 : pour.from + 1);
        return;
    }
    // The spout is just within the other's rim, and high enough for the two glasses not to touch.
    const QRectF target = jug_area(level, pour.to);
    side_ = pour.to > pour.from ? 1 : -1;
    aim_ = target.center().x();
    lowest_spout_ = {aim_ - side_ * 0.5, target.top() - 0.42};
    for (std::size_t jug = std::min(pour.from, pour.to) + 1; jug < std::max(pour.from, pour.to); ++jug) {
        ground_ = std::min(ground_, jug_area(level, jug).top());
    }
}

/// As low as keeps its foot off the ground, so it comes down as it tips. It never leaves the picture, though: where
/// that leaves no room, it passes in front of the other jugs.
double Carry::spout_height(double tilt) const {
    constexpr double clearance = 0.25;
    constexpr double spout_and_handle = 0.55;
    const double foot = area_.height() * std::cos(qDegreesToRadians(tilt));
    const double handle = (area_.width() + spout_and_handle) * std::sin(qDegreesToRadians(tilt));
    const double wanted = std::min(lowest_spout_.y(), ground_ - clearance - std::max(foot, 0.0));
    return std::max(wanted, handle + std::max(-foot, 0.0) + 0.05);
}

/// It rises and turns its spout the right way, then travels, and tips as it arrives.
JugPose Carry::pose(double way, double tilt, QPointF start) const {
    const double tipped = tilt * timing::eased_part(way, 0.35, 1);
    const QPointF resting = lip_of(area_, {.shift = start, .facing = side_});
    const QPointF spout(between(resting.x(), lowest_spout_.x(), timing::eased_part(way, 0.2, 1)),
                        between(resting.y(), spout_height(tipped), timing::eased_part(way, 0, 0.6)));
    JugPose pose{.tilt = side_ * tipped, .facing = side_};
    pose.shift = spout - lip_of(area_, pose);
    // A tall jug at the end of the row would swing its foot out of the picture.
    const QRectF held = pose.transform(area_).mapRect(area_);
    pose.shift.rx() += std::max(0.0, room_.left() - held.left()) - std::max(0.0, held.right() - room_.right());
    pose.facing = between(-1.0, side_, timing::eased_part(way, 0, 0.6));
    return pose;
}

QPointF shift_in_hand(const Selection* selection, std::size_t jug) {
    constexpr QPointF lift(0, -0.3);
    return selection != nullptr && selection->lifted == jug ? selection->drag + lift : QPointF();
}

/// Returns the stream's source, and how far across it lands.
std::pair<QPointF, double> tip(JugLook& look, const jugs::Level& level, jugs::Pour pour, double time, QPointF start) {
    constexpr double past_spilling = 6;  // In degrees, so that water is seen to run over the spout.
    const Carry carry(level, pour);
    const double spilling = spilling_tilt(level, pour.from, look.water);
    const double running = timing::part(time, from_jug.start, from_jug.start + 0.04) -
                           timing::part(time, from_jug.end - 0.04, from_jug.end);
    const double tilt = spilling + past_spilling * running;
    const double there = timing::part(time, 0, from_jug.start);
    const double back = timing::part(time, from_jug.end + 0.02, 1);
    look.pose = carry.pose(there - back, tilt, back > 0 ? QPointF() : start);
    return {lip_of(jug_area(level, pour.from), carry.pose(1, tilt, {})), carry.aim()};
}

}  // namespace

QPointF Stream::at(double share) const {
    return {between(source.x(), landing.x(), share), between(source.y(), landing.y(), share * share)};
}

Pouring pouring_at(const jugs::Level& level, const Frame& frame) {
    const std::optional<jugs::Pour> pour = pour_between(frame.from, frame.to);
    const Flow flow = pour && pour->from != the_well ? from_jug : from_tap;
    const double time = frame.time();

    Pouring now{.jugs = {}, .in_front = frame.selection.lifted};
    for (std::size_t jug = 0; jug < frame.to.size(); ++jug) {
        const double share = frame.to[jug] < frame.from[jug] ? flow.left(time) : flow.arrived(time);
        // A jug that was let go at a tap goes to its place as the water starts.
        const QPointF settling = shift_in_hand(frame.held, jug) * (1 - timing::eased_part(time, 0, from_tap.fall));
        now.jugs.push_back(
            {.water = between<double>(frame.from[jug], frame.to[jug], share),
             .pose = {.shift = frame.selection.lifted == jug ? shift_in_hand(&frame.selection, jug) : settling},
             .chosen = frame.selection.chosen == jug});
    }
    if (!pour) return now;

    Stream stream{.source = {},
                  .landing = {},
                  .tail = timing::part(time, flow.end, flow.end + flow.fall),
                  .head = timing::part(time, flow.start, flow.start + flow.fall)};
    double aim = 0;
    if (pour->from == the_well) {
        stream.source = spout_of(pour->to);
        aim = stream.source.x();
    } else {
        now.in_front = pour->from;
        std::tie(stream.source, aim) =
            tip(now.jugs[pour->from], level, *pour, time, shift_in_hand(frame.held, pour->from));
    }
    const bool is_drained = pour->to == the_well;
    stream.landing = {aim,
                      is_drained ? drain_of(pour->from).y() : surface_of(level, pour->to, now.jugs[pour->to].water)};
    if (stream.head > stream.tail) now.stream = stream;
    return now;
}

}  // namespace puzzlescope::ui::kitchen
