// A water-jug level in the editor.
#pragma once

#include <QCoreApplication>

#include "core/model/errors.h"
#include "core/puzzles/jugs/puzzle.h"
#include "ui/boards/draft.h"
#include "ui/boards/jugs/art.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

class JugsDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(JugsDraft)

public:
    JugsDraft() : level_{{3, 5}, {0, 0}, {std::nullopt, 4}} {}
    explicit JugsDraft(jugs::Level level) : level_(std::move(level)) {}

    [[nodiscard]] std::shared_ptr<Draft> clone() const override { return std::make_shared<JugsDraft>(*this); }
    [[nodiscard]] QRectF bounds() const override { return kitchen::bounds_of(level_); }
    void paint_scenery(Canvas& canvas) const override { kitchen::paint_fittings(canvas, level_); }

    void paint_pieces(Canvas& canvas, const Frame& /*frame*/) const override {
        for (std::size_t jug = 0; jug < count(); ++jug)
            kitchen::paint_jug(canvas, level_, jug, {.water = 1.0 * level_.start[jug]});
    }

    /// The number of jugs, the kind of goal, the amount if one is for all, and then each jug's own.
    [[nodiscard]] std::vector<Property> properties() const override {
        std::vector<Property> all;
        for (const Setting setting : settings()) all.push_back(property_of(setting));
        return all;
    }

    void set_property(std::size_t index, int value) override { change(settings().at(index), value); }

    [[nodiscard]] std::vector<Tool> tools() const override {
        const auto water = [](Canvas& canvas) { canvas.box({0.15, 0.35, 0.7, 0.55}, 0.14, theme().series(0)); };
        const auto line = [](Canvas& canvas) { canvas.line({{0.12, 0.5}, {0.88, 0.5}}, theme().series(1), 0.14); };
        return {
            {tr("Water"), tr("Click or drag in a jug to set the water that it starts with."), water, false},
            {tr("Goal"), tr("Click or drag in a jug to set its goal; above the jug, for any amount."), line, false}};
    }

    bool use_tool(std::size_t tool, QPointF from, QPointF to) override {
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

    [[nodiscard]] model::PuzzlePtr build() const override { return std::make_shared<jugs::Puzzle>(level_); }

private:
    static constexpr int any = -1;

    enum class What : std::uint8_t { jugs, whichever, shared_goal, capacity, start, own_goal };
    struct Setting {
        What what;
        std::size_t jug = 0;
    };

    [[nodiscard]] std::size_t count() const { return level_.capacities.size(); }
    [[nodiscard]] int largest() const { return std::ranges::max(level_.capacities); }

    [[nodiscard]] std::vector<Setting> settings() const {
        std::vector<Setting> all{{What::jugs}, {What::whichever}};
        if (level_.goal_in_any) all.push_back({What::shared_goal});
        for (std::size_t jug = 0; jug < count(); ++jug) {
            all.insert(all.end(), {{What::capacity, jug}, {What::start, jug}});
            if (!level_.goal_in_any) all.push_back({What::own_goal, jug});
        }
        return all;
    }

    [[nodiscard]] Property property_of(Setting setting) const {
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

    void change(Setting setting, int value) {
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

    /// The greatest of the jugs' goals becomes the one for all; and back, that one becomes the largest jug's.
    void share_goal(bool is_shared) {
        if (is_shared == level_.goal_in_any.has_value()) return;
        if (is_shared) {
            level_.goal_in_any = std::max_element(level_.goal.begin(), level_.goal.end())->value_or(1);
            level_.goal.assign(count(), std::nullopt);
        } else {
            const auto jug = std::ranges::max_element(level_.capacities) - level_.capacities.begin();
            level_.goal[static_cast<std::size_t>(jug)] = std::exchange(level_.goal_in_any, std::nullopt);
        }
    }

    jugs::Level level_;
};

}  // namespace puzzlescope::ui
