#include "core/puzzles/jugs/rules.h"

#include <algorithm>
#include <numeric>

#include "core/model/errors.h"

namespace puzzlescope::jugs {
namespace {

void validate_goal_in_any(const Level& level, int amount) {
    if (std::ranges::any_of(level.goal, [](const std::optional<int>& goal) { return goal.has_value(); })) {
        throw model::BadLevel("the goal is either one amount in whichever jug, or an amount for each jug, not both");
    }
    if (const int largest = std::ranges::max(level.capacities); amount < 0 || amount > largest) {
        throw model::BadLevel("the largest jug has a capacity of " + std::to_string(largest) +
                              ", so the goal cannot be " + std::to_string(amount));
    }
}

void validate(const Level& level) {
    const std::size_t count = level.capacities.size();
    if (count < fewest_jugs || count > most_jugs) {
        throw model::BadLevel("there must be 2 to 6 jugs, not " + std::to_string(count));
    }
    if (level.start.size() != count || level.goal.size() != count) {
        throw model::BadLevel("the start and the goal each need an amount for all " + std::to_string(count) + " jugs");
    }
    for (std::size_t jug = 0; jug < count; ++jug) {
        const int capacity = level.capacities[jug];
        const std::string holds = "jug " + std::to_string(jug + 1) + " has a capacity of " + std::to_string(capacity);
        if (capacity < 1 || capacity > model::limits::jug_capacity) {
            throw model::BadLevel(holds + "; the limits are 1 and 10,000");
        }
        if (const int start = level.start[jug]; start < 0 || start > capacity) {
            throw model::BadLevel(holds + ", so it cannot start with " + std::to_string(start));
        }
        if (const int goal = level.goal[jug].value_or(0); goal < 0 || goal > capacity) {
            throw model::BadLevel(holds + ", so its goal cannot be " + std::to_string(goal));
        }
    }
    if (level.goal_in_any) validate_goal_in_any(level, *level.goal_in_any);
}

}  // namespace

Rules::Rules(Level level) : level_(std::move(level)) {
    validate(level_);
    for (std::size_t jug = 0; jug < count(); ++jug) {
        actions_.push_back(Pour{jug, Pour::well}.action());
        actions_.push_back(Pour{Pour::well, jug}.action());
    }
    for (std::size_t from = 0; from < count(); ++from) {
        for (std::size_t to = 0; to < count(); ++to) {
            if (from != to) actions_.push_back(Pour{from, to}.action());
        }
    }
}

Level Rules::level_at(const model::Position& position) const {
    return {level_.capacities, {position.begin(), position.end()}, level_.goal, level_.goal_in_any};
}

std::size_t Rules::field_range() const {
    return static_cast<std::size_t>(std::ranges::max(level_.capacities)) + 1;
}

std::string Rules::jug_name(std::size_t jug) const {
    const std::vector<int>& sizes = level_.capacities;
    std::string name = std::to_string(sizes.at(jug));
    if (std::ranges::count(sizes, sizes[jug]) > 1) {
        name += static_cast<char>('a' + std::count(sizes.data(), sizes.data() + jug, sizes[jug]));
    }
    return name;
}

model::Position Rules::start() const {
    model::Position position;
    for (const int water : level_.start) position.push_back(static_cast<model::Field>(water));
    return position;
}

bool Rules::is_goal(const model::Position& position) const {
    if (level_.goal_in_any) return std::ranges::count(position, *level_.goal_in_any) > 0;
    for (std::size_t jug = 0; jug < count(); ++jug) {
        if (level_.goal[jug].value_or(position[jug]) != position[jug]) return false;
    }
    return true;
}

std::string Rules::action_name(Action action) const {
    const Pour pour = Pour::of(action);
    if (pour.to == Pour::well) return "Empty " + jug_name(pour.from) + " Gallon";
    if (pour.from == Pour::well) return "Fill " + jug_name(pour.to) + " Gallon";
    return "Pour " + jug_name(pour.from) + " into " + jug_name(pour.to);
}

model::Effect Rules::apply(model::Position& position, Action action) const {
    const auto [from, to] = Pour::of(action);
    if (from == to || (from >= count() && from != Pour::well) || (to >= count() && to != Pour::well)) {
        return model::Effect::illegal;
    }
    const int water = from == Pour::well ? model::limits::jug_capacity : position[from];
    const int room = to == Pour::well ? model::limits::jug_capacity : level_.capacities[to] - position[to];
    const int poured = std::min(water, room);
    if (poured == 0) return model::Effect::illegal;
    if (from != Pour::well) position[from] = static_cast<model::Field>(position[from] - poured);
    if (to != Pour::well) position[to] = static_cast<model::Field>(position[to] + poured);
    return model::Effect::move;
}

/// Every amount stays a multiple of what divides all capacities and amounts, and every action leaves some jug empty or
/// full.
std::vector<std::size_t> Rules::unmeasurable(const model::Position& position) const {
    int unit = 0;
    bool all_part_full = true;
    for (std::size_t jug = 0; jug < count(); ++jug) {
        unit = std::gcd(unit, std::gcd<int, int>(level_.capacities[jug], position[jug]));
        all_part_full &= ends_part_full(jug);
    }
    std::vector<std::size_t> jugs;
    for (std::size_t jug = 0; jug < count(); ++jug) {
        const int goal = level_.wanted_in(jug).value_or(position[jug]);
        if (goal % unit != 0 || (all_part_full && goal != position[jug])) jugs.push_back(jug);
    }
    return jugs;
}

}  // namespace puzzlescope::jugs
