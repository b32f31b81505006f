#include "ui/boards/rushhour/victory_drive.h"

#include "ui/boards/rushhour/art.h"
#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::traffic {
namespace {

constexpr double green_light = 0.13;  ///< Until this time the car revs its engine.
constexpr double fading_cells = 1.3;  ///< Outside a walled board, it fades over the last of its way.
constexpr double ramp_cells = 0.9;    ///< The run that it takes to get off the ground.

}  // namespace

std::optional<VictoryDrive> VictoryDrive::of(const rushhour::Rules& rules, const model::Position& position) {
    for (const rushhour::Rules::Target target : rules.targets()) {
        if (position[target.vehicle] == target.offset) return VictoryDrive(rules, target, position);
    }
    return std::nullopt;
}

VictoryDrive::VictoryDrive(const rushhour::Rules& rules, rushhour::Rules::Target target,
                           const model::Position& position)
    : rules_(&rules), target_(target) {
    const auto note_obstacle = [&] {
        first_obstacle_ = first_obstacle_.value_or(road_);
        last_obstacle_ = road_;
    };
    const int sign = sign_of(rules.level().goal.direction);
    for (; road_ < rules.lane_length(vehicle()) - length(); ++road_) {
        const Cell cell = rules.cell_ahead(vehicle(), target.offset, sign, road_ + 1);
        if (!rules.contains(cell)) break;
        if (rules.is_wall(cell) || rules.vehicle_at(position, cell)) note_obstacle();
    }
    // The kerb has an opening only where the goal is at the edge.
    if (!rules.level().wrap && road_ > 0) note_obstacle();
}

double VictoryDrive::distance_at(double time) const {
    const double run_up = -0.1 * timing::arch(timing::part(time, 0, green_light + 0.03));
    if (rules_->level().wrap) return run_up + (road_ + length()) * timing::eased_part(time, green_light, 0.8);
    const double speeding_up = std::pow(timing::part(time, green_light, 0.44), 2);
    const double backing_in = timing::eased_part(time, 0.6, 0.98);
    return run_up + (road_ + length() + 1) * (speeding_up - backing_in);
}

/// It is in the air from before its nose meets the first obstacle until its tail is past the last. Where there is no
/// room for a run, it jumps from a standstill and drops into its place.
double VictoryDrive::leap_at(double time) const {
    if (!first_obstacle_) return 0;
    const double distance = distance_at(time);
    const double clear = last_obstacle_ + 1 + length();
    const double taken_off = timing::eased_part(distance, *first_obstacle_ - ramp_cells, *first_obstacle_);
    const double landed = timing::eased_part(distance, clear, clear + ramp_cells);
    const double end = rules_->level().wrap ? 0.86 : 1;
    const double under_way =
        timing::eased_part(time, 0.06, green_light + 0.03) - timing::eased_part(time, end - 0.09, end);
    return std::min(taken_off - landed, under_way);
}

void VictoryDrive::paint(Canvas& canvas, double time) const {
    const rushhour::Level& level = rules_->level();
    const double distance = distance_at(time);
    const QPointF corner =
        corner_of(rules_->lane_cell(vehicle(), target_.offset)) + step_of(level.goal.direction) * distance;
    const double gone = road_ + length() + 1;
    paint_exhaust(canvas, time);
    const Scoped scoped(canvas);
    if (!level.wrap) scoped->setOpacity(1 - timing::part(distance, gone - fading_cells, gone));
    paint_vehicle(canvas, level, vehicle(), corner, false, leap_at(time));
}

/// Each puff stays where the car's tail was when it was let out, and there swells and thins.
void VictoryDrive::paint_exhaust(Canvas& canvas, double time) const {
    constexpr int puffs = 11;
    constexpr double interval = 0.03;
    constexpr double life = 0.24;
    const rushhour::Goal& goal = rules_->level().goal;
    const QPointF forward = step_of(goal.direction);
    const QRectF lot = lot_of(rules_->level());
    for (int puff = 0; puff < puffs; ++puff) {
        const double born = puff * interval;
        const double age = timing::part(time, born, born + life);
        if (age <= 0 || age >= 1) continue;
        const double along = distance_at(born) + 0.55 - length() - 0.35 * age;
        const double aside = (puff % 2 == 0 ? 1 : -1) * (0.12 + 0.14 * age);
        QPointF centre = centre_of(goal.at) + forward * along + step_of(clockwise(goal.direction)) * aside;
        if (rules_->level().wrap) {
            centre = {std::fmod(centre.x() + lot.width(), lot.width()),
                      std::fmod(centre.y() + lot.height(), lot.height())};
        }
        canvas.disc(centre, 0.07 + 0.17 * age, with_alpha(QColor(0xe8edf4), 0.75 * (1 - age)));
    }
}

}  // namespace puzzlescope::ui::traffic
