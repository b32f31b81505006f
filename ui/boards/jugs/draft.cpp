#include "ui/boards/jugs/draft.h"

#include <algorithm>

#include "core/model/errors.h"
#include "ui/boards/jugs/art.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

JugsDraft::JugsDraft() : level_{{3, 5}, {0, 0}, {std::nullopt, 4}} {}

JugsDraft::JugsDraft(jugs::Level level) : level_(std::move(level)) {}

std::shared_ptr<Draft> JugsDraft::clone() const {
    return std::make_shared<JugsDraft>(*this);
}

QRectF JugsDraft::bounds() const {
    return kitchen::bounds_of(level_);
}

void JugsDraft::paint_scenery(Canvas& canvas) const {
    kitchen::paint_fittings(canvas, level_);
}

void JugsDraft::paint_pieces(Canvas& canvas, const Frame& /*frame*/) const {
    for (std::size_t jug = 0; jug < count(); ++jug)
        kitchen::paint_jug(canvas, level_, jug, {.water = 1.0 * level_.start[jug]});
}

/// The number of jugs, the kind of goal, the amount if one is for all, and then each jug's own.
std::vector<Property> JugsDraft::properties() const {
    std::vector<Property> all;
    for (const Setting setting : settings()) all.push_back(property_of(setting));
    return all;
}

void JugsDraft::set_property(std::size_t index, int value) {
    change(settings().at(index), value);
}

std::vector<Tool> JugsDraft::tools() const {
    const auto water = [](Canvas& canvas) { canvas.box({0.15, 0.35, 0.7, 0.55}, 0.14, theme().series(0)); };
    const auto line = [](Canvas& canvas) { canvas.line({{0.12, 0.5}, {0.88, 0.5}}, theme().series(1), 0.14); };
    return {{tr("Water"), tr("Click or drag in a jug to set the water that it starts with."), water, false},
            {tr("Goal"), tr("Click or drag in a jug to set its goal; above the jug, for any amount."), line, false}};
}

bool JugsDraft::use_tool(std::size_t tool, QPointF from, QPointF to) {
    const std::optional<kitchen::Spot> spot = kitchen::spot_at(level_, from);
    if (!spot) return false;
    const int capacity = level_.capacities[spot->jug];
    const double bottom = kitchen::surface_of(level_, spot->jug, 0);
    const double share = (bottom - to.y()) / (bottom - kitchen::surface_of(level_, spot->jug, capacity));
    const bool above = to.y() < kitchen::jug_area(level_, spot->jug).top();
    const bool is_shared = level_.goal_in_any.has_value();
    const int amount = tool == 1 && above && !is_shared ? any : std::clamp(qRound(share * capacity), 0, capacity);
    const Setting setting{tool == 0 ? What::start : is_shared ? What::shared_goal : What::own_goal, spot->jug};
    if (property_of(setting).value == amount) return false;
    change(setting, amount);
    return true;
}

model::PuzzlePtr JugsDraft::build() const {
    return std::make_shared<jugs::Puzzle>(level_);
}

std::size_t JugsDraft::count() const {
    return level_.capacities.size();
}

int JugsDraft::largest() const {
    return std::ranges::max(level_.capacities);
}

std::vector<JugsDraft::Setting> JugsDraft::settings() const {
    std::vector<Setting> all{{What::jugs}, {What::whichever}};
    if (level_.goal_in_any) all.push_back({What::shared_goal});
    for (std::size_t jug = 0; jug < count(); ++jug) {
        all.insert(all.end(), {{What::capacity, jug}, {What::start, jug}});
        if (!level_.goal_in_any) all.push_back({What::own_goal, jug});
    }
    return all;
}

Property JugsDraft::property_of(Setting setting) const {
    const QChar letter('A' + static_cast<int>(setting.jug));
    const int capacity = level_.capacities[setting.jug];
    switch (setting.what) {
        case What::jugs: return {tr("Jugs"), static_cast<int>(count()), jugs::fewest_jugs, jugs::most_jugs};
        case What::whichever:
            return {.name = tr("Any jug will do"), .value = level_.goal_in_any ? 1 : 0, .is_switch = true};
        case What::shared_goal: return {tr("Amount wanted"), level_.goal_in_any.value_or(0), 0, largest()};
        case What::capacity: return {tr("%1 holds").arg(letter), capacity, 1, model::limits::jug_capacity};
        case What::start: return {tr("%1 starts with").arg(letter), level_.start[setting.jug], 0, capacity};
        case What::own_goal: break;
    }
    return {tr("%1 ends with").arg(letter), level_.goal[setting.jug].value_or(any), any, capacity, tr("any")};
}

void JugsDraft::change(Setting setting, int value) {
    switch (setting.what) {
        case What::jugs: level_.capacities.resize(static_cast<std::size_t>(value), level_.capacities.back()); break;
        case What::whichever: share_goal(value != 0); break;
        case What::shared_goal: level_.goal_in_any = value; break;
        case What::capacity: level_.capacities[setting.jug] = value; break;
        case What::start: level_.start[setting.jug] = value; break;
        case What::own_goal: level_.goal[setting.jug] = value == any ? std::nullopt : std::optional(value); break;
    }
    level_.start.resize(count());
    level_.goal.resize(count());
    for (std::size_t jug = 0; jug < count(); ++jug) {
        level_.start[jug] = std::min(level_.start[jug], level_.capacities[jug]);
        if (level_.goal[jug] > level_.capacities[jug]) level_.goal[jug] = level_.capacities[jug];
    }
    if (level_.goal_in_any > largest()) level_.goal_in_any = largest();
}

void JugsDraft::share_goal(bool is_shared) {
    if (is_shared == level_.goal_in_any.has_value()) return;
    if (is_shared) {
        level_.goal_in_any = std::max_element(level_.goal.begin(), level_.goal.end())->value_or(1);
        level_.goal.assign(count(), std::nullopt);
    } else {
        const auto jug = std::ranges::max_element(level_.capacities) - level_.capacities.begin();
        level_.goal[static_cast<std::size_t>(jug)] = std::exchange(level_.goal_in_any, std::nullopt);
    }
}

}  // namespace puzzlescope::ui
